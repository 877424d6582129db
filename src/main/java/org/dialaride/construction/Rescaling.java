package org.dialaride.construction;

import java.util.ArrayList;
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
        return of(instance, alpha, Tracer.OFF);
    }

    /** The same, telling a tracer what it does. */
    public static Rescaling of(Instance normal, int alpha, Tracer tracer) {
        long capacity = normal.capacity();
        tracer.at("seats", "capacity", capacity, "alpha", alpha);
        List<Request> scaled = new ArrayList<>();
        for (Request pair : normal.requests()) {
            long size = pair.count();
            // γ may be a fraction, so we compute ⌈N/γ⌉ as ⌈N·α/λ⌉.
            int bundles = (int) ((size * alpha + capacity - 1) / capacity);
            scaled.add(new Request(pair.from(), pair.to(), bundles));
            tracer.at("round", "size", size, "bundles", bundles);
        }
        return new Rescaling(normal, normal.withRequests(scaled).withCapacity(alpha));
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

    @Override
    public String toString() {
        return "Rescaling\n  in units: " + original + "\n  in bundles: " + scaled;
    }
}
