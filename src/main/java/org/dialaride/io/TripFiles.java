package org.dialaride.io;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.dialaride.io.CsvHeader.Kind;
import org.dialaride.io.CsvTable.Axes;
import org.dialaride.io.CsvTable.Row;
import org.dialaride.model.Instance;
import org.dialaride.model.InvalidInputException;
import org.dialaride.model.Metric;
import org.dialaride.model.Point;
import org.jspecify.annotations.Nullable;

/** Makes an instance of a CSV of trips, and of the files of locations and of vehicles that may go with it. */
record TripFiles(
        @Nullable Path locations,
        @Nullable Path vehicles,
        Map<Kind, Map<String, String>> columns,
        Axes axes,
        boolean skipBad,
        boolean skipFar,
        Consumer<String> notes) {
    private static final int ROWS_NAMED = 5;
    private static final Pattern NO_NAME = Pattern.compile("(?i)|null|n/?a|none|-");

    /** The instance has capacity 1, and without a file of vehicles one vehicle, at the first pickup. */
    Instance read(String text, int wanted) {
        CsvSheet sheet = CsvSheet.of(text, locations == null ? Kind.TRIPS : Kind.FLOWS, chosen(Kind.TRIPS));
        CsvSheet placeSheet = sheet;
        String reading = "";
        if (locations != null) {
            PlaceJoin.Joined joined =
                    new PlaceJoin(sheet, wanted, open(locations, Kind.PLACES), locations).choose(skipBad, notes);
            sheet = joined.trips();
            placeSheet = joined.places();
            reading = "\n  locations (--location-columns): " + Messages.naming(locations, placeSheet::reading)
                    + "\n  join: " + joined.summary();
        }
        reading = "\n  trips (--columns): " + sheet.reading() + reading;
        CsvSheet fleet = vehicles == null ? null : open(vehicles, Kind.VEHICLES);
        if (vehicles != null && fleet != null) {
            reading += "\n  vehicles (--vehicle-columns): " + Messages.naming(vehicles, fleet::reading);
        }
        boolean degrees = axes.degrees(placeSheet);
        notes.accept("the file was read as follows. The option in brackets, or its Java method, picks other columns."
                + reading + "\n  lengths: " + unit(degrees));

        CsvTable table = new CsvTable(sheet, axes, wanted, notes);
        Places places = locations == null ? null : places(locations, placeSheet);
        List<Row> rows = places == null
                ? table.rows
                : table.rows.stream()
                        .flatMap(row -> places.place(row, table.bad).stream())
                        .toList();
        table.bad.settle(skipBad, !rows.isEmpty(), notes);
        if (rows.isEmpty()) throw new InvalidInputException("no trips follow the header");
        UnreadCounts.note(sheet, wanted, notes);
        if (!degrees && axes == Axes.UNSTATED) warnOfDegrees(points(rows));

        Neighbourhood area = new Neighbourhood(points(rows), degrees);
        List<Row> trips = withoutFarRows(rows, area);
        List<Point> depots = vehicles == null || fleet == null
                ? trips.get(0).points().subList(0, 1)
                : depots(vehicles, fleet, degrees, area);
        InstanceBuilder builder = new InstanceBuilder();
        trips.forEach(row -> builder.request(row.points().get(0), row.points().get(1), row.count()));
        depots.forEach(depot -> builder.vehicle(depot.x(), depot.y()));
        Map<Point, String> givenIds = places == null ? Map.of() : places.ids;
        return builder.build(points -> metric(points, givenIds, names(trips), degrees));
    }

    private static Metric metric(
            List<Point> points, Map<Point, String> givenIds, Map<Point, String> names, boolean degrees) {
        List<String> ids = new ArrayList<>();
        Map<String, String> namesOfIds = new HashMap<>();
        for (Point point : points) {
            String id = givenIds.getOrDefault(point, (givenIds.isEmpty() ? "p" : "depot at place ") + ids.size());
            ids.add(id);
            if (names.containsKey(point)) namesOfIds.put(id, names.get(point));
        }
        return (degrees ? Metric.greatCircle(ids, points) : Metric.plane(ids, points)).named(namesOfIds);
    }

    /** Where rows disagree about a point's name, the one that most of them give. */
    private static Map<Point, String> names(List<Row> rows) {
        Map<Point, Map<String, Integer>> votes = new HashMap<>();
        for (Row row : rows) {
            for (int i = 0; i < row.names().size(); i++) {
                String name = row.names().get(i);
                if (NO_NAME.matcher(name).matches()) continue;
                votes.computeIfAbsent(row.points().get(i), point -> new LinkedHashMap<>())
                        .merge(name, 1, Integer::sum);
            }
        }
        Map<Point, String> names = new HashMap<>();
        votes.forEach((point, given) -> names.put(
                point,
                Collections.max(given.entrySet(), Map.Entry.comparingByValue()).getKey()));
        return names;
    }

    private Map<String, String> chosen(Kind kind) {
        return columns.getOrDefault(kind, Map.of());
    }

    private CsvSheet open(Path file, Kind kind) {
        return Messages.naming(file, () -> CsvSheet.of(TextFile.read(file), kind, chosen(kind)));
    }

    private Consumer<String> notesOn(Path file) {
        return note -> notes.accept(file.getFileName() + ": " + note);
    }

    private Places places(Path file, CsvSheet sheet) {
        return Messages.naming(
                file, () -> new Places(new CsvTable(sheet, axes, Integer.MAX_VALUE, notes), notesOn(file)));
    }

    private String unit(boolean degrees) {
        if (!degrees) return "straight lines, in the unit of x and y (--xy)";
        if (axes == Axes.LON_LAT) return "km on the globe, x being the longitude";
        return axes == Axes.LAT_LON ? "km on the globe, x being the latitude" : "km on the globe";
    }

    /** Degrees have decimals and a range. Nothing else tells them from points in a plane. */
    private void warnOfDegrees(List<Point> points) {
        List<Point> fitting = points.stream()
                .filter(p -> Math.abs(p.x()) <= 180
                        && Math.abs(p.y()) <= 180
                        && Math.min(Math.abs(p.x()), Math.abs(p.y())) <= 90)
                .toList();
        if (2 * fitting.size() <= points.size() || fitting.stream().allMatch(p -> p.x() % 1 == 0 && p.y() % 1 == 0)) {
            return;
        }
        boolean latitudeFirst =
                2 * fitting.stream().filter(p -> Math.abs(p.y()) > 90).count() > fitting.size();
        notes.accept("x and y may be degrees, and then these lengths are wrong. " + sayDegrees(latitudeFirst)
                + ". If they are no degrees, --xy plane ends this note");
    }

    private static String sayDegrees(boolean latitudeFirst) {
        return latitudeFirst
                ? "For km, use --xy lat-lon (in Java, xy), since x would be the latitude"
                : "For km, use --xy lon-lat (in Java, xy), or lat-lon if x is the latitude";
    }

    private List<Row> withoutFarRows(List<Row> rows, Neighbourhood area) {
        Function<Row, Optional<String>> stray = strays(rows, area);
        List<Row> near = rows.stream().filter(row -> stray.apply(row).isEmpty()).toList();
        Map<List<Point>, String> tooLong =
                area.longTrips(near.stream().map(Row::points).toList());
        String fate = skipFar
                ? "Left out, as asked"
                : "Kept. To leave such rows out, use --skip-far-rows, or skipFarRows() in Java";
        report(rows, stray).forEach(which -> notes.accept("far from the rest: " + which + ". " + fate));
        report(near, row -> Optional.ofNullable(tooLong.get(row.points())))
                .forEach(which -> notes.accept("far longer than the rest: " + which + ". " + fate));
        if (!skipFar) return rows;
        if (near.isEmpty()) throw new InvalidInputException("no trips are left");
        return near.stream().filter(row -> !tooLong.containsKey(row.points())).toList();
    }

    /** Tells the likely cause, for each of these rows that has a point outside the area. */
    private static Function<Row, Optional<String>> strays(List<Row> rows, Neighbourhood area) {
        Map<Point, String> strays = area.strays(points(rows));
        return row ->
                row.points().stream().map(strays::get).filter(Objects::nonNull).findFirst();
    }

    private List<Point> depots(Path file, CsvSheet sheet, boolean degrees, Neighbourhood area) {
        if (axes.degrees(sheet) != degrees) {
            throw new InvalidInputException(
                    "the trips and the vehicles must both use x and y, or both latitude and longitude. "
                            + "Are x and y degrees? %s",
                    sayDegrees(false));
        }
        CsvTable table = Messages.naming(file, () -> {
            CsvTable read = new CsvTable(sheet, axes, Integer.MAX_VALUE, notes);
            read.bad.settle(skipBad, !read.rows.isEmpty(), notesOn(file));
            return read;
        });
        UnreadCounts.note(sheet, Integer.MAX_VALUE, notesOn(file));
        long total = table.rows.stream().mapToLong(Row::count).sum();
        Messages.inRange(
                "the number of vehicles", (int) Math.min(total, Integer.MAX_VALUE), 1, InstanceFile.MAX_VEHICLES);
        report(table.rows, strays(table.rows, area))
                .forEach(which -> notesOn(file).accept("a depot is far from every trip: " + which));
        return table.rows.stream()
                .flatMap(row -> Collections.nCopies(row.count(), row.points().get(0)).stream())
                .toList();
    }

    /** For each cause, the rows that have it. */
    private static List<String> report(List<Row> rows, Function<Row, Optional<String>> causeOf) {
        Map<String, List<String>> byCause = new TreeMap<>();
        for (Row row : rows) {
            causeOf.apply(row)
                    .ifPresent(cause -> byCause.computeIfAbsent(cause, first -> new ArrayList<>())
                            .add("" + row.number()));
        }
        List<String> lines = new ArrayList<>();
        byCause.forEach((cause, numbers) -> lines.add((numbers.size() == 1 ? "row " : "rows ")
                + Messages.firstFew(numbers, ROWS_NAMED) + " (" + cause + ")"));
        return lines;
    }

    private static List<Point> points(List<Row> rows) {
        return rows.stream().flatMap(row -> row.points().stream()).toList();
    }
}
