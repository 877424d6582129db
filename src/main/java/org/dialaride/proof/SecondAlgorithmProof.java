package org.dialaride.proof;

import static org.dialaride.proof.Claim.atMost;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.dialaride.construction.Walks;
import org.dialaride.model.Instance;
import org.dialaride.model.Metric;
import org.dialaride.model.Point;
import org.dialaride.model.Solution;
import org.dialaride.scene.BarScene;
import org.dialaride.scene.BarScene.Bar;
import org.dialaride.scene.CurveScene;
import org.dialaride.scene.CurveScene.Curve;
import org.dialaride.scene.Ink;
import org.dialaride.scene.MapScene;
import org.dialaride.scene.Scene;
import org.dialaride.solver.Guarantees;
import org.dialaride.solver.LowerBounds;
import org.dialaride.solver.Solvers;

/** Theorem 2, the ratio of Alg.2, and Theorem 3, the better of the two algorithms. */
final class SecondAlgorithmProof {
    private static final int LARGE_M = 1 << 20; // the curves cross at λ = √m / log m, which is below 1 for small m

    private SecondAlgorithmProof() {}

    static Proof theorem2(Yardstick opt, Solution routes) {
        Instance instance = opt.instance();
        Metric metric = instance.metric();
        City city = new City(instance);
        Walks walks = Walks.of(instance);
        double forest = walks.forest().weight(metric);
        double tours = walks.tours().weight(metric);
        double flow = LowerBounds.flow(instance);
        double root = Math.max(1, Math.sqrt((double) instance.units() / instance.capacity()));
        double lemma = (8 * root + 1) * (2 * forest + tours) + 2 * flow;
        double guarantee = Guarantees.alg2(instance.units(), instance.capacity()) * opt.cost();
        MapScene toured = city.points().without(MapScene.Role.DESTINATION);
        for (List<Integer> tour : walks.tours().tours()) toured = toured.tour(tour, Ink.SOURCE);
        return new Script("theorem-2", "Alg.2 is an O(√(m/λ))-approximation (Theorem 2)")
                .say("Alg.2 is built from two parts, and each weighs at most twice a lower bound.")
                .show(new Scene.Beside(
                        city.points()
                                .with(SteinerForestProof.links(walks.forest().edges(), Ink.RESULT.bold()))
                                .titled("The Steiner forest F: %s", forest),
                        toured.titled("The source tours 𝒯: %s", tours)))
                .check(atMost("w(F) ≤ 2·OPT", forest, 2 * opt.cost()))
                .check(atMost("w(𝒯) ≤ 2·OPT", tours, 2 * opt.cost()))
                .say("Lemma 9 turns them into routes, with ρ = max(1, √(m/λ)) = %s.", root)
                .show(city.solution("Alg.2", routes))
                .check(Claim.feasible(routes))
                .check(atMost("Alg.2 ≤ (8ρ + 1)(2·w(F) + w(𝒯)) + 2·flow", routes.cost(), lemma))
                .say("So 2·w(F) + w(𝒯) is at most 6·OPT, and Lemma 8 pays for the flow.")
                .show(new BarScene(
                        "From the optimum to the guarantee",
                        new Bar(opt.name(), opt.cost(), Ink.RESULT),
                        new Bar("Alg.2", routes.cost(), Ink.SOURCE),
                        new Bar("Lemma 9's bound", lemma, Ink.PLAIN),
                        new Bar("the guarantee", guarantee, Ink.ACCENT)))
                .check(atMost("flow ≤ OPT", flow, opt.cost()))
                .check(atMost("Alg.2 ≤ (48ρ + 8)·OPT", routes.cost(), guarantee))
                .proof(opt);
    }

    static Proof theorem3(Yardstick opt, Solution best) {
        Instance instance = opt.instance();
        City city = new City(instance);
        long m = Math.max(2, instance.units());
        int capacity = (int) Math.min(m, instance.capacity()); // seats beyond m change nothing
        double first = Guarantees.alg1(m, capacity);
        double second = Guarantees.alg2(m, capacity);
        List<Integer> capacities = IntStream.rangeClosed(1, (int) m).boxed().toList();
        List<Integer> powers =
                IntStream.iterate(1, c -> c <= LARGE_M, c -> 2 * c).boxed().toList();
        return new Script("theorem-3", "The better of the two (Theorem 3)")
                .say("Run both algorithms and keep the shorter routes. That inherits both guarantees.")
                .show(new Scene.Beside(
                        city.solution("Alg.1", Solvers.alg1(instance)), city.solution("Alg.2", Solvers.alg2(instance))))
                .check(Claim.feasible(best))
                .check(atMost(
                        "the better one ≤ min(ratio 1, ratio 2)·OPT",
                        best.cost(),
                        Math.min(first, second) * opt.cost()))
                .say("As λ grows, one guarantee worsens and the other improves. Their product does not"
                        + " depend on λ, and the smaller of two numbers is at most the root of their "
                        + "product. The claims use your m, and λ ≤ m.")
                .show(new Scene.Beside(
                        new CurveScene(
                                "Guarantees for m = 2²⁰, without constants",
                                "capacity λ",
                                "ratio",
                                List.of(
                                        curve("√λ·log m", powers, c -> Math.sqrt(c) * log2(LARGE_M), Ink.SOURCE),
                                        curve(
                                                "√(m/λ)",
                                                powers,
                                                c -> Math.sqrt((double) LARGE_M / c),
                                                Ink.DESTINATION.dashed()))),
                        new CurveScene(
                                "Measured on your instance",
                                "capacity λ",
                                "total length",
                                List.of(
                                        curve(
                                                "Alg.1",
                                                capacities,
                                                c -> Solvers.alg1(instance.withCapacity(c))
                                                        .cost(),
                                                Ink.SOURCE),
                                        curve(
                                                "Alg.2",
                                                capacities,
                                                c -> Solvers.alg2(instance.withCapacity(c))
                                                        .cost(),
                                                Ink.DESTINATION.dashed())))))
                .check(atMost(
                        "min(√λ·log m, √(m/λ)) ≤ ∜m·√(log m)",
                        Math.min(Math.sqrt(capacity) * log2(m), Math.sqrt((double) m / capacity)),
                        Math.sqrt(Math.sqrt(m) * log2(m))))
                .check(atMost(
                        "with constants: min(ratio 1, ratio 2) ≤ 64·∜m·√(⌈log₂ 2m⌉)",
                        Math.min(first, second),
                        64 * Math.sqrt(Math.sqrt(m) * Math.ceil(log2(2 * m)))))
                .proof(opt);
    }

    private static Curve curve(String label, List<Integer> xs, IntToDoubleFunction y, Ink ink) {
        return new Curve(
                label,
                xs.stream()
                        .map(x -> new Point(x, y.applyAsDouble(x)))
                        .filter(point -> point.y() > 0)
                        .toList(),
                ink);
    }

    private static double log2(long x) {
        return Math.log(x) / Math.log(2);
    }
}
