package org.dialaride.construction;

import java.util.ArrayList;
import java.util.List;
import org.dialaride.model.Instance;
import org.dialaride.model.Route;

/**
 * Lemma 11, with the gap E6 closed: a route that carries whole requests is shared out among vehicles of the scaled
 * capacity, by first fit in pickup order. If no scaled size is above α/3, three vehicles suffice. One vehicle then
 * plays each of them in turn. Only the analysis needs this.
 *
 * @param rides the route's rides with their scaled sizes
 */
public record Convoy(Route original, List<Segment> rides, List<Pass> vehicles) {
    public static Convoy of(Rescaling rescaling, Route route) {
        return of(rescaling, route, Tracer.OFF);
    }

    /** The same, telling a tracer what it does. */
    public static Convoy of(Rescaling rescaling, Route route, Tracer tracer) {
        Instance scaled = rescaling.scaled();
        int alpha = scaled.capacity();
        tracer.at("route", "route", route, "alpha", alpha);
        List<Segment> rides = new ArrayList<>(); // in pickup order
        for (Segment ride : wholeRides(rescaling.original(), route)) {
            int bundles = scaled.requests().get(ride.request()).count();
            rides.add(ride.carrying(bundles));
        }
        tracer.at("rides", "rides", rides);
        List<Pass> copies = Pass.firstFit(rides, alpha, tracer);
        tracer.at("copies", "copies", copies);
        return new Convoy(route, List.copyOf(rides), copies);
    }

    private static List<Segment> wholeRides(Instance instance, Route route) {
        List<Segment> rides = Segment.along(instance, route);
        Arguments.eachOnce(
                "the list of the route's rides",
                rides.stream().map(Segment::request).toList());
        return rides;
    }

    /** A route for the scaled instance, at most 2k − 1 times as long as the original for k vehicles. */
    public Route route() {
        return Pass.inTurn(original.vehicle(), vehicles);
    }

    @Override
    public String toString() {
        return "Convoy of vehicle " + original.vehicle() + ", whose copies carry the requests " + Pass.brief(vehicles);
    }
}
