package org.dialaride.exercise;

import static org.dialaride.proof.Claim.atMost;
import static org.dialaride.proof.Claim.equal;
import static org.dialaride.scene.Text.fill;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.dialaride.construction.ConsistentTours;
import org.dialaride.construction.CutTour;
import org.dialaride.construction.Rescaling;
import org.dialaride.construction.Shuttles;
import org.dialaride.construction.Tour;
import org.dialaride.construction.TourPartition;
import org.dialaride.figure.City;
import org.dialaride.figure.Grids;
import org.dialaride.figure.Rails;
import org.dialaride.io.InstanceBuilder;
import org.dialaride.io.Instances;
import org.dialaride.model.Instance;
import org.dialaride.model.Point;
import org.dialaride.proof.Claim;
import org.dialaride.proof.Proof;
import org.dialaride.scene.Ink;
import org.dialaride.scene.Layout;
import org.dialaride.scene.MapScene;
import org.dialaride.scene.MapScene.Mark;
import org.dialaride.scene.MapScene.Role;
import org.dialaride.scene.Scene;
import org.dialaride.scene.Text;
import org.dialaride.solver.LowerBounds;
import org.dialaride.solver.Solvers;

/**
 * Puzzles that ask for the least constant k that makes a claim true. Each has an instance that comes within half a
 * percent of it, and so breaks any smaller answer.
 */
public final class Bound {
    private static final double CLOSE_ENOUGH = 1.005;
    private static final int MANY = 1000;

    public static final Puzzle SHARING = of(
            """
            sharing: How much can sharing save?
            Find the least k for which Σ w(s, t) ≤ k·OPT on every instance.
            Hint: Make sharing save as much as it can: let everybody go the same way.
            Solution: A full vehicle on one road gives k = λ, and the next lemma says that nothing gives \
            more.""",
            "λ = %s",
            seats -> seats, // the least k
            seats -> {
                Instance city = road(seats, seats).build();
                double optimum = Solvers.exact(city).cost();
                return new Extreme(city, "Σ w(s, t)", seats * city.direct(0), "OPT", optimum);
            });

    public static final Puzzle NO_LONG_RUN = of(
            """
            longest-sequence: Long sequences with short runs
            A sequence of different numbers has no rising run longer than U, and no falling run longer than 3. \
            Find the least k
            for which it must have at most k numbers.
            Hint: Write falling blocks, each above the one before. How long can a block be, and how many can there be?
            Solution: U blocks of 3 give 3U numbers. Lemma 2’s proof shows that no sequence has \
            more.""",
            "U = %s",
            longest -> 3 * longest, // the least k
            longest -> {
                List<Integer> values = IntStream.range(0, 3 * longest)
                        .mapToObj(i -> i / 3 * 3 + 3 - i % 3)
                        .toList();
                return new Extreme(
                        Grids.sequence("Falling blocks", values, List.of()), "numbers", values.size(), "1", 1);
            });

    public static final Puzzle PASSES = of(
            """
            passes: Several passes along a route
            One vehicle makes p passes, one after the other. Each pass is a shortcut of the open route W, \
            in W’s direction. Find
            the least k for which all of that weighs at most k·w(W).
            Hint: Let W be one straight road. What happens between two passes, and after the last one?
            Solution: There are p drives out and only p − 1 drives back.""",
            "p = %s",
            passes -> 2 * passes - 1, // the least k
            passes -> {
                Instance city = road(passes, passes).build();
                double alone = Solvers.exact(city.withCapacity(1)).cost();
                double together = Solvers.exact(city).cost();
                return new Extreme(passes(passes), "the whole drive", alone, "w(W)", together);
            });

    public static final Puzzle BRIDGE = of(
            """
            bridge: How often is a bridge paid for?
            For a random θ, find the least k for which E[route] ≤ 2·w(Tₛ) + w(Tₜ) + k·Σ w(s, t) on every instance.
            Hint: For one θ, the count above pays for each leader’s bridge twice.
            Hint: For how many of the λ values of θ is a given request a leader?
            Solution: A request leads with probability 1/λ, and then its bridge is paid twice. So k = 2/λ, and a \
            crowd on one road needs it.""",
            "λ = %s",
            seats -> 2.0 / seats, // the least k
            seats -> {
                Instance city = road(seats, MANY * seats).build();
                Tour tour = ConsistentTours.of(city).tours().get(0);
                TourPartition cuts = new TourPartition(city, tour);
                double mean = IntStream.rangeClosed(1, seats)
                                .mapToDouble(
                                        theta -> cuts.route(cuts.cutAt(theta)).length(city))
                                .sum()
                        / seats;
                double excess = mean - tour.weight(city) - city.metric().tour(tour.sources(city));
                return new Extreme(
                        bridges(seats),
                        "E[route] − 2·w(Tₛ) − w(Tₜ)",
                        excess,
                        "Σ w(s, t)",
                        city.units() * city.direct(0));
            });

    public static final Puzzle WIDE = of(
            """
            wide: What a wide pass costs
            Suppose that every request in a pass has a size above λ/d. Find the least k for which span ≤ k·flow.
            Hint: The flow is the pass’s area over λ. How low can its load be over its span?
            Solution: The load is above λ/d everywhere, so k = d. One request that is barely wide \
            needs it.""",
            "d = %s",
            d -> d, // the least k
            d -> {
                Instance city = road(MANY * d, MANY + 1).build();
                return new Extreme(city, "span", city.direct(0), "flow", LowerBounds.flow(city));
            });

