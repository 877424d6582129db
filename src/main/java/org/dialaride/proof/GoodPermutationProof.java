package org.dialaride.proof;

import static org.dialaride.proof.Claim.atLeast;
import static org.dialaride.proof.Claim.atMost;
import static org.dialaride.proof.Claim.below;
import static org.dialaride.proof.Claim.equal;
import static org.dialaride.scene.Text.sub;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dialaride.construction.GoodPermutation;
import org.dialaride.construction.RootedForest;
import org.dialaride.model.Instance;
import org.dialaride.model.Metric;
import org.dialaride.scene.GridScene;
import org.dialaride.scene.GridScene.Axis;
import org.dialaride.scene.GridScene.Dot;
import org.dialaride.scene.Ink;
import org.jgrapht.Graph;
import org.jgrapht.Graphs;
import org.jgrapht.alg.tour.HeldKarpTSP;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.SimpleWeightedGraph;

/** Lemma 3: peeling monotone runs gives one order that is good for both tours. */
final class GoodPermutationProof {
    private static final int MAX_EXACT_TOUR = 16;

    private GoodPermutationProof() {}

    /** The construction on the best tours of the sources and of the destinations. */
    static GoodPermutation construct(Instance instance) {
        Metric metric = instance.metric();
        int r = instance.requests().size();
        return GoodPermutation.of(
                shortTour(r, (a, b) -> metric.distance(instance.source(a), instance.source(b))),
                shortTour(r, (a, b) -> metric.distance(instance.destination(a), instance.destination(b))));
    }

    /** An optimal tour from point 0, by Held and Karp; past 16 points, a doubled and shortcut spanning tree. */
    static List<Integer> shortTour(int size, RootedForest.Weight weight) {
        if (size <= 3) return IntStream.range(0, size).boxed().toList();
        if (size > MAX_EXACT_TOUR) {
            return Stream.concat(
                            Stream.of(0),
                            RootedForest.of(1, size, weight).tours().get(0).stream()
                                    .map(v -> v + 1))
                    .toList();
        }
        Graph<Integer, DefaultWeightedEdge> graph = new SimpleWeightedGraph<>(DefaultWeightedEdge.class);
        for (int a = 0; a < size; a++) {
            for (int b = 0; b < a; b++) Graphs.addEdgeWithVertices(graph, b, a, weight.between(a, b));
        }
        return new HeldKarpTSP<Integer, DefaultWeightedEdge>()
                .getTour(graph)
                .getVertexList()
                .subList(0, size);
    }

    static Proof of(Instance instance, GoodPermutation built) {
        City city = new City(instance);
        Metric metric = instance.metric();
        int r = instance.requests().size();
        List<Integer> sourceTour = city.sources(built.sourceOrder());
        List<Integer> destinationTour = city.destinations(built.destinationOrder());
        Script script = new Script("lemma-3", "One order for two tours (Lemma 3)");
        script.say(
                        "Here are %s tours Tₛ* of the sources and Tₜ* of the destinations. They disagree "
                                + "on the order, and we want one order for both.",
                        r > MAX_EXACT_TOUR ? "short" : "the shortest")
                .show(city.twoTours("Own tour", sourceTour, destinationTour));
        if (r == 0) return script.proof();
        script.say(
                        "Plot each request by its place in the two tours. Request %s, the anchor, starts "
                                + "both. The other f = %s are still to be ordered.",
                        built.sourceOrder().get(0) + 1, r - 1)
                .show(grid(built, -1));
        int left = r - 1;
        double laps = 0;
        for (int round = 0; round < built.runs().size(); round++) {
            List<Integer> run = built.runs().get(round);
            script.say(
                            "Round %s: among the f = %s left, Lemma 2 finds a monotone run: %s. Both "
                                    + "tours meet it in the same order, or in opposite orders. Afterwards f′ = %s "
                                    + "remain.",
                            round + 1, left, City.names(run), left - run.size())
                    .show(grid(built, round))
                    .check(atLeast("length of the run ≥ ⌈√f⌉", run.size(), Math.ceil(Math.sqrt(left))))
                    .check(below("½ < √f − √f′", 0.5, Math.sqrt(left) - Math.sqrt(left - run.size())));
            left -= run.size();
            List<Integer> lap = Stream.concat(built.sourceOrder().stream().limit(1), run.stream())
                    .toList();
            laps += metric.tour(city.sources(lap)) + metric.tour(city.destinations(lap));
            script.say("So a lap from the anchor through this run is a shortcut of each tour "
                            + "(faded), driven forwards or backwards.")
                    .show(city.twoTours("Lap", city.sources(lap), city.destinations(lap), sourceTour, destinationTour))
                    .check(atMost("lap of sources ≤ w(Tₛ*)", metric.tour(city.sources(lap)), metric.tour(sourceTour)))
                    .check(atMost(
                            "lap of destinations ≤ w(Tₜ*)",
                            metric.tour(city.destinations(lap)),
                            metric.tour(destinationTour)));
        }
        List<Integer> order = built.order();
        double joint = metric.tour(city.sources(order)) + metric.tour(city.destinations(order));
        return script.say(
                        "Stitch the laps together and skip the returns to the anchor. The order T is %s. "
                                + "As √f fell from √(r − 1) to 0 by more than ½ a round, there were few laps.",
                        City.names(order))
                .show(city.twoTours("Stitched tour", city.sources(order), city.destinations(order)))
                .check(equal(
                        "different requests in T = r", order.stream().distinct().count(), r))
                .check(atMost("rounds ≤ 2√(r − 1)", built.runs().size(), 2 * Math.sqrt(r - 1.0)))
                .check(atMost("l(T), both stitched tours, ≤ all laps", joint, laps))
                .check(atMost(
                        "l(T) ≤ 2√(r − 1)·(w(Tₛ*) + w(Tₜ*))",
                        joint,
                        2 * Math.sqrt(r - 1.0) * (metric.tour(sourceTour) + metric.tour(destinationTour))))
                .proof();
    }

    private static GridScene grid(GoodPermutation built, int round) {
        Map<Integer, Ink> inks = new HashMap<>(Map.of(built.sourceOrder().get(0), Ink.PLAIN.dashed()));
        List<GridScene.Chain> chains = new ArrayList<>();
        Function<Integer, Dot> dot = r -> new Dot(
                built.destinationOrder().indexOf(r),
                built.sourceOrder().indexOf(r),
                String.valueOf(r + 1),
                inks.getOrDefault(r, Ink.PLAIN));
        for (int i = 0; i <= round; i++) {
            Ink ink = i == round ? Ink.series(i).bold() : Ink.series(i).faded();
            built.runs().get(i).forEach(r -> inks.put(r, ink));
            chains.add(new GridScene.Chain(built.runs().get(i).stream().map(dot).toList(), ink));
        }
        return new GridScene(
                round < 0 ? "The two orders" : "Round " + (round + 1),
                new Axis(
                        "order along Tₜ*",
                        built.destinationOrder().stream().map(r -> sub("t", r)).toList()),
                new Axis(
                        "order along Tₛ*",
                        built.sourceOrder().stream().map(r -> sub("s", r)).toList()),
                built.sourceOrder().stream().map(dot).toList(),
                chains,
                List.of());
    }
}
