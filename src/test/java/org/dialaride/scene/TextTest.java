package org.dialaride.scene;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import org.dialaride.model.InvalidInputException;
import org.junit.jupiter.api.Test;

class TextTest {
    @Test
    void aTemplateTakesJavasFormats() {
        assertThat(Text.fill("length %.2f, %.1f and %s", 2 / 3.0, 4, 1234.5)).isEqualTo("length 0.67, 4.0 and 1,234.5");
        assertThat(Text.fill("%d of %,d is %s%%%n", 3.0, 3000, 0.1)).isEqualTo("3 of 3,000 is 0.1%\n");
        assertThat(Text.fill("%s %1$.1f %s %<s|%4s|", 2.25001, "a%s", 7)).isEqualTo("2.25 2.3 a%s a%s|   7|");
    }

    @Test
    void aBadTemplateIsRefusedWithItsCauseAndPlace() {
        Map.of(
                        "50% of %s", "the % at character 3 stands for nothing",
                        "%s is 50%", "the % at character 9 stands for nothing",
                        "%s and %s", "the %s at character 8 has no value",
                        "%$s", "has no value",
                        "%d seats", "%d cannot show the value 2.5",
                        "%q", "%q cannot show the value 2.5")
                .forEach((template, cause) -> assertThatThrownBy(() -> Text.fill(template, 2.5))
                        .isInstanceOf(InvalidInputException.class)
                        .hasMessageContainingAll(template, cause));
    }
}
