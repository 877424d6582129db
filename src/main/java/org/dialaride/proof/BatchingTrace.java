package org.dialaride.proof;

import static org.dialaride.proof.Claim.atMost;
import static org.dialaride.proof.Claim.equal;
import static org.dialaride.proof.Claim.noLonger;
import static org.dialaride.proof.Glosses.requests;
import static org.dialaride.scene.Text.count;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import org.dialaride.construction.Batching;
import org.dialaride.construction.Batching.Batch;
import org.dialaride.construction.Tracer;
import org.dialaride.figure.Batches;
import org.dialaride.figure.LoadLine;
import org.dialaride.model.Instance;
import org.dialaride.model.Route;
import org.dialaride.model.Stop;
import org.dialaride.scene.Scene;
import org.dialaride.scene.Text;

/** Narrates {@link Batching}. Its invariants are that a batch fits in the vehicle, and a level in one pass. */
final class BatchingTrace {
    private final Script script;
    private final Instance instance;
    private final Route route;
    private final int levels;
    private final List<Batch> batches = new ArrayList<>();
    private final List<Integer> cuts = new ArrayList<>(); // of the current level

    private BatchingTrace(Script script, Instance instance, Moment first) {
        this.script = script;
        this.instance = instance;
        route = first.get("route");
        levels = first.integer("levels");
    }

    static Proof on(Given given) {
        Yardstick opt = given.optimum();
        Script script =
                new Script("lemma-4", "Putting a route into batches (Lemma 4)").mayLack("there are no requests", "cut");
        calls(opt, Batching::of).forEach(moments -> narrate(script, opt.instance(), moments));
        return script.proof(opt);
    }

    /** The moments of a construction on each of the yardstick's routes. */
    static List<List<Moment>> calls(Yardstick opt, BiConsumer<Route, Tracer> construction) {
        return routes(opt.solution().routes()).stream()
                .map(route -> Recording.of(tracer -> construction.accept(route, tracer)))
                .toList();
    }

    /** The routes to step through. If no vehicle moves, an empty route still shows the code. */
    static List<Route> routes(List<Route> all) {
        List<Route> busy =
                all.stream().filter(route -> !route.stops().isEmpty()).toList();
        return busy.isEmpty() ? List.of(new Route(0, List.of())) : busy;
    }

    /** Adds the steps of one call. */
    static void narrate(Script script, Instance instance, List<Moment> moments) {
        BatchingTrace trace = new BatchingTrace(script, instance, moments.get(0));
        for (Moment moment : moments) {
            script.at("Batching", moment);
            switch (moment.point()) {
                case "line" -> trace.line();
                case "cut" -> trace.cut(moment);
                case "pass" -> trace.pass(moment);
                default -> trace.result(moment.get("batches"));
            }
        }
    }

    private void line() {
        script.say(
                        "Vehicle %s's route W has %s, and each bar is one passenger's ride. We will halve W "
                                + "again and again. After L = %s, each pair of neighbouring stops has a cut between "
                                + "them.",
                        route.vehicle() + 1, count(route.stops().size(), "stop"), count(levels, "level"))
                .show(picture("The route W, with no batches yet", List.of()))
                .gloss("route", "W");
    }

    private void cut(Moment moment) {
        int level = moment.integer("level");
        int cut = moment.integer("cut");
        List<Integer> batch = moment.get("batch");
        List<Stop> stops = route.stops().stream()
                .filter(stop -> batch.contains(stop.request()))
                .toList();
        double again = Numbers.sum(
                batches,
                earlier -> earlier.stops().stream().filter(stops::contains).count());
        cuts.add(cut);
        if (!batch.isEmpty()) batches.add(new Batch(level, cut, stops));
        String outcome = batch.isEmpty()
                ? "Nobody aboard there still needs a batch, so this cut makes none."
                : Text.fill(
                        "The passengers who are aboard there and have no batch yet fit into the vehicle together, so "
                                + "they form batch %s: %s.",
                        batches.size(), requests(batch));
        script.say("Level %s cuts W after stop %s. %s", level + 1, cut, outcome)
                .show(picture("Level " + (level + 1) + ": the cut after stop " + cut, List.of(cut)))
                .gloss("level", "level " + (level + 1))
                .gloss("batch", requests(batch));
        if (batch.isEmpty()) {
            script.inner();
            return;
        }
        script.check(atMost("requests in this batch ≤ λ", batch.size(), instance.capacity()))
                .check(equal("pickups after a delivery of this batch = 0", BatchingProof.latePickups(stops), 0))
                .check(equal("stops shared with an earlier batch = 0", again, 0));
    }

    private void pass(Moment moment) {
        int level = moment.integer("level");
        List<Batch> served =
                batches.stream().filter(batch -> batch.level() == level).toList();
        double pass = new Batching(route, levels, served).route().length(instance);
        if (served.isEmpty()) {
            script.say("Level %s has made no batch, so it needs no pass.", level + 1);
        } else {
            script.say(
                    "Level %s has made %s. The pieces that this level halves do not overlap, so one pass "
                            + "along W serves the whole level. That pass weighs %s.",
                    level + 1, count(served.size(), "batch"), pass);
        }
        script.show(picture("All cuts of level " + (level + 1), List.copyOf(cuts)))
                .gloss("level", "level " + (level + 1))
                .gloss("taken", requests(moment.get("taken")))
                .check(noLonger("this pass ≤ w(W)", pass, route.length(instance)));
        cuts.clear();
    }

    private void result(List<Batch> found) {
        Batching batching = new Batching(route, levels, found);
        Route batched = batching.route();
        script.say(
                        "The new route serves %s, level by level, and the vehicle is empty after each batch. "
                                + "This route weighs %s, while W weighs %s.",
                        count(found.size(), "batch"), batched.length(instance), route.length(instance))
                .show(() -> new Batches(instance, batching)
                        .coloured(LoadLine.byStop(instance, batched).profile(), batched))
                .gloss("batches", count(found.size(), "batch"))
                .check(equal(
                        "stops of the new route = stops of W",
                        batched.stops().size(),
                        route.stops().size()))
                .check(noLonger(
                        "batched route ≤ (2L − 1)·w(W)",
                        batched.length(instance),
                        (2 * levels - 1) * route.length(instance)));
    }

    /** The batches so far, with bars at some cuts. */
    private Supplier<Scene> picture(String title, List<Integer> bars) {
        Batching soFar = new Batching(route, levels, List.copyOf(batches));
        return () -> new Batches(instance, soFar).cutAt(title, bars);
    }
}
