package org.dialaride.proof;

import static org.dialaride.proof.Claim.atMost;
import static org.dialaride.proof.Claim.equal;
import static org.dialaride.scene.Text.count;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dialaride.construction.SteinerForest;
import org.dialaride.construction.SteinerForest.Edge;
import org.dialaride.model.Instance;
import org.dialaride.model.Metric;
import org.dialaride.scene.Ink;
import org.dialaride.scene.MapScene;
import org.jgrapht.alg.util.UnionFind;

/** The Goemans–Williamson forest: moats replayed from the merge times, pruning, and the dual bound. */
final class SteinerForestProof {
    private SteinerForestProof() {}

    static Proof of(Yardstick opt, SteinerForest forest) {
        Instance instance = opt.instance();
        Metric metric = instance.metric();
        City city = new City(instance);
        double lastMerge =
                forest.merges().stream().mapToDouble(Edge::time).max().orElse(0);
        MapScene points = new MapScene(
                        city.points().layout().padded(lastMerge / 2),
                        city.points().marks())
                .without(MapScene.Role.DEPOT);
        Script script = new Script("steiner-forest", "The Steiner forest, by growing moats");
        script.say(
                        "We want a light forest that connects each source to its own destination. Every "
                                + "point starts as a cluster. A cluster is active while it holds just one end of "
                                + "some request.%s",
                        metric.kind() == Metric.Kind.EUCLIDEAN
                                ? ""
                                : " This metric is not the plane's, so the moats will only roughly fit the page.")
                .show(points.with(city.requests(Ink.PLAIN).links()).titled("The pairs to connect"));
        Set<Integer> terminals = instance.requests().stream()
                .flatMap(r -> Stream.of(r.from(), r.to()))
                .collect(Collectors.toSet());
        UnionFind<Integer> clusters = new UnionFind<>(terminals);
        Map<Integer, Double> radius = new HashMap<>();
        List<MapScene.Moat> rings = new ArrayList<>();
        double now = 0;
        double dual = 0;
        for (int i = 0; i < forest.merges().size(); i++) {
            Edge edge = forest.merges().get(i);
            Set<Integer> active = instance.requests().stream()
                    .filter(r -> !clusters.inSameSet(r.from(), r.to()))
                    .flatMap(r -> Stream.of(clusters.find(r.from()), clusters.find(r.to())))
                    .collect(Collectors.toSet());
            double width = edge.time() - now;
            terminals.stream()
                    .filter(v -> active.contains(clusters.find(v)))
                    .forEach(v -> radius.merge(v, width, Double::sum));
            long crossings = forest.edges().stream()
                    .filter(e -> !clusters.inSameSet(e.a(), e.b()))
                    .flatMap(e -> Stream.of(e.a(), e.b()))
                    .filter(v -> active.contains(clusters.find(v)))
                    .count();
            now = edge.time();
            dual += width * active.size();
            rings.add(new MapScene.Moat(Map.copyOf(radius)));
            script.say(
                            "The %s active clusters each widen their moat by %s, until moats cover a "
                                    + "whole edge (bold). Buy that edge and merge its two clusters.",
                            active.size(), width)
                    .show(points.withMoats(rings)
                            .with(links(forest.merges().subList(0, i), Ink.PLAIN))
                            .edge(edge.a(), edge.b(), Ink.ACCENT.bold())
                            .titled("Total width of the moats, Y = %s", dual))
                    .check(equal(
                            "the new edge = the moats across it",
                            metric.distance(edge.a(), edge.b()),
                            radius.getOrDefault(edge.a(), 0.0) + radius.getOrDefault(edge.b(), 0.0)))
                    .check(tightestOtherEdge(metric, terminals, clusters, radius))
                    .check(atMost(
                            "crossings of these moats by the final forest ≤ 2·active clusters",
                            crossings,
                            2 * active.size()));
            clusters.union(edge.a(), edge.b());
        }
        List<Edge> pruned = forest.merges().stream()
                .filter(edge -> !forest.edges().contains(edge))
                .toList();
        UnionFind<Integer> trees = new UnionFind<>(terminals);
        forest.edges().forEach(edge -> trees.union(edge.a(), edge.b()));
        MapScene kept = points.with(links(forest.edges(), Ink.RESULT.bold()));
        script.say(
                        "No cluster is active any more. Prune every edge that lies on no path from a "
                                + "source to its destination: %s. What is left is F.",
                        pruned.isEmpty() ? "here there is none" : count(pruned.size(), "edge") + " (dashed)")
                .show(kept.with(links(pruned, Ink.ACCENT.dashed()))
                        .titled("The Steiner forest F: %s", forest.weight(metric)))
                .check(equal(
                        "requests that F leaves unconnected = 0",
                        instance.requests().stream()
                                .filter(r -> !trees.inSameSet(r.from(), r.to()))
                                .count(),
                        0));
        return script.say("Moats pay for every edge of F, and F crosses them twice on average, so w(F) ≤ "
                        + "2Y. Any routes must cross every moat at least once, so Y is a lower bound.")
                .show(kept.withMoats(rings).titled("F weighs %s; the moats, Y = %s", forest.weight(metric), dual))
                .check(equal("Y, added up from these steps = the algorithm's Y", dual, forest.dual()))
                .check(atMost("w(F) ≤ 2Y", forest.weight(metric), 2 * dual))
                .check(atMost("Y ≤ OPT", dual, opt.cost()))
                .proof(opt);
    }

    /** Moats never overlap: of the edges between clusters, the most covered one is not overpaid. */
    private static Claim tightestOtherEdge(
            Metric metric, Set<Integer> terminals, UnionFind<Integer> clusters, Map<Integer, Double> radius) {
        double most = 0;
        for (int a : terminals) {
            for (int b : terminals) {
                double moats = radius.getOrDefault(a, 0.0) + radius.getOrDefault(b, 0.0);
                if (!clusters.inSameSet(a, b) && moats > 0) most = Math.max(most, moats / metric.distance(a, b));
            }
        }
        return atMost("largest share of any edge that moats cover ≤ 1", most, 1);
    }

    static List<MapScene.Link> links(List<Edge> edges, Ink ink) {
        return edges.stream()
                .map(edge -> new MapScene.Link(edge.a(), edge.b(), ink, false))
                .toList();
    }
}
