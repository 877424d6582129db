package org.dialaride.solver;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.IntToDoubleFunction;

/** What lies near what, for {@link Polish}. Lists are made on first use, so a short search pays only for its own. */
final class Neighbours {
    private static final int STOPS = 128;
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
        if (stops.get(at) == null) {
            IntToDoubleFunction from = routes.metric.from(at);
            stops.set(at, nearest(STOPS, routes.location.length, node -> from.applyAsDouble(routes.location[node])));
        }
        return stops.get(at);
    }

    /** Of the rides that start near a ride's source, those nearest to it in H. */
    int[] ridesNear(int ride) {
        if (rides.get(ride) == null) {
            int source = routes.location[routes.pickup(ride)];
            int destination = routes.location[routes.pickup(ride) + 1];
            int[] pickups = Arrays.stream(stopsNear(source))
                    .filter(node -> node >= routes.depots && routes.isPickup(node))
                    .toArray();
            int[] best = nearest(
                    RIDES,
                    pickups.length,
                    i -> routes.distance(source, pickups[i]) + routes.distance(destination, pickups[i] + 1));
            rides.set(
                    ride, Arrays.stream(best).map(i -> routes.ride(pickups[i])).toArray());
        }
        return rides.get(ride);
    }

    private static int[] nearest(int wanted, int candidates, IntToDoubleFunction distance) {
        int[] best = new int[Math.min(wanted, candidates)];
        double[] gap = new double[best.length];
        Arrays.fill(gap, Double.POSITIVE_INFINITY);
        for (int candidate = 0; candidate < candidates; candidate++) {
            double d = distance.applyAsDouble(candidate);
            if (d >= gap[best.length - 1]) continue;
            int found = Arrays.binarySearch(gap, d);
            int place = found < 0 ? ~found : found;
            System.arraycopy(gap, place, gap, place + 1, best.length - 1 - place);
            System.arraycopy(best, place, best, place + 1, best.length - 1 - place);
            gap[place] = d;
            best[place] = candidate;
        }
        return best;
    }
}
