package org.dialaride.proof;

import static org.dialaride.proof.Claim.equal;
import static org.dialaride.proof.Claim.noLonger;
import static org.dialaride.proof.Glosses.joined;
import static org.dialaride.proof.Glosses.length;
import static org.dialaride.proof.Glosses.stops;
import static org.dialaride.proof.Glosses.weighing;
import static org.dialaride.scene.Text.count;
import static org.dialaride.scene.Text.sub;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.dialaride.construction.SourceTours;
import org.dialaride.construction.SteinerForest;
import org.dialaride.construction.Walks;
import org.dialaride.figure.City;
import org.dialaride.model.Instance;
import org.dialaride.model.Metric;
import org.dialaride.model.Route;
import org.dialaride.model.Solution;
import org.dialaride.scene.Ink;
import org.dialaride.solver.LowerBounds;
import org.dialaride.solver.Solvers;

/** Tells how Alg.2 turns the forest and the tours into {@link Walks}, and each walk into a route (Lemma 9). */
final class DecompositionTrace {
    private static final Set<String> OVERVIEW = Set.of("input", "forest", "tours", "walks", "loads");

    private final Script script;
    private final Instance instance;
    private final Metric metric;
    private final City city;
    private final double kappa;
    private final ForestTrace growing;
    private final List<CutTrace> cuts = new ArrayList<>();
    private SteinerForest forest = new SteinerForest(List.of(), List.of(), 0); // until the moment "join"
    private SourceTours tours = new SourceTours(List.of());

    DecompositionTrace(Script script, Instance instance, List<Moment> moments) {
        this.script = script;
        this.instance = instance;
        metric = instance.metric();
        city = new City(instance);
        kappa = Quantities.KAPPA.on(instance);
        growing = new ForestTrace(script, instance, moments);
    }

    static Proof on(Given given) {
        List<Moment> moments = new ArrayList<>(momentsOn(given.units()));
        moments.removeIf(moment -> ForestTrace.POINTS.contains(moment.point()));
        return of(given.units(), moments);
    }

    static Proof withForest(Given given) {
        return of(given.units(), momentsOn(given.units()));
    }

    static List<Moment> momentsOn(Instance instance) {
        return Recording.of(tracer -> Solvers.alg2(instance, tracer));
    }

    private static Proof of(Instance instance, List<Moment> moments) {
        Script script = new Script("lemma-9", "From the Steiner forest to the routes (Lemma 9)");
        DecompositionTrace narrator = new DecompositionTrace(script, instance, moments);
        for (Moment moment : moments) {
            if (!OVERVIEW.contains(moment.point())) narrator.tell(moment);
        }
        return script.proof();
    }

    void tell(Moment moment) {
        if (moment.point().equals("pad")) cuts.add(new CutTrace(script, instance, city, moment));
        script.at("Walks", moment);
        switch (moment.point()) {
            case "join" -> join(moment);
            case "euler" -> euler(moment);
            case "walk" -> walk(moment, moment.get("walk"));
            case "pad", "block", "fragment", "order", "serve" ->
                cuts.get(cuts.size() - 1).tell(moment);
            case "route" -> route(moment, moment.get("walk"), moment.get("route"));
            case "done" -> finish(moment, moment.get("solution"));
            default -> growing.tell(moment);
        }
    }

    private void join(Moment moment) {
        forest = moment.get("forest");
        tours = moment.get("tours");

        script.say("We lay two copies of the forest S over the source tours 𝒯. Every point now has an "
                        + "even degree, so each connected part has an Euler tour.")
                .show(() -> DecompositionProof.doubled(city, forest, tours, skeleton()))
                .gloss("forest", weighing("S", forest.weight(metric)))
                .gloss("tours", weighing("𝒯", tours.weight(metric)));
    }

