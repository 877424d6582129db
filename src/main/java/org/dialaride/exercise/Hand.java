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
            Here is a new, smaller city. The greedy driver always goes to the nearest stop that is allowed. Can you do \
            better? Choose the stops in the order in which to make them. Passenger 1 waits at s₁ and wants to go to \
            t₁, and so on. Serve everybody, and drive at least a tenth less than greedy does.
            Hint: Find the longest leg of greedy’s route. Which stop did greedy leave behind, so that it had to come \
            back?
            Hint: The vehicle does not return to its depot, so let your route end at a stop that is far from all the \
            others.
            Solution: Going to the nearest stop now can force a long drive later. The model answer is an optimal \
            route.""");

    public static final Puzzle PEEL = of(HandRules::peel, """
            peel: Peel the runs
            A run is a choice of numbers that, read from left to right, only rises or only falls. Use up all the \
            numbers in rounds, by taking one run in each round. If a round starts with f numbers, its run must \
            have at least √f of them. Press “Start the next run” between two rounds.
            Hint: With 10 to 12 numbers left you need a run of 4, with 5 to 9 a run of 3, and with 2 to 4 a run of \
            2.
            Hint: A run may skip numbers. Lemma 2 promises that a long enough run exists, whatever you took \
            before.
            Solution: No choice can trap you, because Lemma 2 holds for whatever numbers are left.""");

    public static final Puzzle PAY_FOR_JUMPS = of(JumpRules::payForJumps, """
            pay-for-jumps: Pay for two jumps
            In this new city, pay for each jump: join its ends by a way along rails and leaders’ bridges. To keep the \
            ways cheap, use each edge of Tₛ at most once, and stay off Tₜ inside fragments.
            Hint: A leader is the passenger just after a cut, and the leader’s bridge joins that passenger’s source \
            and destination. We want to pay for Tₛ only twice and for Tₜ only once. Inside a fragment, the route \
            itself already drives each rail once.
            Hint: The first way starts backwards along Tₛ. The second way starts forwards along Tₜ.
            Solution: By the triangle inequality, each jump is no longer than your way, so the way pays for it. The \
            proof does this at every fragment.""");

    public static final Puzzle TWO_LEVEL_CUT = of(HandRules::twoLevelCut, """
            two-level-cut: Cut into light loads
            Each dot is a request. Its column is the place of its source along the path Wₛ, and its row is the place \
            of its destination along the path Wₜ. Put the 12 requests into four fragments of λ = 3. The frame around a \
            fragment shows how much of each path the fragment drives. We want to drive no stretch more than N₀ = 2 \
            times, so no column and no row may lie in more than two frames.
            Hint: Four fragments side by side drive Wₛ only once, but they may drive Wₜ four times. Try to share that \
            burden between the two paths.
            Hint: First split the requests into a left half and a right half. Then split each half into a lower and an \
            upper part.
            Solution: We cut the requests into two blocks by their sources, and each block into two fragments by its \
            destinations. Cutting by the destinations first works too.""");

    public static final Puzzle PACK = of(HandRules::pack, """
            pack: Pack the passes
            Put the segments into passes, so that no pass ever carries more than λ. The span of a pass is the length \
            over which it carries somebody. The vehicle must drive that far for the pass, so keep the sum of the spans \
            small. In this exercise, wide and narrow segments may share a pass.
            Hint: A short segment that lies under a long one adds nothing to the span.
            Hint: Start a pass with the longest segment, and add each shorter segment that still fits. Then do the \
            same with the segments that are left.
            Solution: The goal is what first fit reaches when it takes the longest segment first. The proof packs wide \
            and narrow segments apart. There the reach pays for the span of the first narrow pass, and the flow pays \
            for all the other spans.""");

    private Hand() {}

    private static Puzzle of(BiFunction<Dice, List<String>, Board> rules, String text) {
        return new Puzzle("hand", Brief.of(text), rules);
    }
}
