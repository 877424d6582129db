package org.dialaride.solver;

import java.util.Arrays;
import java.util.List;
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
        Limits.checkSize("alg2", instance);
        Limits.check("alg2", "locations in use", instance.locations().size(), Limits.STEINER_TERMINALS);
        Route[] routes = new Route[instance.depots().size()];
        Arrays.setAll(routes, vehicle -> new Route(vehicle, List.of()));
        for (Walks.Walk walk : Walks.of(instance).walks()) {
            routes[walk.vehicles().get(0)] = TwoLevelCut.of(instance, walk).route();
        }
        return new Solution(instance, "alg2", List.of(routes));
    }

    static Solution betterOfBoth(Instance instance, Tracer tracer) {
        Solution second = Solvers.alg2(instance); // first, because its limits are the tighter ones
        Solution first = Solvers.alg1(instance);
        return new Solution(instance, "best", (first.cost() <= second.cost() ? first : second).routes());
    }
}
