package org.dialaride.proof;

import java.util.List;
import java.util.stream.IntStream;
import org.dialaride.construction.Pass;
import org.dialaride.construction.Thresholds;
import org.dialaride.construction.Tour;
import org.dialaride.model.Instance;
import org.dialaride.model.InvalidInputException;
import org.dialaride.model.Solution;

/**
 * Every proof of the course, on any small instance: up to 30 unit requests, or 20 requests with counts from line
 * unfolding onwards, and 12 vehicles. Larger ones get an {@link InvalidInputException}. Past 12 units, the best known
 * solution stands in for the optimum, and the proof says so.
 */
public final class Proofs {
    private Proofs() {}

    /** Lemma 1. */
    public static Proof consistentTours(Instance instance) {
        return Call.withId("consistentTours").prove(instance);
    }

    /**
     * Lemma 1 on your own tours. They pass if they hold each request once, and weigh at most twice the lightest forest of
     * H. An idle vehicle needs no tour. Here and below, your construction counts from 0. If it is wrong, the proof ends at
     * the step that shows why; if it cannot even be drawn, it gets an {@link InvalidInputException}.
     */
    public static Proof consistentTours(Instance instance, List<Tour> tours) {
        return YourTours.proof(instance, tours);
    }

    /** Lemma 2, on up to 30 different numbers. */
    public static Proof erdosSzekeres(int... sequence) {
        return Call.withId("sequence")
                .prove(Call.NO_CITY, IntStream.of(sequence).asDoubleStream().toArray());
    }

    /** Lemma 2, on the order in which the best tour of the destinations meets the best tour of the sources. */
    public static Proof erdosSzekeres(Instance instance) {
        return Call.withId("erdosSzekeres").prove(instance);
    }

    /** Lemma 3. */
    public static Proof goodPermutation(Instance instance) {
        return Call.withId("goodPermutation").prove(instance);
    }

    /**
     * Lemma 3 on your own runs of requests, with the anchor and the two tours of {@code GoodPermutation.of(instance)}. They
     * pass if they are monotone, hold each request but the anchor once, and number at most 2√(r − 1).
     */
    public static Proof goodPermutation(Instance instance, List<List<Integer>> runs) {
        return YourPermutation.proof(instance, runs);
    }

    /** The family on which Lemma 3 is tight, with side² requests for a side of 2, 3 or 4. */
    public static Proof tightness(int side) {
        return Call.withId("tightness").prove(Call.NO_CITY, side);
    }

    /** Lemma 4. */
    public static Proof batches(Instance instance) {
        return Call.withId("batches").prove(instance);
    }

    /** Lemma 5, with erratum E1. */
    public static Proof lightTours(Instance instance) {
        return Call.withId("lightTours").prove(instance);
    }

    /** Equation (4), and Lemma 5 with the paper's own constant. */
    public static Proof snake(Instance instance) {
        return Call.withId("snake").prove(instance);
    }

    /** Lemma 6, cutting at a θ from 1 to λ. */
    public static Proof fragments(Instance instance, int theta) {
        return Call.withId("fragments").prove(instance, theta);
    }

    /** Lemma 7 and both derandomisations. */
    public static Proof randomPartition(Instance instance) {
        return Call.withId("randomPartition").prove(instance);
    }

    /** Lemma 7, showing the jumps for a θ from 1 to λ. */
    public static Proof randomPartition(Instance instance, int theta) {
        return Call.withId("randomPartition").prove(instance, theta);
    }

    /**
     * Lemmas 6 and 7 on your own equally likely cuts of one tour of unit requests. A cut lists the positions along the tour
     * at which its fragments start, beginning with 0. They pass if every fragment fits in the vehicle, and no later
     * position starts a fragment with a probability above 1/λ.
     */
    public static Proof randomPartition(Instance instance, Tour tour, List<List<Integer>> cuts) {
        return YourCuts.proof(instance, tour, cuts);
    }

    /** Lemma 8. */
    public static Proof flowBound(Instance instance) {
        return Call.withId("flowBound").prove(instance);
    }

    /** The forests that bound the optimum from below. */
    public static Proof steinerBounds(Instance instance) {
        return Call.withId("steinerBounds").prove(instance);
    }

    /** Theorem 1. */
    public static Proof firstAlgorithm(Instance instance) {
        return Call.withId("firstAlgorithm").prove(instance);
    }

    /** Corollary 1. */
    public static Proof smallVehicles(Instance instance) {
        return Call.withId("smallVehicles").prove(instance);
    }

    /** Goemans and Williamson's forest, which Lemma 9 starts from. */
    public static Proof steinerForest(Instance instance) {
        return Call.withId("steinerForest").prove(instance);
    }

    /** Lemma 9, with errata E2 and E3. */
    public static Proof decomposition(Instance instance) {
        return Call.withId("decomposition").prove(instance);
    }

    /**
     * Lemma 9 on your own cut of the walks of {@code Walks.of(instance)}. Each block is a list of fragments, and each
     * fragment a list of requests, without dummies.
     */
    public static Proof decomposition(Instance instance, List<List<List<Integer>>> blocks) {
        return YourDecomposition.proof(instance, blocks);
    }

    /** Theorem 2. */
    public static Proof secondAlgorithm(Instance instance) {
        return Call.withId("secondAlgorithm").prove(instance);
    }

    /** Theorem 3. */
    public static Proof betterOfBoth(Instance instance) {
        return Call.withId("betterOfBoth").prove(instance);
    }

    /** Lemma 10, on Alg.2's routes. A count above λ is first divided into full loads and a rest. */
    public static Proof lineUnfolding(Instance instance) {
        return Call.withId("lineUnfolding").prove(instance);
    }

    /** Lemma 10, with erratum E5, on any feasible solution of an instance with no count above λ. */
    public static Proof lineUnfolding(Solution solution) {
        return Call.withId("unfoldRoutes").prove(solution, List.of());
    }

    /** Lemma 10 on your own passes, which serve each request whole along one of the solution's unfolded routes. */
    public static Proof lineUnfolding(Solution solution, List<Pass> passes) {
        return YourUnfolding.proof(solution, passes);
    }

    /** Lemma 10 with the paper's factor 3 for small sizes, on Alg.2's routes. The seed fixes the random draws. */
    public static Proof twoPasses(Instance instance, int seed) {
        return Call.withId("twoPasses").prove(instance, seed);
    }

    /** Corollary 2. */
    public static Proof rescaling(Instance instance, Thresholds thresholds) {
        return Call.withId("rescaling").prove(instance, thresholds.alpha(), thresholds.beta());
    }

    /** Lemma 11, with erratum E6. */
    public static Proof rounding(Instance instance, Thresholds thresholds) {
        return Call.withId("rounding").prove(instance, thresholds.alpha(), thresholds.beta());
    }

    /** Theorem 4. */
    public static Proof thirdAlgorithm(Instance instance, Thresholds thresholds) {
        return Call.withId("thirdAlgorithm").prove(instance, thresholds.alpha(), thresholds.beta());
    }

    /** The makespan remark. */
    public static Proof makespan(Instance instance) {
        return Call.withId("makespan").prove(instance);
    }

    /** The steps that question a printed claim, "E1" to "E6", after a picture of the instance. */
    public static Proof erratum(String id, Instance instance) {
        return Call.named(Erratum.named(id).name()).prove(instance);
    }
}
