package org.dialaride.exercise;

import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.dialaride.io.Instances;
import org.dialaride.model.Instance;
import org.dialaride.model.InvalidInputException;
import org.dialaride.model.Metric;
import org.dialaride.proof.Claim;
import org.dialaride.proof.Pictures;
import org.dialaride.proof.Proof;
import org.dialaride.proof.Step;
import org.jspecify.annotations.Nullable;

/**
 * A task that checks answers of type A by their properties. {@link Predict}, {@link Write}, {@link Build} and
 * {@link FindFlaw} hold the tasks, and the notebooks pose them.
 */
public final class Exercise<A> {
    private static final long PATIENCE_SECONDS = 8;
    private static final long GRACE_MILLIS = 200; // for an interrupted answer to end by itself
    private static final long TICK_MILLIS = 20;

    private static final AtomicLong TODOS = new AtomicLong();
    private static final Set<Thread> PROVING =
            Collections.newSetFromMap(new ConcurrentHashMap<>()); // whose clocks stand still

    private final Checker<A> checker;
    private final List<String> hints;
    private final @Nullable Puzzle puzzle;
    private int hintsGiven;

    /** Judges an answer. Before it calls the student's code, it tells {@code trying} how to draw that case. */
    interface Checker<A> {
        Verdict judge(A answer, Consumer<Supplier<Proof>> trying);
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
        Trials<Instance> trials =
                new Trials<>(List.copyOf(cases), city -> picture(city, List.of()), (city, fails) -> city);
        return new Exercise<A>(
                (answer, trying) -> trials.judge(city -> Trials.Outcome.of(prove.apply(city, answer)), trying), hints);
    }

    /** As {@link #judgedBy}, in two stages, so that the time of our proof does not count against the answer. */
    static <A, R> Exercise<A> builtThenProved(
            List<Instance> cases,
            BiFunction<Instance, A, R> build,
            BiFunction<Instance, R, Proof> prove,
            String... hints) {
        BiFunction<Instance, A, Proof> both = (city, answer) -> {
            R built = build.apply(city, answer);
            PROVING.add(Thread.currentThread());
            try {
                return prove.apply(city, built);
            } finally {
                PROVING.remove(Thread.currentThread());
            }
        };
        return judgedBy(cases, both, hints);
    }

    /** For the kernel, which alone can say which line of a cell a stack frame stands for. */
    public static void quoteCellsWith(Function<StackTraceElement, Optional<String>> lineOfCell) {
        Thrown.lineOfCell = lineOfCell;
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
        return check(answer, TimeUnit.SECONDS.toMillis(PATIENCE_SECONDS));
    }

    Verdict check(@Nullable A answer, long patienceMillis) {
        if (answer == null) return blank();
        AtomicReference<Optional<Supplier<Proof>>> current = new AtomicReference<>(Optional.empty());
        FutureTask<Verdict> task =
                new FutureTask<>(() -> checker.judge(answer, picture -> current.set(Optional.of(picture))));
        Thread thread = new Thread(task, "exercise");
        thread.setDaemon(true);
        thread.start();
        try {
            long left = patienceMillis;
            while (left > 0 && thread.isAlive()) {
                thread.join(TICK_MILLIS);
                if (!PROVING.contains(thread)) left -= TICK_MILLIS;
            }
            return task.get(0, TimeUnit.MILLISECONDS);
        } catch (ExecutionException e) {
            return wrong(
                    e.getCause() instanceof InvalidInputException bad
                            ? "That cannot be checked: " + bad.getMessage() + "."
                            : Thrown.describe(Objects.requireNonNull(e.getCause())));
        } catch (TimeoutException | InterruptedException e) {
            Optional<Supplier<Proof>> stuck = Objects.requireNonNull(current.get());
            String advice = stop(thread)
                    ? ""
                    : " This Java cannot stop it, so it keeps a core busy until you restart the kernel.";
            return new Verdict(
                    Verdict.WRONG,
                    "Your answer did not finish on this case. Does every loop reach its end?" + advice,
                    stuck.map(Supplier::get));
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

    /** A loop that ignores interrupts can only be ended by force, which Java 20 withdrew. */
    @SuppressWarnings({"deprecation", "removal"})
    private static boolean stop(Thread thread) {
        thread.interrupt();
        try {
            thread.join(GRACE_MILLIS);
            if (thread.isAlive()) thread.stop();
            return true;
        } catch (UnsupportedOperationException | NoSuchMethodError | InterruptedException withdrawn) {
            return false;
        }
    }

    @Override
    public String toString() {
        return "An exercise. Add .check(yourAnswer) or .hint().";
    }
}
