package org.dialaride.proof;

import static org.dialaride.proof.Claim.atLeast;
import static org.dialaride.proof.Claim.atMost;
import static org.dialaride.proof.Claim.below;
import static org.dialaride.proof.Claim.equal;
import static org.dialaride.proof.Claim.noLonger;
import static org.dialaride.scene.Text.count;
import static org.dialaride.scene.Text.names;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.dialaride.construction.GoodPermutation;
import org.dialaride.figure.City;
import org.dialaride.figure.Grids;
import org.dialaride.figure.Ladder;
import org.dialaride.model.Instance;
import org.dialaride.model.Metric;
import org.dialaride.scene.BarScene;
import org.dialaride.scene.BarScene.Bar;
import org.dialaride.scene.Ink;
import org.dialaride.scene.MapScene;
import org.dialaride.scene.Scene;
import org.dialaride.scene.Text;

/** Lemma 3: peeling monotone runs gives one order that is good for both tours. */
final class GoodPermutationProof {
    private GoodPermutationProof() {}

    static Proof on(Given given) {
        Instance units = given.units();
        return of(units, GoodPermutation.of(units));
    }

    static Proof of(Instance instance, GoodPermutation built) {
        return of(instance, built, true);
    }

    /** A student's runs may be few enough without each being as long as Lemma 2 promises, so {@code longRuns} is false. */
    static Proof of(Instance instance, GoodPermutation built, boolean longRuns) {
        City city = new City(instance);
        Metric metric = instance.metric();
        int r = instance.requests().size();
        Function<List<Integer>, List<Integer>> sources =
                order -> order.stream().map(instance::source).toList();
        Function<List<Integer>, List<Integer>> destinations =
                order -> order.stream().map(instance::destination).toList();
        List<Integer> sourceTour = sources.apply(built.sourceOrder());
        List<Integer> destinationTour = destinations.apply(built.destinationOrder());
        double both = metric.tour(sourceTour) + metric.tour(destinationTour);
        Script script = new Script("lemma-3", "One order for two tours (Lemma 3)")
                .mayLack("there is only one request", "runs", "laps");
        script.part("tours")
                .say("The sources have a tour Tₛ*, and the destinations a tour Tₜ*. We want one order for both.")
                .show(city.twoTours("Tₛ*", sourceTour, "Tₜ*", destinationTour));
        if (r == 0) return script.proof();
        int anchor = built.sourceOrder().get(0);
        double freeTour = metric.tour(destinationTour);
        script.part("naive")
                .say("In the order of Tₛ*, the destinations have a forced tour. Their own needs only %s.", freeTour)
                .show(city.twoTours("Tₛ*", sourceTour, "forced tour", destinations.apply(built.sourceOrder())))
                .part("grid")
                .say("Request %s, the anchor, starts both tours. The others stand at their places in each.", anchor + 1)
                .show(Grids.twoOrders(built, 0));

        int left = r - 1;
        double laps = 0;
        double leastLoss = Math.sqrt(left);
        List<Bar> roots = new ArrayList<>(List.of(root("at the start", left, Ink.PLAIN)));
        for (List<Integer> run : built.runs()) {
            int round = roots.size();
            script.part("runs")
                    .say(
                            "Round %s: among the f = %s left, %s a run of %s: %s. That leaves %s.",
                            round,
                            left,
                            longRuns ? "Lemma 2 finds" : "you take",
                            count(run.size(), "request"),
                            names(run),
                            left - run.size())
                    .show(Grids.twoOrders(built, round));
            if (longRuns) script.check(atLeast("length of the run ≥ ⌈√f⌉", run.size(), Math.ceil(Math.sqrt(left))));
            leastLoss = Math.min(leastLoss, Math.sqrt(left) - Math.sqrt(left - run.size()));
            left -= run.size();
            roots.add(root("after round " + round, left, Ink.series(round - 1)));
            List<Integer> lap = Stream.concat(Stream.of(anchor), run.stream()).toList();
            double sourceLap = metric.tour(sources.apply(lap));
            double destinationLap = metric.tour(destinations.apply(lap));
            laps += sourceLap + destinationLap;
            script.part("laps")
                    .say("The lap of round %s, from the anchor through %s, shortcuts Tₛ* and Tₜ*.", round, names(run))
                    .show(city.laps(built, lap))
                    .check(noLonger("lap of sources ≤ w(Tₛ*)", sourceLap, metric.tour(sourceTour)))
                    .check(noLonger("lap of destinations ≤ w(Tₜ*)", destinationLap, freeTour));
        }
        script.part("rounds")
                .say(
                        "With f requests left, √f falls from %s to 0 in %s%s.",
                        Math.sqrt(r - 1.0),
                        count(built.runs().size(), "round"),
                        longRuns ? ", and by more than ½ in each" : "")
                .show(new BarScene("√f, round by round", roots, List.of()))
                .check(atMost("rounds ≤ 2√(r − 1)", built.runs().size(), 2 * Math.sqrt(r - 1.0)));
        if (r > 1 && longRuns) script.check(below("½ < √f − √f′, in the worst round", 0.5, leastLoss));

        return stitch(script, instance, built, both, laps);
    }

    /** Takes the weight of the two given tours, and that of all laps. */
    private static Proof stitch(Script script, Instance instance, GoodPermutation built, double both, double laps) {
        List<Integer> order = built.order();
        int r = instance.requests().size();
        Metric metric = instance.metric();
        double sources = metric.tour(order.stream().map(instance::source).toList());
        double destinations =
                metric.tour(order.stream().map(instance::destination).toList());
        double joint = sources + destinations;
        City city = new City(instance);
        MapScene left = stitched(city.sources(), built, instance::source);
        MapScene right = stitched(city.destinations(), built, instance::destination);
        return script.part("stitch")
                .say("Stitched together, the laps give the order T: %s. In all, l(T) = %s.", names(order), joint)
                .show(new Scene.Beside(
                        left.titled("Sources in order T: %s", sources),
                        right.titled("Destinations in order T: %s", destinations)))
                .check(equal(
                        "different requests in T = r", order.stream().distinct().count(), r))
                .part("chain")
                .say("The two tours weigh %s, all their laps %s, and the stitched order %s.", both, laps, joint)
                .show(new Ladder("From two orders to one", "w(Tₛ*) + w(Tₜ*)", both)
                        .then("all laps", laps, "2√(r − 1)·(w(Tₛ*) + w(Tₜ*))", 2 * Math.sqrt(r - 1.0) * both)
                        .then("l(T)", joint, "all laps", laps))
                .proof();
    }

    private static MapScene stitched(MapScene map, GoodPermutation built, UnaryOperator<Integer> end) {
        int anchor = end.apply(built.sourceOrder().get(0));
        var runs = built.runs().stream().map(run -> run.stream().map(end).toList());
        return map.with(City.strung(anchor, runs.toList(), "round", Ink.PLAIN.named("stitch"), true));
    }

    private static Bar root(String when, int left, Ink ink) {
        return new Bar(when, Math.sqrt(left), Math.sqrt(left), Text.fill("√%s = %s", left, Math.sqrt(left)), ink);
    }
}
