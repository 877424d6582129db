package org.dialaride.proof;

import java.util.function.ToDoubleFunction;
import org.dialaride.model.Instance;

/**
 * A number that a call takes beside its instance, and that a slider sets.
 *
 * @param most the upper end, which is infinite if any value will do
 * @param usual the value that the call gets if none is given, as on the command line
 */
record Parameter(
        String symbol, double least, ToDoubleFunction<Instance> most, double step, ToDoubleFunction<Instance> usual) {
    private static final ToDoubleFunction<Instance> ANY = city -> Double.POSITIVE_INFINITY;

    static final Parameter THETA =
            new Parameter("θ", 1, Instance::capacity, 1, city -> Math.ceil(city.capacity() / 2.0));
    static final Parameter SIDE =
            new Parameter("√r", 2, city -> 4, 1, city -> (int) Math.max(2, Math.min(4, Math.sqrt(city.units()))));
    static final Parameter SEED = new Parameter("seed", 1, ANY, 1, city -> 1);
    static final Parameter ALPHA =
            new Parameter("α", 1, ANY, 1, city -> SizeClasses.instructive(city).alpha());
    static final Parameter BETA = new Parameter(
            "β", 1, ANY, 0.5, city -> SizeClasses.instructive(city).beta());
}
