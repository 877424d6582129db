package org.dialaride.construction;

import java.util.List;
import org.dialaride.model.Instance;
import org.dialaride.model.Request;
import org.dialaride.model.Route;
import org.dialaride.model.Stop;

/**
 * The three steps before Corollary 2: round each count up to a multiple of γ = λ/α, divide by γ, and read the
 * results as unit requests for vehicles of capacity α. Requests that fit together afterwards fit together before.
 */
public record Rescaling(Instance original, Instance scaled) {
    /** No count may exceed λ. */
    public static Rescaling of(Instance instance, int alpha) {
        long capacity = instance.capacity();
        List<Request> scaled = instance.requests().stream()
                .map(r -> new Request(
                        r.from(), r.to(), (int) (((long) r.count() * alpha + capacity - 1) / capacity))) // ⌈N·α/λ⌉
                .toList();
        return new Rescaling(instance, instance.withRequests(scaled).withCapacity(alpha));
    }

    /** A route that never splits a scaled request, with the true counts. */
    public Route restore(Route route) {
        Arguments.eachOnce(
                "the list of the route's pickups",
                route.stops().stream().filter(Stop::isPickup).map(Stop::request).toList());
        return new Route(
                route.vehicle(),
                route.stops().stream()
                        .map(stop -> new Stop(
                                stop.request(),
                                stop.action(),
                                original.requests().get(stop.request()).count()))
                        .toList());
    }
}
