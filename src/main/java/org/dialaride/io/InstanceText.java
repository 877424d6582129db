package org.dialaride.io;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dialaride.model.Instance;
import org.dialaride.model.InvalidInputException;
import org.dialaride.model.Metric;
import org.dialaride.model.Point;

/** Writes an instance as JSON (docs/formats.md) or as Java. It uses no JSON library, because it also runs in the page. */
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
        Stream<String> locations = used.stream()
                .map(at -> "{\"id\":" + id(at)
                        + (metric.name(at).equals(metric.ids().get(at)) ? "" : ",\"name\":" + quoted(metric.name(at)))
                        + (metric.points().isEmpty()
                                ? ""
                                : (globe ? ",\"lon\":" : ",\"x\":")
                                        + metric.points().get(at).x()
                                        + (globe ? ",\"lat\":" : ",\"y\":")
                                        + metric.points().get(at).y())
                        + "}");
        Stream<String> requests = instance.requests().stream()
                .map(r -> "{\"from\":" + id(r.from()) + ",\"to\":" + id(r.to()) + ",\"count\":" + r.count() + "}");
        return "{\"capacity\": " + instance.capacity() + ", \"metric\": \""
                + (matrix ? "matrix" : globe ? "great-circle" : "euclidean") + "\""
                + ",\n \"vehicles\": "
                + instance.depots().stream().map(this::id).toList()
                + ",\n \"locations\": " + lines(locations)
                + (matrix ? ",\n \"distances\": " + lines(used.stream().map(a -> row(a).toList())) : "")
                + ",\n \"requests\": " + lines(requests) + "}\n";
    }

    /** An expression; in the plane, one for the builder. */
    String java() {
        if (matrix || globe) {
            return "new Instance(Metric." + (globe ? "greatCircle(" : "matrix(")
                    + list(used.stream().map(this::id)) + ", "
                    + list(used.stream()
                            .filter(at -> !metric.points().isEmpty())
                            .map(at -> "new Point(" + place(at, false) + ")"))
                    + (globe
                            ? ""
                            : used.stream()
                                    .map(a -> row(a).collect(Collectors.joining(", ", "{", "}")))
                                    .collect(Collectors.joining(", ", ", new double[][] {", "}")))
                    + "), " + instance.capacity() + ", "
                    + list(instance.depots().stream().map(at -> String.valueOf(used.indexOf(at)))) + ", "
                    + list(instance.requests().stream()
                            .map(r -> "new Request(" + used.indexOf(r.from()) + ", " + used.indexOf(r.to()) + ", "
                                    + r.count() + ")"))
                    + ")";
        }
        boolean line = used.stream().allMatch(at -> metric.points().get(at).y() == 0);
        return "Instances.builder().capacity(" + instance.capacity() + ")"
                + instance.depots().stream()
                        .map(at -> ".vehicle(" + place(at, line) + ")")
                        .collect(Collectors.joining())
                + instance.requests().stream()
                        .map(r -> ".request(" + place(r.from(), line) + ", " + place(r.to(), line) + ")"
                                + (r.count() > 1 ? ".times(" + r.count() + ")" : ""))
                        .collect(Collectors.joining())
                + ".build()";
    }

    static String lines(Stream<?> items) {
        return items.map(item -> "\n  " + item).collect(Collectors.joining(",", "[", "]"));
    }

    private Stream<String> row(int from) {
        return used.stream().map(to -> String.valueOf(metric.distance(from, to)));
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

    private static String list(Stream<String> items) {
        return items.collect(Collectors.joining(", ", "List.of(", ")"));
    }
}
