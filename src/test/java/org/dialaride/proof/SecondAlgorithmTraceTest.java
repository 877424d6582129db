package org.dialaride.proof;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.dialaride.Generators;
import org.dialaride.construction.SteinerForest;
import org.dialaride.construction.Walks;
import org.dialaride.io.Instances;
import org.dialaride.model.Instance;
import org.dialaride.scene.GridScene;
import org.dialaride.solver.Solvers;
import org.jgrapht.Graph;
import org.jgrapht.GraphTests;
import org.jgrapht.alg.connectivity.ConnectivityInspector;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.junit.jupiter.api.Test;

/** The traces of the Steiner forest, the decomposition, Alg.2 and the better of both. */
class SecondAlgorithmTraceTest {
    private static final Instance ISLANDS = Instances.named("islands");

    @Property(seed = "1", tries = 25)
    void everyInvariantHolds(@ForAll(supplier = Generators.Small.class) Instance instance) {
        holdAndDraw(instance);
    }

    @Test
    void soTheyDoAtTheExtremes() {
        holdAndDraw(ISLANDS.withRequests(List.of()));
        holdAndDraw(ISLANDS.withRequests(ISLANDS.requests().subList(0, 1)));
        holdAndDraw(ISLANDS.withCapacity(1));
        holdAndDraw(ISLANDS.withCapacity(Integer.MAX_VALUE));
        holdAndDraw(Instances.named("two-towns"));
        holdAndDraw(Instances.builder().vehicle(0).request(0, 0).request(4, 4).build());
    }

    @Test
    void theOuterStepsOfAlg2NeedNoneOfItsParts() {
        assertThat(Traces.secondAlgorithm(ISLANDS).steps().stream()
                        .flatMap(step -> step.code().stream())
                        .filter(code -> !code.inner())
                        .map(Step.Code::point))
                .containsExactly("input", "forest", "tours", "walks", "loads", "done");
    }

    @Test
    void theLakeShowsWhatItsLessonSaysOfIt() {
        Instance lake = Instances.named("lake").withCapacity(11);
        assertThat(Solvers.alg1(lake).cost()).isCloseTo(437, within(0.5));
        assertThat(Solvers.alg2(lake).cost()).isCloseTo(225, within(0.5));
        Proof proof = Proofs.decomposition(lake.withCapacity(3));
        assertThat(mostFramesInARow(proof.part("strips"))).isEqualTo(4);
        assertThat(mostFramesInARow(proof.part("fragments"))).isEqualTo(2);
    }

    private static long mostFramesInARow(Proof part) {
        GridScene grid = (GridScene) part.steps().get(0).scene();
        return IntStream.range(0, grid.dots().size())
                .mapToLong(row -> grid.boxes().stream()
                        .filter(box -> box.row() <= row && row < box.row() + box.height())
                        .count())
                .max()
                .orElseThrow();
    }

    @Test
    void theForestIsAWeightedGraphThatConnectsEachRequest() {
        SteinerForest forest = SteinerForest.of(ISLANDS);
        Graph<Integer, DefaultWeightedEdge> graph = forest.graph(ISLANDS.metric());
        assertThat(GraphTests.isForest(graph)).isTrue();
        assertThat(ISLANDS.requests()).allMatch(r -> new ConnectivityInspector<>(graph).pathExists(r.from(), r.to()));
        assertThat(graph.edgeSet().stream().mapToDouble(graph::getEdgeWeight).sum())
                .isCloseTo(forest.weight(ISLANDS.metric()), within(1e-9));
    }

    @Test
    void aLargeConstructionPrintsInAFewLines() {
        Walks walks = Walks.of(Instances.random(200).vehicles(30).build());
        for (Object construction : List.of(walks, walks.forest(), walks.tours())) {
            assertThat(construction.toString().lines()).hasSizeLessThan(12).allMatch(line -> line.length() < 400);
        }
    }

    private static void holdAndDraw(Instance instance) {
        for (Proof trace : List.of(
                Traces.steinerForest(instance),
                Traces.decomposition(instance),
                Traces.secondAlgorithm(instance),
                Traces.betterOfBoth(instance))) {
            assertThat(trace.claims()).isNotEmpty().allMatch(Claim::holds);
            assertThat(trace.steps()).allMatch(step -> !step.scene().title().isEmpty());
        }
    }
}
