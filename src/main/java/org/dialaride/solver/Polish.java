package org.dialaride.solver;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.dialaride.model.InvalidInputException;
import org.dialaride.model.Solution;
import org.dialaride.solver.RuinAndRecreate.Move;
import org.jspecify.annotations.Nullable;

/**
 * An addition to the paper: ruin-and-recreate search under simulated annealing. It starts from any feasible solution
 * and never returns a longer one, so a guarantee on the total length survives.
 *
 * <p>Every core holds a copy of the routes. The cores share out a batch of rounds, each of which proposes a move on
 * the same routes; then all make the accepted moves in the same order. So a seed and a number of rounds give the same
 * result on any number of cores.
 */
public final class Polish {
    // Temperatures, as fractions of the mean distance between stops: the search has no unit of its own.
    private static final double HOT = 1.2;
    private static final double COLD = 0.1;
    private static final int RIDES_PER_ROUND = 16; // in a batch; with fewer, its moves would often collide
    private static final int REPORTS = 40;

    private final Solution start;
    private final List<Progress> history = new CopyOnWriteArrayList<>();
    private volatile Supplier<Solution> best;
    private long seed = 1;
    private long rounds = 100_000;
    private double seconds = Double.POSITIVE_INFINITY;
    private int cores = Runtime.getRuntime().availableProcessors();
    private Consumer<Progress> listener = System.out::println;

    /** The shortest total length after some time and rounds. */
    public record Progress(double seconds, long rounds, double cost) {
        @Override
        public String toString() {
            return String.format(Locale.ROOT, "polishing: %.0f s, %,d rounds, length %,.2f", seconds, rounds, cost);
        }
    }

    private Polish(Solution start) {
        this.start = start;
        best = () -> start;
    }

    /** Prepares a search of 100,000 rounds. Throws {@link InvalidInputException} if the solution is not feasible. */
    public static Polish of(Solution start) {
        start.violation().ifPresent(violation -> {
            throw new InvalidInputException("only feasible routes can be polished, but %s", violation);
        });
        return new Polish(start);
    }

    public Polish seed(long value) {
        seed = value;
        return this;
    }

    /** Searches for this many rounds, which is reproducible. */
    public Polish rounds(long count) {
        if (count < 0) throw new InvalidInputException("the number of rounds is %d, but cannot be negative", count);
        rounds = count;
        seconds = Double.POSITIVE_INFINITY;
        return this;
    }

    /** Searches for this long instead; the result then depends on the machine. */
    public Polish seconds(double limit) {
        if (!(limit >= 0) || Double.isInfinite(limit)) {
            throw new InvalidInputException("the time to polish is %s, but must be a number of seconds from 0", limit);
        }
        seconds = limit;
        rounds = Long.MAX_VALUE;
        return this;
    }

    /** Who hears of the progress, at most every two seconds; standard output otherwise. */
    public Polish onProgress(Consumer<Progress> consumer) {
        listener = consumer;
        return this;
    }

    Polish cores(int count) {
        cores = count;
        return this;
    }

    /** Runs the search. If the thread is interrupted, it stops early with the best routes so far. */
    public Solution run() {
        long began = System.nanoTime();
        double cost = start.cost();
        double least = cost;
        history.clear();
        history.add(new Progress(0, 0, cost));
        if (cost == 0) return start;
        LinkedRoutes routes = new LinkedRoutes(start);
        Neighbours near = new Neighbours(routes);
        int batch = Math.max(1, Math.min(256, routes.size.length / RIDES_PER_ROUND));
        List<RuinAndRecreate> workers = IntStream.range(0, Math.max(1, Math.min(cores, batch / 8)))
                .mapToObj(i -> new RuinAndRecreate(i == 0 ? routes : new LinkedRoutes(start), near))
                .toList();
        double reported = 0;
        double done = seconds > 0 && rounds > 0 ? 0 : 1;
        for (long round = 0; done < 1 && !Thread.currentThread().isInterrupted(); ) {
            int count = (int) Math.min(batch, rounds - round);
            double temperature = cost / (2 * routes.size.length) * HOT * StrictMath.pow(COLD / HOT, done);
            cost += runBatch(workers, round, count, temperature);
            round += count;
            if (cost < least) {
                least = cost;
                int[] successors = routes.next.clone();
                best = () -> new Solution(start.instance(), start.algorithm(), routes.routes(successors));
            }
            double elapsed = (System.nanoTime() - began) / 1e9;
            done = Math.max((double) round / rounds, elapsed / seconds);
            if (done * REPORTS >= history.size()) history.add(new Progress(elapsed, round, least));
            if (elapsed >= reported + 2) {
                reported = elapsed;
                listener.accept(new Progress(elapsed, round, least));
            }
        }
        return best();
    }

    /** The shortest routes so far, also after an interrupt. */
    public Solution best() {
        Solution found = best.get();
        Solution shorter = found.cost() < start.cost() ? found : start;
        return new Solution(start.instance(), start.algorithm() + "+polish", shorter.routes());
    }

    /** The progress of the last run, at up to 40 even steps. */
    public List<Progress> history() {
        return List.copyOf(history);
    }

    /** Returns the change in length. */
    private double runBatch(List<RuinAndRecreate> workers, long firstRound, int count, double temperature) {
        @Nullable Move[] moves = new Move[count];
        AtomicInteger claimed = new AtomicInteger();
        Thread caller = Thread.currentThread();
        workers.parallelStream().forEach(worker -> {
            for (int i = claimed.getAndIncrement(); i < count; i = claimed.getAndIncrement()) {
                if (caller.isInterrupted()) break;
                SplittableRandom random = new SplittableRandom(seed * 0x2545F4914F6CDD1DL + firstRound + i);
                moves[i] = worker.propose(random, temperature);
            }
        });
        return workers.parallelStream()
                .mapToDouble(worker -> Arrays.stream(moves)
                        .filter(Objects::nonNull)
                        .mapToDouble(worker::commit)
                        .sum())
                .toArray()[0];
    }

    @Override
    public String toString() {
        return "A search for shorter routes. Add .run() to get them.";
    }
}
