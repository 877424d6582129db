package org.dialaride.proof;

import static org.dialaride.proof.Claim.equal;
import static org.dialaride.proof.Claim.noLonger;
import static org.dialaride.proof.Glosses.requests;
import static org.dialaride.scene.Text.count;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.dialaride.construction.Batching;
import org.dialaride.construction.RequestGraph;
import org.dialaride.construction.Tour;
import org.dialaride.construction.WitnessTour;
import org.dialaride.figure.Batches;
import org.dialaride.figure.City;
import org.dialaride.figure.GraphH;
import org.dialaride.model.Instance;
import org.dialaride.model.Route;
import org.dialaride.scene.Ink;
import org.dialaride.scene.Scene;

/** Narrates {@link WitnessTour}. Its invariant is that the tour so far is light beside the batches that it covers. */
final class WitnessTrace {
    private final Script script;
    private final Instance instance;
    private final Route route;
    private final double factor; // between a route in batches and its witness
    private final List<List<Integer>> orders = new ArrayList<>(); // one for each batch so far
    private Batching batching;
    private int joined;

    private WitnessTrace(Script script, Instance instance, Route route) {
        this.script = script;
        this.instance = instance;
        this.route = route;
        factor = 4 * (Math.sqrt(instance.capacity() - 1.0) + 1);
        batching = new Batching(route, 1, List.of());
    }

    static Proof on(Given given) {
        Yardstick opt = given.optimum();
        Script script =
                new Script("lemma-5", "Building a light tour in H (Lemma 5)").mayLack("there are no requests", "join");
        for (List<Moment> moments : BatchingTrace.calls(opt, WitnessTour::of)) {
            new WitnessTrace(script, opt.instance(), moments.get(0).get("route")).narrate(moments);
        }
        return script.proof(opt);
    }

    private void narrate(List<Moment> moments) {
        List<Moment> call = new ArrayList<>(); // into the construction of Lemma 3 or 4
        for (Moment moment : moments) {
            switch (moment.point()) {
                case "route" -> route(moment);
                case "batched" -> {
                    script.inside(() -> BatchingTrace.narrate(script, instance, call));
                    call.clear();
                    batched(moment);
                }
                case "join" -> {
                    script.inside(() -> PermutationTrace.narrate(script, instance, call));
                    call.clear();
                    join(moment);
                }
                case "witness" -> witness(moment);
                default -> call.add(moment);
            }
        }
    }

    private void route(Moment moment) {
        script.at("WitnessTour", moment)
                .say(
                        "Vehicle %s's route weighs %s. We will turn it into a tour in H, and keep track "
                                + "of how much heavier each stage can make it.",
                        route.vehicle() + 1, route.length(instance))
                .show(() -> new City(instance).route(route))
                .gloss("route", "vehicle " + (route.vehicle() + 1) + "'s route");
    }

    private void batched(Moment moment) {
        batching = moment.get("batching");
        double length = batching.route().length(instance);
        String batches = count(batching.batches().size(), "batch");
        script.at("WitnessTour", moment)
                .say(
                        "Lemma 4 has rebuilt the route in %s, so that we can order each batch by "
                                + "itself. The batched route weighs %s.",
                        batches, length)
                .show(() -> new Batches(instance, batching)
                        .driven(new City(instance).points(), batching.batches())
                        .titled("The batched route: %s", length))
                .gloss("batching", batches)
                .check(noLonger(
                        "batched route ≤ (2L − 1)·given route",
                        length,
                        (2 * batching.levels() - 1) * route.length(instance)));
    }

    private void join(Moment moment) {
        List<Integer> tour = moment.get("tour");
        List<Integer> order = tour.subList(joined, tour.size());
        joined = tour.size();
        orders.add(order);
        Route covered =
                new Batching(route, batching.levels(), batching.batches().subList(0, orders.size())).route();
        double weight = new Tour(route.vehicle(), tour).weight(instance);
        script.at("WitnessTour", moment)
                .say(
                        "Lemma 3 gives batch %s one order for its sources and its destinations: %s. We add that to "
                                + "the tour, which now weighs %s in H.",
                        orders.size(), requests(order), weight)
                .show(picture("The tour so far, in H: %s", weight))
                .gloss("pickups", requests(moment.get("pickups")))
                .gloss("deliveries", requests(moment.get("deliveries")))
                .gloss("tour", requests(tour))
                .check(equal(
                        "2·requests in the tour = stops of the batches so far",
                        2 * tour.stream().distinct().count(),
                        covered.stops().size()))
                .check(noLonger(
                        "tour so far ≤ 4(√(λ − 1) + 1)·batched route so far",
                        weight,
                        factor * covered.length(instance)));
    }

    private void witness(Moment moment) {
        Tour witness = moment.get("witness");
        double weight = witness.weight(instance);
        double bound = factor * (2 * batching.levels() - 1) * route.length(instance);
        script.at("WitnessTour", moment)
                .say(
                        "This tour is vehicle %s's witness. It weighs %s in H, and the route that we started from "
                                + "weighs %s.",
                        route.vehicle() + 1, weight, route.length(instance))
                .show(picture("The witness in H: %s", weight))
                .gloss("witness", requests(witness.requests()))
                .check(noLonger("witness ≤ 4(√(λ − 1) + 1)·(2L − 1)·given route", weight, bound));
    }

    /** The tour so far, with each batch in its colour. */
    private Supplier<Scene> picture(String title, double weight) {
        int batches = orders.size();
        return () -> {
            List<List<Integer>> pieces = orders.stream()
                    .limit(batches)
                    .map(order ->
                            new Tour(route.vehicle(), order).vertices(instance).subList(1, order.size() + 1))
                    .toList();
            return new GraphH(instance, new RequestGraph(instance))
                    .points()
                    .with(City.strung(route.vehicle(), pieces, "batch", Ink.PLAIN.named("tour"), true))
                    .titled(title, weight);
        };
    }
}
