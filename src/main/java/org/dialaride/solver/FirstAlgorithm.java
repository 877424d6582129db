package org.dialaride.solver;

import java.util.ArrayList;
import java.util.List;
import org.dialaride.construction.RequestGraph;
import org.dialaride.construction.RootedForest;
import org.dialaride.construction.Tour;
import org.dialaride.construction.TourPartition;
import org.dialaride.construction.Tracer;
import org.dialaride.construction.TreeCover;
import org.dialaride.model.Instance;
import org.dialaride.model.Route;
import org.dialaride.model.Solution;

/**
 * Alg.1 as a whole: span the requests by a tree, walk around it, and cut that order into loads. The first two stages
 * are Lemma 1's, and the third is that of Lemmas 6 and 7. To solve an instance, call {@link Solvers}.
 */
public final class FirstAlgorithm {
    /** Chooses the positions in a vehicle's order at which its loads start. */
    @FunctionalInterface
    interface Cutter {
        List<Integer> cut(TourPartition order);
    }

    private FirstAlgorithm() {}

    /** The routes of {@link Solvers#alg1(Instance)}, which cuts each order at its best θ. */
    public static Solution of(Instance instance, Tracer tracer) {
        return of(instance, order -> order.cutAt(order.bestTheta(tracer), tracer), tracer);
    }

    static Solution of(Instance instance, Cutter cutter, Tracer tracer) {
        Limits.checkSize("alg1", instance);
        Limits.check("alg1", "unit requests (alg3 takes more)", instance.units(), Limits.TOUR_UNITS);
        return new Solution(instance, "alg1", routes(instance, cutter, tracer));
    }

    private static List<Route> routes(Instance city, Cutter cutter, Tracer tracer) {
        int vehicles = city.depots().size();
        tracer.at("requests", "vehicles", vehicles, "seats", city.capacity());

        // 1. Span the requests by a tree, one for each vehicle.
        RequestGraph graph = new RequestGraph(city);
        RootedForest trees = RootedForest.of(vehicles, graph.size(), graph, tracer);
        tracer.at("span", "trees", trees);

        // 2. Walk around each tree, which puts its requests in order.
        List<List<Integer>> orders = trees.tours(tracer);
        tracer.at("walk", "orders", orders);

        // 3. Cut each order into loads, and drive one load after another.
        List<Route> routes = new ArrayList<>();
        for (int v = 0; v < vehicles; v++) {
            TourPartition order = new TourPartition(city, new Tour(v, orders.get(v)));
            List<Integer> starts = cutter.cut(order); // where each load starts
            tracer.at("loads", "v", v, "order", orders.get(v), "starts", starts);
            routes.add(order.route(starts, tracer));
            tracer.at("drive", "v", v, "route", routes.get(v));
        }
        tracer.at("done", "routes", routes);
        return routes;
    }

    /** The routes of {@link Solvers#makespan}, for unit requests: a tree cover takes the place of the forest. */
    public static List<Route> balanced(Instance city, Tracer tracer) {
        Limits.checkMakespan(city);
        int vehicles = city.depots().size();
        RequestGraph graph = new RequestGraph(city);
        RootedForest.Weight withFlow = graph.withFlow(city.capacity());
        tracer.at("flow", "vehicles", vehicles, "vertices", graph.size());
        TreeCover cover = TreeCover.of(vehicles, graph.size(), withFlow, tracer);
        List<Route> routes = new ArrayList<>();
        for (Tour tour : cover.tours()) { // each tree, doubled and shortcut
            TourPartition order = new TourPartition(city, tour);
            Route route = order.route(order.cutAt(order.bestTheta()));
            routes.add(route);
            tracer.at("serve", "tour", tour, "route", route);
        }
        tracer.at("balanced", "bound", cover.bound(), "routes", routes);
        return routes;
    }
}