    private void euler(Moment moment) {
        int vehicle = moment.integer("vehicle");
        List<Integer> tour = new ArrayList<>(moment.get("euler"));
        String names = names(instance, tour);
        tour.add(0, instance.depots().get(vehicle));
        script.say(
                        "From the depot %s, an Euler tour uses each edge of this connected part once, and returns.%s",
                        sub("o", vehicle), instance.depots().size() > 1 ? " We skip any other depots on it." : "")
                .show(() -> city.points()
                        .focus(tour)
                        .tour(tour, Ink.series(vehicle).named("Euler tour"))
                        .titled("The Euler tour: %s", metric.tour(tour)))
                .inner()
                .gloss("vehicle", "vehicle " + (vehicle + 1))
                .gloss("euler", names);
    }

    private void walk(Moment moment, Walks.Walk walk) {
        int vehicle = moment.integer("vehicle");
        List<Integer> points = walk.locations().subList(1, walk.locations().size());
        double component = Numbers.sum(
                        walk.vehicles(), v -> metric.tour(tours.tours().get(v)))
                + 2 * Numbers.sum(forest.edges(), e -> points.contains(e.a()) ? metric.distance(e.a(), e.b()) : 0);
        double unmet = Numbers.sum(
                walk.requests(), r -> points.containsAll(List.of(instance.source(r), instance.destination(r))) ? 0 : 1);
        script.say(
                        "Vehicle %s follows the Euler tour%s and skips the points that it has already seen. The "
                                + "resulting walk W meets both ends of %s.",
                        vehicle + 1,
                        moment.<Boolean>get("turn") ? " backwards, which is shorter," : "",
                        count(walk.requests().size(), "request"))
                .show(() -> city.points()
                        .focus(walk.locations())
                        .walk(walk.locations(), Ink.series(vehicle).named("walk|W"))
                        .titled("The walk W: %s", metric.walk(walk.locations())))
                .gloss("vehicle", "vehicle " + (vehicle + 1))
                .gloss("walk", points(instance, walk))
                .check(equal("its requests with an end that W misses = 0", unmet, 0))
                .check(noLonger("w(W) ≤ its part of 2·S + 𝒯", metric.walk(walk.locations()), component));
    }

    private void route(Moment moment, Walks.Walk walk, Route route) {
        double length = route.length(instance);
        double flow = Numbers.sum(walk.requests(), instance::direct) / instance.capacity();
        script.at("SecondAlgorithm", moment)
                .say(
                        "Vehicle %s collects one fragment and delivers all of it before it starts on the next. So it "
                                + "never has more than λ passengers aboard.",
                        route.vehicle() + 1)
                .show(() -> city.route(route))
                .gloss("walk", points(instance, walk))
                .gloss("route", stops(route.stops()))
                .check(noLonger(
                        "route ≤ (8κ + 1)·w(W) + 2·Σ w(s, t)/λ over the walk's requests",
                        length,
                        (8 * kappa + 1) * metric.walk(walk.locations()) + 2 * flow));
    }

    private void finish(Moment moment, Solution solution) {
        script.at("SecondAlgorithm", moment)
                .say(
                        "Every walk now has its route. With κ = %s, the bounds on these routes add up to the bound "
                                + "of Lemma 9.",
                        kappa)
                .showFeasible("Alg.2", solution)
                .gloss("solution", length(solution))
                .check(noLonger(
                        "routes ≤ (8κ + 1)(2·w(S) + w(𝒯)) + 2·flow",
                        solution.cost(),
                        (8 * kappa + 1) * skeleton() + 2 * LowerBounds.flow(instance)));
    }

    private double skeleton() {
        return 2 * forest.weight(metric) + tours.weight(metric);
    }

    /** A walk, by the labels of its points. */
    static String points(Instance instance, Walks.Walk walk) {
        List<Integer> points = walk.locations().subList(1, walk.locations().size());
        return sub("o", walk.vehicles().get(0)) + " " + names(instance, points);
    }

    private static String names(Instance instance, List<Integer> locations) {
        return joined(locations, " ", location -> SteinerForestProof.name(instance, location));
    }
}
