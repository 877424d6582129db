package org.dialaride.proof;

import java.util.ArrayList;
import java.util.List;
import org.dialaride.model.Instance;
import org.dialaride.model.InvalidInputException;
import org.dialaride.model.Request;
import org.dialaride.model.Solution;

/** What "a small instance" means: past these sizes a proof's pictures could not be read, so it is refused. */
final class Sizes {
    static final int UNITS = 30;
    private static final int PAIRS = 20;
    static final int LOADS = 100;
    static final int VEHICLES = 12;

    private Sizes() {}

    /** The instance in unit requests, for the proofs that follow each one. */
    static Instance units(Instance instance) {
        check("unit requests", instance.units(), UNITS);
        checkVehicles(instance);
        return instance.inUnits();
    }

    /** The instance itself, for the proofs about requests with counts. */
    static Instance weighted(Instance instance) {
        check("requests with counts", instance.requests().size(), PAIRS);
        check("full loads (m/λ)", instance.units() / instance.capacity(), LOADS);
        checkVehicles(instance);
        return instance;
    }

    /** The instance with each count above λ divided into full loads and a rest, so that each can travel whole. */
    static Instance unsplittable(Instance instance) {
        List<Request> requests = new ArrayList<>();
        for (Request r : weighted(instance).requests()) {
            for (int left = r.count(); left > 0; left -= instance.capacity()) {
                requests.add(new Request(r.from(), r.to(), Math.min(left, instance.capacity())));
            }
        }
        return weighted(instance.withRequests(requests));
    }

    /** The solution itself, if it is feasible and each of its requests could travel whole. */
    static Solution unfoldable(Solution solution) {
        Instance instance = solution.instance();
        if (!unsplittable(instance).equals(instance)) {
            throw new InvalidInputException(
                    "a count is above λ = %d, so that request cannot travel whole", instance.capacity());
        }
        solution.violation().ifPresent(violation -> {
            throw new InvalidInputException("only feasible routes can be unfolded, but %s", violation);
        });
        check("stops", stops(solution), 120);
        return solution;
    }

    static void checkVehicles(Instance instance) {
        check("vehicles", instance.depots().size(), VEHICLES);
    }

    static void check(String what, long amount, int limit) {
        if (amount > limit) {
            throw new InvalidInputException(
                    "too large to show step by step: the limit is %d %s, and this has %,d. Use a smaller instance",
                    limit, what, amount);
        }
    }

    static long stops(Solution solution) {
        return solution.routes().stream()
                .mapToLong(route -> route.stops().size())
                .sum();
    }
}
