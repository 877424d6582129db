package org.dialaride.exercise;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.dialaride.proof.Claim;
import org.dialaride.scene.Ink;
import org.dialaride.scene.Scene;
import org.dialaride.scene.Text;

/** What a construction by hand must achieve. The first goal that it misses gives the verdict and the picture. */
final class Goals {
    static final Ink MISTAKE = Ink.DESTINATION.bold().named("mistake");

    private record Goal(Claim claim, Scene marked, String reason) {}

    private final Scene attempt;
    private final List<Goal> goals = new ArrayList<>();

    Goals(Scene attempt) {
        this.attempt = attempt;
    }

    /** Adds a goal, with the picture and the sentence for an attempt that misses it. */
    Goals add(Claim claim, Scene marked, String reason, Object... values) {
        goals.add(new Goal(claim, marked, Text.fill(reason, values)));
        return this;
    }

    /** Adds a goal for which the attempt's own picture shows what is wrong. */
    Goals add(Claim claim, String reason, Object... values) {
        return add(claim, attempt, reason, values);
    }

    Board board(String prompt, Stream<String> cards, Supplier<List<String>> model) {
        return new Board(
                prompt,
                Optional.of(Board.picture(attempt, List.of())),
                List.of(),
                Board.cards(cards),
                this::verdict,
                model);
    }

    private Verdict verdict() {
        for (Goal goal : goals) {
            if (!goal.claim.holds()) {
                return Exercise.wrong(goal.reason, Board.picture(goal.marked, List.of(goal.claim)));
            }
        }
        return Exercise.correct(
                "Your construction meets every goal.",
                Board.picture(attempt, goals.stream().map(Goal::claim).toList()));
    }
}
