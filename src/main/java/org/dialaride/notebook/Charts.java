package org.dialaride.notebook;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dialaride.construction.ConsistentTours;
import org.dialaride.construction.TourPartition;
import org.dialaride.io.Instances;
import org.dialaride.model.Instance;
import org.dialaride.model.InvalidInputException;
import org.dialaride.model.Solution;
import org.dialaride.solver.Guarantees;
import org.dialaride.solver.LowerBounds;
import org.dialaride.solver.Polish;
import org.dialaride.solver.Solvers;
import tech.tablesaw.plotly.components.Figure;
import tech.tablesaw.plotly.traces.BarTrace;
import tech.tablesaw.plotly.traces.Trace;

/** Small experiments, each drawn as a Tablesaw figure. Any algorithm can {@link #join} one that runs algorithms. */
public final class Charts {
    private static final int MAX_THETA = 200;
    private static final int SEEDS = 10;
    private static final int POLISH_ROUNDS_PER_REQUEST = 30;
    private static final String CAPACITY = "capacity λ (log scale)";
    private static final String RATIO = "ratio (log scale)";

    /** For each chart still in use, how to draw it with one more algorithm. */
    private static final Map<Figure, Function<Function<Instance, Solution>, Figure>> JOINS =
            Collections.synchronizedMap(new WeakHashMap<>());

    private Charts() {}

    /**
     * One of these charts again, with your algorithm in it under the name that its routes carry. Infeasible routes are
     * marked.
     */
    public static Figure join(Figure chart, Function<Instance, Solution> algorithm) {
        var join = JOINS.get(chart);
        if (join == null) {
            throw new InvalidInputException(
                    "an algorithm can only join one of the course's charts that has instances to run it on");
        }
        return join.apply(algorithm);
    }

    /** Alg.1's total length with each θ on every tour, against their mean and the optimal partition. */
    public static Figure costByTheta(Instance instance) {
        if (instance.capacity() > MAX_THETA) {
            throw new InvalidInputException("this chart tries every θ, so λ may be at most %d", MAX_THETA);
        }
        double optimal = Solvers.alg1Optimal(instance).cost();
        List<TourPartition> tours = ConsistentTours.of(instance).tours().stream()
                .map(tour -> new TourPartition(instance, tour))
                .toList();
        int[] thetas = IntStream.rangeClosed(1, instance.capacity()).toArray();
        double[] costs = Arrays.stream(thetas)
                .mapToDouble(theta -> tours.stream()
                        .mapToDouble(tour -> tour.route(tour.cutAt(theta)).length(instance))
                        .sum())
                .toArray();
        double mean = Arrays.stream(costs).average().orElse(0);
        return drawn(new Experiment("Alg.1 for each first cut", "total length")
                .across("θ, the size of the first fragment", doubles(thetas))
                .on(i -> List.of(instance), Solution::cost)
                .line("this θ", i -> costs[i])
                .line("expected, θ at random", i -> mean)
                .line("optimal partition", i -> optimal));
    }

    /** Alg.1 against the exact optimum, on ten seeded instances of each size from 1 to 9 requests. */
    public static Figure ratioBySize(int capacity) {
        IntFunction<List<Instance>> instances = i -> IntStream.range(0, SEEDS)
                .mapToObj(seed ->
                        Instances.random(i + 1).capacity(capacity).seed(seed).build())
                .toList();
        ToDoubleFunction<Solution> ratio =
                routes -> routes.cost() / Solvers.exact(routes.instance()).cost();
        List<DoubleSummaryStatistics> ratios = IntStream.range(0, 9)
                .mapToObj(i -> instances.apply(i).stream()
                        .map(Solvers::alg1)
                        .mapToDouble(ratio)
                        .summaryStatistics())
                .toList();
        return drawn(new Experiment(SEEDS + " random instances of each size, λ = " + capacity, "length / OPT")
                .across("requests m", doubles(IntStream.rangeClosed(1, 9).toArray()))
                .on(instances, ratio)
                .line("Alg.1, worst instance", i -> ratios.get(i).getMax())
                .line("Alg.1, mean instance", i -> ratios.get(i).getAverage()));
    }

