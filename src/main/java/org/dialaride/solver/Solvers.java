package org.dialaride.solver;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import org.dialaride.construction.Thresholds;
import org.dialaride.construction.TourPartition;
import org.dialaride.construction.Tracer;
import org.dialaride.model.Instance;
import org.dialaride.model.InvalidInputException;
import org.dialaride.model.Route;
import org.dialaride.model.Solution;
import org.dialaride.model.Stop;

/**
 * The algorithms. Each returns feasible routes, or throws {@link InvalidInputException} at once if the instance is past
 * its limits (docs/mathematics.md). {@link Guarantees} has the constants behind the ratios.
 */
public final class Solvers {
    /** The most requests for which the exact optimum is computed. */
    public static final int EXACT_LIMIT = 12;

    private Solvers() {}

    /** Alg.1 with the best θ for each tour: O(√λ log m) times the optimum, in O(m²) time. */
    public static Solution alg1(Instance instance) {
        return FirstAlgorithm.of(instance, Tracer.OFF);
    }

    /** Alg.1 with a random θ for each tour; the guarantee holds in expectation. */
    public static Solution alg1(Instance instance, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        return FirstAlgorithm.of(instance, order -> order.cutAt(1 + random.nextInt(instance.capacity())), Tracer.OFF);
    }

    /** Alg.1 with the optimal partition of each tour, which is never worse than the best θ. */
    public static Solution alg1Optimal(Instance instance) {
        long m = Math.min(instance.units(), Integer.MAX_VALUE);
        Limits.check(
                "the optimal partition",
                "fragments to compare (m·λ)",
                m * Math.min(m, instance.capacity()),
                Limits.PARTITION_WORK);
        return FirstAlgorithm.of(instance, TourPartition::optimalCut, Tracer.OFF);
    }

    /** Alg.2: O(max(1, √(m/λ))) times the optimum. */
    public static Solution alg2(Instance instance) {
        return alg2(instance, Tracer.OFF);
    }

    /** The same, telling a tracer what it does. */
    public static Solution alg2(Instance instance, Tracer tracer) {
        return SecondAlgorithm.solve(instance, tracer);
    }

    /** Theorem 3: the shorter of Alg.1 and Alg.2, within O(m^¼ √(log m)) of the optimum. */
    public static Solution best(Instance instance) {
        return best(instance, Tracer.OFF);
    }

    /** The same, telling a tracer what it does. */
    public static Solution best(Instance instance, Tracer tracer) {
        return SecondAlgorithm.betterOfBoth(instance, tracer);
    }

    /** Theorem 4 with the paper's thresholds: O(√(n log n)) times the optimum, however many units there are. */
    public static Solution alg3(Instance instance) {
        return alg3(instance, Thresholds.of(instance));
    }

    /** The third algorithm with another α and β. */
    public static Solution alg3(Instance instance, Thresholds thresholds) {
        return ThreeClasses.of(instance, thresholds).solution();
    }

    /** Alg.1 on a min-max tree cover: the longest route is within O(√λ log m) of the least possible. */
    public static Solution makespan(Instance instance) {
        Limits.checkMakespan(instance); // before the requests are split into units
        return fromUnits(instance, "makespan", FirstAlgorithm.balanced(instance.inUnits(), Tracer.OFF));
    }

    /** A baseline that is not the paper's and has no guarantee: always serve the nearest stop that may be served. */
    public static Solution greedy(Instance instance) {
        Limits.checkSize("greedy", instance);
        return new Solution(instance, "greedy", new Greedy(instance).routes());
    }

    /** The least total length, for at most 12 unit requests. */
    public static Solution exact(Instance instance) {
        return exact(instance, Double::sum);
    }

    /** The least makespan, for at most 12 unit requests. */
    public static Solution exactMakespan(Instance instance) {
        return exact(instance, Math::max);
    }

    /** The least total length if each request's units must travel together, for at most 12 requests. */
    public static Solution exactUnsplit(Instance instance) {
        checkExact(instance, "requests", instance.requests().size());
        for (int r = 0; r < instance.requests().size(); r++) {
            int size = instance.requests().get(r).count();
            if (size > instance.capacity()) {
                throw new InvalidInputException(
                        "request %d has size %d, and cannot travel whole with capacity %d",
                        r, size, instance.capacity());
            }
        }
        return new Solution(instance, "exact", new ExactSearch(instance).routes(Double::sum));
    }

    private static Solution exact(Instance instance, DoubleBinaryOperator combine) {
        checkExact(instance, "unit requests", instance.units());
        return fromUnits(instance, "exact", new ExactSearch(instance.inUnits()).routes(combine));
    }

    private static void checkExact(Instance instance, String what, long requests) {
        Limits.check("the exact optimum", what, requests, EXACT_LIMIT);
        Limits.check("the exact optimum", "vehicles", instance.depots().size(), Limits.VEHICLES);
    }

    /** Routes for {@link Instance#inUnits}, as routes for the instance; like stops in a row become one. */
    private static Solution fromUnits(Instance instance, String algorithm, List<Route> unitRoutes) {
        int[] owner = IntStream.range(0, instance.requests().size())
                .flatMap(r -> IntStream.generate(() -> r)
                        .limit(instance.requests().get(r).count()))
                .toArray();
        List<Route> routes = new ArrayList<>();
        for (Route route : unitRoutes) {
            Deque<Stop> stops = new ArrayDeque<>();
            for (Stop stop : route.stops()) {
                int r = owner[stop.request()];
                boolean repeats = !stops.isEmpty()
                        && stops.getLast().request() == r
                        && stops.getLast().action() == stop.action();
                int count = repeats ? stops.removeLast().count() + 1 : 1;
                stops.add(new Stop(r, stop.action(), count));
            }
            routes.add(new Route(route.vehicle(), List.copyOf(stops)));
        }
        return new Solution(instance, algorithm, routes);
    }
}
