package org.dialaride.io;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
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
        depots.add(location(x, y));
        return this;
    }

    /** Adds a unit request along the x-axis. */
    public InstanceBuilder request(double from, double to) {
        return request(from, 0, to, 0);
    }

    public InstanceBuilder request(double fromX, double fromY, double toX, double toY) {
        requests.add(new Request(location(fromX, fromY), location(toX, toY), 1));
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
        List<String> ids =
                IntStream.range(0, locations.size()).mapToObj(i -> "p" + i).toList();
        return new Instance(Metric.plane(ids, List.copyOf(locations.keySet())), capacity, depots, requests);
    }

    private int location(double x, double y) {
        return locations.computeIfAbsent(
                new Point(x + 0.0, y + 0.0), point -> locations.size()); // + 0.0 turns −0 into 0
    }

    @Override
    public String toString() {
        return "An instance in the making. Add .build() to get it.";
    }
}
