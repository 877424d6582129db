package org.dialaride.proof;

import org.dialaride.construction.LineUnfolding;
import org.dialaride.model.Instance;
import org.dialaride.model.Solution;
import org.dialaride.solver.Solvers;

/** The solution that a proof measures against: the optimum where it can be computed, else the best one known. */
record Yardstick(Solution solution, boolean optimal) {
    static final String STAND_IN =
            " (Beyond 12 passengers the optimum is unknown, so BEST, our solvers’ best result, stands in.)";
    private static final int MAX_UNITS_FOR_ALG1 = 100_000;

    static Yardstick of(Instance instance) {
        if (instance.units() <= Solvers.EXACT_LIMIT) return new Yardstick(Solvers.exact(instance), true);
        return new Yardstick(
                instance.units() <= MAX_UNITS_FOR_ALG1 ? Solvers.best(instance) : Solvers.alg2(instance), false);
    }

    static Yardstick makespan(Instance instance) {
        boolean exact = instance.units() <= Solvers.EXACT_LIMIT;
        return new Yardstick(exact ? Solvers.exactMakespan(instance) : Solvers.makespan(instance), exact);
    }

    /** For requests that must travel whole. */
    static Yardstick unsplit(Instance instance) {
        if (instance.requests().size() <= Solvers.EXACT_LIMIT) {
            return new Yardstick(Solvers.exactUnsplit(instance), true);
        }
        return new Yardstick(
                new Solution(
                        instance,
                        "unfolded",
                        LineUnfolding.of(of(instance).solution).routes()),
                false);
    }

    /** BEST must not be longer than routes that the same proof shows. */
    Yardstick orShorter(Solution rival) {
        return !optimal && rival.cost() < cost() ? new Yardstick(rival, false) : this;
    }

    Instance instance() {
        return solution.instance();
    }

    double cost() {
        return solution.cost();
    }

    /** A run on its instance, of unit requests, in which this is the optimum. */
    Workbench run() {
        return new Workbench(instance()).with(Constructions.OPTIMUM, this);
    }

    String routes() {
        return optimal ? "optimal routes" : "best known routes";
    }

    String name() {
        return optimal ? "OPT" : "BEST";
    }
}
