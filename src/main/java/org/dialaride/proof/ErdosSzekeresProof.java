package org.dialaride.proof;

import static org.dialaride.proof.Claim.atLeast;
import static org.dialaride.proof.Claim.atMost;
import static org.dialaride.proof.Claim.equal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.dialaride.construction.GoodPermutation;
import org.dialaride.construction.MonotoneRun;
import org.dialaride.figure.Grids;
import org.dialaride.scene.Scene;

/** Lemma 2: labels, pigeonholes and the monotone run. */
final class ErdosSzekeresProof {
    private ErdosSzekeresProof() {}

    static Proof on(Given given) {
        return of(given.sequence(), MonotoneRun.of(given.sequence()));
    }

    static Proof onTours(Given given) {
        List<Integer> places = places(given);
        return of(places, MonotoneRun.of(places));
    }

    /** The order in which the tour of destinations meets the places of the tour of sources. */
    static List<Integer> places(Given given) {
        GoodPermutation tours = GoodPermutation.of(given.units());
        return tours.destinationOrder().stream()
                .map(request -> tours.sourceOrder().indexOf(request) + 1)
                .toList();
    }

    static Proof of(List<Integer> values, MonotoneRun found) {
        int r = values.size();
        Script script = new Script("lemma-2", "Erdős and Szekeres (Lemma 2)");
        script.part("sequence")
                .say(
                        "A run in the sequence %s is a choice of numbers that, read from left to right, only "
                                + "rises or only falls. It may skip numbers.",
                        values)
                .show(Grids.sequence("A sequence of r = " + r + " different numbers", values, List.of()));
        if (r > 0) {
            script.part("predict")
                    .say("Predict: how long is the longest rising run that ends at the last number?")
                    .show(Grids.sequence("The sequence", values, List.of()))
                    .answer(found.up().get(r - 1), "The last number extends a run that ends at a smaller number.");
        }
        List<List<Integer>> labels = new ArrayList<>();
        for (int i = 0; i < r; i++) {
            List<Integer> label = List.of(found.up().get(i), found.down().get(i));
            String number = String.valueOf(values.get(i));
            script.part("labels")
                    .say(
                            "The longest rising run that ends at number %s has length %s, and the longest falling run "
                                    + "that ends there has length %s. So its label is (%2$s, %3$s), and it goes into "
                                    + "that pigeonhole.",
                            number, label.get(0), label.get(1))
                    .show(new Scene.Beside(
                            Grids.runsEndingAt(i, values, found), Grids.pigeonholes(i + 1, values, found)))
                    .check(equal("earlier numbers with this label = 0", Collections.frequency(labels, label), 0));
            labels.add(label);
        }
        int up = found.up().stream().reduce(0, Math::max);
        int down = found.down().stream().reduce(0, Math::max);
        script.part("pigeonholes")
                .say(
                        "If b comes after a, then b extends a's rising run (if b > a) or a's falling run (if b < a). "
                                + "So their labels differ. The r = %s numbers fit into U·D = %s pigeonholes, so U or "
                                + "D is at least √r.",
                        r, up * down)
                .show(Grids.pigeonholes(values, found))
                .check(atMost("r ≤ U·D", r, up * down))
                .check(atLeast("max(U, D) ≥ √r", Math.max(up, down), Math.sqrt(r)));
        List<Integer> run = found.run();
        return script.part("run")
                .say(
                        "The longest rising run has length U, and the longest falling run has length D. Since "
                                + "U·D ≥ r, one of the two has at least √r numbers. Here a longest run is %s.",
                        run)
                .show(Grids.sequence("A longest run", values, run))
                .check(isRun(run, values))
                .check(atLeast("length of the run ≥ ⌈√r⌉", run.size(), Math.ceil(Math.sqrt(r))))
                .proof();
    }

    /** The claim that some of a sequence's numbers stand in its order, and only rise or only fall. */
    static Claim isRun(List<Integer> run, List<Integer> values) {
        long wrongWay = IntStream.range(1, run.size())
                .filter(i -> values.indexOf(run.get(i - 1)) >= values.indexOf(run.get(i))
                        || run.get(i - 1) < run.get(i) != run.get(0) < run.get(1))
                .count();
        return equal("numbers of the run that are out of order = 0", wrongWay, 0);
    }
}
