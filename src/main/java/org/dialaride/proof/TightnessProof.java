package org.dialaride.proof;

import static org.dialaride.proof.Claim.atLeast;
import static org.dialaride.proof.Claim.equal;

import java.util.List;
import java.util.stream.IntStream;
import org.dialaride.construction.RootedForest;
import org.dialaride.construction.ShortTour;
import org.dialaride.figure.Grids;
import org.dialaride.model.InvalidInputException;
import org.dialaride.scene.Ink;
import org.dialaride.scene.Scene;

/** The √r × √r family on which no order beats Lemma 3 by more than a constant. */
final class TightnessProof {
    private TightnessProof() {}

    static Proof of(int side) {
        if (side < 2 || side > 4) {
            throw new InvalidInputException(
                    "the side is %d, but must be 2, 3 or 4: the best order is found by exhaustive search", side);
        }
        int r = side * side; // request i starts in town i / side and ends in town i % side
        RootedForest.Weight sources = (a, b) -> a / side == b / side ? 0 : 1;
        RootedForest.Weight destinations = (a, b) -> a % side == b % side ? 0 : 1;
        RootedForest.Weight both = (a, b) -> sources.between(a, b) + destinations.between(a, b);
        List<Integer> byRow = IntStream.range(0, r).boxed().toList();
        List<Integer> byColumn =
                byRow.stream().map(i -> i % side * side + i / side).toList();
        List<Integer> best = ShortTour.of(r, both);
        double sourceTour = sources.around(byRow);
        double destinationTour = destinations.around(byColumn);
        double joint = both.around(best);
        double closest = byRow.stream()
                .flatMapToDouble(a -> IntStream.range(0, a).mapToDouble(b -> both.between(a, b)))
                .min()
                .orElse(0);
        return new Script("tightness", "Lemma 3 is tight")
                .part("towns")
                .say(
                        "We take %s source towns and %1$s destination towns, all at distance 1 from each "
                                + "other. One request goes from each source town to each destination town.",
                        side)
                .show(Grids.towns("One request in every cell", side, List.of(), Ink.PLAIN))
                .part("apart")
                .say(
                        "Each dot is a request. On its own, a tour can finish one town before it goes to the "
                                + "next, so it pays for only √r = %s changes of town. The last of them is its return, "
                                + "which is not drawn.",
                        side)
                .show(new Scene.Beside(
                        Grids.towns("Tₛ*, row by row", side, byRow, Ink.SOURCE.named("Tₛ*")),
                        Grids.towns("Tₜ*, column by column", side, byColumn, Ink.DESTINATION.named("Tₜ*"))))
                .slider("√r")
                .check(equal("w(Tₛ*) = √r", sourceTour, Math.sqrt(r)))
                .check(equal("w(Tₜ*) = √r", destinationTour, Math.sqrt(r)))
                .part("together")
                .say(
                        "No two requests share both their towns. So even the best common order changes the source "
                                + "town or the destination town at each of its r = %s steps, counting the return.",
                        r)
                .show(Grids.towns("The best common order T", side, best, Ink.RESULT.named("common order|T")))
                .check(atLeast("the cheapest step between two requests ≥ 1", closest, 1))
                .check(atLeast("l(T) ≥ r", joint, r))
                .check(atLeast(
                        "l(T) / (w(Tₛ*) + w(Tₜ*)) ≥ √r/2", joint / (sourceTour + destinationTour), Math.sqrt(r) / 2))
                .proof();
    }
}
