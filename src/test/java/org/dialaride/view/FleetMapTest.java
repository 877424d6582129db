package org.dialaride.view;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.dialaride.Generators;
import org.dialaride.io.InstanceBuilder;
import org.dialaride.io.Instances;
import org.dialaride.model.Instance;
import org.dialaride.model.Metric;
import org.dialaride.model.Point;
import org.dialaride.model.Request;
import org.dialaride.model.Road;
import org.dialaride.model.Route;
import org.dialaride.model.Solution;
import org.dialaride.model.Stop;
import org.dialaride.proof.Pictures;
import org.dialaride.solver.Solvers;
import org.jgrapht.Graph;
import org.jgrapht.Graphs;
import org.jgrapht.alg.shortestpath.DijkstraShortestPath;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.DirectedWeightedPseudograph;
import org.junit.jupiter.api.Test;

class FleetMapTest {
    private static JsonNode data(Solution solution) throws IOException {
        return new ObjectMapper()
                .readTree(FleetMap.of(solution).html().split("data-map='")[1].split("'")[0]);
    }

    @Property(seed = "1", tries = 150)
    void everyRouteIsThereWhole(@ForAll(supplier = Generators.Tiny.class) Instance instance) throws IOException {
        Solution solution = Solvers.alg1(instance);
        JsonNode routes = data(solution).get("routes");
        assertThat(routes).hasSameSizeAs(solution.busyRoutes());
        for (Route route : solution.busyRoutes()) {
            double drawn = routes.valueStream()
                    .filter(own -> own.get("vehicle").asInt() == route.vehicle() + 1)
                    .flatMap(own -> own.get("legs").valueStream())
                    .mapToDouble(leg -> leg.get(0).asDouble())
                    .sum();
            assertThat(drawn).isCloseTo(route.length(instance), within(1e-6 * drawn + 1e-9));
        }
    }

    @Property(seed = "2", tries = 60)
    void aRouteFollowsTheShortestWaysThatJGraphTFinds(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        List<Road> roads = Generators.roads(30, 50, random);
        Graph<Integer, DefaultWeightedEdge> graph = new DirectedWeightedPseudograph<>(DefaultWeightedEdge.class);
        roads.forEach(road -> Graphs.addEdgeWithVertices(graph, road.from(), road.to(), road.length()));
        Metric metric = Metric.roads(
                IntStream.range(0, 30).mapToObj(String::valueOf).toList(),
                IntStream.range(0, 30).mapToObj(i -> new Point(i % 6, i / 6)).toList(),
                roads,
                List.of(23, 4, 17));
        JsonNode data = data(Solvers.alg1(new Instance(metric, 1, List.of(0), List.of(new Request(1, 2, 1)))));
        assertThat(data.get("streets")).hasSize(2 * roads.size());
        int at = data.at("/routes/0/depot").asInt();
        for (int leg = 0; leg < 2; leg++) {
            double driven = 0;
            for (JsonNode next : data.at("/routes/0/legs/" + leg + "/2")) {
                driven += graph.getAllEdges(at, next.asInt()).stream()
                        .mapToDouble(graph::getEdgeWeight)
                        .min()
                        .orElseThrow();
                at = next.asInt();
            }
            assertThat(at).isEqualTo(leg == 0 ? 4 : 17);
            assertThat(driven).isEqualTo(new DijkstraShortestPath<>(graph).getPathWeight(leg == 0 ? 23 : 4, at));
        }
    }

    @Test
    void theTableGivesLengthRidersAndSeatsUsed() {
        Instance line = Instances.builder()
                .capacity(4)
                .vehicle(50)
                .vehicle(0)
                .request(2, 10)
                .times(3)
                .request(4, 6)
                .build();
        List<Stop> stops = List.of(Stop.pickup(0, 3), Stop.pickup(1, 1), Stop.delivery(1, 1), Stop.delivery(0, 3));
        String html = FleetMap.of(new Solution(line, "mine", List.of(new Route(1, stops))))
                .html();
        // 3 riders for 8 and 1 for 2, in 4 seats for 10
        assertThat(html)
                .contains("1 of 2 vehicles in use")
                .containsPattern("2</button></th><td[^>]*>10</td><td>4</td><td>65%</td>");
        assertThat(FleetMap.of(new Solution(line, "mine", List.of())).html()).contains("NOT FEASIBLE");
    }

    @Test
    void anUnevenShareIsExplainedAndAnEvenOneIsNot() {
        InstanceBuilder relay =
                Instances.builder().capacity(1).vehicle(0).vehicle(9).vehicle(19);
        IntStream.range(0, 3).forEach(r -> relay.request(10 * r, 10 * r + 10));
        assertThat(FleetMap.of(Solvers.exact(relay.build())).html())
                .contains(
                        "1 of 3 vehicles drives 100% of the total length", "--algorithm makespan", "up to 20,000 unit");
        assertThat(FleetMap.of(Solvers.exactMakespan(relay.build())).toString()).doesNotContain("makespan");
        assertThat(FleetMap.of(Solvers.alg1(Instances.random(5).vehicles(1).build()))
                        .toString())
                .doesNotContain("makespan");
        assertThat(FleetMap.of(Solvers.exact(relay.request(30, 930).build())).toString())
                .contains("One trip alone is 90 times as long");
        assertThatThrownBy(() -> Solvers.makespan(Instances.builder()
                        .vehicle(0)
                        .request(1, 2)
                        .times(20_001)
                        .build()))
                .hasMessageContaining("at most 20,000 unit");
    }

    @Test
    void placesOnBothSidesOfTheDateLineStayTogetherAndOnlyNamesAreShown() throws IOException {
        Metric pacific = Metric.greatCircle(
                        List.of("GUM", "p1", "p2"),
                        List.of(new Point(145, 13), new Point(-158, 21), new Point(-122, 38)))
                .named(Map.of("p1", "Honolulu"));
        JsonNode data = data(Solvers.alg1(new Instance(pacific, 1, List.of(0), List.of(new Request(1, 2, 1)))));
        assertThat(IntStream.range(0, 3).map(i -> data.get("xy").get(2 * i).asInt()))
                .containsExactly(0, 612_903, 1_000_000);
        assertThat(data.get("places").valueStream().map(place -> place.get(1).asText()))
                .containsExactly("Honolulu", "", "GUM");
    }

    @Test
    void fewRoutesGetThePlayerAndManyTheMap() {
        Solution few = Solvers.alg1(Instances.random(5).build());
        Solution many = Solvers.alg1(Instances.random(900).vehicles(40).build());
        assertThat(FleetMap.htmlFor(few)).contains("data-recipe='").doesNotContain("data-map='");
        assertThat(FleetMap.of(few).page()).contains("data-recipe='", "data-map='");
        assertThat(FleetMap.htmlFor(many)).contains("data-map='").doesNotContain("data-recipe='");
        Route longest = Workload.of(many).get(0).route();
        assertThat(longest.length(many.instance())).isEqualTo(many.makespan());
        assertThat(Player.html(Pictures.of(many))).contains("data-term='vehicle " + (longest.vehicle() + 1) + "|");
    }
}
