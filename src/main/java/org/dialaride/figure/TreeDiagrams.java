package org.dialaride.figure;

import static org.dialaride.figure.Lists.each;
import static org.dialaride.figure.Lists.eachIndex;
import static org.dialaride.scene.Text.sub;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntFunction;
import org.dialaride.construction.RootedForest;
import org.dialaride.construction.SteinerForest;
import org.dialaride.construction.TreeCover;
import org.dialaride.model.Point;
import org.dialaride.scene.BarScene;
import org.dialaride.scene.Ink;
import org.dialaride.scene.Layout;
import org.dialaride.scene.MapScene;
import org.dialaride.scene.MapScene.Link;
import org.dialaride.scene.MapScene.Mark;
import org.dialaride.scene.MapScene.Role;
import org.dialaride.scene.Scene;
import org.dialaride.scene.Text;

/** Diagrams of forests. Each tree grows from left to right, and each leaf has a row of its own. */
final class TreeDiagrams {
    private static final int MAX_VERTICES = 80;
    private static final int MAX_WEIGHED_EDGES = 24;
    private static final Ink EDGE = Ink.PLAIN.named("edge");

    private final List<Link> links;
    private final Map<Integer, Point> places = new TreeMap<>();
    private int rows;

    private TreeDiagrams(List<Link> links) {
        this.links = links;
    }

    /** A forest alone does not know what its vertices stand for, so they keep the numbers of the code. */
    static Scene forest(RootedForest forest) {
        return weighed(forest.roots(), forest.edges());
    }

    static Scene edges(List<RootedForest.Edge> edges) {
        return weighed(0, edges);
    }

    static Scene forestInH(RootedForest forest) {
        String title = Text.fill("The forest in H weighs %s", forest.weight());
        return draw(title, forest.roots(), GraphH.edges(forest.edges(), EDGE), v -> inH(v, forest.roots()));
    }

    /** The forest, with each edge in the colour of the vehicle that gets it. */
    static Scene cover(TreeCover cover) {
        int roots = cover.forest().roots();
        List<Link> parts = new ArrayList<>();
        List<Link> joins = new ArrayList<>();
        for (int v = 0; v < cover.trees().size(); v++) {
            TreeCover.Tree tree = cover.trees().get(v);
            Ink ink = City.vehicle(v, "tree");
            parts.addAll(GraphH.edges(tree.leftover(), ink));
            parts.addAll(GraphH.edges(tree.piece(), ink.bold()));
            joins.addAll(GraphH.edges(tree.link().stream().toList(), ink));
        }
        String title =
                Text.fill("The tree cover for B = %s. Bold edges are pieces that were chopped off", cover.bound());
        Scene forest = draw(title, roots, parts, v -> inH(v, roots));
        return forest instanceof MapScene map ? map.with(joins) : forest;
    }

    static Scene steinerForest(SteinerForest forest) {
        Set<SteinerForest.Edge> kept = new HashSet<>(forest.edges());
        List<Link> links = each(forest.merges(), edge -> {
            Ink ink = kept.contains(edge)
                    ? Ink.RESULT.bold().named("kept")
                    : Ink.PLAIN.faded().named("pruned");
            return new Link(edge.a(), edge.b(), ink, false);
        });
        String title = "The Steiner forest. The numbers are locations, and lengths are not to scale";
        return draw(title, 0, links, v -> new Mark(v, Role.VERTEX, String.valueOf(v), false));
    }

    private static Scene weighed(int roots, List<RootedForest.Edge> edges) {
        boolean few = edges.size() <= MAX_WEIGHED_EDGES;
        Map<Integer, String> notes = new HashMap<>();
        if (few) edges.forEach(edge -> notes.put(edge.child(), " (" + Text.number(edge.weight()) + ")"));
        String title = Text.fill(
                "A forest of weight %s%s",
                edges.stream().mapToDouble(RootedForest.Edge::weight).sum(),
                few ? ". In brackets is the weight of the edge to the parent" : "");
        return draw(
                title,
                roots,
                GraphH.edges(edges, EDGE),
                v -> new Mark(v, v < roots ? Role.DEPOT : Role.VERTEX, v + notes.getOrDefault(v, ""), false));
    }

    private static Mark inH(int vertex, int roots) {
        return vertex < roots
                ? new Mark(vertex, Role.DEPOT, sub("k", vertex), false)
                : new Mark(vertex, Role.REQUEST, sub("ℓ", vertex - roots), false);
    }

    private static Scene draw(String title, int roots, List<Link> links, IntFunction<Mark> mark) {
        Set<Integer> vertices = new LinkedHashSet<>(eachIndex(roots, v -> v));
        links.forEach(link -> Collections.addAll(vertices, link.from(), link.to()));
        if (vertices.isEmpty()) return new BarScene("A forest with no edges");
        if (vertices.size() > MAX_VERTICES || links.size() > 2 * MAX_VERTICES) {
            return Summary.ofGraph(vertices.size(), links.size());
        }
        TreeDiagrams trees = new TreeDiagrams(links);
        for (int vertex : vertices) {
            if (!trees.places.containsKey(vertex)) trees.place(vertex, 0);
        }
        double depth = trees.places.values().stream().mapToDouble(Point::x).reduce(1, Math::max);
        double height = Math.max(3, trees.rows - 1);
        trees.places.replaceAll((vertex, at) -> new Point(1.8 * at.x() / depth, -at.y() / height));
        return new MapScene(new Layout(trees.places, 1), each(List.copyOf(vertices), mark::apply))
                .with(links)
                .titled("%s", title);
    }

    /** Puts a vertex level with the middle of its children. A student's forest may have a cycle, which ends the descent. */
    private double place(int vertex, int depth) {
        places.put(vertex, new Point(depth, 0));
        List<Double> children = new ArrayList<>();
        for (Link link : links) {
            int other = link.from() == vertex ? link.to() : link.to() == vertex ? link.from() : vertex;
            if (!places.containsKey(other)) children.add(place(other, depth + 1));
        }
        double row = children.isEmpty() ? rows++ : (children.get(0) + children.get(children.size() - 1)) / 2;
        places.put(vertex, new Point(depth, row));
        return row;
    }
}
