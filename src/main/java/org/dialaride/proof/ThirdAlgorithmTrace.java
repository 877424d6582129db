package org.dialaride.proof;

import static org.dialaride.proof.Claim.atMost;
import static org.dialaride.proof.Claim.equal;
import static org.dialaride.proof.Claim.noLonger;
import static org.dialaride.proof.ThirdAlgorithmProof.PHASES;
import static org.dialaride.scene.Text.count;

import java.util.ArrayList;
import java.util.List;
import org.dialaride.construction.Regrouping;
import org.dialaride.construction.Thresholds.Size;
import org.dialaride.figure.City;
import org.dialaride.figure.Tallies;
import org.dialaride.model.Instance;
import org.dialaride.model.Request;
import org.dialaride.model.Route;
import org.dialaride.model.Solution;
import org.dialaride.model.Stop;
import org.dialaride.scene.MapScene;
import org.dialaride.scene.Text;
import org.dialaride.solver.ThreeClasses;

/** Narrates {@link ThreeClasses#of} in six steps. Rescaling and the shuttles are its details. */
final class ThirdAlgorithmTrace {
    private final Script script = new Script("theorem-4", "Alg.3, line by line (Theorem 4)");
    private final SizeClasses classes;
    private final Instance pairs;
    private final City city;
    private final List<Solution> phases = new ArrayList<>();

    private ThirdAlgorithmTrace(SizeClasses classes) {
        this.classes = classes;
        pairs = classes.pairs();
        city = new City(pairs);
    }

    static Proof on(Given given) {
        SizeClasses classes = given.classes();
        List<Moment> moments = Recording.of(tracer -> ThreeClasses.of(given.instance(), classes.thresholds(), tracer));
        ThirdAlgorithmTrace trace = new ThirdAlgorithmTrace(classes);
        RescalingTrace rescaling = new RescalingTrace(trace.script, classes);
        for (Moment moment : moments) {
            trace.script.at("ThreeClasses", moment);
            switch (moment.point()) {
                case "pairs" -> trace.start();
                case "classes" -> trace.classify(moment);
                case "small" ->
                    trace.serve(
                            moment,
                            "first",
                            "Alg.2 serves them, since its ratio is good when the passengers would fill few vehicles");
                case "normal" -> trace.serve(moment, "second", trace.normalMethod());
                case "shuttle" -> trace.shuttle(moment);
                case "big" ->
                    trace.serve(
                            moment,
                            "third",
                            "Each fills a good part of a vehicle by itself, so we drive there and back for it alone");
                case "together" -> trace.finish(moment.get("all"));
                default -> trace.script.inside(() -> rescaling.narrate(moment));
            }
        }
        return trace.script.proof();
    }

    private void start() {
        script.say(
                        "Passengers with the same source and the same destination form a pair, and the size of a pair "
                                + "is the number of its passengers. Here we have %s in %s.",
                        count(pairs.units(), "passenger"),
                        count(pairs.requests().size(), "pair"))
                .show(city::requests)
                .gloss("pairs", count(pairs.requests().size(), "pair"));
    }

    private void classify(Moment moment) {
        script.say(
                        "We sort the pairs by size. A pair is big if its size is above λ/β = %s. Any other pair is "
                                + "small if its size is below λ/α = %s, and normal if not.",
                        pairs.capacity() / classes.thresholds().beta(),
                        (double) pairs.capacity() / classes.thresholds().alpha())
                .show(() -> Tallies.classes(pairs, classes.thresholds()));
        long sorted = 0;
        for (String name : PHASES) {
            Instance part = moment.<Regrouping>get(name).regrouped();
            script.gloss(name, count(part.requests().size(), "pair"));
            sorted += part.units();
        }
        script.check(equal("passengers in the three classes = all passengers", sorted, pairs.units()));
    }

    private String normalMethod() {
        int alpha = classes.thresholds().alpha();
        return pairs.capacity() <= alpha
                ? "The capacity is not above α, so Alg.1 serves them as they are"
                : Text.fill(
                        "We pack people into bundles, each 1/%s of a vehicle. Alg.1 counts a bundle as one person, so "
                                + "it sees a small capacity. If λ ≤ α, we need no bundles",
                        alpha);
    }

    private void serve(Moment moment, String variable, String method) {
        Solution phase = moment.get(variable);
        int served = phase.instance().requests().size();
        List<Solution> shown = with(phase);
        phases.add(phase);
        script.say(
                        served == 0
                                ? "No pair is " + moment.point() + ", so this phase has nothing to do."
                                : Text.fill("This phase is for the %s pairs. %s.", moment.point(), method))
                .show(() -> map(shown))
                .gloss(variable, weight(phase))
                .check(Claim.feasible(phase));
    }

    private void shuttle(Moment moment) {
        Instance big = classes.of(Size.BIG);
        int r = moment.integer("r");
        Request pair = big.requests().get(r);
        Route route = new Route(moment.integer("vehicle"), moment.get("stops"));
        long trips = route.stops().stream()
                .filter(stop -> stop.request() == r)
                .filter(Stop::isPickup)
                .count();
        String name = "pair " + (pairs.requests().indexOf(pair) + 1);
        List<Solution> shown = with(new Solution(big, "shuttles", List.of(route)));
        script.at("Shuttles", moment)
                .say(
                        "Vehicle %s comes to the source of %s, and shuttles its %s to their destination in %s.",
                        route.vehicle() + 1, name, count(pair.count(), "passenger"), count(trips, "trip"))
                .show(() -> map(shown))
                .inner()
                .gloss("vehicle", "vehicle " + (route.vehicle() + 1))
                .gloss("r", name)
                .gloss("stops", count(route.stops().size(), "stop"))
                .check(atMost(
                        "trips ≤ (1 + β)N/λ",
                        trips,
                        (1 + classes.thresholds().beta()) * pair.count() / pairs.capacity()));
    }

    private void finish(Solution all) {
        script.say(
                        "Each vehicle drives the three phases in turn, for a total length of %s. The bound doubles the "
                                + "first two, since after each of them a vehicle could drive back the way it came.",
                        all.cost())
                .showFeasible("Alg.3", all)
                .gloss("phases", "small, normal and big")
                .gloss("all", weight(all))
                .check(noLonger(
                        "Alg.3 ≤ 2·small + 2·normal + big",
                        all.cost(),
                        2 * phases.get(0).cost()
                                + 2 * phases.get(1).cost()
                                + phases.get(2).cost()));
    }

    /** The phases up to this one, of which the earlier ones are left undrawn. */
    private List<Solution> with(Solution phase) {
        List<Solution> shown = new ArrayList<>();
        for (Solution done : phases) shown.add(new Solution(done.instance(), "", List.of()));
        shown.add(phase);
        return shown;
    }

    private MapScene map(List<Solution> shown) {
        Solution phase = shown.get(shown.size() - 1);
        return city.phases(PHASES, shown)
                .focus(phase.instance().locations())
                .titled("The %s pairs: %s", PHASES.get(shown.size() - 1), weight(phase));
    }

    static String weight(Solution solution) {
        return Text.fill("routes of weight %s", solution.cost());
    }
}
