package org.dialaride.io;

import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.dialaride.model.Interrupts;
import org.dialaride.model.InvalidInputException;

/**
 * The records of a CSV file, one of which is its header. Rows are numbered as a spreadsheet shows them, so a line break
 * in quotes starts no row.
 *
 * @param body where in the text the row below the header starts
 */
record CsvSheet(String text, char separator, int headerRow, int body, CsvHeader header) {
    private static final int MAX_ROWS = 200_000;
    private static final int MAX_ROWS_ABOVE_HEADER = 30;
    private static final int ROWS_SAMPLED = 5;
    private static final int MAX_LINE_LENGTH = 20_000;
    private static final Pattern TOTAL = Pattern.compile("(?i)(grand |sub)?(totals?|sum):?");
    private static final Pattern WHOLE_POINT =
            Pattern.compile("(?i)POINT\\b.*|[(\\[]?-?\\d+\\.\\d+[ ,;]+-?\\d+\\.\\d+[)\\]]?");
    // WKT, or decimal points in a row as in [1.5,2.5],[… or 1.5 2.5, 3.5 … or 1.5,2.5;3.5,…
    private static final Pattern WHOLE_PATH = Pattern.compile("(?i)LINESTRING|\\.\\d+[)\\]], ?[(\\[]-?\\d"
            + "|\\.\\d+ -?\\d+\\.\\d+[,;] ?-?\\d+\\.\\d+ |\\.\\d+,-?\\d+\\.\\d+[;| ]-?\\d+\\.\\d+,");
    private static final String SPLIT_PATHS = "Give the first and the last point of each path columns of their own";
    private static final Pattern NUMERIC = Pattern.compile("[-+−.,\\d\\h]*+(?<=\\d)([eE].*)?");

    /** Some cells of a row, the number of its last column that is not blank, and whether any cell says "total". */
    record Cells(long row, List<String> values, int width, boolean saysTotal) {
        String get(int cell) {
            return values.get(cell);
        }
    }

    /** The header is the first row that names the most of what is needed; if none names two things, the wordiest. */
    static CsvSheet of(String text, CsvHeader.Kind kind, Map<String, String> chosen) {
        text.lines().filter(line -> line.length() > MAX_LINE_LENGTH).findFirst().ifPresent(line -> {
            boolean path = WHOLE_PATH.matcher(line).region(0, MAX_LINE_LENGTH).find();
            throw new InvalidInputException(
                    "a line is longer than the limit of %,d characters%s",
                    MAX_LINE_LENGTH, path ? ", and holds a whole path. " + SPLIT_PATHS + ", and remove the path" : "");
        });
        record Tried(CsvSheet sheet, int score, long words, int row, int width) {}
        List<Tried> tried = new ArrayList<>();
        int lastRow = MAX_ROWS_ABOVE_HEADER + 1;
        for (char separator : ",;\t|".toCharArray()) {
            for (int row = 1, at = 0; row <= lastRow && at < text.length(); row++) {
                List<String> names = recordAt(text, at, separator);
                at = afterLines(text, at, String.join("", names).split("\n", -1).length);
                CsvHeader header = new CsvHeader(names, kind, chosen);
                int score = header.score();
                CsvSheet sheet = new CsvSheet(text, separator, row, at, header);
                boolean named = score >= 2;
                tried.add(new Tried(sheet, named ? score : 0, named ? 0 : header.worded(), row, names.size()));
                if (score == kind.roles(false).size()) lastRow = row;
            }
        }
        Comparator<Tried> likelier = Comparator.comparingInt(Tried::score)
                .thenComparingLong(Tried::words)
                .thenComparing(Tried::row, Comparator.reverseOrder())
                .thenComparingInt(Tried::width);
        return Collections.max(tried, likelier).sheet;
    }

    /** The same sheet, with a role given to a column. */
    CsvSheet with(String role, int column) {
        return new CsvSheet(text, separator, headerRow, body, header.with(role, column));
    }

    /** The column of each role that is read: the kind's roles, and then any count and names. */
    Map<String, Integer> columns() {
        return Messages.naming("row " + headerRow, () -> {
            refuseOtherLayouts();
            return header.columns();
        });
    }

