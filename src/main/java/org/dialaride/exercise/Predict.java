package org.dialaride.exercise;

import static org.dialaride.exercise.InstanceEditor.line;
import static org.dialaride.model.Stop.delivery;
import static org.dialaride.model.Stop.pickup;
import static org.dialaride.scene.Text.number;

import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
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
import org.dialaride.figure.LoadLine;
import org.dialaride.io.Instances;
import org.dialaride.model.Instance;
import org.dialaride.model.Route;
import org.dialaride.model.Solution;
import org.dialaride.model.Stop;
import org.dialaride.proof.Proof;
import org.dialaride.proof.Proofs;
import org.dialaride.proof.Script;
import org.dialaride.proof.Step;
import org.dialaride.scene.MapScene;
import org.dialaride.scene.Scene;
import org.dialaride.solver.Solvers;

/** Exercises that ask what a step will give. The right answer comes from running that step. */
public final class Predict {
    public static final Exercise<Number> OPTIMUM = of(
            """
            optimum: A small optimum
            One vehicle with one seat starts at 0 on a line. One passenger wants to go from 2 to 7, and another \
            from 4 to 1. What is OPT, the length of the shortest route that serves them both?
            Hint: With one seat, there are only two orders in which to serve the passengers. Add up each, and \
            remember that the vehicle does not drive home.
            Hint: If the vehicle serves passenger 1 first, it visits 0, 2, 7, 4 and 1. What does it visit in the \
            other order?
            Solution: Both orders have length 13: the first is 2 + 5 + 3 + 3, and the second is 4 + 3 + 1 + 5.""",
            13, // the model answer
            "The empty driving counts too, and with one seat the two rides cannot overlap.",
            "The vehicle stops at its last delivery, and drives straight from each stop to the next.",
            line(1, 1, 1, 2, 7, 4, 1),
            instance -> Solvers.exact(instance).cost());

    public static final Exercise<Number> BATCH_COUNT = of(
            """
            batch-count: Count the batches
            A route makes the stops s₁ s₂ t₁ s₃ t₂ s₄ t₃ t₄, in this order. We cut it in the middle, then cut each \
            half in its middle, and so on. How many batches do we get?
            Hint: The first cut falls between the fourth and the fifth stop. Who is aboard at that moment?
            Hint: A cut gives a batch if it is crossed by at least one ride that no earlier cut has taken.
            Solution: The first cut takes requests 2 and 3. On level 2, one cut takes request 1, and the other \
            takes request 4. That makes three batches.""",
            3, // the model answer
            "Two rides share a batch only if the same cut takes both, even when they are on one level.",
            "Rides that one cut takes share a batch, and a cut that takes no ride gives none.",
            () -> sketch(
                    "The first cut takes the rides that cross it. Now cut each half in its middle, and count "
                            + "the cuts that take a ride.",
                    LoadLine.byStop(chain().instance(), chain().routes().get(0))
                            .levels(Batching.of(chain().routes().get(0)), 0)),
            () -> Batching.of(chain().routes().get(0)).batches().size());

    public static final Exercise<Number> MOAT_WIDTH = of(
            """
            moat-width: Grow the moats
            On a line, one request goes from 0 to 12, and another from 4 to 6. We grow moats until each source is \
            joined to its destination. What is Y, the total width of all the moats, at the end?
            Hint: All four moats grow until those around 4 and 6 meet. The cluster of 4 and 6 then stops growing, \
            but the other two moats go on.
            Hint: There are three phases. For each, multiply its duration by the number of clusters that grow.
            Solution: Four moats grow by 1, until 4 and 6 meet. Then two grow by 2, until the moat of 0 reaches \
            that of 4. Then two grow by 1 more. So Y = 4 + 4 + 2.""",
            10, // the model answer
            "Every cluster that grows adds its own ring, and two clusters grow until the very end.",
            "A cluster stops growing once it separates no source from its destination.",
            Predict::moats,
            () -> SteinerForest.of(nested()).dual());

    public static final Exercise<Number> EXPECTED_FLOW = of(
            """
            expected-flow: The expected flow
            A vehicle has λ = 5 seats, and a request of size 4 has been split. Three of its passengers ride segments \
            of length 10, and the fourth rides a segment of length 30. We pick one passenger at random, and move the \
            whole request to that passenger’s segment. What is the expected flow?
            Hint: Each of the 4 passengers is equally likely to be picked. Work out the expected length of the chosen \
            segment first.
            Hint: The flow is the length of the segment, times the size 4, divided by λ.
            Solution: The expected length is 15, so the expected flow is 4·15/5 = 12. Choosing the shortest segment \
            would give only 8.""",
            12, // the model answer
            "The whole request of 4 moves, and with probability 1/4 it moves to the long segment.",
            "The long segment has only the probability 1/4, and the flow divides the area by λ.",
            () -> sketch(
                    "Each band is a segment, as high as the number who ride it. The request picks a band "
                            + "with a chance in proportion to its height.",
                    LoadLine.byDistance(divided().instance(), divided().routes().get(0))
                            .profile()),
            () -> Segment.along(divided().instance(), divided().routes().get(0)).stream()
                            .mapToDouble(ride -> ride.size() * ride.length())
                            .sum()
                    / divided().instance().capacity());

