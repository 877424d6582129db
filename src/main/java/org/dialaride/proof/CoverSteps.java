package org.dialaride.proof;

import static org.dialaride.proof.Claim.atLeast;
import static org.dialaride.proof.Claim.atMost;
import static org.dialaride.scene.Text.count;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dialaride.construction.RootedForest;
import org.dialaride.construction.TreeCover;
import org.dialaride.figure.GraphH;
import org.dialaride.figure.Grids;
import org.dialaride.scene.Ink;
import org.dialaride.scene.MapScene;

/** The part of the makespan proof about the tree cover: chopping, Hall's condition and the links. */
record CoverSteps(Script script, GraphH graph, TreeCover cover, RootedForest.Weight weight) {
    private static final Ink FOREST = Quantities.FOREST_IN_H.ink;

    /** Takes some other cover, as one path of vertices from each vehicle. */
    void show(List<List<Integer>> paths) {
        double bound = cover.bound();
        int h = cover.trees().size();
        Map<Integer, List<Integer>> near = new TreeMap<>(); // for each piece, by its vehicle, the vehicles within B
        DoubleSummaryStatistics pieces = new DoubleSummaryStatistics();
        for (int v = 0; v < h; v++) {
            List<RootedForest.Edge> piece = cover.trees().get(v).piece();
            if (piece.isEmpty()) continue;
            pieces.accept(sum(piece));
            near.put(
                    v,
                    IntStream.range(0, h)
                            .filter(k -> link(k, piece, weight).weight() <= bound)
                            .boxed()
                            .toList());
        }
        script.part("predict")
                .say(
                        "Predict: the forest F weighs %s, and our guess is B = %s. Every piece that we chop off weighs "
                                + "at least B. How many pieces can there be at most?",
                        cover.forest().weight(), bound)
                .show(graph.points()
                        .with(GraphH.edges(cover.forest().edges(), FOREST.named("F")))
                        .titled("The lightest forest F"))
                .answer(
                        bound > 0 ? (int) (cover.forest().weight() / bound) : 0,
                        "That is w′(F)/B, rounded down. A guess that gives more pieces than vehicles has failed.");
        script.part("chop")
                .say(
                        "With the guess B = %s, we chop off %s. What stays attached to a vehicle is its leftover, "
                                + "which may be empty.",
                        bound, count(near.size(), "piece"))
                .show(graph.chopped(cover).titled("Pieces and leftovers"))
                .check(atMost("heaviest leftover ≤ B", most(tree -> sum(tree.leftover())), bound));
        if (!near.isEmpty()) {
            script.check(atLeast("lightest piece ≥ B", pieces.getMin(), bound))
                    .check(atMost("heaviest piece ≤ 2B", pieces.getMax(), 2 * bound))
                    .part("hall")
                    .say("Each row shows the vehicles that are near one piece. Any j rows have dots in at least j "
                            + "columns, so Hall's theorem promises a matching. The ticks show one.")
                    .show(Grids.matching(h, near))
                    .check(hall(List.copyOf(near.values())));
            showExchange(Collections.min(near.keySet()), paths);
        }
        double heaviest = most(tree -> sum(tree.edges()));
        double longestLink = most(tree -> sum(tree.link().stream().toList()));
        script.part("match")
                .say(
                        "A vehicle's tree is its leftover, its link and its piece, so it weighs at most B + B + 2B. "
                                + "The heaviest tree weighs %s, while all of F weighed %s.",
                        heaviest, cover.forest().weight())
                .show(graph.matched(cover).titled("The tree cover: vehicle i gets piece i"))
                .check(atMost("longest link ≤ B", longestLink, bound))
                .check(atMost("heaviest tree ≤ 4B", heaviest, 4 * bound));
    }

    /** The lightest edge from a vehicle to a request of a piece. */
    static RootedForest.Edge link(int vehicle, List<RootedForest.Edge> piece, RootedForest.Weight weight) {
        return piece.stream()
                .map(edge -> new RootedForest.Edge(vehicle, edge.child(), weight.between(vehicle, edge.child())))
                .min(Comparator.comparingDouble(RootedForest.Edge::weight))
                .orElseThrow();
    }

    private void showExchange(int vehicle, List<List<Integer>> paths) {
        List<RootedForest.Edge> piece = cover.trees().get(vehicle).piece();
        List<RootedForest.Edge> added = new ArrayList<>();
        List<List<Integer>> reaching = paths.stream()
                .filter(path -> piece.stream().anyMatch(edge -> path.contains(edge.child())))
                .toList();
        List<RootedForest.Edge> rest = cover.forest().edges().stream()
                .filter(edge -> !piece.contains(edge))
                .toList();
        MapScene map = graph.points()
                .with(GraphH.edges(rest, Ink.PLAIN.faded().named("rest of F")))
                .with(GraphH.edges(piece, Ink.series(vehicle).bold().dashed().named("piece " + (vehicle + 1))));
        for (List<Integer> path : reaching) {
            List<RootedForest.Edge> tree = IntStream.range(1, path.size())
                    .mapToObj(i -> new RootedForest.Edge(
                            path.get(i - 1), path.get(i), weight.between(path.get(i - 1), path.get(i))))
                    .toList();
            added.addAll(tree);
            map = map.with(GraphH.edges(tree, Ink.series(path.get(0)).bold().named("tree " + (path.get(0) + 1))));
        }
        script.part("exchange")
                .say(
                        "We remove piece %s, and add the cover's trees that contain its requests. Every request still "
                                + "reaches a vehicle, so the swap cannot save weight.",
                        vehicle + 1)
                .show(map.titled("Out: piece %s. In: %s", vehicle + 1, count(reaching.size(), "tree")))
                .check(atMost("the piece removed ≤ the trees added", sum(piece), sum(added)));
    }

    /** Hall's condition, for the set of pieces that comes closest to breaking it. */
    private static Claim hall(List<List<Integer>> near) {
        return IntStream.range(1, 1 << near.size())
                .mapToObj(set -> atMost(
                        "for the tightest set of pieces: its size ≤ its near vehicles",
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

    private double most(ToDoubleFunction<TreeCover.Tree> measure) {
        return Numbers.max(cover.trees(), measure);
    }

    private double sum(List<RootedForest.Edge> edges) {
        return Numbers.sum(edges, edge -> weight.between(edge.parent(), edge.child()));
    }
}
