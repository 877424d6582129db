package org.dialaride.proof;

import static org.dialaride.proof.Claim.atMost;
import static org.dialaride.proof.Claim.equal;
import static org.dialaride.proof.Claim.noLonger;
import static org.dialaride.scene.Text.count;

import java.util.List;
import java.util.Optional;
import org.dialaride.construction.Segment;
import org.dialaride.construction.TwoPasses;
import org.dialaride.figure.City;
import org.dialaride.figure.LoadLine;
import org.dialaride.model.Instance;
import org.dialaride.model.Request;
import org.dialaride.model.Solution;
import org.dialaride.scene.BarScene;
import org.dialaride.scene.Ink;
import org.dialaride.scene.Scene;
import org.dialaride.scene.Tick;
import org.dialaride.solver.Solvers;

/** Lemma 10 with the paper's factor 3, for the small sizes on which the paper uses it. */
final class TwoPassesProof {
    private TwoPassesProof() {}

    static Proof on(Given given) {
        Solution routes = Solvers.alg2(Sizes.unsplittable(given.instance()));
        return of(routes, TwoPasses.of(routes, (int) given.number(Parameter.SEED)));
    }

    static Proof of(Solution given, TwoPasses built) {
        Instance instance = given.instance();
        int r = instance.requests().size();
        double largest = Numbers.max(instance.requests(), Request::count);
        double limit = TwoPasses.largestShare(r) * instance.capacity();
        boolean small = largest <= limit;
        Script script = new Script("two-passes", "Two passes reach the paper's factor 3 (Lemma 10, for small sizes)")
                .mayLack("there is no request", "draw", "passes");
        script.part("premise")
                .say(
                        "For %s, we need every size to be at most δλ = %s. %s",
                        count(r, "request"),
                        limit,
                        small
                                ? "That holds here, so we can expect two passes to be enough."
                                : "That fails here, so nothing promises that two passes are enough.")
                .show(new BarScene(
                        "The largest size against the capacity",
                        List.of(new BarScene.Bar("largest size", largest, Ink.SOURCE)),
                        List.of(new Tick(limit, "δλ"), new Tick(instance.capacity(), "λ"))));
        if (small) {
            double refused = Math.exp(-(1.8 * Math.log(1.8) - 0.8) * instance.capacity() / largest);
            script.check(atMost("r·(Chernoff's bound on a load above 1.8λ) ≤ ½", r * refused, 0.5));
        }
        int allowed = small ? 2 : Math.max(2, built.mostPasses());
        for (TwoPasses.Line line : built.lines()) showLine(script, instance, line, allowed);

        Solution whole = new Solution(
                instance,
                "two passes",
                built.lines().stream().map(TwoPasses.Line::route).toList());
        City city = new City(instance);
        return script.part("result")
                .say(
                        allowed == 2
                                ? "After %s, two passes seat everybody. Each vehicle drives out, back and out again."
                                : "All %s needed more than two passes. With k passes, the factor is 2k − 1.",
                        count(built.draws(), "draw"))
                .show(new Scene.Beside(
                        city.solution("SOL", given).sketch(),
                        city.solution("Unsplit", whole).sketch()))
                .check(Claim.feasible(whole))
                .check(equal("requests that are split = 0", Loads.split(whole).size(), 0))
                .check(noLonger(
                        "new routes ≤ " + (2 * allowed - 1) + "·SOL", whole.cost(), (2 * allowed - 1) * given.cost()))
                .proof();
    }

    private static void showLine(Script script, Instance instance, TwoPasses.Line line, int allowed) {
        LoadLine picture = LoadLine.byStop(instance, line.original());
        script.part("draw")
                .say(
                        "We unfold vehicle %s's route. Its load is at most λ, but it may split a request.",
                        line.original().vehicle() + 1)
                .show(picture.profile())
                .check(atMost(
                        "units over any edge ≤ λ",
                        Loads.peak(Segment.along(instance, line.original())),
                        instance.capacity()));
        if (line.chosen().isEmpty()) return;
        script.say(
                        "Each request has moved whole onto the segment of one of its passengers, chosen at random. The "
                                + "load now peaks at %s, and the vehicle has %s.",
                        Loads.peak(line.chosen()), count(instance.capacity(), "seat"))
                .show(picture.load("The chosen segments", line.chosen(), Optional.empty()))
                .part("passes")
                .say(
                        "In pickup order, each request takes the first pass with room. We need %s.",
                        count(line.passes().size(), "pass"))
                .show(picture.passes("First fit in pickup order", "pass", line.passes()))
                .check(atMost("the passes' peak load ≤ λ", line.route().peakLoad(), instance.capacity()));
        if (allowed == 2) script.check(atMost("passes ≤ 2", line.passes().size(), 2));
    }
}
