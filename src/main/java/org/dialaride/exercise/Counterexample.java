package org.dialaride.exercise;

import static org.dialaride.scene.Text.count;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.dialaride.model.Instance;
import org.dialaride.model.Interrupts;
import org.dialaride.model.InvalidInputException;
import org.dialaride.proof.Claim;
import org.dialaride.proof.Erratum;
import org.dialaride.proof.Pictures;
import org.dialaride.proof.Proof;
import org.dialaride.proof.Proofs;
import org.dialaride.proof.Step;
import org.dialaride.scene.Scene;

/** Tries a claim on seeded small instances, and shrinks and draws the first one that breaks it. */
public final class Counterexample {
    private static final int TRIES = 400;

    private Counterexample() {}

    /**
     * Instances that the claim refuses with an {@link InvalidInputException}, say as too large, are skipped and
     * counted.
     */
    public static Verdict search(Function<Instance, Claim> claim) {
        return searchAll(instance -> List.of(claim.apply(instance)));
    }

    /** Searches for an instance that breaks a claim as printed, from "E1" to "E6". */
    public static Verdict search(String erratum) {
        if (!Erratum.named(erratum).canFail()) {
            return new Verdict(
                    "Nothing to break.",
                    Erratum.named(erratum) + " is a step that the argument leaves out, not a false claim.",
                    Optional.empty());
        }
        return searchAll(instance -> Proofs.erratum(erratum, instance).claims().stream()
                .filter(claim -> claim.erratum().equalsIgnoreCase(erratum))
                .toList());
    }

    /** The picture of a small instance of some shape that breaks a false claim. */
    static Optional<Proof> among(
            UnaryOperator<Instance> shape, Function<Instance, Claim> claim, Function<Instance, Scene> scene) {
        Function<Instance, List<Claim>> claims = instance -> List.of(claim.apply(shape.apply(instance)));
        Predicate<Instance> breaks = instance -> instance.units() <= 5
                && !broken(claims, instance).orElse(List.of()).isEmpty();
        return Cases.INSTANCES.first(TRIES).filter(breaks).findFirst().map(found -> {
            Instance smallest = Cases.INSTANCES.shrink(found, breaks);
            Instance city = shape.apply(smallest);
            String text = Pictures.of(city).steps().get(0).text();
            Step step = new Step(text, scene.apply(city), claims.apply(smallest));
            return new Proof("instance", "The instance", List.of(step));
        });
    }

    private static Verdict searchAll(Function<Instance, List<Claim>> claims) {
        int tried = 0;
        for (Instance instance : Cases.INSTANCES.first(TRIES).toList()) {
            Interrupts.check();
            if (Thread.currentThread().isInterrupted()) break;

            Optional<List<Claim>> broken = broken(claims, instance);
            if (broken.isEmpty()) continue;
            tried++;
            if (broken.get().isEmpty()) continue;
            Instance smallest = Cases.INSTANCES.shrink(
                    instance,
                    smaller -> !broken(claims, smaller).orElse(List.of()).isEmpty());
            return new Verdict(
                    "Counterexample found.",
                    "The claim failed on try " + tried + ". This is that instance, shrunk as far as it still fails.",
                    Optional.of(
                            Exercise.picture(smallest, broken(claims, smallest).orElseThrow())));
        }
        return new Verdict(
                "No counterexample.",
                "The claim held on " + count(tried, "instance")
                        + (tried < TRIES ? ", and " + (TRIES - tried) + " were skipped" : "")
                        + ". That is evidence, not a proof.",
                Optional.empty());
    }

    /** The claims that fail; empty if the instance is refused. */
    private static Optional<List<Claim>> broken(Function<Instance, List<Claim>> claims, Instance instance) {
        Interrupts.check();
        try {
            return Optional.of(claims.apply(instance).stream()
                    .filter(claim -> !claim.holds())
                    .toList());
        } catch (InvalidInputException refused) {
            return Optional.empty();
        }
    }
}
