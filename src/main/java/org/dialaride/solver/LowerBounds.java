package org.dialaride.solver;

import org.dialaride.construction.RootedForest;
import org.dialaride.model.Instance;

/** Numbers that no solution's total length can undercut. */
public final class LowerBounds {
    private LowerBounds() {}

    /** Lemma 8: the sum of w(s, t) over all units, divided by λ. */
    public static double flow(Instance instance) {
        return instance.requests().stream()
                        .mapToDouble(r -> r.count() * instance.metric().distance(r.from(), r.to()))
                        .sum()
                / instance.capacity();
    }

    /** A Steiner bound: the lightest forest that joins every source and destination to a depot. O(n²) time. */
    public static double forest(Instance instance) {
        return RootedForest.over(instance, instance.locations()).weight();
    }

    /** The larger of the two; past 30,000 locations just the flow bound, since the forest would take minutes. */
    public static double best(Instance instance) {
        return Math.max(flow(instance), instance.locations().size() > Limits.STEINER_TERMINALS ? 0 : forest(instance));
    }
}
