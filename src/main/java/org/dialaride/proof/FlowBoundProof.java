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
                .say("The direct ways add up to %s, and a vehicle has %s.", direct, count(instance.capacity(), "seat"))
                .show(city.requests())
                .say("The %s have length %s. We only use that they are feasible.", opt.routes(), opt.cost())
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
                    .say("On the route W, the ride of request %s strays most from its direct way.", r + 1)
                    .show(city.over(at, map).titled("One ride on the route of vehicle %s", vehicle))
                    .check(noLonger("w(s, t) ≤ the ride, for request " + (r + 1), instance.direct(r), detour.length()))
                    .check(noLonger("Σ w(s, t) ≤ Σ rides, on this route", directWays, ridden));
            if (route.equals(opt.solution().busyRoutes().get(0))) {
                script.part("predict")
                        .say("Predict: how many rides overlap on the fullest edge of vehicle %s's route?", vehicle)
                        .show(city.route(route))
                        .answer((int) route.peakLoad(), "They are the passengers aboard, so never more than λ.");
            }
            script.part("area")
                    .say(
                            "Along vehicle %s's route W, the rides cover an area of %s under the ceiling λ.",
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
                .say("The whole area is λ·%s. Without the empty seats, in grey, the rides remain.", opt.name())
                .show(Seats.used("Rides and empty seats", opt.solution(), Ink.PLAIN.named("empty seats"), RIDE, RIDE))
                .check(noLonger("Σ rides ≤ λ·" + opt.name(), allRides, seats))
                .say("Take away the detours too, in gold. The direct ways remain: %s, which is λ·flow.", direct)
                .show(Seats.used("Direct ways and detours", opt.solution(), Ink.PLAIN.faded(), detour, flow))
                .check(noLonger("Σ w(s, t) ≤ Σ rides", direct, allRides))
                .check(Facts.LEMMA_8.on(opt.run()))
                .proof(opt);
    }
}
