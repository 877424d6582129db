package org.dialaride.proof;

import static org.dialaride.scene.Text.number;
import static org.dialaride.scene.Text.sub;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.dialaride.construction.Segment;
import org.dialaride.model.Instance;
import org.dialaride.model.Route;
import org.dialaride.model.Stop;
import org.dialaride.scene.Ink;
import org.dialaride.scene.LoadScene;
import org.dialaride.scene.LoadScene.Lane;
import org.dialaride.scene.LoadScene.Ride;
import org.dialaride.scene.Tick;

/** A route laid out straight, for pictures of what is aboard where. Point 0 is the depot and point i is stop i. */
record RouteLine(Instance instance, Route route, List<Double> positions, String caption) {
    /** Points as far apart as the vehicle drives. */
    static RouteLine byDistance(Instance instance, Route route) {
        return new RouteLine(instance, route, Segment.positions(instance, route), "distance driven");
    }

    /** Points evenly apart. */
    static RouteLine byStop(Instance instance, Route route) {
        return new RouteLine(
                instance,
                route,
                IntStream.rangeClosed(0, route.stops().size())
                        .mapToObj(i -> (double) i)
                        .toList(),
                "stops in order");
    }

    List<Segment> rides() {
        return Segment.along(instance, route);
    }

    List<Tick> ticks() {
        List<Tick> ticks = new ArrayList<>(List.of(new Tick(0, sub("o", route.vehicle()))));
        for (Stop stop : route.stops()) {
            ticks.add(new Tick(positions.get(ticks.size()), sub(stop.isPickup() ? "s" : "t", stop.request())));
        }
        return ticks;
    }

    Ride ride(Segment segment, boolean matters) {
        String label = segment.request() + 1 + (segment.size() > 1 ? " ×" + number(segment.size()) : "");
        return new Ride(
                positions.get(segment.start()),
                positions.get(segment.end()),
                segment.size(),
                label,
                Ink.series(segment.request()).fadedUnless(matters));
    }

    Lane lane(String label, List<Segment> segments) {
        return new Lane(
                label,
                segments.stream()
                        .sorted(Comparator.comparingInt(Segment::start))
                        .map(segment -> ride(segment, true))
                        .toList());
    }

    LoadScene scene(String title, List<Lane> lanes) {
        return new LoadScene(
                title, caption, ticks(), new Tick(instance.capacity(), "λ = " + number(instance.capacity())), lanes);
    }

    /** The load along the route itself. */
    LoadScene profile() {
        return scene(
                "What vehicle " + (route.vehicle() + 1) + " carries: each band is a ride, with its request's number",
                List.of(lane("load", rides())));
    }

    /** The total size of the segments over the edge after a point. */
    static long loadAfter(int point, List<Segment> segments) {
        return segments.stream()
                .filter(s -> s.start() <= point && point < s.end())
                .mapToLong(Segment::size)
                .sum();
    }

    /** The sum over the line's edges of length × height, where the height depends on the load of these segments. */
    double integral(List<Segment> segments, DoubleUnaryOperator height) {
        List<Integer> locations = route.locations(instance);
        return IntStream.range(0, route.stops().size())
                .mapToDouble(i -> instance.metric().distance(locations.get(i), locations.get(i + 1))
                        * height.applyAsDouble(loadAfter(i, segments)))
                .sum();
    }
}
