package org.dialaride.proof;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.dialaride.construction.Thresholds;
import org.dialaride.construction.Tracer;
import org.dialaride.model.Instance;
import org.dialaride.model.Solution;

/**
 * Steps through the code of each construction, on any small instance. The calls have the names, arguments and limits of
 * those in {@link Proofs}. A trace is a {@link Proof} whose steps each stand on a line of the source, so it plays, prints
 * as a table, and checks the proof's invariant at every step.
 */
public final class Traces {
    private Traces() {}

    /**
     * Steps through code of your own, which reports to the tracer that it is given:
     * {@code Traces.of(tracer -> { … tracer.at("cut", "start", start, "route", route); … })}. A value that can draw itself
     * is drawn. If the code throws, runs for 8 seconds, or passes 300 steps or 1,000 items in one step, it is stopped,
     * and the steps so far are shown.
     */
    public static Proof of(Consumer<Tracer> code) {
        return YourTrace.of(code);
    }

    /** Lemma 1: the forest in H, and the walk around it. */
    public static Proof consistentTours(Instance instance) {
        return Call.withId("consistentTours").traced().prove(instance);
    }

    /** Lemma 2, on the order in which the tour of destinations meets the tour of sources. */
    public static Proof erdosSzekeres(Instance instance) {
        return Call.withId("erdosSzekeres").traced().prove(instance);
    }

    /** Lemma 2, on up to 30 different numbers. */
    public static Proof erdosSzekeres(int... sequence) {
        return Call.withId("sequence")
                .traced()
                .prove(Call.NO_CITY, IntStream.of(sequence).asDoubleStream().toArray());
    }

    /** Lemma 3: one order for two tours. */
    public static Proof goodPermutation(Instance instance) {
        return Call.withId("goodPermutation").traced().prove(instance);
    }

    /** Lemma 4: optimal routes, rebuilt in batches. */
    public static Proof batches(Instance instance) {
        return Call.withId("batches").traced().prove(instance);
    }

    /** Lemma 5: the light tours that are made from the optimum. */
    public static Proof lightTours(Instance instance) {
        return Call.withId("lightTours").traced().prove(instance);
    }

    /** Lemma 6: the cut at a θ from 1 to λ. */
    public static Proof fragments(Instance instance, int theta) {
        return Call.withId("fragments").traced().prove(instance, theta);
    }

    /** Lemma 7: the cut at each θ, and the choice of the best. */
    public static Proof randomPartition(Instance instance) {
        return Call.withId("randomPartition").traced().prove(instance);
    }

    /** Lemma 7, with a close look at one θ from 1 to λ. */
    public static Proof randomPartition(Instance instance, int theta) {
        return Call.withId("randomPartition").traced().prove(instance, theta);
    }

    /** The forest that Lemma 9 starts from: moats grow, and then edges are pruned. */
    public static Proof steinerForest(Instance instance) {
        return Call.withId("steinerForest").traced().prove(instance);
    }

    /** Lemma 9: the cut into blocks by sources, and into fragments by destinations. */
    public static Proof decomposition(Instance instance) {
        return Call.withId("decomposition").traced().prove(instance);
    }

    /** Lemma 10, on Alg.2's routes. */
    public static Proof lineUnfolding(Instance instance) {
        return Call.withId("lineUnfolding").traced().prove(instance);
    }

    /** Lemma 10, on any feasible solution with no count above λ. */
    public static Proof lineUnfolding(Solution solution) {
        return Call.withId("unfoldRoutes").traced().prove(solution, List.of());
    }

    /** Lemma 11: the convoy. */
    public static Proof rounding(Instance instance, Thresholds thresholds) {
        return Call.withId("rounding").traced().prove(instance, thresholds.alpha(), thresholds.beta());
    }

    /** Alg.1 as a whole (Theorem 1). */
    public static Proof firstAlgorithm(Instance instance) {
        return Call.withId("firstAlgorithm").traced().prove(instance);
    }

    /** Alg.2 as a whole (Theorem 2). */
    public static Proof secondAlgorithm(Instance instance) {
        return Call.withId("secondAlgorithm").traced().prove(instance);
    }

    /** Theorem 3: the shorter of Alg.1 and Alg.2. */
    public static Proof betterOfBoth(Instance instance) {
        return Call.withId("betterOfBoth").traced().prove(instance);
    }

    /** The third algorithm as a whole (Theorem 4). */
    public static Proof thirdAlgorithm(Instance instance, Thresholds thresholds) {
        return Call.withId("thirdAlgorithm").traced().prove(instance, thresholds.alpha(), thresholds.beta());
    }

    /** Corollary 1: Alg.1 with fewer seats. */
    public static Proof smallVehicles(Instance instance) {
        return Call.withId("smallVehicles").traced().prove(instance);
    }

    /** Corollary 2: rescaling. */
    public static Proof rescaling(Instance instance, Thresholds thresholds) {
        return Call.withId("rescaling").traced().prove(instance, thresholds.alpha(), thresholds.beta());
    }

    /** The tree cover, which keeps the longest route short. */
    public static Proof makespan(Instance instance) {
        return Call.withId("makespan").traced().prove(instance);
    }
}