    public static final Puzzle ROUNDING = of(
            """
            rounding: Rounding large pairs
            Rounding up at most doubles a pair of one bundle or more. Now let every pair have at least j bundles: \
            N ≥ jγ. Find
            the least k for which N̂ ≤ k·N.
            Hint: Rounding adds less than one bundle. For which N does that matter most?
            Solution: A pair just above j bundles becomes j + 1, so k = (j + 1)/j.""",
            "j = %s",
            j -> (j + 1.0) / j, // the least k
            j -> {
                Instance city = road(20 * MANY, j * MANY + 1).build();
                long rounded = MANY * Rescaling.of(city, 20).scaled().units();
                return new Extreme(city, "N̂, with γ = 1,000,", rounded, "N", city.units());
            });

    public static final Puzzle LAST_TRIP = of(
            """
            last-trip: A better bound on the shuttles
            A big pair has N > λ/β, and needs ⌈N/λ⌉ trips. The proof uses ⌈N/λ⌉ ≤ (1 + β)·N/λ. \
            Find the least k for which
            ⌈N/λ⌉ ≤ k·N/λ.
            Hint: Treat N ≤ λ and N > λ apart.
            Hint: With two trips or more, over half of the seats are taken.
            Solution: One trip gives a ratio below β, and more trips one below 2. So for β ≥ 2, \
            k = β.""",
            "β = %s",
            beta -> beta, // the least k
            beta -> {
                Instance city = road(MANY * beta, MANY + 1).build();
                double trips = Shuttles.of(city).routes().get(0).stops().size() / 2.0;
                return new Extreme(city, "⌈N/λ⌉", trips, "N/λ", (double) city.units() / city.capacity());
            });

    /** A case that nearly needs the least k in {@code left ≤ k·right}, with both sides measured on it. */
    private record Extreme(Scene scene, String leftName, double left, String rightName, double right) {
        Extreme(Instance city, String leftName, double left, String rightName, double right) {
            this(new City(city).requests(), leftName, left, rightName, right);
        }

        Verdict judge(double k, double least) {
            Claim claim = atMost(fill("%s ≤ %s·%s", leftName, k, rightName), left, k * right);
            Proof picture = Board.picture(scene, List.of(claim));
            if (k > least * CLOSE_ENOUGH) {
                return Exercise.wrong(
                        fill(
                                "The claim is true for k = %s, but you can do better. The picture shows a "
                                        + "case that is as bad as any, and even there your bound has room to spare.",
                                k),
                        picture);
            }
            if (k < least / CLOSE_ENOUGH) {
                return Exercise.wrong(
                        fill(
                                "Your k = %s is too small. In the case of the picture, the left side is %s, "
                                        + "but your k allows only %s.",
                                k, left, k * right),
                        picture);
            }
            return Exercise.correct("The claim holds for your k, and for no smaller one.");
        }
    }

    private Bound() {}

    /** The setting names the one number that each attempt draws. */
    private static Puzzle of(String text, String setting, IntToDoubleFunction least, IntFunction<Extreme> extreme) {
        return new Puzzle("bound", Brief.of(text), (dice, moves) -> {
            int drawn = dice.between(3, 8);
            double best = least.applyAsDouble(drawn);
            String prompt = "Give the number k for " + fill(setting, drawn) + ". You may type a fraction, such as 3/4.";
            return Board.typed(prompt, moves, k -> extreme.apply(drawn).judge(k, best), fraction(best));
        });
    }

    /** Each pass along one road has a row of its own. */
    private static Scene passes(int passes) {
        Map<Integer, Point> points = new HashMap<>();
        List<Mark> marks = new ArrayList<>();
        for (int p = 0; p < passes; p++) {
            points.put(2 * p, new Point(0, -p));
            points.put(2 * p + 1, new Point(3 * passes, -p));
            marks.add(new Mark(2 * p, Role.SOURCE, Text.sub("s", p), false));
            marks.add(new Mark(2 * p + 1, Role.DESTINATION, Text.sub("t", p), false));
        }
        MapScene rows = new MapScene(new Layout(points, 1), marks);
        for (int p = 0; p < passes; p++) {
            if (p > 0) rows = rows.arrow(2 * p - 1, 2 * p, Ink.ACCENT.dotted().named("way back"));
            rows = rows.arrow(2 * p, 2 * p + 1, Ink.RESULT.bold().named("pass"));
        }
        return rows.titled("One road W of length 1, drawn once for each pass");
    }

    /** The first few of a crowd that shares one road, with the leaders' bridges. */
    private static Scene bridges(int seats) {
        Instance few = road(seats, 2 * seats).build().inUnits();
        Tour tour = ConsistentTours.of(few).tours().get(0);
        List<Integer> leaders = CutTour.at(few, tour, 1).leaders();
        Rails rails = new Rails(few, tour).cutBefore(leaders);
        for (int leader : leaders) {
            int place = tour.requests().indexOf(leader) + 1;
            rails = rails.way(List.of(place, rails.destination(place)), Ink.ACCENT.bold());
        }
        return rails.alone("The first %s of %s passengers on one road, for θ = 1", 2 * seats, MANY * seats);
    }

    private static String fraction(double value) {
        int below = 1;
        while (!equal("", value * below, Math.rint(value * below)).holds()) below++;
        return Text.number(value * below) + (below > 1 ? "/" + below : "");
    }

    private static InstanceBuilder road(int capacity, int passengers) {
        return Instances.builder().capacity(capacity).vehicle(0).request(0, 1).times(passengers);
    }
}
