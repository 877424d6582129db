package org.dialaride.construction;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dialaride.model.Instance;
import org.dialaride.model.Route;
import org.dialaride.model.Stop;

/**
 * Theorem 4's big requests: follow the source tours, and at each source shuttle full loads to each destination. A
 * request of N units takes ⌈N/λ⌉ trips.
 */
public record Shuttles(SourceTours tours, List<Route> routes) {
    public static Shuttles of(Instance instance) {
        return of(instance, Tracer.OFF);
    }

    /** The same, telling a tracer what it does. */
    public static Shuttles of(Instance big, Tracer tracer) {
        SourceTours tours = SourceTours.of(big);
        Map<Integer, List<Integer>> leaving = requestsBySource(big);
        List<Route> routes = new ArrayList<>();
        for (List<Integer> tour : tours.tours()) {
            int vehicle = routes.size();
            List<Stop> stops = new ArrayList<>();
            for (int source : tour.subList(1, tour.size())) { // after the depot
                for (int r : leaving.getOrDefault(source, List.of())) {
                    int waiting = big.requests().get(r).count();
                    while (waiting > 0) {
                        int load = Math.min(waiting, big.capacity());
                        stops.add(Stop.pickup(r, load));
                        stops.add(Stop.delivery(r, load));
                        waiting -= load;
                    }
                    tracer.at("shuttle", "vehicle", vehicle, "r", r, "stops", stops);
                }
            }
            routes.add(new Route(vehicle, stops));
        }
        return new Shuttles(tours, List.copyOf(routes));
    }

    private static Map<Integer, List<Integer>> requestsBySource(Instance instance) {
        return IntStream.range(0, instance.requests().size()).boxed().collect(Collectors.groupingBy(instance::source));
    }

    @Override
    public String toString() {
        int stops = routes.stream().mapToInt(route -> route.stops().size()).sum();
        return "Shuttles; vehicles: " + routes.size() + ", trips in all: " + stops / 2;
    }
}
