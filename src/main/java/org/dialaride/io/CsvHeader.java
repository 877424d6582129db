package org.dialaride.io;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dialaride.model.InvalidInputException;

/**
 * Finds the columns of a CSV file under the names that people give them. A column's role is our own name for it.
 *
 * @param chosen the names that the user gave for some roles
 */
record CsvHeader(List<String> names, Kind kind, Map<String, String> chosen) {
    /** What a row describes: some ids of places, and some points. */
    enum Kind {
        TRIPS("from_x, from_y, to_x, to_y (or from_lat, from_lon, to_lat, to_lon)", List.of(), List.of("from_", "to_")),
        FLOWS("from, to", List.of("from", "to"), List.of()),
        PLACES("id, x, y (or id, lat, lon)", List.of("id"), List.of("")),
        VEHICLES("x, y (or lat, lon)", List.of(), List.of(""));

        final String example;
        final List<String> ids;
        private final List<String> points;

        Kind(String example, List<String> ids, List<String> points) {
            this.example = example;
            this.ids = ids;
            this.points = points;
        }

        /** The ids, and then x and y of each point in turn. */
        List<String> roles(boolean degrees) {
            List<String> roles = new ArrayList<>(ids);
            for (String point : points) {
                roles.addAll(List.of(point + (degrees ? "lon" : "x"), point + (degrees ? "lat" : "y")));
            }
            return roles;
        }
    }

    private static final Pattern CAMEL_HUMP = Pattern.compile("(?<=\\p{Ll})(?=\\p{Lu})");
    private static final Pattern NOISE = Pattern.compile("([(\\[].*[)\\]]|[^\\p{L}\\p{N}])+");
    private static final Map<String, String> SYNONYMS = Map.of(
            "from", "from|pickup|pu|source|src|origin|orig|o|start|s|1",
            "to", "to|dropoff|drop|do|destination|dest|dst|d|delivery|target|end|t|2",
            "", "|depot|vehicle|start|driver",
            "x", "x",
            "y", "y",
            "lon", "lon|lng|long|longitude",
            "lat", "lat|latitude",
            "id", "(station|location|zone|stop|place)?(id|code)|iata",
            "count", "count|passengercount|passengers|pax|quantity|qty|units|demand|load");
    // Words that still say enough with other words around them, or when no name above is there.
    private static final Map<String, String> CLUES = Map.of(
            "from", "from|pick ?up|source|origin|start(ing)?|begin(trip)?|departure",
            "to", "to|drop(off)?|destination|dest|delivery|target|end(ing|trip)?|arrival",
            "", "\\w+",
            "id", "name|station|zone",
            "count", "cnt|(trip|rider) ?count|(num|number of|no of) ?(passengers|trips)");

    /** How many of the roles have a column: the header is the row with the most. */
    int score() {
        return Math.max(found(false, true), found(true, true));
    }

    boolean degrees() {
        int all = kind.roles(false).size();
        if (kind.points.isEmpty()) return false;
        for (boolean degrees : List.of(false, true)) {
            if (chosen.containsKey(kind.roles(degrees).get(all - 1))) return degrees;
        }
        boolean byClues = Math.max(found(false, false), found(true, false)) < all;
        if (found(false, byClues) == all && found(true, byClues) == all) {
            throw new InvalidInputException(
                    "there are columns for x and y and for latitude and longitude; remove one set, or choose with --columns");
        }
        return found(true, byClues) > found(false, byClues);
    }

    /** One column for each of the kind's roles, in order. */
    List<Integer> columns() {
        List<Integer> columns = kind.roles(degrees()).stream()
                .map(role -> only(role).orElseThrow(() -> lacking("the column " + role + " is missing")))
                .toList();
        if (columns.stream().distinct().count() < columns.size()) throw lacking("one column would have two roles");
        return columns;
    }

    Optional<Integer> count() {
        return kind == Kind.PLACES ? Optional.empty() : only("count");
    }

