package org.dialaride.proof;

import static org.assertj.core.api.Assertions.assertThat;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.dialaride.Generators;
import org.dialaride.io.Instances;
import org.dialaride.model.Instance;
import org.dialaride.model.Solution;
import org.dialaride.solver.Solvers;
import org.dialaride.view.Svg;
import org.junit.jupiter.api.Test;

/** The trace of Lemma 10: its claims, and the counts that lesson 7 takes from it. */
class UnfoldingTraceTest {
    static void assertHoldsAndDraws(Proof trace) {
        assertThat(trace.claims()).allMatch(Claim::holds);
        for (Step step : trace.steps()) assertThat(Svg.of(step.scene())).doesNotContain("NaN", "Infinity");
    }

    @Property(tries = 25, seed = "10")
    void everyClaimHoldsAndTheCountsAreAsTheLessonSays(@ForAll(supplier = Generators.Weighted.class) Instance city) {
        Solution given = Solvers.alg2(Sizes.unsplittable(city));
        int requests = given.instance().requests().size();
        Proof trace = Traces.lineUnfolding(city);
        assertHoldsAndDraws(trace);
        assertThat(trace.count("ride")).isLessThanOrEqualTo((int) Sizes.stops(given));
        assertThat(trace.count("measure")).isEqualTo(trace.count("ride"));
        assertThat(trace.count("place")).isEqualTo(requests);
        assertThat(trace.count("refuse")).isLessThanOrEqualTo(requests * (requests - 1) / 2);
        assertThat(trace.count("back")).isLessThanOrEqualTo(requests);
    }

    @Test
    void noRequestAndOneSeatAreTracedToo() {
        assertThat(Traces.lineUnfolding(Instances.builder().vehicle(0).build()).steps())
                .extracting(Step::part)
                .containsExactly("given", "reunited");
        Instance single =
                Instances.builder().capacity(1).vehicle(0).request(1, 2).build();
        assertThat(Traces.lineUnfolding(single).claims()).isNotEmpty().allMatch(Claim::holds);
    }
}
