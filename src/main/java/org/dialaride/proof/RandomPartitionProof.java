package org.dialaride.proof;

import static org.dialaride.proof.Claim.atMost;
import static org.dialaride.proof.Claim.equal;

import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dialaride.construction.ConsistentTours;
import org.dialaride.construction.Tour;
import org.dialaride.construction.TourPartition;
import org.dialaride.model.Instance;
import org.dialaride.model.Metric;
import org.dialaride.model.Stop;
import org.dialaride.scene.BarScene;
import org.dialaride.scene.BarScene.Bar;
import org.dialaride.scene.Ink;
import org.dialaride.scene.MapScene;
import org.dialaride.scene.StripScene;
import org.dialaride.solver.LowerBounds;
import org.dialaride.solver.Solvers;

/** Lemma 7: the expected weight over θ, and the two ways to do without chance. */
final class RandomPartitionProof {
    private RandomPartitionProof() {}

    /** For each tour that has requests, its cut at every θ. */
    static List<List<CutTour>> everyCut(Instance instance) {
        return ConsistentTours.of(instance).tours().stream()
                .filter(tour -> !tour.requests().isEmpty())
                .map(tour -> IntStream.rangeClosed(1, new TourPartition(instance, tour).offsets())
                        .mapToObj(theta -> CutTour.at(instance, tour, theta))
                        .toList())
                .toList();
    }

    /** The mean length over θ, summed over the tours. */
    static double expectation(Instance instance, List<List<CutTour>> tours) {
        return tours.stream()
                .mapToDouble(cuts -> cuts.stream()
                        .mapToDouble(cut -> cut.route().length(instance))
                        .average()
                        .orElse(0))
                .sum();
    }

    static Proof of(Instance instance, List<List<CutTour>> tours) {
        City city = new City(instance);
        Script script = new Script("lemma-7", "A random cut is cheap (Lemma 7)");
        for (List<CutTour> cuts : tours) {
            Tour tour = cuts.get(0).tour();
            script.say(
                            "Vehicle %s's route will follow these tours Tₛ and Tₜ, except when it jumps "
                                    + "from one to the other. The jumps are what we must pay for.",
                            tour.vehicle() + 1)
                    .show(city.twoTours(tour));
            if (tour.requests().size() <= instance.capacity()) {
                script.say("All its requests fit at once, so there is one jump. It is a shortcut of "
                                + "the way through the depot, which both tours contain.")
                        .show(city.route(cuts.get(0).route()))
                        .check(atMost(
                                "route ≤ w(Tₛ) + w(Tₜ)", cuts.get(0).route().length(instance), tour.weight(instance)));
                continue;
            }
            for (int i = 0; i < cuts.size(); i++) showCut(script, city, instance, cuts.get(i), i + 1);
            showAverage(script, instance, cuts);
        }
        double expected = expectation(instance, tours);
        double bound = 2 * LowerBounds.flow(instance)
                + 3
                        * tours.stream()
                                .mapToDouble(cuts -> cuts.get(0).tour().weight(instance))
                                .sum();
        double best = Solvers.alg1(instance).cost();
        double optimal = Solvers.alg1Optimal(instance).cost();
        return script.say("Add up over the vehicles. The best θ of each tour is no worse than its average, "
                        + "and the optimal partition is no worse than any θ. So chance is not needed.")
                .show(new BarScene(
                        "Total length",
                        new Bar("optimal partition", optimal, Ink.RESULT),
                        new Bar("best θ", best, Ink.RESULT),
                        new Bar("expected over θ", expected, Ink.SOURCE),
                        new Bar("the lemma's bound", bound, Ink.ACCENT)))
                .check(atMost("E[routes] ≤ 2·flow + 3(w(𝒯ₛ) + w(𝒯ₜ))", expected, bound))
                .check(atMost("best θ ≤ E[routes]", best, expected))
                .check(atMost("optimal partition ≤ best θ", optimal, best))
                .proof();
    }

