package org.dialaride.io;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dialaride.io.CsvSheet.Cells;
import org.dialaride.model.Interrupts;
import org.dialaride.model.InvalidInputException;

/**
 * Chooses the columns on which trips meet their locations. Headings tell from and to apart; values tell which of
 * several such columns hold ids, and where the locations list them.
 */
final class PlaceJoin {
    private static final int ROWS_COMPARED = 1_000;

    /** The spot, as written, of each value in a column of the trips that a column of the locations has. */
    private record End(int column, int cell, Map<String, List<String>> spots, long matches) {}

    /** The plainer the three headings, the lower the vagueness. */
    private record Join(End from, End to, int id, int vagueness) {
        long matches() {
            return from.matches + to.matches;
        }
    }

    /** Both files with their columns of ids settled, and how well those match. */
    record Joined(CsvSheet trips, CsvSheet places, String summary) {}

    private final CsvSheet trips;
    private final CsvSheet places;
    private final Map<Integer, Integer> froms; // the vagueness of each column that may have the role
    private final Map<Integer, Integer> tos;
    private final Map<Integer, Integer> ids;
    private final boolean directed;
    private final List<Integer> placeColumns; // x, y, and then the ids
    private final List<Integer> endColumns;
    private final List<Cells> placeRows;
    private final List<Cells> tripRows;

    PlaceJoin(CsvSheet trips, int wanted, CsvSheet places, Object placeFile) {
        this.trips = trips;
        this.places = places;
        froms = trips.header().mayBe("from");
        tos = trips.header().mayBe("to");
        ids = Messages.naming(placeFile, () -> places.header().mayBe("id"));
        List<Integer> coordinates = Messages.naming(placeFile, places::coordinates);
        ids.keySet().removeAll(coordinates);
        placeColumns =
                Stream.concat(coordinates.stream(), ids.keySet().stream()).toList();
        placeRows = Messages.naming(placeFile, () -> places.rows(placeColumns, Integer.MAX_VALUE, note -> {}));
        directed = !froms.isEmpty() && !tos.isEmpty();
        endColumns = IntStream.range(0, trips.header().names().size())
                .filter(column -> !directed || froms.containsKey(column) || tos.containsKey(column))
                .limit(CsvHeader.MAX_CANDIDATES)
                .boxed()
                .toList();
        tripRows = trips.rows(endColumns, directed ? wanted : Math.min(wanted, ROWS_COMPARED), note -> {});
    }

    /** With {@code trustHeadings}, plainer headings win a doubtful case, which is refused otherwise. */
    Joined choose(boolean trustHeadings, Consumer<String> notes) {
        List<Join> joins = joins();
        CsvHeader header = trips.header();
        List<Integer> point = header.missing(List.of("from", "to")).isEmpty() ? List.of() : header.lonePoint();
        joins.removeIf(join -> point.contains(join.from.column) || point.contains(join.to.column));
        if (joins.isEmpty() && !point.isEmpty()) {
            throw header.lacking(
                    "row " + trips.headerRow() + ": only one end of a trip is given by its coordinates",
                    CsvHeader.SAME_ENDS);
        }
        if (joins.isEmpty()) return new Joined(trips, places, "no values match");
        Join best = joins.get(0);
        if (!directed) {
            throw header.lacking(
                    "row " + trips.headerRow() + ": no heading says which column is from and which is to",
                    "If the trips go that way round, " + tripAdvice(best)
                            + (point.isEmpty() ? "" : ". " + CsvHeader.SAME_ENDS));
        }
        for (Join rival : joins) {
            boolean plainer = rival.vagueness < best.vagueness;
            boolean asGood = rival.vagueness == best.vagueness && rival.matches() >= 0.9 * best.matches();
            if (!plainer && !asGood) continue;
            if (agree(best.from, rival.from) && agree(best.to, rival.to)) continue;
            String doubt = "the trips fit the locations in two ways. For " + summary(best) + ", " + advice(best);
            if (!plainer || !trustHeadings) {
                throw new InvalidInputException("%s. For %s, %s", doubt, summary(rival), advice(rival));
            }
            notes.accept(doubt);
            return joined(rival);
        }
        return joined(best);
    }

