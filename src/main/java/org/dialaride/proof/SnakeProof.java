package org.dialaride.proof;

import static org.dialaride.proof.Claim.atMost;
import static org.dialaride.proof.Quantities.BATCHED;
import static org.dialaride.proof.Quantities.FOREST_IN_H;
import static org.dialaride.proof.Quantities.ROOT;
import static org.dialaride.scene.Text.names;

import java.util.List;
import java.util.function.BiFunction;
import org.dialaride.construction.Batching;
import org.dialaride.construction.RequestGraph;
import org.dialaride.construction.Snake;
import org.dialaride.construction.Tour;
import org.dialaride.construction.WitnessTour;
import org.dialaride.figure.City;
import org.dialaride.figure.GraphH;
import org.dialaride.figure.Strips;
import org.dialaride.model.Instance;
import org.dialaride.model.Metric;
import org.dialaride.model.Solution;
import org.dialaride.scene.Ink;
import org.dialaride.scene.MapScene;

/** Equation (4) by snakes, and with it the paper's own constant in Lemma 5. */
final class SnakeProof {
    private SnakeProof() {}

    static Proof of(Yardstick opt, BiFunction<Instance, Batching.Batch, Snake> build) {
        Instance instance = opt.instance();
        Workbench run = opt.run();
        List<Batching> routes = run.get(Constructions.WITNESSES).stream()
                .map(WitnessTour::batching)
                .toList();
        Script script = new Script("snake", "Snakes reach the paper's constant (equation (4) and Lemma 5)")
                .mayLack("every batch is a single request", "strips", "tours");
        script.part("batches")
                .say("Lemma 4 turns the %s into batched routes W. We give each batch one order.", opt.routes())
                .show(new City(instance)
                        .solution(
                                "In batches",
                                new Solution(
                                        instance,
                                        "batches",
                                        routes.stream().map(Batching::route).toList())))
                .check(Facts.LEMMA_4.on(run));
        RequestGraph graph = new RequestGraph(instance);
        MapScene witness = new GraphH(instance, graph).points();
        double loops = 0;
        double paths = 0;
        for (Batching route : routes) {
            int vehicle = route.original().vehicle();
            int last = vehicle;
            for (Batching.Batch batch : route.batches()) {
                Snake snake = build.apply(instance, batch);
                if (snake.pickups().size() > 1) showBatch(script, instance, snake);
                List<Integer> loop = new Tour(vehicle, snake.order())
                        .vertices(instance).stream().skip(1).toList();
                witness = witness.edge(last, loop.get(0), Ink.ACCENT.bold().named("open spine|open spines"));
                if (loop.size() > 1) witness = witness.tour(loop, Ink.RESULT.named("snake|snakes"));
                loops += graph.around(loop);
                paths += graph.between(last, loop.get(0));
                last = loop.get(0);
            }
        }
        Quantity snakes = length("snakes", Ink.RESULT, loops);
        Quantity spines = length("open spines", Ink.ACCENT, paths);
        Fact lightest =
                new Fact("F being lightest", FOREST_IN_H, Sum.of(1, snakes).plus(1, spines));
        return script.part("forest")
                .say("The open spine and the snakes join every request to a vehicle, so the forest F is no heavier.")
                .show(witness.titled("Snakes and open spines in H: %s", loops + paths))
                .check(lightest.on(run))
                .part("chain")
                .show(
                        Derivation.of(FOREST_IN_H)
                                .by(lightest)
                                .by(new Fact("equation (4)", snakes, Sum.of(2, ROOT, BATCHED)))
                                .by(new Fact("shortcutting", spines, Sum.of(2, BATCHED))),
                        run)
                .proof(opt);
    }

    private static void showBatch(Script script, Instance instance, Snake snake) {
        Metric metric = instance.metric();
        int r = snake.pickups().size();
        int k = snake.strips().size();
        double a = metric.walk(snake.pickups().stream().map(instance::source).toList());
        double b = metric.walk(
                snake.deliveries().stream().map(instance::destination).toList());
        List<Integer> from = snake.order().stream().map(instance::source).toList();
        List<Integer> to = snake.order().stream().map(instance::destination).toList();
        MapScene strips = Strips.of(instance, snake);
        script.part("strips")
                .say(
                        "This batch has r = %s requests. Its path of pickups, a = %s, is drawn across, and its path of "
                                + "deliveries, b = %s, upwards. We cut the path of pickups into k = %s equal strips.",
                        r, a, b, k)
                .show(strips)
                .say(
                        "The snake follows the path of deliveries %s times. "
                                + "Apart from its way home, it takes only short steps across.",
                        k)
                .show(strips.tour(snake.order(), Ink.RESULT.bold().named("snake")))
                .check(atMost("its tour of destinations ≤ k·b", metric.tour(to), k * b))
                .check(atMost("its tour of sources ≤ (2 + (r − 2)/k)·a", metric.tour(from), (2 + (r - 2.0) / k) * a))
                .part("tours")
                .say(
                        "In the city, the order %s gives a consistent pair of tours. Each tour is at most 2√(r − 1) "
                                + "times as long as its path.",
                        names(snake.order()))
                .show(new City(instance)
                        .twoTours("its sources|consistent pair", from, "its destinations|consistent pair", to))
                .check(atMost(
                        "eq. (4): consistent pair ≤ 2√(r − 1)·(a + b)",
                        metric.tour(from) + metric.tour(to),
                        2 * Math.sqrt(r - 1.0) * (a + b)));
    }

    private static Quantity length(String name, Ink ink, double measured) {
        return Quantity.of(name, ink, instance -> measured);
    }
}
