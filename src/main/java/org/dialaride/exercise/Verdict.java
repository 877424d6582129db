package org.dialaride.exercise;

import java.util.Optional;
import org.dialaride.model.Instance;
import org.dialaride.model.InvalidInputException;
import org.dialaride.proof.Proof;

/**
 * What a check or a search found, with the case that shows it. As the value of a cell it draws itself.
 *
 * @param failing the instance on which the claim or the answer failed, if there is one
 */
public record Verdict(String headline, String message, Optional<Proof> picture, Optional<Instance> failing) {
    static final String CORRECT = "✓ Correct.";
    static final String WRONG = "✗ Not yet.";

    public Verdict(String headline, String message, Optional<Proof> picture) {
        this(headline, message, picture, Optional.empty());
    }

    /** The instance on which the claim or the answer failed, to work on in later cells. */
    public Instance instance() {
        return failing.orElseThrow(
                () -> new InvalidInputException("this verdict has no failing instance to take out: %s", headline));
    }

    /** Whether this is an exercise solved. */
    public boolean passed() {
        return headline.equals(CORRECT);
    }

    @Override
    public String toString() {
        return headline + " " + message + picture.map(proof -> "\n" + proof).orElse("");
    }
}
