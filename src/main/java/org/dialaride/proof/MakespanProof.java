package org.dialaride.proof;

import static org.dialaride.proof.Claim.atLeast;
import static org.dialaride.proof.Claim.atMost;
import static org.dialaride.proof.Claim.equal;
import static org.dialaride.scene.Text.count;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dialaride.construction.CutTour;
import org.dialaride.construction.RequestGraph;
import org.dialaride.construction.RootedForest;
import org.dialaride.construction.Tour;
import org.dialaride.construction.TreeCover;
import org.dialaride.construction.WitnessTour;
import org.dialaride.figure.City;
import org.dialaride.figure.GraphH;
import org.dialaride.figure.Grids;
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
                .mayLack("no piece is chopped off", "hall");
        script.part("forest")
                .say("Now OPT is the least possible length of the longest route. The lightest forest F "
                        + "of H ignores balance, and may give one vehicle everything. Its weight w′ adds "
                        + "w(s, t)/λ for each end of an edge.")
                .show(graph.points()
                        .with(GraphH.edges(cover.forest().edges(), Ink.PLAIN.named("F")))
                        .titled(
                                "The lightest forest of H under w′: %s",
                                cover.forest().weight()));
        showCover(script, graph, cover, weight);

        List<Tour> witnesses = opt.solution().routes().stream()
                .map(route -> WitnessTour.of(route).tour())
                .toList();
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

    private static void showCover(Script script, GraphH graph, TreeCover cover, RootedForest.Weight weight) {
        double bound = cover.bound();
        int h = cover.trees().size();
        Map<Integer, List<Integer>> near = new TreeMap<>(); // for each piece, by its vehicle, the vehicles within B
        DoubleSummaryStatistics pieces = new DoubleSummaryStatistics();
        for (int v = 0; v < h; v++) {
            List<RootedForest.Edge> piece = cover.trees().get(v).piece();
            if (piece.isEmpty()) continue;
            pieces.accept(sum(piece, weight));
            near.put(
                    v,
                    IntStream.range(0, h)
                            .filter(k -> piece.stream().anyMatch(edge -> weight.between(k, edge.child()) <= bound))
                            .boxed()
                            .toList());
        }
        script.part("predict")
                .say(
                        "Predict: F weighs %s, and the guess is B = %s. A piece weighs at least B, and "
                                + "needs a vehicle of its own, of h = %s. How many pieces can be matched at most?",
                        cover.forest().weight(), bound, h)
                .show(graph.points()
                        .with(GraphH.edges(cover.forest().edges(), Ink.PLAIN.named("F")))
                        .titled("The lightest forest F"))
                .answer(
                        (int) Math.min(h, bound > 0 ? cover.forest().weight() / bound : 0),
                        "No more than w′(F)/B, and no more than there are vehicles. A guess that gives more has failed.");
        script.part("chop")
                .say(
                        "Bisection settles on the guess B = %s. From the leaves up, chop off pieces of "
                                + "weight from B to 2B: here %s. What stays at a vehicle is its leftover, lighter "
                                + "than B.",
                        bound, count(near.size(), "piece"))
                .show(graph.chopped(cover).titled("Pieces and leftovers"))
                .check(atMost("heaviest leftover ≤ B", most(cover, tree -> sum(tree.leftover(), weight)), bound));
        if (!near.isEmpty()) {
            script.check(atLeast("lightest piece ≥ B", pieces.getMin(), bound))
                    .check(atMost("heaviest piece ≤ 2B", pieces.getMax(), 2 * bound))
                    .part("hall")
                    .say("Each piece needs a vehicle of its own within B. By Hall's theorem such a "
                            + "matching (✓) exists if any j pieces together have at least j vehicles within B.")
                    .show(Grids.matching(h, near))
                    .check(hall(List.copyOf(near.values())));
        }
        script.part("match")
                .say("Join each piece to its vehicle by a link of at most B, even if the piece hung "
                        + "from another vehicle's tree. A vehicle's tree is its leftover, its link and its piece.")
                .show(graph.matched(cover).titled("The tree cover; a piece has the number of the vehicle that gets it"))
                .check(atMost(
                        "longest link ≤ B",
                        most(cover, tree -> sum(tree.link().stream().toList(), weight)),
                        bound))
                .check(atMost("heaviest tree ≤ 4B", most(cover, tree -> sum(tree.edges(), weight)), 4 * bound));
    }

    /** Hall's condition, for the set of pieces that comes closest to breaking it. */
    private static Claim hall(List<List<Integer>> near) {
        return IntStream.range(1, 1 << near.size())
                .mapToObj(set -> atMost(
                        "Hall's condition, for the worst set: its pieces ≤ their vehicles within B",
                        Integer.bitCount(set),
                        IntStream.range(0, near.size())
                                .filter(i -> (set >> i & 1) == 1)
                                .boxed()
                                .flatMap(i -> near.get(i).stream())
                                .collect(Collectors.toSet())
                                .size()))
                .min(Comparator.comparingDouble(Claim::slack))
                .orElseThrow();
    }

    private static double heaviest(Instance instance, List<Tour> tours, RootedForest.Weight weight) {
        return tours.stream()
                .mapToDouble(tour -> weight.around(tour.vertices(instance)))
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
