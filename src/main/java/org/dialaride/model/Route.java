package org.dialaride.model;

import java.util.List;
import java.util.stream.Stream;

/** The stops of one vehicle. A route is open: it starts at the depot and ends at its last stop. */
public record Route(int vehicle, List<Stop> stops) {
    public Route {
        stops = List.copyOf(stops);
    }

    /** The depot, then the location of each stop. */
    public List<Integer> locations(Instance instance) {
        Stream<Integer> visited = stops.stream().map(stop -> stop.location(instance));
        return Stream.concat(Stream.of(instance.depots().get(vehicle)), visited).toList();
    }

    public double length(Instance instance) {
        return instance.metric().walk(locations(instance));
    }

    /** The most units aboard at once. */
    public long peakLoad() {
        long load = 0;
        long peak = 0;
        for (Stop stop : stops) {
            load += stop.loadChange();
            peak = Math.max(peak, load);
        }
        return peak;
    }
}
