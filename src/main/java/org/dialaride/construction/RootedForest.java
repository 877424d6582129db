package org.dialaride.construction;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dialaride.model.Instance;
import org.dialaride.model.Interrupts;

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

    public static RootedForest of(int roots, int vertices, Weight weight) {
        int[] outside = IntStream.range(roots, vertices).toArray(); // the first `left` entries are not yet joined
        int[] parent = new int[outside.length];
        double[] gap = new double[outside.length];
        Arrays.fill(gap, Double.POSITIVE_INFINITY);
        List<Edge> edges = new ArrayList<>();
        for (int scanned = 0, left = outside.length; left > 0; scanned++) {
            Interrupts.check();
            int newest = scanned < roots ? scanned : edges.get(scanned - roots).child();
            IntToDoubleFunction fromNewest = weight.from(newest);
            int nearest = 0;
            double least = Double.POSITIVE_INFINITY;
            for (int i = 0; i < left; i++) {
                double w = fromNewest.applyAsDouble(outside[i]);
                if (w < gap[i]) {
                    gap[i] = w;
                    parent[i] = newest;
                }
                if (gap[i] < least) {
                    least = gap[i];
                    nearest = i;
                }
            }
            if (scanned < roots - 1) continue; // every root is scanned before the first edge is chosen
            edges.add(new Edge(parent[nearest], outside[nearest], gap[nearest]));
            left--;
            outside[nearest] = outside[left];
            parent[nearest] = parent[left];
            gap[nearest] = gap[left];
        }
        return new RootedForest(roots, List.copyOf(edges));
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
        return edges.stream().mapToDouble(Edge::weight).sum();
    }

    /**
     * Doubles and shortcuts: each tree's vertices in the order that a walk around it first meets them, without the
     * root and numbered from 0. Closed through its root, such a tour weighs at most twice its tree.
     */
    public List<List<Integer>> tours() {
        List<List<Integer>> children = Stream.<List<Integer>>generate(ArrayList::new)
                .limit(roots + edges.size())
                .toList();
        edges.forEach(edge -> children.get(edge.parent()).add(edge.child()));
        List<List<Integer>> tours = new ArrayList<>();
        for (int root = 0; root < roots; root++) {
            List<Integer> tour = new ArrayList<>();
            Deque<Integer> pending = new ArrayDeque<>(children.get(root));
            while (!pending.isEmpty()) {
                int vertex = pending.pop();
                tour.add(vertex - roots);
                for (int i = children.get(vertex).size() - 1; i >= 0; i--) {
                    pending.push(children.get(vertex).get(i));
                }
            }
            tours.add(List.copyOf(tour));
        }
        return tours;
    }
}
