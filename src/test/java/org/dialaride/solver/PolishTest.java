package org.dialaride.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.dialaride.solver.SolversTest.feasible;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.dialaride.Generators;
import org.dialaride.io.Instances;
import org.dialaride.model.Instance;
import org.dialaride.model.Solution;
import org.junit.jupiter.api.Test;

class PolishTest {
    private static final Solution START =
            Solvers.alg1(Instances.random(600).vehicles(8).capacity(4).counts(2).build());

    @Property(seed = "1")
    void polishedRoutesAreFeasibleAndNeverLonger(
            @ForAll(supplier = Generators.Medium.class) Instance instance, @ForAll long seed) {
        Solution start = seed % 2 == 0 ? Solvers.alg1(instance) : Solvers.alg2(instance);
        assertThat(feasible(Polish.of(start).seed(seed).rounds(300).run()).cost())
                .isLessThanOrEqualTo(start.cost());
    }

    @Test
    void smallInstancesReachTheOptimum() {
        for (int seed = 0; seed < 10; seed++) {
            Instance instance =
                    Instances.random(7).vehicles(2).capacity(3).seed(seed).build();
            assertThat(Polish.of(Solvers.alg1(instance)).rounds(5_000).run().cost())
                    .isCloseTo(Solvers.exact(instance).cost(), within(1e-6));
        }
    }

    @Test
    void aSeedGivesTheSameRoutesOnAnyNumberOfCores() {
        Polish search = Polish.of(START).seed(5).rounds(6_000);
        Solution alone = feasible(search.cores(1).run());
        assertThat(alone.cost())
                .isLessThan(0.8 * START.cost())
                .isCloseTo(search.history().get(search.history().size() - 1).cost(), within(1e-6));
        assertThat(search.cores(4).run().routes()).isEqualTo(alone.routes());
        assertThat(search.seed(6).run().routes()).isNotEqualTo(alone.routes());
    }

    @Test
    void anInterruptEndsTheSearchWithTheBestSoFar() {
        Solution stopped = Polish.of(START)
                .rounds(Long.MAX_VALUE)
                .onProgress(progress -> Thread.currentThread().interrupt())
                .run();
        assertThat(Thread.interrupted()).isTrue();
        assertThat(feasible(stopped).cost()).isLessThan(START.cost());
    }

    @Test
    void infeasibleRoutesAreRefused() {
        assertThatThrownBy(() -> Polish.of(new Solution(START.instance(), "none", List.of())))
                .hasMessageContaining("is not served");
    }
}
