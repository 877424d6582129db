package org.dialaride.io;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.dialaride.model.InvalidInputException;

/**
 * Reads the numbers of one CSV file. A file has one decimal mark, which cells such as 0,5 or 12.25 vote for; the
 * other mark may then group thousands. With no such cell, a doubtful 1.234 or 1,234 is only read the way usual for
 * the file's separator.
 */
final class CsvNumbers {
    private static final int VOTERS = 999;
    private static final Pattern DOUBTFUL = Pattern.compile("[-+]?[1-9]\\d{0,2}[.,]\\d{3}");
    private static final Pattern WITH_POINT = spelling('.', ',');
    private static final Pattern WITH_COMMA = spelling(',', '.');

    private final Optional<String> witness; // a cell that shows the decimal mark
    private final boolean comma;

    CsvNumbers(Stream<String> cells, char separator, boolean degrees) {
        List<String> votes = cells.map(CsvNumbers::tidy)
                .filter(cell ->
                        fitsOneMark(cell) || degrees && DOUBTFUL.matcher(cell).matches())
                .limit(VOTERS)
                .toList();
        int lead = votes.stream().mapToInt(cell -> showsComma(cell) ? 1 : -1).sum();
        witness = votes.stream()
                .filter(cell -> lead == 0 || showsComma(cell) == (lead > 0))
                .findFirst();
        comma = witness.map(CsvNumbers::showsComma).orElse(separator == ';');
    }

    private static boolean fitsOneMark(String cell) {
        return WITH_POINT.matcher(cell).matches() != WITH_COMMA.matcher(cell).matches();
    }

    private static boolean showsComma(String cell) {
        return DOUBTFUL.matcher(cell).matches()
                ? cell.contains(",")
                : WITH_COMMA.matcher(cell).matches();
    }

    /** Throws {@link InvalidInputException} with the cause; the caller knows the place. */
    double parse(String raw) {
        String cell = tidy(raw);
        if (cell.isEmpty()) throw new InvalidInputException("the value is missing");
        if (!(comma ? WITH_COMMA : WITH_POINT).matcher(cell).matches()) {
            if (witness.isPresent() && fitsOneMark(cell)) {
                throw new InvalidInputException(
                        "%s has another decimal mark than %s; use one throughout",
                        Messages.quote(raw), Messages.quote(witness.get()));
            }
            throw new InvalidInputException("%s is not a number", Messages.quote(raw));
        }
        if (witness.isEmpty() && cell.indexOf(comma ? '.' : ',') >= 0) {
            throw new InvalidInputException(
                    "%s could have decimals or thousands; write it without a thousands mark, or with "
                            + "another number of decimals",
                    Messages.quote(raw));
        }
        return Double.parseDouble(cell.replaceAll(comma ? "[. ']" : "[, ']", "").replace(',', '.'));
    }

    private static Pattern spelling(char mark, char group) {
        return Pattern.compile("[-+]?((\\d{1,30}|[1-9]\\d{0,2}([" + group + " ']\\d{3}){1,5})([" + mark
                + "]\\d{0,30})?|[" + mark + "]\\d{1,30})([eE][-+]?\\d{1,2})?");
    }

    private static String tidy(String cell) {
        return cell.replace('\u00A0', ' ')
                .replace('\u202F', ' ')
                .replace('’', '\'')
                .replace('−', '-')
                .strip();
    }
}
