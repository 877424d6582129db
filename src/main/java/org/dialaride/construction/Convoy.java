package org.dialaride.construction;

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
        Instance scaled = rescaling.scaled();
        List<Segment> rides = Segment.along(rescaling.original(), route).stream()
                .map(ride -> ride.carrying(scaled.requests().get(ride.request()).count()))
                .toList();
        Arguments.eachOnce(
                "the list of the route's rides",
                rides.stream().map(Segment::request).toList());
        return new Convoy(route, rides, Pass.firstFit(rides, scaled.capacity()));
    }

    /** A route for the scaled instance, at most 2k − 1 times as long as the original for k vehicles. */
    public Route route() {
        return Pass.inTurn(original.vehicle(), vehicles);
    }
}
