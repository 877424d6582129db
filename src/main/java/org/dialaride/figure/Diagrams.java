package org.dialaride.figure;

import static org.dialaride.figure.Lists.each;

import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.function.Function;
import org.dialaride.construction.Batching;
import org.dialaride.construction.ConsistentTours;
import org.dialaride.construction.Convoy;
import org.dialaride.construction.CutTour;
import org.dialaride.construction.GoodPermutation;
import org.dialaride.construction.LinePacking;
import org.dialaride.construction.LineUnfolding;
import org.dialaride.construction.MonotoneRun;
import org.dialaride.construction.Pass;
import org.dialaride.construction.Regrouping;
import org.dialaride.construction.RequestGraph;
import org.dialaride.construction.Rescaling;
import org.dialaride.construction.RootedForest;
import org.dialaride.construction.Segment;
import org.dialaride.construction.Shuttles;
import org.dialaride.construction.Snake;
import org.dialaride.construction.SourceTours;
import org.dialaride.construction.SteinerForest;
import org.dialaride.construction.Thresholds;
import org.dialaride.construction.Tour;
import org.dialaride.construction.TourPartition;
import org.dialaride.construction.TreeCover;
import org.dialaride.construction.TwoLevelCut;
import org.dialaride.construction.TwoPasses;
import org.dialaride.construction.Walks;
import org.dialaride.construction.WitnessTour;
import org.dialaride.model.Instance;
import org.dialaride.model.Route;
import org.dialaride.model.Solution;
import org.dialaride.scene.Scene;
import org.jgrapht.Graph;

/**
 * The picture of a value on its own. Most constructions do not hold their instance, so they are drawn as a diagram and
 * not on the map. A value that is too large to read is summed up in a few bars.
 */
public final class Diagrams {
    private static final int MAX_REQUESTS = 40; // a trace may draw an instance at every step
    private static final int MAX_SIZES = 20;

    /** How each type is drawn. */
    private static final Map<Class<?>, Function<Object, Scene>> OF_ONE = Map.ofEntries(
            row(Scene.class, scene -> scene),
            row(Instance.class, Diagrams::instance),
            row(Solution.class, Diagrams::solution),
            Map.entry(Graph.class, graph -> GraphDiagrams.graph((Graph<?, ?>) graph)),
            row(RequestGraph.class, GraphDiagrams::requestGraph),
            row(RootedForest.class, TreeDiagrams::forest),
            row(SteinerForest.class, TreeDiagrams::steinerForest),
            row(TreeCover.class, TreeDiagrams::cover),
            row(TreeCover.Tree.class, tree -> TreeDiagrams.edges(tree.edges())),
            row(ConsistentTours.class, Diagrams::consistentTours),
            row(MonotoneRun.class, OrderDiagrams::labels),
            row(GoodPermutation.class, OrderDiagrams::permutation),
            row(Snake.class, OrderDiagrams::snake),
            row(CutTour.class, OrderDiagrams::cut),
            row(TwoLevelCut.class, OrderDiagrams::twoLevelCut),
            row(Route.class, route -> WalkDiagrams.routes(List.of(route))),
            row(Tour.class, WalkDiagrams::rails),
            row(TourPartition.class, WalkDiagrams::bestRoute),
            row(WitnessTour.class, witness -> WalkDiagrams.rails(witness.tour())),
            row(SourceTours.class, WalkDiagrams::sourceTours),
            row(Shuttles.class, shuttles -> WalkDiagrams.routes(shuttles.routes())),
            row(Walks.class, walks -> WalkDiagrams.walks(walks.walks())),
            row(Walks.Walk.class, walk -> WalkDiagrams.walks(List.of(walk))),
            row(Batching.Batch.class, batch -> WalkDiagrams.batches(List.of(batch))),
            row(TwoLevelCut.Group.class, group -> WalkDiagrams.groups(List.of(group))),
            row(Batching.class, LineDiagrams::batching),
            row(Pass.class, pass -> LineDiagrams.passes("pass", List.of(pass))),
            row(Convoy.class, convoy -> LineDiagrams.passes("copy", convoy.vehicles())),
            row(LinePacking.class, LineDiagrams::packing),
            row(LineUnfolding.class, unfolding -> LineDiagrams.lines(unfolding.lines(), LineDiagrams::line)),
            row(LineUnfolding.Line.class, LineDiagrams::line),
            row(TwoPasses.class, passes -> LineDiagrams.lines(passes.lines(), LineDiagrams::line)),
            row(TwoPasses.Line.class, LineDiagrams::line),
            row(Thresholds.class, LineDiagrams::thresholds),
            row(Regrouping.class, regrouping -> sizes(regrouping.regrouped())),
            row(Rescaling.class, Diagrams::rescaling));

