package org.dialaride.exercise;

import static org.dialaride.scene.Text.number;

import java.util.List;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import org.dialaride.construction.Batching;
import org.dialaride.construction.ConsistentTours;
import org.dialaride.construction.MonotoneRun;
import org.dialaride.construction.RequestGraph;
import org.dialaride.construction.Rescaling;
import org.dialaride.construction.Segment;
import org.dialaride.construction.SteinerForest;
import org.dialaride.construction.TourPartition;
import org.dialaride.construction.TwoLevelCut;
import org.dialaride.construction.Walks;
import org.dialaride.io.Instances;
import org.dialaride.model.Instance;
import org.dialaride.model.Route;
import org.dialaride.model.Solution;
import org.dialaride.model.Stop;
import org.dialaride.proof.Pictures;
import org.dialaride.proof.Proof;
import org.dialaride.proof.Proofs;
import org.dialaride.solver.Solvers;

/** Exercises that ask what a step will give. The right answer comes from running that step. */
public final class Predict {
    public static final Exercise<Number> OPTIMUM = of(
            Instances.builder().vehicle(0).request(2, 7).request(4, 1).build(),
            instance -> Solvers.exact(instance).cost(),
            "With one seat there are only two orders. Add up each, and do not drive home at the end.",
            "Serving request 1 first visits 0, 2, 7, 4, 1. What does the other order visit?");

    public static final Exercise<Number> LONGEST_RUN = of(
            () -> Proofs.erdosSzekeres(5, 9, 2, 7, 4, 8, 3, 6, 1).step(1),
            () -> MonotoneRun.of(List.of(5, 9, 2, 7, 4, 8, 3, 6, 1)).run().size(),
            "The lemma promises 3, but a run may be longer, and it may skip numbers.",
            "Label each number with the longest falling run that ends there.");

    public static final Exercise<Number> BATCH_COUNT = of(
            () -> Pictures.of(chain()),
            () -> Batching.of(chain().routes().get(0)).batches().size(),
            "The first cut falls between the fourth and the fifth stop. Who is aboard there?",
            "Each cut that takes at least one remaining ride gives one batch.");

    public static final Exercise<Number> FRAGMENT_COUNT = of(
            Instances.random(11).capacity(4).build(),
            instance -> new TourPartition(
                            instance, ConsistentTours.of(instance).tours().get(0))
                    .cutAt(2)
                    .size(),
            "The first fragment takes θ requests, and each later one takes λ or what is left.");

    public static final Exercise<Number> MOAT_WIDTH = of(
            Instances.builder().vehicle(0).request(0, 12).request(4, 6).build(),
            instance -> SteinerForest.of(instance).dual(),
            "All four points grow until the moats of 4 and 6 meet. That cluster then stops, but the others go on.",
            "Add up (time passed) × (active clusters) for each of the three phases.");

    public static final Exercise<Number> DUMMIES = of(
            Instances.random(14).capacity(3).build(),
            instance -> TwoLevelCut.of(instance, Walks.of(instance).walks().get(0)).whole().bySource().stream()
                    .filter(TwoLevelCut.Lot::isDummy)
                    .mapToLong(TwoLevelCut.Lot::count)
                    .sum(),
            "Find the least N₀ for which λ·N₀² is at least 14.");

    public static final Exercise<Number> EXPECTED_FLOW = of(
            () -> Pictures.of(divided()),
            () -> Segment.along(divided().instance(), divided().routes().get(0)).stream()
                            .mapToDouble(ride -> ride.size() * ride.length())
                            .sum()
                    / divided().instance().capacity(),
            "The request picks a unit at random, so each segment's chance is its share of the 4 units.",
            "Multiply the expected length by the size 4, and divide by λ.");

    public static final Exercise<Number> SCALED_SIZE = of(
            Instances.builder()
                    .capacity(1000)
                    .vehicle(0)
                    .request(1, 5)
                    .times(23)
                    .build(),
            instance -> Rescaling.of(instance, 53).scaled().requests().get(0).count(),
            "One block is γ = λ/α passengers, and sizes are rounded up.");

    public static final Exercise<Number> MODIFIED_WEIGHT = of(
            Instances.builder()
                    .capacity(2)
                    .vehicle(0)
                    .request(1, 9)
                    .request(3, 7)
                    .build(),
            instance -> new RequestGraph(instance).withFlow(instance.capacity()).between(1, 2),
            "Start from the weight in H: source to source, plus destination to destination. Then add w(s,"
                    + " t)/λ for both requests.");

    private Predict() {}

    private static Solution chain() {
        Instance line = Instances.builder()
                .capacity(2)
                .vehicle(0)
                .request(1, 3)
                .request(2, 5)
                .request(4, 7)
                .request(6, 8)
                .build();
        return new Solution(
                line,
                "one sweep",
                List.of(new Route(
                        0,
                        List.of(
                                Stop.pickup(0, 1),
                                Stop.pickup(1, 1),
                                Stop.delivery(0, 1),
                                Stop.pickup(2, 1),
                                Stop.delivery(1, 1),
                                Stop.pickup(3, 1),
                                Stop.delivery(2, 1),
                                Stop.delivery(3, 1)))));
    }

    /** Three units ride 10, and the fourth rides 30. */
    private static Solution divided() {
        Instance line = Instances.builder()
                .capacity(5)
                .vehicle(0)
                .request(0, 10)
                .times(4)
                .build();
        return new Solution(
                line,
                "a detour",
                List.of(new Route(
                        0, List.of(Stop.pickup(0, 3), Stop.delivery(0, 2), Stop.pickup(0, 1), Stop.delivery(0, 2)))));
    }

    private static Exercise<Number> of(Instance instance, ToDoubleFunction<Instance> step, String... hints) {
        return of(() -> Exercise.picture(instance, List.of()), () -> step.applyAsDouble(instance), hints);
    }

    private static Exercise<Number> of(Supplier<Proof> picture, Supplier<Number> step, String... hints) {
        return new Exercise<>(
                (answer, trying) -> {
                    double error = answer.doubleValue() - step.get().doubleValue();
                    if (Math.abs(error) < 0.005) {
                        return Exercise.correct(
                                "Running the step gives " + number(step.get().doubleValue()) + " too.");
                    }
                    return Exercise.wrong(
                            "Running the step gives " + (error > 0 ? "less" : "more") + " than "
                                    + number(answer.doubleValue()) + ". Work through it on this picture.",
                            picture.get());
                },
                hints);
    }
}
