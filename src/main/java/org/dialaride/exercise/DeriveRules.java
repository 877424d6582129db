package org.dialaride.exercise;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.dialaride.model.Instance;
import org.dialaride.model.InvalidInputException;
import org.dialaride.proof.Claim;
import org.dialaride.proof.Derivation;
import org.dialaride.proof.Fact;
import org.dialaride.proof.Proof;
import org.dialaride.proof.Script;
import org.dialaride.proof.Step;
import org.dialaride.proof.Sum;
import org.dialaride.scene.Scene;

/**
 * Any order of true cards passes if it reaches the model's bound. The cards are true or false by proof: the search only
 * finds the instance that shows it.
 *
 * @param falsehood the false card, whose name says why it is false
 * @param others true facts that the model does not use
 * @param shape turns any instance into one that meets the conditions of all cards
 * @param map draws what the false card is about
 */
record DeriveRules(
        Derivation model,
        Fact falsehood,
        List<Fact> others,
        UnaryOperator<Instance> shape,
        Function<Instance, Scene> map)
        implements BiFunction<Dice, List<String>, Board> {
    @Override
    public Board apply(Dice dice, List<String> moves) {
        Map<String, Fact> hand = dice.deal(Stream.of(model.facts(), others, List.of(falsehood))
                .flatMap(List::stream)
                .toList());
        Instance city = shape.apply(dice.city(4, 3));
        // Stored answers name the cards above by their letters, so the looser cards take the letters after them.
        for (Fact fact : model.facts()) hand.put(String.valueOf((char) ('A' + hand.size())), looser(fact));
        Map<String, String> letters = new LinkedHashMap<>();
        hand.forEach((letter, fact) -> {
            letters.put(fact.toString(), letter);
            letters.put(fact.length() + " ≤ " + fact.bound(), letter); // an answer may leave out the condition
        });
        Map<String, String> cards = new LinkedHashMap<>(); // shown without letters, which would tell the two apart
        dice.deal(List.copyOf(hand.keySet()))
                .values()
                .forEach(
                        letter -> cards.put(letter, Puzzle.offered(hand, letter).toString()));

        List<Fact> chosen = moves.stream()
                .map(move -> Puzzle.offered(hand, letters.getOrDefault(move, move)))
                .toList();
        List<Fact> played = new ArrayList<>();
        String misfit = play(chosen, played);
        return new Board(
                misfit.isEmpty()
                        ? "Prove that " + model.as("")
                                + ". A card replaces its left side in your bound by its right side."
                                + " One card is false, and some are true but too weak."
                        : misfit + " Take it back.",
                Optional.of(Board.picture(bars(played, city, fact -> ""), List.of())),
                List.of(),
                misfit.isEmpty() ? cards : Map.of(),
                () -> chosen.contains(falsehood)
                        ? refutation(played, city)
                        : misfit.isEmpty() ? judge(played, city) : Exercise.wrong(misfit),
                () -> model.facts().stream()
                        .map(fact -> Objects.requireNonNull(letters.get(fact.toString())))
                        .toList());
    }

    /** A true card with the same left side and twice the right side, so that only reading tells the two apart. */
    private static Fact looser(Fact fact) {
        return Derivation.of(fact.length())
                .by(new Fact("", fact.length(), Sum.of(2, fact.length())))
                .by(fact)
                .as("");
    }

    /** Adds the chosen cards to those played, up to the first that does not fit, and says why it does not. */
    private String play(List<Fact> chosen, List<Fact> played) {
        for (Fact fact : chosen) {
            try {
                derivation(played, any -> "").by(fact);
            } catch (InvalidInputException misuse) {
                return "Your card " + (played.size() + 1) + " does not fit: " + misuse.getMessage() + ".";
            }
            played.add(fact);
        }
        return "";
    }

    /** Each step is named by its number, unless there is a remark on its card. */
    private Derivation derivation(List<Fact> played, Function<Fact, String> remark) {
        Derivation derivation = Derivation.of(model.as("").length());
        for (Fact fact : played) {
            String name =
                    remark.apply(fact).isEmpty() ? "card " + (derivation.facts().size() + 1) : remark.apply(fact);
            derivation = derivation.by(new Fact(name, fact.length(), fact.bound()));
        }
        return derivation;
    }

    private Scene bars(List<Fact> played, Instance city, Function<Fact, String> remark) {
        return new Script("")
                .show(derivation(played, remark), city)
                .proof()
                .steps()
                .get(played.size())
                .scene();
    }

    private Verdict judge(List<Fact> played, Instance city) {
        Fact reached = derivation(played, fact -> "").as("");
        String scope = reached.condition().isEmpty() ? "on every instance" : "whenever " + reached.condition();
        if (reached.bound().isWithin(model.bound())) {
            return Exercise.correct("Your cards are true, so your bound holds " + scope + ".");
        }
        String granted = "Your bound " + reached.length() + " ≤ " + reached.bound() + " is true " + scope;
        Optional<Fact> lossy =
                played.stream().filter(fact -> !model.facts().contains(fact)).findFirst();
        String blame = lossy.map(fact -> " The marked card, " + fact + ", is too weak: we can prove a smaller bound.")
                .orElse("");
        String shortfall = reached.bound().lengths().stream()
                .filter(length -> !model.bound().lengths().contains(length))
                .findFirst()
                .map(left -> ", but it still has the term “" + left + "”, which a card must replace.")
                .orElse(", but it loses too much: the goal is " + model.bound() + ".");
        Scene marked = bars(played, city, fact -> lossy.equals(Optional.of(fact)) ? "✗ too weak" : "");
        return Exercise.wrong(granted + shortfall + blame, Board.picture(marked, List.of()));
    }

    /** The attempt is drawn on the board's city, and then on one that breaks the false card if that city does not. */
    private Verdict refutation(List<Fact> played, Instance city) {
        Function<Instance, Scene> picture = shown -> played.contains(falsehood)
                ? new Scene.Beside(
                        bars(played, shown, fact -> fact.equals(falsehood) ? "✗ false" : ""), map.apply(shown))
                : map.apply(shown);
        Claim here = falsehood.on(city);
        String words = here.holds()
                ? "The card happens to hold in this city, but it must hold in all. Press Next to see it fail."
                : "In this city, the card’s left side is larger than its right side.";
        List<Step> steps = new ArrayList<>(List.of(new Step(words, picture.apply(city), List.of(here))));
        if (here.holds()) {
            Counterexample.among(shape, falsehood::on, picture).ifPresent(other -> steps.addAll(other.steps()));
        }
        return Exercise.wrong(
                "The card " + falsehood + " is false. " + falsehood.name(), new Proof("instance", "Your cards", steps));
    }
}
