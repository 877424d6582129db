package org.dialaride.io;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.dialaride.model.Interrupts;
import org.dialaride.model.InvalidInputException;
import org.dialaride.model.Point;

/** The points and counts in a CSV file. Rows are numbered as a spreadsheet shows them. */
record CsvTable(boolean degrees, List<Row> rows) {
    private static final int MAX_ROWS = 200_000;
    private static final int MAX_LINES_ABOVE_HEADER = 30;
    private static final int MAX_LINE_LENGTH = 20_000;

    /** A trip's two points or a vehicle's one, and how many there are of it. */
    record Row(List<Point> points, int count) {}

    private record Start(int line, char separator, List<String> names) {}

    private record Cells(long row, List<String> values) {}

    /** Reads the first {@code wanted} rows. */
    static CsvTable read(String text, CsvHeader.Kind kind, int wanted, Consumer<String> notes) {
        if (text.lines().anyMatch(line -> line.length() > MAX_LINE_LENGTH)) {
            throw new InvalidInputException("a line is longer than the limit of %,d characters", MAX_LINE_LENGTH);
        }
        Start start = findHeader(text, kind);
        CsvHeader header = TextFile.naming("row " + start.line, () -> CsvHeader.of(start.names, kind));
        if (text.lines().limit(start.line - 1L).anyMatch(line -> !line.isBlank())) {
            notes.accept("the header is in row " + start.line + "; what stands above it is taken as a title");
        }
        header.count().stream()
                .mapToObj(header.names()::get)
                .filter(name -> !name.strip().equalsIgnoreCase("count"))
                .forEach(name -> notes.accept("the column " + TextFile.quote(name) + " is taken as the count"));
        List<Integer> columns = IntStream.concat(
                        header.coordinates().stream().mapToInt(i -> i), header.count().stream())
                .boxed()
                .toList();
        List<Cells> cells = cells(text, start, columns, wanted, notes);
        CsvNumbers numbers =
                new CsvNumbers(cells.stream().flatMap(row -> row.values.stream()), start.separator, header.degrees());
        List<Row> rows = new ArrayList<>();
        int coordinates = header.coordinates().size();
        for (Cells row : cells) {
            Interrupts.check();
            double[] values = new double[columns.size()];
            for (int i = 0; i < values.length; i++) {
                try {
                    values[i] = inRange(
                            numbers.parse(row.values.get(i)), i == coordinates, header.degrees() ? 180 >> i % 2 : 1e15);
                } catch (InvalidInputException e) {
                    throw new InvalidInputException(
                            "row %d, column %d (%s): %s",
                            row.row,
                            columns.get(i) + 1,
                            header.names().get(columns.get(i)).strip(),
                            String.valueOf(e.getMessage()));
                }
            }
            List<Point> points = IntStream.range(0, coordinates / 2)
                    .mapToObj(p -> new Point(values[2 * p] + 0.0, values[2 * p + 1] + 0.0))
                    .toList();
            rows.add(new Row(points, header.count().isPresent() ? (int) values[coordinates] : 1));
        }
        return new CsvTable(header.degrees(), rows);
    }

    private static double inRange(double value, boolean isCount, double limit) {
        if (isCount && (value < 1 || value != (int) value)) {
            throw new InvalidInputException("%s is not a whole number from 1 to 2,147,483,647", value);
        }
        if (!isCount && Math.abs(value) > limit) throw new InvalidInputException("%s is outside ±%,.0f", value, limit);
        return value;
    }

    private static List<Cells> cells(
            String text, Start start, List<Integer> columns, int wanted, Consumer<String> notes) {
        int offset = text.lines()
                .limit(start.line)
                .mapToInt(line -> line.length() + 1)
                .sum();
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
                if (record.stream().skip(start.names.size()).anyMatch(cell -> !cell.isBlank())) {
                    throw new InvalidInputException(
                            "row %d, column %d: the header has no such column. Is a decimal comma or a "
                                    + "name missing its quotes?",
                            row, record.size());
                }
                cells.add(new Cells(
                        row,
                        columns.stream()
                                .map(column -> column < record.size() ? record.get(column) : "")
                                .toList()));
            }
        } catch (IOException | UncheckedIOException e) {
            throw new InvalidInputException(
                    "row %d: a quotation mark is not closed, or text follows a closing one", row + 1);
        }
        return cells;
    }

    private static Start findHeader(String text, CsvHeader.Kind kind) {
        List<String> lines = text.lines().limit(MAX_LINES_ABOVE_HEADER + 1L).toList();
        Start best = new Start(0, ',', List.of());
        int bestScore = 0;
        for (int i = 0; i < lines.size() && bestScore < (kind == CsvHeader.Kind.TRIPS ? 4 : 2); i++) {
            for (char separator : ",;\t|".toCharArray()) {
                List<String> names = names(lines.get(i), separator);
                int score = CsvHeader.score(names, kind);
                if (score > bestScore) {
                    bestScore = score;
                    best = new Start(i + 1, separator, names);
                }
            }
        }
        if (bestScore == 0) {
            throw new InvalidInputException(
                    "no header with the columns %s in the first %d rows%s",
                    kind.example,
                    MAX_LINES_ABOVE_HEADER,
                    kind == CsvHeader.Kind.TRIPS ? ", and this is no JSON, Cordeau or Li & Lim file either" : "");
        }
        return best;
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
