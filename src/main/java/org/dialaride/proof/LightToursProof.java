package org.dialaride.proof;

import static org.dialaride.proof.Claim.atMost;
import static org.dialaride.proof.Claim.noLonger;
import static org.dialaride.scene.Text.names;

import java.util.ArrayList;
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
    private final List<Integer> route; // W, which lies beneath the pictures
    private final double root;
    private final List<List<Integer>> sourceTours = new ArrayList<>();
    private final List<List<Integer>> destinationTours = new ArrayList<>();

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
            witness.orders().forEach(steps::showBatchTours);
            steps.showSplicing();
            steps.showPair();
        }
        List<Tour> tours = witnesses.stream().map(WitnessTour::tour).toList();
        double witness = Quantities.WITNESS_TOURS.on(run);
        double forest = built.forest().weight();
        GraphH graph = new GraphH(instance, new RequestGraph(instance));
        var edges = GraphH.edges(built.forest().edges(), Quantities.GOLD.bold().named("F"));
        return script.part("forest")
                .say(
                        "Drop one edge from each tour of the witness, and a forest remains that joins "
                                + "every request to a vehicle. F is the lightest such forest, so the witness (%s) "
                                + "weighs at least as much as F (%s).",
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

    /** The next batch goes from its piece of W to two closed tours, and then to two batch tours in one order. */
    private void showBatchTours(GoodPermutation order) {
        int batch = sourceTours.size();
        List<Integer> piece = batches.piece(batch);
        MapScene earlier = city.points().focus(piece);
        for (int i = 0; i < batch; i++) {
            Ink done = Batches.ink(i).faded();
            earlier = earlier.tour(sourceTours.get(i), done).tour(destinationTours.get(i), done);
        }
        sourceTours.add(order.order().stream().map(instance::source).toList());
        destinationTours.add(order.order().stream().map(instance::destination).toList());
        int size = order.order().size();
        if (size == 1) return; // a tour of one point weighs nothing
        List<List<Integer>> tours = List.of(piece.subList(0, size), piece.subList(size, 2 * size));
        List<List<Integer>> batchTours = List.of(sourceTours.get(batch), destinationTours.get(batch));
        double length = metric.walk(piece);
        double closed = Numbers.sum(tours, metric::tour);
        double ordered = Numbers.sum(batchTours, metric::tour);
        Ink ink = Batches.ink(batch).bold();
        Scene open = city.over(route, earlier.walk(piece, ink)).titled("The piece P: %s", length);
        Scene before = city.over(route, earlier.tours(tours, ink)).titled("Closed tours: %s", closed);
        Scene after = city.over(route, earlier.tours(batchTours, ink)).titled("Batch tours, in one order: %s", ordered);
        script.part("close")
                .say(
                        "A piece P of the batched route W serves batch %s. We close its pickups into a "
                                + "tour, and its deliveries too. A closing edge is no longer than the path that "
                                + "it closes, so the length at most doubles.",
                        batch + 1)
                .show(new Scene.Beside(open, before))
                .check(noLonger("both closed tours ≤ 2·w(P)", closed, 2 * length));
        String words = order.sourceOrder().equals(order.destinationOrder())
                ? "Read from the same request, both closed tours of this batch go %s. So this batch "
                        + "has one order already and does not need Lemma 3. We keep its closed tours as its "
                        + "batch tours."
                : "The closed tours disagree: the sources go %s, but the destinations go %s. "
                        + "Lemma 3 gives both sides the order %s. These batch tours cost at most 2√(λ − "
                        + "1) times as much.";
        script.part("order")
                .say(words, names(order.sourceOrder()), names(order.destinationOrder()), names(order.order()))
                .show(new Scene.Beside(before, after))
                .check(atMost("batch tours ≤ 2√(λ − 1)·closed tours", ordered, 2 * root * closed));
    }

    private void showSplicing() {
        Tour spine = witness.spine();
        double twice = 2 * metric.walk(route);
        script.part("spine")
                .say(
                        "Take each batch's first request (%s). One spine visits its source, one its "
                                + "destination. The batched route W passes these points in order, so going out and "
                                + "coming home each cost at most w(W).",
                        names(spine.requests()))
                .show(new Scene.Beside(city.over(route, spliced(0, true)), city.over(route, spliced(0, false))))
                .check(noLonger("spine of sources ≤ 2·w(W)", metric.tour(spine.sources(instance)), twice))
                .check(noLonger("spine of destinations ≤ 2·w(W)", metric.tour(spine.destinations(instance)), twice));
        for (int i = 0; i < sourceTours.size(); i++) {
            List<Integer> order = witness.orders().get(i).order();
            if (order.size() == 1) continue;
            script.part("join")
                    .say(
                            "When a spine reaches batch %s, it follows the batch tour through %s, and then "
                                    + "goes straight on. Going straight on is a shortcut, and both sides keep the "
                                    + "same order.",
                            i + 1, names(order))
                    .show(new Scene.Beside(spliced(i + 1, true), spliced(i + 1, false)));
        }
    }

    private void showPair() {
        Tour tour = witness.tour();
        double walk = metric.walk(route);
        double pair = tour.weight(instance);
        double second = metric.tour(tour.destinations(instance));
        double destinations = Numbers.sum(destinationTours, metric::tour);
        double batchTours = Numbers.sum(sourceTours, metric::tour) + destinations;
        double spines = witness.spine().weight(instance);
        script.part("join")
                .say(
                        "Batch tours of %s and spines of %s have become one consistent pair Tₛ, Tₜ, the "
                                + "witness. It weighs %s, which is no more than its parts, since we took only "
                                + "shortcuts.",
                        batchTours, spines, pair)
                .show(city.twoTours(tour))
                .check(noLonger("all batch tours ≤ 4√(λ − 1)·w(W)", batchTours, 4 * root * walk))
                .check(noLonger("w(Tₛ) + w(Tₜ) ≤ batch tours + spines", pair, batchTours + spines));
        script.part("printed")
                .say("The paper counts each spine without its way home, and uses Lemma 3 without its "
                        + "factor 2. So its equations (5) and (6) can fail for closed tours.")
                .show(city.twoTours(tour))
                .check(noLonger("eq. (5): w(Tₜ) ≤ its batch tours + w(W)", second, destinations + walk)
                        .asPrinted("E1"))
                .check(noLonger("eq. (6): w(Tₛ) + w(Tₜ) ≤ 2(√(λ − 1) + 1)·w(W)", pair, 2 * (root + 1) * walk)
                        .asPrinted("E1"))
                .check(noLonger("repaired: w(Tₛ) + w(Tₜ) ≤ 4(√(λ − 1) + 1)·w(W)", pair, 4 * (root + 1) * walk));
    }

    /** One spine, with this many batch tours spliced in, and the others still hanging on it. */
    private MapScene spliced(int done, boolean ofSources) {
        MapScene map = ofSources ? city.sources() : city.destinations();
        List<List<Integer>> pieces = new ArrayList<>(ofSources ? sourceTours : destinationTours);
        for (int i = done; i < pieces.size(); i++) {
            map = map.tour(pieces.get(i), Batches.ink(i));
            pieces.set(i, pieces.get(i).subList(0, 1));
        }
        String side = ofSources ? "sources" : "destinations";
        Ink spine = (ofSources ? Ink.SOURCE : Ink.DESTINATION).bold().named("spine of " + side + "|spine");
        var links = City.strung(route.get(0), pieces, "batch", spine, true);
        double length = Numbers.sum(links, link -> metric.distance(link.from(), link.to()));
        return map.with(links).titled("%s of %s: %s", done == 0 ? "Spine" : "Tour", side, length);
    }
}
