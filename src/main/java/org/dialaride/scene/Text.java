package org.dialaride.scene;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.Locale;

/** Numbers and symbols as the course writes them. */
public final class Text {
    private Text() {}

    /** Two decimals at most, or three significant digits below 1; thousands are grouped. */
    public static String number(double value) {
        if (!Double.isFinite(value)) return String.valueOf(value);
        if (Math.abs(value) < 1e-12) return "0";
        if (Math.abs(value) < 1) {
            return new BigDecimal(value)
                    .round(new MathContext(3))
                    .stripTrailingZeros()
                    .toPlainString();
        }
        return String.format(Locale.ROOT, "%,.2f", value).replaceAll("\\.?0+$", "");
    }

    /** The symbol for an index counted from 0: {@code sub("s", 0)} is s₁. */
    public static String sub(String symbol, int index) {
        StringBuilder text = new StringBuilder(symbol);
        String.valueOf(index + 1).chars().forEach(digit -> text.append((char) ('₀' + digit - '0')));
        return text.toString();
    }

    /** "1 request", "2 requests", "3 passes". */
    public static String count(long amount, String noun) {
        return number(amount) + " " + noun
                + (amount == 1 ? "" : noun.endsWith("ss") || noun.endsWith("ch") ? "es" : "s");
    }

    /** Replaces each {@code %s} by the next value, with numbers written by {@link #number}. */
    public static String fill(String template, Object... values) {
        return String.format(
                Locale.ROOT,
                template,
                Arrays.stream(values)
                        .map(value -> value instanceof Number n ? number(n.doubleValue()) : value)
                        .toArray());
    }
}
