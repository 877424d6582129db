package org.dialaride.exercise;

import org.dialaride.model.InvalidInputException;
import org.dialaride.proof.Watchdog;

/** Words what an answer threw, and where in the student's code. */
final class Thrown {
    private Thrown() {}

    static String describe(Throwable error) {
        String where = Watchdog.place("It happened", error.getStackTrace());
        if (error instanceof InvalidInputException) {
            return "Your answer is not valid: " + error.getMessage() + "." + where;
        }
        String advice = error instanceof UnsupportedOperationException
                ? " The library’s lists cannot be changed, nor can those of List.of(…) or toList(). Change a "
                        + "copy instead: new ArrayList<>(list)."
                : "";
        return "Your answer threw " + error + "." + where + advice;
    }
}
