package org.dialaride.construction;

import java.util.ArrayList;
import java.util.LinkedHashSet;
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

        @Override
        public String toString() {
            return "level " + level + ", cut " + cut + ": pick up " + requests(Stop.Action.PICKUP) + ", then deliver "
                    + requests(Stop.Action.DELIVERY);
        }
    }

    /** Tells the tracer of each cut. A route of q requests has 2q − 1 cuts, and each takes O(q) time. */
    public static Batching of(Route route, Tracer tracer) {
        List<Stop> stops = route.stops();
        int levels = levelsFor(stops.size()); // ⌈log₂ (number of stops)⌉
        List<Batch> batches = new ArrayList<>();
        Set<Integer> taken = new LinkedHashSet<>(); // the requests that have a batch
        tracer.at("line", "route", route, "levels", levels);
        for (int level = 0; level < levels; level++) {
            // This level halves pieces of 2·half stops. A cut has "cut" stops before it.
            int half = 1 << (levels - 1 - level);
            for (int cut = half; cut < stops.size(); cut += 2 * half) {
                Interrupts.check();
                Set<Integer> batch = aboardAt(cut, stops);
                batch.removeAll(taken);
                if (!batch.isEmpty()) {
                    batches.add(new Batch(level, cut, stopsOf(batch, stops)));
                    taken.addAll(batch);
                }
                tracer.at("cut", "level", level, "cut", cut, "batch", batch);
            }
            tracer.at("pass", "level", level, "half", half, "taken", taken);
        }
        // The new route serves the batches in the order in which we found them.
        tracer.at("batches", "batches", batches);
        return new Batching(route, levels, List.copyOf(batches));
    }

    public static Batching of(Route route) {
        return of(route, Tracer.OFF);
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

    /** Requests, levels and stops are numbered from 0 here, as in the records themselves. */
    @Override
    public String toString() {
        return "The batches of vehicle " + original.vehicle() + ":" + Abridged.lines(batches);
    }

    /** The requests that have a stop on each side of the cut. */
    private static Set<Integer> aboardAt(int cut, List<Stop> stops) {
        Set<Integer> aboard = requests(stops.subList(0, cut));
        aboard.retainAll(requests(stops.subList(cut, stops.size())));
        return aboard;
    }

    private static List<Stop> stopsOf(Set<Integer> requests, List<Stop> stops) {
        return stops.stream().filter(stop -> requests.contains(stop.request())).toList();
    }

    private static Set<Integer> requests(List<Stop> stops) {
        return stops.stream().map(Stop::request).collect(Collectors.toCollection(LinkedHashSet::new));
    }
}
