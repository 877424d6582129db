package org.dialaride.construction;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.dialaride.model.Instance;
import org.dialaride.model.Metric;
import org.dialaride.model.Request;
import org.jgrapht.Graph;
import org.jgrapht.graph.SimpleGraph;
import org.jgrapht.traverse.BreadthFirstIterator;

/**
 * Goemans and Williamson's primal-dual Steiner forest over the sources and destinations: it connects each source
 * to its destination, and weighs at most twice {@code dual}, which no such forest can undercut.
 *
 * @param merges every edge that became tight, in order
 * @param edges those that survive pruning
 * @param dual the total width of the moats
 */
public record SteinerForest(List<Edge> merges, List<Edge> edges, double dual) {
    /** An edge between two locations, and when the moats around them met. */
    public record Edge(int a, int b, double time) {}

    public static SteinerForest of(Instance instance) {
        Moats moats = new Moats(instance);
        List<Edge> merges = new ArrayList<>();
        while (moats.anyActive()) merges.add(moats.growAndMerge());
        return new SteinerForest(List.copyOf(merges), prune(merges, instance.requests()), moats.totalWidth());
    }

    public double weight(Metric metric) {
        return edges.stream()
                .mapToDouble(edge -> metric.distance(edge.a(), edge.b()))
                .sum();
    }

    /** Keeps the edges that lie on the path from some source to its destination. */
    private static List<Edge> prune(List<Edge> merges, List<Request> requests) {
        Graph<Integer, Edge> forest = new SimpleGraph<>(null, null, false);
        for (Edge edge : merges) {
            forest.addVertex(edge.a());
            forest.addVertex(edge.b());
            forest.addEdge(edge.a(), edge.b(), edge);
        }
        BreadthFirstIterator<Integer, Edge> trees = new BreadthFirstIterator<>(forest);
        Deque<Integer> leavesFirst = new ArrayDeque<>();
        trees.forEachRemaining(leavesFirst::push);
        Map<Integer, Set<Request>> parted = Parted.byEachEnd(requests); // then by each location's whole subtree
        Set<Edge> needed = new HashSet<>();
        for (int location : leavesFirst) {
            Set<Request> crossing = parted.remove(location);
            if (crossing == null || crossing.isEmpty()) continue;
            needed.add(trees.getSpanningTreeEdge(location));
            parted.merge(trees.getParent(location), crossing, Parted::byUnion);
        }
        return merges.stream().filter(needed::contains).toList();
    }
}
