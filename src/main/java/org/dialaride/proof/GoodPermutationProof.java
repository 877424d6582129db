package org.dialaride.proof;

import static org.dialaride.proof.Claim.atLeast;
import static org.dialaride.proof.Claim.atMost;
import static org.dialaride.proof.Claim.below;
import static org.dialaride.proof.Claim.equal;
import static org.dialaride.scene.Text.names;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.dialaride.construction.GoodPermutation;
import org.dialaride.construction.ShortTour;
import org.dialaride.figure.City;
import org.dialaride.figure.Grids;
import org.dialaride.figure.Ladder;
import org.dialaride.model.Instance;
import org.dialaride.model.Metric;
import org.dialaride.scene.BarScene;
import org.dialaride.scene.BarScene.Bar;
import org.dialaride.scene.Ink;
import org.dialaride.scene.Text;

/** Lemma 3: peeling monotone runs gives one order that is good for both tours. */
final class GoodPermutationProof {
    private GoodPermutationProof() {}

    static Proof of(Instance instance, GoodPermutation built) {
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
                .say(
                        "Here are %s tours Tₛ* of the sources and Tₜ* of the destinations. Each has an "
                                + "order of its own, and we want one order for both.",
                        r > ShortTour.EXACT_LIMIT ? "short" : "the shortest")
                .show(city.twoTours("Tₛ*", sourceTour, "Tₜ*", destinationTour));
        if (r == 0) return script.proof();
        script.part("naive")
                .say(
                        "Try the order of Tₛ*, the sources' own tour, for both. The sources lose nothing, but the forced tour of "
                                + "the destinations weighs %s, where their own order needs %s.",
                        metric.tour(destinations.apply(built.sourceOrder())), metric.tour(destinationTour))
                .show(city.twoTours("Tₛ*", sourceTour, "forced tour", destinations.apply(built.sourceOrder())))
                .part("grid")
                .say(
                        "Plot each request by its place in the two tours. Request %s, the anchor, starts "
                                + "both. The other f = %s are still to be ordered.",
                        built.sourceOrder().get(0) + 1, r - 1)
                .show(Grids.twoOrders(built, 0));

        int left = r - 1;
        double laps = 0;
        double leastLoss = Math.sqrt(left);
        List<Bar> roots = new ArrayList<>(List.of(root("at the start", left)));
        for (List<Integer> run : built.runs()) {
            int round = roots.size();
            script.part("runs")
                    .say(
                            "Round %s: among the f = %s left, Lemma 2 finds a run: requests %s, at the heights %s. "
                                    + "That leaves %s.",
                            round,
                            left,
                            names(run),
                            names(run.stream()
                                    .map(own -> built.sourceOrder().indexOf(own) - 1)
                                    .toList()),
                            left - run.size())
                    .show(Grids.twoOrders(built, round))
                    .check(atLeast("length of the run ≥ ⌈√f⌉", run.size(), Math.ceil(Math.sqrt(left))));
            leastLoss = Math.min(leastLoss, Math.sqrt(left) - Math.sqrt(left - run.size()));
            left -= run.size();
            roots.add(root("after round " + round, left));
            List<Integer> lap = Stream.concat(built.sourceOrder().stream().limit(1), run.stream())
                    .toList();
            laps += metric.tour(sources.apply(lap)) + metric.tour(destinations.apply(lap));
            script.part("laps")
                    .say(
                            "The lap of round %s goes from the anchor through the run, %s, and back. It is "
                                    + "a shortcut of Tₛ* and of Tₜ*, each driven forwards or backwards.",
                            round, names(run))
                    .show(city.laps(built, lap))
                    .check(atMost("lap of sources ≤ w(Tₛ*)", metric.tour(sources.apply(lap)), metric.tour(sourceTour)))
                    .check(atMost(
                            "lap of destinations ≤ w(Tₜ*)",
                            metric.tour(destinations.apply(lap)),
                            metric.tour(destinationTour)));
        }
        script.part("rounds")
                .say("Watch √f, the root of the number left. It starts at √(r − 1), ends at 0, and "
                        + "loses more than ½ in every round. So there are few rounds.")
                .show(new BarScene("√f, round by round", roots, List.of()))
                .check(atMost("rounds ≤ 2√(r − 1)", built.runs().size(), 2 * Math.sqrt(r - 1.0)));
        if (r > 1) script.check(below("½ < √f − √f′, in the worst round", 0.5, leastLoss));

        return stitch(script, instance, built.order(), both, laps);
    }

    /** Takes the weight of the two given tours, and that of all laps. */
    private static Proof stitch(Script script, Instance instance, List<Integer> order, double both, double laps) {
        int r = instance.requests().size();
        List<Integer> sources = order.stream().map(instance::source).toList();
        List<Integer> destinations = order.stream().map(instance::destination).toList();
        double joint = instance.metric().tour(sources) + instance.metric().tour(destinations);
        return script.part("stitch")
                .say(
                        "Stitch the laps together and skip the returns to the anchor. The order T is %s, "
                                + "and l(T) is the weight of both tours in that order.",
                        names(order))
                .show(new City(instance)
                        .twoTours("sources in order T|l(T)", sources, "destinations in order T|l(T)", destinations))
                .check(equal(
                        "different requests in T = r", order.stream().distinct().count(), r))
                .part("chain")
                .say("Each round costs at most one lap of each tour, there are few rounds, and "
                        + "stitching only shortens. So l(T) ≤ 2√(r − 1)·(w(Tₛ*) + w(Tₜ*)).")
                .show(new Ladder("From two orders to one", "w(Tₛ*) + w(Tₜ*)", both)
                        .then("all laps", laps, "2√(r − 1)·(w(Tₛ*) + w(Tₜ*))", 2 * Math.sqrt(r - 1.0) * both)
                        .then("l(T)", joint, "all laps", laps))
                .proof();
    }

    private static Bar root(String when, int left) {
        return new Bar(
                when, Math.sqrt(left), Math.sqrt(left), Text.fill("√%s = %s", left, Math.sqrt(left)), Ink.SOURCE);
    }
}
