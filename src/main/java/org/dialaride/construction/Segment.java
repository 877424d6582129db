package org.dialaride.construction;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.dialaride.model.Instance;
import org.dialaride.model.Route;
import org.dialaride.model.Stop;

/**
 * A ride on an unfolded route: {@code size} units of a request travel from one point of the line to a later one.
 * Point 0 is the depot and point i is the route's i-th stop.
 */
public record Segment(int request, int vehicle, int start, int end, double length, int size) {
    /** The distance driven before each point of a route. */
    public static List<Double> positions(Instance instance, Route route) {
        return positions(instance, route.locations(instance));
    }

    /** The same for any walk through locations. */
    static List<Double> positions(Instance instance, List<Integer> locations) {
        List<Double> positions = new ArrayList<>(List.of(0.0));
        for (int i = 1; i < locations.size(); i++) {
            positions.add(positions.get(i - 1) + instance.metric().distance(locations.get(i - 1), locations.get(i)));
        }
        return positions;
    }

    /** The rides on a feasible route, in pickup order. Of identical units, the first aboard is the first to leave. */
    public static List<Segment> along(Instance instance, Route route) {
        return along(instance, route, Tracer.OFF);
    }

    static List<Segment> along(Instance city, Route route, Tracer tracer) {
        List<Double> position = positions(city, route);
        // For each request, the points at which its units now aboard got on.
        Map<Integer, Deque<Integer>> boarded = new HashMap<>();
        int[] riding = new int[position.size()]; // how many are aboard, by that point
        List<Segment> segments = new ArrayList<>();
        for (int point = 1; point < position.size(); point++) {
            Stop stop = route.stops().get(point - 1);
            int r = stop.request();
            Deque<Integer> starts = boarded.computeIfAbsent(r, k -> new ArrayDeque<>());
            if (stop.isPickup()) {
                starts.add(point);
                riding[point] = stop.count();
                continue;
            }
            int leaving = stop.count();
            while (leaving > 0) { // those who got on first get off first
                int start = starts.element();
                int size = Math.min(leaving, riding[start]);
                double length = distance(city, route, position, start, point);
                segments.add(new Segment(r, route.vehicle(), start, point, length, size));
                tracer.at("ride", "r", r, "start", start, "point", point, "size", size);
                leaving -= size;
                riding[start] -= size;
                if (riding[start] == 0) starts.remove();
            }
        }
        segments.sort(Comparator.comparingInt(Segment::start));
        return segments;
    }

    /** The same ride with another size. */
    public Segment carrying(int newSize) {
        return new Segment(request, vehicle, start, end, length, newSize);
    }

    /** A ride that is tiny beside the way to it is added up edge by edge, as a difference would be mostly rounding. */
    private static double distance(Instance instance, Route route, List<Double> position, int start, int end) {
        double difference = position.get(end) - position.get(start);
        if (difference >= 1e-6 * position.get(end)) return difference;
        List<Stop> stops = route.stops().subList(start - 1, end);
        return instance.metric()
                .walk(stops.stream().map(stop -> stop.location(instance)).toList());
    }
}
