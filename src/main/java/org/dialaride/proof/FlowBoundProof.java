package org.dialaride.proof;

import static org.dialaride.proof.Claim.atMost;
import static org.dialaride.proof.Claim.equal;
import static org.dialaride.scene.Text.count;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.dialaride.construction.Segment;
import org.dialaride.model.Instance;
import org.dialaride.model.Route;
import org.dialaride.scene.BarScene;
import org.dialaride.scene.BarScene.Bar;
import org.dialaride.scene.Ink;
import org.dialaride.solver.LowerBounds;

/** Lemma 8: the flow bound, as the area under an optimal route's load. */
final class FlowBoundProof {
    private FlowBoundProof() {}

    static Proof of(Yardstick opt) {
        Instance instance = opt.instance();
        City city = new City(instance);
        double flow = LowerBounds.flow(instance);
        Script script = new Script("lemma-8", "The flow bound (Lemma 8)");
        script.say(
                        "Each passenger must cover at least the distance w(s, t) of a dashed arrow. These"
                                + " add up to %s, and one unit of driving moves at most λ = %s.",
                        flow * instance.capacity(), count(instance.capacity(), "passenger"))
                .show(city.requests(Ink.PLAIN));
        script.say("Take optimal routes. The argument needs to know nothing about them, except that they are feasible.")
                .show(city.solution(opt.name(), opt.solution()));
        for (Route route : opt.solution().busyRoutes()) {
            RouteLine line = RouteLine.byDistance(instance, route);
            List<Segment> rides = line.rides();
            Segment detour = Collections.max(
                    rides, Comparator.comparingDouble(ride -> ride.length() - instance.direct(ride.request())));
            double ridden = rides.stream().mapToDouble(Segment::length).sum();
            double area = line.integral(rides, load -> load);
            script.say(
                            "Follow vehicle %s. By the triangle inequality, no ride is shorter than its "
                                    + "arrow. The bold ride, of request %s, makes the largest detour.",
                            route.vehicle() + 1, detour.request() + 1)
                    .show(city.points()
                            .focus(route.locations(instance))
                            .walk(route.locations(instance).subList(0, detour.start() + 1), Ink.PLAIN.faded())
                            .walk(
                                    route.locations(instance)
                                            .subList(detour.end(), route.stops().size() + 1),
                                    Ink.PLAIN.faded())
                            .walk(
                                    route.locations(instance).subList(detour.start(), detour.end() + 1),
                                    Ink.RESULT.bold())
                            .arrow(
                                    instance.source(detour.request()),
                                    instance.destination(detour.request()),
                                    Ink.ACCENT.dashed())
                            .titled(
                                    "The route W of vehicle %s, one ride, and its direct way (dashed)",
                                    route.vehicle() + 1))
                    .check(atMost(
                            "w(s, t) ≤ the ride, for request " + (detour.request() + 1),
                            instance.direct(detour.request()),
                            detour.length()))
                    .check(atMost(
                            "Σ w(s, t) ≤ Σ rides, on this route",
                            rides.stream()
                                    .mapToDouble(ride -> instance.direct(ride.request()))
                                    .sum(),
                            ridden));
            script.say("Lay the route out straight and stack the rides on it. The coloured area is "
                            + "the sum of the rides, and it lies under the ceiling λ.")
                    .show(line.profile())
                    .check(equal("Σ rides = area, summed edge by edge", ridden, area))
                    .check(atMost("area ≤ λ·w(W)", area, instance.capacity() * route.length(instance)));
        }
        return script.say("Add up over the vehicles and divide by λ. The result is the flow bound, flow = Σ"
                        + " w(s, t)/λ, which we can compute without knowing any route.")
                .show(new BarScene(
                        "The flow bound against the optimum",
                        new Bar("flow", flow, Ink.ACCENT),
                        new Bar(opt.name(), opt.cost(), Ink.RESULT)))
                .check(atMost("flow ≤ OPT", flow, opt.cost()))
                .proof(opt);
    }
}
