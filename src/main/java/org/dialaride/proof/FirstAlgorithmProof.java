package org.dialaride.proof;

import static org.dialaride.proof.Claim.atMost;

import org.dialaride.construction.ConsistentTours;
import org.dialaride.figure.City;
import org.dialaride.figure.Ladder;
import org.dialaride.model.Instance;
import org.dialaride.model.Route;
import org.dialaride.model.Solution;
import org.dialaride.scene.Ink;
import org.dialaride.scene.MapScene.Role;
import org.dialaride.scene.Scene;
import org.dialaride.solver.Guarantees;
import org.dialaride.solver.LowerBounds;

/** Theorem 1 and Corollary 1: the bounds on Alg.1 assembled, for routes with capacity λ or ⌈√λ⌉. */
final class FirstAlgorithmProof {
    private static final String LEMMA_5 = "8(√(λ − 1) + 1)(2⌈log₂ 2m⌉ − 1)·OPT";

    private FirstAlgorithmProof() {}

    static Proof theorem(Yardstick opt, Solution routes) {
        Instance instance = opt.instance();
        Script script = new Script("theorem-1", "Alg.1 is an O(√λ log m)-approximation (Theorem 1)");
        double tours = showTours(script, instance);
        double bound = 2 * LowerBounds.flow(instance) + 3 * tours;
        return script.part("routes")
                .say("Cut the tours at their best θ. By Lemmas 6 and 7 the routes are feasible, and "
                        + "cost at most twice the flow bound plus three times the tours.")
                .show(new City(instance).solution("Alg.1", routes))
                .check(Claim.feasible(routes))
                .check(atMost("Alg.1 ≤ 2·flow + 3·tours", routes.cost(), bound))
                .part("chain")
                .say(
                        "Lemma 5 allows the first rung, Lemma 8 the second and Lemma 7 the third. Together "
                                + "they allow %s times OPT, nearly all of it on the first.",
                        Guarantees.alg1(instance.units(), instance.capacity()))
                .show(ladder(opt, tours)
                        .then("2·flow + 3·tours", bound, "2·OPT + 3·tours", 2 * opt.cost() + 3 * tours)
                        .then("Alg.1", routes.cost(), "2·flow + 3·tours", bound))
                .proof(opt);
    }

    static int smallCapacity(Instance instance) {
        return (int) Math.ceil(Math.sqrt(instance.capacity()));
    }

    static Proof corollary(Yardstick opt, Solution routes) {
        Instance instance = opt.instance();
        City city = new City(instance);
        int small = smallCapacity(instance);
        Script script = new Script("corollary-1", "Smaller vehicles keep the guarantee (Corollary 1)");
        double tours = showTours(script, instance);
        double bound = 2 * LowerBounds.flow(instance.withCapacity(small)) + 3 * tours;
        return script.part("routes")
                .say(
                        "The tours never looked at the capacity. Cut them for vehicles with only c = ⌈√λ⌉ "
                                + "= %s seats, while OPT keeps its λ = %s.",
                        small, instance.capacity())
                .show(new Scene.Beside(
                        city.solution(opt.name() + ", capacity " + instance.capacity(), opt.solution()),
                        city.solution("Alg.1, capacity " + small, routes)))
                .check(Claim.feasible(routes))
                .check(atMost(
                        "peak load ≤ c",
                        routes.routes().stream()
                                .mapToLong(Route::peakLoad)
                                .max()
                                .orElse(0),
                        small))
                .part("chain")
                .say("Only the flow term grew, by λ/c ≤ √λ. The term for the tours already had that "
                        + "factor, so the order of the guarantee is unchanged.")
                .show(ladder(opt, tours)
                        .then(
                                "2·(λ/c)·flow + 3·tours",
                                bound,
                                "2√λ·OPT + 3·tours",
                                2 * Math.sqrt(instance.capacity()) * opt.cost() + 3 * tours)
                        .then("Alg.1", routes.cost(), "2·(λ/c)·flow + 3·tours", bound))
                .proof(opt);
    }

    private static double showTours(Script script, Instance instance) {
        ConsistentTours built = ConsistentTours.of(instance);
        City city = new City(instance);
        script.part("tours")
                .say(
                        "Lemma 1 builds consistent tours: 𝒯ₛ through the sources and 𝒯ₜ through the "
                                + "destinations. Together they weigh %s.",
                        built.weight(instance))
                .show(new Scene.Beside(
                        city.sources()
                                .tours(
                                        built.tours().stream()
                                                .map(tour -> tour.sources(instance))
                                                .toList(),
                                        Ink.SOURCE.named("𝒯ₛ|tours"))
                                .titled("The source tours"),
                        city.points()
                                .without(Role.SOURCE)
                                .tours(
                                        built.tours().stream()
                                                .map(tour -> tour.destinations(instance))
                                                .toList(),
                                        Ink.DESTINATION.named("𝒯ₜ|tours"))
                                .titled("The destination tours")));
        return built.weight(instance);
    }

    private static Ladder ladder(Yardstick opt, double tours) {
        return new Ladder("From the optimum to Alg.1", opt.name(), opt.cost())
                .then(
                        "tours",
                        tours,
                        LEMMA_5,
                        2
                                * Guarantees.witness(
                                        opt.instance().units(), opt.instance().capacity())
                                * opt.cost());
    }
}
