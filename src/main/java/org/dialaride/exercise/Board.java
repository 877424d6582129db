package org.dialaride.exercise;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.dialaride.proof.Claim;
import org.dialaride.proof.Proof;
import org.dialaride.proof.Step;
import org.dialaride.scene.Scene;

/**
 * A puzzle after some moves.
 *
 * @param prompt what is particular to this attempt, or what is wrong with the last move
 * @param lines the answer so far
 * @param cards the moves on offer, in order, each with its text
 * @param judge judges the whole attempt
 * @param model the moves of one right answer, from the start
 * @param faultyLine the index of the line that a failed check marks, or {@link #NO_LINE}
 */
record Board(
        String prompt,
        Optional<Proof> picture,
        List<String> lines,
        Map<String, String> cards,
        Supplier<Verdict> judge,
        Supplier<List<String>> model,
        int faultyLine) {
    static final int NO_LINE = -1;

    Board(
            String prompt,
            Optional<Proof> picture,
            List<String> lines,
            Map<String, String> cards,
            Supplier<Verdict> judge,
            Supplier<List<String>> model) {
        this(prompt, picture, lines, cards, judge, model, NO_LINE);
    }

    /** The board of a puzzle whose answer is a typed number. */
    static Board typed(String prompt, List<String> moves, DoubleFunction<Verdict> judge, String model) {
        Supplier<Verdict> verdict = () -> judge.apply(TypedNumber.read(moves));
        return new Board(prompt, Optional.empty(), moves, Map.of(), verdict, () -> List.of(model));
    }

    /** The same words on each card as in its move. */
    static Map<String, String> cards(Stream<String> moves) {
        Map<String, String> cards = new LinkedHashMap<>();
        moves.forEach(move -> cards.put(move, move));
        return cards;
    }

    /** A scene with claims under it. */
    static Proof picture(Scene scene, List<Claim> claims) {
        return new Proof("exercise", scene.title(), List.of(new Step("", scene, claims)));
    }
}
