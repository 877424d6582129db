package org.dialaride.construction;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.dialaride.model.Instance;

/** A closed tour in H: one vehicle, then requests. It stands for a consistent pair of tours in the city. */
public record Tour(int vehicle, List<Integer> requests) {

    /** The locations of Tₛ: the depot, then the sources. */
    public List<Integer> sources(Instance instance) {
        return from(instance.depots().get(vehicle), instance::source);
    }

    /** The locations of Tₜ: the depot, then the destinations in the same order. */
    public List<Integer> destinations(Instance instance) {
        return from(instance.depots().get(vehicle), instance::destination);
    }

    /** The tour's vertices in {@link RequestGraph}. */
    public List<Integer> vertices(Instance instance) {
        return from(vehicle, request -> instance.depots().size() + request);
    }

    /** w(Tₛ) + w(Tₜ). */
    public double weight(Instance instance) {
        return instance.metric().tour(sources(instance)) + instance.metric().tour(destinations(instance));
    }

    @Override
    public String toString() {
        return "Tour[vehicle=" + vehicle + ", requests=" + Abridged.list(requests) + "]";
    }

    private List<Integer> from(int start, UnaryOperator<Integer> place) {
        return Stream.concat(Stream.of(start), requests.stream().map(place)).toList();
    }
}