    /** Kept for release 9fddc3c: only its lessons and older ones set this exercise. */
    public static final Exercise<Number> LONGEST_RUN = kernelOnly(
            () -> Proofs.erdosSzekeres(5, 9, 2, 7, 4, 8, 3, 6, 1).step(1),
            () -> MonotoneRun.of(List.of(5, 9, 2, 7, 4, 8, 3, 6, 1)).run().size(),
            "The lemma promises 3, but a run may be longer, and it may skip numbers.",
            "Label each number with the longest falling run that ends there.");

    /** Kept for release 9fddc3c: only its lessons and older ones set this exercise. */
    public static final Exercise<Number> FRAGMENT_COUNT = kernelOnly(
            Instances.random(11).capacity(4).build(),
            instance -> new TourPartition(
                            instance, ConsistentTours.of(instance).tours().get(0))
                    .cutAt(2)
                    .size(),
            "The first fragment takes θ requests, and each later one takes λ or what is left.");

    /** Kept for release 9fddc3c: only its lessons and older ones set this exercise. */
    public static final Exercise<Number> DUMMIES = kernelOnly(
            Instances.random(14).capacity(3).build(),
            instance -> TwoLevelCut.of(instance, Walks.of(instance).walks().get(0)).whole().bySource().stream()
                    .filter(TwoLevelCut.Lot::isDummy)
                    .mapToLong(TwoLevelCut.Lot::count)
                    .sum(),
            "Find the least N₀ for which λ·N₀² is at least 14.");

    /** Kept for release 9fddc3c: only its lessons and older ones set this exercise. */
    public static final Exercise<Number> SCALED_SIZE = kernelOnly(
            line(1, 1000, 23, 1, 5),
            instance -> Rescaling.of(instance, 53).scaled().requests().get(0).count(),
            "One block is γ = λ/α passengers, and sizes are rounded up.");

    /** Kept for release 9fddc3c: only its lessons and older ones set this exercise. */
    public static final Exercise<Number> MODIFIED_WEIGHT = kernelOnly(
            line(1, 2, 1, 1, 9, 3, 7),
            instance -> new RequestGraph(instance).withFlow(instance.capacity()).between(1, 2),
            "Start from the weight in H: source to source, plus destination to destination. "
                    + "Then add w(s, t)/λ for both requests.");

    private Predict() {}

    private static Proof sketch(String advice, Scene scene) {
        return new Script("A start").say(advice).show(scene).proof();
    }

    private static Instance nested() {
        return line(1, 1, 1, 0, 12, 4, 6);
    }

    private static Proof moats() {
        List<Step> phases = Proofs.steinerForest(nested()).part("moats").steps();
        MapScene last = (MapScene) phases.get(phases.size() - 1).scene();
        return sketch(
                "Each ring is a moat. Add up the widths of all the rings, and count a ring once even if it "
                        + "surrounds several points.",
                last.titled("The moats at the end"));
    }

    private static Solution chain() {
        List<Stop> stops = List.of(
                pickup(0, 1),
                pickup(1, 1),
                delivery(0, 1),
                pickup(2, 1),
                delivery(1, 1),
                pickup(3, 1),
                delivery(2, 1),
                delivery(3, 1));
        return new Solution(line(1, 2, 1, 1, 3, 2, 5, 4, 7, 6, 8), "one sweep", List.of(new Route(0, stops)));
    }

    /** Three units ride 10, and the fourth rides 30. */
    private static Solution divided() {
        List<Stop> stops = List.of(pickup(0, 3), delivery(0, 2), pickup(0, 1), delivery(0, 2));
        return new Solution(line(1, 5, 4, 0, 10), "a detour", List.of(new Route(0, stops)));
    }

    private static Exercise<Number> of(
            String text, int model, String ifLow, String ifHigh, Instance city, ToDoubleFunction<Instance> step) {
        return of(text, model, ifLow, ifHigh, () -> Exercise.picture(city, List.of()), () -> step.applyAsDouble(city));
    }

    /** An answer that is too low or too high is told what it has most likely overlooked. */
    private static Exercise<Number> of(
            String text, int model, String ifLow, String ifHigh, Supplier<Proof> picture, DoubleSupplier step) {
        Function<Number, Verdict> judge =
                answer -> judge(answer, picture, step, answer.doubleValue() < model ? ifLow : ifHigh);
        Puzzle puzzle = new Puzzle(
                "predict",
                Brief.of(text),
                (dice, moves) -> Board.typed("", moves, judge::apply, String.valueOf(model)));
        return new Exercise<>(puzzle, judge);
    }

    private static Verdict judge(Number answer, Supplier<Proof> picture, DoubleSupplier step, String why) {
        double right = step.getAsDouble();
        double error = answer.doubleValue() - right;
        if (Math.abs(error) < 0.005) return Exercise.correct("The library also gets " + number(right) + ".");
        return Exercise.wrong(
                "The right answer is " + (error > 0 ? "less" : "more") + " than " + number(answer.doubleValue()) + ". "
                        + why,
                picture.get());
    }

    /** Kept for release 9fddc3c: a prediction that only a kernel checks. */
    private static Exercise<Number> kernelOnly(Instance city, ToDoubleFunction<Instance> step, String... hints) {
        return kernelOnly(() -> Exercise.picture(city, List.of()), () -> step.applyAsDouble(city), hints);
    }

    private static Exercise<Number> kernelOnly(Supplier<Proof> picture, DoubleSupplier step, String... hints) {
        return new Exercise<>((answer, trying) -> judge(answer, picture, step, hints[0]), hints);
    }
}
