package org.dialaride.proof;

import static org.dialaride.proof.Claim.atMost;
import static org.dialaride.proof.Claim.noLonger;
import static org.dialaride.scene.Text.names;

import java.util.Comparator;
import java.util.List;
import org.dialaride.construction.ConsistentTours;
import org.dialaride.construction.GoodPermutation;
import org.dialaride.construction.RequestGraph;
import org.dialaride.construction.Tour;
import org.dialaride.construction.WitnessTour;
import org.dialaride.figure.Batches;
import org.dialaride.figure.City;
import org.dialaride.figure.GraphH;
import org.dialaride.model.Instance;
import org.dialaride.model.Metric;
import org.dialaride.scene.Ink;
import org.dialaride.scene.MapScene;
import org.dialaride.scene.Scene;

/** Lemma 5: from the optimum through batches to light tours in H, with erratum E1. */
final class LightToursProof {
    private final Script script;
    private final Instance instance;
    private final Metric metric;
    private final WitnessTour witness;
    private final City city;
    private final Batches batches;
    private final List<Integer> route; // in batches
    private final double root;
    private final List<List<Integer>> orders; // of each batch

    static Proof on(Given given) {
        Yardstick opt = given.optimum();
        List<WitnessTour> witnesses =
                opt.solution().busyRoutes().stream().map(WitnessTour::of).toList();
        return of(opt, witnesses, ConsistentTours.of(opt.instance()));
    }

    private LightToursProof(Script script, Instance instance, WitnessTour witness) {
        this.script = script;
        this.instance = instance;
        this.witness = witness;
        metric = instance.metric();
        city = new City(instance);
        batches = new Batches(instance, witness.batching());
        route = witness.batching().route().locations(instance);
        orders = witness.orders().stream().map(GoodPermutation::order).toList();
        root = Math.sqrt(instance.capacity() - 1.0);
    }

    static Proof of(Yardstick opt, List<WitnessTour> witnesses, ConsistentTours built) {
        Instance instance = opt.instance();
        Script script = new Script("lemma-5", "The consistent tours are light (Lemma 5)")
                .mayLack("every batch is a single request", "close", "order");
        Workbench run = opt.run().with(Constructions.WITNESSES, witnesses).with(Constructions.CONSISTENT, built);
        var batchings = witnesses.stream().map(WitnessTour::batching).toList();
        BatchingProof.showBoth(script.part("batches"), opt, batchings).check(Facts.LEMMA_4.on(run));
        for (WitnessTour witness : witnesses) {
            LightToursProof steps = new LightToursProof(script, instance, witness);
            witness.orders().stream() // the largest batch shows the most, so it comes last
                    .sorted(Comparator.comparingInt(order -> order.order().size()))
                    .forEach(steps::showBatchTours);
            steps.showSpines();
            steps.showPair();
        }
        List<Tour> tours = witnesses.stream().map(WitnessTour::tour).toList();
        double witness = Quantities.WITNESS_TOURS.on(run);
        double forest = built.forest().weight();
        GraphH graph = new GraphH(instance, new RequestGraph(instance));
        var edges = GraphH.edges(built.forest().edges(), Quantities.GOLD.bold().named("F"));
        return script.part("forest")
                .say(
                        "Drop one edge from each tour of the witness, and a forest remains that joins every "
                                + "request to a vehicle. F is the lightest such forest, so the witness (%s) weighs at "
                                + "least as much as F (%s).",
                        witness, forest)
                .show(new Scene.Beside(
                        graph.tours("witness", tours).titled("The witness in H: %s", witness),
                        graph.points().with(edges).titled("The lightest forest F: %s", forest)))
                .check(Facts.LIGHTEST.on(run))
                .part("witness")
                .show(Facts.OF_WITNESS, run)
                .part("chain")
                .show(Facts.OF_LEMMA_5, run)
                .proof(opt);
    }

