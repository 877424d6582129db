package org.dialaride.io;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.dialaride.model.Instance;
import org.dialaride.model.Metric;
import org.dialaride.model.Point;
import org.dialaride.model.Request;

/** The JSON form of an instance (docs/formats.md). */
final class InstanceJson {
    private InstanceJson() {}

    static Instance read(String text) {
        JsonValue root = JsonValue.parse(text);
        int capacity = root.get("capacity").wholeNumber(1);
        Metric metric = metric(root);
        Map<String, Integer> index = new HashMap<>();
        metric.ids().forEach(id -> index.put(id, index.size()));
        Function<JsonValue, Integer> location = value -> Optional.ofNullable(index.get(value.name()))
                .orElseThrow(() -> value.problem("unknown location " + TextFile.quote(value.name())));
        List<Request> requests = root.get("requests")
                .list(r -> new Request(
                        location.apply(r.only("from", "to", "count").get("from")),
                        location.apply(r.get("to")),
                        r.count()));
        return new Instance(metric, capacity, root.get("vehicles").list(location), requests);
    }

    private static Metric metric(JsonValue root) {
        JsonValue locations = root.get("locations");
        List<String> ids = locations.list(location -> location.get("id").name());
        String kind = root.get("metric").name();
        if (root.has("distances") && (kind.equals("euclidean") || kind.equals("great-circle"))) {
            throw root.get("distances").problem("would be ignored, because the metric is not \"matrix\"");
        }
        return switch (kind) {
            case "euclidean" -> Metric.plane(ids, points(locations, "x", "y"));
            case "great-circle" -> Metric.greatCircle(ids, points(locations, "lon", "lat"));
            case "matrix" ->
                Metric.matrix(
                        ids,
                        optionalPoints(locations),
                        root.get("distances")
                                .list(row -> row.list(JsonValue::number).stream()
                                        .mapToDouble(d -> d)
                                        .toArray())
                                .toArray(double[][]::new));
            default -> throw root.get("metric").mustBe("\"euclidean\", \"great-circle\" or \"matrix\"");
        };
    }

    /** A matrix's coordinates only serve pictures, and only if every location has them. */
    private static List<Point> optionalPoints(JsonValue locations) {
        if (!locations.list(location -> location.has("x")).contains(false)) return points(locations, "x", "y");
        return locations.list(location -> location.has("lon")).contains(false)
                ? List.of()
                : points(locations, "lon", "lat");
    }

    private static List<Point> points(JsonValue locations, String x, String y) {
        return locations.list(
                location -> new Point(location.get(x).number(), location.get(y).number()));
    }
}