    /** Those that match at both ends, the best first. */
    private List<Join> joins() {
        List<Map<String, Long>> values = IntStream.range(0, endColumns.size())
                .mapToObj(cell ->
                        tripRows.stream().collect(Collectors.groupingBy(row -> row.get(cell), Collectors.counting())))
                .toList();
        List<Join> joins = new ArrayList<>();
        for (int id : ids.keySet()) {
            Interrupts.check();
            int idVagueness = ids.getOrDefault(id, 0);
            PlaceIndex index = new PlaceIndex(placeRows, placeColumns.indexOf(id));
            List<End> ends = IntStream.range(0, endColumns.size())
                    .mapToObj(cell -> end(cell, values.get(cell), index, idVagueness == 0))
                    .filter(end -> end.matches > 0)
                    .toList();
            refuseDataAsHeader(ends, index);
            for (End from : ends) {
                for (End to : ends) {
                    int fromVagueness = froms.getOrDefault(from.column, froms.isEmpty() ? 0 : -1);
                    int toVagueness = tos.getOrDefault(to.column, tos.isEmpty() ? 0 : -1);
                    if (from.column == to.column || fromVagueness < 0 || toVagueness < 0) continue;
                    joins.add(new Join(from, to, id, fromVagueness + toVagueness + idVagueness));
                }
            }
        }
        joins.sort(Comparator.comparingLong(Join::matches).reversed().thenComparingInt(Join::vagueness));
        return joins;
    }

    /** A value with several spots only matches under a plain heading for ids: elsewhere it may be a district. */
    private End end(int cell, Map<String, Long> values, PlaceIndex index, boolean plain) {
        Map<String, List<String>> spots = new HashMap<>();
        values.keySet().forEach(value -> {
            List<List<String>> found = index.find(value).stream()
                    .map(row -> row.values().subList(0, 2))
                    .distinct()
                    .limit(2)
                    .toList();
            if (found.size() == 1) spots.put(value, found.get(0));
        });
        long matches = values.entrySet().stream()
                .filter(value -> plain ? !index.find(value.getKey()).isEmpty() : spots.containsKey(value.getKey()))
                .mapToLong(Map.Entry::getValue)
                .sum();
        return new End(endColumns.get(cell), cell, spots, matches);
    }

    private void refuseDataAsHeader(List<End> ends, PlaceIndex index) {
        CsvHeader header = trips.header();
        long known = ends.stream()
                .filter(end -> header.isCounted("from") || froms.getOrDefault(end.column, 1) > 0)
                .filter(end -> header.isCounted("to") || tos.getOrDefault(end.column, 1) > 0)
                .filter(end -> !index.find(header.name(end.column)).isEmpty())
                .count();
        if (known >= 2) {
            throw header.lacking("row " + trips.headerRow() + " holds ids, not headings", CsvHeader.ADD_HEADER);
        }
    }

    /** Whether both put the trips in the same spots. A column of ids and one of names may differ in a few. */
    private boolean agree(End one, End other) {
        int both = 0;
        int different = 0;
        for (Cells row : tripRows) {
            List<String> spot = one.spots.get(row.get(one.cell));
            List<String> otherSpot = other.spots.get(row.get(other.cell));
            if (spot == null || otherSpot == null) continue;
            if (!spot.equals(otherSpot)) different++;
            if (++both == ROWS_COMPARED) break;
        }
        return different <= (one.column == other.column ? 0 : both / 10);
    }

    private Joined joined(Join join) {
        return new Joined(
                trips.with("from", join.from.column).with("to", join.to.column),
                places.with("id", join.id),
                summary(join));
    }

    private String summary(Join join) {
        return join.matches() + " of " + 2 * tripRows.size() + " ends of trips found in the column "
                + places.header().quotedName(join.id);
    }

    private String advice(Join join) {
        return tripAdvice(join) + ", and "
                + places.header().kind().advice(places.header().assignment("id", join.id));
    }

    private String tripAdvice(Join join) {
        CsvHeader header = trips.header();
        return header.kind()
                .advice(header.assignment("from", join.from.column) + "," + header.assignment("to", join.to.column));
    }
}
