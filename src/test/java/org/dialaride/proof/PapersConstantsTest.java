package org.dialaride.proof;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.dialaride.Generators;
import org.dialaride.construction.Batching;
import org.dialaride.construction.Pass;
import org.dialaride.construction.Snake;
import org.dialaride.construction.TwoPasses;
import org.dialaride.io.InstanceBuilder;
import org.dialaride.io.Instances;
import org.dialaride.model.Instance;
import org.dialaride.model.Solution;
import org.dialaride.solver.Solvers;
import org.junit.jupiter.api.Test;

/** The snake and the two passes, which end on the paper's own constants. */
class PapersConstantsTest {
    private static final Instance COACH = Instances.named("coach");

    @Property(seed = "1", tries = 60)
    void theSnakeEndsOnThePapersConstant(@ForAll(supplier = Generators.Tiny.class) Instance instance) {
        Proof proof = Proofs.snake(instance);
        assertThat(proof.claims()).allMatch(Claim::holds);
        Instance units = instance.inUnits();
        double batched = Numbers.sum(
                Solvers.exact(units).busyRoutes(),
                route -> Batching.of(route).route().length(units));
        double bound = 2 * (Math.sqrt(instance.capacity() - 1.0) + 1) * batched;
        assertThat(last(proof).right()).isCloseTo(bound, within(1e-9 * bound));
    }

    @Property(seed = "2", tries = 60)
    void theTwoPassesHoldWithOrWithoutThePremise(@ForAll(supplier = Generators.Weighted.class) Instance instance) {
        assertThat(Proofs.twoPasses(instance, 1).claims()).isNotEmpty().allMatch(Claim::holds);
    }

    @Test
    void theLessonsInstanceMeetsThePremiseAndNeedsTheSecondPass() {
        Proof proof = Proofs.twoPasses(COACH, 13);
        assertThat(proof.steps().get(0).text()).contains("That holds here");
        assertThat(proof.claims()).allMatch(Claim::holds);
        assertThat(proof.part("passes").claims().get(1).left()).as("passes").isEqualTo(2);
        assertThat(last(proof).right()).isEqualTo(3 * Solvers.alg2(COACH).cost());
    }

    @Test
    void largeSizesAreSaidToBeOutsideThePremise() {
        assertThat(Proofs.twoPasses(Instances.named("reunion"), 1)
                        .steps()
                        .get(0)
                        .text())
                .contains("That fails here");
    }

    @Test
    void bothCanBeRepeatedByThePage() {
        for (Proof proof : List.of(Proofs.snake(Instances.named("ferry")), Proofs.twoPasses(COACH, 2))) {
            assertThat(proof.recipe().orElseThrow().prove().claims()).isEqualTo(proof.claims());
        }
    }

    @Test
    void theOrderOfThePickupsIsNoSnake() {
        InstanceBuilder zigzag = Instances.builder().capacity(12).vehicle(0);
        for (int i = 1; i <= 12; i++) zigzag.request(i, 0, 100, 100 * (i % 2));
        Proof proof = SnakeProof.of(Yardstick.of(zigzag.build()), (city, batch) -> {
            Snake right = Snake.of(city, batch);
            return new Snake(right.pickups(), right.deliveries(), List.of(right.pickups(), List.of()));
        });
        assertThat(proof.part("strips").claims().get(0).holds())
                .as("destinations ≤ k·b")
                .isFalse();
    }

    @Test
    void onePassOverflowsAndAPassForEachRequestIsTooLong() {
        Solution given = Solvers.alg2(COACH);
        TwoPasses.Line line = TwoPasses.of(given, 13).lines().get(0);
        assertThat(seated(given, line, List.of(new Pass(line.chosen()))).holds())
                .isFalse();
        List<Pass> alone =
                line.chosen().stream().map(ride -> new Pass(List.of(ride))).toList();
        assertThat(last(seated(given, line, alone)).holds()).isFalse();
    }

    private static Proof seated(Solution given, TwoPasses.Line line, List<Pass> passes) {
        return TwoPassesProof.of(
                given, new TwoPasses(List.of(new TwoPasses.Line(line.original(), line.chosen(), passes)), 1));
    }

    private static Claim last(Proof proof) {
        return proof.claims().get(proof.claims().size() - 1);
    }
}
