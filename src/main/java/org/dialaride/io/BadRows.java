package org.dialaride.io;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.dialaride.model.InvalidInputException;

/** The rows of one file that cannot be used, so that one message can tell of them all. */
final class BadRows {
    private static final int SHOWN = 3;

    private record Fault(long row, String cause, String detail) {}

    private final List<Fault> faults = new ArrayList<>();

    /** The cause follows "with", and the detail follows the row's number. */
    void add(long row, String cause, String detail) {
        faults.add(new Fault(row, cause, detail));
    }

    /** Refuses the file, or if asked to skip says what is left out. */
    void settle(boolean skip, Consumer<String> notes) {
        if (faults.isEmpty()) return;
        String causes = faults.stream()
                .collect(Collectors.groupingBy(Fault::cause, TreeMap::new, Collectors.counting()))
                .entrySet()
                .stream()
                .map(cause -> cause.getValue() + " with " + cause.getKey())
                .collect(Collectors.joining(", "));
        String summary = faults.size() + (faults.size() == 1 ? " bad row (" : " bad rows (") + causes + ")";
        String first = faults.stream()
                .sorted(Comparator.comparingLong(Fault::row))
                .limit(SHOWN)
                .map(fault -> "\n  row " + fault.row + fault.detail)
                .collect(Collectors.joining("", "", faults.size() > SHOWN ? "\n  …" : ""));
        if (!skip) {
            throw new InvalidInputException(
                    "%s. To go on without, use --skip-bad-rows, or skipBadRows() in Java.%s", summary, first);
        }
        notes.accept("left out " + summary + ":" + first);
    }
}
