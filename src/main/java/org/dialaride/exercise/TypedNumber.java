package org.dialaride.exercise;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.dialaride.model.InvalidInputException;

/** Reads the number that a reader typed or pasted as an answer, such as 0.4, 0,4, 4e-1, ⅖, 1 1/2 or k = 2/5. */
final class TypedNumber {
    private static final int LONGEST = 100;
    private static final String SPACES = "\t\u00a0\u2007\u2009\u200a\u200b\u202f\u3000";
    private static final String FRACTIONS = "½⅓⅔¼¾⅕⅖⅗⅘⅙⅚⅐⅛⅜⅝⅞⅑⅒";
    private static final List<String> SPELLED =
            List.of("1/2 1/3 2/3 1/4 3/4 1/5 2/5 3/5 4/5 1/6 5/6 1/7 1/8 3/8 5/8 7/8 1/9 1/10".split(" "));

    private static final String NAME = "(?:[^-+0-9=]*=)?";
    private static final String WHOLE_PART = "(?:([0-9]+) +(?=[0-9]+ */ *[0-9]+$))?";
    private static final String DECIMAL = "((?:[0-9]+[.]?[0-9]*|[.][0-9]+)(?:[eE][-+]?[0-9]{1,3})?)";
    private static final Pattern NUMBER =
            Pattern.compile(NAME + " *([-+]?) *" + WHOLE_PART + DECIMAL + "(?: */ *" + DECIMAL + ")?");

    private TypedNumber() {}

    /** A comma is always a decimal comma, since no answer is in the thousands. */
    static double read(List<String> moves) {
        String typed = String.join(" ", moves).strip();
        if (typed.length() > LONGEST) throw notANumber(typed.substring(0, LONGEST) + "…");
        StringBuilder plain = new StringBuilder();
        for (char sign : typed.toCharArray()) plain.append(plain(sign));
        Matcher parts = NUMBER.matcher(plain.toString().strip());
        if (!parts.matches()) throw notANumber(typed);
        double whole = parts.group(2) == null ? 0 : Double.parseDouble(parts.group(2));
        double below = parts.group(4) == null ? 1 : Double.parseDouble(parts.group(4));
        double size = whole + Double.parseDouble(parts.group(3)) / below;
        if (!Double.isFinite(size)) throw notANumber(typed);
        return "-".equals(parts.group(1)) ? -size : size;
    }

    /** The same in ASCII, for the signs that other keyboards and typeset text have. */
    private static String plain(char sign) {
        if (sign >= '！' && sign <= '～') return plain((char) (sign - '！' + '!')); // the full-width forms
        if (SPACES.indexOf(sign) >= 0) return " ";
        if (FRACTIONS.indexOf(sign) >= 0) return " " + SPELLED.get(FRACTIONS.indexOf(sign));
        return switch (sign) {
            case ',' -> ".";
            case '−', '–', '—', '‐', '‑' -> "-";
            case '⁄', '∕', '÷' -> "/";
            case '≈' -> "=";
            default -> String.valueOf(sign);
        };
    }

    private static InvalidInputException notANumber(String typed) {
        return new InvalidInputException("\"%s\" is not a number such as 2, 0.75 or 3/4", typed);
    }
}
