package org.dialaride.exercise;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import org.dialaride.io.Instances;
import org.dialaride.model.Instance;
import org.dialaride.model.InvalidInputException;
import org.dialaride.model.Metric;
import org.dialaride.proof.Claim;
import org.dialaride.proof.Pictures;
import org.dialaride.proof.Proof;
import org.dialaride.proof.Step;
import org.dialaride.proof.Watchdog;
import org.jspecify.annotations.Nullable;

/**
 * A task that checks answers of type A by their properties. {@link Predict}, {@link Write}, {@link Build} and
 * {@link FindFlaw} hold the tasks, and the notebooks pose them.
 */
public final class Exercise<A> {
    private static final AtomicLong TODOS = new AtomicLong();

    private final Checker<A> checker;
    private final List<String> hints;
    private final @Nullable Puzzle puzzle;
    private int hintsGiven;

    /** Judges an answer. Before it calls the student's code, it tells {@code trying} which case it is on. */
    interface Checker<A> {
        Verdict judge(A answer, Consumer<Trials.Case> trying);
    }

    Exercise(Checker<A> checker, String... hints) {
        this.checker = checker;
        this.hints = List.of(hints);
        this.puzzle = null;
    }

    /** An exercise that the page poses too. */
    Exercise(Puzzle puzzle, Function<A, Verdict> judge) {
        this.checker = (answer, trying) -> judge.apply(answer);
        this.hints = puzzle.brief.hints();
        this.puzzle = puzzle;
    }

    /**
     * An exercise that a proof judges, such as one that a lecturer writes in a notebook. For each of the cases in turn,
     * {@code prove} runs the answer and returns the proof of what it built. The verdict shows the first proof
     * that fails, so put small cases first. If all hold, it shows the last.
     */
    public static <A> Exercise<A> judgedBy(
            List<Instance> cases, BiFunction<Instance, A, Proof> prove, String... hints) {
        return onCities(cases, AsCode::city, (city, answer) -> Trials.Outcome.of(prove.apply(city, answer)), hints);
    }

    /**
     * As {@link #judgedBy}, in two stages, so that the verdict can quote what the answer built, and the time of our
     * proof does not count against the answer. {@code input} writes the answer's arguments as Java.
     */
    static <A, R> Exercise<A> builtThenProved(
            List<Instance> cases,
            Function<Instance, String> input,
            BiFunction<Instance, A, R> build,
            BiFunction<Instance, R, Proof> prove,
            String... hints) {
        BiFunction<Instance, A, Trials.Outcome> both = (city, answer) -> {
            R built = build.apply(city, answer);
            try {
                return Trials.Outcome.of(Watchdog.untimed(() -> prove.apply(city, built)))
                        .returning(built);
            } catch (InvalidInputException unreadable) {
                return new Trials.Outcome(Optional.of(Thrown.describe(unreadable)), () -> picture(city, List.of()))
                        .returning(built);
            }
        };
        return onCities(cases, input, both, hints);
    }

    private static <A> Exercise<A> onCities(
            List<Instance> cases,
            Function<Instance, String> input,
            BiFunction<Instance, A, Trials.Outcome> attempt,
            String... hints) {
        Trials<Instance> trials =
                new Trials<>(List.copyOf(cases), input, city -> picture(city, List.of()), (city, fails) -> city);
        return new Exercise<A>((answer, trying) -> trials.judge(city -> attempt.apply(city, answer), trying), hints);
    }

    /** Stands for an answer that is still to be written. */
    public static <T> @Nullable T todo() {
        TODOS.incrementAndGet();
        return null;
    }

    /** How often {@link #todo} has been called, which tells an answer not yet written from one that returns null. */
    static long todos() {
        return TODOS.get();
    }

    /** Checks an answer. One that throws or never ends gets a verdict too. */
    public Verdict check(@Nullable A answer) {
        return check(answer, Watchdog.PATIENCE_MILLIS);
    }

    Verdict check(@Nullable A answer, long patienceMillis) {
        if (answer == null) return blank();
        AtomicReference<Optional<Trials.Case>> current = new AtomicReference<>(Optional.empty());
        try {
            return Watchdog.run(() -> checker.judge(answer, tried -> current.set(Optional.of(tried))), patienceMillis);
        } catch (ExecutionException e) {
            return wrong(
                    e.getCause() instanceof InvalidInputException bad
                            ? "That cannot be checked: " + bad.getMessage() + "."
                            : Thrown.describe(Objects.requireNonNull(e.getCause())));
        } catch (TimeoutException e) {
            Optional<Trials.Case> stuck = Objects.requireNonNull(current.get());
            return new Verdict(
                    Verdict.WRONG,
                    "Your answer did not finish on this case." + e.getMessage()
                            + stuck.map(tried -> tried.input().get()).orElse(""),
                    stuck.map(tried -> tried.picture().get()));
        }
    }

    /** How the page poses it, if its answer needs no Java. As the value of a cell, the exercise shows that. */
    public Optional<Puzzle> puzzle() {
        return Optional.ofNullable(puzzle);
    }

    /** The next hint. After the last, it points to the worked solution and starts again. */
    public Verdict hint() {
        int index = hintsGiven++ % (hints.size() + 1);
        if (index == hints.size()) {
            return new Verdict(
                    "No more hints.",
                    puzzle().isPresent()
                            ? "The exercise by itself, as the value of a cell, has a model answer."
                            : "The worked solution is in the folder solutions, beside this notebook.",
                    Optional.empty());
        }
        return new Verdict("Hint " + (index + 1) + " of " + hints.size() + ".", hints.get(index), Optional.empty());
    }

    static Verdict blank() {
        return new Verdict(
                "Not answered yet.",
                "Replace todo() with your answer. For a hint, replace check(…) with hint().",
                Optional.empty());
    }

    static Verdict correct(String message) {
        return new Verdict(Verdict.CORRECT, message, Optional.empty());
    }

    static Verdict correct(String message, Proof picture) {
        return new Verdict(Verdict.CORRECT, message, Optional.of(picture));
    }

    static Verdict wrong(String message) {
        return new Verdict(Verdict.WRONG, message, Optional.empty());
    }

    static Verdict wrong(String message, Proof picture) {
        return new Verdict(Verdict.WRONG, message, Optional.of(picture));
    }

    /** An instance's picture with claims under it. */
    static Proof picture(Instance instance, List<Claim> claims) {
        Step step = Pictures.of(instance).steps().get(0);
        String points = instance.metric().kind() != Metric.Kind.EUCLIDEAN
                        || instance.requests().size() > 8
                ? ""
                : " In code: " + Instances.java(instance);
        return new Proof("instance", "The instance", List.of(new Step(step.text() + points, step.scene(), claims)));
    }

    @Override
    public String toString() {
        return "An exercise. Add .check(yourAnswer) or .hint().";
    }
}