    /** What each algorithm measures as λ varies, with Alg.1 polished and the lower bound. */
    public static Figure costByCapacity(Instance instance, int... capacities) {
        return drawn(new Experiment("Measured length as the capacity grows", "total length (log scale)")
                .across(CAPACITY, doubles(capacities))
                .on(i -> List.of(instance.withCapacity(capacities[i])), Solution::cost)
                .run("Alg.1", Solvers::alg1)
                .run("Alg.2", Solvers::alg2)
                .run("Alg.1, polished", Charts::polished)
                .line("lower bound", i -> LowerBounds.best(instance.withCapacity(capacities[i]))));
    }

    private static Solution polished(Instance instance) {
        long rounds = (long) POLISH_ROUNDS_PER_REQUEST * instance.requests().size();
        return Polish.of(Solvers.alg1(instance)).rounds(rounds).run();
    }

    /** The proved ratios beside the measured ones, as λ varies. */
    public static Figure guaranteesByCapacity(Instance instance, int... capacities) {
        return guarantees(CAPACITY, capacities, instance::withCapacity);
    }

    /** The proved ratios beside the measured ones, on seeded instances with these numbers of requests. */
    public static Figure guaranteesBySize(int capacity, int... sizes) {
        return guarantees(
                "requests m (log scale)",
                sizes,
                m -> Instances.random(m).vehicles(1 + m / 50).capacity(capacity).build());
    }

    /**
     * Alg.1, Alg.2 and greedy on a family such as {@code Instances::warehouse}, each against the shortest routes of the
     * three. Those are no shorter than the optimum, so the true ratios are at least as large.
     */
    public static Figure ratioOnFamily(IntFunction<Instance> family, int... capacities) {
        List<Instance> instances = Arrays.stream(capacities).mapToObj(family).toList();
        List<List<Solution>> routes = instances.stream()
                .map(city -> List.of(Solvers.alg1(city), Solvers.alg2(city), Solvers.greedy(city)))
                .toList();
        Map<Integer, Double> shortest = new HashMap<>();
        routes.stream()
                .flatMap(List::stream)
                .forEach(solution -> shortest.merge(solution.instance().capacity(), solution.cost(), Math::min));
        ToDoubleFunction<Solution> ratio = solution ->
                solution.cost() / shortest.getOrDefault(solution.instance().capacity(), Double.NaN);
        return drawn(new Experiment("Length ÷ the best of Alg.1, Alg.2, greedy", RATIO)
                .across(CAPACITY, doubles(capacities))
                .on(i -> List.of(instances.get(i)), ratio)
                .line("Alg.1", i -> ratio.applyAsDouble(routes.get(i).get(0)))
                .line("Alg.2", i -> ratio.applyAsDouble(routes.get(i).get(1)))
                .line(
                        "greedy (no guarantee)",
                        i -> ratio.applyAsDouble(routes.get(i).get(2))));
    }

    /** The known ratios for n locations and m requests, without constants and with logarithms to base 2, for λ from 1 to m. */
    public static Figure knownRatios(double n, double m) {
        if (!(n >= 2 && m >= 2 && Double.isFinite(n * m))) {
            throw new InvalidInputException("n is %s and m is %s, but both must be at least 2", n, m);
        }
        double[] capacity = IntStream.rangeClosed(0, 24)
                .mapToDouble(i -> Math.pow(m, i / 24.0))
                .toArray();
        double logN = Math.log(n) / Math.log(2);
        double logM = Math.log(m) / Math.log(2);
        return new Experiment("Who wins where: the lowest coloured line", RATIO)
                .across(CAPACITY, capacity)
                .line("Alg.1; Luo et al.", i -> Math.sqrt(capacity[i]) * logM)
                .line("Alg.2", i -> Math.sqrt(m / capacity[i]))
                .line("Alg.3", i -> Math.sqrt(n * logN))
                .line("Random trees", i -> Math.sqrt(capacity[i]) * logN)
                .line("Gupta et al.", i -> Math.sqrt(Math.min(capacity[i], n)) * logN * logN)
                .level("√n, the barrier", Math.sqrt(n))
                .figure();
    }

