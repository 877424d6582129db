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
        SourceTours tours = SourceTours.of(instance);
        Map<Integer, List<Integer>> leaving =
                IntStream.range(0, instance.requests().size()).boxed().collect(Collectors.groupingBy(instance::source));
        List<Route> routes = new ArrayList<>();
        for (List<Integer> tour : tours.tours()) {
            List<Stop> stops = new ArrayList<>();
            for (int source : tour.subList(1, tour.size())) {
                for (int r : leaving.getOrDefault(source, List.of())) {
                    for (int left = instance.requests().get(r).count(); left > 0; left -= instance.capacity()) {
                        int load = Math.min(left, instance.capacity());
                        stops.add(Stop.pickup(r, load));
                        stops.add(Stop.delivery(r, load));
                    }
                }
            }
            routes.add(new Route(routes.size(), stops));
        }
        return new Shuttles(tours, List.copyOf(routes));
    }
}
