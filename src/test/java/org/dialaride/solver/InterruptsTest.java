package org.dialaride.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.dialaride.construction.Batching;
import org.dialaride.construction.LineUnfolding;
import org.dialaride.construction.MonotoneRun;
import org.dialaride.exercise.Counterexample;
import org.dialaride.io.Instances;
import org.dialaride.model.Instance;
import org.dialaride.model.Interrupts;
import org.dialaride.model.Metric;
import org.dialaride.model.Road;
import org.dialaride.model.Solution;
import org.dialaride.notebook.Charts;
import org.dialaride.proof.Claim;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class InterruptsTest {
    private final Instance city = Instances.random(5).vehicles(2).build();
    private final Solution routes = Solvers.alg1(city);

    @AfterEach
    void calmDown() {
        Thread.interrupted();
        Interrupts.obey(false);
    }

    @Test
    void everyLongComputationStops() {
        List<String> ids = List.of("a", "b");
        Map<String, ThrowingCallable> computations = Map.ofEntries(
                Map.entry("alg1", () -> Solvers.alg1(city)),
                Map.entry("alg2", () -> Solvers.alg2(city)),
                Map.entry("alg3", () -> Solvers.alg3(city)),
                Map.entry("exact", () -> Solvers.exact(city)),
                Map.entry("makespan", () -> Solvers.makespan(city)),
                Map.entry("bound", () -> LowerBounds.best(city)),
                Map.entry("unfolding", () -> LineUnfolding.of(routes)),
                Map.entry("batching", () -> Batching.of(routes.busyRoutes().get(0))),
                Map.entry("run", () -> MonotoneRun.of(List.of(2, 1))),
                Map.entry("chart", () -> Charts.ratioBySize(2)),
                Map.entry("search", () -> Counterexample.search(instance -> Claim.atMost("", 0, 1))),
                Map.entry("file", () -> Instances.read("datasets/made-up-trips.csv")),
                Map.entry("matrix", () -> Metric.matrix(ids, List.of(), new double[2][2])),
                Map.entry("roads", () -> Metric.roads(ids, List.of(), List.of(new Road(0, 1, 1), new Road(1, 0, 1)))));
        Interrupts.obey(true);
        computations.forEach((name, computation) -> {
            Thread.currentThread().interrupt();
            assertThatThrownBy(computation, name).isInstanceOf(CancellationException.class);
        });
    }

    @Test
    void aProgramCanInterruptPolishingAndGoOn() {
        Thread.currentThread().interrupt();
        Solution polished = Polish.of(routes).seconds(3600).run();
        assertThat(LowerBounds.best(city)).isBetween(1.0, polished.cost());
    }
}
