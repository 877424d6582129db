package org.dialaride.proof;

import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Stream;
import org.dialaride.model.Instance;
import org.dialaride.model.InvalidInputException;

/** The places where the course questions the paper; docs/mathematics.md has them in words. */
public enum Erratum {
    E1("erratum-1", "as printed", Proofs::lightTours),
    E2("two-towns", "as printed", Proofs::decomposition),
    E3("erratum-3", "without assuming λ ≤ m", Proofs::decomposition),
    E4("long-haul", "as printed", instance -> LineBoundProof.of(Sizes.unsplittable(instance))),
    E5(
            "two-lines",
            "what the argument needs",
            instance -> Proofs.lineUnfolding(
                    Yardstick.of(Sizes.unsplittable(instance)).solution())),
    E6("erratum-6", "", instance -> Proofs.rounding(instance, SizeClasses.instructive(instance)));

    private final String dataset;
    final String caveat;
    private final Function<Instance, Proof> proof;

    Erratum(String dataset, String caveat, Function<Instance, Proof> proof) {
        this.dataset = dataset;
        this.caveat = caveat;
        this.proof = proof;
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
        return dataset;
    }

    /** Whether some instance breaks a claim of it. If not, it is only a step that the argument leaves out. */
    public boolean canFail() {
        return !caveat.isEmpty();
    }

    Proof prove(Instance instance) {
        String id = name().toLowerCase(Locale.ROOT);
        Proof whole = proof.apply(instance);
        if (this == E4) return whole.madeBy(id, instance); // no other proof holds its steps
        Stream<Step> steps = whole.steps().stream()
                .filter(step -> canFail()
                        ? step.claims().stream()
                                .anyMatch(claim -> claim.erratum().equals(name()))
                        : List.of("overflow", "copies").contains(step.part()));
        return new Proof(
                        id,
                        whole.title() + ": erratum " + this,
                        Stream.concat(Pictures.of(instance).steps().stream(), steps)
                                .toList())
                .madeBy(id, instance);
    }
}
