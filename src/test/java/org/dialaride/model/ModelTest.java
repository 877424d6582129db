package org.dialaride.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.dialaride.Generators;
import org.dialaride.io.Instances;
import org.jgrapht.Graph;
import org.jgrapht.Graphs;
import org.jgrapht.alg.shortestpath.FloydWarshallShortestPaths;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.DirectedWeightedPseudograph;
import org.junit.jupiter.api.Test;

class ModelTest {
    private static final List<String> ABC = List.of("a", "b", "c");

    @Property(seed = "1", tries = 60)
    void roadDistancesAreTheMeanOfJGraphTsTwoDirections(
            @ForAll @IntRange(min = 1, max = 45) int size, @ForAll long seed) {
        List<Road> roads = Generators.roads(size, 50, new Random(seed));
        Graph<Integer, DefaultWeightedEdge> graph = new DirectedWeightedPseudograph<>(DefaultWeightedEdge.class);
        roads.forEach(road -> Graphs.addEdgeWithVertices(graph, road.from(), road.to(), road.length()));
        var paths = new FloydWarshallShortestPaths<>(graph);
        Metric metric =
                Metric.roads(IntStream.range(0, size).mapToObj(String::valueOf).toList(), List.of(), roads);
        for (int a = 0; a < size; a++) {
            for (int b = 0; b < size; b++) {
                assertThat(metric.distance(a, b))
                        .isEqualTo((paths.getPathWeight(a, b) + paths.getPathWeight(b, a)) / 2)
                        .isEqualTo(metric.from(a).applyAsDouble(b));
            }
        }
    }

    @Test
    void greatCirclesAreArcsOfTheEarth() {
        double degree = 6371.0088 * Math.PI / 180;
        Metric metric = Metric.greatCircle(
                List.of("a", "b", "c", "d"),
                List.of(new Point(179.5, 0), new Point(-179.5, 0), new Point(12, 90), new Point(-0.5, 0)));
        assertThat(metric.distance(0, 1)).isCloseTo(degree, within(1e-9));
        assertThat(metric.distance(0, 2)).isCloseTo(90 * degree, within(1e-6));
        assertThat(metric.distance(0, 3)).isCloseTo(180 * degree, within(1e-3));
    }

    @Test
    void whatIsNoMetricIsRefusedByPlace() {
        assertThatThrownBy(() -> Metric.matrix(ABC, List.of(), new double[][] {{0, 1, 5}, {1, 0, 1}, {5, 1, 0}}))
                .hasMessageContainingAll("triangle", "w(\"a\", \"c\") = 5", "w(\"a\", \"b\")", "w(\"b\", \"c\")");
        assertThatThrownBy(() -> Metric.matrix(ABC, List.of(), new double[][] {{0, 1, 1}, {2, 0, 1}, {1, 1, 0}}))
                .hasMessageContaining("not symmetric");
        assertThatThrownBy(() -> Metric.plane(List.of("a"), List.of(new Point(Double.NaN, 0))))
                .hasMessageContaining("\"a\": x is NaN");
        assertThatThrownBy(() ->
                        Metric.roads(ABC, List.of(), List.of(new Road(0, 1, 1), new Road(1, 0, 1), new Road(1, 2, 1))))
                .hasMessageContaining("no path leads from \"c\" to \"a\"");
    }

    @Test
    void everyBrokenRuleIsExplained() {
        Stop take = Stop.pickup(0, 2);
        Stop leave = Stop.delivery(0, 2);
        assertThat(violation(route(0, take, leave), route(1, Stop.pickup(0, 1), Stop.delivery(0, 1))))
                .isEmpty();
        assertThat(violation(route(0, take, leave))).contains("request 0 is not served: 1 still waiting");
        assertThat(violation(route(0, leave, take)))
                .contains("vehicle 0, stop 0: delivers 2 of request 0 with 0 aboard");
        assertThat(violation(route(0, take), route(1, leave)))
                .contains("vehicle 0 ends with 2 of request 0 still aboard");
        assertThat(violation(route(0, take, leave, take)))
                .contains("vehicle 0, stop 2: picks up 2 of request 0 with 1 waiting");
        assertThat(violation(route(0, take, Stop.pickup(0, 1))).orElseThrow())
                .contains("stop 1", "load to 3, above the capacity 2");
        assertThat(violation(route(0), route(0))).contains("vehicle 0 has two routes");
        assertThatThrownBy(() -> violation(route(2))).hasMessageContaining("no vehicle 2");
        assertThatThrownBy(() -> violation(route(0, Stop.pickup(1, 1)))).hasMessageContaining("no request 1");
    }

    private static Route route(int vehicle, Stop... stops) {
        return new Route(vehicle, List.of(stops));
    }

    private static Optional<String> violation(Route... routes) {
        return new Solution(
                        Instances.builder()
                                .capacity(2)
                                .vehicle(0)
                                .vehicle(0)
                                .request(0, 5)
                                .times(3)
                                .build(),
                        "test",
                        List.of(routes))
                .violation();
    }
}
