package org.dialaride.proof;

import static org.dialaride.proof.Claim.atMost;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.dialaride.construction.Walks;
import org.dialaride.figure.City;
import org.dialaride.figure.Tallies;
import org.dialaride.model.Instance;
import org.dialaride.model.Solution;
import org.dialaride.scene.CurveScene;
import org.dialaride.scene.Ink;
import org.dialaride.scene.Scene;
import org.dialaride.scene.Text;
import org.dialaride.solver.Solvers;

/** Theorem 2, the ratio of Alg.2, and Theorem 3, the better of the two algorithms. */
final class SecondAlgorithmProof {
    private static final int LARGE_M = 1 << 20; // the curves cross at λ = √m / log m, which is below 1 for small m

    private SecondAlgorithmProof() {}

    static Proof on(Given given) {
        Yardstick opt = given.optimum();
        return theorem2(opt, Solvers.alg2(opt.instance()));
    }

    static Proof theorem2(Yardstick opt, Solution routes) {
        Instance instance = opt.instance();
        City city = new City(instance);
        Workbench run = opt.run().with(Constructions.SECOND, routes);
        Walks walks = run.get(Constructions.EULER);
        return new Script("theorem-2", "Alg.2 is an O(√(m/λ))-approximation (Theorem 2)")
                .part("skeleton")
                .say(
                        "Alg.2 is built from the Steiner forest S and the source tours 𝒯. Each of them weighs at "
                                + "most twice %s.",
                        opt.name())
                .show(new Scene.Beside(
                        city.points()
                                .with(City.edges(
                                        walks.forest().edges(),
                                        Quantities.STEINER_FOREST.ink.bold().named("S")))
                                .titled("The Steiner forest S: %s", Quantities.STEINER_FOREST.on(run)),
                        city.sources()
                                .tours(walks.tours().tours(), Ink.SOURCE.named("𝒯"))
                                .titled("The source tours 𝒯: %s", Quantities.SOURCE_TOURS.on(run))))
                .part("routes")
                .say(
                        "Lemma 9 turns the forest and the tours into these routes. Its bound has the factor κ = "
                                + "max(1, √(m/λ)), which is %s here.",
                        Quantities.KAPPA.on(run))
                .show(city.solution("Alg.2", routes))
                .check(Claim.feasible(routes))
                .part("chain")
                .show(Facts.OF_THEOREM_2, run)
                .proof(opt);
    }

    static Proof theorem3(Solution best) {
        Instance instance = best.instance();
        City city = new City(instance);
        long m = Math.max(2, instance.units());
        int capacity = (int) Math.min(m, instance.capacity()); // seats beyond m change nothing
        Solution first = Solvers.alg1(instance);
        Solution second = Solvers.alg2(instance);
        return new Script("theorem-3", "The better of the two (Theorem 3)")
                .part("both")
                .say("Alg.1 delivers each fragment in the order in which it picked it up. Alg.2 may "
                        + "deliver in another order. We can run both, and keep the shorter routes.")
                .show(new Scene.Beside(city.solution("Alg.1", first), city.solution("Alg.2", second)))
                .check(Claim.feasible(best))
                .check(atMost("routes kept ≤ Alg.1", best.cost(), first.cost()))
                .check(atMost("routes kept ≤ Alg.2", best.cost(), second.cost()))
                .part("cross")
                .say("Alg.1's guarantee rises with λ, and Alg.2's falls. The better of the two follows the lower "
                        + "line, so it is worst where the lines cross. There the ratio is ∜m·√(log m).")
                .show(SecondAlgorithmProof::guarantees)
                .check(atMost(
                        Text.fill("also for m = %s and λ = %s: min(√λ·log m, √(m/λ)) ≤ ∜m·√(log m)", m, capacity),
                        Math.min(Math.sqrt(capacity) * log2(m), Math.sqrt((double) m / capacity)),
                        Math.sqrt(Math.sqrt(m) * log2(m))))
                .part("measured")
                .say("A guarantee speaks of the worst instance. These are the lengths that Alg.1 and "
                        + "Alg.2 really give in this city, for every capacity up to m.")
                .show(() -> new CurveScene(
                        "Measured in this city",
                        "capacity λ",
                        "total length",
                        List.of(
                                measured(instance, "Alg.1", Solvers::alg1, 0),
                                measured(instance, "Alg.2", Solvers::alg2, 1))))
                .proof();
    }

    private static CurveScene guarantees() {
        List<Integer> powers =
                IntStream.rangeClosed(0, 20).mapToObj(i -> 1 << i).toList();
        double crossing = Math.sqrt(Math.sqrt(LARGE_M) * log2(LARGE_M));
        return new CurveScene(
                "Guarantees for m = 2²⁰, without constants",
                "capacity λ",
                "ratio",
                List.of(
                        Tallies.curve("Alg.1: √λ·log m", powers, c -> Math.sqrt(c) * log2(LARGE_M), Ink.series(0)),
                        Tallies.curve("Alg.2: √(m/λ)", powers, c -> Math.sqrt((double) LARGE_M / c), Ink.series(1)),
                        Tallies.curve("∜m·√(log m)", powers, c -> crossing, Ink.PLAIN.dashed())));
    }

    private static CurveScene.Curve measured(Instance city, String name, Function<Instance, Solution> solver, int hue) {
        List<Integer> capacities = IntStream.rangeClosed(1, (int) Math.max(2, city.units()))
                .boxed()
                .toList();
        return Tallies.curve(
                name, capacities, c -> solver.apply(city.withCapacity(c)).cost(), Ink.series(hue));
    }

    private static double log2(long x) {
        return Math.log(x) / Math.log(2);
    }
}
