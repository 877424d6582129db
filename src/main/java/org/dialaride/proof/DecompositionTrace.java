package org.dialaride.proof;

import org.dialaride.model.InvalidInputException;

/** Tells what a construction does. */
final class DecompositionTrace {
    private DecompositionTrace() {}

    static Proof on(Given given) {
        throw new InvalidInputException("this is not traced yet");
    }

    static Proof withForest(Given given) {
        throw new InvalidInputException("this is not traced yet");
    }
}
