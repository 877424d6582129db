package org.dialaride.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.dialaride.BruteForce;
import org.dialaride.Generators;
import org.dialaride.construction.ConsistentTours;
import org.dialaride.construction.Thresholds;
import org.dialaride.io.Instances;
import org.dialaride.model.Instance;
import org.dialaride.model.InvalidInputException;
import org.dialaride.model.Solution;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;

class SolversTest {
    private static final double ROUNDING = 1e-6;

    @Property(seed = "1")
    void theExactOptimaMatchEnumeration(@ForAll(supplier = Generators.Tiny.class) Instance instance) {
        assertThat(feasible(Solvers.exact(instance)).cost())
                .isCloseTo(BruteForce.routes(instance.inUnits(), Double::sum), within(ROUNDING));
        assertThat(feasible(Solvers.exactMakespan(instance)).makespan())
                .isCloseTo(BruteForce.routes(instance.inUnits(), Math::max), within(ROUNDING));
        Instance roomy = instance.withCapacity(Math.max(2, instance.capacity()));
        assertThat(feasible(Solvers.exactUnsplit(roomy)).cost())
                .isCloseTo(BruteForce.routes(roomy, Double::sum), within(ROUNDING));
    }

    @Property(seed = "2")
    void theMakespanIsWithinItsGuaranteeOfEnumeration(@ForAll(supplier = Generators.Tiny.class) Instance instance) {
        double optimum = BruteForce.routes(instance.inUnits(), Math::max);
        assertThat(Solvers.makespan(instance).makespan())
                .isBetween(
                        optimum - ROUNDING,
                        Guarantees.makespan(instance.units(), instance.capacity()) * optimum + ROUNDING);
    }

    @Property(seed = "3", tries = 400)
    void everyAlgorithmIsFeasibleAndAboveTheLowerBound(
            @ForAll(supplier = Generators.Medium.class) Instance instance,
            @ForAll @IntRange(min = 1, max = 12) int alpha,
            @ForAll @IntRange(min = 1, max = 5) int beta) {
        for (Solution solution : List.of(
                Solvers.alg1(instance),
                Solvers.alg1(instance, alpha),
                Solvers.alg1Optimal(instance),
                Solvers.alg2(instance),
                Solvers.best(instance),
                Solvers.alg3(instance),
                Solvers.alg3(instance, new Thresholds(alpha, beta)),
                Solvers.makespan(instance))) {
            assertThat(feasible(solution).cost()).isGreaterThanOrEqualTo(LowerBounds.best(instance) - ROUNDING);
        }
    }

    @Test
    void theThirdAlgorithmFollowsPairsAndTripsNotUnits() {
        Instance instance = Instances.random(60)
                .counts(2_000_000_000)
                .capacity(2_000_000_000)
                .build();
        ThreeClasses run = ThreeClasses.of(instance, new Thresholds(6, 2));
        assertThat(run.phases())
                .allSatisfy(phase -> assertThat(phase.instance().units()).isGreaterThan(100_000_000));
        assertThat(feasible(run.solution()).routes().get(0).stops()).hasSizeLessThan(200);
    }

    @Test
    void theFlightsFallIntoAllThreeClasses() {
        Instance flights = Instances.named("us-flights-2008");
        assertThat(List.of(
                        (long) flights.locations().size(),
                        (long) flights.requests().size(),
                        flights.units()))
                .containsExactly(305L, 5_366L, 7_009_728L);
        ThreeClasses run = ThreeClasses.of(flights, Thresholds.of(flights));
        assertThat(run.phases()).allSatisfy(phase -> assertThat(phase.cost()).isPositive());
        feasible(run.solution());
    }

    @Test
    void instancesPastALimitAreRefused() {
        assertThat(feasible(Solvers.exact(Instances.random(12).vehicles(3).build()))
                        .cost())
                .isPositive();
        assertThatThrownBy(() -> Solvers.exact(Instances.random(13).build()))
                .hasMessageContaining("at most 12 unit requests");
        Instance endless = Instances.builder()
                .vehicle(0)
                .request(0, 1)
                .times(2_000_000_000)
                .build();
        for (Function<Instance, Solution> solver : List.<Function<Instance, Solution>>of(
                Solvers::alg1,
                Solvers::alg1Optimal,
                Solvers::alg2,
                Solvers::alg3,
                Solvers::makespan,
                Solvers::exactUnsplit)) {
            assertThatThrownBy(() -> solver.apply(endless)).isInstanceOf(InvalidInputException.class);
        }
    }

    @Test
    void manhattanMatchesTheReferenceFigures() {
        String folder = "../shared/data/manhattan";
        Assumptions.assumeTrue(
                Files.isDirectory(Path.of(folder)),
                "the Manhattan files are absent; docs/formats.md says where to get them");
        Instance instance = Instances.file(folder)
                .capacity(8)
                .maxRequests(10_000)
                .maxVehicles(200)
                .read();
        assertThat(LowerBounds.flow(instance)).isCloseTo(3_637_751.2, within(0.1));
        assertThat(ConsistentTours.of(instance).forest().weight()).isCloseTo(6_987_593, within(1.0));
        assertThat(feasible(Solvers.alg1(instance)).cost()).isLessThan(1.05 * 15_778_276);
    }

    static Solution feasible(Solution solution) {
        assertThat(solution.violation()).as(solution.algorithm()).isEmpty();
        return solution;
    }
}
