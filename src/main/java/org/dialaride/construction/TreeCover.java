package org.dialaride.construction;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dialaride.construction.RootedForest.Edge;
import org.dialaride.construction.RootedForest.Weight;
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
    public record Tree(List<Edge> leftover, Optional<Edge> link, List<Edge> piece) {
        public List<Edge> edges() {
            return Stream.of(leftover.stream(), link.stream(), piece.stream())
                    .flatMap(part -> part)
                    .toList();
        }
    }

    /** Finds B by bisection, and then builds the cover for it. */
    public static TreeCover of(int roots, int vertices, Weight graph, Tracer tracer) {
        RootedForest forest = RootedForest.of(roots, vertices, graph, tracer);
        double low = heaviestEdge(forest); // no cover's heaviest tree is lighter
        double high = 2 * forest.weight(); // succeeds, as nothing is chopped off
        tracer.at("range", "forest", forest, "low", low, "high", high);
        while (high > low * PRECISION) {
            double guess = (low + high) / 2;
            List<List<Edge>> pieces = Chopping.of(forest, guess).pieces();
            if (match(pieces, roots, guess, graph).size() == pieces.size()) {
                high = guess;
                tracer.at("succeed", "low", low, "high", high, "pieces", pieces);
            } else {
                low = guess;
                tracer.at("fail", "low", low, "high", high, "pieces", pieces);
            }
        }
        Chopping chopped = Chopping.of(forest, high, tracer);
        Map<Integer, Edge> links = match(chopped.pieces(), roots, high, graph);
        TreeCover cover = new TreeCover(forest, high, trees(chopped, links));
        tracer.at("match", "high", high, "cover", cover);
        return cover;
    }

    public static TreeCover of(int roots, int vertices, Weight weight) {
        return of(roots, vertices, weight, Tracer.OFF);
    }

    private static double heaviestEdge(RootedForest forest) {
        return forest.edges().stream().mapToDouble(Edge::weight).max().orElse(0);
    }

    /**
     * Links as many pieces as possible to roots of their own within the bound, and gives each link by the index of its
     * piece. With more pieces than roots it does not try.
     */
    private static Map<Integer, Edge> match(List<List<Edge>> pieces, int roots, double bound, Weight weight) {
        if (pieces.size() > roots) return Map.of();
        Graph<Integer, Edge> near = new SimpleGraph<>(null, null, false); // piece p is vertex ~p
        Set<Integer> rootSide = IntStream.range(0, roots).boxed().collect(Collectors.toCollection(LinkedHashSet::new));
        Set<Integer> pieceSide = IntStream.range(0, pieces.size())
                .mapToObj(p -> ~p)
                .collect(Collectors.toCollection(LinkedHashSet::new));
        Graphs.addAllVertices(near, rootSide);
        Graphs.addAllVertices(near, pieceSide);
        for (int root : rootSide) {
            Interrupts.check();
            for (int piece : pieceSide) {
                Edge link = pieces.get(~piece).stream()
                        .map(edge -> new Edge(root, edge.child(), weight.between(root, edge.child())))
                        .min(Comparator.comparingDouble(Edge::weight))
                        .orElseThrow();
                if (link.weight() <= bound) near.addEdge(root, piece, link);
            }
        }
        return new HopcroftKarpMaximumCardinalityBipartiteMatching<>(near, rootSide, pieceSide)
                .getMatching().getEdges().stream()
                        .collect(Collectors.toMap(link -> ~near.getEdgeTarget(link), link -> link));
    }

    private static List<Tree> trees(Chopping chopped, Map<Integer, Edge> links) {
        List<Tree> trees = new ArrayList<>();
        chopped.leftovers().forEach(leftover -> trees.add(new Tree(leftover, Optional.empty(), List.of())));
        links.forEach((piece, link) -> trees.set(
                link.parent(),
                new Tree(
                        chopped.leftovers().get(link.parent()),
                        Optional.of(link),
                        chopped.pieces().get(piece))));
        return List.copyOf(trees);
    }

    /** Each tree doubled and shortcut. A request belongs to the tree that holds the edge to its parent. */
    public List<Tour> tours() {
        int roots = forest.roots();
        int[] rank = new int[forest.edges().size()]; // in a walk around the whole forest
        forest.tours().forEach(tour -> IntStream.range(0, tour.size()).forEach(i -> rank[tour.get(i)] = i));
        Function<List<Edge>, List<Integer>> around = edges -> new ArrayList<>(edges.stream()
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

    @Override
    public String toString() {
        return String.format(Locale.ROOT, "A tree cover for B = %.2f. Its tours, counted from 0:", bound)
                + Abridged.lines(tours());
    }
}
