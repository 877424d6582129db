package org.dialaride.proof;

import static org.dialaride.proof.Claim.equal;
import static org.dialaride.proof.Claim.noLonger;
import static org.dialaride.scene.Text.count;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.dialaride.construction.Segment;
import org.dialaride.figure.City;
import org.dialaride.figure.LoadLine;
import org.dialaride.figure.Seats;
import org.dialaride.model.Instance;
import org.dialaride.model.Route;
import org.dialaride.scene.Ink;
import org.dialaride.scene.MapScene;
import org.dialaride.solver.LowerBounds;

/** Lemma 8: the flow bound, as the area under an optimal route's load. */
final class FlowBoundProof {
    private static final Ink RIDE = Ink.RESULT.named("ride");

    private FlowBoundProof() {}

    static Proof of(Yardstick opt) {
        Instance instance = opt.instance();
        City city = new City(instance);
        double direct = instance.capacity() * LowerBounds.flow(instance);
        Script script = new Script("lemma-8", "The flow bound (Lemma 8)");
        script.part("routes")
                .say(
                        "Each arrow is a passenger's direct way. The direct ways add up to %s, and a vehicle has %s.",
                        direct, count(instance.capacity(), "seat"))
                .show(city.requests())
                .say(
                        "The %s have length %s, against %s for the direct ways. Whenever passengers share a vehicle, "
                                + "one stretch of driving moves several of them.",
                        opt.routes(), opt.cost(), direct)
                .show(city.given(opt.name(), opt.solution()))
                .check(Claim.feasible(opt.solution()));
        double allRides = 0;
        for (Route route : opt.solution().busyRoutes()) {
            List<Segment> rides = Segment.along(instance, route);
            List<Integer> at = route.locations(instance);
            Segment detour = Collections.max(
                    rides, Comparator.comparingDouble(ride -> ride.length() - instance.direct(ride.request())));
            int r = detour.request();
            double directWays = Numbers.sum(rides, ride -> instance.direct(ride.request()));
            double ridden = Numbers.sum(rides, Segment::length);
            double area = Loads.area(instance, route, rides, load -> load);
            int vehicle = route.vehicle() + 1;
            Ink straight = Ink.ACCENT.dashed().named("direct way|w(s, t)");
            MapScene map = city.points()
                    .focus(at)
                    .walk(at.subList(detour.start(), detour.end() + 1), RIDE.bold())
                    .arrow(instance.source(r), instance.destination(r), straight);
            script.part("ride")
                    .say(
                            "A ride is the part of the route on which a passenger is aboard. By the triangle "
                                    + "inequality, no ride is shorter than its direct way. Request %s makes the "
                                    + "longest detour.",
                            r + 1)
                    .show(city.over(at, map).titled("One ride on the route of vehicle %s", vehicle))
                    .check(noLonger("w(s, t) ≤ the ride, for request " + (r + 1), instance.direct(r), detour.length()))
                    .check(noLonger("Σ w(s, t) ≤ Σ rides, on this route", directWays, ridden));
            if (route.equals(opt.solution().busyRoutes().get(0))) {
                script.part("predict")
                        .say(
                                "Follow the route of vehicle %s, and count who gets in and out. How many rides "
                                        + "overlap on its fullest edge?",
                                vehicle)
                        .show(city.route(route))
                        .answer((int) route.peakLoad(), "Each ride needs a seat, so at most λ overlap.");
            }
            script.part("area")
                    .say(
                            "We lay vehicle %s's route W out straight, and draw each ride as a band. At most λ "
                                    + "passengers are aboard at once, so the area of the bands, %s, is at most λ "
                                    + "times the length of W.",
                            vehicle, area)
                    .show(LoadLine.byDistance(instance, route).profile())
                    .check(equal("Σ rides = area, summed edge by edge", ridden, area))
                    .check(noLonger("area ≤ λ·w(W)", area, instance.capacity() * route.length(instance)));
            allRides += ridden;
        }
        double seats = instance.capacity() * opt.cost();

        Ink detour = Quantities.GOLD.named("detours");
        Ink flow = Ink.ACCENT.named("direct ways|flow");
        return script.part("sum")
                .say(
                        "Each of the λ seats travels the whole way, so the whole area is λ·%s. If we take away the "
                                + "empty seats, in grey, the rides remain.",
                        opt.name())
                .show(Seats.used("Rides and empty seats", opt.solution(), Ink.PLAIN.named("empty seats"), RIDE, RIDE))
                .check(noLonger("Σ rides ≤ λ·" + opt.name(), allRides, seats))
                .say(
                        "Without empty seats (grey) and detours (gold), the direct ways remain. They add up to λ·flow "
                                + "= %s. They are only a part of the area λ·%s, so flow ≤ %s.",
                        direct, opt.name(), opt.name())
                .show(Seats.used("Direct ways and detours", opt.solution(), Ink.PLAIN.faded(), detour, flow))
                .check(noLonger("Σ w(s, t) ≤ Σ rides", direct, allRides))
                .check(Facts.LEMMA_8.on(opt.run()))
                .proof(opt);
    }
}
