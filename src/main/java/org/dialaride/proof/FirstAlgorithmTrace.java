package org.dialaride.proof;

import static org.dialaride.proof.Claim.atMost;
import static org.dialaride.proof.Claim.equal;
import static org.dialaride.proof.Claim.noLonger;
import static org.dialaride.proof.Glosses.joined;
import static org.dialaride.proof.Glosses.stops;
import static org.dialaride.scene.Text.count;
import static org.dialaride.scene.Text.names;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.dialaride.construction.RequestGraph;
import org.dialaride.construction.RootedForest;
import org.dialaride.construction.Tour;
import org.dialaride.figure.City;
import org.dialaride.model.Instance;
import org.dialaride.model.Route;
import org.dialaride.model.Solution;
import org.dialaride.scene.Ink;
import org.dialaride.scene.MapScene;
import org.dialaride.scene.Scene;
import org.dialaride.solver.FirstAlgorithm;
import org.dialaride.solver.LowerBounds;

/**
 * Tells what {@link FirstAlgorithm} does. The course opens with this trace, so its outer steps use no term of a later
 * lesson. The constructions that it calls are its inner steps.
 */
final class FirstAlgorithmTrace {
    private static final Ink TREE = Quantities.GOLD.named("tree|trees");
    private static final Ink TOUR = Ink.RESULT.named("tour|tours");

    private final Script script;
    private final Instance instance;
    private final City city;
    private final ToursTrace inH;
    private final List<PartitionTrace> partitions = new ArrayList<>(); // one for each vehicle
    private List<RootedForest.Edge> trees = List.of();
    private List<Tour> tours = List.of();
    private List<List<Integer>> loads = List.of();
    private int vehicle; // whose turn it is

    private FirstAlgorithmTrace(Script script, Instance instance) {
        this.script = script;
        this.instance = instance;
        city = new City(instance);
        inH = new ToursTrace(script, instance, new RequestGraph(instance));
    }

    static Proof on(Given given) {
        return on(new Script("theorem-1", "Alg.1: span, walk, cut"), given.units());
    }

    static Proof onSmallVehicles(Given given) {
        Instance units = given.units();
        Script script = new Script("corollary-1", "Alg.1 with only ⌈√λ⌉ seats (Corollary 1)");
        return on(script, units.withCapacity(FirstAlgorithmProof.smallCapacity(units)));
    }

    private static Proof on(Script script, Instance units) {
        Recording.of(tracer -> FirstAlgorithm.of(units, tracer)).forEach(new FirstAlgorithmTrace(script, units)::tell);
        return script.proof();
    }

    private void tell(Moment moment) {
        script.at("FirstAlgorithm", moment);
        switch (moment.point()) {
            case "requests" ->
                script.say(
                                "We have %s to serve %s, and may fill %s in %s. Each arrow leads from a passenger's "
                                        + "source to the destination.",
                                count(instance.depots().size(), "vehicle"),
                                count(instance.units(), "request"),
                                count(instance.capacity(), "seat"),
                                instance.depots().size() > 1 ? "each vehicle" : "it")
                        .show(city::requests);
            case "measure", "join", "visit", "close" -> script.inside(() -> inH.tell(moment));
            case "span" -> span(moment);
            case "walk" -> walk(moment);
            case "loads" -> cut(moment.get("order"), moment.get("starts"));
            case "drive" -> drive(moment);
            case "done" -> finish(moment);
            default -> script.inside(() -> partitions.get(vehicle).tell(moment));
        }
    }

    private void span(Moment moment) {
        trees = moment.<RootedForest>get("trees").edges();
        script.say(
                        "Each request becomes a point ℓ. A vehicle k counts as a request from depot to depot. Two "
                                + "points are close if both their ends are close. %s",
                        instance.depots().size() == 1
                                ? "A minimum spanning tree joins all the points."
                                : "The lightest possible trees join each request to a vehicle.")
                .show(() -> inH.drawn(trees, TREE.bold()).titled("1. Span the requests"))
                .gloss("trees", inH.edges(trees))
                .check(equal("edges = requests", trees.size(), instance.units()));
    }

