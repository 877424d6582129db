package org.dialaride.proof;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.dialaride.model.Instance;
import org.dialaride.model.InvalidInputException;

/** Kept for release 4d9df13: its results as constants. Each stands for the {@link Call} of the same name. */
public enum Result {
    LEMMA_1,
    LEMMA_2,
    LEMMA_3,
    LEMMA_4,
    LEMMA_5,
    LEMMA_6,
    LEMMA_7,
    LEMMA_8,
    LEMMA_9,
    LEMMA_10,
    LEMMA_11,
    THEOREM_1,
    THEOREM_2,
    THEOREM_3,
    THEOREM_4,
    COROLLARY_1,
    COROLLARY_2,
    TIGHTNESS,
    MAKESPAN;

    /** The result with a name such as "lemma-8". */
    public static Result named(String name) {
        return Stream.of(values())
                .filter(result -> result.toString().equalsIgnoreCase(name))
                .findFirst()
                .orElseThrow(() -> new InvalidInputException(
                        "there is no result \"%s\"; choose from %s", name, List.of(values())));
    }

    /** The whole proof, deriving from the instance whatever else it needs: a permutation, θ, or α and β. */
    public Proof prove(Instance instance) {
        return Call.named(toString()).prove(instance);
    }

    public String notebook() {
        return Call.named(toString()).notebook();
    }

    /** The name of an instance in datasets/ that shows it. */
    public String dataset() {
        return Call.named(toString()).dataset();
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
