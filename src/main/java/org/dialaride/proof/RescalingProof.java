package org.dialaride.proof;

import static org.dialaride.proof.Claim.atLeast;
import static org.dialaride.proof.Claim.atMost;
import static org.dialaride.proof.Claim.equal;
import static org.dialaride.scene.Text.count;

import java.util.ArrayList;
import java.util.List;
import org.dialaride.construction.LineUnfolding;
import org.dialaride.construction.Rescaling;
import org.dialaride.model.Instance;
import org.dialaride.model.Request;
import org.dialaride.model.Solution;
import org.dialaride.scene.BarScene;
import org.dialaride.scene.BarScene.Bar;
import org.dialaride.scene.Ink;
import org.dialaride.scene.Text;
import org.dialaride.scene.Tick;
import org.dialaride.solver.Guarantees;
import org.dialaride.solver.Solvers;

/** Corollary 2: the three rescaling steps, then Alg.1 and line unfolding on the result. */
final class RescalingProof {
    private RescalingProof() {}

    static Proof of(Classes classes, Rescaling rescaling) {
        Instance normal = rescaling.original();
        Instance scaled = rescaling.scaled();
        int alpha = scaled.capacity();
        Script script = new Script("corollary-2", "Rescaling the normal requests (Corollary 2)");
        classes.show(script);
        showSizes(script, classes, normal, scaled);
        Yardstick opt = Yardstick.unsplit(scaled);
        Solution units = Solvers.alg1(scaled);
        double ratio = Guarantees.alg1(scaled.units(), alpha);
        City city = new City(scaled);
        script.say(
                        "Step 3: let the m̃ = %s blocks travel separately, and run Alg.1. Call the best "
                                + "cost with whole requests OPT(Ĩ); splitting them can only help, so Theorem 1 "
                                + "holds against it.",
                        scaled.units())
                .show(city.solution("Alg.1 on the blocks", units))
                .check(atMost(
                        "m̃ ≤ ⌈α/β⌉·n²",
                        scaled.units(),
                        classes.largestScaled()
                                * Math.pow(classes.pairs().locations().size(), 2)))
                .check(atMost("Alg.1 ≤ (its ratio for m̃ and α)·OPT(Ĩ)", units.cost(), ratio * opt.cost()));
        if (scaled.units() <= Solvers.EXACT_LIMIT) {
            script.check(atMost(
                    "eq. (19): optimum with split requests ≤ OPT(Ĩ)",
                    Solvers.exact(scaled).cost(),
                    opt.cost()));
        }
        Solution whole =
                new Solution(scaled, "unfolded", LineUnfolding.of(units).routes());
        script.say("A block is not a whole number of passengers, so requests must not be split. Line"
                        + " unfolding puts them together again.")
                .show(city.solution("Unfolded", whole))
                .check(equal("requests that are split = 0", UnfoldingProof.split(whole), 0))
                .check(atMost("unfolded ≤ 10·Alg.1", whole.cost(), 10 * units.cost()))
                .check(atMost("unfolded ≤ 10·(Alg.1's ratio)·OPT(Ĩ)", whole.cost(), 10 * ratio * opt.cost()));
        Solution restored = new Solution(
                normal,
                "restored",
                whole.routes().stream().map(rescaling::restore).toList());
        return script.say("Put the true sizes back. They were only ever rounded up, so the same routes are "
                        + "feasible with capacity λ.")
                .show(
                        restored.busyRoutes().isEmpty()
                                ? city.solution("No normal requests", restored)
                                : RouteLine.byDistance(
                                                normal, restored.busyRoutes().get(0))
                                        .profile())
                .check(Claim.feasible(restored))
                .proof(opt);
    }

    private static void showSizes(Script script, Classes classes, Instance normal, Instance scaled) {
        int alpha = scaled.capacity();
        double gamma = (double) normal.capacity() / alpha;
        List<Bar> rounded = new ArrayList<>();
        List<Bar> divided = new ArrayList<>();
        List<Double> growth = new ArrayList<>();
        for (int r = 0; r < normal.requests().size(); r++) {
            int size = normal.requests().get(r).count();
            int blocks = scaled.requests().get(r).count();
            rounded.add(new Bar(
                    "request " + (r + 1),
                    size,
                    blocks * gamma,
                    Text.fill("%s → %s", size, blocks * gamma),
                    Ink.series(r)));
            divided.add(new Bar("request " + (r + 1), blocks, Ink.series(r)));
            growth.add(blocks * gamma / size);
        }
        script.say(
                        "Step 1: keep the %s, numbered afresh. Round each size N up to a multiple N̂ of γ"
                                + " = λ/α = %s. As N is at least γ, that at most doubles it.",
                        count(rounded.size(), "normal request"), gamma)
                .show(new BarScene(
                        "Sizes rounded up (outlines)",
                        rounded,
                        List.of(new Tick(gamma, "γ"), new Tick(normal.capacity(), "λ"))))
                .check(atLeast(
                        "smallest N̂/N ≥ 1",
                        growth.stream().min(Double::compare).orElse(1.0),
                        1))
                .check(atMost(
                        "largest N̂/N ≤ 2", growth.stream().max(Double::compare).orElse(1.0), 2));
        script.say(
                        "Step 2: measure in blocks of γ. It is the same problem in small numbers: the "
                                + "sizes are Ñ = N̂/γ, and a vehicle holds α = %s.",
                        alpha)
                .show(new BarScene("Sizes in blocks", divided, List.of(new Tick(alpha, "α"))))
                .check(atMost(
                        "largest Ñ ≤ ⌈α/β⌉",
                        scaled.requests().stream()
                                .mapToInt(Request::count)
                                .max()
                                .orElse(0),
                        classes.largestScaled()));
    }
}
