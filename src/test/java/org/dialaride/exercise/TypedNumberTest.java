package org.dialaride.exercise;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.text.Normalizer;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class TypedNumberTest {
    private static double read(String typed) {
        return TypedNumber.read(List.of(typed));
    }

    @Test
    void aNumberIsReadHoweverItIsWritten() {
        assertThat("0.4|.4|0,4|,4|+0.4|4e-1|4E−1|0.04e+1|2/5| 2 / 5 |1/2.5|1/2,5|⅖|2⁄5|2÷5|０．４".split("\\|"))
                .allMatch(typed -> read(typed) == 0.4);
        assertThat(List.of("k = 2/5", "k=⅖", "= 0.4", "k ≈ 0,4", "N₀ = +.4", "\u00a0k\u2009=\u202f0.4\u00a0"))
                .allMatch(typed -> read(typed) == 0.4);
        assertThat(List.of("-1.5", "−1,5", "– 3/2", "-1 1/2", "−1½", "k = -1 ½"))
                .allMatch(typed -> read(typed) == -1.5);
        assertThat(List.of("12", "12.", "012", "1.2e1", "24/2")).allMatch(typed -> read(typed) == 12);
        assertThat(read("11/2")).isEqualTo(5.5);
        assertThat(read("1,125")).isEqualTo(1.125);
    }

    @Test
    void eachFractionSignHasTheValueThatUnicodeGivesIt() {
        for (String sign : "¼½¾⅐⅑⅒⅓⅔⅕⅖⅗⅘⅙⅚⅛⅜⅝⅞".split("")) {
            String[] parts = Normalizer.normalize(sign, Normalizer.Form.NFKD).split("⁄");
            assertThat(read(sign)).isEqualTo(Double.parseDouble(parts[0]) / Double.parseDouble(parts[1]));
        }
    }

    @Test
    void whatIsNoSingleNumberIsRefusedAndQuoted() {
        for (String typed : "|.|k =|1/0|0/0|<b>|NaN|Infinity|1e999|1 2|1.2.3|1,000.5|2/λ|2²|--1|1/2/3|2k = 4|3d|1.5½"
                .split("\\|")) {
            assertThatThrownBy(() -> read(typed)).hasMessageStartingWith("\"" + typed + "\" is not a number");
        }
        assertThatThrownBy(() -> read("1".repeat(10_000))).hasMessageContaining("1…\" is not a number");
    }

    @Test
    void boundsAndPredictionsReadAlikeAndEchoTheAnswerWithoutAListNumber() {
        List<Puzzle> typed = Puzzle.all().values().stream()
                .filter(puzzle -> Stream.of("bound", "predict").anyMatch(puzzle.kind::equals))
                .toList();
        assertThat(typed).extracting(puzzle -> puzzle.kind).contains("bound", "predict");
        for (Puzzle puzzle : typed) {
            String answer = "k = +" + puzzle.board(0, List.of()).model().get().get(0);
            List<String> shown = puzzle.answer(0, "check", false, List.of(answer));
            assertThat(shown.get(1)).isEqualTo("solved");
            assertThat(shown.get(0)).contains("Answer: " + answer).doesNotContain("<ol");
        }
    }
}
