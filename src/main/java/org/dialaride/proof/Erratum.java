package org.dialaride.proof;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.dialaride.model.Instance;
import org.dialaride.model.InvalidInputException;

/** The places where the course questions the paper; docs/mathematics.md has them in words. */
public enum Erratum {
    E1("as printed"),
    E2("as printed"),
    E3("without assuming λ ≤ m"),
    E4("as printed"),
    E5("what the argument needs"),
    E6("");

    final String caveat;

    Erratum(String caveat) {
        this.caveat = caveat;
    }

    /** The erratum with a name such as "E1" or "e1". */
    public static Erratum named(String id) {
        return Stream.of(values())
                .filter(erratum -> erratum.name().equalsIgnoreCase(id))
                .findFirst()
                .orElseThrow(() -> new InvalidInputException(
                        "there is no erratum \"%s\": they are E1 to E%d", id, values().length));
    }

    /** The name in datasets/ of an instance that shows it. */
    public String dataset() {
        return Call.named(name()).dataset();
    }

    /** Whether some instance breaks a claim of it. If not, it is only a step that the argument leaves out. */
    public boolean canFail() {
        return !caveat.isEmpty();
    }

    /** A picture of the instance, and then those steps of a proof on it that question the paper. */
    Proof excerpt(Proof whole, Instance instance) {
        if (this == E4) return whole; // no other proof holds its steps
        Stream<Step> steps = whole.steps().stream()
                .filter(step -> canFail()
                        ? step.claims().stream()
                                .anyMatch(claim -> claim.erratum().equals(name()))
                        : List.of("overflow", "copies").contains(step.part()));
        return new Proof(
                name().toLowerCase(Locale.ROOT),
                whole.title() + ": erratum " + this,
                Stream.concat(Pictures.of(instance).steps().stream(), steps).toList());
    }
}
