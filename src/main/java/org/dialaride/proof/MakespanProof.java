package org.dialaride.proof;

import static org.dialaride.proof.Claim.atMost;
import static org.dialaride.proof.Claim.equal;

import java.util.ArrayList;
import java.util.List;
import org.dialaride.construction.CutTour;
import org.dialaride.construction.RequestGraph;
import org.dialaride.construction.RootedForest;
import org.dialaride.construction.Tour;
import org.dialaride.construction.TreeCover;
import org.dialaride.construction.WitnessTour;
import org.dialaride.figure.City;
import org.dialaride.figure.GraphH;
import org.dialaride.figure.Ladder;
import org.dialaride.model.Instance;
import org.dialaride.model.Route;
import org.dialaride.model.Solution;
import org.dialaride.scene.Ink;
import org.dialaride.solver.Guarantees;

/** The makespan remark: a min-max tree cover of H under a weight that includes the flow, then Alg.1's partition. */
final class MakespanProof {
    private MakespanProof() {}

    static Proof of(Yardstick opt, TreeCover cover) {
        Instance instance = opt.instance();
        RootedForest.Weight weight = new RequestGraph(instance).withFlow(instance.capacity());
        GraphH graph = new GraphH(instance, weight);
        double bound = cover.bound();
        double optimum = opt.solution().makespan();
        Script script = new Script("makespan", "The shortest longest route (the makespan remark)")
                .mayLack("no piece is chopped off", "hall", "exchange");
        script.part("forest")
                .say("Now OPT is the least possible length of the longest route. The lightest forest F "
                        + "of H ignores balance, and may give one vehicle everything. Its weight w′ adds "
                        + "w(s, t)/λ for each end of an edge.")
                .show(graph.points()
                        .with(GraphH.edges(cover.forest().edges(), Ink.PLAIN.named("F")))
                        .titled(
                                "The lightest forest of H under w′: %s",
                                cover.forest().weight()));
        List<Tour> witnesses = opt.solution().routes().stream()
                .map(route -> WitnessTour.of(route).tour())
                .toList();
        new CoverSteps(script, graph, cover, weight)
                .show(witnesses.stream().map(tour -> tour.vertices(instance)).toList());

        double witness = heaviest(instance, witnesses, weight);
        double witnessBound = (Guarantees.witness(instance.units(), instance.capacity()) + 2) * optimum;
        script.part("witness")
                .say("Why is B small? Lemma 5 turns each optimal route into a witness tour in H, and "
                        + "those contain a cover. The matching never fails for a guess as large as some "
                        + "cover's heaviest tree.")
                .show(graph.tours("witness", witnesses).titled("Witness tours; the heaviest weighs %s", witness))
                .check(atMost("B ≤ 1.001·heaviest witness", bound, TreeCover.PRECISION * witness));
        double heaviest = heaviest(instance, cover.tours(), weight);
        script.part("tours")
                .say("Double and shortcut each tree of our cover into a tour, as in Lemma 1.")
                .show(graph.tours("tour", cover.tours()).titled("Our tours; the heaviest weighs %s", heaviest))
                .check(atMost("heaviest tour ≤ 8B", heaviest, 8 * bound));

        List<Route> routes = new ArrayList<>();
        for (Tour tour : cover.tours()) {
            Route route = CutTour.of(instance, tour, partition -> partition.cutAt(partition.bestTheta()))
                    .route();
            routes.add(route);
            if (route.stops().isEmpty()) continue;
            double own = weight.around(tour.vertices(instance));
            script.part("routes")
                    .say(
                            "Cut vehicle %s's tour at its best θ. A tour meets each request with two "
                                    + "edges, so w′ already holds the flow term of Lemma 7.",
                            tour.vehicle() + 1)
                    .show(new City(instance).route(route))
                    .check(equal(
                            "w′(tour) = w(Tₛ) + w(Tₜ) + 2·Σ w(s, t)/λ",
                            own,
                            tour.weight(instance)
                                    + 2
                                            * tour.requests().stream()
                                                    .mapToDouble(instance::direct)
                                                    .sum()
                                            / instance.capacity()))
                    .check(atMost("route ≤ 3·w′(tour)", route.length(instance), 3 * own));
        }
        Solution solution = new Solution(instance, "makespan", routes);
        return script.part("chain")
                .say("So the longest route is at most 24B, which is O(√λ log m)·OPT.")
                .show(new Ladder("From the least makespan to ours", opt.name(), optimum)
                        .then("heaviest witness", witness, "(4(√(λ − 1) + 1)(2⌈log₂ 2m⌉ − 1) + 2)·OPT", witnessBound)
                        .then("B", bound, "1.001·heaviest witness", TreeCover.PRECISION * witness)
                        .then("heaviest tour", heaviest, "8B", 8 * bound)
                        .then("longest route", solution.makespan(), "3·heaviest tour", 3 * heaviest))
                .check(Claim.feasible(solution))
                .proof(opt);
    }

    private static double heaviest(Instance instance, List<Tour> tours, RootedForest.Weight weight) {
        return tours.stream()
                .mapToDouble(tour -> weight.around(tour.vertices(instance)))
                .max()
                .orElse(0);
    }
}
