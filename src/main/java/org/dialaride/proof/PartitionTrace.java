package org.dialaride.proof;

import static org.dialaride.proof.Claim.atMost;
import static org.dialaride.proof.Claim.equal;
import static org.dialaride.proof.Claim.noLonger;
import static org.dialaride.proof.Glosses.stops;
import static org.dialaride.scene.Text.count;
import static org.dialaride.scene.Text.names;
import static org.dialaride.scene.Text.sub;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.dialaride.construction.ConsistentTours;
import org.dialaride.construction.CutTour;
import org.dialaride.construction.Tour;
import org.dialaride.construction.TourPartition;
import org.dialaride.figure.City;
import org.dialaride.figure.Rails;
import org.dialaride.model.Instance;
import org.dialaride.model.Route;
import org.dialaride.model.Stop;
import org.dialaride.scene.BarScene;
import org.dialaride.scene.BarScene.Bar;
import org.dialaride.scene.Ink;
import org.dialaride.scene.MapScene;
import org.dialaride.scene.Tick;

/**
 * Tells what {@link TourPartition} does with one tour. Lemma 6's invariant is that the vehicle is never overfull, and
 * empty after each fragment. Lemma 7's is that the rails and the bridges so far pay for the route so far.
 */
final class PartitionTrace {
    private final Script script;
    private final Instance instance;
    private final Tour tour;
    private final boolean priced; // whether Lemma 7's invariant is checked too
    private final List<Double> tried = new ArrayList<>(); // the length of the route for θ = 1, 2, …
    private List<Integer> starts = List.of(); // of the fragments so far
    private int firstSize; // θ, or all if no cut is needed

    PartitionTrace(Script script, Instance instance, Tour tour, boolean priced) {
        this.script = script;
        this.instance = instance;
        this.tour = tour;
        this.priced = priced;
    }

    static Proof onOneCut(Given given) {
        return of(new Script("lemma-6", "Cutting a tour and driving it (Lemma 6)"), given, false);
    }

    static Proof on(Given given) {
        return of(new Script("lemma-7", "One cut, and then every cut (Lemma 7)"), given, true);
    }

    private static Proof of(Script script, Given given, boolean priced) {
        Instance units = given.units();
        int theta = given.theta();
        for (Tour tour : ConsistentTours.of(units).tours()) {
            if (tour.requests().isEmpty() && units.units() > 0) continue;
            TourPartition partition = new TourPartition(units, tour);
            List<Moment> moments = Recording.of(tracer -> {
                partition.route(partition.cutAt(theta, tracer), tracer);
                if (priced) partition.bestTheta(tracer);
            });
            moments.forEach(new PartitionTrace(script, units, tour, priced)::tell);
        }
        return script.proof();
    }

    void tell(Moment moment) {
        script.at("TourPartition", moment);
        if (moment.point().equals("tour")) firstSize = fits() ? tour.requests().size() : moment.integer("theta");
        switch (moment.point()) {
            case "tour" ->
                script.say(
                                "Vehicle %s has %s on its two tours, and %s. %s",
                                tour.vehicle() + 1,
                                count(tour.requests().size(), "request"),
                                count(instance.capacity(), "seat"),
                                fits() ? "So no cut is needed." : "We cut with θ = " + moment.integer("theta") + ".")
                        .show(() -> new Rails(instance, tour).alone("The two tours, laid out straight"));
            case "cut" -> cut(moment);
            case "collect", "deliver" -> serve(moment);
            case "route" -> finish(moment);
            case "try" -> attempt(moment);
            default -> choose(moment);
        }
    }

    private void cut(Moment moment) {
        starts = moment.get("starts");
        List<Integer> leaders = leaders(tour.requests().size());
        int start = moment.integer("start");
        int end = Math.min(start + moment.integer("size"), tour.requests().size());
        String share = start == 0 ? "θ" : "λ";
        script.say(
                        "Fragment %s takes %s: {%s}.",
                        starts.size(),
                        fits()
                                ? "all"
                                : end - start < moment.integer("size")
                                        ? "what is left"
                                        : share + " = " + count(end - start, "request"),
                        names(tour.requests().subList(start, end)))
                .show(() -> {
                    List<Integer> cuts = new ArrayList<>(leaders);
                    if (end < tour.requests().size()) cuts.add(tour.requests().get(end));
                    return new Rails(instance, tour).cutBefore(cuts).alone("The cuts so far");
                })
                .gloss("start", "at " + sub("s", tour.requests().get(start)))
                .check(atMost("requests in the fragment ≤ λ", end - start, instance.capacity()))
                .check(equal(
                        fits() ? "requests taken = q" : "requests taken so far = min(q, θ + (fragments − 1)·λ)",
                        end,
                        Math.min(tour.requests().size(), firstSize + (starts.size() - 1.0) * instance.capacity())));
    }

