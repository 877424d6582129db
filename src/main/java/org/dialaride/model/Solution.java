package org.dialaride.model;

import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Routes for an instance, feasible or not: {@link #violation} tells. A vehicle with no route stays idle. */
public record Solution(Instance instance, String algorithm, List<Route> routes) {
    /** Throws {@link InvalidInputException} if a route names a vehicle or request that does not exist. */
    public Solution {
        routes = List.copyOf(routes);
        Feasibility.checkReferences(instance, routes);
    }

    /** The total length of the routes. */
    public double cost() {
        return routes.stream().mapToDouble(route -> route.length(instance)).sum();
    }

    /** The length of the longest route. */
    public double makespan() {
        return routes.stream()
                .mapToDouble(route -> route.length(instance))
                .max()
                .orElse(0);
    }

    /** The first rule that the routes break, in words; empty if they are feasible. */
    public Optional<String> violation() {
        return Feasibility.violation(instance, routes);
    }

    /** The routes that have stops. */
    public List<Route> busyRoutes() {
        return routes.stream().filter(route -> !route.stops().isEmpty()).toList();
    }

    @Override
    public String toString() {
        return String.format(
                Locale.ROOT,
                "%s: total length %,.2f, with %,d of %,d vehicles driving",
                algorithm,
                cost(),
                busyRoutes().size(),
                instance.depots().size());
    }
}
