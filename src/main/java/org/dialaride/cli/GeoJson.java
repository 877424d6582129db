package org.dialaride.cli;

import java.util.List;
import java.util.stream.Collectors;
import org.dialaride.model.Instance;
import org.dialaride.model.Route;
import org.dialaride.model.Solution;
import org.dialaride.model.Stop;

/** Routes for mapping tools (RFC 7946): one line from stop to stop for each vehicle that drives. */
final class GeoJson {
    private GeoJson() {}

    static String of(Solution solution) {
        return solution.busyRoutes().stream()
                .map(route -> feature(solution.instance(), route))
                .collect(Collectors.joining(",\n", "{\"type\": \"FeatureCollection\", \"features\": [\n", "\n]}\n"));
    }

    private static String feature(Instance instance, Route route) {
        List<List<Double>> line = route.locations(instance).stream()
                .map(instance.metric().points()::get)
                .map(point -> List.of(point.x(), point.y()))
                .toList();
        long riders = route.stops().stream()
                .filter(Stop::isPickup)
                .mapToLong(Stop::count)
                .sum();
        return "{\"type\": \"Feature\", \"properties\": {\"vehicle\": " + route.vehicle() + ", \"km\": "
                + route.length(instance) + ", \"riders\": " + riders
                + "}, \"geometry\": {\"type\": \"LineString\", \"coordinates\": " + line + "}}";
    }
}
