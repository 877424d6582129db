package org.dialaride.notebook;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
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
import org.dialaride.view.Plotly;
import tech.tablesaw.plotly.components.Axis;
import tech.tablesaw.plotly.components.Figure;
import tech.tablesaw.plotly.components.Layout;
import tech.tablesaw.plotly.traces.BarTrace;
import tech.tablesaw.plotly.traces.ScatterTrace;
import tech.tablesaw.plotly.traces.Trace;

/** Small experiments, each drawn as a Tablesaw figure. */
public final class Charts {
    private static final int MAX_THETA = 200;
    private static final int SEEDS = 10;
    private static final int POLISH_ROUNDS_PER_REQUEST = 30;

    private Charts() {}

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
        return figure(
                "Alg.1 for each first cut",
                axis("θ, the size of the first fragment"),
                axis("total length"),
                line("this θ", thetas, theta -> costs[theta - 1]),
                line(
                        "expected, θ at random",
                        thetas,
                        theta -> Arrays.stream(costs).average().orElse(0)),
                line("optimal partition", thetas, theta -> optimal));
    }

    /** Alg.1 against the exact optimum, on ten seeded instances of each size from 1 to 9 requests. */
    public static Figure ratioBySize(int capacity) {
        int[] sizes = IntStream.rangeClosed(1, 9).toArray();
        List<DoubleSummaryStatistics> ratios = Arrays.stream(sizes)
                .mapToObj(m -> IntStream.range(0, SEEDS)
                        .mapToObj(seed -> Instances.random(m)
                                .capacity(capacity)
                                .seed(seed)
                                .build())
                        .mapToDouble(instance -> Solvers.alg1(instance).cost()
                                / Solvers.exact(instance).cost())
                        .summaryStatistics())
                .toList();
        return figure(
                "Alg.1 against the optimum, λ = " + capacity,
                axis("requests m"),
                axis("length / OPT"),
                line(
                        "worst of " + SEEDS + " instances",
                        sizes,
                        m -> ratios.get(m - 1).getMax()),
                line("mean", sizes, m -> ratios.get(m - 1).getAverage()));
    }

    /** What each algorithm measures as λ varies, with Alg.1 polished and the lower bound. */
    public static Figure costByCapacity(Instance instance, int... capacities) {
        return figure(
                "Measured length as the capacity grows",
                logAxis("capacity λ"),
                logAxis("total length"),
                line(
                        "Alg.1",
                        capacities,
                        c -> Solvers.alg1(instance.withCapacity(c)).cost()),
                line(
                        "Alg.2",
                        capacities,
                        c -> Solvers.alg2(instance.withCapacity(c)).cost()),
                line(
                        "Alg.1, polished",
                        capacities,
                        c -> Polish.of(Solvers.alg1(instance.withCapacity(c)))
                                .rounds((long) POLISH_ROUNDS_PER_REQUEST
                                        * instance.requests().size())
                                .run()
                                .cost()),
                line("lower bound", capacities, c -> LowerBounds.best(instance.withCapacity(c))));
    }

    /** The proved ratios beside the measured ones, as λ varies. */
    public static Figure guaranteesByCapacity(Instance instance, int... capacities) {
        return guarantees("capacity λ", capacities, instance::withCapacity);
    }

    /** The proved ratios beside the measured ones, on seeded instances with these numbers of requests. */
    public static Figure guaranteesBySize(int capacity, int... sizes) {
        return guarantees(
                "requests m",
                sizes,
                m -> Instances.random(m).vehicles(1 + m / 50).capacity(capacity).build());
    }

    /** The total lengths of some solutions of one instance, and its lower bound. */
    public static Figure compare(Solution first, Solution... others) {
        List<Solution> all = Stream.concat(Stream.of(first), Stream.of(others)).toList();
        List<String> names = new ArrayList<>();
        all.forEach(solution -> names.add(
                solution.algorithm() + (names.contains(solution.algorithm()) ? " (" + (names.size() + 1) + ")" : "")));
        names.add("lower bound");
        double[] costs = DoubleStream.concat(
                        all.stream().mapToDouble(Solution::cost), DoubleStream.of(LowerBounds.best(first.instance())))
                .toArray();
        return figure(
                "Total length by algorithm",
                axis("algorithm"),
                axis("total length"),
                BarTrace.builder(names.toArray(), costs).build());
    }

    /** The shortest length so far, over a search that has run. */
    public static Figure polishing(Polish search) {
        List<Polish.Progress> history = search.history();
        if (history.isEmpty()) throw new InvalidInputException("this search has not run yet: call run() first");
        return figure(
                "Polishing",
                axis("rounds"),
                axis("shortest total length so far"),
                trace(
                        "length",
                        history.stream().mapToDouble(Polish.Progress::rounds).toArray(),
                        history.stream().mapToDouble(Polish.Progress::cost).toArray()));
    }

    private static Figure guarantees(String caption, int[] xs, IntFunction<Instance> instance) {
        return figure(
                "Proved and measured ratios",
                logAxis(caption),
                logAxis("ratio"),
                line(
                        "Alg.1, proved",
                        xs,
                        x -> Guarantees.alg1(
                                instance.apply(x).units(), instance.apply(x).capacity())),
                line(
                        "Alg.2, proved",
                        xs,
                        x -> Guarantees.alg2(
                                instance.apply(x).units(), instance.apply(x).capacity())),
                line("Alg.1 / lower bound", xs, x -> overBound(Solvers.alg1(instance.apply(x)))),
                line("Alg.2 / lower bound", xs, x -> overBound(Solvers.alg2(instance.apply(x)))));
    }

    private static double overBound(Solution solution) {
        return solution.cost() == 0 ? 1 : solution.cost() / LowerBounds.best(solution.instance());
    }

    private static Trace line(String name, int[] xs, IntToDoubleFunction y) {
        return trace(
                name,
                Arrays.stream(xs).asDoubleStream().toArray(),
                Arrays.stream(xs).mapToDouble(y).toArray());
    }

    private static Trace trace(String name, double[] xs, double[] ys) {
        return ScatterTrace.builder(xs, ys)
                .name(name)
                .mode(ScatterTrace.Mode.LINE_AND_MARKERS)
                .build();
    }

    private static Axis.AxisBuilder axis(String title) {
        return Axis.builder().title(title);
    }

    private static Axis.AxisBuilder logAxis(String title) {
        return axis(title + " (log scale)").type(Axis.Type.LOG);
    }

    private static Figure figure(String title, Axis.AxisBuilder x, Axis.AxisBuilder y, Trace... traces) {
        return Plotly.inCourseStyle(new Figure(
                Layout.builder()
                        .title(title)
                        .height(420)
                        .xAxis(x.build())
                        .yAxis(y.build())
                        .showLegend(traces.length > 1)
                        .build(),
                traces));
    }
}
