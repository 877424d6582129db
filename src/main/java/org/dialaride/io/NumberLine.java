package org.dialaride.io;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.StringTokenizer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.dialaride.model.Interrupts;
import org.dialaride.model.InvalidInputException;

/** A line of numbers between spaces, as in the road-network, Cordeau and Li &amp; Lim files. */
record NumberLine(int line, List<String> fields) {
    static final Pattern NUMBER = Pattern.compile("[-+]?(\\d{1,30}\\.?\\d{0,30}|\\.\\d{1,30})([eE][-+]?\\d{1,2})?");
    private static final int MAX_LINES = 500_000;
    private static final int MAX_FIELDS = 12;

    /** The lines that are not blank. */
    static Stream<NumberLine> in(String text) {
        int[] line = {0};
        return text.lines()
                .map(content -> {
                    Interrupts.check();
                    if (++line[0] > MAX_LINES) {
                        throw new InvalidInputException("the file has more than %,d lines", MAX_LINES);
                    }
                    List<String> fields = new ArrayList<>();
                    StringTokenizer words = new StringTokenizer(content, " \t\f\u00A0");
                    while (words.hasMoreTokens() && fields.size() < MAX_FIELDS) fields.add(words.nextToken());
                    return new NumberLine(line[0], fields);
                })
                .filter(parsed -> !parsed.fields.isEmpty());
    }

    boolean allNumbers() {
        return fields.stream().allMatch(field -> NUMBER.matcher(field).matches());
    }

    /** Checks that the line has as many fields as the layout has words. */
    NumberLine laidOutAs(String layout) {
        if (fields.size() != layout.split(" ").length) {
            throw problem("expected \"%s\", but found %s", layout, Messages.quote(String.join(" ", fields)));
        }
        return this;
    }

    double number(int column) {
        if (!NUMBER.matcher(fields.get(column)).matches()) {
            throw problem("column %d is %s, which is not a number", column + 1, Messages.quote(fields.get(column)));
        }
        return Double.parseDouble(fields.get(column));
    }

    int whole(int column) {
        try {
            return Integer.parseInt(fields.get(column));
        } catch (NumberFormatException notPlain) {
            double value = number(column);
            if (value != (int) value) {
                throw problem("column %d is %s, which is not a whole number in range", column + 1, fields.get(column));
            }
            return (int) value;
        }
    }

    InvalidInputException problem(String format, Object... arguments) {
        return new InvalidInputException("line %d: %s", line, String.format(Locale.ROOT, format, arguments));
    }
}
