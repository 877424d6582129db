package org.dialaride.proof;

import static org.dialaride.proof.Numbers.max;
import static org.dialaride.proof.Numbers.sum;
import static org.dialaride.proof.Quantity.measured;

import java.util.List;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import org.dialaride.construction.Batching;
import org.dialaride.construction.SourceTours;
import org.dialaride.construction.Thresholds;
import org.dialaride.construction.Tour;
import org.dialaride.construction.WitnessTour;
import org.dialaride.model.Instance;
import org.dialaride.model.Metric;
import org.dialaride.model.Solution;
import org.dialaride.scene.Ink;
import org.dialaride.solver.LowerBounds;

/** The lengths and factors of the course's {@link Facts}. Each is measured on a construction, never taken from a bound. */
public final class Quantities {
    static final Ink GOLD = Ink.series(Ink.Hue.GOLD.ordinal());

    /** The least total length. Past 12 units it is called BEST, and is that of the best routes known. */
    public static final Quantity OPT = Quantity.optimum("OPT", "BEST", Constructions.OPTIMUM, Solution::cost);
    /** The flow bound, Σ w(s, t)/λ. */
    public static final Quantity FLOW = Quantity.of("flow", Ink.ACCENT, LowerBounds::flow);
    /** Lesson 1's tours through the sources. */
    public static final Quantity SOURCE_TOURS =
            Quantity.of("w(𝒯)", Ink.SOURCE, city -> SourceTours.of(city).weight(city.metric()));
    /** The lightest depot-rooted forest of H. */
    public static final Quantity FOREST_IN_H = measured(
            "w̃(F)", GOLD, bench -> bench.get(Constructions.CONSISTENT).forest().weight());
    /** Lemma 1's consistent tours, w(𝒯ₛ) + w(𝒯ₜ). */
    public static final Quantity TOURS = measured(
            "tours", Ink.SOURCE, bench -> bench.get(Constructions.CONSISTENT).weight(bench.get(Constructions.UNITS)));
    /** The routes of Alg.1, with the best θ. */
    public static final Quantity ALG_1 = routes("Alg.1", Constructions.FIRST);
    /** The routes of Alg.2. */
    public static final Quantity ALG_2 = routes("Alg.2", Constructions.SECOND);
    /** κ = max(1, √(m/λ)). */
    public static final Quantity KAPPA =
            Quantity.factor("κ", city -> Math.max(1, Math.sqrt((double) city.units() / city.capacity())));

    // Lemmas 4 and 5, where L = ⌈log₂ 2m⌉.
    static final Quantity PASSES = Quantity.factor("(2L − 1)", city -> 2 * Batching.levelsFor(2 * city.units()) - 1);
    static final Quantity ROOT = Quantity.factor("√(λ − 1)", city -> Math.sqrt(city.capacity() - 1.0));
    static final Quantity BATCHED = ofWitnesses(
            "batched routes",
            Ink.RESULT,
            (city, witness) -> witness.batching().route().length(city));
    static final Quantity CLOSED = ofWitnesses(
            "closed tours",
            Ink.RESULT,
            (city, witness) ->
                    sum(witness.orders(), batch -> laps(city, batch.sourceOrder(), batch.destinationOrder())));
    static final Quantity PAIRS = ofWitnesses(
            "batch tours",
            Ink.RESULT,
            (city, witness) -> sum(witness.orders(), batch -> laps(city, batch.order(), batch.order())));
    static final Quantity SPINES =
            ofWitnesses("spines", Ink.SOURCE, (city, witness) -> witness.spine().weight(city));
    static final Quantity WITNESS_TOURS =
            ofWitnesses("witness", Ink.RESULT, (city, witness) -> witness.tour().weight(city));

