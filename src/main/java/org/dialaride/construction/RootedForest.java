package org.dialaride.construction;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dialaride.model.Instance;
import org.dialaride.model.Interrupts;
import org.jgrapht.Graph;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.SimpleWeightedGraph;

/**
 * A minimum spanning forest in which every tree holds exactly one root: Prim's algorithm, started from all roots at
 * once, which is the same as contracting them. Vertices 0 … roots − 1 are the roots. O(n²) time and O(n) memory.
 *
 * @param edges in the order found, so a parent comes before its children
 */
public record RootedForest(int roots, List<Edge> edges) {
    /** Weights in a complete graph. */
    @FunctionalInterface
    public interface Weight {
        double between(int a, int b);

        /** The weights of one vertex's edges; an implementation may have a faster way to scan them. */
        default IntToDoubleFunction from(int a) {
            return b -> between(a, b);
        }

        /** The weight of the closed tour through these vertices. */
        default double around(List<Integer> tour) {
            return IntStream.range(0, tour.size())
                    .mapToDouble(i -> between(tour.get(i), tour.get((i + 1) % tour.size())))
                    .sum();
        }
    }

    /** The edge that joins {@code child} to the forest. */
    public record Edge(int parent, int child, double weight) {}

    /** Prim's algorithm. A vertex's gap is the weight of its lightest edge to the forest. */
    public static RootedForest of(int roots, int vertices, Weight graph, Tracer tracer) {
        Outside outside = new Outside(roots, vertices); // not yet in the forest
        List<Edge> edges = new ArrayList<>();
        double weight = 0;
        for (int round = 0; outside.size() > 0; round++) {
            Interrupts.check();
            int newest = round < roots ? round : edges.get(edges.size() - 1).child();
            int nearest = lowerGaps(newest, graph, outside, tracer); // has the least gap
            if (round < roots - 1) continue; // first measure from every root
            outside.remove(nearest);
            edges.add(new Edge(outside.parent[nearest], nearest, outside.gap[nearest]));
            weight += outside.gap[nearest];
            tracer.at("join", "nearest", nearest, "edges", edges, "weight", weight);
        }
        return new RootedForest(roots, List.copyOf(edges));
    }

    public static RootedForest of(int roots, int vertices, Weight weight) {
        return of(roots, vertices, weight, Tracer.OFF);
    }

    /** Measures from the forest's newest vertex to all those outside, and returns the one with the least gap. */
    private static int lowerGaps(int newest, Weight graph, Outside outside, Tracer tracer) {
        double[] gap = outside.gap; // infinite at first
        int[] parent = outside.parent; // where each gap's edge meets the forest
        IntToDoubleFunction fromNewest = graph.from(newest);
        int nearest = outside.get(0);
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0; i < outside.size(); i++) {
            int v = outside.get(i);
            double w = fromNewest.applyAsDouble(v);
            if (w < gap[v]) {
                gap[v] = w;
                parent[v] = newest;
            }
            if (gap[v] < least) {
                least = gap[v];
                nearest = v;
            }
        }
        tracer.at("measure", "newest", newest, "gap", gap, "parent", parent);
        return nearest;
    }

    /** The forest that joins these locations to the depots. Vertex h + i stands for {@code locations.get(i)}. */
    public static RootedForest over(Instance instance, List<Integer> locations) {
        int[] at = Stream.concat(instance.depots().stream(), locations.stream())
                .mapToInt(i -> i)
                .toArray();
        return of(
                instance.depots().size(), at.length, (a, b) -> instance.metric().distance(at[a], at[b]));
    }

    public double weight() {
        return edges.stream().mapToDouble(Edge::weight).reduce(0, Double::sum); // in order, as the trace adds them
    }

    /** Walks around each tree, and notes each vertex when the walk first meets it. */
    public List<List<Integer>> tours(Tracer tracer) {
        List<List<Integer>> children = children();
        List<List<Integer>> tours = new ArrayList<>();
        for (int root = 0; root < roots; root++) {
            List<Integer> tour = new ArrayList<>();
            Deque<Integer> pending = new ArrayDeque<>(children.get(root)); // a stack
            while (!pending.isEmpty()) {
                int vertex = pending.pop();
                tour.add(vertex - roots); // the number of its request
                List<Integer> below = children.get(vertex);
                for (int i = below.size() - 1; i >= 0; i--) pending.push(below.get(i));
                tracer.at("visit", "root", root, "tour", tour, "pending", pending);
            }
            tours.add(List.copyOf(tour));
            tracer.at("close", "root", root, "tour", tour);
        }
        return tours;
    }

    /**
     * Doubles and shortcuts: each tree's vertices in the order that a walk around it first meets them, without the
     * root and numbered from 0. Closed through its root, such a tour weighs at most twice its tree.
     */
    public List<List<Integer>> tours() {
        return tours(Tracer.OFF);
    }

    /** A copy of the forest as a weighted JGraphT graph, with the same numbers for its vertices. */
    public Graph<Integer, DefaultWeightedEdge> graph() {
        Graph<Integer, DefaultWeightedEdge> graph = edgeless(roots + edges.size());
        edges.forEach(edge -> graph.setEdgeWeight(graph.addEdge(edge.parent(), edge.child()), edge.weight()));
        return graph;
    }

    static Graph<Integer, DefaultWeightedEdge> edgeless(int vertices) {
        Graph<Integer, DefaultWeightedEdge> graph = new SimpleWeightedGraph<>(null, DefaultWeightedEdge::new);
        IntStream.range(0, vertices).forEach(graph::addVertex);
        return graph;
    }

    private List<List<Integer>> children() {
        List<List<Integer>> children = Stream.<List<Integer>>generate(ArrayList::new)
                .limit(roots + edges.size())
                .toList();
        edges.forEach(edge -> children.get(edge.parent()).add(edge.child()));
        return children;
    }

    @Override
    public String toString() {
        return String.format(
                Locale.ROOT,
                "A forest of weight %.2f. Roots: %d. Edges: %d. Ask it for its edges(), tours() or graph().",
                weight(),
                roots,
                edges.size());
    }
}