    private void serve(Moment moment) {
        int start = moment.integer("start");
        int end = moment.integer("end");
        Route route = new Route(tour.vehicle(), moment.get("stops"));
        List<Integer> leaders = leaders(tour.requests().size());
        String fragment = names(tour.requests().subList(start, end));
        boolean collects = moment.point().equals("collect");
        int done = 2 * start + (collects ? 0 : end - start); // the stops of earlier steps
        script.say(
                        collects
                                ? "The vehicle drives empty to the fragment {%s}, and picks up its passengers along Tₛ."
                                : "The vehicle jumps across to Tₜ, and delivers {%s} in the same order. Then it "
                                        + "is empty again.",
                        fragment)
                .show(() -> driven(route, leaders, done, collects ? "collect" : "deliver"))
                .gloss("stops", stops(route.stops()));
        if (collects) {
            script.check(atMost("the largest load so far ≤ λ", route.peakLoad(), instance.capacity()));
            return;
        }
        script.check(equal("passengers aboard = 0", Numbers.sum(route.stops(), Stop::loadChange), 0));
        if (!priced) return;
        double sources = instance.metric().walk(tour.sources(instance).subList(0, end + 1));
        double destinations = instance.metric().walk(tour.destinations(instance).subList(0, end + 1));
        script.check(noLonger(
                "so far: route ≤ 2·w(Tₛ) + w(Tₜ) + 2·bridges",
                route.length(instance),
                2 * sources + destinations + 2 * Numbers.sum(leaders(end), instance::direct)));
    }

    private void finish(Moment moment) {
        Route route = new Route(tour.vehicle(), moment.get("stops"));
        script.say("Every fragment is served. In the city, the route has length %s.", route.length(instance))
                .show(() -> new City(instance).route(route))
                .gloss("stops", stops(route.stops()))
                .check(equal(
                        "stops = 2·q", route.stops().size(), 2 * tour.requests().size()))
                .check(atMost("peak load ≤ λ", route.peakLoad(), instance.capacity()));
    }

    private void attempt(Moment moment) {
        int theta = moment.integer("theta");
        CutTour cut = CutTour.at(instance, tour, theta);
        tried.add(cut.route().length(instance));
        int best = moment.integer("best");
        double wayThere =
                instance.metric().walk(tour.sources(instance).stream().limit(2).toList());
        script.say(
                        "With θ = %s the route has length %s. %s",
                        theta,
                        tried.get(theta - 1),
                        best == theta ? "That is the best so far." : "That does not beat θ = " + best + ".")
                .show(() -> driven(cut.route(), cut.leaders(), 0, "route").titled("The route for θ = %s", theta))
                .gloss("cost", "from the first source on")
                .check(equal(
                        "drive to the first source + the rest, as computed = route",
                        wayThere + moment.number("cost"),
                        tried.get(theta - 1)))
                .check(noLonger("best route so far ≤ mean of those tried", tried.get(best - 1), mean()));
    }

    private void choose(Moment moment) {
        int best = moment.integer("best");
        double share = Numbers.sum(tour.requests(), instance::direct) / instance.capacity();
        script.say(
                        "A random θ gives a route of %s on average, and the best θ cannot be worse than "
                                + "the average. We keep θ = %s, which gives %s.",
                        mean(), best, tried.get(best - 1))
                .show(() -> new BarScene(
                        "The length of the route for each θ",
                        IntStream.rangeClosed(1, tried.size())
                                .mapToObj(theta -> new Bar(
                                        "θ = " + theta,
                                        tried.get(theta - 1),
                                        theta == best ? Ink.RESULT.bold() : Ink.PLAIN))
                                .toList(),
                        List.of(new Tick(mean(), "average"))))
                .gloss("least", "from the first source on")
                .check(noLonger(
                        "E[route] ≤ 2·Σ w(s, t)/λ + 3·(w(Tₛ) + w(Tₜ))", mean(), 2 * share + 3 * tour.weight(instance)));
        if (!fits()) script.check(equal("values of θ tried = λ", tried.size(), instance.capacity()));
    }

    /** The route on the rails. After its first {@code done} stops it has this name. */
    private MapScene driven(Route route, List<Integer> leaders, int done, String name) {
        Rails rails = new Rails(instance, tour).cutBefore(leaders);
        List<Integer> points = new ArrayList<>(List.of(0));
        for (Stop stop : route.stops()) {
            int place = tour.requests().indexOf(stop.request()) + 1;
            points.add(stop.isPickup() ? place : rails.destination(place));
        }
        Ink ink = name.equals("route") ? Ink.RESULT : Ink.ACCENT;
        return rails.way(points.subList(0, done + 1), Ink.RESULT.named("route"))
                .way(points.subList(done, points.size()), ink.named(name))
                .alone("The route so far: %s", route.length(instance));
    }

    /** The first request of each fragment but the first, before this position. */
    private List<Integer> leaders(int end) {
        return starts.stream()
                .filter(start -> start > 0 && start < end)
                .map(tour.requests()::get)
                .toList();
    }

    private boolean fits() {
        return tour.requests().size() <= instance.capacity();
    }

    private double mean() {
        return Numbers.sum(tried, length -> length) / tried.size();
    }
}
