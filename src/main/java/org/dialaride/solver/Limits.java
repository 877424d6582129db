package org.dialaride.solver;

import org.dialaride.model.Instance;
import org.dialaride.model.InvalidInputException;

/** The sizes past which a solver refuses at once, rather than exhaust a 1 GB heap or run for many minutes. */
final class Limits {
    static final int REQUESTS = 200_000; // time is quadratic
    static final int TOUR_UNITS = 20_000_000;
    static final int TRIPS = 250_000;
    static final int STEINER_TERMINALS = 30_000;
    static final int MAKESPAN_UNITS = 20_000;
    static final int VEHICLES = 1_000; // for the exact optimum and the makespan
    static final int GREEDY_STOPS = 1_000_000;
    static final long PARTITION_WORK = 2_000_000_000L;

    private Limits() {}

    static void check(String algorithm, String what, long amount, long limit) {
        if (amount > limit) {
            throw new InvalidInputException(
                    "%s takes at most %,d %s, and this instance has %,d", algorithm, limit, what, amount);
        }
    }

    static void checkMakespan(Instance instance) {
        check("makespan", "unit requests", instance.units(), MAKESPAN_UNITS);
        check("makespan", "vehicles", instance.depots().size(), VEHICLES);
    }

    /** What every approximation needs: few enough requests, and routes short enough to list. */
    static void checkSize(String algorithm, Instance instance) {
        check(algorithm, "requests", instance.requests().size(), REQUESTS);
        long loads = instance.units() / instance.capacity();
        if (loads > TRIPS) {
            throw new InvalidInputException(
                    "%s takes at most %,d full loads (m/λ), and this instance has %,d. To get within it, use "
                            + "--capacity %d or more",
                    algorithm, TRIPS, loads, instance.units() / (TRIPS + 1) + 1);
        }
    }
}
