package org.dialaride.notebook;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.dialaride.model.Instance;
import org.dialaride.model.Interrupts;
import org.dialaride.model.InvalidInputException;
import org.dialaride.model.Solution;
import org.dialaride.view.Plotly;
import tech.tablesaw.plotly.components.Axis;
import tech.tablesaw.plotly.components.Figure;
import tech.tablesaw.plotly.components.Layout;
import tech.tablesaw.plotly.components.Line;
import tech.tablesaw.plotly.components.Marker;
import tech.tablesaw.plotly.components.Symbol;
import tech.tablesaw.plotly.traces.ScatterTrace;
import tech.tablesaw.plotly.traces.Trace;

/** A line chart in the making: some instances for each x, and a way to measure routes. An algorithm adds a line. */
final class Experiment {
    private final String title;
    private final String yCaption;
    private final List<Trace> lines = new ArrayList<>();
    private String xCaption = "";
    private double[] xs = {};
    private IntFunction<List<Instance>> instances = i -> List.of();
    private ToDoubleFunction<Solution> measure = Solution::cost;

    Experiment(String title, String yCaption) {
        this.title = title;
        this.yCaption = yCaption;
    }

    /** Sets the x axis, which every line needs. */
    Experiment across(String caption, double[] values) {
        if (values.length == 0) {
            throw new InvalidInputException("this chart needs some values for %s, such as 2, 4, 8", caption);
        }
        xCaption = caption;
        xs = values;
        return this;
    }

    /** Sets what an algorithm runs on, by the index of x, and how its routes are measured. */
    Experiment on(IntFunction<List<Instance>> instancesAt, ToDoubleFunction<Solution> measureOf) {
        instances = instancesAt;
        measure = measureOf;
        return this;
    }

    Experiment copy() {
        Experiment copy = new Experiment(title, yCaption).across(xCaption, xs).on(instances, measure);
        copy.lines.addAll(lines);
        return copy;
    }

    /** A line of values, by the index of x. */
    Experiment line(String name, IntToDoubleFunction y) {
        lines.add(ScatterTrace.builder(
                        xs, IntStream.range(0, xs.length).mapToDouble(y).toArray())
                .name(name)
                .mode(ScatterTrace.Mode.LINE_AND_MARKERS)
                .build());
        return this;
    }

    /** A grey line to compare with. */
    Experiment level(String name, double y) {
        lines.add(ScatterTrace.builder(xs, Arrays.stream(xs).map(x -> y).toArray())
                .name(name)
                .mode(ScatterTrace.Mode.LINE)
                .line(Line.builder().dash(Line.Dash.DASH).color("#888888").build())
                .build());
        return this;
    }

    /** An algorithm's worst measure at each x, with a cross wherever its routes break a rule. With no name, it takes theirs. */
    Experiment run(String name, Function<Instance, Solution> algorithm) {
        double[] ys = new double[xs.length];
        boolean[] broken = new boolean[xs.length];
        String label = name;
        for (int i = 0; i < xs.length; i++) {
            if (i > 0 && instances.apply(i).equals(instances.apply(i - 1))) { // a level line needs one run
                ys[i] = ys[i - 1];
                broken[i] = broken[i - 1];
                continue;
            }
            for (Instance instance : instances.apply(i)) {
                Interrupts.check();
                Solution routes = solve(algorithm, instance);
                ys[i] = Math.max(ys[i], measure.applyAsDouble(routes));
                broken[i] |= routes.violation().isPresent();
                if (label.isEmpty()) label = routes.algorithm();
            }
        }
        line(label, i -> ys[i]);
        int[] marked = IntStream.range(0, xs.length).filter(i -> broken[i]).toArray();
        if (marked.length > 0) {
            lines.add(ScatterTrace.builder(
                            Arrays.stream(marked).mapToDouble(i -> xs[i]).toArray(),
                            Arrays.stream(marked).mapToDouble(i -> ys[i]).toArray())
                    .name(label + ": NOT FEASIBLE")
                    .mode(ScatterTrace.Mode.MARKERS)
                    .marker(Marker.builder()
                            .symbol(Symbol.X)
                            .size(16)
                            .color("#d62728")
                            .build())
                    .build());
        }
        return this;
    }

    Figure figure() {
        return figure(title, xCaption, yCaption, lines.toArray(Trace[]::new));
    }

    /** The routes, judged on the instance that was asked for even if the algorithm changed its capacity. */
    static Solution solve(Function<Instance, Solution> algorithm, Instance instance) {
        Solution routes = algorithm.apply(instance);
        if (routes == null) throw new InvalidInputException("your algorithm returned null instead of routes");
        Instance solved = routes.instance();
        Instance judged = solved.units() == instance.units() ? solved.withCapacity(instance.capacity()) : instance;
        return new Solution(judged, routes.algorithm(), routes.routes());
    }

    /** An axis is logarithmic if its caption says so. */
    static Figure figure(String title, String xCaption, String yCaption, Trace... traces) {
        return Plotly.inCourseStyle(new Figure(
                Layout.builder()
                        .title(title)
                        .height(420)
                        .xAxis(axis(xCaption))
                        .yAxis(axis(yCaption))
                        .showLegend(traces.length > 1)
                        .build(),
                traces));
    }

    private static Axis axis(String caption) {
        return Axis.builder()
                .title(caption)
                .type(caption.endsWith("(log scale)") ? Axis.Type.LOG : Axis.Type.DEFAULT)
                .build();
    }
}
