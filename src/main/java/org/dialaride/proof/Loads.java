package org.dialaride.proof;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.dialaride.construction.Segment;
import org.dialaride.model.Instance;
import org.dialaride.model.Route;
import org.dialaride.model.Solution;

/** Measures segments edge by edge, independently of the lengths that they record. */
final class Loads {
    private Loads() {}

    /** The total size of the segments over the edge after a point. */
    static long after(int point, List<Segment> segments) {
        return segments.stream()
                .filter(s -> s.start() <= point && point < s.end())
                .mapToLong(Segment::size)
                .sum();
    }

    static long peak(List<Segment> segments) {
        return segments.stream()
                .mapToLong(segment -> after(segment.start(), segments))
                .max()
                .orElse(0);
    }

    /** The sum over a route's edges of length × height, where the height depends on the load of these segments. */
    static double area(Instance instance, Route route, List<Segment> segments, DoubleUnaryOperator height) {
        List<Integer> at = route.locations(instance);
        return IntStream.range(0, route.stops().size())
                .mapToDouble(i ->
                        instance.metric().distance(at.get(i), at.get(i + 1)) * height.applyAsDouble(after(i, segments)))
                .sum();
    }

    /** The requests that have more than one pickup or more than one delivery. */
    static List<Integer> split(Solution solution) {
        int[] stops = new int[solution.instance().requests().size()];
        solution.routes().forEach(route -> route.stops().forEach(stop -> stops[stop.request()]++));
        return IntStream.range(0, stops.length)
                .filter(r -> stops[r] > 2)
                .boxed()
                .toList();
    }
}
