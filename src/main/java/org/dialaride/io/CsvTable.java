package org.dialaride.io;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.dialaride.io.CsvSheet.Cells;
import org.dialaride.model.Interrupts;
import org.dialaride.model.InvalidInputException;
import org.dialaride.model.Point;

/** The ids, points and counts in a CSV file. */
final class CsvTable {
    /** What columns of x and y hold. */
    enum Axes {
        UNSTATED,
        PLANE,
        LON_LAT,
        LAT_LON;

        boolean degrees(CsvSheet sheet) {
            return this == LON_LAT || this == LAT_LON || sheet.header().degrees();
        }
    }

    /** What one row describes, and how many there are of it. Its points have a name each, or none has. */
    record Row(long number, List<String> ids, List<Point> points, List<String> names, int count) {}

    final List<Cells> cells;
    final List<Row> rows = new ArrayList<>();
    final BadRows bad = new BadRows();

    private final CsvHeader header;
    private final List<Integer> columns; // the ids, the coordinates, any count, and any names
    private final int ids;
    private final int countAt;
    private final int namesAt;
    private final boolean degrees;
    private double sum; // of the last number of each good row so far
    private int summed;

    /** Reads the first {@code wanted} rows, and sets the bad ones among them aside. */
    CsvTable(CsvSheet sheet, Axes axes, int wanted, Consumer<String> notes) {
        header = sheet.header();
        Map<String, Integer> roles = sheet.columns();
        columns = new ArrayList<>(roles.values());
        ids = header.kind().ids.size();
        countAt = header.kind().roles(false).size();
        namesAt = countAt + (roles.containsKey("count") ? 1 : 0);
        degrees = countAt > ids && axes.degrees(sheet);
        if (axes == Axes.LAT_LON && !header.degrees()) {
            for (int x = ids; x < countAt; x += 2) Collections.swap(columns, x, x + 1);
        }
        cells = sheet.rows(columns, wanted, notes);
        CsvNumbers numbers = new CsvNumbers(
                cells.stream().filter(this::fitsHeader).flatMap(row -> row.values().subList(ids, namesAt).stream()),
                sheet.separator(),
                degrees);
        for (Cells row : cells) add(row, numbers);
    }

    private boolean fitsHeader(Cells row) {
        return row.width() <= header.names().size();
    }

    /** Adds the row to the good ones or to the bad ones. */
    private void add(Cells row, CsvNumbers numbers) {
        Interrupts.check();
        if (!fitsHeader(row)) {
            String detail = ": the header has no such column. Is a decimal comma or a name missing its quotes?";
            bad.add(row.row(), "too many columns", ", column " + row.width() + detail);
            return;
        }
        double[] values = new double[namesAt];
        for (int i = 0; i < values.length; i++) {
            String cell = row.get(i);
            String cause = cell.isBlank() ? "a missing value" : "an unreadable number";
            if (i < ids && !cell.isBlank()) continue;
            try {
                double value = numbers.parse(cell);
                cause = i == countAt ? "an impossible count" : "a coordinate out of range";
                values[i] = i == countAt ? count(value) : coordinate(value, (i - ids) % 2 == 0);
            } catch (InvalidInputException e) {
                String name = CsvHeader.spaced(header.name(columns.get(i)));
                bad.add(row.row(), cause, ", column " + (columns.get(i) + 1) + " (" + name + "): " + e.getMessage());
                return;
            }
        }
        double last = values[namesAt - 1];
        if (row.saysTotal() && summed > 1 && namesAt > ids && Math.abs(last - sum) <= 1e-6 * Math.abs(sum)) {
            bad.add(row.row(), "totals", ": it adds up the rows above");
            return;
        }
        sum += last;
        summed++;
        List<Point> points = IntStream.range(0, (countAt - ids) / 2)
                .mapToObj(p -> new Point(values[ids + 2 * p] + 0.0, values[ids + 2 * p + 1] + 0.0))
                .toList();
        List<String> names = row.values().subList(namesAt, columns.size());
        int count = countAt < namesAt ? (int) values[countAt] : 1;
        rows.add(new Row(row.row(), row.values().subList(0, ids), points, names, count));
    }

    private static double count(double value) {
        if (value < 1 || value != (int) value) {
            throw new InvalidInputException("%s is not a whole number from 1 to 2,147,483,647", value);
        }
        return value;
    }

    private double coordinate(double value, boolean isX) {
        int mostDegrees = isX ? 180 : 90;
        double limit = degrees ? mostDegrees : InstanceFile.LARGEST_NUMBER;
        if (Math.abs(value) > limit) throw new InvalidInputException("%s is outside ±%,.0f", value, limit);
        return value;
    }
}
