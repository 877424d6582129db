package org.dialaride.io;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntSupplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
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
    private static final String USE_REPAIR = "use --repair-matrix, or repairMatrix() in Java";
    private static final Pattern NO_ROUTE = Pattern.compile("(?i)null|nan|inf(inity)?");
    private static final int STRAYS_NAMED = 5;

    /** For a file of our own making, which lacks nothing. */
    static Instance read(String text) {
        return new InstanceJson(() -> 0, false, false, note -> {}).parse(text);
    }

    Instance parse(String text) {
        JsonValue root = JsonValue.parse(text);
        Optional<String> foreign = root.has("requests") ? Optional.empty() : ForeignFormats.ofJson(root);
        if (foreign.isPresent()) throw root.problem(foreign.get());
        if (!root.has("requests") && !root.has("locations")) {
            throw root.problem(
                    "this is not our format, which has \"locations\" and \"requests\"; docs/formats.md describes it");
        }
        int capacity = root.has("capacity") ? root.get("capacity").wholeNumber(1) : givenCapacity.getAsInt();
        Metric metric = metric(root).named(names(root.get("locations")));
        Map<String, Integer> index = new HashMap<>();
        metric.ids().forEach(id -> index.put(id, index.size()));
        Function<JsonValue, Integer> location = value -> Optional.ofNullable(index.get(value.name()))
                .orElseThrow(() -> value.problem("unknown location " + Messages.quote(value.name())));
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
        Instance instance = new Instance(metric, capacity, depots, requests);
        if (metric.kind() == Metric.Kind.GREAT_CIRCLE) noteStrays(metric, instance.locations());
        return instance;
    }

    private void noteStrays(Metric metric, List<Integer> used) {
        List<Point> points = used.stream().map(metric.points()::get).toList();
        Map<Point, String> strays = new Neighbourhood(points, true).strays(points);
        List<String> first = used.stream()
                .filter(at -> strays.containsKey(metric.points().get(at)))
                .limit(STRAYS_NAMED)
                .map(at -> Messages.quote(metric.ids().get(at)) + " ("
                        + strays.get(metric.points().get(at)) + ")")
                .toList();
        if (first.isEmpty()) return;
        notes.accept("far from the rest: " + String.join(", ", first)
                + (strays.size() > STRAYS_NAMED ? " and more" : "") + ". Kept");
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
            case "matrix" -> matrix(ids, optionalPoints(locations), root.get("distances"));
            default -> throw root.get("metric").mustBe("\"euclidean\", \"great-circle\" or \"matrix\"");
        };
    }

    /** Infinite where the table has no number for "no route", if a repair is to follow. */
    private double distance(JsonValue entry) {
        if (!NO_ROUTE.matcher(entry.node().asText()).matches()) return entry.number();
        if (repair) return Double.POSITIVE_INFINITY;
        throw new InvalidInputException(
                "%s. If it means \"no route\", %s",
                String.valueOf(entry.mustBe("a finite number").getMessage()), USE_REPAIR);
    }

    private Metric matrix(List<String> ids, List<Point> points, JsonValue rows) {
        double[][] distances = rows.elements()
                .map(row -> row.elements().mapToDouble(this::distance).toArray())
                .toArray(double[][]::new);
        if (!MatrixRepair.applies(ids, distances)) return Metric.matrix(ids, points, distances);
        if (repair) return Metric.matrix(ids, points, MatrixRepair.of(ids, distances, notes));
        try {
            return Metric.matrix(ids, points, distances);
        } catch (InvalidInputException refusal) {
            String reason = String.valueOf(refusal.getMessage());
            if (!reason.contains("not a metric")) throw refusal;
            throw new InvalidInputException("%s. To mend them, %s", reason, USE_REPAIR);
        }
    }

    /** A name that is not text is ignored, like any unknown key. */
    private static Map<String, String> names(JsonValue locations) {
        return locations
                .elements()
                .filter(location -> location.node().path("name").isTextual()
                        && !location.get("name").name().isBlank())
                .collect(Collectors.toMap(
                        location -> location.get("id").name(),
                        location -> location.get("name").name()));
    }

    /** A matrix's coordinates only serve pictures, and only if every location has them. */
    private static List<Point> optionalPoints(JsonValue locations) {
        if (locations.elements().allMatch(location -> location.has("x"))) return points(locations, "x", "y");
        if (locations.elements().allMatch(location -> location.has("lon"))) return points(locations, "lon", "lat");
        return List.of();
    }

    private static List<Point> points(JsonValue locations, String x, String y) {
        return locations.list(
                location -> new Point(location.get(x).number(), location.get(y).number()));
    }
}
