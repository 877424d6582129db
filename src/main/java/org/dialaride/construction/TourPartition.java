package org.dialaride.construction;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.dialaride.model.Instance;
import org.dialaride.model.Interrupts;
import org.dialaride.model.InvalidInputException;
import org.dialaride.model.Route;
import org.dialaride.model.Stop;

/**
 * Lemmas 6 and 7: cut a tour into fragments of at most λ units, and for each fragment
 * visit its sources, then its destinations. A cut is the list of positions, from 0, at which fragments start.
 */
public final class TourPartition {
    private final Instance instance;
    private final Tour tour;
    private final int[] slot; // for each unit along the tour, the index of its request in tour.requests()
    private final int[] after; // for each request of the tour, the position after its last unit
    private final double[] along; // weight of both tours from the first request to each later one

    public TourPartition(Instance instance, Tour tour) {
        this.instance = instance;
        this.tour = tour;
        List<Integer> order = tour.requests();
        Arguments.eachOnce("the tour", order, instance.requests().size());
        int units =
                order.stream().mapToInt(r -> instance.requests().get(r).count()).sum();
        slot = new int[units];
        after = new int[order.size()];
        along = new double[order.size()];
        for (int i = 0, unit = 0; i < order.size(); i++) {
            int r = order.get(i);
            after[i] = unit + instance.requests().get(r).count();
            Arrays.fill(slot, unit, after[i], i);
            unit = after[i];
            if (i == 0) continue;
            int before = order.get(i - 1);
            along[i] = along[i - 1]
                    + w(instance.source(before), instance.source(r))
                    + w(instance.destination(before), instance.destination(r));
        }
    }

    /** How many values of θ give different cuts: λ, or just 1 if the whole tour fits in the vehicle. */
    public int offsets() {
        return slot.length > instance.capacity() ? instance.capacity() : 1;
    }

    /** θ units first, then λ at a time. A tour that fits in the vehicle is not cut. */
    public List<Integer> cutAt(int theta, Tracer tracer) {
        checkTheta(theta);
        int q = slot.length; // the number of units on the tour
        int capacity = instance.capacity();
        tracer.at("tour", "q", q, "capacity", capacity, "theta", theta);
        List<Integer> starts = new ArrayList<>(); // where each fragment starts
        int start = 0;
        int size = q <= capacity ? q : theta;
        while (start < q) {
            starts.add(start);
            tracer.at("cut", "start", start, "size", size, "starts", starts);
            start += size;
            size = capacity;
        }
        return starts;
    }

    /** The paper's eq. (7): θ units first, then λ at a time. A tour that fits in the vehicle is not cut. */
    public List<Integer> cutAt(int theta) {
        return cutAt(theta, Tracer.OFF);
    }

    /** Tries every θ that gives a different cut, and keeps the best. */
    public int bestTheta(Tracer tracer) {
        int best = 1;
        double least = Double.POSITIVE_INFINITY;
        for (int theta = 1; theta <= offsets(); theta++) {
            List<Integer> starts = cutAt(theta);
            double cost = 0; // without the way to the first source, which no θ changes
            for (int j = 0; j < starts.size(); j++) {
                cost += fragmentCost(starts.get(j), end(starts, j));
            }
            if (cost < least) {
                least = cost;
                best = theta;
            }
            tracer.at("try", "theta", theta, "cost", cost, "best", best);
        }
        tracer.at("best", "best", best, "least", least);
        return best;
    }

    /** The θ with the shortest route. All λ cuts together have about m fragments, so this takes O(m) time. */
    public int bestTheta() {
        return bestTheta(Tracer.OFF);
    }

    /** The best of all cuts into fragments of at most λ, by dynamic programming in O(mλ) time. */
    public List<Integer> optimalCut() {
        double[] rest = new double[slot.length + 1]; // the least cost from the source at each position onwards
        int[] next = new int[slot.length];
        for (int start = slot.length - 1; start >= 0; start--) {
            Interrupts.check();
            rest[start] = Double.POSITIVE_INFINITY;
            for (int end = start + 1; end <= slot.length && end - start <= instance.capacity(); end++) {
                double cost = fragmentCost(start, end) + rest[end];
                if (cost < rest[start]) {
                    rest[start] = cost;
                    next[start] = end;
                }
            }
        }
        return Stream.iterate(0, start -> start < slot.length, start -> next[start])
                .toList();
    }

    /** Each fragment's pickups, then its deliveries in the same order. */
    public Route route(List<Integer> starts, Tracer tracer) {
        Arguments.cut(starts, slot.length);
        List<Stop> stops = new ArrayList<>();
        for (int j = 0; j < starts.size(); j++) {
            int start = starts.get(j);
            int end = end(starts, j); // the next start, or the end of the tour
            Map<Integer, Integer> fragment = unitsOfEachRequest(start, end);
            fragment.forEach((request, units) -> stops.add(Stop.pickup(request, units)));
            tracer.at("collect", "start", start, "end", end, "stops", stops);
            fragment.forEach((request, units) -> stops.add(Stop.delivery(request, units)));
            tracer.at("deliver", "start", start, "end", end, "stops", stops);
        }
        tracer.at("route", "starts", starts, "stops", stops);
        return new Route(tour.vehicle(), stops);
    }

    /** The paper's eq. (8): each fragment's pickups, then its deliveries in the same order. */
    public Route route(List<Integer> starts) {
        return route(starts, Tracer.OFF);
    }

    private void checkTheta(int theta) {
        if (theta < 1 || theta > instance.capacity()) {
            throw new InvalidInputException("θ is %d, but must be from 1 to λ = %d", theta, instance.capacity());
        }
    }

    /** The requests between two positions, in the tour's order, each with the number of its units that lie there. */
    private Map<Integer, Integer> unitsOfEachRequest(int start, int end) {
        Map<Integer, Integer> units = new LinkedHashMap<>();
        for (int unit = start; unit < end; unit = nextRequestStart(unit)) {
            units.put(request(unit), Math.min(nextRequestStart(unit), end) - unit);
        }
        return units;
    }

    /** Along the sources, across, along the destinations, and on to the next fragment's first source. */
    private double fragmentCost(int start, int end) {
        double across = w(instance.source(request(end - 1)), instance.destination(request(start)));
        double onward =
                end == slot.length ? 0 : w(instance.destination(request(end - 1)), instance.source(request(end)));
        return along[slot[end - 1]] - along[slot[start]] + across + onward;
    }

    private int end(List<Integer> starts, int fragment) {
        return fragment + 1 < starts.size() ? starts.get(fragment + 1) : slot.length;
    }

    private int request(int unit) {
        return tour.requests().get(slot[unit]);
    }

    private int nextRequestStart(int unit) {
        return after[slot[unit]];
    }

    private double w(int a, int b) {
        return instance.metric().distance(a, b);
    }

    @Override
    public String toString() {
        return "The ways to cut " + tour + ". Try cutAt(theta), and then route(cut).";
    }
}