    private static void showCut(Script script, City city, Instance instance, CutTour cut, int theta) {
        Metric metric = instance.metric();
        List<Integer> walk = cut.route().locations(instance);
        List<Stop> stops = cut.route().stops();
        MapScene map = city.points().focus(walk);
        double across = 0;
        double back = 0;
        for (int i = 0; i < stops.size(); i++) {
            boolean jump = i > 0 && stops.get(i - 1).action() != stops.get(i).action();
            double length = metric.distance(walk.get(i), walk.get(i + 1));
            if (jump && stops.get(i).isPickup()) back += length;
            if (jump && !stops.get(i).isPickup()) across += length;
            map = map.arrow(walk.get(i), walk.get(i + 1), jump ? Ink.ACCENT.bold() : Ink.PLAIN.faded());
        }
        double gaps = 0; // the edges of Tₜ that the cuts remove
        for (int leader : cut.leaders()) {
            int before = cut.tour().requests().get(cut.tour().requests().indexOf(leader) - 1);
            gaps += metric.distance(instance.destination(before), instance.destination(leader));
            map = map.edge(instance.source(leader), instance.destination(leader), Ink.RESULT.dashed());
        }
        double bridges = cut.leaders().stream().mapToDouble(instance::direct).sum();
        double sourceTour = metric.tour(cut.tour().sources(instance));
        double firstEdge =
                metric.distance(walk.get(0), cut.tour().destinations(instance).get(1));
        script.say(
                        "θ = %s: the later fragments are led by %s. Each jump (bold) is a shortcut of a "
                                + "way along the tours and over a leader's own bridge from s to t (dashed). The "
                                + "first jump goes by the depot.",
                        theta, City.names(cut.leaders()))
                .show(map.titled(
                        "θ = %s: route %s, bridges %s", theta, cut.route().length(instance), bridges))
                .check(atMost(
                        "jumps to destinations ≤ w(Tₛ) + first edge of Tₜ + bridges",
                        across,
                        sourceTour + firstEdge + bridges))
                .check(atMost("jumps to sources ≤ cut edges of Tₜ + bridges", back, gaps + bridges))
                .check(atMost(
                        "route ≤ 2·w(Tₛ) + w(Tₜ) + 2·bridges",
                        cut.route().length(instance),
                        sourceTour + cut.tour().weight(instance) + 2 * bridges));
    }

    private static void showAverage(Script script, Instance instance, List<CutTour> cuts) {
        Tour tour = cuts.get(0).tour();
        List<Integer> leaders =
                cuts.stream().flatMap(cut -> cut.leaders().stream()).toList();
        List<Integer> later = tour.requests().subList(1, tour.requests().size());
        double share = tour.requests().stream().mapToDouble(instance::direct).sum() / instance.capacity();
        List<StripScene.Row> rows = IntStream.range(0, cuts.size())
                .mapToObj(i -> cuts.get(i).row("θ = " + (i + 1), instance, false))
                .toList();
        script.say("Put every θ side by side. Each request after the first leads in exactly one row,"
                        + " so its bridge is paid for with probability 1/λ.")
                .show(new StripScene("Every cut; the leaders are filled", rows))
                .check(equal(
                        "requests that lead for exactly one θ = i − 1",
                        later.stream()
                                .filter(r -> Collections.frequency(leaders, r) == 1)
                                .count(),
                        later.size()))
                .check(atMost(
                        "E[bridges] ≤ Σ w(s, t)/λ",
                        leaders.stream().mapToDouble(instance::direct).sum() / cuts.size(),
                        share))
                .check(atMost(
                        "eq. (9): E[route] ≤ 3(w(Tₛ) + w(Tₜ)) + 2·Σ w(s, t)/λ",
                        expectation(instance, List.of(cuts)),
                        3 * tour.weight(instance) + 2 * share));
        int theta = new TourPartition(instance, tour).bestTheta();
        CutTour optimal = CutTour.of(instance, tour, TourPartition::optimalCut);
        script.say(
                        "Instead of drawing θ, try them all: θ = %s wins. Or let dynamic programming "
                                + "choose fragments of any sizes up to λ.",
                        theta)
                .show(new StripScene(
                        "The best θ and the optimal partition",
                        Stream.concat(
                                        IntStream.range(0, cuts.size())
                                                .mapToObj(i ->
                                                        cuts.get(i).row("θ = " + (i + 1), instance, i + 1 != theta)),
                                        Stream.of(optimal.row("optimal", instance, false)))
                                .toList()))
                .check(atMost(
                        "optimal partition ≤ best θ",
                        optimal.route().length(instance),
                        cuts.get(theta - 1).route().length(instance)));
    }
}
