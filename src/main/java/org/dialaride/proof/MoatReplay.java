package org.dialaride.proof;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dialaride.construction.SteinerForest;
import org.dialaride.model.Instance;
import org.jgrapht.alg.util.UnionFind;

/** Grows the moats again from a forest's merge times alone, and measures each round for the proof. */
final class MoatReplay {
    private MoatReplay() {}

    /**
     * The time between two merges.
     *
     * @param growing the points of the active clusters
     * @param between the edges of the final forest that join different clusters
     * @param crossings how many ends of those edges lie in active clusters
     * @param inactiveLeaves how many inactive clusters have exactly one of them
     * @param mostCovered the largest share of any edge between clusters that the moats cover afterwards
     */
    record Round(
            SteinerForest.Edge bought,
            double width,
            int active,
            List<Integer> growing,
            Map<Integer, Double> radii,
            List<SteinerForest.Edge> between,
            long crossings,
            long inactiveLeaves,
            double mostCovered) {
        /** How much of the edge bought is covered by moats. */
        double across() {
            return radii.getOrDefault(bought.a(), 0.0) + radii.getOrDefault(bought.b(), 0.0);
        }
    }

    static List<Round> of(Instance instance, SteinerForest forest) {
        Set<Integer> terminals = terminals(instance);
        UnionFind<Integer> clusters = new UnionFind<>(terminals);
        Map<Integer, Double> radii = new TreeMap<>();
        List<Round> rounds = new ArrayList<>();
        double now = 0;
        for (SteinerForest.Edge edge : forest.merges()) {
            Set<Integer> active = instance.requests().stream()
                    .filter(r -> !clusters.inSameSet(r.from(), r.to()))
                    .flatMap(r -> Stream.of(clusters.find(r.from()), clusters.find(r.to())))
                    .collect(Collectors.toSet());
            double width = edge.time() - now;
            List<Integer> growing = terminals.stream()
                    .filter(v -> active.contains(clusters.find(v)))
                    .toList();
            growing.forEach(v -> radii.merge(v, width, Double::sum));
            List<SteinerForest.Edge> between = forest.edges().stream()
                    .filter(e -> !clusters.inSameSet(e.a(), e.b()))
                    .toList();
            List<Integer> ends = between.stream()
                    .flatMap(e -> Stream.of(clusters.find(e.a()), clusters.find(e.b())))
                    .toList();
            double most = 0;
            for (int a : growing) {
                for (int b : terminals) {
                    double moats = radii.getOrDefault(a, 0.0) + radii.getOrDefault(b, 0.0);
                    if (moats > 0 && !clusters.inSameSet(a, b)) {
                        most = Math.max(most, moats / instance.metric().distance(a, b));
                    }
                }
            }
            rounds.add(new Round(
                    edge,
                    width,
                    active.size(),
                    growing,
                    new TreeMap<>(radii),
                    between,
                    ends.stream().filter(active::contains).count(),
                    ends.stream()
                            .filter(end -> !active.contains(end) && Collections.frequency(ends, end) == 1)
                            .count(),
                    most));
            now = edge.time();
            clusters.union(edge.a(), edge.b());
        }
        return rounds;
    }

    static long unconnected(Instance instance, SteinerForest forest) {
        UnionFind<Integer> trees = new UnionFind<>(terminals(instance));
        forest.edges().forEach(edge -> trees.union(edge.a(), edge.b()));
        return instance.requests().stream()
                .filter(r -> !trees.inSameSet(r.from(), r.to()))
                .count();
    }

    static Set<Integer> terminals(Instance instance) {
        return instance.requests().stream()
                .flatMap(r -> Stream.of(r.from(), r.to()))
                .collect(Collectors.toCollection(TreeSet::new));
    }
}
