package org.dialaride.exercise;

import static org.dialaride.scene.Text.count;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.dialaride.construction.MonotoneRun;
import org.dialaride.figure.Grids;
import org.dialaride.model.InvalidInputException;
import org.dialaride.scene.Scene;
import org.dialaride.scene.Text;

/** The board and the verdict of {@link Build#NO_LONG_RUN}, whose answer is a sequence and not a city. */
final class Arrangement {
    private Arrangement() {}

    /** The moves are the numbers from 1, in the order of the sequence. */
    static Exercise<List<Integer>> of(List<Integer> model, String text) {
        Map<String, Integer> numbers = Picks.named(model.stream().sorted(), String::valueOf);
        Puzzle puzzle = new Puzzle("build", Brief.of(text), (dice, moves) -> {
            List<Integer> values = Picks.groups(numbers, moves).get(0);
            List<Integer> run = MonotoneRun.of(values).run();
            Scene scene = Grids.sequence("Your longest run has " + count(run.size(), "number"), values, run);
            return new Board(
                    "",
                    Optional.of(Board.picture(scene, List.of())),
                    List.of(),
                    Board.cards(Picks.left(numbers, moves)),
                    () -> judgeRuns(values),
                    () -> model.stream().map(String::valueOf).toList());
        });
        return new Exercise<>(puzzle, Arrangement::judgeRuns);
    }

    private static Verdict judgeRuns(List<Integer> values) {
        List<Integer> longest = MonotoneRun.of(values).run();
        int run = longest.size();
        if (values.stream().distinct().count() < values.size()) throw new InvalidInputException("a number repeats");
        if (values.size() == 16 && run == 4) return Exercise.correct("Your 16 numbers fill all 4 × 4 pigeonholes.");
        return Exercise.wrong(
                run > 4
                        ? Text.fill("The marked numbers form a run of %s, but no run may be longer than 4.", run)
                        : Text.fill(
                                "No run is too long, but you have placed %s, and not 16.",
                                count(values.size(), "number")),
                Board.picture(Grids.sequence("Your numbers, with their longest run", values, longest), List.of()));
    }
}
