package org.dialaride.exercise;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.dialaride.proof.Proof;
import org.dialaride.view.Stage;
import org.dialaride.view.StepView;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Red is for a claim that fails, and never for work that has not begun. */
class UntouchedTest {
    @ParameterizedTest
    @MethodSource("org.dialaride.exercise.PuzzlesTest#ids")
    void noExerciseStartsRed(String id) {
        Puzzle puzzle = Puzzle.named(id);
        assertThat(puzzle.html()).doesNotContain("dar-fails", "✗");
        assertThat(puzzle.answer(1, "play", true, List.of()).get(0)).doesNotContain("dar-fails", "✗");
    }

    @Test
    void aGoalIsToBeReachedUntilItIsMetAlsoWhenThePageDrawsItAgain() {
        Puzzle puzzle = Build.SHARING_PAYS.puzzle().orElseThrow();
        Board start = puzzle.board(0, List.of());
        Proof again = Puzzle.meter(start.picture().flatMap(Proof::recipe).orElseThrow())
                .orElseThrow();
        assertThat(StepView.html(again, 0, true, new Stage(false, List.of())))
                .contains("○ to reach", "✓ met")
                .doesNotContain("dar-fails");
        assertThat(puzzle.answer(0, "play", false, start.model().get()).get(0))
                .contains("✓ met")
                .doesNotContain("○ to reach");
    }
}
