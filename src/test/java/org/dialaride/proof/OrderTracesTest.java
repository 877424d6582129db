package org.dialaride.proof;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.dialaride.construction.MonotoneRun;
import org.dialaride.io.Instances;
import org.dialaride.model.Instance;
import org.dialaride.scene.GridScene;
import org.junit.jupiter.api.Test;

/** The traces of Lemmas 2 to 5: runs, the permutation, batches and the witness. */
class OrderTracesTest {
    private static final Instance CITY = Instances.named("crossing");

    /** Three passengers on a line, each of whom boards before the last has left. */
    private static final Instance CHAIN = Instances.builder()
            .capacity(2)
            .vehicle(0)
            .request(1, 3)
            .request(2, 5)
            .request(4, 6)
            .build();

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
        Proof run = Traces.erdosSzekeres(4, 7, 1, 9, 3, 6, 2, 8, 5);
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
}
