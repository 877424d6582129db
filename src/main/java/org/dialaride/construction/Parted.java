package org.dialaride.construction;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.dialaride.construction.SteinerForest.Edge;
import org.dialaride.model.Request;
import org.jgrapht.Graph;
import org.jgrapht.graph.SimpleGraph;
import org.jgrapht.traverse.BreadthFirstIterator;

/** The requests that a set of locations parts: those with just one end in it. */
final class Parted {
    private Parted() {}

    /** Those of each single source and destination. */
    static Map<Integer, Set<Request>> byEachEnd(List<Request> requests) {
        Map<Integer, Set<Request>> parted = new HashMap<>();
        for (Request request : requests) {
            for (int end : List.of(request.from(), request.to())) {
                Set<Request> here = parted.computeIfAbsent(end, location -> new HashSet<>());
                if (request.from() != request.to()) here.add(request);
            }
        }
        return parted;
    }

    /** How many requests a forest would part if it lost one edge. Edges that would part none are left out. */
    static Map<Edge, Integer> byRemoving(List<Edge> edges, List<Request> requests) {
        Graph<Integer, Edge> forest = new SimpleGraph<>(null, null, false);
        for (Edge edge : edges) {
            forest.addVertex(edge.a());
            forest.addVertex(edge.b());
            forest.addEdge(edge.a(), edge.b(), edge);
        }
        BreadthFirstIterator<Integer, Edge> trees = new BreadthFirstIterator<>(forest);
        Deque<Integer> leavesFirst = new ArrayDeque<>();
        trees.forEachRemaining(leavesFirst::push);
        Map<Integer, Set<Request>> parted = byEachEnd(requests); // then by each location's whole subtree
        Map<Edge, Integer> counts = new HashMap<>();
        for (int location : leavesFirst) {
            Set<Request> crossing = parted.remove(location);
            if (crossing == null || crossing.isEmpty()) continue;
            counts.put(trees.getSpanningTreeEdge(location), crossing.size());
            parted.merge(trees.getParent(location), crossing, Parted::byUnion);
        }
        return counts;
    }

    /** Those of two disjoint sets together. The larger argument becomes the result. */
    static Set<Request> byUnion(Set<Request> one, Set<Request> other) {
        if (one.size() < other.size()) return byUnion(other, one);
        for (Request request : other) {
            if (!one.remove(request)) one.add(request);
        }
        return one;
    }
}
