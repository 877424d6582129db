package org.dialaride.construction;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jgrapht.Graph;
import org.jgrapht.Graphs;
import org.jgrapht.alg.tour.HeldKarpTSP;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.SimpleWeightedGraph;

/** A travelling salesman's tour of few points. */
public final class ShortTour {
    /** The most points for which the tour is a shortest one. */
    public static final int EXACT_LIMIT = 16;

    private ShortTour() {}

    /** From point 0, by Held and Karp's dynamic programme; past the limit, a doubled and shortcut spanning tree. */
    public static List<Integer> of(int size, RootedForest.Weight weight) {
        if (size <= 3) return IntStream.range(0, size).boxed().toList();
        if (size > EXACT_LIMIT) {
            return Stream.concat(
                            Stream.of(0),
                            RootedForest.of(1, size, weight).tours().get(0).stream()
                                    .map(v -> v + 1))
                    .toList();
        }
        Graph<Integer, DefaultWeightedEdge> graph = new SimpleWeightedGraph<>(null, DefaultWeightedEdge::new);
        for (int a = 0; a < size; a++) {
            for (int b = 0; b < a; b++) Graphs.addEdgeWithVertices(graph, b, a, weight.between(a, b));
        }
        return new HeldKarpTSP<Integer, DefaultWeightedEdge>()
                .getTour(graph)
                .getVertexList()
                .subList(0, size);
    }
}
