package org.dialaride.construction;

import java.util.List;
import java.util.stream.Collectors;

/** Prints the start of a list, so that a construction for a large city still prints in a few lines. */
final class Abridged {
    private static final int ITEMS = 20;
    private static final int LINES = 9;

    private Abridged() {}

    static String list(List<?> items) {
        return "[" + start(items, ITEMS, ", ") + "]";
    }

    /** Each item on a new, indented line. */
    static String lines(List<?> items) {
        return items.isEmpty() ? " none" : "\n  " + start(items, LINES, "\n  ");
    }

    private static String start(List<?> items, int limit, String separator) {
        String shown = items.stream().limit(limit).map(String::valueOf).collect(Collectors.joining(separator));
        return items.size() <= limit ? shown : shown + separator + "and " + (items.size() - limit) + " more";
    }
}
