package org.dialaride.proof;

import org.dialaride.model.InvalidInputException;

/** Tells what a construction does. */
final class PartitionTrace {
    private PartitionTrace() {}

    static Proof onOneCut(Given given) {
        throw new InvalidInputException("this is not traced yet");
    }

    static Proof on(Given given) {
        throw new InvalidInputException("this is not traced yet");
    }
}
