package org.dialaride.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.dialaride.model.Instance;
import org.dialaride.model.Point;
import org.dialaride.model.Route;
import org.dialaride.model.Solution;
import org.dialaride.model.Stop;

/** Routes for mapping tools (RFC 7946): one line from stop to stop for each vehicle that drives. */
final class GeoJson {
    private static final String FEATURE = """
            {"type": "Feature", "properties": {"vehicle": %s, "km": %s, "riders": %s}, \
            "geometry": {"type": "%s", "coordinates": %s}}""";

    private GeoJson() {}

    static String of(Solution solution) {
        return solution.busyRoutes().stream()
                .map(route -> feature(solution.instance(), route))
                .collect(Collectors.joining(",\n", "{\"type\": \"FeatureCollection\", \"features\": [\n", "\n]}\n"));
    }

    private static String feature(Instance instance, Route route) {
        List<List<List<Double>>> lines = cutAtAntimeridian(route.locations(instance).stream()
                .map(instance.metric().points()::get)
                .toList());
        long riders = route.stops().stream()
                .filter(Stop::isPickup)
                .mapToLong(Stop::count)
                .sum();
        String type = lines.size() > 1 ? "MultiLineString" : "LineString";
        List<?> coordinates = lines.size() > 1 ? lines : lines.get(0);
        return FEATURE.formatted(route.vehicle(), route.length(instance), riders, type, coordinates);
    }

    /** A leg goes the short way round, so one that crosses longitude 180 ends a line and begins the next (3.1.9). */
    private static List<List<List<Double>>> cutAtAntimeridian(List<Point> stops) {
        List<List<List<Double>>> lines = new ArrayList<>();
        List<List<Double>> line = new ArrayList<>();
        Point from = stops.get(0);
        for (Point to : stops) {
            if (Math.abs(to.x() - from.x()) > 180) {
                double edge = Math.copySign(180, from.x());
                double share = from.x() == edge ? 0 : (edge - from.x()) / (to.x() + 2 * edge - from.x());
                double latitude = from.y() + share * (to.y() - from.y());
                line.add(List.of(edge, latitude));
                lines.add(line);
                line = new ArrayList<>(List.of(List.of(-edge, latitude)));
            }
            line.add(List.of(to.x(), to.y()));
            from = to;
        }
        lines.add(line);
        return lines;
    }
}
