package org.dialaride.construction;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.dialaride.model.Interrupts;
import org.dialaride.model.Route;
import org.dialaride.model.Stop;

/**
 * Lemma 4, after Gupta, Hajiaghayi, Nagarajan and Ravi: rebuild a route of unit requests so that it serves them in
 * batches, all pickups before any delivery. Halve the stops again and again; a request joins the first cut that
 * separates its two stops. One pass along the route serves a whole level, so the weight grows at most 2L − 1 times.
 *
 * @param levels L = ⌈log₂ (number of stops)⌉
 * @param batches level by level from the top, and from left to right
 */
public record Batching(Route original, int levels, List<Batch> batches) {
    /** The requests that were aboard just before stop {@code cut}, and that no higher level took. */
    public record Batch(int level, int cut, List<Stop> stops) {
        public List<Integer> requests(Stop.Action action) {
            return stops.stream()
                    .filter(stop -> stop.action() == action)
                    .map(Stop::request)
                    .toList();
        }
    }

    public static Batching of(Route route) {
        List<Stop> stops = route.stops();
        int levels = levelsFor(stops.size());
        List<Batch> batches = new ArrayList<>();
        Set<Integer> taken = new HashSet<>();
        for (int level = 0; level < levels; level++) {
            int half = 1 << (levels - 1 - level);
            for (int cut = half; cut < stops.size(); cut += 2 * half) {
                Interrupts.check();
                Set<Integer> aboard = requests(stops.subList(0, cut));
                aboard.retainAll(requests(stops.subList(cut, stops.size())));
                aboard.removeAll(taken);
                if (aboard.isEmpty()) continue;
                taken.addAll(aboard);
                batches.add(new Batch(
                        level,
                        cut,
                        stops.stream()
                                .filter(stop -> aboard.contains(stop.request()))
                                .toList()));
            }
        }
        return new Batching(route, levels, List.copyOf(batches));
    }

    /** ⌈log₂ stops⌉, and 1 at least. */
    public static int levelsFor(long stops) {
        return Long.SIZE - Long.numberOfLeadingZeros(Math.max(1, stops - 1));
    }

    /** The batches one after another. */
    public Route route() {
        return new Route(
                original.vehicle(),
                batches.stream().flatMap(batch -> batch.stops().stream()).toList());
    }

    private static Set<Integer> requests(List<Stop> stops) {
        return stops.stream().map(Stop::request).collect(Collectors.toCollection(HashSet::new));
    }
}
