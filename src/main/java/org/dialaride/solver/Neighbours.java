package org.dialaride.solver;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.IntToDoubleFunction;

/** What lies near what, for {@link Polish}. Lists are made on first use, so a short search pays only for its own. */
final class Neighbours {
    private static final int STOPS = 24;
    private static final int RIDES = 16;

    private final LinkedRoutes routes;
    private final AtomicReferenceArray<int[]> stops;
    private final AtomicReferenceArray<int[]> rides;

    Neighbours(LinkedRoutes routes) {
        this.routes = routes;
        stops = new AtomicReferenceArray<>(routes.metric.size());
        rides = new AtomicReferenceArray<>(routes.size.length);
    }

    /** The nodes nearest to a location. */
    int[] stopsNear(int at) {
        if (stops.get(at) == null) stops.set(at, nearest(STOPS, routes.location.length, node -> routes.metric.distance(at, routes.location[node])));
        return stops.get(at);
    }

    /** The rides nearest to a ride in H. */
    int[] ridesNear(int ride) {
        if (rides.get(ride) == null) {
            int[] at = routes.location;
            int own = routes.pickup(ride);
            rides.set(ride, nearest(RIDES, routes.size.length, other ->
                    routes.metric.distance(at[own], at[routes.pickup(other)]) + routes.metric.distance(at[own + 1], at[routes.pickup(other) + 1])));
        }
        return rides.get(ride);
    }

    private static int[] nearest(int wanted, int candidates, IntToDoubleFunction distance) {
        int[] best = new int[Math.min(wanted, candidates)];
        double[] gap = new double[best.length];
        Arrays.fill(gap, Double.POSITIVE_INFINITY);
        for (int candidate = 0; candidate < candidates; candidate++) {
            double d = distance.applyAsDouble(candidate);
            int i = best.length - 1;
            if (d >= gap[i]) continue;
            for (; i > 0 && gap[i - 1] > d; i--) {
                gap[i] = gap[i - 1];
                best[i] = best[i - 1];
            }
            gap[i] = d;
            best[i] = candidate;
        }
        return best;
    }
}
