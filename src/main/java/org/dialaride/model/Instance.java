package org.dialaride.model;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/**
 * A multi-vehicle dial-a-ride instance. Pictures number vehicles and requests from 1; code and files, from 0.
 *
 * @param capacity the paper's λ, at least 1
 * @param depots the location at which each vehicle starts; at least one
 */
public record Instance(Metric metric, int capacity, List<Integer> depots, List<Request> requests) {
    private static final int MAX_SEPARATE_UNITS = 200_000;
    private static final int PRINTED_REQUESTS = 5;

    /** Throws {@link InvalidInputException} if the parts do not fit together. */
    public Instance {
        depots = List.copyOf(depots);
        requests = List.copyOf(requests);
        if (capacity < 1) throw new InvalidInputException("capacity is %d, but must be at least 1", capacity);
        if (depots.isEmpty()) throw new InvalidInputException("there are no vehicles: at least one is needed");
        for (int v = 0; v < depots.size(); v++) checkLocation(metric, depots.get(v), "vehicle", v);
        for (int r = 0; r < requests.size(); r++) {
            Request request = requests.get(r);
            checkLocation(metric, request.from(), "request", r);
            checkLocation(metric, request.to(), "request", r);
            if (request.count() < 1) {
                throw new InvalidInputException("request %d: count is %d, but must be at least 1", r, request.count());
            }
        }
    }

    private static void checkLocation(Metric metric, int location, String owner, int index) {
        if (location < 0 || location >= metric.size()) {
            throw new InvalidInputException("%s %d: there is no location %d", owner, index, location);
        }
    }

    /** The location of a request's source, s. */
    public int source(int request) {
        return requests.get(request).from();
    }

    /** The location of a request's destination, t. */
    public int destination(int request) {
        return requests.get(request).to();
    }

    /** The distance w(s, t) of a request. */
    public double direct(int request) {
        return metric.distance(source(request), destination(request));
    }

    /** The paper's m: the number of unit requests. */
    public long units() {
        return requests.stream().mapToLong(Request::count).sum();
    }

    /** The paper's V: the distinct locations of depots, sources and destinations. */
    public List<Integer> locations() {
        Set<Integer> used = new LinkedHashSet<>(depots);
        requests.forEach(r -> Collections.addAll(used, r.from(), r.to()));
        return List.copyOf(used);
    }

    public Instance withCapacity(int newCapacity) {
        return new Instance(metric, newCapacity, depots, requests);
    }

    public Instance withRequests(List<Request> newRequests) {
        return new Instance(metric, capacity, depots, newRequests);
    }

    public Instance withDepots(List<Integer> newDepots) {
        return new Instance(metric, capacity, newDepots, requests);
    }

    /** The same instance with every unit as a request of its own, in order. Refuses more than 200,000 units. */
    public Instance inUnits() {
        if (units() > MAX_SEPARATE_UNITS) {
            throw new InvalidInputException(
                    "%,d unit requests are too many to treat one by one; the limit is %,d",
                    units(), MAX_SEPARATE_UNITS);
        }
        return withRequests(requests.stream()
                .flatMap(r -> Collections.nCopies(r.count(), new Request(r.from(), r.to(), 1)).stream())
                .toList());
    }

    /** Its size and its first requests, numbered from 0 as in the code. */
    @Override
    public String toString() {
        StringBuilder text = new StringBuilder(String.format(
                Locale.ROOT, "Instance with m = %,d, h = %,d, λ = %,d", units(), depots.size(), capacity));
        for (int r = 0; r < Math.min(PRINTED_REQUESTS, requests.size()); r++) {
            int count = requests.get(r).count();
            text.append("\n  request " + r + ": " + place(source(r)) + " → " + place(destination(r)));
            if (count > 1) text.append(String.format(Locale.ROOT, ", %,d passengers", count));
        }
        int more = requests.size() - PRINTED_REQUESTS;
        return text + (more > 0 ? String.format(Locale.ROOT, "\n  and %,d more", more) : "");
    }

    private String place(int location) {
        if (metric.points().isEmpty()) return "location " + location;
        Point point = metric.points().get(location);
        return "(" + digits(point.x()) + ", " + digits(point.y()) + ")";
    }

    private static String digits(double value) {
        return BigDecimal.valueOf(value)
                .round(new MathContext(7))
                .stripTrailingZeros()
                .toPlainString();
    }
}
