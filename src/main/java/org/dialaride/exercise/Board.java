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
 */
record Board(
        String prompt,
        Optional<Proof> picture,
        List<String> lines,
        Map<String, String> cards,
        Supplier<Verdict> judge,
        Supplier<List<String>> model) {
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

    /** Right if every claim holds. */
    static Verdict verdict(Scene scene, List<Claim> claims) {
        Proof picture = picture(scene, claims);
        for (Claim claim : claims) {
            if (!claim.holds()) return Exercise.wrong("Your answer breaks the claim: " + claim.label() + ".", picture);
        }
        return Exercise.correct("Every claim holds.", picture);
    }
}
