package org.dialaride.proof;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.dialaride.construction.Batching;
import org.dialaride.construction.ConsistentTours;
import org.dialaride.construction.Convoy;
import org.dialaride.construction.CutTour;
import org.dialaride.construction.GoodPermutation;
import org.dialaride.construction.LineUnfolding;
import org.dialaride.construction.MonotoneRun;
import org.dialaride.construction.RequestGraph;
import org.dialaride.construction.Rescaling;
import org.dialaride.construction.Snake;
import org.dialaride.construction.SourceTours;
import org.dialaride.construction.SteinerForest;
import org.dialaride.construction.Thresholds;
import org.dialaride.construction.Thresholds.Size;
import org.dialaride.construction.TreeCover;
import org.dialaride.construction.TwoLevelCut;
import org.dialaride.construction.TwoPasses;
import org.dialaride.construction.Walks;
import org.dialaride.construction.WitnessTour;
import org.dialaride.model.Instance;
import org.dialaride.model.InvalidInputException;
import org.dialaride.model.Metric;
import org.dialaride.model.Solution;
import org.dialaride.solver.Solvers;
import org.dialaride.solver.ThreeClasses;

/**
 * Every proof of the course, on any small instance: up to 30 unit requests, or 20 requests with counts from line
 * unfolding onwards, and 12 vehicles. Larger ones get an {@link InvalidInputException}. Past 12 units, the best known
 * solution stands in for the optimum, and the proof says so.
 */
public final class Proofs {
    private static final int MAX_SEQUENCE = 30;
    private static final Instance NO_CITY =
            new Instance(Metric.matrix(List.of("o"), List.of(), new double[1][1]), 1, List.of(0), List.of());

    private Proofs() {}

    /** Lemma 1. */
    public static Proof consistentTours(Instance instance) {
        Instance units = Sizes.units(instance);
        return ConsistentToursProof.of(units, ConsistentTours.of(units)).madeBy(Call.CONSISTENT_TOURS.id, instance);
    }

    /** Lemma 2, on up to 30 different numbers. */
    public static Proof erdosSzekeres(int... sequence) {
        Sizes.check("numbers", sequence.length, MAX_SEQUENCE);
        List<Integer> values = Arrays.stream(sequence).boxed().toList();
        for (int value : values) {
            if (Collections.frequency(values, value) > 1) {
                throw new InvalidInputException("the numbers must differ, but %d is repeated", value);
            }
        }
        return ErdosSzekeresProof.of(values, MonotoneRun.of(values))
                .madeBy(
                        Call.SEQUENCE.id,
                        NO_CITY,
                        Arrays.stream(sequence).asDoubleStream().toArray());
    }

    /** Lemma 2, on the order in which the best tour of the destinations meets the best tour of the sources. */
    public static Proof erdosSzekeres(Instance instance) {
        GoodPermutation tours = GoodPermutation.of(Sizes.units(instance));
        return erdosSzekeres(tours.destinationOrder().stream()
                        .mapToInt(r -> tours.sourceOrder().indexOf(r) + 1)
                        .toArray())
                .madeBy(Call.ERDOS_SZEKERES.id, instance);
    }

    /** Lemma 3. */
    public static Proof goodPermutation(Instance instance) {
        Instance units = Sizes.units(instance);
        return GoodPermutationProof.of(units, GoodPermutation.of(units)).madeBy(Call.GOOD_PERMUTATION.id, instance);
    }

    /** The family on which Lemma 3 is tight, with side² requests for a side of 2, 3 or 4. */
    public static Proof tightness(int side) {
        return TightnessProof.of(side).madeBy(Call.TIGHTNESS.id, NO_CITY, side);
    }

    /** Lemma 4. */
    public static Proof batches(Instance instance) {
        Yardstick opt = optimum(instance);
        return BatchingProof.of(
                        opt,
                        opt.solution().busyRoutes().stream().map(Batching::of).toList())
                .madeBy(Call.BATCHES.id, instance);
    }

