package org.dialaride.proof;

import static org.dialaride.proof.Claim.atMost;
import static org.dialaride.proof.Claim.equal;
import static org.dialaride.scene.Text.count;

import java.util.List;
import org.dialaride.construction.RequestGraph;
import org.dialaride.construction.RootedForest;
import org.dialaride.construction.Tour;
import org.dialaride.construction.TreeCover;
import org.dialaride.construction.WitnessTour;
import org.dialaride.figure.City;
import org.dialaride.figure.GraphH;
import org.dialaride.model.Instance;
import org.dialaride.model.Route;
import org.dialaride.model.Solution;

/** The makespan remark: a min-max tree cover of H under a weight that includes the flow, then Alg.1's partition. */
final class MakespanProof {
    private MakespanProof() {}

    static Proof on(Given given) {
        Instance units = given.units();
        RequestGraph graph = new RequestGraph(units);
        TreeCover cover = TreeCover.of(units.depots().size(), graph.size(), graph.withFlow(units.capacity()));
        return of(Yardstick.makespan(units), cover);
    }

    static Proof of(Yardstick opt, TreeCover cover) {
        Instance instance = opt.instance();
        Workbench run = new Workbench(instance).with(Constructions.FASTEST, opt).with(Constructions.COVER, cover);
        RootedForest.Weight weight = run.get(Constructions.WITH_FLOW);
        GraphH graph = new GraphH(instance, weight);
        Script script = new Script("makespan", "The shortest longest route (the makespan remark)")
                .mayLack("no piece is chopped off", "hall", "exchange");
        RootedForest forest = cover.forest();
        long busy = forest.tours().stream().filter(tour -> !tour.isEmpty()).count();
        script.part("forest")
                .say(
                        "F is the lightest forest that joins every request to a vehicle (the picture is not to scale). "
                                + "Nothing makes it share the work out, and here it uses %s of the %s.",
                        busy, count(instance.depots().size(), "vehicle"))
                .show(graph.points()
                        .with(GraphH.edges(forest.edges(), Quantities.FOREST_IN_H.ink.named("F")))
                        .titled("The lightest forest of H under w′: %s", forest.weight()));
        List<Tour> witnesses = opt.solution().routes().stream()
                .map(route -> WitnessTour.of(route).tour())
                .toList();
        new CoverSteps(script, graph, cover, weight)
                .show(witnesses.stream().map(tour -> tour.vertices(instance)).toList());

        double witness = Quantities.HEAVIEST_WITNESS.on(run);
        script.part("witness")
                .say(
                        "The witness tours of the %s contain a tree cover, so B* is at most the heaviest tour, %s. Our "
                                + "B = %s can be far lower, since a guess below B* may succeed too.",
                        opt.routes(), witness, cover.bound())
                .show(graph.tours("witness", witnesses).titled("Witness tours; the heaviest weighs %s", witness))
                .check(atMost("B ≤ 1.001·heaviest witness", cover.bound(), TreeCover.PRECISION * witness));
        double heaviest = Quantities.HEAVIEST_TOUR.on(run);
        script.part("tours")
                .say("We walk around each tree of our cover and skip repeated points, as in Lemma 1. A tree weighs at "
                        + "most 4B and the walk uses each edge twice, so a tour weighs at most 8B.")
                .show(graph.tours("tour", cover.tours()).titled("Our tours; the heaviest weighs %s", heaviest))
                .check(atMost("heaviest tour ≤ 8B", heaviest, 8 * cover.bound()));

        Solution solution = run.get(Constructions.BALANCED);
        for (Tour tour : cover.tours()) {
            Route route = solution.routes().get(tour.vehicle());
            if (route.stops().isEmpty()) continue;
            double share = Numbers.sum(tour.requests(), instance::direct) / instance.capacity();
            double tourWeight = weight.around(tour.vertices(instance));
            script.part("routes")
                    .say(
                            "Walking around the tree of vehicle %s gives a tour of weight %s, at most 2·4B. We cut the "
                                    + "tour into fragments as Alg.1 does. The route is at most 3 times the tour, and "
                                    + "so at most 24B.",
                            tour.vehicle() + 1, tourWeight)
                    .show(new City(instance).route(route))
                    .check(equal("w′(tour) = w̃(tour) + 2·flow", tourWeight, tour.weight(instance) + 2 * share))
                    .check(atMost("route ≤ 3·w′(tour)", route.length(instance), 3 * tourWeight));
        }
        return script.check(Claim.feasible(solution))
                .part("chain")
                .show(Facts.OF_MAKESPAN, run)
                .proof(opt);
    }
}
