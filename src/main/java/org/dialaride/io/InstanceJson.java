package org.dialaride.io;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntSupplier;
import org.dialaride.model.Instance;
import org.dialaride.model.InvalidInputException;
import org.dialaride.model.Metric;
import org.dialaride.model.Point;
import org.dialaride.model.Request;

/**
 * The JSON form of an instance (docs/formats.md).
 *
 * @param givenCapacity for a file that states none
 * @param hasFleet whether the caller will put its own vehicles in place of the file's
 */
record InstanceJson(IntSupplier givenCapacity, boolean hasFleet, boolean repair, Consumer<String> notes) {
    static final String NO_VEHICLES = "no vehicles are given, so one starts at the first pickup";

    /** For a file of our own making, which lacks nothing. */
    static Instance read(String text) {
        return new InstanceJson(() -> 0, false, false, note -> {}).parse(text);
    }

    Instance parse(String text) {
        JsonValue root = JsonValue.parse(text);
        if (!root.has("requests") && !root.has("locations")) {
            throw root.problem(
                    "this is not our format, which has \"locations\" and \"requests\"; docs/formats.md describes it");
        }
        int capacity = root.has("capacity") ? root.get("capacity").wholeNumber(1) : givenCapacity.getAsInt();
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
        List<Integer> depots = root.has("vehicles") ? root.get("vehicles").list(location) : List.of();
        if (depots.isEmpty() && !requests.isEmpty() && (hasFleet || !root.has("vehicles"))) {
            if (!hasFleet) notes.accept(NO_VEHICLES);
            depots = List.of(requests.get(0).from());
        }
        return new Instance(metric, capacity, depots, requests);
    }

    private Metric metric(JsonValue root) {
        JsonValue locations = root.get("locations");
        List<String> ids = locations.list(location -> location.get("id").name());
        String kind = root.get("metric").name().toLowerCase(Locale.ROOT).replaceAll("[\\s_-]", "");
        if (root.has("distances") && (kind.equals("euclidean") || kind.equals("greatcircle"))) {
            throw root.get("distances").problem("would be ignored, because the metric is not \"matrix\"");
        }
        return switch (kind) {
            case "euclidean" -> Metric.plane(ids, points(locations, "x", "y"));
            case "greatcircle" -> Metric.greatCircle(ids, points(locations, "lon", "lat"));
            case "matrix" ->
                matrix(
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

    private Metric matrix(List<String> ids, List<Point> points, double[][] distances) {
        if (!MatrixRepair.applies(ids, distances)) return Metric.matrix(ids, points, distances);
        if (repair) return Metric.matrix(ids, points, MatrixRepair.of(ids, distances, notes));
        try {
            return Metric.matrix(ids, points, distances);
        } catch (InvalidInputException refusal) {
            String reason = String.valueOf(refusal.getMessage());
            if (!reason.contains("not a metric")) throw refusal;
            throw new InvalidInputException("%s. To mend them, use --repair-matrix, or repairMatrix() in Java", reason);
        }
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