    /** Lemma 5, with erratum E1. */
    public static Proof lightTours(Instance instance) {
        Yardstick opt = optimum(instance);
        return LightToursProof.of(
                        opt,
                        opt.solution().busyRoutes().stream()
                                .map(WitnessTour::of)
                                .toList(),
                        ConsistentTours.of(opt.instance()))
                .madeBy(Call.LIGHT_TOURS.id, instance);
    }

    /** Equation (4), and Lemma 5 with the paper's own constant. */
    public static Proof snake(Instance instance) {
        return SnakeProof.of(optimum(instance), Snake::of).madeBy(Call.SNAKE.id, instance);
    }

    /** Lemma 6, cutting at a θ from 1 to λ. */
    public static Proof fragments(Instance instance, int theta) {
        Instance units = Sizes.units(instance);
        return FragmentsProof.of(
                        units,
                        theta,
                        ConsistentTours.of(units).tours().stream()
                                .map(tour -> CutTour.at(units, tour, theta))
                                .toList())
                .madeBy(Call.FRAGMENTS.id, instance, theta);
    }

    /** Lemma 7 and both derandomisations. */
    public static Proof randomPartition(Instance instance) {
        return randomPartition(instance, instance.capacity() - instance.capacity() / 2);
    }

    /** Lemma 7, showing the jumps for a θ from 1 to λ. */
    public static Proof randomPartition(Instance instance, int theta) {
        if (theta < 1 || theta > instance.capacity()) {
            throw new InvalidInputException("θ is %d, but must be from 1 to λ = %d", theta, instance.capacity());
        }
        Instance units = Sizes.units(instance);
        return RandomPartitionProof.of(units, theta, RandomPartitionProof.everyCut(units))
                .madeBy(Call.RANDOM_PARTITION.id, instance, theta);
    }

    /** Lemma 8. */
    public static Proof flowBound(Instance instance) {
        return FlowBoundProof.of(optimum(instance)).madeBy(Call.FLOW_BOUND.id, instance);
    }

    /** The forests that bound the optimum from below. */
    public static Proof steinerBounds(Instance instance) {
        Yardstick opt = optimum(instance);
        return SteinerBoundsProof.of(opt, SourceTours.of(opt.instance())).madeBy(Call.STEINER_BOUNDS.id, instance);
    }

    /** Theorem 1. */
    public static Proof firstAlgorithm(Instance instance) {
        Yardstick opt = optimum(instance);
        return FirstAlgorithmProof.theorem(opt, Solvers.alg1(opt.instance())).madeBy(Call.FIRST_ALGORITHM.id, instance);
    }

    /** Corollary 1. */
    public static Proof smallVehicles(Instance instance) {
        Yardstick opt = optimum(instance);
        return FirstAlgorithmProof.corollary(
                        opt, Solvers.alg1(opt.instance().withCapacity(FirstAlgorithmProof.smallCapacity(instance))))
                .madeBy(Call.SMALL_VEHICLES.id, instance);
    }

    /** Goemans and Williamson's forest, which Lemma 9 starts from. */
    public static Proof steinerForest(Instance instance) {
        Yardstick opt = optimum(instance);
        return SteinerForestProof.of(opt, SteinerForest.of(opt.instance())).madeBy(Call.STEINER_FOREST.id, instance);
    }

    /** Lemma 9, with errata E2 and E3. */
    public static Proof decomposition(Instance instance) {
        Instance units = Sizes.units(instance);
        Walks walks = Walks.of(units);
        return new DecompositionProof(units)
                .of(
                        walks,
                        walks.walks().stream()
                                .map(walk -> TwoLevelCut.of(units, walk))
                                .toList())
                .madeBy(Call.DECOMPOSITION.id, instance);
    }

    /** Theorem 2. */
    public static Proof secondAlgorithm(Instance instance) {
        Yardstick opt = optimum(instance);
        return SecondAlgorithmProof.theorem2(opt, Solvers.alg2(opt.instance()))
                .madeBy(Call.SECOND_ALGORITHM.id, instance);
    }

