package org.dialaride.scene;

import java.util.Locale;
import org.dialaride.model.InvalidInputException;

/** Fills in a sentence for {@link Text#fill}. A plain {@code %s} avoids {@link String#format}, which is slow in the page. */
final class Template {
    private static final String BEFORE_LETTER = "0123456789$<.,+-#(";
    private static final String HOW = "Write %s for any value, %.2f for two decimals, and %% for a percent sign";

    private Template() {}

    static String fill(String template, Object... values) {
        StringBuilder text = new StringBuilder();
        int copied = 0;
        int next = 0;
        int index = -1;
        for (int at = template.indexOf('%'); at >= 0; at = template.indexOf('%', copied)) {
            text.append(template, copied, at);
            int letter = at + 1;
            while (letter < template.length() && BEFORE_LETTER.indexOf(template.charAt(letter)) >= 0) letter++;
            copied = Math.min(letter + 1, template.length());
            String format = template.substring(at + 1, copied);
            if (format.equals("%") || format.equals("n")) {
                text.append(format.equals("%") ? '%' : '\n');
                continue;
            }
            if (letter == template.length() || !isLetter(template.charAt(letter))) {
                throw fault(template, "the %% at character %s stands for nothing", at + 1);
            }
            int dollar = format.indexOf('$');
            if (dollar >= 0) {
                index = position(format.substring(0, dollar)) - 1;
            } else if (!format.startsWith("<")) {
                index = next++;
            }
            if (index < 0 || index >= values.length) {
                throw fault(template, "the %%%s at character %s has no value to stand for", format, at + 1);
            }
            text.append(written(template, format.substring(format.startsWith("<") ? 1 : dollar + 1), values[index]));
        }
        return text.append(template, copied, template.length()).toString();
    }

    private static boolean isLetter(char c) {
        return c >= 'a' && c <= 'z' || c >= 'A' && c <= 'Z';
    }

    /** The 2 of "%2$s", or 0 if something else stands there. */
    private static int position(String digits) {
        try {
            return Integer.parseInt(digits);
        } catch (NumberFormatException e) {
            return 0;
        }
    }

    private static String written(String template, String format, Object value) {
        Object fitted = value instanceof Number number ? fitted(number, format.charAt(format.length() - 1)) : value;
        if (format.equals("s")) return String.valueOf(fitted);
        try {
            return String.format(Locale.ROOT, "%" + format, fitted);
        } catch (IllegalArgumentException e) {
            throw fault(template, "%%%s cannot show the value %s", format, value);
        }
    }

    /** A whole number may be shown with decimals, and 3.0 as a whole number. */
    private static Object fitted(Number number, char letter) {
        double value = number.doubleValue();
        if (letter == 's' || letter == 'S') return Text.number(value);
        if ("feEgG".indexOf(letter) >= 0) return value;
        return letter == 'd' && value == number.longValue() ? Long.valueOf(number.longValue()) : number;
    }

    private static InvalidInputException fault(String template, String cause, Object... values) {
        return new InvalidInputException("in \"%s\", %s. %s", template, fill(cause, values), HOW);
    }
}
