package org.dialaride.proof;

import static org.dialaride.proof.Claim.atMost;
import static org.dialaride.proof.Claim.equal;
import static org.dialaride.proof.Claim.noLonger;
import static org.dialaride.proof.Glosses.length;
import static org.dialaride.proof.Glosses.weighing;
import static org.dialaride.scene.Text.count;

import java.util.List;
import org.dialaride.construction.RootedForest;
import org.dialaride.construction.SourceTours;
import org.dialaride.construction.SteinerForest;
import org.dialaride.construction.TwoLevelCut;
import org.dialaride.construction.TwoLevelCut.Group;
import org.dialaride.construction.TwoLevelCut.Lot;
import org.dialaride.construction.Walks;
import org.dialaride.figure.City;
import org.dialaride.figure.Grids;
import org.dialaride.model.Instance;
import org.dialaride.model.Metric;
import org.dialaride.model.Request;
import org.dialaride.model.Solution;
import org.dialaride.scene.Ink;
import org.dialaride.scene.MapScene;
import org.dialaride.solver.Guarantees;
import org.dialaride.solver.LowerBounds;
import org.dialaride.solver.Solvers;

/** Tells what Alg.2 does, in outer steps that need none of its parts, and how Theorem 3 chooses between two algorithms. */
final class SecondAlgorithmTrace {
    private final Script script = new Script("theorem-2", "Alg.2, from the requests to the routes");
    private final Instance instance;
    private final Metric metric;
    private final City city;
    private final DecompositionTrace parts;
    private double lowerBound; // the largest that the steps so far have met

    private SecondAlgorithmTrace(Instance instance, List<Moment> moments) {
        this.instance = instance;
        metric = instance.metric();
        city = new City(instance);
        parts = new DecompositionTrace(script, instance, moments);
        lowerBound = LowerBounds.flow(instance);
    }

    static Proof on(Given given) {
        List<Moment> moments = DecompositionTrace.momentsOn(given.units());
        SecondAlgorithmTrace narrator = new SecondAlgorithmTrace(given.units(), moments);
        moments.forEach(narrator::tell);
        return narrator.script.proof();
    }

    static Proof onBoth(Given given) {
        Instance instance = given.units();
        Script script = new Script("theorem-3", "The better of Alg.1 and Alg.2 (Theorem 3)");
        City city = new City(instance);
        for (Moment moment : Recording.of(tracer -> Solvers.best(instance, tracer))) {
            script.at("SecondAlgorithm", moment);
            switch (moment.point()) {
                case "both" ->
                    script.say("Alg.1 has the better guarantee for small vehicles, and Alg.2 for large ones. So we "
                                    + "run both algorithms.")
                            .show(city::requests);
                case "second" -> run(script, "Alg.2", moment.get("second"));
                case "first" -> run(script, "Alg.1", moment.get("first"));
                default -> keep(script, city, moment.get("first"), moment.get("second"), moment.get("shorter"));
            }
            moment.variables().forEach((variable, value) -> {
                if (value instanceof Solution routes) script.gloss(variable, length(routes));
            });
        }
        return script.proof();
    }

    private static void run(Script script, String name, Solution routes) {
        script.say("%s serves everybody with %s.", name, length(routes)).showFeasible(name, routes);
    }

    private static void keep(Script script, City city, Solution first, Solution second, Solution shorter) {
        String name = shorter.equals(first) ? "Alg.1" : "Alg.2";
        script.say(
                        "Alg.1 drives %s and Alg.2 drives %s, so we keep the routes of %s. As they are no longer "
                                + "than the others, they meet both guarantees.",
                        first.cost(), second.cost(), name)
                .show(() -> city.solution(name, shorter))
                .check(noLonger("routes kept ≤ Alg.1", shorter.cost(), first.cost()))
                .check(noLonger("routes kept ≤ Alg.2", shorter.cost(), second.cost()));
    }

    private void tell(Moment moment) {
        script.at("SecondAlgorithm", moment);
        switch (moment.point()) {
            case "input" ->
                script.say(
                                "Alg.2 has to serve %s, using %s with λ = %s seats. The plan is to put all the "
                                        + "points in one order, and to cut the requests into loads.",
                                count(instance.units(), "request"),
                                count(instance.depots().size(), "vehicle"),
                                instance.capacity())
                        .show(city::requests);
            case "forest" -> forest(moment.get("forest"));
            case "tours" -> tours(moment.get("forest"), moment.get("tours"));
            case "walks" -> walks(moment.get("walks"));
            case "loads" -> loads(moment.get("cut"));
            case "done" -> finish(moment, moment.get("solution"));
            default -> script.inside(() -> parts.tell(moment));
        }
    }

