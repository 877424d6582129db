package org.dialaride.construction;

import java.util.ArrayList;
import java.util.List;
import org.dialaride.model.Instance;

/**
 * Lemma 1: span H by a forest rooted at the vehicles, then double and shortcut each tree.
 * The tours weigh at most twice the lightest such tours. O(m²) time. Identical units are at distance 0 in H, so a
 * request with a count is one vertex.
 *
 * @param tours one for each vehicle, perhaps empty
 */
public record ConsistentTours(RootedForest forest, List<Tour> tours) {
    public static ConsistentTours of(Instance instance, Tracer tracer) {
        int vehicles = instance.depots().size();
        RequestGraph graph = new RequestGraph(instance); // H: vehicles, then requests
        tracer.at("graph", "vehicles", vehicles, "vertices", graph.size());
        RootedForest forest = RootedForest.of(vehicles, graph.size(), graph, tracer);
        List<List<Integer>> orders = forest.tours(tracer); // double and shortcut
        List<Tour> tours = new ArrayList<>();
        for (int vehicle = 0; vehicle < vehicles; vehicle++) {
            tours.add(new Tour(vehicle, orders.get(vehicle)));
        }
        tracer.at("tours", "orders", orders, "weight", forest.weight());
        return new ConsistentTours(forest, List.copyOf(tours));
    }

    public static ConsistentTours of(Instance instance) {
        return of(instance, Tracer.OFF);
    }

    /** w(𝒯ₛ) + w(𝒯ₜ). */
    public double weight(Instance instance) {
        return tours.stream().mapToDouble(tour -> tour.weight(instance)).sum();
    }

    @Override
    public String toString() {
        return "Consistent tours, with vehicles and requests counted from 0:" + Abridged.lines(tours);
    }
}
