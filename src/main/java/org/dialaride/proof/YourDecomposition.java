package org.dialaride.proof;

import java.util.List;
import org.dialaride.model.Instance;
import org.dialaride.model.InvalidInputException;

/** Lemma 9 on a student's blocks. */
final class YourDecomposition {
    private YourDecomposition() {}

    static Proof proof(Instance instance, List<List<List<Integer>>> blocks) {
        throw new InvalidInputException("this is not traced yet");
    }
}
