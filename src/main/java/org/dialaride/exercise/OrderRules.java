package org.dialaride.exercise;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.dialaride.proof.Proof;

/** Any order passes in which each sentence follows what it needs, none is false, and the conclusion is reached. */
record OrderRules(List<Line> lines) implements BiFunction<Dice, List<String>, Board> {
    /** A sentence. A false one gives nothing, says why it is false, and has a picture of a case that breaks it. */
    record Line(String gives, List<String> needs, String sentence, String why, Supplier<Optional<Proof>> refutation) {
        Line(String sentence, String why, Supplier<Optional<Proof>> refutation) {
            this("", List.of(), sentence, why, refutation);
        }

        Line(String gives, List<String> needs, String sentence) {
            this(gives, needs, sentence, "", Optional::empty);
        }

        boolean isTrue() {
            return !gives.isEmpty();
        }
    }

    @Override
    public Board apply(Dice dice, List<String> moves) {
        Map<String, Line> hand = dice.deal(lines);
        List<String> letters =
                moves.stream().map(move -> move.toUpperCase(Locale.ROOT)).toList();
        List<Line> told =
                letters.stream().map(letter -> Puzzle.offered(hand, letter)).toList();
        Map<String, String> cards = new LinkedHashMap<>();
        // A card shows its letter as (b), since B and F are also symbols in the sentences.
        hand.forEach(
                (letter, line) -> cards.put(letter, "(" + letter.toLowerCase(Locale.ROOT) + ") " + line.sentence()));
        letters.forEach(cards::remove);
        return new Board(
                "Choose the cards in an order in which each follows from those before it. Leave out any false card.",
                Optional.empty(),
                told.stream().map(Line::sentence).toList(),
                cards,
                () -> judge(told),
                () -> lines.stream()
                        .filter(Line::isTrue)
                        .flatMap(line -> hand.keySet().stream().filter(letter -> line.equals(hand.get(letter))))
                        .toList(),
                firstFault(told));
    }

    /** The index of the first line that is false, or that needs a line which does not stand before it. */
    private static int firstFault(List<Line> told) {
        return IntStream.range(0, told.size())
                .filter(i -> !told.get(i).isTrue() || lack(told, i).isPresent())
                .findFirst()
                .orElse(Board.NO_LINE);
    }

    private static Optional<String> lack(List<Line> told, int index) {
        List<String> known = told.stream().limit(index).map(Line::gives).toList();
        return told.get(index).needs().stream()
                .filter(need -> !known.contains(need))
                .findFirst();
    }

    private Verdict judge(List<Line> told) {
        int fault = firstFault(told);
        if (fault != Board.NO_LINE) {
            String place = "Line " + (fault + 1);
            return lack(told, fault)
                    .map(need ->
                            Exercise.wrong(place + " is true, but it comes too early. It relies on a sentence about "
                                    + need + ", which must stand before it."))
                    .orElseGet(() -> new Verdict(
                            Verdict.WRONG,
                            place + " is false. " + told.get(fault).why() + " The picture shows such a case.",
                            told.get(fault).refutation().get()));
        }
        List<Line> proof = lines.stream().filter(Line::isTrue).toList();
        return told.contains(proof.get(proof.size() - 1))
                ? Exercise.correct("Each line follows from those before it.")
                : Exercise.wrong("No line is wrong so far, but the proof has not reached its conclusion.");
    }
}
