package org.dialaride.exercise;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import org.dialaride.construction.MonotoneRun;
import org.dialaride.figure.Grids;
import org.dialaride.io.InstanceBuilder;
import org.dialaride.io.Instances;
import org.dialaride.model.Instance;
import org.dialaride.model.Solution;
import org.dialaride.proof.Claim;
import org.dialaride.proof.Pictures;
import org.dialaride.proof.Proof;
import org.dialaride.proof.Recipe;
import org.dialaride.proof.Step;
import org.dialaride.view.StepView;

/** The boards on which the answers to {@link Predict}, {@link Build} and {@link FindFlaw} are given in the page. */
final class Builds {
    /**
     * The start of the call in the recipe of an instance that is being built. The puzzle's id follows, and for a flaw
     * the step.
     */
    static final String CALL = "build:";

    private Builds() {}

    /** Vehicles at 0 on a line, and requests of one size, each given by its two ends. */
    static Instance line(int vehicles, int capacity, int size, int... ends) {
        InstanceBuilder builder = Instances.builder().capacity(capacity);
        for (int v = 0; v < vehicles; v++) builder.vehicle(0);
        for (int i = 0; i < ends.length; i += 2) {
            builder.request(ends[i], ends[i + 1]).times(size);
        }
        return builder.build();
    }

    static void predicted(Exercise<Number> exercise, int model, String text) {
        pose(
                exercise,
                "predict",
                text,
                (id, moves) -> new Board(
                        "",
                        Optional.empty(),
                        moves,
                        Map.of(),
                        () -> exercise.judge(TypedNumber.read(moves)),
                        () -> List.of(String.valueOf(model))));
    }

    /** The one move is the instance. */
    static void built(Exercise<Instance> exercise, Instance start, Instance model, String text) {
        pose(exercise, "build", text, (id, moves) -> {
            Instance city =
                    moves.isEmpty() ? start : Recipe.decoded(moves.get(0)).instance();
            Verdict verdict = exercise.judge(city);
            return new Board(
                    "",
                    Optional.of(meter(
                            id,
                            StepView.GOALS,
                            city,
                            verdict.picture().orElseThrow().claims())),
                    List.of(),
                    Map.of(),
                    () -> verdict,
                    () -> List.of(recipe(id, model).encoded()));
        });
    }

    /** The first move is the instance, and the last one the step that is doubted. */
    static void doubted(Exercise<Flaw> exercise, Instance start, Flaw model, String text, String... steps) {
        Map<String, String> cards = new LinkedHashMap<>();
        for (String step : steps) {
            cards.put(String.valueOf(cards.size() + 1), "Step " + (cards.size() + 1) + ". " + step);
        }
        pose(exercise, "flaw", text, (id, moves) -> {
            Instance city =
                    moves.isEmpty() ? start : Recipe.decoded(moves.get(0)).instance();
            Supplier<List<String>> answer =
                    () -> List.of(recipe(id, model.instance()).encoded(), String.valueOf(model.step()));
            if (moves.size() < 2) {
                return new Board(
                        "Choose the step that you doubt, and then change the instance until it fails.",
                        Optional.of(meter(id, "", city, List.of())),
                        List.of(),
                        cards,
                        () -> Exercise.wrong("Choose a step first."),
                        answer);
            }
            String step = moves.get(moves.size() - 1);
            String doubt = "You doubt this: " + Puzzle.offered(cards, step);
            Verdict verdict = exercise.judge(new Flaw(Integer.parseInt(step), city));
            return new Board(
                    doubt,
                    Optional.of(meter(
                            id + ":" + step,
                            "",
                            city,
                            verdict.picture().orElseThrow().claims())),
                    List.of(),
                    cards,
                    () -> verdict,
                    answer);
        });
    }

    /** The moves are the numbers from 1, in the order of the sequence. */
    static void arranged(Exercise<List<Integer>> exercise, List<Integer> model, String text) {
        Map<String, Integer> numbers = Picks.named(model.stream().sorted(), String::valueOf);
        pose(exercise, "build", text, (id, moves) -> {
            List<Integer> values = Picks.groups(numbers, moves).get(0);
            List<Integer> run = MonotoneRun.of(values).run();
            return new Board(
                    "",
                    Optional.of(Board.picture(
                            Grids.sequence("Your longest run has " + run.size(), values, run), List.of())),
                    List.of(),
                    Board.cards(Picks.left(numbers, moves)),
                    () -> exercise.judge(values),
                    () -> model.stream().map(String::valueOf).toList());
        });
    }

    /** The rules take the puzzle's id and the moves. */
    private static void pose(
            Exercise<?> exercise, String kind, String text, BiFunction<String, List<String>, Board> rules) {
        Brief brief = Brief.of(text, exercise.hints);
        Posed.PUZZLES.put(exercise, new Puzzle(kind, brief, (dice, moves) -> rules.apply(brief.id(), moves)));
    }

    private static Proof meter(String name, String part, Instance city, List<Claim> claims) {
        Step step = Pictures.of(city).steps().get(0);
        return new Proof(
                "instance",
                "Your instance",
                List.of(new Step(step.text(), step.scene(), claims, part, Optional.empty(), step.slider())),
                Map.of(),
                Optional.of(recipe(name, city)));
    }

    private static Recipe recipe(String name, Instance city) {
        return new Recipe(CALL + name, new Solution(city, "", List.of()), List.of(), "");
    }
}
