package org.dialaride.io;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dialaride.model.Instance;
import org.dialaride.model.InvalidInputException;
import org.dialaride.model.Metric;
import org.dialaride.model.Point;
import org.dialaride.model.Request;

/** Writes an instance as JSON (docs/formats.md) or as Java. It also runs in the page, so it uses no JSON library. */
final class InstanceText {
    private final Instance instance;
    private final Metric metric;
    private final List<Integer> used;
    private final boolean globe;
    private final boolean matrix; // a road network becomes the matrix of the locations in use

    InstanceText(Instance instance) {
        this.instance = instance;
        metric = instance.metric();
        used = instance.locations().stream().sorted().toList();
        globe = metric.kind() == Metric.Kind.GREAT_CIRCLE;
        matrix = !globe && metric.kind() != Metric.Kind.EUCLIDEAN;
        if (matrix && used.size() > Metric.MAX_MATRIX_SIZE) {
            throw new InvalidInputException(
                    "%,d locations are too many to save as a matrix; the limit is %,d",
                    used.size(), Metric.MAX_MATRIX_SIZE);
        }
    }

    /** One location or request to a line. */
    String json() {
        String kind = globe ? "great-circle" : "euclidean";
        List<String> depots = instance.depots().stream().map(this::id).toList();
        Stream<String> requests = instance.requests().stream()
                .map(r -> "{\"from\":" + id(r.from()) + ",\"to\":" + id(r.to()) + ",\"count\":" + r.count() + "}");
        return "{\"capacity\": " + instance.capacity() + ", \"metric\": \"" + (matrix ? "matrix" : kind) + "\""
                + ",\n \"vehicles\": " + depots
                + ",\n \"locations\": " + lines(used.stream().map(this::jsonLocation))
                + (matrix ? ",\n \"distances\": " + lines(rows("[", "]")) : "")
                + ",\n \"requests\": " + lines(requests) + "}\n";
    }

    private String jsonLocation(int at) {
        String json = "{\"id\":" + id(at);
        if (!metric.name(at).equals(metric.ids().get(at))) json += ",\"name\":" + quoted(metric.name(at));
        if (metric.points().isEmpty()) return json + "}";
        Point point = metric.points().get(at);
        return json + (globe ? ",\"lon\":" : ",\"x\":") + point.x() + (globe ? ",\"lat\":" : ",\"y\":") + point.y()
                + "}";
    }

    /** An expression; in the plane, one for the builder. */
    String java() {
        if (!matrix && !globe) return javaBuilder();
        String depots = list(instance.depots(), at -> String.valueOf(used.indexOf(at)));
        String requests = list(
                instance.requests(),
                r -> "new Request(" + used.indexOf(r.from()) + ", " + used.indexOf(r.to()) + ", " + r.count() + ")");
        return "new Instance(" + javaMetric() + ", " + instance.capacity() + ", " + depots + ", " + requests + ")";
    }

    private String javaMetric() {
        String ids = list(used, this::id);
        String points =
                metric.points().isEmpty() ? "List.of()" : list(used, at -> "new Point(" + place(at, false) + ")");
        if (globe) return "Metric.greatCircle(" + ids + ", " + points + ")";
        String table = rows("{", "}").collect(Collectors.joining(", ", "new double[][] {", "}"));
        return "Metric.matrix(" + ids + ", " + points + ", " + table + ")";
    }

    private String javaBuilder() {
        boolean line = used.stream().allMatch(at -> metric.points().get(at).y() == 0);
        StringBuilder java = new StringBuilder("Instances.builder().capacity(" + instance.capacity() + ")");
        for (int depot : instance.depots()) java.append(".vehicle(" + place(depot, line) + ")");
        for (Request request : instance.requests()) {
            java.append(".request(" + place(request.from(), line) + ", " + place(request.to(), line) + ")");
            if (request.count() > 1) java.append(".times(" + request.count() + ")");
        }
        return java + ".build()";
    }

    static String lines(Stream<?> items) {
        return items.map(item -> "\n  " + item).collect(Collectors.joining(",", "[", "]"));
    }

    /** The rows of the distance matrix, each in brackets. */
    private Stream<String> rows(String open, String close) {
        return used.stream()
                .map(from -> used.stream()
                        .map(to -> String.valueOf(metric.distance(from, to)))
                        .collect(Collectors.joining(", ", open, close)));
    }

    private String place(int at, boolean line) {
        Point point = metric.points().get(at);
        return literal(point.x()) + (line ? "" : ", " + literal(point.y()));
    }

    private String id(int at) {
        return quoted(metric.ids().get(at));
    }

    /** With escapes that JSON and Java read alike. */
    private static String quoted(String words) {
        StringBuilder text = new StringBuilder("\"");
        for (char c : words.toCharArray()) {
            int escape = "\"\\\n\r".indexOf(c);
            if (escape >= 0) {
                text.append('\\').append("\"\\nr".charAt(escape));
            } else {
                text.append(c < ' ' ? "\\u00" + Character.forDigit(c / 16, 16) + Character.forDigit(c % 16, 16) : c);
            }
        }
        return text.append('"').toString();
    }

    private static String literal(double value) {
        return value == (int) value ? String.valueOf((int) value) : String.valueOf(value);
    }

    private static <T> String list(List<T> items, Function<T, String> java) {
        return items.stream().map(java).collect(Collectors.joining(", ", "List.of(", ")"));
    }
}