    private void walk(Moment moment) {
        tours = ToursTrace.tours(moment.get("orders"));
        tours.forEach(tour -> partitions.add(new PartitionTrace(script, instance, tour, true)));
        script.say(
                        "We walk around %s tree, using each edge twice, and list the requests. This order gives a "
                                + "tour of the sources and one of the destinations. We call the sum of their lengths "
                                + "“tours”: %s.",
                        tours.size() == 1 ? "the" : "each", tourLength())
                .show(() -> inH.drawn(trees, TREE)
                        .tours(
                                tours.stream()
                                        .map(tour -> tour.vertices(instance))
                                        .toList(),
                                TOUR)
                        .titled("2. Walk around the tree"))
                .gloss("orders", inH.orders(tours) + "; code counts from 0")
                .check(inH.eachOnce(tours))
                .check(noLonger("tours ≤ 2·length of the trees", tourLength(), 2 * inH.weigh(trees)));
    }

    private void cut(List<Integer> order, List<Integer> starts) {
        List<List<Integer>> parts = IntStream.range(0, starts.size())
                .mapToObj(j -> order.subList(starts.get(j), j + 1 < starts.size() ? starts.get(j + 1) : order.size()))
                .toList();
        loads = parts;
        script.say(
                        order.isEmpty()
                                ? "No request has joined the tree of vehicle %s, so it stays where it is."
                                : "We cut the order of vehicle %s into fragments that fit its %s: %s. Each will be "
                                        + "one load.%s",
                        vehicle + 1,
                        count(instance.capacity(), "seat"),
                        joined(parts, ", then ", load -> "{" + names(load) + "}"),
                        parts.size() > 1 ? " We tried every size for the first fragment, and kept the best." : "")
                .show(() -> byLoad(parts).titled("3. Cut the order into fragments"))
                .gloss("v", "vehicle " + (vehicle + 1))
                .gloss("order", order.isEmpty() ? "empty" : "requests " + names(order))
                .check(atMost("largest fragment ≤ seats", Numbers.max(parts, List::size), instance.capacity()));
    }

    /** One line of code makes the whole route, and each load gets a step on that line. */
    private void drive(Moment moment) {
        Route route = moment.get("route");
        int done = 0;
        for (List<Integer> load : loads) {
            int from = done;
            int to = from + 2 * load.size();
            Route soFar = new Route(vehicle, route.stops().subList(0, to));
            script.at("FirstAlgorithm", moment)
                    .say(
                            load.size() == 1
                                    ? "Vehicle %s picks up passenger %s, and drops that passenger off."
                                    : "Vehicle %s picks up passengers %s, and then drops them off in the same order.",
                            vehicle + 1,
                            names(load))
                    .show(() -> city.stretch(soFar, from).titled("Driven so far: %s", soFar.length(instance)))
                    .gloss("v", "vehicle " + (vehicle + 1))
                    .gloss("route", stops(route.stops()))
                    .check(atMost("most passengers aboard so far ≤ seats", soFar.peakLoad(), instance.capacity()));
            done = to;
        }
        vehicle++;
    }

    private void finish(Moment moment) {
        Solution solution = new Solution(instance, "alg1", moment.get("routes"));
        double flow = LowerBounds.flow(instance);
        script.say("Two lengths always limit Alg.1's driving: the tours, %s, and the flow, %s.", tourLength(), flow)
                .show(() -> city.solution("Alg.1", solution))
                .check(noLonger("driving ≤ 2·flow + 3·tours", solution.cost(), 2 * flow + 3 * tourLength()))
                .inner();
        script.at("FirstAlgorithm", moment)
                .say(
                        "Alg.1 joined the requests by a tree, and walked around it to put them in order. It cut that "
                                + "order into fragments, and served one after another, with %s of driving.",
                        solution.cost())
                .show(() -> new Scene.Beside(
                        inH.drawn(trees, TREE.bold()).titled("The tree"), city.solution("Alg.1", solution)))
                .gloss("routes", stops(solution))
                .check(Claim.feasible(solution));
    }

    private double tourLength() {
        return Numbers.sum(tours, tour -> tour.weight(instance));
    }

    /** Each request's arrow, in the colour of its load. */
    private MapScene byLoad(List<List<Integer>> parts) {
        MapScene map = city.points();
        for (int j = 0; j < parts.size(); j++) {
            Ink ink = Ink.series(j).bold().dashed().named("fragment " + (j + 1));
            for (int request : parts.get(j)) {
                map = map.arrow(instance.source(request), instance.destination(request), ink);
            }
        }
        return map;
    }
}