    /** How a list is drawn if all its items have this type. */
    private static final Map<Class<?>, Function<List<?>, Scene>> OF_MANY = Map.ofEntries(
            listRow(Tour.class, WalkDiagrams::tours),
            listRow(Route.class, WalkDiagrams::routes),
            listRow(Walks.Walk.class, WalkDiagrams::walks),
            listRow(Batching.Batch.class, WalkDiagrams::batches),
            listRow(TwoLevelCut.Group.class, WalkDiagrams::groups),
            listRow(RootedForest.Edge.class, TreeDiagrams::edges),
            listRow(Pass.class, passes -> LineDiagrams.passes("pass", passes)),
            listRow(Segment.class, LineDiagrams::segments));

    private Diagrams() {}

    /**
     * Draws a scene, an instance, a solution, a construction, a JGraphT graph, or a list of tours, routes, passes or
     * similar parts. Empty for any other value, and for one whose parts do not fit together.
     */
    public static Optional<Scene> of(Object value) {
        try {
            if (value instanceof List<?> items) {
                return OF_MANY.entrySet().stream()
                        .filter(row -> !items.isEmpty() && items.stream().allMatch(row.getKey()::isInstance))
                        .findAny()
                        .map(row -> row.getValue().apply(items));
            }
            return OF_ONE.entrySet().stream()
                    .filter(row -> row.getKey().isInstance(value))
                    .findAny()
                    .map(row -> row.getValue().apply(value));
        } catch (IndexOutOfBoundsException | NoSuchElementException | ArithmeticException e) {
            return Optional.empty(); // a record that a student has filled in wrongly can still be read as text
        }
    }

    private static <T> Map.Entry<Class<?>, Function<Object, Scene>> row(Class<T> type, Function<T, Scene> draw) {
        return Map.entry(type, value -> draw.apply(type.cast(value)));
    }

    private static <T> Map.Entry<Class<?>, Function<List<?>, Scene>> listRow(
            Class<T> type, Function<List<T>, Scene> draw) {
        return Map.entry(type, items -> draw.apply(each(items, type::cast)));
    }

    private static Scene instance(Instance instance) {
        int requests = instance.requests().size();
        int vehicles = instance.depots().size();
        return isSmall(instance)
                ? new City(instance).requests()
                : Summary.of("Its size", List.of("requests", "vehicles"), List.of(requests, vehicles));
    }

    private static Scene solution(Solution solution) {
        Instance instance = solution.instance();
        List<Route> routes = solution.busyRoutes();
        int stops = routes.stream().mapToInt(route -> route.stops().size()).sum();
        return stops / 2 <= MAX_REQUESTS && isSmall(instance)
                ? new City(instance).solution(solution.algorithm(), solution)
                : Summary.of(
                        "The length of each route",
                        each(routes, route -> "vehicle " + (route.vehicle() + 1)),
                        each(routes, route -> route.length(instance)));
    }

    private static boolean isSmall(Instance instance) {
        return Math.max(instance.requests().size(), instance.depots().size()) <= MAX_REQUESTS;
    }

    private static Scene consistentTours(ConsistentTours built) {
        return new Scene.Beside(TreeDiagrams.forestInH(built.forest()), WalkDiagrams.tours(built.tours()));
    }

    private static Scene rescaling(Rescaling rescaling) {
        return rescaling.original().requests().size() <= MAX_SIZES
                ? Tallies.rounded(rescaling)
                : Summary.numbered("The size of each pair in bundles", "pair", counts(rescaling.scaled()));
    }

    private static Scene sizes(Instance instance) {
        String title = "The size of each pair";
        return instance.requests().size() <= MAX_SIZES
                ? Tallies.sizes(title, instance, "λ")
                : Summary.numbered(title, "pair", counts(instance));
    }

    private static List<Integer> counts(Instance instance) {
        return each(instance.requests(), request -> request.count());
    }
}
