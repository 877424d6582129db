package org.dialaride.proof;

import static org.dialaride.proof.Claim.atMost;

import java.util.List;
import org.dialaride.construction.ConsistentTours;
import org.dialaride.construction.GoodPermutation;
import org.dialaride.construction.RequestGraph;
import org.dialaride.construction.Tour;
import org.dialaride.construction.WitnessTour;
import org.dialaride.model.Instance;
import org.dialaride.model.Metric;
import org.dialaride.model.Solution;
import org.dialaride.scene.BarScene;
import org.dialaride.scene.BarScene.Bar;
import org.dialaride.scene.Ink;
import org.dialaride.scene.MapScene;
import org.dialaride.scene.Scene;
import org.dialaride.solver.Guarantees;

/** Lemma 5: from the optimum through batches to light tours in H, with erratum E1. */
final class LightToursProof {
    private LightToursProof() {}

    static Proof of(Yardstick opt, List<WitnessTour> witnesses, ConsistentTours built) {
        Instance instance = opt.instance();
        City city = new City(instance);
        Script script = new Script("lemma-5", "The consistent tours are light (Lemma 5)");
        Solution batched = new Solution(
                instance,
                "batches",
                witnesses.stream().map(w -> w.batching().route()).toList());
        script.say("We build light tours in H out of the optimal routes, only to show that they "
                        + "exist. First, Lemma 4 turns the routes into batches.")
                .show(new Scene.Beside(city.solution(opt.name(), opt.solution()), city.solution("In batches", batched)))
                .check(atMost(
                        "batched routes ≤ (2⌈log₂ 2m⌉ − 1)·OPT",
                        batched.cost(),
                        Guarantees.batching(instance.units()) * opt.cost()));
        witnesses.forEach(witness -> showRoute(script, city, instance, witness));

        double witnessWeight =
                witnesses.stream().mapToDouble(w -> w.tour().weight(instance)).sum();
        MapScene points = city.graph(new RequestGraph(instance));
        MapScene toured = points;
        for (WitnessTour witness : witnesses) {
            toured = toured.tour(
                    witness.tour().vertices(instance), Ink.series(witness.tour().vehicle()));
        }
        double forest = built.forest().weight();
        script.say("Each consistent pair is one tour in H. These witness tours join every request to"
                        + " a vehicle, so the lightest forest F that does so cannot be heavier.")
                .show(new Scene.Beside(
                        toured.titled("Witness tours in H: %s", witnessWeight),
                        points.with(City.links(built.forest().edges(), Ink.ACCENT.bold()))
                                .titled("The forest F: %s", forest)))
                .check(atMost("w̃(F) ≤ witness tours", forest, witnessWeight));
        double bound = 2 * Guarantees.witness(instance.units(), instance.capacity()) * opt.cost();
        return script.say("The algorithm never sees the witness. It doubles F, and that is enough: its "
                        + "tours weigh O(√λ log m)·OPT.")
                .show(new BarScene(
                        "The whole chain",
                        new Bar(opt.name(), opt.cost(), Ink.RESULT),
                        new Bar("batched routes", batched.cost(), Ink.PLAIN),
                        new Bar("witness tours", witnessWeight, Ink.PLAIN),
                        new Bar("forest F", forest, Ink.PLAIN),
                        new Bar("the algorithm's tours", built.weight(instance), Ink.SOURCE),
                        new Bar("the lemma's bound", bound, Ink.ACCENT)))
                .check(atMost("w(𝒯ₛ) + w(𝒯ₜ) ≤ 2·w̃(F)", built.weight(instance), 2 * forest))
                .check(atMost("w(𝒯ₛ) + w(𝒯ₜ) ≤ 8(√(λ − 1) + 1)(2⌈log₂ 2m⌉ − 1)·OPT", built.weight(instance), bound))
                .proof(opt);
    }

