package org.dialaride.proof;

import org.dialaride.model.InvalidInputException;

/** Tells what a construction does. */
final class CoverTrace {
    private CoverTrace() {}

    static Proof on(Given given) {
        throw new InvalidInputException("this is not traced yet");
    }
}
