package org.dialaride.proof;

import static org.dialaride.proof.Claim.atMost;
import static org.dialaride.scene.Text.count;

import java.util.List;
import java.util.stream.IntStream;
import org.dialaride.construction.Thresholds.Size;
import org.dialaride.figure.City;
import org.dialaride.figure.Tallies;
import org.dialaride.model.Instance;
import org.dialaride.model.Route;
import org.dialaride.model.Solution;
import org.dialaride.scene.CurveScene;
import org.dialaride.scene.Ink;
import org.dialaride.scene.MapScene;
import org.dialaride.scene.Scene;
import org.dialaride.solver.ThreeClasses;

/** Theorem 4: small, normal and big pairs, each served its own way. */
final class ThirdAlgorithmProof {
    static final List<String> PHASES = List.of("small", "normal", "big");

    private ThirdAlgorithmProof() {}

    static Proof on(Given given) {
        SizeClasses classes = given.classes();
        ThreeClasses run = ThreeClasses.of(classes.pairs(), classes.thresholds());
        return of(classes, Yardstick.of(classes.pairs()).orShorter(run.solution()), run);
    }

    static Proof of(SizeClasses classes, Yardstick opt, ThreeClasses third) {
        Instance pairs = classes.pairs();
        City city = new City(pairs);
        int alpha = classes.thresholds().alpha();
        Workbench run = new Workbench(pairs)
                .with(Constructions.OPTIMUM, opt)
                .with(Constructions.CLASSES, classes)
                .with(Constructions.THIRD, third);
        Script script = new Script("theorem-4", "An O(√(n log n))-approximation (Theorem 4)");
        classes.show(script);

        Solution small = third.phases().get(Size.SMALL.ordinal());
        script.part("small")
                .say(
                        "Small pairs fill few loads, here %s, and few loads are what Alg.2 is good at.",
                        (double) small.instance().units() / pairs.capacity())
                .show(phase(city, third, Size.SMALL))
                .check(Claim.feasible(small))
                .check(atMost(
                        "small units/λ ≤ small pairs/α",
                        (double) small.instance().units() / pairs.capacity(),
                        (double) small.instance().requests().size() / alpha))
                .check(Facts.SMALL_PHASE.on(run));

        Solution normal = third.phases().get(Size.NORMAL.ordinal());
        script.part("normal")
                .say(
                        pairs.capacity() <= alpha
                                ? "The capacity %s is not above %s, so there is nothing to shrink: Alg.1 serves "
                                        + "the normal pairs directly."
                                : "Rescaling shrinks %s seats to %s for the normal pairs, and few seats are "
                                        + "what Alg.1 is good at.",
                        pairs.capacity(),
                        alpha)
                .show(phase(city, third, Size.NORMAL))
                .check(Claim.feasible(normal))
                .check(Facts.normalPhase(classes.convoyBound()).on(run));

        script.part("big")
                .say("The big pairs are shuttled there and back. Only the last trip of each can have empty seats.")
                .show(phase(city, third, Size.BIG))
                .show(Facts.OF_BIG_PHASE, run);

        Solution all = third.solution();
        MapScene driven = new City(all.instance()).points();
        for (Route route : all.busyRoutes()) {
            driven = driven.walk(route.locations(all.instance()), Ink.PLAIN.named("routes"));
        }
        script.part("phases")
                .say("The three phases, apart and in turn. Driving straight on is no longer than going "
                        + "home between them.")
                .show(new Scene.Beside(
                        city.phases(PHASES, third.phases()).titled("The three phases, each from the depots"),
                        driven.titled("Driven in turn: total length %s", all.cost())))
                .check(Claim.feasible(all));

        double n = 1 << 12;
        List<Integer> alphas =
                IntStream.rangeClosed(2, 14).mapToObj(i -> 1 << i).toList();
        return script.part("balance")
                .say("A larger α helps the small pairs and hurts the normal ones. Their ratios meet at √(n log n).")
                .show(new CurveScene(
                        "The two ratios for n = 4,096, without constants",
                        "α",
                        "ratio",
                        List.of(
                                Tallies.curve(
                                        "small: n/√α", alphas, a -> n / Math.sqrt(a), Ink.series(Size.SMALL.ordinal())),
                                Tallies.curve(
                                        "normal: √α·log n",
                                        alphas,
                                        a -> Math.sqrt(a) * Math.log(n),
                                        Ink.series(Size.NORMAL.ordinal())))))
                .part("chain")
                .show(Facts.ofTheorem4(classes.convoyBound()), run)
                .proof(opt);
    }

    private static MapScene phase(City city, ThreeClasses third, Size size) {
        Solution phase = third.phases().get(size.ordinal());
        List<Solution> alone = third.phases().stream()
                .map(other -> other == phase ? phase : new Solution(other.instance(), "", List.of()))
                .toList();
        return city.phases(PHASES, alone)
                .focus(phase.instance().locations())
                .titled(
                        "%s, %s: length %s",
                        count(phase.instance().requests().size(), PHASES.get(size.ordinal()) + " pair"),
                        count(phase.instance().units(), "unit"),
                        phase.cost());
    }
}
