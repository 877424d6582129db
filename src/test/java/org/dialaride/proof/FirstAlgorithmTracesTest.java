package org.dialaride.proof;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.dialaride.Generators;
import org.dialaride.construction.ConsistentTours;
import org.dialaride.construction.RequestGraph;
import org.dialaride.io.Instances;
import org.dialaride.model.Instance;
import org.dialaride.solver.Solvers;
import org.jgrapht.alg.spanning.KruskalMinimumSpanningTree;
import org.junit.jupiter.api.Test;

/** The traces of Alg.1, of its parts, and of the makespan algorithm. */
class FirstAlgorithmTracesTest {
    /** On a line, with both ends of each request together: H is that line, with its distances doubled. */
    private static final Instance LINE = Instances.builder()
            .capacity(2)
            .vehicle(0, 0)
            .request(1, 0, 1, 0)
            .request(3, 0, 3, 0)
            .request(7, 0, 7, 0)
            .build();

    @Property(tries = 40, seed = "4")
    void everyClaimHoldsAndEveryStepIsDrawn(@ForAll(supplier = Generators.Small.class) Instance instance) {
        int theta = Math.min(2, instance.capacity());
        for (Proof trace : List.of(
                Traces.consistentTours(instance),
                Traces.fragments(instance, 1),
                Traces.randomPartition(instance, theta),
                Traces.firstAlgorithm(instance),
                Traces.smallVehicles(instance),
                Traces.makespan(instance))) {
            assertThat(trace.holds()).as("%s", trace).isTrue();
            trace.steps().forEach(step -> assertThat(step.scene()).isNotNull());
        }
    }

    @Property(tries = 60, seed = "5")
    void theForestIsAsLightAsKruskals(@ForAll(supplier = Generators.Medium.class) Instance instance) {
        var graph = new RequestGraph(instance).graph();
        for (int v = 1; v < instance.depots().size(); v++) graph.setEdgeWeight(0, v, 0); // contracts the vehicles
        double kruskal =
                new KruskalMinimumSpanningTree<>(graph).getSpanningTree().getWeight();
        var ours = ConsistentTours.of(instance).forest().graph();
        assertThat(ours.vertexSet()).isEqualTo(graph.vertexSet());
        assertThat(ours.edgeSet()).hasSameSizeAs(instance.requests());
        assertThat(ours.edgeSet().stream().mapToDouble(ours::getEdgeWeight).sum())
                .isCloseTo(kruskal, within(1e-9 * kruskal));
    }

    @Test
    void aGraphTooLargeToStoreIsRefused() {
        RequestGraph large = new RequestGraph(Instances.random(1000).build());
        assertThatThrownBy(large::graph).hasMessageContaining("at most 1,000 vertices");
    }

    @Test
    void weightIsThatOfTheForestSoFar() {
        assertThat(Traces.consistentTours(LINE).steps().stream()
                        .map(step -> step.code().orElseThrow().variables())
                        .filter(variables -> variables.containsKey("weight"))
                        .map(variables -> variables.get("weight")))
                .containsExactly(2.0, 6.0, 14.0, 14.0);
    }

    @Test
    void theSearchForBShowsEachOutcomeOnce() {
        assertThat(Traces.makespan(Instances.named("three-depots")).steps())
                .filteredOn(step -> !step.code().orElseThrow().inner())
                .extracting(Step::part)
                .startsWith("flow", "range", "succeed", "succeed", "fail", "match", "serve")
                .hasSize(8);
    }

    @Test
    void theOuterStepsOfAlg1AreItsStagesInPlainWords() {
        List<Step> outer = Traces.firstAlgorithm(LINE).steps().stream()
                .filter(step -> !step.code().orElseThrow().inner())
                .toList();
        assertThat(outer)
                .extracting(Step::part)
                .containsExactly("requests", "span", "walk", "loads", "drive", "drive", "done");
        assertThat(outer).noneMatch(step -> step.text().matches(".*(θ|λ|\\bH\\b|consistent|flow).*"));
        assertThat(outer.get(6).code().orElseThrow().variables())
                .containsEntry("routes", Solvers.alg1(LINE).routes());
    }
}
