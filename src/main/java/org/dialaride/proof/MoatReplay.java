package org.dialaride.proof;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.dialaride.construction.SteinerForest;
import org.dialaride.model.Instance;
import org.dialaride.model.Request;

/** Grows the moats again from a forest's merge times alone, and measures each round for the proof. */
final class MoatReplay {
    private final Instance instance;
    private final List<Integer> terminals;
    private final int[] cluster; // by location, as is the radius
    private final double[] radius;
    private final Map<Integer, Double> radii = new HashMap<>(); // of the moats that have begun to grow

    private MoatReplay(Instance instance) {
        this.instance = instance;
        terminals = List.copyOf(terminals(instance));
        cluster = IntStream.range(0, instance.metric().size()).toArray();
        radius = new double[cluster.length];
    }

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
        MoatReplay replay = new MoatReplay(instance);
        List<Round> rounds = new ArrayList<>();
        double now = 0;
        for (SteinerForest.Edge edge : forest.merges()) {
            rounds.add(replay.grow(edge, edge.time() - now, forest.edges()));
            replay.merge(edge);
            now = edge.time();
        }
        return rounds;
    }

    static long unconnected(Instance instance, SteinerForest forest) {
        MoatReplay replay = new MoatReplay(instance);
        forest.edges().forEach(replay::merge);
        return replay.apart().size();
    }

    static Set<Integer> terminals(Instance instance) {
        Set<Integer> terminals = new TreeSet<>();
        instance.requests().forEach(request -> Collections.addAll(terminals, request.from(), request.to()));
        return terminals;
    }

    private Round grow(SteinerForest.Edge bought, double width, List<SteinerForest.Edge> kept) {
        Set<Integer> active = new HashSet<>();
        apart().forEach(request -> Collections.addAll(active, cluster[request.from()], cluster[request.to()]));
        List<Integer> growing = new ArrayList<>();
        for (int v : terminals) {
            if (!active.contains(cluster[v])) continue;
            growing.add(v);
            radius[v] += width;
            radii.put(v, radius[v]);
        }
        List<SteinerForest.Edge> between = new ArrayList<>(kept);
        between.removeIf(edge -> cluster[edge.a()] == cluster[edge.b()]);
        Map<Integer, Integer> degree = new HashMap<>();
        for (SteinerForest.Edge edge : between) {
            degree.merge(cluster[edge.a()], 1, Integer::sum);
            degree.merge(cluster[edge.b()], 1, Integer::sum);
        }
        long crossings = 0;
        long inactiveLeaves = 0;
        for (Map.Entry<Integer, Integer> ends : degree.entrySet()) {
            if (active.contains(ends.getKey())) {
                crossings += ends.getValue();
            } else if (ends.getValue() == 1) {
                inactiveLeaves++;
            }
        }
        return new Round(
                bought,
                width,
                active.size(),
                growing,
                new HashMap<>(radii),
                between,
                crossings,
                inactiveLeaves,
                mostCovered(growing));
    }

    private double mostCovered(List<Integer> growing) {
        double most = 0;
        for (int a : growing) {
            for (int b : terminals) {
                if (cluster[a] == cluster[b] || radius[a] + radius[b] == 0) continue;
                most = Math.max(
                        most, (radius[a] + radius[b]) / instance.metric().distance(a, b));
            }
        }
        return most;
    }

    private void merge(SteinerForest.Edge edge) {
        int gone = cluster[edge.b()];
        for (int v : terminals) cluster[v] = cluster[v] == gone ? cluster[edge.a()] : cluster[v];
    }

    /** The requests whose ends lie in different clusters. */
    private List<Request> apart() {
        List<Request> apart = new ArrayList<>(instance.requests());
        apart.removeIf(request -> cluster[request.from()] == cluster[request.to()]);
        return apart;
    }
}
