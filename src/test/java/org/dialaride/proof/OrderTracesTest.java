package org.dialaride.proof;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.dialaride.construction.Batching;
import org.dialaride.construction.GoodPermutation;
import org.dialaride.construction.MonotoneRun;
import org.dialaride.construction.WitnessTour;
import org.dialaride.io.Instances;
import org.dialaride.model.Instance;
import org.dialaride.model.Route;
import org.dialaride.model.Solution;
import org.dialaride.model.Stop;
import org.dialaride.scene.GridScene;
import org.junit.jupiter.api.Test;

/** The traces of Lemmas 2 to 5: runs, the permutation, batches and the witness. */
class OrderTracesTest {
    private static final List<Integer> NUMBERS = List.of(4, 7, 1, 9, 3, 6, 2, 8, 5);
    private static final Instance CITY = Instances.named("crossing");

    /** Three passengers on a line, each of whom boards before the last has left. */
    private static final Instance CHAIN = Instances.builder()
            .capacity(2)
            .vehicle(0)
            .request(1, 3)
            .request(2, 5)
            .request(4, 6)
            .build();

    private static final Route ROUTE = new Route(
            0,
            List.of(
                    Stop.pickup(0, 1),
                    Stop.pickup(1, 1),
                    Stop.delivery(0, 1),
                    Stop.pickup(2, 1),
                    Stop.delivery(1, 1),
                    Stop.delivery(2, 1)));
    private static final Yardstick OPT = new Yardstick(new Solution(CHAIN, "chain", List.of(ROUTE)), true);

    @Property(tries = 40, seed = "2")
    void everyInvariantHoldsAndEveryStepHasItsPicture(
            @ForAll @IntRange(max = 6) int requests,
            @ForAll @IntRange(min = 1, max = 4) int capacity,
            @ForAll @IntRange(min = 1, max = 2) int vehicles,
            @ForAll long seed) {
        Random random = new Random(seed);
        var builder = Instances.builder().capacity(capacity);
        for (int v = 0; v < vehicles; v++) builder.vehicle(random.nextInt(5), random.nextInt(5));
        for (int r = 0; r < requests; r++) {
            builder.request(random.nextInt(5), random.nextInt(5), random.nextInt(5), random.nextInt(5));
        }
        Instance city = builder.build();
        for (Proof trace : List.of(Traces.goodPermutation(city), Traces.batches(city), Traces.lightTours(city))) {
            assertThat(trace.holds()).as("%s", trace).isTrue();
            assertThat(trace.steps())
                    .allSatisfy(step -> assertThat(step.scene()).isNotNull());
        }
    }

    @Test
    void theCountsAreThoseOfTheLessons() {
        Proof run = MonotoneRunTrace.of(runMoments());
        assertThat(run.holds()).isTrue();
        assertThat(run.count("compare")).isEqualTo(9 * 8 / 2);
        assertThat(Traces.batches(CHAIN).count("cut")).isEqualTo(2 * 3 - 1);
    }

    @Test
    void ofEquallyLongRunsTheRisingOneThatEndsFirstIsFound() {
        assertThat(MonotoneRun.of(List.of(2, 1, 4, 3)).run()).containsExactly(2, 4);
    }

    @Test
    void theDotsOfARunShowItsPlaces() {
        Step peel = Traces.goodPermutation(CITY).part("peel").steps().get(0);
        GridScene grid = (GridScene) peel.scene();
        List<Integer> shown = new ArrayList<>();
        for (GridScene.Dot link : grid.chains().get(0).dots()) {
            grid.dots().stream()
                    .filter(dot -> dot.column() == link.column())
                    .forEach(dot -> shown.add(Integer.valueOf(dot.label())));
        }
        assertThat(shown).isEqualTo(peel.code().orElseThrow().variables().get("run"));
    }

    @Test
    void theProofNamesARunByThePlacesThatItsDotsShow() {
        Step round = Proofs.goodPermutation(Instances.named("town"))
                .part("runs")
                .steps()
                .get(0);
        assertThat(round.text()).contains("the run 6, 3, 2, 1", "requests 3, 5, 4, 2");
        assertThat(((GridScene) round.scene()).dots())
                .allMatch(dot -> dot.label().equals("" + dot.row()));
    }

    @Test
    void aLabelThatDoesNotGrowFailsAtItsComparison() {
        List<Moment> moments = runMoments();
        int wrong = spoil(moments, "compare", "up", List.of(1, 1, 0, 0, 0, 0, 0, 0, 0));
        assertFailsFirstAt(MonotoneRunTrace.of(moments), wrong);
    }

    @Test
    void aRunThatTurnsFailsInItsRound() {
        List<Moment> moments =
                Recording.of(tracer -> GoodPermutation.of(List.of(0, 1, 2, 3, 4), List.of(0, 2, 4, 3, 1), tracer));
        int wrong = spoil(moments, "peel", "run", List.of(2, 4, 3));
        assertFailsFirstAt(PermutationTrace.of(CITY, moments), wrong);
    }

    @Test
    void aBatchThatWasNeverAboardTogetherFailsAtItsCut() {
        List<Moment> moments = Recording.of(tracer -> Batching.of(ROUTE, tracer));
        int wrong = spoil(moments, "cut", "batch", List.of(0, 2));
        assertFailsFirstAt(BatchingTrace.of(OPT, List.of(moments)), wrong);
    }

    @Test
    void aWitnessThatDropsARequestFailsAtThatBatch() {
        List<Moment> moments = Recording.of(tracer -> WitnessTour.of(ROUTE, tracer));
        int wrong = spoil(moments, "join", "tour", List.of(1));
        assertFailsFirstAt(WitnessTrace.of(OPT, List.of(moments)), wrong);
    }

    private static List<Moment> runMoments() {
        return Recording.of(tracer -> MonotoneRun.of(NUMBERS, tracer));
    }

    /** Gives a variable a wrong value at the first moment of a point, and returns that moment's index. */
    private static int spoil(List<Moment> moments, String point, String variable, Object value) {
        int index = moments.stream().map(Moment::point).toList().indexOf(point);
        Map<String, Object> variables = new LinkedHashMap<>(moments.get(index).variables());
        variables.put(variable, value);
        moments.set(index, new Moment(point, variables));
        return index;
    }

    private static void assertFailsFirstAt(Proof trace, int index) {
        List<Boolean> holds = trace.steps().stream()
                .map(step -> step.claims().stream().allMatch(Claim::holds))
                .toList();
        assertThat(holds.indexOf(false)).isEqualTo(index);
    }
}