    /** A batch goes from its stretch of the batched route to two closed tours, and then to two batch tours. */
    private void showBatchTours(GoodPermutation order) {
        int size = order.order().size();
        if (size == 1) return; // a tour of one point weighs nothing
        int batch = orders.indexOf(order.order());
        List<Integer> stretch = batches.piece(batch);
        List<List<Integer>> tours = List.of(stretch.subList(0, size), stretch.subList(size, 2 * size));
        List<List<Integer>> batchTours = List.of(sources(order.order()), destinations(order.order()));
        double length = metric.walk(stretch);
        double closed = Numbers.sum(tours, metric::tour);
        double ordered = Numbers.sum(batchTours, metric::tour);
        Ink ink = Batches.ink(batch).bold();
        MapScene map = city.points().focus(stretch);
        Scene before = map.tours(tours, ink).titled("Closed tours: %s", closed);
        script.part("close")
                .say(
                        "A stretch P of the batched route serves batch %s. We close its pickups into one "
                                + "tour, and its deliveries into another. A closing edge is no longer than its path, "
                                + "so the length at most doubles.",
                        batch + 1)
                .show(new Scene.Beside(map.walk(stretch, ink).titled("The stretch P: %s", length), before))
                .check(noLonger("both closed tours ≤ 2·w(P)", closed, 2 * length));
        String words = order.sourceOrder().equals(order.destinationOrder())
                ? "Read from the same request, both closed tours of this batch go %s. So this batch has one "
                        + "order already. We keep its closed tours, and call them its batch tours."
                : "The closed tours disagree: the sources go %s, but the destinations go %s. Lemma 3 gives "
                        + "both sides the order %s. We call the two tours in this order the batch tours.";
        script.part("order")
                .say(words, names(order.sourceOrder()), names(order.destinationOrder()), names(order.order()))
                .show(new Scene.Beside(before, map.tours(batchTours, ink).titled("Batch tours: %s", ordered)))
                .check(atMost("batch tours ≤ 2√(λ − 1)·closed tours", ordered, 2 * root * closed));
    }

    private void showSpines() {
        Tour spine = witness.spine();
        double twice = 2 * metric.walk(route);
        script.part("spine")
                .say(
                        "A spine is a tour from the depot through each batch's first request (%s). It "
                                + "shortcuts the batched route, and then returns to the depot. So it weighs at most "
                                + "twice that route.",
                        names(spine.requests()))
                .show(batches.onSpines(orders, false).titled("The batch tours hang on the spines (not to scale)"))
                .check(noLonger("spine of sources ≤ 2·batched route", metric.tour(spine.sources(instance)), twice))
                .check(noLonger(
                        "spine of destinations ≤ 2·batched route", metric.tour(spine.destinations(instance)), twice));
    }

    private void showPair() {
        Tour tour = witness.tour();
        double walk = metric.walk(route);
        double pair = tour.weight(instance);
        double second = metric.tour(tour.destinations(instance));
        double destinations = Numbers.sum(orders, order -> metric.tour(destinations(order)));
        double batchTours = Numbers.sum(orders, order -> metric.tour(sources(order))) + destinations;
        script.part("join")
                .say(
                        "Follow each spine, and go round every batch tour on the way. From a batch's last "
                                + "point, take a shortcut to the spine's next point. Both sides get the order %s, so "
                                + "they are consistent.",
                        names(tour.requests()))
                .show(batches.onSpines(orders, true).titled("The witness (not to scale)"))
                .check(noLonger(
                        "witness ≤ batch tours + spines",
                        pair,
                        batchTours + witness.spine().weight(instance)))
                .check(noLonger("batch tours ≤ 4√(λ − 1)·batched route", batchTours, 4 * root * walk));
        script.part("printed")
                .say("The paper pays for each spine with w(W). But a spine returns to the depot and W does not, so the "
                        + "paper's equations (5) and (6) can fail.")
                .show(city.twoTours(tour))
                .check(noLonger("eq. (5): w(Tₜ) ≤ its batch tours + w(W)", second, destinations + walk)
                        .asPrinted("E1"))
                .check(noLonger("eq. (6): w(Tₛ) + w(Tₜ) ≤ 2(√(λ − 1) + 1)·w(W)", pair, 2 * (root + 1) * walk)
                        .asPrinted("E1"))
                .check(noLonger("repaired: w(Tₛ) + w(Tₜ) ≤ 4(√(λ − 1) + 1)·w(W)", pair, 4 * (root + 1) * walk));
    }

    private List<Integer> sources(List<Integer> requests) {
        return requests.stream().map(instance::source).toList();
    }

    private List<Integer> destinations(List<Integer> requests) {
        return requests.stream().map(instance::destination).toList();
    }
}
