package org.dialaride.proof;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.dialaride.Generators;
import org.dialaride.construction.SteinerForest;
import org.dialaride.construction.SteinerForest.Edge;
import org.dialaride.construction.TwoLevelCut.Group;
import org.dialaride.construction.Walks;
import org.dialaride.io.Instances;
import org.dialaride.model.Instance;
import org.dialaride.model.Stop;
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
    private static final List<Moment> MOMENTS = DecompositionTrace.momentsOn(ISLANDS);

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
    void anEdgeThatIsBoughtTooLateIsOverpaid() {
        UnaryOperator<Edge> late = edge -> new Edge(edge.a(), edge.b(), edge.time() + 1);
        List<Moment> moments = changed("merge", 3, "edge", late);
        assertThat(firstFailure(moments)).startsWith("grow 3: no edge is overpaid");
    }

    @Test
    void pruningANeededEdgePartsARequest() {
        UnaryOperator<List<Edge>> dropped = kept -> kept.subList(0, kept.size() - 1);
        assertThat(firstFailure(changed("prune", 4, "kept", dropped))).startsWith("prune 4: requests that");
    }

    @Test
    void aWalkThatStopsEarlyMissesAnEnd() {
        UnaryOperator<Walks.Walk> cutShort =
                walk -> new Walks.Walk(walk.vehicles(), walk.locations().subList(0, 9), walk.requests());
        assertThat(firstFailure(changed("walk", 0, "walk", cutShort))).startsWith("walk 0: its requests");
    }

    @Test
    void aCutAlongTheWrongOrderFailsAtThatPiece() {
        Group whole = MOMENTS.get(indexOf("pad", 0)).get("whole");
        UnaryOperator<Group> byDestinations = block -> new Group(
                whole.byDestination().subList(4, 8), whole.byDestination().subList(4, 8));
        assertThat(firstFailure(changed("block", 1, "block", byDestinations))).startsWith("block 1: requests out of");
        UnaryOperator<Group> bySources = fragment ->
                new Group(whole.bySource().subList(4, 6), whole.bySource().subList(4, 6));
        assertThat(firstFailure(changed("fragment", 2, "fragment", bySources)))
                .startsWith("fragment 2: requests out of");
    }

    @Test
    void aForgottenDeliveryLeavesSomebodyAboard() {
        UnaryOperator<List<Stop>> forgetful = stops -> stops.subList(0, stops.size() - 1);
        assertThat(firstFailure(changed("serve", 1, "stops", forgetful))).startsWith("serve 1: passengers still");
    }

    @Test
    void keepingTheLongerRoutesFails() {
        List<Moment> moments = new ArrayList<>(Recording.of(tracer -> Solvers.best(ISLANDS, tracer)));
        moments.set(3, with(moments.get(3), "shorter", Solvers.alg2(ISLANDS)));
        assertThat(SecondAlgorithmTrace.ofBoth(ISLANDS, moments).holds()).isFalse();
    }

    @Test
    void theOuterStepsOfAlg2NeedNoneOfItsParts() {
        assertThat(Traces.secondAlgorithm(ISLANDS).steps().stream()
                        .flatMap(step -> step.code().stream())
                        .filter(code -> !code.inner())
                        .map(Step.Code::point))
                .containsExactly("input", "forest", "tours", "walks", "loads", "route", "done");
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

    /** The moments of a run in which one variable is wrong, at the given visit to a point. */
    private static <T> List<Moment> changed(String point, int visit, String variable, UnaryOperator<T> mistake) {
        int index = indexOf(point, visit);
        List<Moment> moments = new ArrayList<>(MOMENTS);
        Moment moment = moments.get(index);
        moments.set(index, with(moment, variable, mistake.apply(moment.get(variable))));
        return moments;
    }

    private static Moment with(Moment moment, String variable, Object value) {
        Map<String, Object> variables = new LinkedHashMap<>(moment.variables());
        variables.put(variable, value);
        return new Moment(moment.point(), variables);
    }

    private static int indexOf(String point, int visit) {
        return IntStream.range(0, MOMENTS.size())
                .filter(i -> MOMENTS.get(i).point().equals(point))
                .toArray()[visit];
    }

    /** The point, the visit to it and the label of the first claim that fails. */
    private static String firstFailure(List<Moment> moments) {
        Map<String, Integer> visits = new LinkedHashMap<>();
        for (Step step : SecondAlgorithmTrace.of(ISLANDS, moments).steps()) {
            int visit = visits.merge(step.part(), 1, Integer::sum) - 1;
            for (Claim claim : step.claims()) {
                if (!claim.holds()) return step.part() + " " + visit + ": " + claim.label();
            }
        }
        return "none";
    }
}
