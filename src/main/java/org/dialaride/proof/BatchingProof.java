package org.dialaride.proof;

import static org.dialaride.proof.Claim.atMost;
import static org.dialaride.proof.Claim.equal;
import static org.dialaride.proof.Claim.noLonger;
import static org.dialaride.scene.Text.names;
import static org.dialaride.scene.Text.sub;

import java.util.List;
import org.dialaride.construction.Batching;
import org.dialaride.construction.Batching.Batch;
import org.dialaride.figure.Batches;
import org.dialaride.figure.City;
import org.dialaride.figure.LoadLine;
import org.dialaride.model.Instance;
import org.dialaride.model.Route;
import org.dialaride.model.Solution;
import org.dialaride.model.Stop;
import org.dialaride.scene.LoadScene;
import org.dialaride.scene.MapScene;
import org.dialaride.scene.Scene;
import org.dialaride.solver.Guarantees;

/** Lemma 4: an optimal route turned into batches. */
final class BatchingProof {
    private BatchingProof() {}

    static Proof on(Given given) {
        Yardstick opt = given.optimum();
        return of(opt, opt.solution().busyRoutes().stream().map(Batching::of).toList());
    }

    static Proof of(Yardstick opt, List<Batching> batchings) {
        Instance instance = opt.instance();
        Script script = new Script("lemma-4", "Batches (Lemma 4)");
        script.part("routes")
                .say(
                        "We start from the %s, of length %s. A route may mix pickups and deliveries freely, "
                                + "as long as it never carries more than λ passengers.",
                        opt.routes(), opt.cost())
                .show(new City(instance).given(opt.name(), opt.solution()));
        for (Batching batching : batchings) {
            Route route = batching.original();
            script.part("line")
                    .say(
                            "We lay out the stops of vehicle %s's route W on a line. Each bar is a ride, "
                                    + "from a passenger's pickup to the delivery. The vehicle is empty only where "
                                    + "there is no bar.",
                            route.vehicle() + 1)
                    .show(LoadLine.byStop(instance, route).profile());
            int middle = 1 << batching.levels() - 1;
            Stop stop = route.stops().get(middle - 1);
            String before = sub(stop.isPickup() ? "s" : "t", stop.request());
            int aboard = (int) Numbers.sum(route.stops().subList(0, middle), Stop::loadChange);
            script.part("predict")
                    .say(
                            "Predict: the first cut falls just after stop %s, which is %s. How many rides begin "
                                    + "before this cut and end after it?",
                            middle, before)
                    .show(LoadLine.byStop(instance, route).profile())
                    .answer(aboard, "They are all aboard at that moment, so they fit in one batch.");
            showLevels(script, instance, batching);
            for (int level = batching.levels() - 1; level >= 0; level--) showPass(script, instance, batching, level);
            double length = batching.route().length(instance);
            double bound = (2 * batching.levels() - 1) * route.length(instance);
            LoadScene load = LoadLine.byStop(instance, batching.route()).profile();
            Batches figure = new Batches(instance, batching);
            MapScene map = figure.driven(new City(instance).points(), batching.batches());
            script.part("join")
                    .say(
                            "There are at most L = %s passes. Each pass, and each drive back between two passes, "
                                    + "costs at most w(W). We even shortcut the drives back, by going straight to "
                                    + "the next pickup.",
                            batching.levels())
                    .show(new Scene.Beside(map.titled("Length %s", length), figure.coloured(load, batching.route())))
                    .check(noLonger("batched route ≤ (2L − 1)·w(W)", length, bound));
        }
        Solution batched = new Solution(
                instance, "batches", batchings.stream().map(Batching::route).toList());
        return showBoth(script.part("total"), opt, batchings)
                .check(Claim.feasible(batched))
                .check(noLonger(
                        "batched routes ≤ (2⌈log₂ 2m⌉ − 1)·" + opt.name(),
                        batched.cost(),
                        Guarantees.batching(instance.units()) * opt.cost()))
                .proof(opt);
    }

    /** Adds a step with the given routes beside their batches. */
    static Script showBoth(Script script, Yardstick opt, List<Batching> batchings) {
        City city = new City(opt.instance());
        MapScene map = city.points();
        for (Batching batching : batchings) map = new Batches(opt.instance(), batching).driven(map, batching.batches());
        double length = Numbers.sum(batchings, batching -> batching.route().length(opt.instance()));
        return script.say(
                        "The %s have length %s. Rebuilt in batches, with one pass for each level, they have "
                                + "length %s. A route has only L = O(log m) levels, which limits the loss.",
                        opt.routes(), opt.cost(), length)
                .show(new Scene.Beside(
                        city.given(opt.name(), opt.solution()), map.titled("In batches: total length %s", length)));
    }

    /** Each level that makes a batch, and then all levels together. */
    private static void showLevels(Script script, Instance instance, Batching batching) {
        Route route = batching.original();
        Batches figure = new Batches(instance, batching);
        LoadLine line = LoadLine.byStop(instance, route);
        script.part("levels");
        for (int level = 0; level < batching.levels(); level++) {
            if (on(level, batching).isEmpty()) continue;
            script.say(
                            "Each bar is a ride. The halving treats the %s stops after the depot as %s. At each cut "
                                    + "of level %s, the rides that cross it and have no batch yet form a batch. That "
                                    + "gives %s.",
                            route.stops().size(), 1 << batching.levels(), level + 1, sets(on(level, batching)))
                    .show(figure.coloured(line.levels(batching, level), route));
        }
        double late = Numbers.sum(batching.batches(), batch -> latePickups(batch.stops()));
        double largest = Numbers.max(
                batching.batches(), batch -> batch.requests(Stop.Action.PICKUP).size());
        script.say("Every ride now has a batch, shown by its colour. The passengers of a batch were all "
                        + "aboard at its cut. So they fit into the vehicle, and all their pickups come before "
                        + "their deliveries.")
                .show(figure.coloured(line.levels(batching, batching.levels()), route))
                .check(atMost("largest batch ≤ λ", largest, instance.capacity()))
                .check(equal("pickups after a delivery of the same batch = 0", late, 0));
    }

    private static void showPass(Script script, Instance instance, Batching batching, int level) {
        Route route = batching.original();
        List<Batch> batches = on(level, batching);
        if (batches.isEmpty()) return;
        List<Integer> pass =
                new Batching(route, batching.levels(), batches).route().locations(instance);
        City city = new City(instance);
        MapScene map = new Batches(instance, batching).driven(city.points().focus(pass), batches);
        script.part("passes")
                .say(
                        "The pass of level %s serves %s. If a level has several batches, earlier cuts separate them, "
                                + "so the pass meets them in turn. Skipping stops of W cannot add length.",
                        level + 1, sets(batches))
                .show(city.over(route.locations(instance), map).titled("The pass of level %s", level + 1))
                .check(noLonger("this pass ≤ w(W)", instance.metric().walk(pass), route.length(instance)));
    }

    /** How many of a batch's pickups come after one of its deliveries. */
    static long latePickups(List<Stop> stops) {
        return stops.stream().dropWhile(Stop::isPickup).filter(Stop::isPickup).count();
    }

    private static List<Batch> on(int level, Batching batching) {
        return batching.batches().stream()
                .filter(batch -> batch.level() == level)
                .toList();
    }

    private static String sets(List<Batch> batches) {
        return Glosses.listed(batches, batch -> "{" + names(batch.requests(Stop.Action.PICKUP)) + "}");
    }
}
