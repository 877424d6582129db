package org.dialaride.io;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.dialaride.model.Instance;
import org.dialaride.model.InvalidInputException;
import org.dialaride.model.Metric;
import org.dialaride.model.Point;
import org.dialaride.model.Request;

/** An instance written out point by point, in the plane or on a line. Equal coordinates are one location. */
public final class InstanceBuilder {
    private final Map<Point, Integer> locations = new LinkedHashMap<>();
    private final List<Integer> depots = new ArrayList<>();
    private final List<Request> requests = new ArrayList<>();
    private int capacity = 1;

    InstanceBuilder() {}

    /** Sets λ, which is 1 otherwise. */
    public InstanceBuilder capacity(int newCapacity) {
        capacity = newCapacity;
        return this;
    }

    /** Adds a vehicle on the x-axis. */
    public InstanceBuilder vehicle(double x) {
        return vehicle(x, 0);
    }

    public InstanceBuilder vehicle(double x, double y) {
        depots.add(location(new Point(x, y)));
        return this;
    }

    /** Adds a unit request along the x-axis. */
    public InstanceBuilder request(double from, double to) {
        return request(from, 0, to, 0);
    }

    public InstanceBuilder request(double fromX, double fromY, double toX, double toY) {
        return request(new Point(fromX, fromY), new Point(toX, toY), 1);
    }

    InstanceBuilder request(Point from, Point to, int count) {
        requests.add(new Request(location(from), location(to), count));
        return this;
    }

    /** Sets the count of the request added last. */
    public InstanceBuilder times(int count) {
        if (requests.isEmpty()) throw new InvalidInputException("times(%d) must follow a request", count);
        Request last = requests.remove(requests.size() - 1);
        requests.add(new Request(last.from(), last.to(), count));
        return this;
    }

    public Instance build() {
        return build(points -> Metric.plane(numbered("p", points.size()), points));
    }

    /** With the distances that a function gives to the different points, which come in the order of first use. */
    Instance build(Function<List<Point>, Metric> metricOf) {
        return new Instance(metricOf.apply(List.copyOf(locations.keySet())), capacity, depots, requests);
    }

    /** Ids for locations that have none: the prefix, and then 0, 1, 2 and so on. */
    static List<String> numbered(String prefix, int count) {
        return IntStream.range(0, count).mapToObj(i -> prefix + i).toList();
    }

    private int location(Point point) {
        Point withoutMinusZero = new Point(point.x() + 0.0, point.y() + 0.0);
        return locations.computeIfAbsent(withoutMinusZero, first -> locations.size());
    }

    @Override
    public String toString() {
        return "An instance in the making. Add .build() to get it.";
    }
}