    // Corollary 1: a prime marks what has only ⌈√λ⌉ seats.
    static final Quantity ROOT_OF_CAPACITY = Quantity.factor("√λ", city -> Math.sqrt(city.capacity()));
    static final Quantity FEW_SEATS_FLOW =
            measured("flow′", Ink.ACCENT, bench -> LowerBounds.flow(bench.get(Constructions.FEW_SEATS)));
    static final Quantity FEW_SEATS_ALG_1 = routes("Alg.1′", Constructions.FIRST_WITH_FEW_SEATS);

    // Lemma 9.
    static final Quantity STEINER_FOREST = measured(
            "w(S)", GOLD, bench -> bench.get(Constructions.EULER).forest().weight(bench.instance.metric()));
    static final Quantity WALKS = measured("walks", Ink.RESULT, Quantities::walks);

    // Lemma 10, summed over the lines.
    static final Quantity SOL =
            measured("SOL", Ink.PLAIN, bench -> bench.get(Constructions.GIVEN).cost());
    static final Quantity REACH = ofLines("reach", Ink.PLAIN, LinePackingSteps::reach);
    static final Quantity LINE_FLOW = ofLines("flow", Ink.ACCENT, LinePackingSteps::flow);
    static final Quantity SPANS = ofLines("spans", Ink.RESULT, LinePackingSteps::spans);
    static final Quantity DRIVES = ofLines("drives", Ink.RESULT, LinePackingSteps::driven);
    static final Quantity UNFOLDED = measured("new routes", Ink.RESULT, Quantities::unfolded);

    // Corollary 2, Lemma 11 and Theorem 4. The factors κₙ and cₙ are the largest that κ and c can be in their phases.
    static final Quantity BETA = measured(
            "β",
            Ink.PLAIN,
            bench -> bench.get(Constructions.CLASSES).thresholds().beta());
    static final Quantity SMALL_KAPPA =
            measured("κₙ", Ink.PLAIN, bench -> Math.max(1, locations(bench) / Math.sqrt(alpha(bench))));
    static final Quantity BUNDLE_PASSES = measured(
            "(2L − 1)",
            Ink.PLAIN,
            bench -> 2.0 * Batching.levelsFor(2L * alpha(bench) * locations(bench) * locations(bench)) - 1);
    static final Quantity BUNDLE_ROOT = measured("√(α − 1)", Ink.PLAIN, bench -> Math.sqrt(alpha(bench) - 1.0));
    static final Quantity ROUNDED_OPT =
            Quantity.optimum("OPT(Ĩ)", "BEST(Ĩ)", Constructions.ROUNDED_OPTIMUM, Solution::cost);
    static final Quantity BUNDLE_ALG_1 = routes("Alg.1 on Ĩ", Constructions.FIRST_ON_BUNDLES);
    static final Quantity UNSPLIT = routes("unsplit routes", Constructions.WHOLE_OPTIMUM);
    static final Quantity ROUNDED = routes("rounded routes", Constructions.ROUNDED);
    static final Quantity SMALL = phase("small", Thresholds.Size.SMALL);
    static final Quantity NORMAL = measured(
            "normal",
            Ink.series(Thresholds.Size.NORMAL.ordinal()),
            bench -> bench.get(Constructions.NORMAL_PHASE).cost());
    static final Quantity BIG = phase("big", Thresholds.Size.BIG);
    static final Quantity BIG_TOURS = measured("w(𝒯)", Ink.SOURCE, bench -> SOURCE_TOURS.on(big(bench)));
    static final Quantity BIG_FLOW = measured("flow", Ink.ACCENT, bench -> FLOW.on(big(bench)));
    static final Quantity SHUTTLES = measured("shuttles", Ink.RESULT, bench -> shuttles(big(bench)));
    static final Quantity ALG_3 = measured(
            "Alg.3",
            Ink.RESULT,
            bench -> bench.get(Constructions.THIRD).solution().cost());

