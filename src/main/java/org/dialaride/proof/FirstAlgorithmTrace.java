package org.dialaride.proof;

import org.dialaride.model.InvalidInputException;

/** Tells what a construction does. */
final class FirstAlgorithmTrace {
    private FirstAlgorithmTrace() {}

    static Proof on(Given given) {
        throw new InvalidInputException("this is not traced yet");
    }

    static Proof onSmallVehicles(Given given) {
        throw new InvalidInputException("this is not traced yet");
    }
}
