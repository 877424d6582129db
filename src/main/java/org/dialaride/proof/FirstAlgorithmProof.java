package org.dialaride.proof;

import static org.dialaride.proof.Claim.atMost;

import org.dialaride.construction.ConsistentTours;
import org.dialaride.construction.Tour;
import org.dialaride.model.Instance;
import org.dialaride.model.Route;
import org.dialaride.model.Solution;
import org.dialaride.scene.BarScene;
import org.dialaride.scene.BarScene.Bar;
import org.dialaride.scene.Ink;
import org.dialaride.scene.MapScene;
import org.dialaride.scene.Scene;
import org.dialaride.solver.Guarantees;
import org.dialaride.solver.LowerBounds;

/** Theorem 1 and Corollary 1: the bounds on Alg.1 assembled, for routes with capacity λ or ⌈√λ⌉. */
final class FirstAlgorithmProof {
    private FirstAlgorithmProof() {}

    static Proof theorem(Yardstick opt, Solution routes) {
        Instance instance = opt.instance();
        Script script = new Script("theorem-1", "Alg.1 is an O(√λ log m)-approximation (Theorem 1)");
        double tours = showTours(script, opt);
        script.say("Cut the tours at their best θ. By Lemmas 6 and 7 the routes are feasible, and "
                        + "cost at most twice the flow bound plus three times the tours.")
                .show(new City(instance).solution("Alg.1", routes))
                .check(Claim.feasible(routes))
                .check(atMost("Alg.1 ≤ 2·flow + 3·tours", routes.cost(), 2 * LowerBounds.flow(instance) + 3 * tours));
        double ratio = Guarantees.alg1(instance.units(), instance.capacity());
        return script.say(
                        "Lemma 8 pays for the flow and Lemma 5 for the tours. The guarantee here is %s "
                                + "times OPT; it has to cover the worst instance of this size.",
                        ratio)
                .show(bars(opt, routes, 2 * LowerBounds.flow(instance) + 3 * tours, ratio))
                .check(atMost("flow ≤ OPT", LowerBounds.flow(instance), opt.cost()))
                .check(atMost("Alg.1 ≤ (2 + 24(√(λ − 1) + 1)(2⌈log₂ 2m⌉ − 1))·OPT", routes.cost(), ratio * opt.cost()))
                .proof(opt);
    }

    static int smallCapacity(Instance instance) {
        return (int) Math.ceil(Math.sqrt(instance.capacity()));
    }

    static Proof corollary(Yardstick opt, Solution routes) {
        Instance instance = opt.instance();
        int small = smallCapacity(instance);
        double root = Math.sqrt(instance.capacity());
        double flow = LowerBounds.flow(instance.withCapacity(small));
        Script script = new Script("corollary-1", "Smaller vehicles keep the guarantee (Corollary 1)");
        double tours = showTours(script, opt);
        script.say(
                        "The tours never looked at the capacity. Cut them for vehicles with only c = ⌈√λ⌉"
                                + " = %s seats, while OPT keeps its λ = %s.",
                        small, instance.capacity())
                .show(new Scene.Beside(
                        new City(instance).solution(opt.name() + ", capacity " + instance.capacity(), opt.solution()),
                        new City(instance).solution("Alg.1, capacity " + small, routes)))
                .check(Claim.feasible(routes))
                .check(atMost(
                        "peak load ≤ c",
                        routes.routes().stream()
                                .mapToLong(Route::peakLoad)
                                .max()
                                .orElse(0),
                        small))
                .check(atMost("Alg.1 ≤ 2·Σ w(s, t)/c + 3·tours", routes.cost(), 2 * flow + 3 * tours));
        double ratio = 2 * root + 6 * Guarantees.witness(instance.units(), instance.capacity());
        return script.say("Only the flow term grew, by λ/c ≤ √λ. The term for the tours already had that "
                        + "factor, so the order of the guarantee is unchanged.")
                .show(bars(opt, routes, 2 * flow + 3 * tours, ratio))
                .check(atMost("Σ w(s, t)/c ≤ √λ·OPT", flow, root * opt.cost()))
                .check(atMost(
                        "Alg.1 ≤ (2√λ + 24(√(λ − 1) + 1)(2⌈log₂ 2m⌉ − 1))·OPT", routes.cost(), ratio * opt.cost()))
                .proof(opt);
    }

    private static double showTours(Script script, Yardstick opt) {
        Instance instance = opt.instance();
        ConsistentTours built = ConsistentTours.of(instance);
        MapScene map = new City(instance).points();
        for (Tour tour : built.tours()) {
            map = map.tour(tour.sources(instance), Ink.SOURCE)
                    .tour(tour.destinations(instance), Ink.DESTINATION.dashed());
        }
        double tours = built.weight(instance);
        script.say("Lemma 1 builds consistent tours of the sources (solid) and the destinations "
                        + "(dashed), and Lemma 5 bounds their weight.")
                .show(map.titled("The consistent tours: %s", tours))
                .check(atMost(
                        "tours ≤ 8(√(λ − 1) + 1)(2⌈log₂ 2m⌉ − 1)·OPT",
                        tours,
                        2 * Guarantees.witness(instance.units(), instance.capacity()) * opt.cost()));
        return tours;
    }

    private static BarScene bars(Yardstick opt, Solution routes, double lemmaBound, double ratio) {
        return new BarScene(
                "From the optimum to the guarantee",
                new Bar(opt.name(), opt.cost(), Ink.RESULT),
                new Bar("Alg.1", routes.cost(), Ink.SOURCE),
                new Bar("Lemma 7's bound", lemmaBound, Ink.PLAIN),
                new Bar("the guarantee", ratio * opt.cost(), Ink.ACCENT));
    }
}