    // The makespan: each is the largest over the vehicles.
    static final Quantity LEAST_MAKESPAN = Quantity.optimum("M*", "BEST", Constructions.FASTEST, Solution::makespan);
    static final Quantity HEAVIEST_PAIR = measured(
            "w̃(witness)",
            Ink.RESULT,
            bench -> max(bench.get(Constructions.FAST_WITNESSES), tour -> tour.weight(bench.get(Constructions.UNITS))));
    static final Quantity LARGEST_SHARE = measured("share of flow", Ink.ACCENT, Quantities::largestShare);
    static final Quantity HEAVIEST_WITNESS =
            measured("heaviest witness", Ink.RESULT, bench -> heaviest(bench, bench.get(Constructions.FAST_WITNESSES)));
    static final Quantity GUESS =
            measured("B", GOLD, bench -> bench.get(Constructions.COVER).bound());
    static final Quantity HEAVIEST_TOUR = measured(
            "heaviest tour",
            Ink.SOURCE,
            bench -> heaviest(bench, bench.get(Constructions.COVER).tours()));
    static final Quantity LONGEST_ROUTE = measured(
            "longest route",
            Ink.RESULT,
            bench -> bench.get(Constructions.BALANCED).makespan());

    private Quantities() {}

    private static Quantity routes(String name, Workbench.Construction<Solution> solution) {
        return measured(name, Ink.RESULT, bench -> bench.get(solution).cost());
    }

    private static Quantity ofWitnesses(String name, Ink ink, ToDoubleBiFunction<Instance, WitnessTour> weight) {
        return measured(name, ink, bench -> {
            Instance city = bench.get(Constructions.UNITS);
            return sum(bench.get(Constructions.WITNESSES), witness -> weight.applyAsDouble(city, witness));
        });
    }

    private static Quantity ofLines(String name, Ink ink, ToDoubleFunction<LinePackingSteps> length) {
        return measured(name, ink, bench -> sum(bench.get(Constructions.LINES), length));
    }

    private static double walks(Workbench bench) {
        Metric metric = bench.instance.metric();
        return sum(bench.get(Constructions.EULER).walks(), walk -> metric.walk(walk.locations()));
    }

    private static double unfolded(Workbench bench) {
        Instance city = bench.get(Constructions.GIVEN).instance();
        return sum(bench.get(Constructions.UNFOLDING).routes(), route -> route.length(city));
    }

    /** There and back, ⌈N/λ⌉ times for each pair. */
    private static double shuttles(Instance big) {
        return sum(big.requests(), pair -> {
            double trips = Math.ceil((double) pair.count() / big.capacity());
            return 2 * trips * big.metric().distance(pair.from(), pair.to());
        });
    }

    private static double largestShare(Workbench bench) {
        Instance city = bench.get(Constructions.UNITS);
        return max(bench.get(Constructions.FAST_WITNESSES), tour -> sum(tour.requests(), city::direct))
                / city.capacity();
    }

    /** A tour through some requests' sources, plus one through their destinations. */
    private static double laps(Instance city, List<Integer> pickups, List<Integer> deliveries) {
        return city.metric().tour(pickups.stream().map(city::source).toList())
                + city.metric().tour(deliveries.stream().map(city::destination).toList());
    }

    private static Quantity phase(String name, Thresholds.Size size) {
        return measured(
                name,
                Ink.series(size.ordinal()),
                bench -> bench.get(Constructions.THIRD)
                        .phases()
                        .get(size.ordinal())
                        .cost());
    }

    private static Instance big(Workbench bench) {
        return bench.get(Constructions.CLASSES).of(Thresholds.Size.BIG);
    }

    private static int alpha(Workbench bench) {
        return bench.get(Constructions.CLASSES).thresholds().alpha();
    }

    private static int locations(Workbench bench) {
        return bench.get(Constructions.CLASSES).pairs().locations().size();
    }

    private static double heaviest(Workbench bench, List<Tour> tours) {
        return max(
                tours,
                tour -> bench.get(Constructions.WITH_FLOW).around(tour.vertices(bench.get(Constructions.UNITS))));
    }
}
