package org.dialaride.exercise;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.dialaride.figure.City;
import org.dialaride.model.Instance;
import org.dialaride.model.InvalidInputException;
import org.dialaride.proof.Derivation;
import org.dialaride.proof.Fact;
import org.dialaride.proof.Script;
import org.dialaride.proof.Sum;
import org.dialaride.scene.Scene;

/**
 * Any order of true cards passes if it reaches the model's bound. The cards are true or false by proof: the search only
 * finds the instance that shows it.
 *
 * @param others true facts that the model does not use
 * @param shape turns any instance into one that meets the conditions of all cards
 */
record DeriveRules(Derivation model, Fact falsehood, List<Fact> others, UnaryOperator<Instance> shape)
        implements BiFunction<Dice, List<String>, Board> {
    @Override
    public Board apply(Dice dice, List<String> moves) {
        Map<String, Fact> hand = dice.deal(Stream.of(model.facts(), others, List.of(falsehood))
                .flatMap(List::stream)
                .toList());
        Map<String, String> letters = new LinkedHashMap<>();
        hand.forEach((letter, fact) -> {
            letters.put(fact.toString(), letter);
            letters.put(fact.length() + " ≤ " + fact.bound(), letter); // an answer may leave out the condition
        });
        Map<String, String> cards = new LinkedHashMap<>();
        hand.forEach((letter, fact) -> cards.put(letter, letter + ": " + fact));

        Fact goal = model.as("");
        Derivation derivation = Derivation.of(goal.length());
        String fault = "";
        boolean misled = false;
        for (String move : moves) {
            String letter = letters.getOrDefault(move, move);
            Fact fact = Puzzle.offered(hand, letter);
            misled |= fact.equals(falsehood);
            try {
                if (fault.isEmpty()) {
                    derivation = derivation.by(new Fact("card " + letter, fact.length(), fact.bound()));
                }
            } catch (InvalidInputException misuse) {
                fault = "Card " + letter + " does not fit: " + misuse.getMessage() + ".";
            }
        }
        Scene bars = new Script("")
                .show(derivation, shape.apply(dice.city(4, 3)))
                .proof()
                .steps()
                .get(derivation.facts().size())
                .scene();
        String condition = derivation.as("").condition();
        String scope = condition.isEmpty() ? "on every instance" : "whenever " + condition;
        String complaint = fault.isEmpty() ? shortfall(derivation.bound(), scope) : fault;
        return new Board(
                fault.isEmpty()
                        ? "Reach " + goal + ". A card replaces its left side by its right side. One card is false."
                        : fault + " Take it back.",
                Optional.of(Board.picture(bars, List.of())),
                List.of(),
                fault.isEmpty() ? cards : Map.of(),
                misled
                        ? this::refutation
                        : () -> complaint.isEmpty()
                                ? Exercise.correct("Your cards are true, so your bound holds " + scope + ".")
                                : Exercise.wrong(complaint),
                () -> model.facts().stream()
                        .map(fact -> Objects.requireNonNull(letters.get(fact.toString())))
                        .toList());
    }

    private String shortfall(Sum reached, String scope) {
        if (reached.isWithin(model.bound())) return "";
        String granted = "Your bound " + reached + " is true " + scope;
        return reached.lengths().stream()
                .filter(length -> !model.bound().lengths().contains(length))
                .findFirst()
                .map(left -> granted + ", but it still has " + left + " in it.")
                .orElse(granted + ", but it loses too much: the goal is " + model.bound() + ".");
    }

    private Verdict refutation() {
        return new Verdict(
                Verdict.WRONG,
                "The card " + falsehood + " is false. This instance breaks it.",
                Counterexample.among(shape, falsehood::on, city -> new City(city).requests()));
    }
}
