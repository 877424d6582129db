package org.dialaride.proof;

import static org.dialaride.proof.Claim.atLeast;
import static org.dialaride.proof.Claim.atMost;
import static org.dialaride.proof.Claim.equal;
import static org.dialaride.proof.Claim.noLonger;
import static org.dialaride.scene.Text.count;

import java.util.ArrayList;
import java.util.List;
import org.dialaride.construction.Rescaling;
import org.dialaride.construction.Thresholds.Size;
import org.dialaride.figure.Tallies;
import org.dialaride.model.Instance;
import org.dialaride.model.Request;
import org.dialaride.model.Solution;
import org.dialaride.solver.ThreeClasses;

/** Narrates {@link ThreeClasses#rescaled}. The invariant is that rounding never shrinks a size, and at most doubles it. */
final class RescalingTrace {
    private final Script script;
    private final Instance normal;
    private final int alpha;
    private final double gamma;
    private final List<Request> rounded = new ArrayList<>();
    private double costApart;

    RescalingTrace(Script script, SizeClasses classes) {
        this.script = script;
        normal = classes.of(Size.NORMAL);
        alpha = classes.thresholds().alpha();
        gamma = (double) normal.capacity() / alpha;
    }

    static Proof on(Given given) {
        SizeClasses classes = given.classes();
        int alpha = classes.thresholds().alpha();
        List<Moment> moments = Recording.of(tracer -> ThreeClasses.rescaled(classes.of(Size.NORMAL), alpha, tracer));
        Script script = new Script("corollary-2", "Rescaling, line by line (Corollary 2)");
        moments.forEach(new RescalingTrace(script, classes)::narrate);
        return script.proof();
    }

    void narrate(Moment moment) {
        script.at("ThreeClasses", moment);
        switch (moment.point()) {
            case "seats" -> start(moment);
            case "round" -> round(moment);
            case "divide" -> divide(moment.get("rescaling"));
            case "solve" -> solve(moment.get("apart"));
            case "reunite" -> reunite(moment);
            default -> restore(moment);
        }
    }

    private void start(Moment moment) {
        script.at("Rescaling", moment)
                .say(
                        "We take the %s, numbered from 1. We divide a vehicle's %s into α = %s bundles, so a bundle "
                                + "has room for γ = %s passengers.",
                        count(normal.requests().size(), "normal pair"), count(normal.capacity(), "seat"), alpha, gamma)
                .show(() -> Tallies.sizes("The sizes N of the normal pairs", normal, "λ"))
                .gloss("capacity", "λ")
                .gloss("alpha", "α");
    }

    private void round(Moment moment) {
        Request pair = normal.requests().get(rounded.size());
        int bundles = moment.integer("bundles");
        rounded.add(new Request(pair.from(), pair.to(), bundles));
        Rescaling soFar = new Rescaling(
                normal.withRequests(normal.requests().subList(0, rounded.size())),
                normal.withRequests(List.copyOf(rounded)).withCapacity(alpha));
        script.at("Rescaling", moment)
                .say(
                        "Pair %s has %s, so it needs %s, with room for %s.",
                        rounded.size(), count(pair.count(), "passenger"), count(bundles, "bundle"), bundles * gamma)
                .show(() -> Tallies.rounded(soFar))
                .gloss("size", "N")
                .gloss("bundles", "Ñ")
                .check(atLeast("γ·Ñ ≥ N", gamma * bundles, pair.count()))
                .check(atMost("γ·Ñ ≤ 2N", gamma * bundles, 2.0 * pair.count()));
    }

    private void divide(Rescaling rescaling) {
        script.say(
                        "The rescaled instance Ĩ has %s in place of %s, and its capacity is α = %s.",
                        count(rescaling.scaled().units(), "bundle"), count(normal.units(), "passenger"), alpha)
                .show(() -> Tallies.bundles(rescaling))
                .gloss("rescaling", "the instance in passengers, and Ĩ");
    }

    private void solve(Solution apart) {
        costApart = apart.cost();
        script.say(
                "Alg.1 treats each bundle as a passenger, and splits %s. We look at the vehicle with the most stops.",
                count(Loads.split(apart).size(), "pair"));
        show(apart, "α", "apart");
    }

    private void reunite(Moment moment) {
        Solution whole =
                new Solution(normal.withRequests(rounded).withCapacity(alpha), "unfolded", moment.get("whole"));
        script.say(
                "Line unfolding makes each pair travel whole. The length of the routes goes from %s to %s.",
                costApart, whole.cost());
        show(whole, "α", "whole")
                .check(equal("pairs that are split = 0", Loads.split(whole).size(), 0));
    }

    private void restore(Moment moment) {
        Solution restored = new Solution(normal, "restored", moment.get("routes"));
        script.say("We keep the stops and put the true sizes back. Sizes were only rounded up, so the passengers fit.");
        show(restored, "λ", "routes").check(noLonger("routes ≤ 10·Alg.1 on Ĩ", restored.cost(), 10 * costApart));
    }

    private Script show(Solution routes, String capacity, String variable) {
        return script.show(() -> RescalingProof.busiest(routes, capacity))
                .gloss(variable, ThirdAlgorithmTrace.weight(routes))
                .check(Claim.feasible(routes));
    }
}
