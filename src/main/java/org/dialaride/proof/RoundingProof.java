package org.dialaride.proof;

import static org.dialaride.proof.Claim.atMost;
import static org.dialaride.proof.Claim.equal;
import static org.dialaride.scene.Text.count;
import static org.dialaride.scene.Text.number;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.dialaride.construction.Convoy;
import org.dialaride.construction.LineUnfolding;
import org.dialaride.construction.Rescaling;
import org.dialaride.construction.Segment;
import org.dialaride.model.Instance;
import org.dialaride.model.Route;
import org.dialaride.model.Solution;
import org.dialaride.scene.BarScene;
import org.dialaride.scene.BarScene.Bar;
import org.dialaride.scene.Ink;
import org.dialaride.scene.LoadScene;
import org.dialaride.scene.LoadScene.Lane;
import org.dialaride.scene.Scene;
import org.dialaride.scene.Text;
import org.dialaride.scene.Tick;
import org.dialaride.solver.Guarantees;
import org.dialaride.solver.Solvers;

/** Lemma 11: rounding the normal requests raises the optimum by a constant only; with erratum E6. */
final class RoundingProof {
    private RoundingProof() {}

    /** The yardstick is for the normal requests alone. */
    static Proof of(Classes classes, Yardstick opt, Function<Route, Convoy> share) {
        Instance normal = opt.instance();
        Rescaling rescaling = Rescaling.of(normal, classes.thresholds().alpha());
        City city = new City(normal);
        Script script = new Script("lemma-11", "Rounding loses only a constant (Lemma 11)");
        Solution whole = new Solution(
                normal, "unfolded", LineUnfolding.of(opt.solution()).routes());
        script.say(
                        "Keep the %s (α = %s, β = %s). From their optimal routes we build routes for the "
                                + "rounded instance. First, Lemma 10 makes each request travel whole.",
                        count(normal.requests().size(), "normal request"),
                        classes.thresholds().alpha(),
                        classes.thresholds().beta())
                .show(new Scene.Beside(city.solution(opt.name(), opt.solution()), city.solution("Unsplit", whole)))
                .check(atMost("unsplit routes ≤ 10·OPT", whole.cost(), 10 * opt.cost()));
        List<Convoy> convoys = whole.busyRoutes().stream().map(share).toList();
        convoys.forEach(convoy -> showConvoy(script, classes, normal, convoy));
        Solution rounded = new Solution(
                rescaling.scaled(),
                "convoys",
                convoys.stream().map(Convoy::route).toList());
        double factor = 10 * (2 * classes.convoyBound() - 1);
        double ratio =
                Guarantees.alg1(rescaling.scaled().units(), classes.thresholds().alpha());
        double algorithm = new Solution(
                        rescaling.scaled(),
                        "unfolded",
                        LineUnfolding.of(Solvers.alg1(rescaling.scaled())).routes())
                .cost();
        return script.say("These routes show that the rounded instance has a cheap solution. So Corollary "
                        + "2's guarantee against that instance is also one against the true optimum.")
                .show(new BarScene(
                        "The whole chain",
                        new Bar(opt.name(), opt.cost(), Ink.RESULT),
                        new Bar("unsplit", whole.cost(), Ink.PLAIN),
                        new Bar("rounded, in convoys", rounded.cost(), Ink.PLAIN),
                        new Bar("Corollary 2's routes", algorithm, Ink.SOURCE),
                        new Bar("the guarantee", classes.normalRatio() * opt.cost(), Ink.ACCENT)))
                .check(Claim.feasible(rounded))
                .check(atMost(Text.fill("rounded routes ≤ %s·OPT", factor), rounded.cost(), factor * opt.cost()))
                .check(atMost(
                        "Corollary 2's routes ≤ 10·(Alg.1's ratio)·rounded routes",
                        algorithm,
                        10 * ratio * rounded.cost()))
                .check(atMost(
                        Text.fill("Corollary 2's routes ≤ %s·(Alg.1's ratio)·OPT", 10 * factor),
                        algorithm,
                        classes.normalRatio() * opt.cost()))
                .proof(opt);
    }

    private static void showConvoy(Script script, Classes classes, Instance normal, Convoy convoy) {
        int alpha = classes.thresholds().alpha();
        RouteLine line = RouteLine.byStop(normal, convoy.original());
        Tick ceiling = new Tick(alpha, "α = " + number(alpha));
        script.say(
                        "With the true sizes, vehicle %s's route W stays under λ.",
                        convoy.original().vehicle() + 1)
                .show(line.profile());
        script.say("In blocks of γ it may overflow, but at most twofold. The paper slices this pile "
                        + "into vehicles at one moment. But the pile slides as requests leave, and nobody "
                        + "may change vehicle on the way.")
                .show(new LoadScene(
                        "The same route with rounded sizes",
                        line.caption(),
                        line.ticks(),
                        ceiling,
                        List.of(line.lane("blocks", convoy.rides()))))
                .check(atMost(
                        "peak load in blocks ≤ 2α",
                        IntStream.range(0, line.positions().size())
                                .mapToLong(i -> RouteLine.loadAfter(i, convoy.rides()))
                                .max()
                                .orElse(0),
                        2.0 * alpha))
                .check(equal("requests that slicing moves between vehicles = 0", moved(convoy.rides(), alpha), 0)
                        .asPrinted("E6"));
        int k = convoy.vehicles().size();
        List<Lane> lanes = IntStream.range(0, k)
                .mapToObj(i ->
                        line.lane("copy " + (i + 1), convoy.vehicles().get(i).segments()))
                .toList();
        script.say(
                        "Instead, let copies of the vehicle drive W together, and seat each request for "
                                + "good in the first copy with room. %s One vehicle then plays the k copies in "
                                + "turn.",
                        classes.normalFitsThrice()
                                ? "A copy that refuses one is over ⅔ full, so four are enough."
                                : "With your α and β a size can be above α/3, so the bound of four copies"
                                        + " does not apply.")
                .show(new LoadScene("First fit in pickup order", line.caption(), line.ticks(), ceiling, lanes))
                .check(atMost("copies k ≤ " + (classes.normalFitsThrice() ? "4" : "2α"), k, classes.convoyBound()))
                .check(atMost(
                        "the copies in turn ≤ (2k − 1)·w(W)",
                        convoy.route().length(normal),
                        (2 * k - 1) * convoy.original().length(normal)));
    }

    /** The rides whose place in the pile, stacked in pickup order, lies in different slices at different moments. */
    private static long moved(List<Segment> rides, int capacity) {
        return IntStream.range(0, rides.size())
                .filter(i -> IntStream.range(rides.get(i).start(), rides.get(i).end())
                                .mapToLong(point -> RouteLine.loadAfter(point, rides.subList(0, i)))
                                .mapToObj(under -> List.of(
                                        under / capacity, (under + rides.get(i).size() - 1) / capacity))
                                .distinct()
                                .count()
                        > 1)
                .count();
    }
}