    /** The columns of x and y in a file of locations, whose id may not be known yet. */
    List<Integer> coordinates() {
        return Messages.naming("row " + headerRow, () -> {
            refuseOtherLayouts();
            return List.copyOf(header.require(header.coordinates()).values());
        });
    }

    /** How the file is read, in the words that would change it. */
    String reading() {
        Map<String, Integer> columns = columns();
        return columns.entrySet().stream()
                        .map(role -> header.assignment(role.getKey(), role.getValue()))
                        .collect(Collectors.joining(", "))
                + (headerRow > 1 ? "; the header is row " + headerRow : "")
                + (header.kind().listsTrips() && !columns.containsKey("count")
                        ? "; no count, so each row is one passenger"
                        : "");
    }

    /** These columns of the first {@code wanted} rows that are not blank. */
    List<Cells> rows(List<Integer> columns, int wanted, Consumer<String> notes) {
        List<Cells> rows = new ArrayList<>();
        long row = headerRow;
        try (CSVParser parser = parser(text, body, separator)) {
            for (CSVRecord record : parser) {
                Interrupts.check();
                row++;
                int width = record.size();
                while (width > 0 && record.get(width - 1).isBlank()) width--;
                if (width == 0) continue;
                if (rows.size() == wanted) {
                    notes.accept("stopped before row " + row + ", as asked");
                    break;
                }
                if (rows.size() == MAX_ROWS) {
                    throw new InvalidInputException(
                            "there are more than %,d rows; %s",
                            MAX_ROWS,
                            header.kind().listsTrips() ? "take fewer with --max-requests" : "save a part of the file");
                }
                List<String> values = columns.stream()
                        .map(column ->
                                column < record.size() ? record.get(column).strip() : "")
                        .toList();
                rows.add(new Cells(row, values, width, record.stream().anyMatch(TOTAL.asMatchPredicate())));
            }
        } catch (IOException | UncheckedIOException e) {
            throw new InvalidInputException(
                    "row %d: a quotation mark is not closed, or text follows a closing one", row + 1);
        }
        return rows;
    }

    /** No naming of columns helps where one cell holds several coordinates, or where only one end has any. */
    private void refuseOtherLayouts() {
        List<String> missing = header.missing(header.coordinates());
        if (missing.isEmpty()) return;
        List<String> cells = IntStream.range(0, ROWS_SAMPLED)
                .mapToObj(row -> recordAt(text, afterLines(text, body, row), separator))
                .flatMap(List::stream)
                .toList();
        for (String cell : cells) {
            if (!WHOLE_POINT.matcher(cell).matches()) continue;
            throw header.lacking(
                    "a cell such as " + Messages.quote(cell) + " holds a whole point",
                    "Split each point into two columns with such names; POINT (…) has the longitude first");
        }
        if (header.kind() != CsvHeader.Kind.TRIPS) return;
        for (String cell : cells) {
            if (!WHOLE_PATH.matcher(cell).find()) continue;
            throw header.lacking("a cell such as " + Messages.quote(cell) + " holds a whole path", SPLIT_PATHS);
        }
        long numbers = recordAt(text, body, separator).stream()
                .filter(NUMERIC.asMatchPredicate())
                .count();
        if (missing.size() > 1 && numbers < 4 && !header.lonePoint().isEmpty()) {
            throw header.lacking("a row has the coordinates of only one place", CsvHeader.SAME_ENDS);
        }
    }

    /** Empty if no record starts there, as in a title with a stray quotation mark. */
    private static List<String> recordAt(String text, int at, char separator) {
        try (CSVParser parser = parser(text, at, separator)) {
            return parser.stream().findFirst().map(CSVRecord::toList).orElse(List.of());
        } catch (IOException | UncheckedIOException noRecord) {
            return List.of();
        }
    }

    private static int afterLines(String text, int start, int lines) {
        int at = start;
        for (int i = 0; i < lines; i++) {
            int end = text.indexOf('\n', at);
            at = end < 0 ? text.length() : end + 1;
        }
        return at;
    }

    private static CSVParser parser(String text, int at, char separator) throws IOException {
        StringReader reader = new StringReader(text);
        reader.skip(at);
        return CSVFormat.DEFAULT
                .builder()
                .setDelimiter(separator)
                .setIgnoreEmptyLines(false)
                .setIgnoreSurroundingSpaces(separator != '\t')
                .get()
                .parse(reader);
    }
}
