package org.dialaride.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.dialaride.Generators;
import org.dialaride.io.Instances;
import org.dialaride.model.Instance;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GreedyTest {
    @ParameterizedTest
    @CsvSource({
        "true, 16, 271.3, 31.3, 79.3",
        "true, 64, 4160.3, 128.3, 576.3",
        "false, 64, 71, 73, 15",
        "false, 1024, 1055, 1057, 63"
    })
    void theTwoFamiliesGiveTheirKnownLengths(
            boolean warehouse, int capacity, double greedy, double first, double second) {
        Instance instance = warehouse ? Instances.warehouse(capacity) : Instances.towns(capacity);
        assertThat(Solvers.greedy(instance).cost()).isCloseTo(greedy, within(0.05));
        assertThat(Solvers.alg1(instance).cost()).isCloseTo(first, within(0.05));
        assertThat(Solvers.alg2(instance).cost()).isCloseTo(second, within(0.05));
    }

    @Property(seed = "1", tries = 100)
    void everyFleetGetsFeasibleRoutes(@ForAll(supplier = Generators.Medium.class) Instance instance) {
        assertThat(Solvers.greedy(instance).violation()).isEmpty();
    }

    @Property(seed = "2", tries = 100)
    void itAgreesWithTryingEveryVehicleAndStop(@ForAll(supplier = Generators.Small.class) Instance given) {
        Instance instance = given.inUnits();
        List<Integer> at = new ArrayList<>(instance.depots());
        List<Integer> holder =
                new ArrayList<>(Collections.nCopies(instance.requests().size(), -1)); // −2 once delivered
        double total = 0;
        for (int stop = 0; stop < 2 * holder.size(); stop++) {
            double least = Double.POSITIVE_INFINITY;
            int[] best = {};
            for (int r = 0; r < holder.size(); r++) {
                for (int v = 0; v < at.size(); v++) {
                    boolean pickup = holder.get(r) == -1 && Collections.frequency(holder, v) < instance.capacity();
                    int to = pickup ? instance.source(r) : instance.destination(r);
                    if ((pickup || holder.get(r) == v) && instance.metric().distance(at.get(v), to) < least) {
                        least = instance.metric().distance(at.get(v), to);
                        best = new int[] {r, v, to, pickup ? v : -2};
                    }
                }
            }
            holder.set(best[0], best[3]);
            at.set(best[1], best[2]);
            total += least;
        }
        assertThat(Solvers.greedy(instance).cost()).isCloseTo(total, within(1e-6));
    }

    @Test
    void onRandomTripsItBeatsBothAlgorithms() {
        for (int seed = 1; seed <= 30; seed++) {
            Instance trips = Instances.random(100).capacity(4).seed(seed).build();
            assertThat(Solvers.greedy(trips).cost())
                    .isLessThan(Solvers.best(trips).cost());
        }
    }
}
