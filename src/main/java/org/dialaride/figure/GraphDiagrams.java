package org.dialaride.figure;

import static org.dialaride.figure.Lists.each;
import static org.dialaride.figure.Lists.eachIndex;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.dialaride.construction.RequestGraph;
import org.dialaride.scene.BarScene;
import org.dialaride.scene.BarScene.Bar;
import org.dialaride.scene.Ink;
import org.dialaride.scene.Layout;
import org.dialaride.scene.MapScene;
import org.dialaride.scene.MapScene.Link;
import org.dialaride.scene.MapScene.Mark;
import org.dialaride.scene.MapScene.Role;
import org.dialaride.scene.Scene;
import org.dialaride.scene.Text;
import org.jgrapht.Graph;
import org.jgrapht.Graphs;
import org.jgrapht.alg.shortestpath.FloydWarshallShortestPaths;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.WeightedPseudograph;

/** Diagrams of graphs, placed so that the page roughly matches the distances along their edges. */
final class GraphDiagrams {
    private static final int MAX_VERTICES = 80;
    private static final int MAX_EDGES = MAX_VERTICES * MAX_VERTICES / 2;
    private static final int MAX_WEIGHED_EDGES = 16;
    private static final int MAX_LABEL = 16;

    private GraphDiagrams() {}

    /** A few weighted edges also get a bar each. */
    static <V, E> Scene graph(Graph<V, E> graph) {
        int size = graph.vertexSet().size();
        if (size > MAX_VERTICES || graph.edgeSet().size() > MAX_EDGES) {
            return Summary.ofGraph(size, graph.edgeSet().size());
        }
        if (size == 0) return new BarScene("A graph with no vertices");
        List<V> vertices = new ArrayList<>(graph.vertexSet());
        List<E> edges = new ArrayList<>(graph.edgeSet());
        boolean directed = graph.getType().isDirected();
        Ink ink = Ink.PLAIN.fadedUnless(edges.size() <= 3 * size).named("edge");
        List<Link> links = each(
                edges,
                edge -> new Link(
                        vertices.indexOf(graph.getEdgeSource(edge)),
                        vertices.indexOf(graph.getEdgeTarget(edge)),
                        ink,
                        directed));
        List<Double> weights = each(edges, graph::getEdgeWeight);
        List<Mark> marks = eachIndex(size, v -> new Mark(v, Role.VERTEX, label(vertices.get(v)), false));
        double[][] apart = distances(size, links, weights);
        long loops = links.stream().filter(link -> link.from() == link.to()).count();
        MapScene map = new MapScene(Layout.fitted(eachIndex(size, v -> v), (a, b) -> apart[a][b]), marks)
                .with(links)
                .titled(
                        "A graph with %s%s%s",
                        Text.count(edges.size(), "edge"),
                        graph.getType().isWeighted()
                                ? " of total weight "
                                        + Text.number(weights.stream().reduce(0.0, Double::sum))
                                : "",
                        loops > 0 ? "; loops are not drawn" : "");
        if (!graph.getType().isWeighted() || edges.isEmpty() || edges.size() > MAX_WEIGHED_EDGES) return map;
        List<Bar> bars = eachIndex(edges.size(), e -> {
            Link link = links.get(e);
            String ends = marks.get(link.from()).label()
                    + (directed ? " → " : " – ")
                    + marks.get(link.to()).label();
            double length = isLength(weights.get(e)) ? weights.get(e) : 0;
            return new Bar(ends, length, length, Text.number(weights.get(e)), Ink.SOURCE);
        });
        return new Scene.Beside(map, new BarScene("The weights", bars, List.of()));
    }

    /** H is complete, so its edges would only hide its vertices. */
    static Scene requestGraph(RequestGraph graph) {
        int size = graph.size();
        if (size > MAX_VERTICES) return Summary.ofGraph(size, size * (size - 1L) / 2);
        List<Mark> marks = eachIndex(size, v -> new Mark(v, Role.VERTEX, String.valueOf(v), false));
        return new MapScene(Layout.fitted(eachIndex(size, v -> v), graph::between), marks)
                .titled("H, with the vehicles numbered first. Any two vertices are joined, and near ones by "
                        + "a light edge");
    }

    private static String label(Object vertex) {
        String name = String.valueOf(vertex);
        boolean fits = name.codePointCount(0, name.length()) <= MAX_LABEL;
        return fits ? name : name.substring(0, name.offsetByCodePoints(0, MAX_LABEL - 1)) + "…";
    }

    private static boolean isLength(double weight) {
        return weight >= 0 && Double.isFinite(weight);
    }

    /** Light edges are stretched, so that their ends stay apart, and separate components are put side by side. */
    private static double[][] distances(int size, List<Link> links, List<Double> weights) {
        double heaviest = weights.stream().filter(GraphDiagrams::isLength).reduce(0.0, Math::max);
        Graph<Integer, DefaultWeightedEdge> drawn = new WeightedPseudograph<>(null, DefaultWeightedEdge::new);
        for (int v = 0; v < size; v++) drawn.addVertex(v);
        for (int e = 0; e < links.size(); e++) {
            double share = heaviest > 0 && isLength(weights.get(e)) ? weights.get(e) / heaviest : 1;
            Graphs.addEdge(drawn, links.get(e).from(), links.get(e).to(), 0.2 + share);
        }
        FloydWarshallShortestPaths<Integer, DefaultWeightedEdge> paths = new FloydWarshallShortestPaths<>(drawn);
        double[][] apart = new double[size][size];
        for (int a = 0; a < size; a++) {
            for (int b = 0; b < size; b++) apart[a][b] = paths.getPathWeight(a, b);
        }
        double widest = Arrays.stream(apart)
                .flatMapToDouble(Arrays::stream)
                .filter(Double::isFinite)
                .reduce(1, Math::max);
        for (double[] row : apart) Arrays.setAll(row, b -> Math.min(row[b], widest));
        return apart;
    }
}
