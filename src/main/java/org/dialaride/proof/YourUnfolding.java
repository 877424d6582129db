package org.dialaride.proof;

import java.util.List;
import org.dialaride.construction.Pass;
import org.dialaride.model.InvalidInputException;
import org.dialaride.model.Solution;

/** Lemma 10 on a student's passes. */
final class YourUnfolding {
    private YourUnfolding() {}

    static Proof proof(Solution solution, List<Pass> passes) {
        throw new InvalidInputException("this is not traced yet");
    }
}
