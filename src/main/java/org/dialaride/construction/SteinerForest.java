package org.dialaride.construction;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import org.dialaride.model.Instance;
import org.dialaride.model.Metric;
import org.jgrapht.Graph;
import org.jgrapht.Graphs;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.SimpleWeightedGraph;

/**
 * Goemans and Williamson's primal-dual Steiner forest over the sources and destinations: it connects each source
 * to its destination, and weighs at most twice {@code dual}, which no such forest can undercut.
 *
 * @param merges every edge that the moats covered, in the order in which they were bought
 * @param edges those that survive pruning
 * @param dual the total width of the moats
 */
public record SteinerForest(List<Edge> merges, List<Edge> edges, double dual) {
    /** An edge between two locations, and when the moats around them met. */
    public record Edge(int a, int b, double time) {}

    public static SteinerForest of(Instance instance) {
        return of(instance, Tracer.OFF);
    }

    /** Grows the moats and prunes the edges, and tells the tracer of each decision. */
    public static SteinerForest of(Instance instance, Tracer tracer) {
        // Each source and destination starts as a cluster, which
        // is active while it holds just one end of some request.
        Moats moats = new Moats(instance);
        Supplier<double[]> radius = moats::radii;
        List<Edge> merges = new ArrayList<>();
        tracer.at("clusters", "active", moats.active(), "radius", radius);
        while (moats.active() > 0) {
            // The radii in active clusters grow until, between two
            // clusters, radius[a] + radius[b] reaches w(a, b).
            Edge edge = moats.growUntilAnEdgeIsCovered();
            tracer.at("grow", "edge", edge, "Y", moats.totalWidth(), "radius", radius);
            moats.mergeClustersOf(edge);
            merges.add(edge);
            tracer.at("merge", "edge", edge, "active", moats.active(), "radius", radius);
        }
        // Keep the edges that some request cannot do without.
        Map<Edge, Integer> needs = Parted.byRemoving(merges, instance.requests());
        List<Edge> kept = new ArrayList<>();
        for (Edge edge : merges) {
            int neededBy = needs.getOrDefault(edge, 0);
            if (neededBy > 0) kept.add(edge);
            tracer.at("prune", "edge", edge, "neededBy", neededBy, "kept", kept);
        }
        tracer.at("pruned", "kept", kept, "Y", moats.totalWidth());
        return new SteinerForest(List.copyOf(merges), List.copyOf(kept), moats.totalWidth());
    }

    public double weight(Metric metric) {
        return edges.stream()
                .mapToDouble(edge -> metric.distance(edge.a(), edge.b()))
                .sum();
    }

    /** The pruned forest as a JGraphT graph. Its vertices are the locations that its edges join. */
    public Graph<Integer, DefaultWeightedEdge> graph(Metric metric) {
        Graph<Integer, DefaultWeightedEdge> graph = new SimpleWeightedGraph<>(DefaultWeightedEdge.class);
        for (Edge edge : edges) {
            Graphs.addEdgeWithVertices(graph, edge.a(), edge.b(), metric.distance(edge.a(), edge.b()));
        }
        return graph;
    }

    @Override
    public String toString() {
        return String.format(
                Locale.ROOT,
                "A Steiner forest. Edges bought: %,d. Edges kept: %,d. Total width of the moats: Y = %,.2f",
                merges.size(),
                edges.size(),
                dual);
    }
}
