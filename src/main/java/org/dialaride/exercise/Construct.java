package org.dialaride.exercise;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.dialaride.construction.Pass;
import org.dialaride.construction.Walks;
import org.dialaride.model.Instance;
import org.dialaride.model.Solution;

/** Java exercises in which the student writes a lemma's whole construction, and its proof judges the result. */
public final class Construct {
    private Construct() {}

    /** Lemma 9: cut the requests of one walk into blocks, and each block into fragments. */
    public static final Exercise<BiFunction<Instance, Walks.Walk, List<List<List<Integer>>>>> DECOMPOSITION =
            DecompositionExercise.exercise();

    /** Alg.2, assembled from an answer to {@link #DECOMPOSITION} and run on {@link Assemble#flights}. */
    public static final Exercise<Function<Instance, Solution>> SECOND_ALGORITHM = DecompositionExercise.onRealTrips();

    /** Lemma 10: give each request its shortest ride, and pack the rides into passes. */
    public static final Exercise<Function<Solution, List<Pass>>> UNFOLDING = UnfoldingExercise.exercise();
}