    /** The total lengths of some solutions of one instance, and its lower bound; for a fleet, the longest routes too. */
    public static Figure compare(Solution first, Solution... others) {
        List<Solution> all = Stream.concat(Stream.of(first), Stream.of(others)).toList();
        List<String> names = new ArrayList<>();
        for (Solution solution : all) {
            String name = solution.algorithm() + (solution.violation().isPresent() ? ": NOT FEASIBLE" : "");
            names.add(name + (names.contains(name) ? " (" + (names.size() + 1) + ")" : ""));
        }
        List<Trace> bars = new ArrayList<>();
        Stream<String> withBound = Stream.concat(names.stream(), Stream.of("lower bound"));
        DoubleStream totals = all.stream().mapToDouble(Solution::cost);
        DoubleStream bound = DoubleStream.of(LowerBounds.best(first.instance()));
        bars.add(bars("total length", withBound, DoubleStream.concat(totals, bound)));
        if (first.instance().depots().size() > 1) {
            bars.add(bars("longest route", names.stream(), all.stream().mapToDouble(Solution::makespan)));
        }
        String caption = bars.size() > 1 ? "length" : "total length";
        Figure chart = Experiment.figure("Length by algorithm", "algorithm", caption, bars.toArray(Trace[]::new));
        JOINS.put(chart, algorithm -> {
            Solution[] more = Arrays.copyOf(others, others.length + 1);
            more[others.length] = Experiment.solve(algorithm, first.instance());
            return compare(first, more);
        });
        return chart;
    }

    private static Trace bars(String name, Stream<String> labels, DoubleStream heights) {
        return BarTrace.builder(labels.toArray(), heights.toArray()).name(name).build();
    }

    /** The shortest length so far, over a search that has run. */
    public static Figure polishing(Polish search) {
        List<Polish.Progress> history = search.history();
        if (history.isEmpty()) throw new InvalidInputException("this search has not run yet: call run() first");
        Instance instance = search.best().instance();
        double[] rounds = history.stream().mapToDouble(Polish.Progress::rounds).toArray();
        return drawn(new Experiment("Polishing", "shortest total length so far")
                .across("rounds", rounds)
                .on(i -> List.of(instance), Solution::cost)
                .line("polishing", i -> history.get(i).cost()));
    }

    private static Figure guarantees(String caption, int[] xs, IntFunction<Instance> family) {
        List<Instance> all = Arrays.stream(xs).mapToObj(family).toList();
        ToDoubleFunction<Solution> ratio =
                routes -> routes.cost() == 0 ? 1 : routes.cost() / LowerBounds.best(routes.instance());
        IntToDoubleFunction first =
                i -> Guarantees.alg1(all.get(i).units(), all.get(i).capacity());
        IntToDoubleFunction second =
                i -> Guarantees.alg2(all.get(i).units(), all.get(i).capacity());
        return drawn(new Experiment("Proved ratios, and lengths over the lower bound", RATIO)
                .across(caption, doubles(xs))
                .on(i -> List.of(all.get(i)), ratio)
                .line("Alg.1, proved", first)
                .line("Alg.2, proved", second)
                .run("Alg.1, measured", Solvers::alg1)
                .run("Alg.2, measured", Solvers::alg2));
    }

    private static Figure drawn(Experiment experiment) {
        Figure chart = experiment.figure();
        JOINS.put(chart, algorithm -> drawn(experiment.copy().run("", algorithm)));
        return chart;
    }

    private static double[] doubles(int[] values) {
        return Arrays.stream(values).asDoubleStream().toArray();
    }
}
