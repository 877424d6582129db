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
            The sum Σ w(s, t) adds up every passenger’s direct distance. Passengers can share a ride, so this sum \
            can be larger than OPT. Find the least k for which Σ w(s, t) ≤ k·OPT on every instance with λ seats.
            Hint: Sharing saves most when all passengers have the same source and the same destination.
            Solution: A full vehicle on one road carries λ passengers for the price of one, so we need k = λ. The \
            flow bound says that no instance needs more.""",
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
            A sequence of different numbers has no rising run of more than U numbers, and no falling run of more \
            than 3. What is the greatest length k that such a sequence can have?
            Hint: Write down falling blocks, each one above the block before it. How long can a block be, and how \
            many blocks can there be?
            Solution: With U falling blocks of 3 we get 3U numbers. The proof of Lemma 2 shows that no sequence \
            has more, since there are only 3U different labels.""",
            "U = %s",
            longest -> 3 * longest, // the least k
            longest -> {
                List<Integer> values = IntStream.range(0, 3 * longest)
                        .mapToObj(i -> i / 3 * 3 + 3 - i % 3)
                        .toList();
                return new Extreme(
                        Grids.sequence("Falling blocks", values, List.of()), "numbers", values.size(), "", 1);
            });

    public static final Puzzle PASSES = of(
            """
            passes: Several passes along a route
            A route W does not return to its depot. A pass drives along W in the direction of W, and may skip \
            stops. One vehicle makes p passes, one after the other. Find the least k for which its whole drive is \
            never longer than k·w(W), where w(W) is the length of W.
            Hint: Let W be one straight road. What must the vehicle do between two passes? Must it do the same \
            after the last pass?
            Solution: The vehicle drives out p times, but back only p − 1 times, so k = 2p − 1.""",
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
            A leader is the passenger just after a cut, and a bridge is a leader’s own trip from source to \
            destination. We choose θ at random, and E[route] is the expected length of the route. Find the least k \
            for which E[route] ≤ 2·w(Tₛ) + w(Tₜ) + k·Σ w(s, t) on every instance. The sum adds up the direct \
            distances of all passengers.
            Hint: For one fixed θ, the detours that pay for the jumps cross each leader’s bridge twice.
            Hint: There are λ values of θ. For how many of them is a given passenger a leader?
            Solution: A passenger is a leader with probability at most 1/λ, and then we pay for the bridge twice. \
            So k = 2/λ is enough, and a large crowd on one road needs all of it.""",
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
            The span of a pass is the length over which it carries somebody. To get the flow of the pass, multiply \
            each segment’s size by its length, add up, and divide by λ. Suppose that every request in a pass has a \
            size above λ/d. Find the least k for which span ≤ k·flow.
            Hint: In the picture of a pass, the flow is the area of the segments divided by λ. How low can the load be \
            at a point of the span?
            Solution: Over the whole span the load is above λ/d, so the flow is above span/d, and k = d is enough. A \
            single request of a size just above λ/d needs all of it.""",
            "d = %s",
            d -> d, // the least k
            d -> {
                Instance city = road(MANY * d, MANY + 1).build();
                return new Extreme(city, "span", city.direct(0), "flow", LowerBounds.flow(city));
            });

    public static final Puzzle ROUNDING = of(
            """
            rounding: Rounding large pairs
            We round the N passengers of a pair up to N̂, the next multiple of the bundle size γ. If N ≥ γ, that at \
            most doubles N. Now suppose that every pair fills at least j bundles completely, so that N ≥ jγ. Find the \
            least k for which N̂ ≤ k·N.
            Hint: Rounding adds less than one bundle. For which N does that make the largest difference, in proportion \
            to N?
            Solution: The worst pair has just over jγ passengers, and is rounded up to (j + 1)γ. So k = (j + 1)/j.""",
            "j = %s",
            j -> (j + 1.0) / j, // the least k
            j -> {
                Instance city = road(20 * MANY, j * MANY + 1).build();
                long rounded = MANY * Rescaling.of(city, 20).scaled().units();
                return new Extreme(
                        new City(city).requests().titled("A pair with N = %s and γ = %s", city.units(), MANY),
                        "N̂",
                        rounded,
                        "N",
                        city.units());
            });

    public static final Puzzle LAST_TRIP = of(
            """
            last-trip: A better bound on the shuttles
            A big pair has N > λ/β passengers, and a shuttle needs ⌈N/λ⌉ trips to carry them. Our proof bounds the \
            number of trips by (1 + β)·N/λ, which is generous. Find the least k for which ⌈N/λ⌉ ≤ k·N/λ for every \
            big pair.
            Hint: Look at two cases: the pair fits into one trip, or it needs several.
            Hint: If a pair needs two trips or more, then more than half of all the seats on those trips are \
            taken.
            Solution: With one trip, ⌈N/λ⌉ is less than β times N/λ, and with several trips it is less than twice \
            N/λ. So for β ≥ 2 the answer is k = β.""",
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
            this(
                    new City(city)
                            .requests()
                            .titled("%s passengers on one road, with λ = %s", city.units(), city.capacity()),
                    leftName,
                    left,
                    rightName,
                    right);
        }

        Verdict judge(double k, double least) {
            Claim claim = atMost(
                    fill(rightName.isEmpty() ? "%s ≤ %s%s" : "%s ≤ %s·%s", leftName, k, rightName), left, k * right);
            Proof picture = Board.picture(scene, List.of(claim));
            if (k > least * CLOSE_ENOUGH) {
                return Exercise.wrong(
                        fill(
                                "The claim is true for k = %s, but you can do better. The picture shows a case that "
                                        + "is as bad as any. Even there, the left side is only %s, and your k allows %s.",
                                k, left, k * right),
                        picture);
            }
            if (k < least / CLOSE_ENOUGH) {
                return Exercise.wrong(
                        fill(
                                "Your k = %s is too small. In the pictured case, the left side is %s, "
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
            if (p > 0) rows = rows.arrow(2 * p - 1, 2 * p, Ink.ACCENT.named("way back"));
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
