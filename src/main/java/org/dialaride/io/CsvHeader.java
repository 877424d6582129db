package org.dialaride.io;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dialaride.model.InvalidInputException;

/** Finds the coordinate columns of a CSV file under the names that people give them. */
record CsvHeader(List<String> names, boolean degrees, List<Integer> coordinates, OptionalInt count) {
    /** What a row describes: the words that may name each of its points. */
    enum Kind {
        TRIPS(
                "from_x, from_y, to_x, to_y (or from_lat, from_lon, to_lat, to_lon)",
                "from|pickup|pu|source|src|origin|orig|o|start|s|1",
                "to|dropoff|drop|do|destination|dest|dst|d|delivery|target|end|t|2"),
        VEHICLES("x, y (or lat, lon)", "|depot|vehicle|start|driver");

        final String example;
        private final List<String> points;

        Kind(String example, String... points) {
            this.example = example;
            this.points = List.of(points);
        }
    }

    private static final Pattern NOISE = Pattern.compile("[(\\[].*[)\\]]|[^\\p{L}\\p{N}]");
    private static final List<String> PLANE = List.of("x", "y");
    private static final List<String> GLOBE = List.of("lon|lng|long|longitude", "lat|latitude");
    private static final String COUNT = "count|passengercount|passengers|pax|quantity|qty|units|demand|load";

    /** How many of the names are coordinates: the header is the row with the most. */
    static int score(List<String> names, Kind kind) {
        return (int) Stream.concat(patterns(kind, PLANE), patterns(kind, GLOBE))
                .filter(pattern -> !matching(names, pattern).isEmpty())
                .count();
    }

    /** The coordinates come as x and y of each point in turn. */
    static CsvHeader of(List<String> names, Kind kind) {
        long plane = patterns(kind, PLANE)
                .filter(pattern -> !matching(names, pattern).isEmpty())
                .count();
        long globe = patterns(kind, GLOBE)
                .filter(pattern -> !matching(names, pattern).isEmpty())
                .count();
        if (plane == globe && plane == 2L * kind.points.size()) {
            throw new InvalidInputException(
                    "there are columns for x and y and for latitude and longitude; remove one set");
        }
        boolean degrees = globe > plane;
        List<Integer> coordinates = new ArrayList<>();
        for (String pattern : patterns(kind, degrees ? GLOBE : PLANE).toList()) {
            String name = (kind == Kind.VEHICLES ? "" : coordinates.size() < 2 ? "from_" : "to_")
                    + (degrees ? List.of("lon", "lat") : PLANE).get(coordinates.size() % 2);
            coordinates.add(only(names, pattern, name)
                    .orElseThrow(() -> new InvalidInputException(
                            "the column %s is missing; the columns must be %s", name, kind.example)));
        }
        return new CsvHeader(names, degrees, coordinates, only(names, COUNT, "count"));
    }

    private static Stream<String> patterns(Kind kind, List<String> axes) {
        return kind.points.stream()
                .flatMap(point -> axes.stream()
                        .map(axis -> "(" + point + ")(station|location)?(" + axis + ")|(" + axis + ")(" + point + ")"));
    }

    private static OptionalInt only(List<String> names, String pattern, String meaning) {
        List<Integer> found = matching(names, pattern);
        if (found.size() > 1) {
            throw new InvalidInputException(
                    "columns %d (%s) and %d (%s) could both be %s; rename or remove one",
                    found.get(0) + 1,
                    TextFile.quote(names.get(found.get(0))),
                    found.get(1) + 1,
                    TextFile.quote(names.get(found.get(1))),
                    meaning);
        }
        return found.stream().mapToInt(i -> i).findFirst();
    }

    /** Letter case, spacing, punctuation and a unit in brackets do not matter. */
    private static List<Integer> matching(List<String> names, String pattern) {
        Predicate<String> wanted = Pattern.compile(pattern).asMatchPredicate();
        return IntStream.range(0, names.size())
                .filter(i -> !names.get(i).isEmpty() && names.get(i).length() <= 80)
                .filter(i -> wanted.test(
                        NOISE.matcher(names.get(i).toLowerCase(Locale.ROOT)).replaceAll("")))
                .boxed()
                .toList();
    }
}
