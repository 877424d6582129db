package org.dialaride.io;

import java.util.Collection;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.dialaride.io.CsvSheet.Cells;
import org.dialaride.model.InvalidInputException;

/** No list of words knows every heading for a count, so where none was found, the values suggest one. */
final class UnreadCounts {
    private static final int ROWS_TRIED = 200;
    private static final int NAMED = 5;

    private UnreadCounts() {}

    /** Names the unused columns of whole numbers, unless there is a count or the user has asked for none. */
    static void note(CsvSheet sheet, int wanted, Consumer<String> notes) {
        CsvHeader header = sheet.header();
        if (sheet.columns().containsKey("count") || header.chosen().containsKey("count")) return;
        Collection<Integer> used = sheet.columns().values();
        List<Integer> unused =
                header.columnsWhere(column -> !used.contains(column) && Headings.mayCount(header.name(column)));
        List<Cells> rows = sheet.rows(unused, Math.min(wanted, ROWS_TRIED), note -> {});
        List<Integer> found = IntStream.range(0, unused.size())
                .filter(i -> areCounts(rows.stream().map(row -> row.get(i)).toList(), sheet.separator()))
                .mapToObj(unused::get)
                .toList();
        if (found.isEmpty()) return;
        notes.accept("no count was found, but there are unused whole numbers under %s. If %s is the count, %s"
                .formatted(
                        Messages.firstFew(found.stream().map(header::quotedName).toList(), NAMED),
                        found.size() > 1 ? "the first" : "that",
                        header.kind().advice(header.assignment("count", found.get(0)))));
    }

    /** A real column of counts may have gaps and zeros, so those decide nothing, and a tenth may be anything. */
    private static boolean areCounts(List<String> cells, char separator) {
        CsvNumbers numbers = new CsvNumbers(cells.stream(), separator, false);
        int counts = 0;
        int others = 0;
        for (String cell : cells) {
            try {
                double value = cell.isEmpty() ? 0 : numbers.parse(cell);
                if (value < 0 || value != (int) value) others++;
                if (value > 0 && value == (int) value) counts++;
            } catch (InvalidInputException noNumber) {
                others++;
            }
        }
        return counts > 0 && counts >= 9 * others;
    }
}
