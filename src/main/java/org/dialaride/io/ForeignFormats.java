package org.dialaride.io;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Says what a file is when we do not read its format, and which step would make it readable. */
final class ForeignFormats {
    private static final int OPENING = 10_000; // characters, in which a text shows its format
    private static final String USE_CSV = "Write a CSV with one row for each trip, and the columns from_x, from_y, "
            + "to_x, to_y (or from_lat, from_lon, to_lat, to_lon); docs/formats.md describes it";
    private static final String NO_PAIRS = ". It lists single places, and has no pickup and delivery pairs";

    private record Format(String sign, String name) {}

    private static final List<Format> TEXTS = List.of(
            new Format(
                    "^ *(TYPE *: *\\S*PD|PICKUP_AND_DELIVERY_SECTION)",
                    "a pickup and delivery problem in the style of TSPLIB, which we do not read"),
            new Format("^ *(DIMENSION *:|NODE_COORD_SECTION)", "a TSPLIB file, which we do not read" + NO_PAIRS),
            new Format("^ *CUST NO\\.", "one of Solomon's benchmarks, which we do not read" + NO_PAIRS),
            new Format("^<NUMBER OF ZONES>", "a TNTP file, which we do not read"),
            new Format("\\A\\s*<(\\?xml|!doctype|html|gpx|kml|osm)", "XML or HTML, which we do not read"));

    private ForeignFormats() {}

    /** For a text that could not be read as a CSV. */
    static Optional<String> ofText(String text) {
        String opening = text.substring(0, Math.min(text.length(), OPENING)).replace('\t', ' ');
        return TEXTS.stream()
                .filter(format ->
                        Pattern.compile("(?im)" + format.sign).matcher(opening).find())
                .findFirst()
                .map(format -> "this is " + format.name + ". " + USE_CSV);
    }

    /** For a JSON document that has no requests. */
    static Optional<String> ofJson(JsonValue root) {
        if (root.has("metric")) return Optional.empty(); // ours, with a part missing
        if (hasAny(root, "features", "geometry")) {
            return Optional.of("this is GeoJSON, which we do not read. " + USE_CSV);
        }
        if (hasAny(root, "shipments", "jobs")) {
            return Optional.of("this is a problem for another solver, such as VROOM, and not our format. " + USE_CSV);
        }
        if (!hasAny(root, "distances", "durations", "sources_to_targets", "origin_addresses")) return Optional.empty();
        return Optional.of("this is a table of distances or travel times, and it has no trips. In our format, the "
                + "matrix goes under \"distances\" as a list of rows of numbers, beside \"metric\": \"matrix\", the "
                + "\"locations\" and the \"requests\"; docs/formats.md describes it. If the two directions of a "
                + "distance differ, add --repair-matrix");
    }

    private static boolean hasAny(JsonValue root, String... keys) {
        return Stream.of(keys).anyMatch(root::has);
    }
}
