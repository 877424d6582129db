package org.dialaride.proof;

import static org.dialaride.proof.Claim.atLeast;
import static org.dialaride.proof.Claim.atMost;
import static org.dialaride.proof.Claim.equal;
import static org.dialaride.scene.Text.count;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.dialaride.construction.RequestGraph;
import org.dialaride.construction.RootedForest;
import org.dialaride.construction.Tour;
import org.dialaride.construction.TreeCover;
import org.dialaride.construction.WitnessTour;
import org.dialaride.model.Instance;
import org.dialaride.model.Route;
import org.dialaride.model.Solution;
import org.dialaride.scene.BarScene;
import org.dialaride.scene.BarScene.Bar;
import org.dialaride.scene.Ink;
import org.dialaride.scene.MapScene;
import org.dialaride.solver.Guarantees;
import org.dialaride.solver.Solvers;

/** The makespan remark: a min-max tree cover of H under a weight that includes the flow, then Alg.1's partition. */
final class MakespanProof {
    private MakespanProof() {}

    static Proof of(Yardstick opt, TreeCover cover) {
        Instance instance = opt.instance();
        City city = new City(instance);
        RootedForest.Weight weight = new RequestGraph(instance).withFlow(instance.capacity());
        MapScene points = city.graph(weight);
        double bound = cover.bound();
        double optimum = opt.solution().makespan();
        Script script = new Script("makespan", "The shortest longest route (the makespan remark)");
        script.say("Now OPT is the least possible length of the longest route. The lightest forest "
                        + "of H ignores balance, and may give one vehicle everything. Its weight w′ now "
                        + "adds w(s, t)/λ for each end of an edge.")
                .show(points.with(City.links(cover.forest().edges(), Ink.PLAIN))
                        .titled(
                                "The lightest forest of H under w′: %s",
                                cover.forest().weight()));
        showCover(script, points, cover, weight);

        List<Tour> witnesses = opt.solution().routes().stream()
                .map(route -> WitnessTour.of(route).tour())
                .toList();
        double witness = heaviest(instance, witnesses, weight);
        script.say("Why is B small? Lemma 5 turns each optimal route into a tour in H, and those "
                        + "tours are a cover. The matching never fails for a guess as large as some cover's"
                        + " heaviest tree.")
                .show(tours(points, instance, witnesses).titled("Witness tours; the heaviest weighs %s", witness))
                .check(atMost(
                        "heaviest witness ≤ (4(√(λ − 1) + 1)(2⌈log₂ 2m⌉ − 1) + 2)·OPT",
                        witness,
                        (Guarantees.witness(instance.units(), instance.capacity()) + 2) * optimum))
                .check(atMost("B ≤ 1.001·heaviest witness", bound, TreeCover.PRECISION * witness));
        script.say("Double and shortcut each tree of our cover, as in Lemma 1.")
                .show(tours(points, instance, cover.tours())
                        .titled("Our tours; the heaviest weighs %s", heaviest(instance, cover.tours(), weight)))
                .check(atMost("heaviest tour ≤ 8B", heaviest(instance, cover.tours(), weight), 8 * bound));
        List<Route> routes = new ArrayList<>();
        for (Tour tour : cover.tours()) {
            Route route = CutTour.of(instance, tour, partition -> partition.cutAt(partition.bestTheta()))
                    .route();
            routes.add(route);
            if (route.stops().isEmpty()) continue;
            double own = ConsistentToursProof.weight(weight, tour.vertices(instance));
            script.say(
                            "Cut vehicle %s's tour at its best θ. A tour meets each request with two "
                                    + "edges, so w′ already holds the flow term of Lemma 7.",
                            tour.vehicle() + 1)
                    .show(city.route(route))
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
        double guarantee = Guarantees.makespan(instance.units(), instance.capacity()) * optimum;
        return script.say("So the longest route is at most 24B, which is O(√λ log m)·OPT.")
                .show(new BarScene(
                        "The longest route",
                        new Bar(opt.name(), optimum, Ink.RESULT),
                        new Bar("with the tree cover", solution.makespan(), Ink.SOURCE),
                        new Bar("plain Alg.1", Solvers.alg1(instance).makespan(), Ink.PLAIN),
                        new Bar("the guarantee", guarantee, Ink.ACCENT)))
                .check(Claim.feasible(solution))
                .check(atMost("longest route ≤ 24·1.001·(witness factor)·OPT", solution.makespan(), guarantee))
                .proof(opt);
    }

    private static void showCover(Script script, MapScene points, TreeCover cover, RootedForest.Weight weight) {
        double bound = cover.bound();
        MapScene chopped = points;
        MapScene matched = points;
        for (int v = 0; v < cover.trees().size(); v++) {
            TreeCover.Tree tree = cover.trees().get(v);
            chopped = chopped.with(City.links(tree.leftover(), Ink.PLAIN))
                    .with(City.links(tree.piece(), Ink.series(v).bold()));
            matched = matched.with(City.links(tree.leftover(), Ink.series(v)))
                    .with(City.links(tree.piece(), Ink.series(v).bold()))
                    .with(City.links(
                            tree.link().stream().toList(), Ink.series(v).dashed()));
        }
        DoubleSummaryStatistics pieces = cover.trees().stream()
                .filter(tree -> !tree.piece().isEmpty())
                .mapToDouble(tree -> sum(tree.piece(), weight))
                .summaryStatistics();
        script.say(
                        "Bisection settles on the guess B = %s. From the leaves up, chop off pieces "
                                + "(bold) of weight from B to 2B: here %s. What stays at a vehicle is lighter than "
                                + "B.",
                        bound, count(pieces.getCount(), "piece"))
                .show(chopped.titled("Pieces and leftovers"))
                .check(atMost("heaviest leftover ≤ B", most(cover, tree -> sum(tree.leftover(), weight)), bound));
        if (pieces.getCount() > 0) {
            script.check(atLeast("lightest piece ≥ B", pieces.getMin(), bound))
                    .check(atMost("heaviest piece ≤ 2B", pieces.getMax(), 2 * bound));
        }
        script.say("Match each piece to a vehicle of its own, by a link (dashed) of at most B. A "
                        + "vehicle's tree is its leftover, its link and its piece.")
                .show(matched.titled("The tree cover"))
                .check(atMost(
                        "longest link ≤ B",
                        most(cover, tree -> sum(tree.link().stream().toList(), weight)),
                        bound))
                .check(atMost("heaviest tree ≤ 4B", most(cover, tree -> sum(tree.edges(), weight)), 4 * bound));
    }

    private static MapScene tours(MapScene points, Instance instance, List<Tour> tours) {
        MapScene map = points;
        for (Tour tour : tours) map = map.tour(tour.vertices(instance), Ink.series(tour.vehicle()));
        return map;
    }

    private static double heaviest(Instance instance, List<Tour> tours, RootedForest.Weight weight) {
        return tours.stream()
                .mapToDouble(tour -> ConsistentToursProof.weight(weight, tour.vertices(instance)))
                .max()
                .orElse(0);
    }

    private static double most(TreeCover cover, ToDoubleFunction<TreeCover.Tree> measure) {
        return cover.trees().stream().mapToDouble(measure).max().orElse(0);
    }

    private static double sum(List<RootedForest.Edge> edges, RootedForest.Weight weight) {
        return edges.stream()
                .mapToDouble(edge -> weight.between(edge.parent(), edge.child()))
                .sum();
    }
}
