package org.dialaride.proof;

import org.dialaride.model.InvalidInputException;

/** Tells what a construction does. */
final class UnfoldingTrace {
    private UnfoldingTrace() {}

    static Proof onAlg2(Given given) {
        throw new InvalidInputException("this is not traced yet");
    }

    static Proof on(Given given) {
        throw new InvalidInputException("this is not traced yet");
    }
}
