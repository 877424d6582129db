package org.dialaride.proof;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.dialaride.scene.Scene;
import org.dialaride.scene.Text;

/** Checks a student's construction rule by rule, up to the first rule that it breaks. A culprit is of type T. */
final class Audit<T> {
    private final List<Claim> claims = new ArrayList<>();
    private Optional<Breach<T>> first = Optional.empty();

    /** One place where a rule is broken: what to mark in the picture, and the sentence that names it. */
    record Breach<T>(List<T> culprits, String sentence) {
        static <T> Breach<T> of(List<T> culprits, String template, Object... values) {
            return new Breach<>(culprits, Text.fill(template, values));
        }
    }

    /** Claims that there are no such breaches. The search for them may rely on all earlier rules. */
    Audit<T> none(String what, Supplier<List<Breach<T>>> search) {
        if (first.isPresent()) return this;
        List<Breach<T>> breaches = search.get();
        claims.add(Claim.equal(what + " = 0", breaches.size(), 0));
        first = breaches.stream().findFirst();
        return this;
    }

    boolean passed() {
        return first.isEmpty();
    }

    /** Adds a step with the claims. It is about the first breach if there is one, and otherwise says {@code fine}. */
    void addTo(Script script, String fine, Function<List<T>, Scene> marking) {
        script.say(first.map(Breach::sentence).orElse(fine))
                .show(marking.apply(first.map(Breach::culprits).orElse(List.of())));
        claims.forEach(script::check);
    }

    /** The proof without its questions and the paper's errata, which say nothing about a student's work. */
    static Proof withoutAsides(Proof proof) {
        List<Step> steps = new ArrayList<>();
        for (Step step : proof.steps()) {
            if (step.question().isPresent()) continue;
            List<Claim> ours = step.claims().stream()
                    .filter(claim -> claim.erratum().isEmpty())
                    .toList();
            steps.add(new Step(step.text(), step.scene(), ours, step.part(), Optional.empty()));
        }
        return new Proof(proof.result(), proof.title(), steps, proof.unused(), Optional.empty());
    }
}
