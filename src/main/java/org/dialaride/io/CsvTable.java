package org.dialaride.io;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.dialaride.model.Interrupts;
import org.dialaride.model.InvalidInputException;
import org.dialaride.model.Point;

/** The ids, points and counts in a CSV file. Rows are numbered as a spreadsheet shows them. */
record CsvTable(boolean degrees, List<Row> rows) {
    private static final int MAX_ROWS = 200_000;
    private static final int MAX_LINES_ABOVE_HEADER = 30;
    private static final int MAX_LINE_LENGTH = 20_000;

    /** What one row describes, and how many there are of it. Its points have a name each, or none has. */
    record Row(long number, List<String> ids, List<Point> points, List<String> names, int count) {}

    private record Start(int line, char separator, CsvHeader header) {}

    private record Cells(long row, List<String> values, List<String> names) {}

    /** Reads the first {@code wanted} rows, and hands over the bad ones among them. */
    static CsvTable read(
            String text,
            CsvHeader.Kind kind,
            Map<String, String> chosen,
            int wanted,
            BadRows bad,
            Consumer<String> notes) {
        if (text.lines().anyMatch(line -> line.length() > MAX_LINE_LENGTH)) {
            throw new InvalidInputException("a line is longer than the limit of %,d characters", MAX_LINE_LENGTH);
        }
        Start start = findHeader(text, kind, chosen);
        CsvHeader header = start.header;
        List<Integer> columns = new ArrayList<>(TextFile.naming("row " + start.line, header::columns));
        Optional<Integer> count = TextFile.naming("row " + start.line, header::count);
        count.ifPresent(columns::add);
        if (text.lines().limit(start.line - 1L).anyMatch(line -> !line.isBlank())) {
            notes.accept("the header is in row " + start.line + "; what stands above it is taken as a title");
        }
        count.map(header.names()::get)
                .filter(name -> !name.strip().equalsIgnoreCase("count"))
                .ifPresent(name -> notes.accept("the column " + TextFile.quote(name) + " is taken as the count"));
        if (count.isEmpty() && (kind == CsvHeader.Kind.TRIPS || kind == CsvHeader.Kind.FLOWS)) {
            notes.accept("no column is taken as the count, so each row is one passenger");
        }
        boolean degrees = header.degrees();
        List<Cells> cells = cells(text, start, columns, wanted, bad, notes);
        CsvNumbers numbers = new CsvNumbers(
                cells.stream().flatMap(row -> row.values.stream().skip(kind.ids.size())), start.separator, degrees);
        return new CsvTable(
                degrees,
                cells.stream()
                        .flatMap(row -> parse(row, header, columns, numbers, degrees, bad).stream())
                        .toList());
    }

    private static Optional<Row> parse(
            Cells row, CsvHeader header, List<Integer> columns, CsvNumbers numbers, boolean degrees, BadRows bad) {
        Interrupts.check();
        int ids = header.kind().ids.size();
        int countAt = header.kind().roles(degrees).size();
        double[] values = new double[columns.size()];
        for (int i = 0; i < values.length; i++) {
            String cell = row.values.get(i);
            String cause = cell.isBlank() ? "a missing value" : "an unreadable number";
            if (i < ids && !cell.isBlank()) continue;
            try {
                double value = numbers.parse(cell);
                cause = i == countAt ? "an impossible count" : "a coordinate out of range";
                values[i] = inRange(value, i == countAt, degrees ? 180 >> (i - ids) % 2 : 1e15);
            } catch (InvalidInputException e) {
                String name = header.names().get(columns.get(i)).strip();
                bad.add(row.row, cause, ", column " + (columns.get(i) + 1) + " (" + name + "): " + e.getMessage());
                return Optional.empty();
            }
        }
        List<Point> points = IntStream.range(0, (countAt - ids) / 2)
                .mapToObj(p -> new Point(values[ids + 2 * p] + 0.0, values[ids + 2 * p + 1] + 0.0))
                .toList();
        return Optional.of(new Row(
                row.row,
                row.values.stream().limit(ids).map(String::strip).toList(),
                points,
                row.names.stream().map(String::strip).toList(),
                countAt < values.length ? (int) values[countAt] : 1));
    }