    /** Theorem 3. */
    public static Proof betterOfBoth(Instance instance) {
        return SecondAlgorithmProof.theorem3(Solvers.best(Sizes.units(instance)))
                .madeBy(Call.BETTER_OF_BOTH.id, instance);
    }

    /** Lemma 10, on Alg.2's routes. A count above λ is first divided into full loads and a rest. */
    public static Proof lineUnfolding(Instance instance) {
        return lineUnfolding(Solvers.alg2(Sizes.unsplittable(instance))).madeBy(Call.LINE_UNFOLDING.id, instance);
    }

    /** Lemma 10, with erratum E5, on any feasible solution of an instance with no count above λ. */
    public static Proof lineUnfolding(Solution solution) {
        Instance instance = solution.instance();
        if (!Sizes.unsplittable(instance).equals(instance)) {
            throw new InvalidInputException(
                    "a count is above λ = %d, so that request cannot travel whole", instance.capacity());
        }
        solution.violation().ifPresent(violation -> {
            throw new InvalidInputException("only feasible routes can be unfolded, but %s", violation);
        });
        Sizes.check("stops", Sizes.stops(solution), 120);
        return new UnfoldingProof(solution).of(LineUnfolding.of(solution)).madeBy(Call.UNFOLD_ROUTES.id, solution);
    }

    /** Lemma 10 with the paper's factor 3 for small sizes, on Alg.2's routes. The seed fixes the random draws. */
    public static Proof twoPasses(Instance instance, int seed) {
        Solution given = Solvers.alg2(Sizes.unsplittable(instance));
        return TwoPassesProof.of(given, TwoPasses.of(given, seed)).madeBy(Call.TWO_PASSES.id, instance, seed);
    }

    /** Corollary 2. */
    public static Proof rescaling(Instance instance, Thresholds thresholds) {
        SizeClasses classes = SizeClasses.of(instance, thresholds);
        return RescalingProof.of(classes, Rescaling.of(classes.of(Size.NORMAL), thresholds.alpha()))
                .madeBy(Call.RESCALING.id, instance, thresholds.alpha(), thresholds.beta());
    }

    /** Lemma 11, with erratum E6. */
    public static Proof rounding(Instance instance, Thresholds thresholds) {
        SizeClasses classes = SizeClasses.of(instance, thresholds);
        Rescaling rescaling = Rescaling.of(classes.of(Size.NORMAL), thresholds.alpha());
        return RoundingProof.of(classes, Yardstick.of(rescaling.original()), route -> Convoy.of(rescaling, route))
                .madeBy(Call.ROUNDING.id, instance, thresholds.alpha(), thresholds.beta());
    }

    /** Theorem 4. */
    public static Proof thirdAlgorithm(Instance instance, Thresholds thresholds) {
        SizeClasses classes = SizeClasses.of(instance, thresholds);
        ThreeClasses run = ThreeClasses.of(classes.pairs(), thresholds);
        return ThirdAlgorithmProof.of(classes, Yardstick.of(classes.pairs()).orShorter(run.solution()), run)
                .madeBy(Call.THIRD_ALGORITHM.id, instance, thresholds.alpha(), thresholds.beta());
    }

    /** The makespan remark. */
    public static Proof makespan(Instance instance) {
        Instance units = Sizes.units(instance);
        RequestGraph graph = new RequestGraph(units);
        return MakespanProof.of(
                        Yardstick.makespan(units),
                        TreeCover.of(units.depots().size(), graph.size(), graph.withFlow(units.capacity())))
                .madeBy(Call.MAKESPAN.id, instance);
    }

    /** The steps that question a printed claim, "E1" to "E6", after a picture of the instance. */
    public static Proof erratum(String id, Instance instance) {
        return Erratum.named(id).prove(instance);
    }

    private static Yardstick optimum(Instance instance) {
        return Yardstick.of(Sizes.units(instance));
    }
}
