package org.dialaride.io;

import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.dialaride.model.InvalidInputException;

/** The rows of one file that cannot be used, so that one message can tell of them all. */
final class BadRows {
    private static final int SHOWN = 3;

    private record Fault(String cause, String detail) {}

    private final Map<Long, Fault> faults = new TreeMap<>();

    /** The cause follows "with", and the detail follows the row's number. */
    void add(long row, String cause, String detail) {
        faults.put(row, new Fault(cause, detail));
    }

    /** The place and the fault of a bad row. */
    String describe(long row) {
        return "row " + row + Objects.requireNonNull(faults.get(row)).detail;
    }

    /** Refuses the file, or if asked to skip says what is left out. Skipping is no way on if no row would be left. */
    void settle(boolean skip, boolean anyLeft, Consumer<String> notes) {
        if (faults.isEmpty()) return;
        Map<String, Integer> counts = new TreeMap<>();
        faults.values().forEach(fault -> counts.merge(fault.cause, 1, Integer::sum));
        String causes = counts.entrySet().stream()
                .map(cause -> cause.getValue() + " with " + cause.getKey())
                .collect(Collectors.joining(", "));
        String summary = faults.size() + (faults.size() == 1 ? " bad row (" : " bad rows (") + causes + ")";
        String first = faults.keySet().stream()
                .limit(SHOWN)
                .map(row -> "\n  " + describe(row))
                .collect(Collectors.joining("", "", faults.size() > SHOWN ? "\n  …" : ""));
        if (!anyLeft) throw new InvalidInputException("%s, and no good one:%s", summary, first);
        if (!skip) {
            throw new InvalidInputException(
                    "%s. To go on without such rows, use --skip-bad-rows, or skipBadRows() in Java.%s", summary, first);
        }
        notes.accept("left out " + summary + ":" + first);
    }
}
