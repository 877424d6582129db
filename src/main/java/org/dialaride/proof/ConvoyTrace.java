package org.dialaride.proof;

import static org.dialaride.proof.Claim.atMost;
import static org.dialaride.proof.Claim.below;
import static org.dialaride.proof.Claim.equal;
import static org.dialaride.proof.Claim.noLonger;
import static org.dialaride.proof.Glosses.contents;
import static org.dialaride.proof.Glosses.riders;

import java.util.List;
import java.util.Optional;
import org.dialaride.construction.Convoy;
import org.dialaride.construction.LineUnfolding;
import org.dialaride.construction.Pass;
import org.dialaride.construction.Rescaling;
import org.dialaride.construction.Segment;
import org.dialaride.construction.Thresholds.Size;
import org.dialaride.figure.LoadLine;
import org.dialaride.model.Instance;
import org.dialaride.model.Route;

/** Narrates {@link Convoy#of}. The invariant is that no copy holds more than α, and that only a full one refuses. */
final class ConvoyTrace {
    private static final FirstFitSteps.Words WORDS = new FirstFitSteps.Words("copy", "copy", "Pair", "α");

    private ConvoyTrace() {}

    /** As in the proof, the routes are the best known ones for the normal pairs, after line unfolding. */
    static Proof on(Given given) {
        SizeClasses classes = given.classes();
        Rescaling rescaling = classes.rescaling();
        List<Route> routes =
                LineUnfolding.of(Yardstick.of(rescaling.original()).solution()).routes();
        Script script = new Script("lemma-11", "The convoy, line by line (Lemma 11)");
        for (Route route : BatchingTrace.routes(routes)) {
            tell(script, classes, route, Recording.of(tracer -> Convoy.of(rescaling, route, tracer)));
        }
        return script.proof();
    }

    private static void tell(Script script, SizeClasses classes, Route route, List<Moment> moments) {
        Instance normal = classes.of(Size.NORMAL);
        int alpha = classes.thresholds().alpha();
        LoadLine line = LoadLine.byStop(normal, route);
        LoadLine bundled = line.withCeiling("α", alpha);
        FirstFitSteps firstFit = new FirstFitSteps(script, line, WORDS, alpha);
        for (Moment moment : moments) {
            script.at("Convoy", moment);
            switch (moment.point()) {
                case "route" ->
                    script.say(
                                    route.stops().isEmpty()
                                            ? "No pair is normal, so vehicle %s's route W is empty."
                                            : "Vehicle %s's route W carries each normal pair whole, and "
                                                    + "its load never exceeds λ.",
                                    route.vehicle() + 1)
                            .show(line::profile)
                            .gloss("route", "W")
                            .gloss("alpha", "α")
                            .check(atMost("peak load ≤ λ", route.peakLoad(), normal.capacity()));
                case "rides" -> {
                    List<Segment> rides = moment.get("rides");
                    double bundles = Numbers.sum(
                            route.stops(),
                            stop -> stop.isPickup() ? Math.ceil((double) stop.count() * alpha / normal.capacity()) : 0);
                    script.say(
                                    "From here on, sizes count bundles. The load peaks at %s, and a vehicle holds %s. "
                                            + "We seat the pairs in copies of the vehicle, in pickup order.",
                                    Loads.peak(rides), alpha)
                            .show(() -> bundled.load("The same route, in bundles", rides, Optional.empty()))
                            .gloss("rides", "of pairs " + riders(rides))
                            .check(equal("bundles = Σ ⌈N·α/λ⌉", Numbers.sum(rides, Segment::size), bundles))
                            .check(atMost("peak load in bundles ≤ 2α", Loads.peak(rides), 2.0 * alpha));
                }
                case "refuse" -> {
                    long load = firstFit.refuse(moment);
                    if (classes.normalFitsThrice()) script.check(below("⅔α < load there", 2 * alpha / 3.0, load));
                }
                case "place" -> firstFit.place(moment);
                default -> finish(script, classes, route, bundled, moment);
            }
        }
    }

    private static void finish(Script script, SizeClasses classes, Route route, LoadLine bundled, Moment moment) {
        Instance normal = classes.of(Size.NORMAL);
        List<Pass> copies = moment.get("copies");
        int k = copies.size();
        double inTurn = new Convoy(route, List.of(), copies).route().length(normal);
        script.say(
                        "The number of copies is k = %s. One vehicle does their work in turn, and drives %s. The "
                                + "route W itself has length %s.",
                        k, inTurn, route.length(normal))
                .show(() -> bundled.passes("The convoy", "copy", copies))
                .gloss("copies", contents(copies))
                .check(atMost("copies k ≤ " + (classes.normalFitsThrice() ? "3" : "2α"), k, classes.convoyBound()))
                .check(noLonger("the copies in turn ≤ (2k − 1)·w(W)", inTurn, (2 * k - 1) * route.length(normal)));
    }
}
