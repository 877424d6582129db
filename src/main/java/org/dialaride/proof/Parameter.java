package org.dialaride.proof;

import java.util.function.ToDoubleFunction;
import org.dialaride.construction.Thresholds;
import org.dialaride.model.Instance;

/**
 * A number that a call takes beside its instance, and that a slider sets.
 *
 * @param most the upper end, which is infinite if any value will do
 * @param usual the value that the call gets if none is given, as on the command line. A call's parameters
 *     share one workbench, so that α and β come from one search
 */
record Parameter(
        String symbol, double least, ToDoubleFunction<Instance> most, double step, ToDoubleFunction<Workbench> usual) {
    private static final ToDoubleFunction<Instance> ANY = city -> Double.POSITIVE_INFINITY;
    private static final Workbench.Construction<Thresholds> INSTRUCTIVE =
            bench -> SizeClasses.instructive(bench.instance);

    static final Parameter THETA =
            new Parameter("θ", 1, Instance::capacity, 1, bench -> Math.ceil(bench.instance.capacity() / 2.0));
    static final Parameter SIDE = new Parameter("√r", 2, city -> 4, 1, bench ->
            (int) Math.max(2, Math.min(4, Math.sqrt(bench.instance.units()))));
    static final Parameter SEED = new Parameter("seed", 1, ANY, 1, bench -> 1);
    static final Parameter ALPHA =
            new Parameter("α", 1, ANY, 1, bench -> bench.get(INSTRUCTIVE).alpha());
    static final Parameter BETA =
            new Parameter("β", 1, ANY, 0.5, bench -> bench.get(INSTRUCTIVE).beta());
}
