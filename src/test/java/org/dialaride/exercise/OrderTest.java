package org.dialaride.exercise;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Many orders of a proof's cards pass, so no card may lean on the one that happens to lie before it. */
class OrderTest {
    static Stream<String> ids() {
        return Puzzle.all().keySet().stream().filter(id -> Puzzle.named(id).kind.equals("order"));
    }

    @ParameterizedTest
    @MethodSource("ids")
    void noCardPointsAtTheLineBeforeIt(String id) {
        assertThat(Puzzle.named(id).board(0, List.of()).cards().values())
                .isNotEmpty()
                .allSatisfy(card -> assertThat(card)
                        .doesNotContainPattern("^\\(\\w\\) (So|Hence|Then|Thus|Therefore|It|They|This|That)\\b")
                        .doesNotContainPattern("\\b(them|these|those|that time|too)\\b"));
    }

    @Test
    void theTwoArgumentsOfLemma4MayBeInterleaved() {
        assertThat(Order.LEMMA_4.check("H", "F", "B", "C", "A", "E").passed()).isTrue();
        assertThat(Order.LEMMA_4.check("h", "f", "b", "c", "a", "e").passed()).isTrue(); // as the cards show them
    }
}
