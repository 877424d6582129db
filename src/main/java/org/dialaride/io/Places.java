package org.dialaride.io;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.dialaride.io.CsvSheet.Cells;
import org.dialaride.io.CsvTable.Row;
import org.dialaride.model.Point;

/** A file of locations. A fault in it only counts against the trips that go there. */
final class Places {
    private static final int SHOWN = 3;

    /** The first id of each point. */
    final Map<Point, String> ids = new HashMap<>();

    private final CsvTable table;
    private final PlaceIndex index;
    private final Map<Long, Row> goodRows;

    Places(CsvTable table, Consumer<String> notes) {
        this.table = table;
        index = new PlaceIndex(table.cells, 0);
        goodRows = table.rows.stream().collect(Collectors.toMap(Row::number, row -> row));
        table.bad.settle(true, !table.rows.isEmpty(), notes);
        Map<String, Point> first = new HashMap<>();
        TreeSet<String> repeated = new TreeSet<>();
        for (Row row : table.rows) {
            if (!first.computeIfAbsent(id(row), id -> point(row)).equals(point(row))) repeated.add(id(row));
        }
        table.rows.stream()
                .filter(row -> !repeated.contains(id(row)))
                .forEach(row -> ids.putIfAbsent(point(row), id(row)));
        if (repeated.isEmpty()) return;
        notes.accept("no trip can use an id that stands for several places: "
                + Messages.firstFew(repeated.stream().map(Messages::quote).toList(), SHOWN));
    }

    /** The trip with the points and names of its ids; or none, and then it is added to the bad rows. */
    Optional<Row> place(Row trip, BadRows bad) {
        List<Point> points = new ArrayList<>();
        List<String> names = new ArrayList<>();
        for (String id : trip.ids()) {
            List<Cells> listed = index.find(id);
            List<Row> good = listed.stream()
                    .map(cells -> goodRows.get(cells.row()))
                    .filter(Objects::nonNull)
                    .toList();
            Optional<Row> elsewhere = good.stream()
                    .filter(row -> !point(row).equals(point(good.get(0))))
                    .findFirst();
            if (good.isEmpty() || elsewhere.isPresent()) {
                String cause = listed.isEmpty() ? "an unknown place" : "an unclear place";
                String fault = elsewhere
                        .map(row -> "could be row " + good.get(0).number() + " or row " + row.number()
                                + " of the locations")
                        .orElseGet(() -> whyUnusable(listed));
                bad.add(trip.number(), cause, ": " + Messages.quote(id) + " " + fault);
                return Optional.empty();
            }
            points.add(point(good.get(0)));
            names.addAll(good.get(0).names());
        }
        return Optional.of(new Row(trip.number(), trip.ids(), points, names, trip.count()));
    }

    private String whyUnusable(List<Cells> listed) {
        if (listed.isEmpty()) return "is not in the locations";
        return "is in the locations at " + table.bad.describe(listed.get(0).row());
    }

    private static String id(Row place) {
        return place.ids().get(0);
    }

    private static Point point(Row place) {
        return place.points().get(0);
    }
}
