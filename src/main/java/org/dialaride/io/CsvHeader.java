package org.dialaride.io;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dialaride.model.InvalidInputException;

/**
 * Finds the columns of a CSV file. A column's role is our own name for it.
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

        boolean listsTrips() {
            return this == TRIPS || this == FLOWS;
        }

        /** How to give roles to the columns of such a file. */
        String advice(String assignments) {
            String advice = switch (this) {
                case TRIPS, FLOWS -> "use --columns \"%s\" (in Java, columns)";
                case PLACES -> "use --location-columns \"%s\" (in Java, locationColumns)";
                case VEHICLES -> "use --vehicle-columns \"%s\" (in Java, vehicleColumns)";
            };
            return advice.formatted(assignments);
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

    static final int MAX_CANDIDATES = 60;
    static final String ADD_HEADER = "Add a first row with such names";
    static final String SAME_ENDS = "Both ends of a trip must be ids, or both must be coordinates. Either give both "
            + "ends an id that the file of --locations lists, or give both coordinates here and use no such file";

    private static final int NAMES_LISTED = 12;
    private static final Pattern LETTER = Pattern.compile("\\p{L}");
    private static final Pattern BLANKS = Pattern.compile("[\\s\\h]+");
    private static final Pattern TYPABLE = Pattern.compile("[^#,=\"$`!\\\\\\p{Cntrl}]{1,60}");

    String name(int column) {
        return names.get(column);
    }

    String quotedName(int column) {
        return Messages.quote(name(column));
    }

    /** How many of the roles have a column: the header is the row with the most. */
    int score() {
        return Math.max(found(false, true), found(true, true));
    }

    /** How many cells have a letter, as headings do and numbers do not. */
    long worded() {
        return names.stream().filter(LETTER.asPredicate()).count();
    }

    CsvHeader with(String role, int column) {
        Map<String, String> more = new HashMap<>(chosen);
        more.put(role, "#" + (column + 1));
        return new CsvHeader(names, kind, more);
    }

    /** Whether the coordinates' roles are lat and lon. */
    boolean degrees() {
        int all = kind.roles(false).size();
        for (int i = all - 1; i >= kind.ids.size(); i--) {
            for (boolean degrees : List.of(false, true)) {
                if (chosen.containsKey(kind.roles(degrees).get(i))) return degrees;
            }
        }
        if (kind.points.isEmpty()) return false;
        boolean byClues = !hasPoints(false, false) && !hasPoints(true, false);
        if (hasPoints(false, byClues) && hasPoints(true, byClues)) {
            throw new InvalidInputException(
                    "there are columns for x and y and for latitude and longitude. For km, %s. For x and y, %s",
                    kind.advice(firstOfEach(true)), kind.advice(firstOfEach(false)));
        }
        return found(true, byClues) > found(false, byClues);
    }

    /** The roles of the coordinates. */
    List<String> coordinates() {
        return coordinates(degrees());
    }

    /** The column of each of the kind's roles, in order, and then those of the count and the names, if any. */
    Map<String, Integer> columns() {
        Map<String, Integer> columns = require(kind.roles(degrees()));
        if (kind != Kind.PLACES) only("count").ifPresent(column -> columns.put("count", column));
        if (kind != Kind.VEHICLES) columns.putAll(placeNames());
        return columns;
    }

    /** A different column for each of these roles. */
    Map<String, Integer> require(List<String> roles) {
        Map<String, Integer> columns = new LinkedHashMap<>();
        roles.forEach(role -> only(role).ifPresent(column -> columns.put(role, column)));
        List<String> missing = missing(roles);
        if (missing.size() == roles.size()) throw unnamed("no header that we know is there", roles);
        if (!missing.isEmpty()) throw unnamed("the column " + missing.get(0) + " is missing", missing);
        if (columns.values().stream().distinct().count() < roles.size()) {
            throw unnamed("one column would have two roles", roles);
        }
        if (coordinates().stream().anyMatch(role -> isCounted(role) && !isWorded(columns.getOrDefault(role, 0)))) {
            throw lacking("it holds numbers, not headings", ADD_HEADER);
        }
        return columns;
    }

    /** The two columns of coordinates if the headings name just one point, where a trip has two; otherwise none. */
    List<Integer> lonePoint() {
        List<Integer> xs = axisColumns("x", "lon");
        List<Integer> ys = axisColumns("y", "lat");
        return xs.size() == 1 && ys.size() == 1 && !xs.equals(ys) ? List.of(xs.get(0), ys.get(0)) : List.of();
    }

    private List<Integer> axisColumns(String... axes) {
        return Stream.of(axes)
                .flatMap(axis -> Stream.of(axis, "from_" + axis, "to_" + axis))
                .flatMap(role -> where(Headings.names(role, false).or(Headings.clues(role))).stream())
                .distinct()
                .toList();
    }

    /** Whether the user gave the role's column by its number, which any row would fit. */
    boolean isCounted(String role) {
        return chosen.getOrDefault(role, "").startsWith("#");
    }

    private boolean isWorded(int column) {
        return LETTER.matcher(name(column)).find();
    }

    List<String> missing(List<String> roles) {
        return roles.stream().filter(role -> candidates(role, true).isEmpty()).toList();
    }

    /** The columns that may hold these ids, each with its heading's vagueness: 0 for a name, 1 for a clue, else 2. */
    Map<Integer, Integer> mayBe(String role) {
        Map<Integer, Integer> vagueness = new LinkedHashMap<>();
        if (chosen.containsKey(role)) {
            only(role).ifPresent(column -> vagueness.put(column, 0));
            return vagueness;
        }
        candidates(role, false).forEach(column -> vagueness.put(column, 0));
        where(Headings.clues(role)).forEach(column -> vagueness.putIfAbsent(column, 1));
        List<Integer> others = role.equals("id") ? columnsWhere(column -> true) : where(Headings.mentions(role));
        others.stream().limit(MAX_CANDIDATES).forEach(column -> vagueness.putIfAbsent(column, 2));
        return vagueness;
    }

    /** ROLE=NAME, or ROLE=#NUMBER if the name is repeated or hard to type in a shell. */
    String assignment(String role, int column) {
        String name = spaced(name(column));
        boolean usable = TYPABLE.matcher(name).matches() && called(name).size() == 1;
        return role + "=" + (usable ? name : "#" + (column + 1));
    }

    /** A refusal that lists the columns. */
    InvalidInputException lacking(String what, String advice) {
        String listed = Messages.firstFew(names.stream().map(Messages::quote).toList(), NAMES_LISTED);
        return new InvalidInputException("%s. Found: %s. Needed: %s. %s", what, listed, kind.example, advice);
    }

    private InvalidInputException unnamed(String what, List<String> roles) {
        if (worded() == 0) return lacking(what, ADD_HEADER);
        String blanks = roles.stream().map(role -> role + "=NAME").collect(Collectors.joining(","));
        String advice = "To name yours, " + kind.advice(blanks);
        if (blanks.contains("x=") && blanks.contains("y=")) advice += ", with lon and lat for x and y if in degrees";
        if (kind == Kind.TRIPS) advice += ", or give a table of ids its --locations";
        return lacking(what, advice);
    }

    /** For each point of a row, the column with its name; none unless all have one. */
    private Map<String, Integer> placeNames() {
        Map<String, Integer> columns = new LinkedHashMap<>();
        for (String point : kind.points) {
            String role = point + "name";
            Optional<Integer> guess = where(Headings.placeNames(point.replace("_", ""))).stream()
                    .min(Comparator.comparing(
                            column -> !Headings.words(name(column)).endsWith("name")));
            (chosen.containsKey(role) ? only(role) : guess).ifPresent(column -> columns.put(role, column));
        }
        return columns.size() == kind.points.size() ? columns : Map.of();
    }

    private List<String> coordinates(boolean degrees) {
        return kind.roles(degrees).stream().skip(kind.ids.size()).toList();
    }

    private boolean hasPoints(boolean degrees, boolean byClues) {
        return coordinates(degrees).stream()
                .noneMatch(role -> candidates(role, byClues).isEmpty());
    }

    private String firstOfEach(boolean degrees) {
        return coordinates(degrees).stream()
                .map(role -> assignment(role, candidates(role, true).get(0)))
                .collect(Collectors.joining(","));
    }

    private int found(boolean degrees, boolean byClues) {
        return (int) kind.roles(degrees).stream()
                .flatMap(role -> candidates(role, byClues).stream().limit(1))
                .filter(column -> !name(column).isBlank())
                .distinct()
                .count();
    }

    private Optional<Integer> only(String role) {
        List<Integer> found = candidates(role, true);
        if (found.isEmpty() && !chosen.getOrDefault(role, "").isEmpty()) {
            throw unnamed("there is no column " + Messages.quote(chosen.getOrDefault(role, "")), List.of(role));
        }
        if (found.size() > 1) {
            throw new InvalidInputException(
                    "columns %d (%s) and %d (%s) could both be %s. For the first, %s; for the second, %s",
                    found.get(0) + 1,
                    quotedName(found.get(0)),
                    found.get(1) + 1,
                    quotedName(found.get(1)),
                    role,
                    kind.advice(assignment(role, found.get(0))),
                    assignment(role, found.get(1)));
        }
        return found.stream().findFirst();
    }

    private List<Integer> candidates(String role, boolean byClues) {
        if (chosen.containsKey(role)) return called(chosen.get(role));
        List<Integer> found = where(Headings.names(role, kind == Kind.FLOWS));
        return found.isEmpty() && byClues ? where(Headings.clues(role)) : found;
    }

    /** The columns with a name that the user typed; failing that, the one that a name such as #3 counts to. */
    private List<Integer> called(String name) {
        List<Integer> found =
                columnsWhere(column -> !name.isEmpty() && spaced(name(column)).equalsIgnoreCase(spaced(name)));
        int number = name.matches("#[1-9]\\d{0,5}") ? Integer.parseInt(name.substring(1)) : Integer.MAX_VALUE;
        return found.isEmpty() && number <= names.size() ? List.of(number - 1) : found;
    }

    /** A bare number is never taken for a heading, though 1 is a word for from. */
    private List<Integer> where(Predicate<String> test) {
        return columnsWhere(column -> name(column).length() <= 80 && isWorded(column) && test.test(name(column)));
    }

    List<Integer> columnsWhere(IntPredicate test) {
        return IntStream.range(0, names.size()).filter(test).boxed().toList();
    }

    static String spaced(String name) {
        return BLANKS.matcher(name).replaceAll(" ").strip();
    }
}
