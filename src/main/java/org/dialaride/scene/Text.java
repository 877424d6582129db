package org.dialaride.scene;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.stream.Collectors;

/** Numbers and symbols as the course writes them. */
public final class Text {
    private Text() {}

    /** Two decimals at most, or three significant digits below 1; thousands are grouped. */
    public static String number(double value) {
        if (!Double.isFinite(value)) return String.valueOf(value);
        if (value == 0) return "0";

        if (Math.abs(value) < 1) {
            return BigDecimal.valueOf(value)
                    .round(new MathContext(3))
                    .stripTrailingZeros()
                    .toString(); // with an exponent below a millionth
        }
        StringBuilder text = twoDecimals(value);
        for (int at = text.length() - 6; at > (value < 0 ? 1 : 0); at -= 3) text.insert(at, ',');
        int end = text.length();
        if (text.charAt(end - 1) != '0') return text.toString();
        return text.substring(0, text.charAt(end - 2) == '0' ? end - 3 : end - 1); // without ".00", or the last 0
    }

    /** The symbol for an index counted from 0: {@code sub("s", 0)} is s₁. */
    public static String sub(String symbol, int index) {
        StringBuilder text = new StringBuilder(symbol);
        for (char digit : String.valueOf(index + 1).toCharArray()) text.append((char) ('₀' + digit - '0'));
        return text.toString();
    }

    /** Indexes as a reader counts them: "3, 1, 4". */
    public static String names(List<Integer> indexes) {
        return indexes.stream().map(i -> String.valueOf(i + 1)).collect(Collectors.joining(", "));
    }

    /** "1 request", "2 requests", "3 passes". */
    public static String count(long amount, String noun) {
        return number(amount) + " " + noun
                + (amount == 1 ? "" : noun.endsWith("ss") || noun.endsWith("ch") ? "es" : "s");
    }

    /**
     * Replaces each {@code %s} by the next value, with numbers written by {@link #number}. Formats such as {@code %.2f}
     * and {@code %d} work as in {@link String#format}, and {@code %%} is a percent sign.
     */
    public static String fill(String template, Object... values) {
        return Template.fill(template, values);
    }

    /** How a scene prints. */
    static String titled(String description, String title) {
        return title.isEmpty() ? description : description + ": " + title;
    }

    /** Decimal arithmetic is slow in the page, so it is kept for large numbers and for ties. */
    private static StringBuilder twoDecimals(double value) {
        double hundredths = Math.rint(100 * value);
        if (Math.abs(value) > 1e7 || Math.abs(100 * value - hundredths) > 0.499) {
            return new StringBuilder(
                    BigDecimal.valueOf(value).setScale(2, RoundingMode.HALF_UP).toPlainString());
        }
        StringBuilder text = new StringBuilder().append((int) hundredths);
        return text.insert(text.length() - 2, '.');
    }
}
