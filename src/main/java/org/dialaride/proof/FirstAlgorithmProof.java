package org.dialaride.proof;

import static org.dialaride.proof.Claim.atMost;
import static org.dialaride.scene.Text.count;

import org.dialaride.construction.ConsistentTours;
import org.dialaride.construction.Tour;
import org.dialaride.figure.City;
import org.dialaride.model.Instance;
import org.dialaride.model.Route;
import org.dialaride.model.Solution;
import org.dialaride.scene.Ink;
import org.dialaride.scene.MapScene;
import org.dialaride.scene.Scene;
import org.dialaride.solver.Solvers;

/** Theorem 1 and Corollary 1: the bounds on Alg.1 assembled, for routes with capacity λ or ⌈√λ⌉. */
final class FirstAlgorithmProof {
    private FirstAlgorithmProof() {}

    static Proof on(Given given) {
        Yardstick opt = given.optimum();
        return theorem(opt, Solvers.alg1(opt.instance()));
    }

    static Proof onSmallVehicles(Given given) {
        Yardstick opt = given.optimum();
        return corollary(opt, Solvers.alg1(opt.instance().withCapacity(smallCapacity(opt.instance()))));
    }

    static Proof theorem(Yardstick opt, Solution routes) {
        Instance instance = opt.instance();
        Script script = new Script("theorem-1", "Alg.1 is an O(√λ log m)-approximation (Theorem 1)");
        Workbench run = opt.run().with(Constructions.FIRST, routes);
        showTours(script, run);
        return script.part("routes")
                .say(
                        "We cut each pair of tours at its best θ. No fragment has more than λ requests, "
                                + "so the routes are feasible. Their length is %s.",
                        routes.cost())
                .show(new City(instance).solution("Alg.1", routes))
                .check(Claim.feasible(routes))
                .part("chain")
                .show(Facts.OF_THEOREM_1, run)
                .proof(opt);
    }

    static int smallCapacity(Instance instance) {
        return new Workbench(instance).get(Constructions.FEW_SEATS).capacity();
    }

    static Proof corollary(Yardstick opt, Solution routes) {
        Instance instance = opt.instance();
        City city = new City(instance);
        int small = smallCapacity(instance);
        Script script = new Script("corollary-1", "Smaller vehicles keep the guarantee (Corollary 1)");
        Workbench run = opt.run().with(Constructions.FIRST_WITH_FEW_SEATS, routes);
        showTours(script, run);
        return script.part("routes")
                .say(
                        "The tours do not depend on the capacity, so we can cut the same tours for only "
                                + "⌈√λ⌉ = %s. We compare the result with %s, which may still use all λ seats.",
                        count(small, "seat"), opt.name())
                .show(new Scene.Beside(
                        city.given(opt.name() + ", capacity " + instance.capacity(), opt.solution()),
                        city.solution("Alg.1, capacity " + small, routes)))
                .check(Claim.feasible(routes))
                .check(atMost("peak load ≤ ⌈√λ⌉", Numbers.max(routes.routes(), Route::peakLoad), small))
                .part("chain")
                .show(Facts.OF_COROLLARY_1, run)
                .slider("λ")
                .proof(opt);
    }

    private static void showTours(Script script, Workbench run) {
        Instance instance = run.instance;
        ConsistentTours built = run.get(Constructions.CONSISTENT);
        City city = new City(instance);
        MapScene sources = city.sources().titled("The source tours");
        MapScene destinations = city.destinations().titled("The destination tours");
        for (Tour tour : built.tours()) {
            sources = sources.tour(tour.sources(instance), Ink.SOURCE.named("𝒯ₛ|tours"));
            destinations = destinations.tour(tour.destinations(instance), Ink.DESTINATION.named("𝒯ₜ|tours"));
        }
        script.part("tours")
                .say("Lemma 1 builds consistent tours 𝒯ₛ and 𝒯ₜ. Together they weigh %s.", built.weight(instance))
                .show(new Scene.Beside(sources, destinations));
    }
}