    private static double inRange(double value, boolean isCount, double limit) {
        if (isCount && (value < 1 || value != (int) value)) {
            throw new InvalidInputException("%s is not a whole number from 1 to 2,147,483,647", value);
        }
        if (!isCount && Math.abs(value) > limit) throw new InvalidInputException("%s is outside ±%,.0f", value, limit);
        return value;
    }

    private static List<Cells> cells(
            String text, Start start, List<Integer> columns, int wanted, BadRows bad, Consumer<String> notes) {
        int offset = text.lines()
                .limit(start.line)
                .mapToInt(line -> line.length() + 1)
                .sum();
        List<Integer> nameColumns = start.header.placeNames();
        List<Cells> cells = new ArrayList<>();
        long row = start.line;
        try (CSVParser parser =
                CSVParser.parse(text.substring(Math.min(offset, text.length())), format(start.separator))) {
            for (CSVRecord record : parser) {
                Interrupts.check();
                row++;
                if (record.stream().allMatch(String::isBlank)) continue;
                if (cells.size() == wanted) {
                    notes.accept("stopped before row " + row + ", as asked");
                    break;
                }
                if (cells.size() == MAX_ROWS) {
                    throw new InvalidInputException(
                            "there are more than %,d rows; take fewer with --max-requests", MAX_ROWS);
                }
                if (record.stream().skip(start.header.names().size()).anyMatch(cell -> !cell.isBlank())) {
                    bad.add(
                            row,
                            "too many columns",
                            ", column " + record.size()
                                    + ": the header has no such column. Is a decimal comma or a name missing its quotes?");
                    continue;
                }
                cells.add(new Cells(row, pick(record, columns), pick(record, nameColumns)));
            }
        } catch (IOException | UncheckedIOException e) {
            throw new InvalidInputException(
                    "row %d: a quotation mark is not closed, or text follows a closing one", row + 1);
        }
        return cells;
    }

    private static List<String> pick(CSVRecord record, List<Integer> columns) {
        return columns.stream()
                .map(column -> column < record.size() ? record.get(column) : "")
                .toList();
    }

    /** The first line that names the most of what is needed; if none names anything, the widest. */
    private static Start findHeader(String text, CsvHeader.Kind kind, Map<String, String> chosen) {
        List<String> lines = text.lines().limit(MAX_LINES_ABOVE_HEADER + 1L).toList();
        List<Start> tried = new ArrayList<>();
        Start best = null;
        int bestScore = 0;
        for (int i = 0; i < lines.size() && bestScore < kind.roles(false).size(); i++) {
            for (char separator : ",;\t|".toCharArray()) {
                Start start = new Start(i + 1, separator, new CsvHeader(names(lines.get(i), separator), kind, chosen));
                tried.add(start);
                int score = start.header.score();
                if (score > bestScore) {
                    bestScore = score;
                    best = start;
                }
            }
        }
        if (best != null) return best;
        throw tried.stream()
                .map(Start::header)
                .max(Comparator.comparingInt(header -> header.names().size()))
                .orElseThrow()
                .lacking("no header that we know stands in the first " + MAX_LINES_ABOVE_HEADER + " rows");
    }

    private static List<String> names(String line, char separator) {
        try (CSVParser parser = CSVParser.parse(line, format(separator))) {
            return parser.stream().findFirst().map(CSVRecord::toList).orElse(List.of());
        } catch (IOException | UncheckedIOException notThisSeparator) {
            return List.of();
        }
    }

    private static CSVFormat format(char separator) {
        return CSVFormat.DEFAULT
                .builder()
                .setDelimiter(separator)
                .setIgnoreEmptyLines(false)
                .setIgnoreSurroundingSpaces(separator != '\t')
                .get();
    }
}
