package org.dialaride.exercise;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.dialaride.model.Instance;
import org.dialaride.model.Interrupts;
import org.dialaride.model.InvalidInputException;
import org.dialaride.proof.Proof;
import org.jspecify.annotations.Nullable;

/**
 * Runs an answer in Java on one case after another, and words the first failure.
 *
 * @param input writes as Java what the answer is given in a case
 * @param picture draws a case by itself, for an answer that gives nothing to draw
 * @param shrink makes a failing case smaller, given the test for failing
 */
record Trials<T>(
        List<T> cases, Function<T, String> input, Function<T, Proof> picture, BiFunction<T, Predicate<T>, T> shrink) {
    /** The case that an answer is working on: the sentence that gives its input, and its picture. */
    record Case(Supplier<String> input, Supplier<Proof> picture) {}

    /** What is wrong with an answer on one case, if anything, and how to draw the answer. A near miss looks like rounding. */
    record Outcome(Optional<String> complaint, Supplier<Proof> picture, boolean nearMiss) {
        private static final double CLEAR_MARGIN = 0.01;

        Outcome(Optional<String> complaint, Supplier<Proof> picture) {
            this(complaint, picture, false);
        }

        /** The outcome that a proof gives: the sentence of its first failing step, and the claim that fails there. */
        static Outcome of(Proof proof) {
            Optional<String> complaint = proof.steps().stream()
                    .flatMap(step -> step.claims().stream()
                            .filter(claim -> !claim.holds() && claim.erratum().isEmpty())
                            .map(claim -> step.text() + " The claim that fails is “" + claim.label() + "”."))
                    .findFirst();
            boolean nearMiss = proof.steps().stream()
                    .flatMap(step -> step.claims().stream())
                    .filter(claim -> !claim.holds() && claim.erratum().isEmpty())
                    .limit(1)
                    .anyMatch(claim -> Math.abs(claim.left() - claim.right()) < CLEAR_MARGIN * claim.right());
            return new Outcome(complaint, () -> proof, nearMiss);
        }

        /** The same, with a complaint that also quotes the answer's result. */
        Outcome returning(@Nullable Object result) {
            return new Outcome(
                    complaint.map(why -> why + "\nYour code returned " + AsCode.result(result) + "."),
                    picture,
                    nearMiss);
        }
    }

    /** A right answer is drawn on the last case, and a wrong one on a case that it fails, clearly if possible. */
    Verdict judge(Function<T, Outcome> attempt, Consumer<Case> trying) {
        long todos = Exercise.todos();
        Function<T, Outcome> guarded = item -> {
            Interrupts.check();
            trying.accept(new Case(() -> given(item), () -> picture.apply(item)));
            try {
                return attempt.apply(item);
            } catch (RuntimeException | StackOverflowError | AssertionError e) {
                return new Outcome(Optional.of(Thrown.describe(e)), () -> picture.apply(item));
            }
        };
        Supplier<Proof> drawn = () -> {
            throw new InvalidInputException("this exercise has no cases to try an answer on");
        };
        Optional<Verdict> nearMiss = Optional.empty();
        for (T item : cases) {
            Outcome outcome = guarded.apply(item);
            drawn = outcome.picture();
            if (outcome.complaint().isEmpty()) continue;
            if (Exercise.todos() > todos) return Exercise.blank();
            if (outcome.nearMiss() && nearMiss.isPresent()) continue;
            T smallest =
                    shrink.apply(item, other -> guarded.apply(other).complaint().isPresent());
            Outcome shown = guarded.apply(smallest);
            Verdict verdict = new Verdict(
                    Verdict.WRONG,
                    shown.complaint().orElse("Your answer fails here only sometimes: does it keep state between calls?")
                            + given(smallest),
                    Optional.of(shown.picture().get()),
                    smallest instanceof Instance city ? Optional.of(city) : Optional.empty());
            if (!outcome.nearMiss()) return verdict;
            nearMiss = Optional.of(verdict);
        }
        if (nearMiss.isPresent()) return nearMiss.get();
        return Exercise.correct(
                cases.size() == 1 ? "It passed the one case." : "It passed all " + cases.size() + " cases.",
                drawn.get());
    }

    private String given(T item) {
        return "\nTo try this case in a cell, or in Traces.of, start from: " + input.apply(item);
    }
}
