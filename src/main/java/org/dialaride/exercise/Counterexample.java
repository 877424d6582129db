package org.dialaride.exercise;

import static org.dialaride.scene.Text.count;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dialaride.io.Instances;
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
import org.dialaride.scene.Text;
import org.dialaride.solver.Solvers;

/** Tries a claim on seeded small instances, then on two hard families, and draws the first instance that breaks it. */
public final class Counterexample {
    private static final int TRIES = 400;
    private static final int LARGEST_WAREHOUSE = 16;
    private static final int MOST_TOWNS = 12;
    private static final String STAND_IN = " It is too large for the exact solver, so if the claim speaks of OPT, "
            + "known routes stood in for the optimum, and they may be longer.";
    private static final String GO_FURTHER =
            " If OPT is on the larger side of your claim, write Solvers.best(city).cost() "
                    + "for it. That is never below OPT, so a counterexample is still a true one, and the "
                    + "search can go on to large instances.";

    /** An instance to try, with the call that makes it, or "" for a random one. */
    private record Trial(Instance instance, String call) {}

    private Counterexample() {}

    /**
     * Instances that the claim refuses with an {@link InvalidInputException}, say as too large, are skipped and
     * counted. {@link Verdict#instance} hands out a counterexample.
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
        Predicate<Instance> breaks =
                instance -> !broken(claims, instance).orElse(List.of()).isEmpty();
        List<Trial> trials = Stream.concat(
                        Cases.INSTANCES.first(TRIES).map(instance -> new Trial(instance, "")), hardFamilies())
                .toList();
        int held = 0;
        long largest = 0;
        String refusal = "";
        boolean skippedLarge = false;
        for (Trial trial : trials) {
            Interrupts.check();
            if (Thread.currentThread().isInterrupted()) break;
            try {
                if (claims.apply(trial.instance).stream().allMatch(Claim::holds)) {
                    held++;
                    largest = Math.max(largest, trial.instance.units());
                    continue;
                }
            } catch (InvalidInputException refused) {
                refusal = String.valueOf(refused.getMessage());
                skippedLarge |= !trial.call.isEmpty() && trial.instance.units() > Solvers.EXACT_LIMIT;
                continue;
            }
            Instance found = trial.call.isEmpty() ? Cases.INSTANCES.shrink(trial.instance, breaks) : trial.instance;
            return new Verdict(
                    "Counterexample found.",
                    "The claim failed on try " + (held + 1) + ". "
                            + (trial.call.isEmpty()
                                    ? "This is that instance, shrunk as far as it still fails."
                                    : "The instance is " + trial.call + ".")
                            + (found.units() > Solvers.EXACT_LIMIT ? STAND_IN : "")
                            + " Add .instance() to take it out.",
                    Optional.of(Exercise.picture(found, broken(claims, found).orElseThrow())),
                    Optional.of(found));
        }
        String reach = Text.fill(
                "The claim held on %s, of up to %s. We offered it %s small random ones, and then the families "
                        + "Instances.warehouse up to λ = %s and Instances.towns up to λ = %s.",
                count(held, "instance"),
                count(largest, "unit request"),
                TRIES,
                LARGEST_WAREHOUSE,
                MOST_TOWNS * MOST_TOWNS);
        if (!refusal.isEmpty()) {
            reach += Text.fill(
                    " The other %s were skipped, the last with this reason: %s.", trials.size() - held, refusal);
            if (skippedLarge) reach += GO_FURTHER;
        }
        return new Verdict("No counterexample.", reach + " That is evidence, not a proof.", Optional.empty());
    }

    /** A large ratio needs many requests, and an arrangement that chance does not find. */
    private static Stream<Trial> hardFamilies() {
        return Stream.concat(
                IntStream.rangeClosed(2, LARGEST_WAREHOUSE)
                        .mapToObj(seats -> new Trial(Instances.warehouse(seats), "Instances.warehouse(" + seats + ")")),
                IntStream.rangeClosed(2, MOST_TOWNS)
                        .map(side -> side * side)
                        .mapToObj(seats -> new Trial(Instances.towns(seats), "Instances.towns(" + seats + ")")));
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