    /** For each point of a row, the column with its name; none unless all have one. */
    List<Integer> placeNames() {
        List<Integer> columns = new ArrayList<>();
        for (String point : kind.points) {
            String end = point.replace("_", "");
            Pattern name = Pattern.compile("(" + SYNONYMS.get(end) + "|" + (end.isEmpty() ? "" : CLUES.get(end)) + ") ?"
                    + "((station|stop|place|location|zone|airport|city) ?(name)?|name|label)");
            columns.addAll(where(column -> name.matcher(words(column)).matches()).stream()
                    .sorted(Comparator.comparing(
                            column -> !words(names.get(column)).endsWith("name")))
                    .limit(1)
                    .toList());
        }
        return columns.size() == kind.points.size() ? columns : List.of();
    }

    /** A refusal that lists the columns, and says how to name them. */
    InvalidInputException lacking(String what) {
        String listed = names.stream().limit(12).map(TextFile::quote).collect(Collectors.joining(", "));
        return new InvalidInputException(
                "%s. Found: %s%s. Needed: %s%s",
                what,
                listed,
                names.size() > 12 ? " and " + (names.size() - 12) + " more" : "",
                kind.example,
                switch (kind) {
                    case TRIPS -> ". Name yours with --columns from_lat=NAME,…, or give a table of ids its --locations";
                    case FLOWS -> ". Name yours with --columns from=NAME,to=NAME";
                    default -> "";
                });
    }

    private int found(boolean degrees, boolean byClues) {
        return (int) kind.roles(degrees).stream()
                .flatMap(role -> candidates(role, byClues).stream().limit(1))
                .distinct()
                .count();
    }

    private Optional<Integer> only(String role) {
        List<Integer> found = candidates(role, true);
        if (found.isEmpty() && !chosen.getOrDefault(role, "").isEmpty()) {
            throw lacking("there is no column " + TextFile.quote(chosen.getOrDefault(role, "")));
        }
        if (found.size() > 1) {
            throw new InvalidInputException(
                    "columns %d (%s) and %d (%s) could both be %s; remove one, or choose with --columns",
                    found.get(0) + 1,
                    TextFile.quote(names.get(found.get(0))),
                    found.get(1) + 1,
                    TextFile.quote(names.get(found.get(1))),
                    role);
        }
        return found.stream().findFirst();
    }

    /** Letter case, spacing, punctuation and a unit in brackets do not matter. */
    private List<Integer> candidates(String role, boolean byClues) {
        if (chosen.containsKey(role)) return where(name -> name.strip().equalsIgnoreCase(chosen.get(role)));
        boolean coordinate = role.matches("(.*_)?(x|y|lon|lat)");
        String thing = coordinate ? role.replaceAll("_?[a-z]+$", "") : role;
        String axis = "(" + SYNONYMS.get(role.replaceAll(".*_", "")) + ")";
        // In a file of trips these three words could mean anything.
        String synonym =
                "(" + SYNONYMS.get(thing) + (kind == Kind.FLOWS && role.equals("count") ? "|riders|trips|flow)" : ")");
        String clue = "(" + CLUES.get(thing) + ")";
        Pattern whole = Pattern.compile(
                coordinate
                        ? synonym + "(station|location)?" + axis + "|" + axis + synonym
                        : synonym
                                + (kind == Kind.FLOWS && !role.equals("count")
                                        ? "(station|location|zone)?(id|code)?"
                                        : ""));
        List<Integer> found =
                where(name -> whole.matcher(words(name).replace(" ", "")).matches());
        if (!found.isEmpty() || !byClues) return found;
        Pattern among = Pattern.compile(coordinate ? "(?=.*\\b" + clue + "\\b).*\\b" + axis + "\\b.*" : clue);
        return where(name -> among.matcher(words(name)).matches());
    }

    private List<Integer> where(Predicate<String> test) {
        return IntStream.range(0, names.size())
                .filter(i -> !names.get(i).isEmpty() && names.get(i).length() <= 80 && test.test(names.get(i)))
                .boxed()
                .toList();
    }

    private static String words(String name) {
        return NOISE.matcher(CAMEL_HUMP.matcher(name).replaceAll(" "))
                .replaceAll(" ")
                .strip()
                .toLowerCase(Locale.ROOT);
    }
}
