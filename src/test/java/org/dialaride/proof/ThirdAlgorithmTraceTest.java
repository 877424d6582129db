package org.dialaride.proof;

import static org.assertj.core.api.Assertions.assertThat;
import static org.dialaride.proof.UnfoldingTraceTest.assertHoldsAndDraws;

import java.util.function.IntFunction;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.dialaride.Generators;
import org.dialaride.construction.LineUnfolding;
import org.dialaride.construction.Rescaling;
import org.dialaride.construction.Thresholds;
import org.dialaride.construction.Thresholds.Size;
import org.dialaride.io.Instances;
import org.dialaride.model.Instance;
import org.dialaride.model.Solution;
import org.dialaride.solver.Solvers;
import org.junit.jupiter.api.Test;

/** The traces of lesson 8: rescaling, the convoy, and Alg.3 as a whole. */
class ThirdAlgorithmTraceTest {
    private static final Thresholds SIX_AND_THREE = new Thresholds(6, 3);

    private static void assertAllHold(Instance city, Thresholds thresholds) {
        assertHoldsAndDraws(Traces.rescaling(city, thresholds));
        assertHoldsAndDraws(Traces.rounding(city, thresholds));
        assertHoldsAndDraws(Traces.thirdAlgorithm(city, thresholds));
    }

    @Property(tries = 20, seed = "11")
    void everyClaimHolds(
            @ForAll(supplier = Generators.Weighted.class) Instance city,
            @ForAll @IntRange(min = 1, max = 12) int alpha,
            @ForAll @IntRange(min = 1, max = 4) int beta) {
        assertAllHold(city, new Thresholds(alpha, beta));
    }

    @Test
    void noRequestAndOneSeatAreTracedToo() {
        assertAllHold(Instances.builder().vehicle(0).build(), SIX_AND_THREE);
        assertAllHold(Instances.builder().capacity(1).vehicle(0).request(1, 2).build(), new Thresholds(1, 1));
    }

    @Test
    void theWholeAlgorithmTakesSixSteps() {
        assertThat(Traces.thirdAlgorithm(Instances.named("cargo"), SIX_AND_THREE)
                        .steps())
                .filteredOn(step -> !step.code().orElseThrow().inner())
                .extracting(Step::part)
                .containsExactly("pairs", "classes", "small", "normal", "big", "together");
    }

    @Test
    void everyStepChangesSomethingInTheCityOfTheLesson() {
        SizeClasses classes = SizeClasses.of(Instances.named("festival"), new Thresholds(10, 4));
        assertThat(classes.normalFitsThrice()).isTrue();
        Rescaling rescaling = classes.rescaling();
        assertThat(rescaling.original().units()).isEqualTo(43);
        assertThat(rescaling.scaled().units()).isEqualTo(13);
        Solution apart = Solvers.alg1(rescaling.scaled());
        assertThat(Loads.split(apart)).hasSize(1);
        assertThat(new Solution(
                                rescaling.scaled(),
                                "whole",
                                LineUnfolding.of(apart).routes())
                        .cost())
                .isGreaterThan(apart.cost());
    }

    @Test
    void slidingAlphaEmptiesTheClassesWhereTheLessonSays() {
        IntFunction<SizeClasses> at = alpha -> SizeClasses.of(Instances.named("festival"), new Thresholds(alpha, 4));
        assertThat(at.apply(14).of(Size.SMALL).requests()).hasSize(1);
        assertThat(at.apply(15).of(Size.SMALL).requests()).isEmpty();
        assertThat(at.apply(5).of(Size.NORMAL).requests()).isNotEmpty();
        assertThat(at.apply(4).of(Size.NORMAL).requests()).isEmpty();
    }
}
