package org.dialaride.proof;

import static org.dialaride.proof.Claim.atMost;
import static org.dialaride.proof.Claim.equal;
import static org.dialaride.scene.Text.count;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.dialaride.construction.Thresholds.Size;
import org.dialaride.figure.City;
import org.dialaride.figure.Ladder;
import org.dialaride.figure.Tallies;
import org.dialaride.model.Instance;
import org.dialaride.model.Point;
import org.dialaride.model.Route;
import org.dialaride.model.Solution;
import org.dialaride.model.Stop;
import org.dialaride.scene.BarScene;
import org.dialaride.scene.CurveScene;
import org.dialaride.scene.Ink;
import org.dialaride.scene.MapScene;
import org.dialaride.scene.Scene;
import org.dialaride.scene.Tick;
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
                        "Each small pair fills less than 1/α of a vehicle. Here all the small pairs together fill %s "
                                + "vehicles, so Alg.2 serves them with a good ratio.",
                        (double) small.instance().units() / pairs.capacity())
                .show(() -> phase(city, third, Size.SMALL))
                .check(Claim.feasible(small))
                .check(atMost(
                        "vehicles filled ≤ number of small pairs/α",
                        (double) small.instance().units() / pairs.capacity(),
                        (double) small.instance().requests().size() / alpha));

        Solution normal = third.phases().get(Size.NORMAL.ordinal());
        script.part("normal")
                .say(
                        pairs.capacity() <= alpha
                                ? "The capacity %s is not above %s, so there is nothing to shrink: Alg.1 serves "
                                        + "the normal pairs directly."
                                : "These routes serve the normal pairs with the real %s seats. Alg.1 saw only the "
                                        + "capacity α = %s, so the ratio no longer depends on λ.",
                        pairs.capacity(),
                        alpha)
                .show(() -> phase(city, third, Size.NORMAL))
                .check(Claim.feasible(normal));

        Solution big = third.phases().get(Size.BIG.ordinal());
        List<Stop> trips = big.routes().stream()
                .flatMap(route -> route.stops().stream())
                .filter(Stop::isPickup)
                .toList();
        double needed =
                Numbers.sum(big.instance().requests(), pair -> Math.ceil((double) pair.count() / pairs.capacity()));
        script.part("big")
                .say(
                        "A vehicle shuttles each big pair until nobody is left. Only the last trip of a pair can have "
                                + "empty seats. Here %s take %s.",
                        count(big.instance().units(), "passenger"), count(trips.size(), "trip"))
                .show(() -> new Scene.Beside(phase(city, third, Size.BIG), Tallies.trips(trips, pairs.capacity())))
                .check(equal("trips = Σ ⌈N/λ⌉", trips.size(), needed))
                .part("shuttles")
                .show(Facts.OF_BIG_PHASE, run);

        script.part("phases")
                .say("Between two phases a vehicle could drive home, which at most doubles the phase that it has just "
                        + "finished. It takes the shortcut to the next phase instead, which costs no more.")
                .show(() -> joints(city, third))
                .check(Claim.feasible(third.solution()))
                .check(Facts.PHASES.on(run));

        script.part("balance")
                .say("A larger α lowers the ratio of the small pairs and raises that of the normal pairs. The worse "
                        + "ratio decides the guarantee, so we choose the α at which the two meet.")
                .show(ThirdAlgorithmProof::balance);
        addUp(script.part("chain"), run, opt, classes.convoyBound());
        return script.proof(opt);
    }

    /** The bounds are millions of times the lengths, so bars show only the lengths, and a ladder shows the total bound. */
    private static void addUp(Script script, Workbench run, Yardstick opt, double copies) {
        List<Claim> bounds = List.of(
                Facts.SMALL_PHASE.on(run),
                Facts.normalPhase(copies).on(run),
                Facts.OF_BIG_PHASE.as("").on(run));
        List<BarScene.Bar> bars = IntStream.range(0, PHASES.size())
                .mapToObj(i -> new BarScene.Bar(
                        PHASES.get(i), bounds.get(i).left(), Ink.series(i).named(PHASES.get(i))))
                .toList();
        script.say(
                        "The bars compare the small, the normal and the big phase with %s. We have bounded each phase "
                                + "by a multiple of that length.",
                        opt.name())
                .show(new BarScene("The lengths of the three phases", bars, List.of(new Tick(opt.cost(), opt.name()))));
        bounds.forEach(script::check);

        Fact theorem = Facts.ofTheorem4(copies).as("");
        Claim total = theorem.on(run);
        Ladder ladder = new Ladder("What Alg.3 drives, and what the proof allows", opt.name(), opt.cost())
                .then("Alg.3", total.left(), theorem.bound().text(length -> length.nameIn(run)), total.right());
        script.say(
                        "Joining doubles the first two bounds, and we add the third. The sum covers the worst case, so "
                                + "it allows a length of %s here. Alg.3 really drives %s.",
                        total.right(), total.left())
                .show(ladder.scene())
                .check(total);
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
                map = map.walk(List.of(end, walk.get(0), walk.get(1)), Ink.PLAIN.named("way by the depot|drive home"))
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
        return new CurveScene("For the n = " + n + " airports (natural log, no constants)", "α", "ratio", curves);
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
