package org.dialaride.construction;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.dialaride.model.Instance;
import org.dialaride.model.Metric;

/**
 * The walks of Alg.2. The doubled Steiner forest and the source tours form a graph with even degrees, and each
 * component's Euler tour is shortcut to a walk. Together the walks weigh at most 2w(S) + w(𝒯).
 */
public record Walks(SteinerForest forest, SourceTours tours, List<Walk> walks) {
    /**
     * The walk through one component.
     *
     * @param vehicles all whose tours lie in the component; the first drives and the others stay idle (erratum E2)
     * @param locations the driver's depot, then each source and destination once
     * @param requests those with both ends on the walk
     */
    public record Walk(List<Integer> vehicles, List<Integer> locations, List<Integer> requests) {
        @Override
        public String toString() {
            return "A walk for the vehicles " + Abridged.list(vehicles) + " and the requests " + Abridged.list(requests)
                    + ", through the locations " + Abridged.list(locations);
        }
    }

    public static Walks of(Instance instance) {
        return of(instance, SteinerForest.of(instance), SourceTours.of(instance), Tracer.OFF);
    }

    /** The walks along the instance's Steiner forest and source tours. The tracer is told of each. */
    public static Walks of(
            Instance instance,
            SteinerForest forest, // S joins each source to its destination
            SourceTours tours, // 𝒯 joins each source to a depot
            Tracer tracer) {
        Metric metric = instance.metric();
        // Two copies of S, laid over 𝒯, make every degree even.
        List<EulerComponent> components = EulerComponent.all(instance, forest, tours);
        tracer.at("join", "forest", forest, "tours", tours);
        List<Walk> walks = new ArrayList<>();
        for (EulerComponent component : components) {
            int vehicle = component.vehicles().get(0); // any others stay idle
            int depot = instance.depots().get(vehicle);
            List<Integer> euler = component.eulerTour(); // uses every edge once
            tracer.at("euler", "vehicle", vehicle, "euler", euler);
            // Either way round would do. We take the shorter one.
            List<Integer> forwards = skipRepeats(depot, euler);
            List<Integer> backwards = skipRepeats(depot, reversed(euler));
            boolean turn = metric.walk(backwards) < metric.walk(forwards);
            List<Integer> locations = turn ? backwards : forwards;
            Walk walk = new Walk(component.vehicles(), locations, component.requests());
            walks.add(walk);
            tracer.at("walk", "vehicle", vehicle, "turn", turn, "walk", walk);
        }
        return new Walks(forest, tours, List.copyOf(walks));
    }

    @Override
    public String toString() {
        return "The walks along a Steiner forest and the source tours:" + Abridged.lines(walks);
    }

    private static List<Integer> skipRepeats(int depot, List<Integer> tour) {
        return Stream.concat(Stream.of(depot), tour.stream().distinct()).toList();
    }

    private static List<Integer> reversed(List<Integer> tour) {
        List<Integer> reversed = new ArrayList<>(tour);
        Collections.reverse(reversed);
        return reversed;
    }
}
