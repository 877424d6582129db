package org.dialaride.exercise;

import static org.dialaride.scene.Text.sub;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.dialaride.construction.ConsistentTours;
import org.dialaride.construction.RequestGraph;
import org.dialaride.construction.RootedForest;
import org.dialaride.figure.City;
import org.dialaride.figure.GraphH;
import org.dialaride.figure.Grids;
import org.dialaride.model.Instance;
import org.dialaride.model.Point;
import org.dialaride.model.Route;
import org.dialaride.model.Solution;
import org.dialaride.model.Stop;
import org.dialaride.proof.Pictures;
import org.dialaride.proof.Proof;
import org.dialaride.proof.Script;
import org.dialaride.scene.GridScene;
import org.dialaride.scene.GridScene.Chain;
import org.dialaride.scene.GridScene.Dot;
import org.dialaride.scene.Ink;
import org.dialaride.scene.Layout;
import org.dialaride.scene.MapScene;
import org.dialaride.scene.MapScene.Mark;
import org.dialaride.scene.MapScene.Role;
import org.dialaride.scene.Scene;

/** Draws the answers to {@link Write} and {@link Assemble}. Whatever an answer names that does not exist is left out. */
final class Drawn {
    private static final String COUNTING = " The picture counts requests from 1, where your code counts from 0.";
    private static final Ink YOURS = Ink.ACCENT.bold();

    private Drawn() {}

    /** For an answer that is only numbers. */
    static Proof instance(Instance city, Object answer) {
        return Exercise.picture(city, List.of());
    }

    /** Only a right run keeps the green of the lesson's runs. */
    static Proof run(List<Integer> values, List<Integer> run, boolean right) {
        GridScene grid = Grids.sequence(
                "Your run", values, run.stream().filter(values::contains).toList());
        Ink ink = (right ? Ink.RESULT.bold() : YOURS).named("run");
        List<Dot> dots = grid.dots().stream()
                .map(dot -> run.contains(values.get(dot.column()))
                        ? new Dot(dot.column(), dot.row(), dot.label(), ink)
                        : dot)
                .toList();
        List<Chain> chains = grid.chains().stream()
                .map(chain -> new Chain(chain.dots(), ink))
                .toList();
        return new Script("Your answer")
                .say("The sequence is %s, and your run is %s.", values, run)
                .show(new GridScene(grid.title(), grid.columns(), grid.rows(), dots, chains, List.of()))
                .proof();
    }

    static Proof route(Instance city, List<Stop> stops) {
        List<Stop> known =
                stops.stream().filter(stop -> isRequest(city, stop.request())).toList();
        Solution yours = new Solution(city, "yours", List.of(new Route(0, known)));
        return beside(city, "Your route is on the right.", new City(city).solution("Your route", yours));
    }

    static Proof tree(Instance city, int[] parent) {
        MapScene graph = new GraphH(city, new RequestGraph(city)).points();
        RootedForest lightest = ConsistentTours.of(city).forest();
        return show(
                city,
                "Vertex 0 is the vehicle k₁, vertex 1 is ℓ₁, and so on. Your parents are " + Arrays.toString(parent)
                        + ".",
                withTree(graph, parent, YOURS.named("your tree")).titled("Your tree"),
                graph.with(GraphH.edges(lightest.edges(), Ink.RESULT.named("lightest tree")))
                        .titled("A lightest tree: %s", lightest.weight()));
    }

    static Proof walk(Instance city, int[] parent, List<Integer> tour) {
        MapScene graph = new GraphH(city, new RequestGraph(city)).points();
        List<Integer> known =
                tour.stream().filter(v -> 0 <= v && v < parent.length).toList();
        return show(
                city,
                "Vertex 0 is the vehicle k₁, vertex 1 is ℓ₁, and so on. Your order is " + tour + ".",
                withTree(graph, parent, Ink.RESULT.named("given tree")).titled("The given tree"),
                graph.walk(known, YOURS.named("your order")).titled("Your order"));
    }

    /** Each ride has a row above the line, and each pass a colour. */
    static Proof passes(Instance city, List<List<Integer>> passes) {
        Map<Integer, Point> points = new HashMap<>();
        List<Mark> marks = new ArrayList<>();
        List<MapScene.Link> rides = new ArrayList<>();
        double row = 0;
        for (int p = 0; p < passes.size(); p++, row -= 0.4) {
            for (int r : passes.get(p)) {
                if (!isRequest(city, r)) continue;
                int from = points.size();
                int units = city.requests().get(r).count();
                points.put(
                        from,
                        new Point(city.metric().points().get(city.source(r)).x(), row));
                points.put(
                        from + 1,
                        new Point(
                                city.metric().points().get(city.destination(r)).x(), row));
                marks.add(new Mark(from, Role.SOURCE, sub("s", r) + (units > 1 ? "×" + units : ""), false));
                marks.add(new Mark(from + 1, Role.DESTINATION, sub("t", r), false));
                rides.add(new MapScene.Link(from, from + 1, Ink.series(p).bold().named("pass " + (p + 1)), true));
                row -= 0.6;
            }
        }
        if (rides.isEmpty()) return instance(city, passes);
        MapScene rows = new MapScene(new Layout(points, 1), marks).with(rides).titled("Your passes");
        return beside(city, "On the right, each ride has a row, and each of your passes a colour.", rows);
    }

    private static MapScene withTree(MapScene graph, int[] parent, Ink ink) {
        MapScene map = graph;
        int vertices = graph.marks().size();
        for (int v = 1; v < Math.min(vertices, parent.length); v++) {
            if (0 <= parent[v] && parent[v] < vertices) map = map.edge(parent[v], v, ink);
        }
        return map;
    }

    private static boolean isRequest(Instance city, int request) {
        return 0 <= request && request < city.requests().size();
    }

    private static Proof beside(Instance city, String sentence, Scene answer) {
        return show(city, sentence + COUNTING, new City(city).requests(), answer);
    }

    /** The sentence is followed by a description of the instance. */
    private static Proof show(Instance city, String sentence, Scene left, Scene right) {
        return new Script("Your answer")
                .say("%s %s", sentence, Pictures.of(city).steps().get(0).text())
                .show(new Scene.Beside(left, right))
                .proof();
    }
}