    private void forest(SteinerForest forest) {
        lowerBound = Math.max(lowerBound, forest.dual());
        script.say("A passenger must stay with one vehicle. So we first find a light forest S in which "
                        + "each source is connected to its own destination.")
                .show(() -> map(forest).titled("The forest S: %s", forest.weight(metric)))
                .gloss("forest", weighing("S", forest.weight(metric)))
                .check(equal("requests that S leaves unconnected = 0", MoatReplay.unconnected(instance, forest), 0));
    }

    private void tours(SteinerForest forest, SourceTours tours) {
        List<Integer> sources = instance.requests().stream().map(Request::from).toList();
        double lightest = RootedForest.over(instance, sources).weight();
        lowerBound = Math.max(lowerBound, lightest);
        script.say("The forest S ignores the depots. So we add the source tours 𝒯, which lead from the "
                        + "depots through all the sources.")
                .show(() ->
                        map(forest).tours(tours.tours(), Ink.SOURCE.named("𝒯")).titled("S and the source tours 𝒯"))
                .gloss("forest", weighing("S", forest.weight(metric)))
                .gloss("tours", weighing("𝒯", tours.weight(metric)))
                .check(noLonger(
                        "w(𝒯) ≤ 2·the lightest forest from depots to sources", tours.weight(metric), 2 * lightest));
    }

    private void walks(Walks walks) {
        double total = Numbers.sum(walks.walks(), walk -> metric.walk(walk.locations()));
        script.say("One vehicle takes each connected part of S and 𝒯. A walk around that part puts all "
                        + "its points in one order.")
                .show(() -> {
                    MapScene map = city.points();
                    for (Walks.Walk walk : walks.walks()) {
                        map = map.walk(
                                walk.locations(),
                                Ink.series(walk.vehicles().get(0)).named("walk"));
                    }
                    return map.titled("The walks: %s", total);
                })
                .gloss("walks", weighing(count(walks.walks().size(), "walk"), total))
                .check(noLonger(
                        "walks ≤ 2·w(S) + w(𝒯)",
                        total,
                        2 * walks.forest().weight(metric) + walks.tours().weight(metric)));
    }

    private void loads(TwoLevelCut cut) {
        List<Group> loads = cut.fragments();
        int vehicle = cut.walk().vehicles().get(0) + 1;
        if (cut.side() == 1) {
            script.say("All the requests of vehicle %s fit into it at once, so they are a single fragment.", vehicle);
        } else {
            script.say(
                    "We cut vehicle %s's requests into %s blocks by their sources (columns), and each block into %s "
                            + "fragments by their destinations (rows).%s",
                    vehicle,
                    cut.side(),
                    cut.side(),
                    cut.whole().bySource().get(0).isDummy() ? " Hollow dots are dummies that fill up a fragment." : "");
        }
        script.show(() -> Grids.twoLevelCut("The requests, in the order of the walk", cut, "fragment", loads))
                .gloss("walk", DecompositionTrace.points(instance, cut.walk()))
                .gloss("cut", count(loads.size(), "fragment"))
                .check(atMost(
                        "the largest fragment ≤ λ",
                        Numbers.max(loads, load -> Numbers.sum(load.bySource(), Lot::count)),
                        instance.capacity()));
    }

    private void finish(Moment moment, Solution routes) {
        double ratio = Guarantees.alg2(instance.units(), instance.capacity());
        script.say(
                        "No routes can be shorter than the flow, the moats' total width, or the lightest forest from "
                                + "depots to sources. The largest of these is %s, and Theorem 2's ratio is %s here.",
                        lowerBound, ratio)
                .show(() -> city.solution("Alg.2", routes))
                .inner()
                .gloss("solution", length(routes))
                .check(noLonger(
                        "routes ≤ Theorem 2's ratio · a lower bound on OPT", routes.cost(), ratio * lowerBound));
        script.at("SecondAlgorithm", moment)
                .say(
                        "A vehicle collects one fragment and delivers all of it before it starts on the next, so it "
                                + "never carries more than λ. Everybody has arrived after %s of driving.",
                        routes.cost())
                .showFeasible("Alg.2", routes)
                .gloss("solution", length(routes));
    }

    private MapScene map(SteinerForest forest) {
        return city.points()
                .with(City.edges(
                        forest.edges(), Quantities.STEINER_FOREST.ink.bold().named("S")));
    }
}
