package org.dialaride.exercise;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.dialaride.model.InvalidInputException;

/** Words what an answer threw, and where in the student's code. */
final class Thrown {
    private static final int MOST_PLACES = 3;

    /** Quotes the line of a frame that lies in a notebook's cell. Only the kernel can, so it sets this. */
    static volatile Function<StackTraceElement, Optional<String>> lineOfCell = frame -> Optional.empty();

    private Thrown() {}

    static String describe(Throwable error) {
        List<String> places = Stream.of(error.getStackTrace())
                .filter(frame -> !frame.getClassName().matches("(java|jdk|sun|org\\.dialaride)\\..*"))
                .map(frame -> lineOfCell
                        .apply(frame)
                        .map(line -> "“" + line + "”")
                        .orElse("line " + frame.getLineNumber() + " of " + frame.getFileName()))
                .distinct()
                .limit(MOST_PLACES)
                .toList();
        String where = places.isEmpty() ? "" : " It happened at " + String.join(", called from ", places) + ".";
        if (error instanceof InvalidInputException) {
            return "Your answer is not valid: " + error.getMessage() + "." + where;
        }
        String advice = error instanceof UnsupportedOperationException
                ? " The library’s lists cannot be changed, nor can those of List.of(…) or toList(). Change a "
                        + "copy instead:" + " new ArrayList<>(list)."
                : "";
        return "Your answer threw " + error + "." + where + advice;
    }
}
