package org.dialaride.construction;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.dialaride.model.Instance;
import org.dialaride.model.InvalidInputException;
import org.dialaride.model.Metric;
import org.dialaride.model.Request;
import org.jgrapht.Graph;
import org.jgrapht.graph.DefaultWeightedEdge;

/**
 * The paper's graph H, eq. (2). Vertex v &lt; h is a vehicle and vertex h + r is request r. A vehicle counts as a
 * request from its depot to its depot, so one formula covers all three cases of the weight w̃.
 */
public final class RequestGraph implements RootedForest.Weight {
    private static final int MAX_LISTED = 1_000; // vertices, so half a million edges

    private final Metric metric;
    private final int[] source;
    private final int[] destination;

    public RequestGraph(Instance instance) {
        metric = instance.metric();
        source = ends(instance, Request::from);
        destination = ends(instance, Request::to);
    }

    @Override
    public double between(int a, int b) {
        return metric.distance(source[a], source[b]) + metric.distance(destination[a], destination[b]);
    }

    @Override
    public IntToDoubleFunction from(int a) {
        IntToDoubleFunction fromSource = distancesFrom(source[a]);
        IntToDoubleFunction fromDestination = distancesFrom(destination[a]);
        return b -> fromSource.applyAsDouble(source[b]) + fromDestination.applyAsDouble(destination[b]);
    }

    public int size() {
        return source.length;
    }

    /**
     * A copy of H as a complete weighted JGraphT graph, with the same numbers for its vertices. It stores every
     * edge, so more than 1,000 vertices are refused.
     */
    public Graph<Integer, DefaultWeightedEdge> graph() {
        if (size() > MAX_LISTED) {
            throw new InvalidInputException(
                    "graph() stores every edge of H, so it takes at most %,d vertices, and this H has %,d. "
                            + "Ask for single weights with between(a, b)",
                    MAX_LISTED, size());
        }
        Graph<Integer, DefaultWeightedEdge> graph = RootedForest.edgeless(size());
        for (int a = 0; a < size(); a++) {
            for (int b = a + 1; b < size(); b++) graph.setEdgeWeight(graph.addEdge(a, b), between(a, b));
        }
        return graph;
    }

    /** The weight for the makespan: w̃ plus each end's share w(s, t)/λ of the flow bound. Still a metric. */
    public RootedForest.Weight withFlow(int capacity) {
        double[] share = new double[size()];
        Arrays.setAll(share, v -> metric.distance(source[v], destination[v]) / capacity);
        return (a, b) -> a == b ? 0 : between(a, b) + share[a] + share[b];
    }

    /** Where many requests share few places on the globe, each costly distance is computed only once. */
    private IntToDoubleFunction distancesFrom(int location) {
        if (metric.kind() != Metric.Kind.GREAT_CIRCLE || 2 * metric.size() > size()) return metric.from(location);
        double[] row = new double[metric.size()];
        Arrays.setAll(row, metric.from(location));
        return b -> row[b];
    }

    private static int[] ends(Instance instance, ToIntFunction<Request> end) {
        return IntStream.concat(
                        instance.depots().stream().mapToInt(depot -> depot),
                        instance.requests().stream().mapToInt(end))
                .toArray();
    }

    @Override
    public String toString() {
        return "The graph H, with " + size() + " vertices. Ask it for the weight between(a, b), or for its graph().";
    }
}
