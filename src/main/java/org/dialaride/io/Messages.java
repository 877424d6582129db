package org.dialaride.io;

import java.util.List;
import java.util.function.Supplier;
import org.dialaride.model.InvalidInputException;

/** The parts that notes and refusals are made of, so that every reader words them alike. */
final class Messages {
    private Messages() {}

    /** Runs a reader, and puts the place, such as a file's name, before its complaint. */
    static <T> T naming(Object place, Supplier<T> reader) {
        try {
            return reader.get();
        } catch (InvalidInputException e) {
            throw new InvalidInputException("%s: %s", place, String.valueOf(e.getMessage()));
        }
    }

    /** A user's text in quotes, short enough for a message. */
    static String quote(String text) {
        return "\"" + (text.length() > 60 ? text.substring(0, 60) + "…" : text).replaceAll("\\p{Cntrl}", " ") + "\"";
    }

    /** A list such as "a, b, c and 4 more". */
    static String firstFew(List<String> items, int shown) {
        if (items.size() <= shown) return String.join(", ", items);
        return String.join(", ", items.subList(0, shown)) + " and " + (items.size() - shown) + " more";
    }

    /** The value of a setting, unless it is out of range. */
    static int inRange(String what, int value, int least, int most) {
        if (value < least || value > most) {
            throw new InvalidInputException("%s is %,d, but must be from %d to %,d", what, value, least, most);
        }
        return value;
    }
}