    private static void showRoute(Script script, City city, Instance instance, WitnessTour witness) {
        Metric metric = instance.metric();
        double root = Math.sqrt(instance.capacity() - 1.0);
        double walk = witness.batching().route().length(instance);
        double sources = 0;
        double destinations = 0;
        for (int i = 0; i < witness.orders().size(); i++) {
            GoodPermutation order = witness.orders().get(i);
            if (order.order().size() == 1) continue; // a tour of one point weighs nothing
            List<Integer> pickups = city.sources(order.sourceOrder());
            List<Integer> deliveries = city.destinations(order.destinationOrder());
            List<Integer> piece = witness.batching().batches().get(i).stops().stream()
                    .map(stop -> stop.location(instance))
                    .toList();
            double closed = metric.tour(pickups) + metric.tour(deliveries);
            script.say(
                            "Vehicle %s serves the batch {%s} on a piece Wᵢ of its route. Close its "
                                    + "pickups into one tour and its deliveries into another. Closing a path at "
                                    + "most doubles it.",
                            witness.tour().vehicle() + 1, City.names(order.sourceOrder()))
                    .show(city.twoTours("The batch's tour", pickups, deliveries))
                    .check(atMost("both closed tours ≤ 2·w(Wᵢ)", closed, 2 * metric.walk(piece)));
            double sourceTour = metric.tour(city.sources(order.order()));
            double destinationTour = metric.tour(city.destinations(order.order()));
            script.say(
                            "The batch has at most λ requests, so Lemma 3 gives both tours one order, %s,"
                                    + " for a factor of 2√(λ − 1) at most.",
                            City.names(order.order()))
                    .show(city.twoTours(
                            "Consistent tour", city.sources(order.order()), city.destinations(order.order())))
                    .check(atMost(
                            "consistent pair ≤ 2√(λ − 1)·closed tours",
                            sourceTour + destinationTour,
                            2 * root * closed));
            sources += sourceTour;
            destinations += destinationTour;
        }
        Tour tour = witness.tour();
        Tour anchors = new Tour(
                tour.vehicle(),
                witness.orders().stream().map(order -> order.order().get(0)).toList());
        script.say("Join the depot and the first request of every batch (a batch of one is just that"
                        + " point). Each of these two links is a shortcut of the batched route W, plus the "
                        + "way home.")
                .show(city.twoTours("Link", anchors.sources(instance), anchors.destinations(instance)))
                .check(atMost("link of sources ≤ 2·w(W)", metric.tour(anchors.sources(instance)), 2 * walk))
                .check(atMost("link of destinations ≤ 2·w(W)", metric.tour(anchors.destinations(instance)), 2 * walk))
                .check(atMost("all consistent pairs ≤ 4√(λ − 1)·w(W)", sources + destinations, 4 * root * walk))
                .check(atMost("eq. (4): all consistent pairs ≤ 2√(λ − 1)·w(W)", sources + destinations, 2 * root * walk)
                        .asPrinted("E1"));
        script.say(
                        "Hang each batch's tours on the links and shortcut: vehicle %s has a consistent "
                                + "pair Tₛ, Tₜ. The paper drops Lemma 3's factor 2 and the way home, so its "
                                + "constant is half of ours.",
                        tour.vehicle() + 1)
                .show(city.twoTours(tour))
                .check(atMost(
                        "w(Tₛ) + w(Tₜ) ≤ consistent pairs + links",
                        tour.weight(instance),
                        sources + destinations + anchors.weight(instance)))
                .check(atMost(
                                "eq. (5): w(Tₜ) ≤ its batch tours + w(W)",
                                metric.tour(tour.destinations(instance)),
                                destinations + walk)
                        .asPrinted("E1"))
                .check(atMost(
                                "eq. (6): w(Tₛ) + w(Tₜ) ≤ 2(√(λ − 1) + 1)·w(W)",
                                tour.weight(instance),
                                2 * (root + 1) * walk)
                        .asPrinted("E1"))
                .check(atMost(
                        "repaired: w(Tₛ) + w(Tₜ) ≤ 4(√(λ − 1) + 1)·w(W)",
                        tour.weight(instance),
                        4 * (root + 1) * walk));
    }
}
