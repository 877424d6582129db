package org.dialaride.proof;

import static org.dialaride.proof.Claim.atLeast;
import static org.dialaride.proof.Claim.atMost;
import static org.dialaride.proof.Claim.below;
import static org.dialaride.proof.Claim.equal;
import static org.dialaride.proof.Claim.noLonger;
import static org.dialaride.proof.Glosses.joined;
import static org.dialaride.proof.Glosses.requests;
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
                .say("The tour Tₛ* visits the sources, and the tour Tₜ* visits the destinations. Each takes the "
                        + "requests in an order of its own, but we need one order that is good for both.")
                .show(city.twoTours("Tₛ*", sourceTour, "Tₜ*", destinationTour));
        if (r == 0) return script.proof();
        int anchor = built.sourceOrder().get(0);
        double freeTour = metric.tour(destinationTour);
        List<Integer> forcedTour = destinations.apply(built.sourceOrder());
        script.part("naive")
                .say(
                        "If we visit the destinations in the order of Tₛ*, we get a forced tour of weight %s, "
                                + "because that order ignores where they lie. Their own tour weighs %s.",
                        metric.tour(forcedTour), freeTour)
                .show(city.twoTours("Tₛ*", sourceTour, "forced tour", forcedTour))
                .part("grid")
                .say(
                        "Both tours start at request %s, the anchor. Each dot is a request, labelled with "
                                + "its place along Tₛ*. From left to right, the dots follow Tₜ*.",
                        anchor + 1)
                .show(Grids.places("The two orders", built, 0));

        int left = r - 1;
        double laps = 0;
        double leastLoss = Math.sqrt(left);
        List<Bar> roots = new ArrayList<>(List.of(root("at the start", left, Ink.PLAIN)));
        for (List<Integer> run : built.runs()) {
            int round = roots.size();
            script.part("runs")
                    .say(
                            "Round %s starts with f = %s. %s the run %s, which stands for %s. Removing this run "
                                    + "leaves %s.",
                            round,
                            count(left, "place"),
                            longRuns ? "Lemma 2 promises a long run, and we take" : "You take",
                            joined(
                                    run,
                                    ", ",
                                    request -> "" + built.sourceOrder().indexOf(request)),
                            requests(run),
                            count(left - run.size(), "place"))
                    .show(Grids.places("Round " + round, built, round));
            if (longRuns) script.check(atLeast("length of the run ≥ ⌈√f⌉", run.size(), Math.ceil(Math.sqrt(left))));
            leastLoss = Math.min(leastLoss, Math.sqrt(left) - Math.sqrt(left - run.size()));
            left -= run.size();
            roots.add(root("after round " + round, left, Ink.series(round - 1)));
            List<Integer> lap = Stream.concat(Stream.of(anchor), run.stream()).toList();
            double sourceLap = metric.tour(sources.apply(lap));
            double destinationLap = metric.tour(destinations.apply(lap));
            laps += sourceLap + destinationLap;
            script.part("laps")
                    .say(
                            "A lap of round %s goes from the anchor through %s and back. A run follows each tour in "
                                    + "one direction. So a lap only skips stops of its tour, which cannot add length.",
                            round, requests(run))
                    .show(city.laps(built, lap))
                    .check(noLonger("lap of sources ≤ w(Tₛ*)", sourceLap, metric.tour(sourceTour)))
                    .check(noLonger("lap of destinations ≤ w(Tₜ*)", destinationLap, freeTour));
        }
        script.part("rounds")
                .say(
                        "%s Here √f falls from %s to 0 in %s.",
                        longRuns
                                ? "A round leaves at most f − √f of its f places. That is less than (√f − ½)², so √f "
                                        + "falls by more than ½. Hence there are at most 2√(r − 1) rounds."
                                : "Let f be the number of places left.",
                        Math.sqrt(r - 1.0),
                        count(built.runs().size(), "round"))
                .show(new BarScene("√f, round by round", roots, List.of()))
                .check(atMost("rounds ≤ 2√(r − 1)", built.runs().size(), 2 * Math.sqrt(r - 1.0)));
        if (r > 1 && longRuns) script.check(below("½ < the smallest fall of √f in a round", 0.5, leastLoss));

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
        double bound = 2 * Math.sqrt(r - 1.0) * both;
        City city = new City(instance);
        MapScene left = stitched(city.sources(), built, instance::source);
        MapScene right = stitched(city.destinations(), built, instance::destination);
        String unchanged = order.equals(built.destinationOrder()) ? ", as before" : "";
        return script.part("stitch")
                .say(
                        "We stitch the anchor and the runs into the order T: requests %s. This order skips the "
                                + "returns to the anchor between laps, so it weighs no more than all the laps "
                                + "together.",
                        names(order))
                .show(new Scene.Beside(
                        left.titled("Sources in order T: %s", sources),
                        right.titled("Destinations in order T%s: %s", unchanged, destinations)))
                .check(equal(
                        "different requests in T = r", order.stream().distinct().count(), r))
                .part("chain")
                .say(
                        "The order T weighs no more than all the laps. The laps of one round weigh no more than the "
                                + "two tours, %s. There are at most 2√(r − 1) rounds, so the bound holds.",
                        both)
                .show(new BarScene(
                        "What one order costs",
                        new Bar("the two tours", both, Ink.PLAIN),
                        new Bar("l(T)", joint, Ink.RESULT.named("order T")),
                        new Bar("all laps", laps, Ink.SOURCE.named("all the laps")),
                        new Bar("the bound", bound, Ink.ACCENT)))
                .check(noLonger("all laps ≤ 2√(r − 1)·(w(Tₛ*) + w(Tₜ*))", laps, bound))
                .check(noLonger("l(T) ≤ all laps", joint, laps))
                .proof();
    }

    private static MapScene stitched(MapScene map, GoodPermutation built, UnaryOperator<Integer> end) {
        int anchor = end.apply(built.sourceOrder().get(0));
        var runs = built.runs().stream().map(run -> run.stream().map(end).toList());
        return map.with(City.strung(anchor, runs.toList(), "round", Ink.PLAIN.named("between runs"), true));
    }

    private static Bar root(String when, int left, Ink ink) {
        return new Bar(when, Math.sqrt(left), Math.sqrt(left), Text.fill("√%s = %s", left, Math.sqrt(left)), ink);
    }
}
