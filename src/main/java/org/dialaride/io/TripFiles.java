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
import org.dialaride.io.CsvTable.Row;
import org.dialaride.model.Instance;
import org.dialaride.model.InvalidInputException;
import org.dialaride.model.Metric;
import org.dialaride.model.Point;
import org.dialaride.model.Request;
import org.jspecify.annotations.Nullable;

/** Makes an instance of a CSV of trips, and of the files of locations and of vehicles that may go with it. */
record TripFiles(
        @Nullable Path locations,
        @Nullable Path vehicles,
        Map<String, String> columns,
        boolean skipBad,
        boolean skipFar,
        Consumer<String> notes) {
    private static final int ROWS_NAMED = 5;
    private static final Pattern NO_NAME = Pattern.compile("(?i)|null|n/?a|none|-");

    /** The instance has capacity 1, and without a file of vehicles one vehicle, at the first pickup. */
    Instance read(String text, int wanted) {
        BadRows bad = new BadRows();
        CsvTable table = CsvTable.read(text, locations == null ? Kind.TRIPS : Kind.FLOWS, columns, wanted, bad, notes);
        Map<Point, String> givenIds = new HashMap<>();
        if (locations != null) table = placed(table, sideFile(locations, Kind.PLACES), givenIds, bad);
        bad.settle(skipBad, notes);
        if (table.rows().isEmpty()) throw new InvalidInputException("no trips follow the header");

        Neighbourhood area = new Neighbourhood(points(table.rows()), table.degrees());
        List<Row> trips = withoutStrays(table.rows(), area);
        Map<Point, Integer> index = new LinkedHashMap<>();
        Function<Point, Integer> location = point -> index.computeIfAbsent(point, p -> index.size());
        List<Request> requests = trips.stream()
                .map(row -> new Request(
                        location.apply(row.points().get(0)),
                        location.apply(row.points().get(1)),
                        row.count()))
                .toList();
        List<Integer> depots = vehicles == null
                ? List.of(0)
                : depots(vehicles, table.degrees(), area).stream().map(location).toList();
        List<Point> points = List.copyOf(index.keySet());
        String unnamed = givenIds.isEmpty() ? "p" : "depot at place ";
        Function<Point, String> id = point -> givenIds.getOrDefault(point, unnamed + index.get(point));
        Map<String, String> names = new HashMap<>();
        names(trips).forEach((point, name) -> names.put(id.apply(point), name));
        List<String> ids = points.stream().map(id).toList();
        Metric metric = table.degrees() ? Metric.greatCircle(ids, points) : Metric.plane(ids, points);
        return new Instance(metric.named(names), 1, depots, requests);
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

    private CsvTable sideFile(Path file, Kind kind) {
        return TextFile.naming(file, () -> {
            BadRows bad = new BadRows();
            Consumer<String> named = note -> notes.accept(file.getFileName() + ": " + note);
            CsvTable table = CsvTable.read(TextFile.read(file), kind, Map.of(), Integer.MAX_VALUE, bad, named);
            bad.settle(skipBad, named);
            return table;
        });
    }

    /** Replaces the ids of an origin–destination table by their points, and records each point's id. */
    private static CsvTable placed(CsvTable flows, CsvTable places, Map<Point, String> ids, BadRows bad) {
        Map<String, Row> known = new HashMap<>();
        for (Row place : places.rows()) {
            String id = place.ids().get(0);
            Point point = place.points().get(0);
            if (!known.computeIfAbsent(id, first -> place).points().get(0).equals(point)) {
                throw new InvalidInputException(
                        "row %d of the locations puts %s in a second place", place.number(), TextFile.quote(id));
            }
            ids.putIfAbsent(point, id);
        }
        List<Row> trips = new ArrayList<>();
        for (Row row : flows.rows()) {
            Optional<String> unknown =
                    row.ids().stream().filter(id -> !known.containsKey(id)).findFirst();
            if (unknown.isPresent()) {
                bad.add(
                        row.number(),
                        "an unknown place",
                        ": " + TextFile.quote(unknown.get()) + " is not in the locations");
            } else {
                List<Row> ends = row.ids().stream()
                        .map(id -> Objects.requireNonNull(known.get(id)))
                        .toList();
                trips.add(new Row(
                        row.number(),
                        row.ids(),
                        points(ends),
                        ends.stream().flatMap(end -> end.names().stream()).toList(),
                        row.count()));
            }
        }
        return new CsvTable(places.degrees(), trips);
    }

    private List<Row> withoutStrays(List<Row> rows, Neighbourhood area) {
        Map<Point, String> strays = area.strays(points(rows));
        String fate =
                skipFar ? "Left out, as asked" : "Kept; to leave out, use --skip-far-rows, or skipFarRows() in Java";
        report(rows, strays).forEach(rowsAndCause -> notes.accept("far from the rest: " + rowsAndCause + ". " + fate));
        List<Row> kept = rows.stream()
                .filter(row -> !skipFar || row.points().stream().noneMatch(strays::containsKey))
                .toList();
        if (kept.isEmpty()) throw new InvalidInputException("no trips are left");
        return kept;
    }

    private List<Point> depots(Path file, boolean degrees, Neighbourhood area) {
        CsvTable table = sideFile(file, Kind.VEHICLES);
        if (table.degrees() != degrees) {
            throw new InvalidInputException(
                    "the trips and the vehicles must both use x and y, or both latitude and longitude");
        }
        long total = table.rows().stream().mapToLong(Row::count).sum();
        RandomInstance.inRange(
                "the number of vehicles", (int) Math.min(total, Integer.MAX_VALUE), 1, InstanceFile.MAX_VEHICLES);
        report(table.rows(), area.strays(points(table.rows())))
                .forEach(which -> notes.accept(file.getFileName() + ": a depot is far from every trip: " + which));
        return table.rows().stream()
                .flatMap(row -> Collections.nCopies(row.count(), row.points().get(0)).stream())
                .toList();
    }

    /** For each cause, the rows that have such a stray. */
    private static List<String> report(List<Row> rows, Map<Point, String> strays) {
        Map<String, List<String>> byCause = new TreeMap<>();
        for (Row row : rows) {
            row.points().stream()
                    .map(strays::get)
                    .filter(Objects::nonNull)
                    .findFirst()
                    .ifPresent(cause -> byCause.computeIfAbsent(cause, first -> new ArrayList<>())
                            .add("" + row.number()));
        }
        List<String> lines = new ArrayList<>();
        byCause.forEach((cause, numbers) -> lines.add((numbers.size() == 1 ? "row " : "rows ")
                + String.join(", ", numbers.stream().limit(ROWS_NAMED).toList())
                + (numbers.size() > ROWS_NAMED ? " and " + (numbers.size() - ROWS_NAMED) + " more" : "")
                + " (" + cause + ")"));
        return lines;
    }

    private static List<Point> points(List<Row> rows) {
        return rows.stream().flatMap(row -> row.points().stream()).toList();
    }
}
