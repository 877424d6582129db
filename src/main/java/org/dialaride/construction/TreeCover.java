package org.dialaride.construction;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dialaride.model.Interrupts;
import org.jgrapht.Graph;
import org.jgrapht.Graphs;
import org.jgrapht.alg.matching.HopcroftKarpMaximumCardinalityBipartiteMatching;
import org.jgrapht.graph.SimpleGraph;

/**
 * The rooted min-max tree cover of Even, Garg, Könemann, Ravi and Sinha. For a guess B, chop the minimum rooted
 * forest into pieces of weight from B to 2B, and match each piece to a root of its own within B. If that fails, every
 * cover has a tree heavier than B; if not, no tree here is heavier than 4B. Bisection finds B.
 *
 * @param bound the B that succeeded: at most {@link #PRECISION} times the heaviest tree of the best cover
 * @param trees one for each root
 */
public record TreeCover(RootedForest forest, double bound, List<Tree> trees) {
    /** How far bisection may stop above the best cover. */
    public static final double PRECISION = 1.001;

    /** A root's own leftover, lighter than B, and perhaps a piece with the link from the root to it. */
    public record Tree(
            List<RootedForest.Edge> leftover, Optional<RootedForest.Edge> link, List<RootedForest.Edge> piece) {
        public List<RootedForest.Edge> edges() {
            return Stream.of(leftover.stream(), link.stream(), piece.stream())
                    .flatMap(part -> part)
                    .toList();
        }
    }

    public static TreeCover of(int roots, int vertices, RootedForest.Weight weight) {
        RootedForest forest = RootedForest.of(roots, vertices, weight);
        double low = forest.edges().stream()
                .mapToDouble(RootedForest.Edge::weight)
                .max()
                .orElse(0); // no cover is lighter
        TreeCover cover = attempt(forest, 2 * forest.weight(), weight).orElseThrow(); // nothing is chopped
        while (cover.bound() > low * PRECISION) {
            double guess = (low + cover.bound()) / 2;
            Optional<TreeCover> attempt = attempt(forest, guess, weight);
            if (attempt.isEmpty()) low = guess;
            cover = attempt.orElse(cover);
        }
        return cover;
    }

    private static Optional<TreeCover> attempt(RootedForest forest, double bound, RootedForest.Weight weight) {
        int roots = forest.roots();
        Chopping chopping = Chopping.of(forest, bound);
        List<List<RootedForest.Edge>> pieces = chopping.pieces();
        if (pieces.size() > roots) return Optional.empty();
        Graph<Integer, RootedForest.Edge> near = new SimpleGraph<>(null, null, false); // piece p is vertex ~p
        Set<Integer> rootSide = IntStream.range(0, roots).boxed().collect(Collectors.toCollection(LinkedHashSet::new));
        Set<Integer> pieceSide = IntStream.range(0, pieces.size())
                .mapToObj(p -> ~p)
                .collect(Collectors.toCollection(LinkedHashSet::new));
        Graphs.addAllVertices(near, rootSide);
        Graphs.addAllVertices(near, pieceSide);
        for (int root : rootSide) {
            Interrupts.check();
            for (int piece : pieceSide) {
                RootedForest.Edge link = pieces.get(~piece).stream()
                        .map(edge -> new RootedForest.Edge(root, edge.child(), weight.between(root, edge.child())))
                        .min(Comparator.comparingDouble(RootedForest.Edge::weight))
                        .orElseThrow();
                if (link.weight() <= bound) near.addEdge(root, piece, link);
            }
        }
        Set<RootedForest.Edge> links = new HopcroftKarpMaximumCardinalityBipartiteMatching<>(near, rootSide, pieceSide)
                .getMatching()
                .getEdges();
        if (links.size() < pieces.size()) return Optional.empty();
        List<Tree> trees = new ArrayList<>();
        chopping.leftovers().forEach(leftover -> trees.add(new Tree(leftover, Optional.empty(), List.of())));
        for (RootedForest.Edge link : links) {
            trees.set(
                    link.parent(),
                    new Tree(
                            chopping.leftovers().get(link.parent()),
                            Optional.of(link),
                            pieces.get(~near.getEdgeTarget(link))));
        }
        return Optional.of(new TreeCover(forest, bound, List.copyOf(trees)));
    }

    /** Each tree doubled and shortcut. A request belongs to the tree that holds the edge to its parent. */
    public List<Tour> tours() {
        int roots = forest.roots();
        int[] rank = new int[forest.edges().size()]; // in a walk around the whole forest
        forest.tours().forEach(tour -> IntStream.range(0, tour.size()).forEach(i -> rank[tour.get(i)] = i));
        Function<List<RootedForest.Edge>, List<Integer>> around = edges -> new ArrayList<>(edges.stream()
                .map(edge -> edge.child() - roots)
                .sorted(Comparator.comparingInt(r -> rank[r]))
                .toList());
        List<Tour> tours = new ArrayList<>();
        for (Tree tree : trees) {
            List<Integer> piece = around.apply(tree.piece());
            tree.link().ifPresent(link -> Collections.rotate(piece, -piece.indexOf(link.child() - roots)));
            tours.add(new Tour(
                    tours.size(),
                    Stream.concat(around.apply(tree.leftover()).stream(), piece.stream())
                            .toList()));
        }
        return tours;
    }
}
