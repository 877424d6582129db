package org.dialaride.proof;

import static org.dialaride.proof.Claim.atMost;
import static org.dialaride.scene.Text.count;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.dialaride.construction.Thresholds.Size;
import org.dialaride.figure.City;
import org.dialaride.figure.Tallies;
import org.dialaride.model.Instance;
import org.dialaride.model.Point;
import org.dialaride.model.Route;
import org.dialaride.model.Solution;
import org.dialaride.scene.CurveScene;
import org.dialaride.scene.Ink;
import org.dialaride.scene.MapScene;
import org.dialaride.solver.ThreeClasses;

/** Theorem 4: small, normal and big pairs, each served its own way. */
final class ThirdAlgorithmProof {
    static final List<String> PHASES = List.of("small", "normal", "big");
    private static final int AIRPORTS = 305; // of the flights with which lesson 8 opens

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
                        "Each small pair fills less than 1/α of a vehicle, and here all of them together "
                                + "fill %s of a vehicle. "
                                + "The fewer vehicles the passengers would fill, the better the ratio of Alg.2.",
                        (double) small.instance().units() / pairs.capacity())
                .show(() -> phase(city, third, Size.SMALL))
                .check(Claim.feasible(small))
                .check(atMost(
                        "small units/λ ≤ small pairs/α",
                        (double) small.instance().units() / pairs.capacity(),
                        (double) small.instance().requests().size() / alpha));

        Solution normal = third.phases().get(Size.NORMAL.ordinal());
        script.part("normal")
                .say(
                        pairs.capacity() <= alpha
                                ? "The capacity %s is not above %s, so there is nothing to shrink: Alg.1 serves "
                                        + "the normal pairs directly."
                                : "These are the routes for the normal pairs. Alg.1 found them with the "
                                        + "capacity %s shrunk to α = %s, so "
                                        + "their ratio depends on α and no longer on λ.",
                        pairs.capacity(),
                        alpha)
                .show(() -> phase(city, third, Size.NORMAL))
                .check(Claim.feasible(normal));

        script.part("big")
                .say("A vehicle drives to the source of each big pair, and shuttles there and back until "
                        + "nobody is left. Only the last trip of a pair can have empty seats.")
                .show(() -> phase(city, third, Size.BIG))
                .show(Facts.OF_BIG_PHASE, run);

        script.part("phases")
                .say("Between two phases a vehicle could drive home, which at most doubles the phase that it has just "
                        + "finished. It takes the shortcut to the next phase instead, which costs no more.")
                .show(() -> joints(city, third))
                .check(Claim.feasible(third.solution()));

        return script.part("balance")
                .say("A larger α lowers the ratio of the small pairs and raises that of the normal pairs. "
                        + "We pay for the worse of the two, so we choose the α at which they meet.")
                .show(ThirdAlgorithmProof::balance)
                .part("chain")
                .show(classes.normalFitsThrice() ? Facts.OF_THEOREM_4 : Facts.ofTheorem4(classes.convoyBound()), run)
                .proof(opt);
    }

    /** The phases, faded, with the two ways from the end of one to the first stop of the next. */
    private static MapScene joints(City city, ThreeClasses third) {
        MapScene map = city.points();
        Map<Integer, Integer> parked = new HashMap<>(); // where each vehicle ended its last phase
        for (Size size : Size.values()) {
            Solution phase = third.phases().get(size.ordinal());
            for (Route route : phase.busyRoutes()) {
                List<Integer> walk = route.locations(phase.instance());
                Integer end = parked.put(route.vehicle(), walk.get(walk.size() - 1));
                Ink ink = Ink.series(size.ordinal()).faded().named(PHASES.get(size.ordinal()));
                map = map.walk(end == null ? walk : walk.subList(1, walk.size()), ink);
                if (end == null) continue;
                map = map.walk(
                                List.of(end, walk.get(0), walk.get(1)),
                                Ink.PLAIN.dotted().named("home"))
                        .arrow(end, walk.get(1), Ink.DESTINATION.bold().named("shortcut"));
            }
        }
        return map.titled(
                "The three phases in turn: total length %s", third.solution().cost());
    }

    /** The two ratios that α trades against each other, and the place where they meet. */
    private static CurveScene balance() {
        int n = AIRPORTS;
        double log = Math.log(n);
        double best = Math.sqrt(n * log);
        List<Integer> alphas =
                IntStream.rangeClosed(0, 12).mapToObj(i -> 1 << i).toList();
        List<CurveScene.Curve> curves = List.of(
                Tallies.curve("small: n/√α", alphas, a -> n / Math.sqrt(a), Ink.series(Size.SMALL.ordinal())),
                Tallies.curve("normal: √α·log n", alphas, a -> Math.sqrt(a) * log, Ink.series(Size.NORMAL.ordinal())),
                Tallies.curve("√(n log n) ≈ " + Math.round(best), alphas, a -> best, Ink.PLAIN.dashed()),
                new CurveScene.Curve(
                        "α = n/log n ≈ " + Math.round(n / log),
                        List.of(new Point(n / log, best / 5), new Point(n / log, best)),
                        Ink.PLAIN.dashed()));
        return new CurveScene("The two ratios for n = " + n + ", without constants", "α", "ratio", curves);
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
                        count(phase.instance().units(), "passenger"),
                        phase.cost());
    }
}
