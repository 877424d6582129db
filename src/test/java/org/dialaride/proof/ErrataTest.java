package org.dialaride.proof;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.dialaride.Generators;
import org.dialaride.construction.ConsistentTours;
import org.dialaride.construction.CutTour;
import org.dialaride.construction.Pass;
import org.dialaride.construction.Segment;
import org.dialaride.construction.SourceTours;
import org.dialaride.construction.Thresholds;
import org.dialaride.construction.Tour;
import org.dialaride.construction.TwoPasses;
import org.dialaride.io.InstanceBuilder;
import org.dialaride.io.Instances;
import org.dialaride.model.Instance;
import org.dialaride.model.Solution;
import org.dialaride.solver.LowerBounds;
import org.dialaride.solver.Solvers;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The figures of docs/mathematics.md. */
class ErrataTest {
    @ParameterizedTest
    @CsvSource({
        "1, erratum-1, eq. (6), 6, 4",
        "2, two-towns, depots, 2, 1",
        "3, erratum-3, Alg.2, 309, 249.34",
        "4, long-haul, optimum, 896, 818.18"
    })
    void thePrintedClaimFailsAndTheRepairHolds(int id, String dataset, String label, double left, double right) {
        Proof proof = Proofs.erratum("E" + id, Instances.named(dataset));
        Claim printed = proof.claims().stream()
                .filter(claim ->
                        claim.erratum().equals("E" + id) && claim.label().startsWith(label))
                .findFirst()
                .orElseThrow();
        assertThat(printed.holds()).isFalse();
        assertThat(printed.left()).isCloseTo(left, within(0.01));
        assertThat(printed.right()).isCloseTo(right, within(0.01));
        assertThat(proof.holds()).isTrue();
    }

    @Test
    void bestIsNoLongerThanTheRoutesThatTheSameProofShows() {
        List<Claim> claims = Proofs.thirdAlgorithm(Instances.named("cargo"), new Thresholds(5, 3))
                .claims();
        Claim big = claims.stream()
                .filter(claim -> claim.label().equals("big ≤ (4 + 2β)·BEST"))
                .findFirst()
                .orElseThrow();
        assertThat(big.right() / 10).isCloseTo(claims.get(claims.size() - 1).left(), within(1e-6));
    }

    @Test
    void theLineErratumNeedsALine() {
        assertThatThrownBy(() -> Proofs.erratum("E4", Instances.named("commute")))
                .hasMessageContaining("line");
    }

    @Test
    void theGapInLemma11IsShownWithoutAFailingClaim() {
        assertThat(Proofs.erratum("E6", Instances.named("erratum-6")).claims())
                .isNotEmpty()
                .allMatch(Claim::holds);
    }

    @Test
    void theStepThatLemma10NeedsFailsWithoutATie() {
        Instance instance = Instances.named("two-lines");
        assertThat(Proofs.erratum("E5", instance).claims())
                .anyMatch(claim -> claim.erratum().equals("E5") && claim.left() > 1.02 * claim.right());
        Solution optimum = Solvers.exact(instance);
        List<Segment> rides = optimum.routes().stream()
                .flatMap(route -> Segment.along(instance, route).stream())
                .toList();
        for (Segment a : rides) {
            assertThat(rides)
                    .noneMatch(b -> b != a && b.request() == a.request() && Math.abs(a.length() - b.length()) < 1);
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 4, 6})
    void noFactorBelowThreeIsPossibleInLemma10(int h) {
        InstanceBuilder builder = Instances.builder().capacity(2 * h - 1);
        for (int v = 0; v < h; v++) builder.vehicle(0);
        for (int r = 0; r < 2 * h - 1; r++) builder.request(0, 1).times(h);
        Instance instance = builder.build();
        assertThat(Solvers.greedy(instance).cost()).isEqualTo(h);
        assertThat(Solvers.exactUnsplit(instance).cost()).isEqualTo(3 * h - 2);
    }

    @Test
    void aShortestTourOfTheSourcesCanWeighTwiceTheOptimum() {
        Instance instance = Instances.builder().vehicle(0).request(7, 7).build();
        assertThat(SourceTours.of(instance).weight(instance.metric()))
                .isEqualTo(2 * Solvers.exact(instance).cost());
    }

    /** Lemma 10 is used on the normal pairs twice: with their true sizes, and in bundles. */
    @Test
    void theNormalPairsMeetThePremiseOfTheTwoPassesFrom740LocationsOn() {
        IntPredicate tooLarge = n -> {
            int alpha = (int) (n / Math.log(n));
            double beta = Math.sqrt(n * Math.log(n));
            return Math.max(1 / beta, Math.ceil(alpha / beta) / alpha) > TwoPasses.largestShare(n * n);
        };
        assertThat(IntStream.rangeClosed(2, 46_000).filter(tooLarge).max()).hasValue(739);
    }

    /** The paper's load is below 2(A + 1) bundles, for a capacity of A = ⌊α⌋ and sizes up to A/3. */
    @Property(seed = "1", tries = 300)
    void firstFitNeedsNoMoreThanThePapersFiveVehicles(@ForAll long seed) {
        Random random = new Random(seed);
        int capacity = 3 + random.nextInt(20);
        List<Segment> rides = new ArrayList<>();
        for (int start = 1; start < 200; start++) {
            Segment ride =
                    new Segment(start, 0, start, start + 1 + random.nextInt(60), 0, 1 + random.nextInt(capacity / 3));
            if (Loads.after(start, rides) + ride.size() < 2 * (capacity + 1)) rides.add(ride);
        }
        assertThat(Pass.firstFit(rides, capacity)).hasSizeBetween(2, 5);
    }

    @Property(seed = "2", tries = 200)
    void everyFixedThetaMeetsThePrintedBoundOfLemma7(@ForAll(supplier = Generators.Small.class) Instance given) {
        Instance instance = given.inUnits();
        ConsistentTours tours = ConsistentTours.of(instance);
        for (int theta = 1; theta <= Math.min(8, instance.capacity()); theta++) {
            double routes = 0;
            for (Tour tour : tours.tours()) {
                routes += CutTour.at(instance, tour, theta).route().length(instance);
            }
            assertThat(routes).isLessThanOrEqualTo(2 * LowerBounds.flow(instance) + 3 * tours.weight(instance) + 1e-9);
        }
    }
}
