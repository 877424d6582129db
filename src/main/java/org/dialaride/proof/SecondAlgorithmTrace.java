package org.dialaride.proof;

import org.dialaride.model.InvalidInputException;

/** Tells what a construction does. */
final class SecondAlgorithmTrace {
    private SecondAlgorithmTrace() {}

    static Proof on(Given given) {
        throw new InvalidInputException("this is not traced yet");
    }

    static Proof onBoth(Given given) {
        throw new InvalidInputException("this is not traced yet");
    }
}
