package org.dialaride.exercise;

import java.util.List;
import java.util.function.BiFunction;

/**
 * Puzzles that ask for a construction, mark by mark, on a fresh instance. They are judged by the claims that the proof
 * needs.
 */
public final class Hand {
    public static final Puzzle BEAT_GREEDY = of(HandRules::beatGreedy, """
            beat-greedy: Beat greedy
            Choose the stops in the order in which the vehicle makes them. Serve everybody, and drive at least a tenth
            less than greedy.
            Hint: Look for greedy’s longest leg. Which stop did it leave behind, and have to come back for?
            Hint: The route does not return, so let it end far from everything else.
            Solution: The nearest stop now can mean a long way later. The model answer is the optimum.""");

    public static final Puzzle PEEL = of(HandRules::peel, """
            peel: Peel the runs
            Use up all the numbers in rounds. In a round that starts with f numbers, take a run of at least √f of them:
            from left to right, it only rises or only falls. Press “Start the next run” between rounds.
            Hint: Of 12 numbers you need a run of 4, of 5 to 9 numbers a run of 3, and of 2 to 4 numbers a run of 2.
            Hint: Lemma 2 says that there always is one, whatever you took before. It may skip numbers.
            Solution: No choice can trap you, since Lemma 2 holds for whatever is left.""");

    public static final Puzzle PAY_FOR_JUMPS = of(HandRules::payForJumps, """
            pay-for-jumps: Pay for two jumps
            Find a way from the start of the first jump to its end, and then one for the second jump, point by point. \
            A way
            may follow the rails in either direction, and cross between them over a leader’s bridge. \
            To keep the bill low, use
            no edge of Tₛ twice, and no edge of Tₜ that the route drives: those inside a fragment.
            Hint: A leader is the first request after a cut, and its bridge joins its source and its destination.
            Hint: The first way starts backwards along Tₛ. The second starts forwards along Tₜ.
            Solution: Each jump is a shortcut of its way. The proof does this at every fragment.""");

    public static final Puzzle TWO_LEVEL_CUT = of(HandRules::twoLevelCut, """
            two-level-cut: Cut into light loads
            Put the 12 requests into four fragments of λ = 3. A fragment’s frame is the smallest rectangle around it, \
            and shows what it drives of Wₛ and of Wₜ. No
            column and no row may lie in more than N₀ = 2 frames.
            Hint: Four fragments side by side drive Wₛ only once, but Wₜ up to four times. Share the burden.
            Hint: First halve the requests from left to right. Then halve each half in the other direction.
            Solution: Two blocks by sources, and each into two fragments by destinations. The other way round \
            works too.""");

    public static final Puzzle PACK = of(HandRules::pack, """
            pack: Pack the passes
            Put the segments into passes, none of which is ever above λ. Every pass must be driven, so keep their \
            spans short. Here wide and narrow segments may share a pass.
            Hint: A short segment rides for free under a long one.
            Hint: Take the longest segment first, and add each shorter one that still fits. \
            Then do the same with the rest.
            Solution: The goal is what first fit reaches, longest first. The proof packs wide and narrow segments \
            apart. There the reach pays for the span of the first narrow pass, and the flow pays for all other \
            spans.""");

    private Hand() {}

    private static Puzzle of(BiFunction<Dice, List<String>, Board> rules, String text) {
        return new Puzzle("hand", Brief.of(text), rules);
    }
}
