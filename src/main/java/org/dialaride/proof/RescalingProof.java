package org.dialaride.proof;

import static org.dialaride.proof.Claim.atLeast;
import static org.dialaride.proof.Claim.atMost;
import static org.dialaride.proof.Claim.equal;
import static org.dialaride.scene.Text.count;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.dialaride.construction.LineUnfolding;
import org.dialaride.construction.Rescaling;
import org.dialaride.figure.LoadLine;
import org.dialaride.figure.Tallies;
import org.dialaride.model.Instance;
import org.dialaride.model.Request;
import org.dialaride.model.Route;
import org.dialaride.model.Solution;
import org.dialaride.scene.Scene;

/** Corollary 2: the three rescaling steps, then Alg.1 and line unfolding on the result. */
final class RescalingProof {
    private RescalingProof() {}

    static Proof on(Given given) {
        return of(given.classes(), given.classes().rescaling());
    }

    static Proof of(SizeClasses classes, Rescaling rescaling) {
        Instance normal = rescaling.original();
        Instance scaled = rescaling.scaled();
        int alpha = scaled.capacity();
        double gamma = (double) normal.capacity() / alpha;
        Script script = new Script("corollary-2", "Rescaling the normal requests (Corollary 2)");
        classes.show(script);
        double[] growth = IntStream.range(0, normal.requests().size())
                .mapToDouble(r -> gamma
                        * scaled.requests().get(r).count()
                        / normal.requests().get(r).count())
                .toArray();
        script.part("round")
                .say(
                        "We keep the %s, numbered afresh, and round each size up to whole bundles of γ = %s.",
                        count(growth.length, "normal pair"), gamma)
                .show(Tallies.rounded(rescaling))
                .check(atLeast("smallest N̂/N ≥ 1", Arrays.stream(growth).min().orElse(1), 1))
                .check(atMost("largest N̂/N ≤ 2", Arrays.stream(growth).max().orElse(1), 2))
                .part("divide")
                .say(
                        "In Ĩ, %s have become %s, and %s have become %s.",
                        count(normal.units(), "unit"),
                        count(scaled.units(), "bundle"),
                        count(normal.capacity(), "seat"),
                        alpha)
                .show(Tallies.sizes("Sizes in bundles", scaled, "α"))
                .check(atMost(
                        "largest Ñ ≤ ⌈α/β⌉", Numbers.max(scaled.requests(), Request::count), classes.largestScaled()))
                .check(atMost(
                        "bundles m̃ ≤ ⌈α/β⌉·pairs",
                        scaled.units(),
                        classes.largestScaled() * scaled.requests().size()));

        Workbench run =
                new Workbench(normal).with(Constructions.CLASSES, classes).with(Constructions.RESCALING, rescaling);
        Solution units = run.get(Constructions.FIRST_ON_BUNDLES);
        Solution whole =
                new Solution(scaled, "unfolded", LineUnfolding.of(units).routes());
        Solution restored = new Solution(
                normal,
                "restored",
                whole.routes().stream().map(rescaling::restore).toList());
        Yardstick opt = Yardstick.unsplit(scaled);
        run.with(Constructions.ROUNDED_OPTIMUM, opt).with(Constructions.NORMAL_PHASE, restored);
        return script.part("solve")
                .say(
                        "Alg.1 carries each bundle on its own, and so splits %s. This is its busiest vehicle.",
                        count(Loads.split(units).size(), "pair"))
                .show(busiest(units, "α"))
                .check(Claim.feasible(units))
                .part("reunite")
                .say(
                        "After line unfolding, each pair is one band. The routes go from %s to %s.",
                        units.cost(), whole.cost())
                .show(busiest(whole, "α"))
                .check(equal("pairs that are split = 0", Loads.split(whole).size(), 0))
                .part("restore")
                .say("The same routes, with the true sizes. No band has grown against the ceiling, which is λ again.")
                .show(busiest(restored, "λ"))
                .check(Claim.feasible(restored))
                .part("chain")
                .show(Facts.OF_COROLLARY_2, run)
                .proof(opt);
    }

    static Scene busiest(Solution solution, String capacity) {
        Route route = solution.busyRoutes().stream()
                .max(Comparator.comparingInt(r -> r.stops().size()))
                .orElse(new Route(0, List.of()));
        return LoadLine.byStop(solution.instance(), route)
                .withCeiling(capacity, solution.instance().capacity())
                .profile();
    }
}
