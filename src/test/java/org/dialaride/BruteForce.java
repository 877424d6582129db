package org.dialaride;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dialaride.construction.RootedForest;
import org.dialaride.model.Instance;
import org.dialaride.model.Request;
import org.jgrapht.Graph;
import org.jgrapht.Graphs;
import org.jgrapht.alg.spanning.KruskalMinimumSpanningTree;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.SimpleWeightedGraph;

/** Optima by plain enumeration, sharing no code with the solvers. */
public final class BruteForce {
    private BruteForce() {}

    /** The best routes when each request travels whole, with route lengths folded by {@code combine}. */
    public static double routes(Instance instance, DoubleBinaryOperator combine) {
        return drive(
                instance,
                0,
                instance.depots().get(0),
                0,
                0,
                new int[instance.requests().size()],
                combine);
    }

    private static double drive(
            Instance instance, int vehicle, int at, double length, int load, int[] done, DoubleBinaryOperator combine) {
        if (Arrays.stream(done).allMatch(stops -> stops == 2)) return length;
        double best = Double.POSITIVE_INFINITY;
        if (load == 0 && vehicle + 1 < instance.depots().size()) {
            best = combine.applyAsDouble(
                    length, drive(instance, vehicle + 1, instance.depots().get(vehicle + 1), 0, 0, done, combine));
        }
        for (int r = 0; r < done.length; r++) {
            Request request = instance.requests().get(r);
            int newLoad = load + (done[r] == 0 ? request.count() : -request.count());
            if (done[r] == 2 || newLoad > instance.capacity()) continue;
            int to = done[r]++ == 0 ? request.from() : request.to();
            best = Math.min(
                    best,
                    drive(instance, vehicle, to, length + instance.metric().distance(at, to), newLoad, done, combine));
            done[r]--;
        }
        return best;
    }

    /** The lightest Steiner forest: over all ways to group the requests, each group spanned by a tree. */
    public static double steinerForest(Instance instance) {
        return assignments(
                        instance.requests().size(),
                        Math.max(1, instance.requests().size()))
                .mapToDouble(group -> IntStream.range(0, group.length)
                        .mapToDouble(g -> spanningTree(
                                IntStream.range(0, group.length)
                                        .filter(r -> group[r] == g)
                                        .boxed()
                                        .flatMap(r -> Stream.of(instance.source(r), instance.destination(r)))
                                        .distinct()
                                        .toList(),
                                instance.metric()::distance))
                        .sum())
                .min()
                .orElseThrow();
    }

    /** The least weight of the heaviest tree, over all ways to deal the other vertices to the roots. */
    public static double treeCover(int roots, int vertices, RootedForest.Weight weight) {
        return assignments(vertices - roots, roots)
                .mapToDouble(owner -> IntStream.range(0, roots)
                        .mapToDouble(root -> spanningTree(
                                IntStream.range(0, vertices)
                                        .filter(v -> v < roots ? v == root : owner[v - roots] == root)
                                        .boxed()
                                        .toList(),
                                weight))
                        .max()
                        .orElseThrow())
                .min()
                .orElseThrow();
    }

    /** By JGraphT's Kruskal. */
    public static double spanningTree(List<Integer> vertices, RootedForest.Weight weight) {
        Graph<Integer, DefaultWeightedEdge> graph = new SimpleWeightedGraph<>(DefaultWeightedEdge.class);
        for (int a : vertices) {
            vertices.stream()
                    .filter(b -> b < a)
                    .forEach(b -> Graphs.addEdgeWithVertices(graph, a, b, weight.between(a, b)));
        }
        return new KruskalMinimumSpanningTree<>(graph).getSpanningTree().getWeight();
    }

    private static Stream<int[]> assignments(int items, int groups) {
        return IntStream.range(0, (int) Math.pow(groups, items))
                .mapToObj(code -> IntStream.range(0, items)
                        .map(i -> code / (int) Math.pow(groups, i) % groups)
                        .toArray());
    }
}
