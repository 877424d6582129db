package org.dialaride.exercise;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import org.dialaride.proof.Proof;

/** Any order passes in which each sentence follows what it needs, none is false, and the conclusion is reached. */
record OrderRules(List<Line> lines) implements BiFunction<Dice, List<String>, Board> {
    /** A sentence. A false one gives nothing, and has a picture of the instance that breaks it. */
    record Line(String gives, List<String> needs, String sentence, Supplier<Optional<Proof>> refutation) {
        Line(String sentence, Supplier<Optional<Proof>> refutation) {
            this("", List.of(), sentence, refutation);
        }

        Line(String gives, List<String> needs, String sentence) {
            this(gives, needs, sentence, Optional::empty);
        }

        boolean isTrue() {
            return !gives.isEmpty();
        }
    }

    @Override
    public Board apply(Dice dice, List<String> moves) {
        Map<String, Line> hand = dice.deal(lines);
        List<Line> told = moves.stream().map(move -> Puzzle.offered(hand, move)).toList();
        Map<String, String> cards = new LinkedHashMap<>();
        hand.forEach((letter, line) -> cards.put(letter, letter + ": " + line.sentence()));
        moves.forEach(cards::remove);
        return new Board(
                "Choose the sentences in an order in which each follows from those before it."
                        + " Leave out any that are false.",
                Optional.empty(),
                told.stream().map(Line::sentence).toList(),
                cards,
                () -> judge(told),
                () -> lines.stream()
                        .filter(Line::isTrue)
                        .flatMap(line -> hand.keySet().stream().filter(letter -> line.equals(hand.get(letter))))
                        .toList());
    }

    private Verdict judge(List<Line> told) {
        List<String> known = new ArrayList<>();
        for (Line line : told) {
            String place = "Line " + (known.size() + 1);
            if (!line.isTrue()) {
                return new Verdict(
                        Verdict.WRONG,
                        place + " is false, as the picture shows.",
                        line.refutation().get());
            }
            Optional<String> lack =
                    line.needs().stream().filter(need -> !known.contains(need)).findFirst();
            if (lack.isPresent()) {
                return Exercise.wrong(
                        place + " does not follow yet. It needs an earlier sentence about " + lack.get() + ".");
            }
            known.add(line.gives());
        }
        List<Line> proof = lines.stream().filter(Line::isTrue).toList();
        return told.contains(proof.get(proof.size() - 1))
                ? Exercise.correct("Each line follows from those before it.")
                : Exercise.wrong("No line is wrong, but the proof has not reached its conclusion.");
    }
}
