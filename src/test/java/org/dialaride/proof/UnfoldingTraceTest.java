package org.dialaride.proof;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.dialaride.Generators;
import org.dialaride.construction.LinePacking;
import org.dialaride.construction.LineUnfolding;
import org.dialaride.construction.Segment;
import org.dialaride.io.Instances;
import org.dialaride.model.Instance;
import org.dialaride.model.Solution;
import org.dialaride.solver.Solvers;
import org.dialaride.view.Svg;
import org.junit.jupiter.api.Test;

/** The trace of Lemma 10: its claims, the counts that lesson 7 takes from it, and what it notices. */
class UnfoldingTraceTest {
    private static final Solution GIVEN = Solvers.alg2(Instances.named("reunion"));

    static Step firstFailure(Proof trace) {
        return trace.steps().stream()
                .filter(step -> !step.claims().stream().allMatch(Claim::holds))
                .findFirst()
                .orElseThrow();
    }

    static void assertHoldsAndDraws(Proof trace) {
        assertThat(trace.claims()).allMatch(Claim::holds);
        for (Step step : trace.steps()) assertThat(Svg.of(step.scene())).doesNotContain("NaN", "Infinity");
    }

    private static List<Moment> moments() {
        return Recording.of(tracer -> LineUnfolding.of(GIVEN, tracer));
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

    @Test
    void aPackingThatIgnoresTheCapacityFailsWhereItOverfillsAPass() {
        List<Moment> right = moments();
        int choose = right.stream().map(Moment::point).toList().indexOf("choose");
        List<Segment> chosen = right.get(choose).get("chosen");
        List<Moment> broken = new ArrayList<>(right.subList(0, choose + 1));
        broken.addAll(Recording.of(tracer -> LinePacking.of(chosen, 1_000, tracer)));
        Step failure = firstFailure(UnfoldingTrace.of(GIVEN, broken));
        assertThat(failure.part()).isEqualTo("place");
        assertThat(failure.claims().get(0).left())
                .isGreaterThan(GIVEN.instance().capacity());
    }

    @Test
    void keepingTheLatestSegmentFailsWhereALongerOneIsKept() {
        List<Moment> broken = new ArrayList<>();
        for (Moment moment : moments()) {
            Map<String, Object> variables = new LinkedHashMap<>(moment.variables());
            variables.computeIfPresent("shortest[r]", (name, shortest) -> moment.get("segment"));
            broken.add(new Moment(moment.point(), variables));
        }
        assertThat(firstFailure(UnfoldingTrace.of(GIVEN, broken)).part()).isEqualTo("measure");
    }
}
