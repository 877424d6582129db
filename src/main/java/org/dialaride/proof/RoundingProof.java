package org.dialaride.proof;

import static org.dialaride.proof.Claim.atMost;
import static org.dialaride.proof.Claim.below;
import static org.dialaride.proof.Claim.noLonger;
import static org.dialaride.scene.Text.count;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.dialaride.construction.Convoy;
import org.dialaride.construction.Pass;
import org.dialaride.construction.Rescaling;
import org.dialaride.construction.Segment;
import org.dialaride.figure.City;
import org.dialaride.figure.LoadLine;
import org.dialaride.model.Instance;
import org.dialaride.model.Route;
import org.dialaride.model.Solution;
import org.dialaride.scene.Scene;

/** Lemma 11: rounding the normal requests raises the optimum by a constant only; with the gap E6 closed. */
final class RoundingProof {
    private RoundingProof() {}

    static Proof on(Given given) {
        SizeClasses classes = given.classes();
        Rescaling rescaling = classes.rescaling();
        return of(classes, Yardstick.of(rescaling.original()), route -> Convoy.of(rescaling, route));
    }

    /** The yardstick is for the normal requests alone. */
    static Proof of(SizeClasses classes, Yardstick opt, Function<Route, Convoy> share) {
        Instance normal = opt.instance();

        City city = new City(normal);
        Script script = new Script("lemma-11", "Rounding loses only a constant (Lemma 11)")
                .mayLack("no pair is normal", "overflow", "predict", "copies");
        Workbench run = opt.run().with(Constructions.CLASSES, classes).with(Constructions.NORMAL_OPTIMUM, opt);
        Solution whole = run.get(Constructions.WHOLE_OPTIMUM);
        script.part("whole")
                .say(
                        "Lemma 10 turns the %s of %s into routes that keep each pair whole.",
                        opt.routes(), count(normal.requests().size(), "normal pair"))
                .show(new Scene.Beside(city.solution(opt.name(), opt.solution()), city.solution("Unsplit", whole)))
                .check(Facts.WHOLE_PAIRS.on(run));
        List<Convoy> convoys = whole.busyRoutes().stream().map(share).toList();
        convoys.forEach(convoy -> showConvoy(script, classes, opt, convoy));

        Solution rounded = run.with(Constructions.CONVOYS, convoys).get(Constructions.ROUNDED);
        script.part("rounded")
                .say("One vehicle does the work of the copies, one after another. No copy is overloaded, so these "
                        + "routes serve the rescaled instance Ĩ.")
                .show(new City(rounded.instance()).solution("rounded routes", rounded))
                .check(Claim.feasible(rounded));
        for (Convoy convoy : convoys) {
            script.check(noLonger(
                    "one vehicle driving all k copies in turn ≤ (2k − 1)·w(W)",
                    convoy.route().length(normal),
                    (2 * convoy.vehicles().size() - 1) * convoy.original().length(normal)));
        }
        return script.part("chain")
                .show(Facts.ofLemma11(classes.convoyBound()), run)
                .proof(opt);
    }

    private static void showConvoy(Script script, SizeClasses classes, Yardstick opt, Convoy convoy) {
        Instance normal = opt.instance();
        int alpha = classes.thresholds().alpha();
        LoadLine line = LoadLine.byStop(normal, convoy.original());
        LoadLine bundled = line.withCeiling("α", alpha);
        script.part("overflow")
                .say(
                        "Unfolding the %s gives vehicle %s this route W. Rounding at most doubles each size, so the "
                                + "load stays within 2α bundles. Here it peaks at %s.",
                        opt.routes(), convoy.original().vehicle() + 1, Loads.peak(convoy.rides()))
                .show(new Scene.Beside(
                        line.load("W in passengers", Segment.along(normal, convoy.original()), Optional.empty()),
                        bundled.load("W in bundles", convoy.rides(), Optional.empty())))
                .check(atMost("peak load ≤ λ", convoy.original().peakLoad(), normal.capacity()))
                .check(atMost("peak load in bundles ≤ 2α", Loads.peak(convoy.rides()), 2.0 * alpha));

        List<Pass> copies = convoy.vehicles();
        int k = copies.size();
        script.part("predict")
                .say("Predict: several copies of the vehicle drive W together, and each pair boards the first copy "
                        + "that has room for it. How many copies does this route need?")
                .show(bundled.load("The route, in bundles", convoy.rides(), Optional.empty()))
                .answer(k, "A pair opens a new copy only if all the others refuse it.");
        script.part("copies")
                .say(
                        "Here k = %s will do. %s",
                        k == 1 ? "1 copy" : k + " copies",
                        classes.normalFitsThrice()
                                ? "No pair is above α/3, so a copy that refuses a pair holds more than ⅔α. If three "
                                        + "copies refused, the load would be above 2α, which it never is."
                                : "With these thresholds a pair can be above α/3, so three copies need not be enough.")
                .show(bundled.passes("Each pair boards the first copy with room for its bundles", "copy", copies));
        if (k > 1 && classes.normalFitsThrice()) {
            long emptiest = IntStream.range(1, k)
                    .boxed()
                    .flatMap(i -> copies.get(i).segments().stream()
                            .flatMap(ride -> copies.subList(0, i).stream()
                                    .map(copy -> Loads.after(ride.start(), copy.segments()))))
                    .min(Long::compare)
                    .orElse(0L);
            script.check(below("⅔α < least load of a copy when it refuses", 2 * alpha / 3.0, emptiest));
        }
        script.check(atMost("copies k ≤ " + (classes.normalFitsThrice() ? "3" : "2α"), k, classes.convoyBound()));
    }
}
