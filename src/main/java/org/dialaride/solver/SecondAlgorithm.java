package org.dialaride.solver;

import java.util.Arrays;
import java.util.List;
import org.dialaride.construction.SourceTours;
import org.dialaride.construction.SteinerForest;
import org.dialaride.construction.Tracer;
import org.dialaride.construction.TwoLevelCut;
import org.dialaride.construction.Walks;
import org.dialaride.model.Instance;
import org.dialaride.model.Route;
import org.dialaride.model.Solution;

/** Alg.2, and the better of Alg.1 and Alg.2. */
final class SecondAlgorithm {
    private SecondAlgorithm() {}

    static Solution solve(Instance instance, Tracer tracer) {
        checkLimits(instance);
        tracer.at("input", "m", instance.units(), "capacity", instance.capacity());
        // Connect each source to its own destination.
        SteinerForest forest = SteinerForest.of(instance, tracer);
        tracer.at("forest", "forest", forest);
        // Connect each source to a depot.
        SourceTours tours = SourceTours.of(instance);
        tracer.at("tours", "forest", forest, "tours", tours);
        // Give each connected part to one vehicle, as a walk.
        Walks walks = Walks.of(instance, forest, tours, tracer);
        tracer.at("walks", "walks", walks);
        Route[] routes = idleRoutes(instance);
        for (Walks.Walk walk : walks.walks()) {
            // Cut its requests into loads, and serve them in turn.
            TwoLevelCut cut = TwoLevelCut.of(instance, walk, tracer);
            tracer.at("loads", "walk", walk, "cut", cut);
            Route route = cut.route(tracer);
            routes[route.vehicle()] = route;
            tracer.at("route", "walk", walk, "route", route);
        }
        Solution solution = new Solution(instance, "alg2", List.of(routes));
        tracer.at("done", "solution", solution);
        return solution;
    }

    static Solution betterOfBoth(Instance instance, Tracer tracer) {
        tracer.at("both", "m", instance.units(), "capacity", instance.capacity());
        // Alg.2 runs first, as its limits on size are tighter.
        Solution second = Solvers.alg2(instance);
        tracer.at("second", "second", second);
        Solution first = Solvers.alg1(instance);
        tracer.at("first", "second", second, "first", first);
        Solution shorter = first.cost() <= second.cost() ? first : second;
        tracer.at("keep", "second", second, "first", first, "shorter", shorter);
        return new Solution(instance, "best", shorter.routes());
    }

    private static void checkLimits(Instance instance) {
        Limits.checkSize("alg2", instance);
        Limits.check("alg2", "locations in use", instance.locations().size(), Limits.STEINER_TERMINALS);
    }

    private static Route[] idleRoutes(Instance instance) {
        Route[] routes = new Route[instance.depots().size()];
        Arrays.setAll(routes, vehicle -> new Route(vehicle, List.of()));
        return routes;
    }
}
