package org.dialaride.proof;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.dialaride.proof.Claim.atLeast;
import static org.dialaride.proof.Claim.atMost;
import static org.dialaride.proof.Claim.below;
import static org.dialaride.proof.Claim.equal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.dialaride.Generators;
import org.dialaride.construction.Thresholds;
import org.dialaride.io.InstanceBuilder;
import org.dialaride.io.Instances;
import org.dialaride.model.Instance;
import org.dialaride.model.Point;
import org.dialaride.model.Request;
import org.dialaride.model.Route;
import org.dialaride.model.Solution;
import org.dialaride.model.Stop;
import org.dialaride.solver.ThreeClasses;
import org.dialaride.view.Svg;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ProofsTest {
    /** Every named row of the table but the errata, which ErrataTest has. */
    static List<String> results() {
        return Call.names().stream().filter(name -> !name.matches("e[0-9]+")).toList();
    }

    @Property(seed = "1", tries = 300)
    void everyResultHoldsOnSmallInstances(@ForAll(supplier = Generators.Small.class) Instance instance) {
        for (String name : results()) assertHolds(Call.named(name).prove(instance));
    }

    @Property(seed = "2", tries = 400)
    void theResultsAboutCountsHoldForAnyThresholds(
            @ForAll(supplier = Generators.Weighted.class) Instance instance,
            @ForAll @IntRange(min = 1, max = 14) int alpha,
            @ForAll @IntRange(min = 2, max = 9) int twiceBeta) {
        Thresholds thresholds = new Thresholds(alpha, twiceBeta / 2.0);
        Stream.of(
                        Proofs.lineUnfolding(instance),
                        Proofs.rescaling(instance, thresholds),
                        Proofs.rounding(instance, thresholds),
                        Proofs.thirdAlgorithm(instance, thresholds))
                .forEach(ProofsTest::assertHolds);
    }

    @Test
    void theorem4HoldsWithEachClassEmptyOrNot() {
        int[] counts = {1, 3, 29};
        for (int present = 0; present < 8; present++) {
            InstanceBuilder builder =
                    Instances.builder().capacity(12).vehicle(0, 3).vehicle(9, 9);
            for (int size = 0; size < 3; size++) {
                if ((present >> size & 1) == 1) {
                    builder.request(size, 1, 7, size)
                            .times(counts[size])
                            .request(5, size, size, 8)
                            .times(counts[size]);
                }
            }
            List<Solution> phases =
                    ThreeClasses.of(builder.build(), new Thresholds(6, 3)).phases();
            assertThat(IntStream.range(0, 3)
                            .map(size -> phases.get(size).cost() > 0 ? 1 << size : 0)
                            .sum())
                    .isEqualTo(present);
            assertHolds(Proofs.thirdAlgorithm(builder.build(), new Thresholds(6, 3)));
        }
    }

    @Test
    void manyNarrowPassesStayWithinTheirBound() {
        InstanceBuilder builder = Instances.builder().capacity(8).vehicle(0);
        for (int r = 0; r < 14; r++) builder.request(r, 100 - 3 * r).times(2);
        Instance instance = builder.build();
        List<Stop> stops =
                new ArrayList<>(); // one unit of each of seven rides together, and the other on a longer trip
        for (int group = 0; group < 4; group++) {
            for (Stop.Action action : Stop.Action.values()) {
                for (int r = group / 2 * 7; r < group / 2 * 7 + 7; r++) stops.add(new Stop(r, action, 1));
            }
        }
        Proof proof = Proofs.lineUnfolding(new Solution(instance, "by hand", List.of(new Route(0, stops))));
        assertThat(proof.part("triple").claims().get(1).left())
                .as("span of the second pass")
                .isPositive();
        assertHolds(proof);
    }

    @ParameterizedTest
    @MethodSource("results")
    void eachResultHasAProofOnItsDatasetAndANotebook(String name) throws IOException {
        Call result = Call.named(name);
        Proof proof = result.prove(Instances.named(result.dataset()));
        assertThat(proof.result()).isEqualTo(name);
        assertThat(proof.claims()).anyMatch(claim -> claim.left() > 0);
        assertHolds(proof);
        if (result.notebook().isEmpty()) return; // no lesson teaches it yet
        assertThat(Files.readString(Path.of("notebooks", result.notebook() + ".ipynb")))
                .containsIgnoringCase(name.replace('-', ' '));
    }

    @Test
    void everyNumberedResultIsListed() {
        Map.of("lemma", 11, "theorem", 4, "corollary", 2)
                .forEach((kind, last) -> IntStream.rangeClosed(1, last)
                        .forEach(n -> assertThat(Result.named(kind + "-" + n)).isNotNull()));
    }

    @Test
    void pastTheExactLimitTheBestKnownSolutionStandsInAndSaysSo() {
        Instance instance = Instances.random(20).vehicles(3).capacity(3).build();
        for (Result result : Result.values()) {
            Proof proof = result.prove(instance);
            assertHolds(proof);
            String words = proof.toString()
                    + proof.steps().stream().map(step -> Svg.of(step.scene())).toList();
            assertThat(words.replace(Yardstick.STAND_IN, "").replaceAll("optimal partition|>optimal<", ""))
                    .doesNotContain("OPT", "optim");
        }
        assertThat(Proofs.flowBound(instance).toString()).contains("flow ≤ BEST", "stands in");
        assertThatThrownBy(() -> Proofs.batches(Instances.random(31).build()))
                .hasMessageContaining("limit is 30 unit requests");
    }

    @Test
    void claimsAllowRoundingButNothingMore() {
        assertThat(Stream.of(atMost("", 0.1 + 0.2, 0.3), equal("", 0.1 + 0.2, 0.3), atLeast("", 2, 1), below("", 1, 2)))
                .allMatch(Claim::holds);
        assertThat(Stream.of(
                        atMost("", 1.000001, 1),
                        equal("", 1, 1.000001),
                        atLeast("", 1, 2),
                        below("", 1, 1),
                        atMost("", Double.NaN, 1),
                        atMost("", Double.POSITIVE_INFINITY, 1)))
                .noneMatch(Claim::holds);
    }

    private static void assertHolds(Proof proof) {
        assertThat(proof.claims().stream().filter(claim -> claim.erratum().isEmpty() && !claim.holds()))
                .as(proof.title())
                .isEmpty();
        assertThat(proof.steps()).isNotEmpty();
    }

    @Property(seed = "3", tries = 60)
    void verdictsDoNotDependOnTheUnitOrOnAFarDepot(@ForAll long seed) {
        Instance city =
                Instances.random(4).capacity(1 + (int) (seed & 3)).seed(seed).build();
        for (double unit : new double[] {1e-13, 1e-3, 1e9}) {
            InstanceBuilder builder =
                    Instances.builder().capacity(city.capacity()).vehicle(unit == 1e-3 ? 1e9 : 0, 0);
            for (Request r : city.requests()) {
                Point from = city.metric().points().get(r.from());
                Point to = city.metric().points().get(r.to());
                builder.request(unit * from.x(), unit * from.y(), unit * to.x(), unit * to.y());
            }
            for (Result result : Result.values()) assertHolds(result.prove(builder.build()));
        }
    }

    @Test
    void aTinyInstanceStillBreaksAnErratum() {
        assertThat(Proofs.erratum(
                                "E1",
                                Instances.builder()
                                        .vehicle(0)
                                        .request(1e-13, 2e-13)
                                        .build())
                        .toString())
                .contains("FAILS", "6E-13 ≤ 4E-13");
        assertHolds(Proofs.flowBound(
                Instances.builder().vehicle(1e9).request(0.1, 0.2).build()));
    }
}
