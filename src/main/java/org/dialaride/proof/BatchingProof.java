package org.dialaride.proof;

import static org.dialaride.proof.Claim.atMost;
import static org.dialaride.proof.Claim.equal;
import static org.dialaride.scene.Text.count;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dialaride.construction.Batching;
import org.dialaride.construction.Batching.Batch;
import org.dialaride.model.Instance;
import org.dialaride.model.Route;
import org.dialaride.model.Solution;
import org.dialaride.model.Stop;
import org.dialaride.scene.LoadScene;
import org.dialaride.scene.LoadScene.Lane;
import org.dialaride.scene.Scene;
import org.dialaride.scene.Tick;
import org.dialaride.solver.Guarantees;

/** Lemma 4: an optimal route turned into batches. */
final class BatchingProof {
    private BatchingProof() {}

    static Proof of(Yardstick opt, List<Batching> batchings) {
        Instance instance = opt.instance();
        City city = new City(instance);
        Script script = new Script("lemma-4", "Batches (Lemma 4)");
        script.say("Start from optimal routes. They may mix pickups and deliveries in any way.")
                .show(city.solution(opt.name(), opt.solution()));
        for (Batching batching : batchings) {
            Route route = batching.original();
            RouteLine line = RouteLine.byStop(instance, route);
            script.say(
                            "Line up the %s stops of vehicle %s's route W. Halving them again and again takes L = %s.",
                            route.stops().size(), route.vehicle() + 1, count(batching.levels(), "level"))
                    .show(line.profile());
            for (int level = 0; level < batching.levels(); level++) showLevel(script, line, batching, level);
            script.say("Drive the passes one after another. Getting back to the start of the next "
                            + "pass costs at most w(W) too. The vehicle now empties after every batch.")
                    .show(RouteLine.byStop(instance, batching.route()).profile())
                    .check(atMost(
                            "batched route ≤ (2L − 1)·w(W)",
                            batching.route().length(instance),
                            (2 * batching.levels() - 1) * route.length(instance)));
        }
        Solution batched = new Solution(
                instance, "batches", batchings.stream().map(Batching::route).toList());
        return script.say(
                        "No route has more than 2m stops, so insisting on batches costs a logarithmic factor at most.")
                .show(new Scene.Beside(city.solution(opt.name(), opt.solution()), city.solution("In batches", batched)))
                .check(Claim.feasible(batched))
                .check(atMost(
                        "batched routes ≤ (2⌈log₂ 2m⌉ − 1)·OPT",
                        batched.cost(),
                        Guarantees.batching(instance.units()) * opt.cost()))
                .proof(opt);
    }

    private static void showLevel(Script script, RouteLine line, Batching batching, int level) {
        Instance instance = line.instance();
        List<Lane> lanes = new ArrayList<>();
        for (int row = 0; row < batching.levels(); row++) {
            boolean current = row == level;
            List<Integer> requests = at(batching, row).stream()
                    .flatMap(batch -> batch.requests(Stop.Action.PICKUP).stream())
                    .toList();
            int half = 1 << (batching.levels() - 1 - row);
            lanes.add(new Lane(
                    "level " + (row + 1),
                    line.rides().stream()
                            .filter(ride -> requests.contains(ride.request()))
                            .map(ride -> line.ride(ride, current))
                            .toList(),
                    row > level
                            ? List.of()
                            : IntStream.iterate(
                                            half,
                                            cut -> cut < line.route().stops().size(),
                                            cut -> cut + 2 * half)
                                    .mapToObj(cut -> cut + 0.5)
                                    .toList()));
        }
        LoadScene scene = new LoadScene(
                "Each ride joins the first cut (vertical line) that it crosses",
                line.caption(),
                line.ticks(),
                new Tick(0, ""),
                lanes);
        List<Batch> batches = at(batching, level);
        if (batches.isEmpty()) {
            script.say("Level %s: no remaining ride crosses these cuts, so this level needs no pass.", level + 1)
                    .show(scene);
            return;
        }
        Route pass = new Route(
                line.route().vehicle(),
                batches.stream().flatMap(batch -> batch.stops().stream()).toList());
        long late = batches.stream()
                .mapToLong(batch -> batch.stops().stream()
                        .dropWhile(Stop::isPickup)
                        .filter(Stop::isPickup)
                        .count())
                .sum();
        script.say(
                        "Level %s: the rides that cross one cut were all aboard there, and form a batch. "
                                + "The batches of one level do not overlap, so one pass along W serves them: %s.",
                        level + 1,
                        batches.stream()
                                .map(batch -> "{" + City.names(batch.requests(Stop.Action.PICKUP)) + "}")
                                .collect(Collectors.joining(", ")))
                .show(scene)
                .check(atMost(
                        "largest batch ≤ λ",
                        batches.stream()
                                .mapToInt(batch ->
                                        batch.requests(Stop.Action.PICKUP).size())
                                .max()
                                .orElse(0),
                        instance.capacity()))
                .check(equal("pickups after a delivery of the same batch = 0", late, 0))
                .check(atMost(
                        "this pass ≤ w(W)", pass.length(instance), line.route().length(instance)));
    }

    private static List<Batch> at(Batching batching, int level) {
        return batching.batches().stream()
                .filter(batch -> batch.level() == level)
                .toList();
    }
}
