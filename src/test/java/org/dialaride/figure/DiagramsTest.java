package org.dialaride.figure;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.dialaride.construction.Batching;
import org.dialaride.construction.ConsistentTours;
import org.dialaride.construction.Convoy;
import org.dialaride.construction.CutTour;
import org.dialaride.construction.GoodPermutation;
import org.dialaride.construction.LinePacking;
import org.dialaride.construction.LineUnfolding;
import org.dialaride.construction.MonotoneRun;
import org.dialaride.construction.Regrouping;
import org.dialaride.construction.RequestGraph;
import org.dialaride.construction.Rescaling;
import org.dialaride.construction.RootedForest;
import org.dialaride.construction.Segment;
import org.dialaride.construction.Shuttles;
import org.dialaride.construction.Snake;
import org.dialaride.construction.Thresholds;
import org.dialaride.construction.Tour;
import org.dialaride.construction.TourPartition;
import org.dialaride.construction.TreeCover;
import org.dialaride.construction.TwoLevelCut;
import org.dialaride.construction.TwoPasses;
import org.dialaride.construction.Walks;
import org.dialaride.construction.WitnessTour;
import org.dialaride.io.Instances;
import org.dialaride.model.Instance;
import org.dialaride.model.Route;
import org.dialaride.model.Solution;
import org.dialaride.scene.MapScene;
import org.dialaride.scene.Scene;
import org.dialaride.solver.Solvers;
import org.dialaride.view.Svg;
import org.jgrapht.Graph;
import org.jgrapht.Graphs;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.DirectedWeightedPseudograph;
import org.junit.jupiter.api.Test;

class DiagramsTest {
    /** One of each construction, and of its parts. */
    static List<Object> constructions(Instance city) {
        Solution solution = Solvers.greedy(city);
        Route route = solution.busyRoutes().get(0);
        ConsistentTours tours = ConsistentTours.of(city);
        Tour tour = Collections.max(
                tours.tours(), Comparator.comparingInt(one -> one.requests().size()));
        Batching batching = Batching.of(route);
        Walks walks = Walks.of(city);
        TwoLevelCut cut = TwoLevelCut.of(city, walks.walks().get(0));
        LineUnfolding unfolding = LineUnfolding.of(solution);
        LinePacking packing = unfolding.lines().get(0).packing();
        Rescaling rescaling = Rescaling.of(city, 2);
        TreeCover cover = TreeCover.of(city.depots().size(), new RequestGraph(city).size(), new RequestGraph(city));
        return List.of(
                city,
                solution,
                route,
                tours,
                tours.forest(),
                tours.tours(),
                tour,
                new RequestGraph(city),
                MonotoneRun.of(List.of(3, 1, 4, 5, 9, 2, 6)),
                GoodPermutation.of(city),
                batching,
                batching.batches(),
                Snake.of(city, batching.batches().get(0)),
                WitnessTour.of(route),
                CutTour.at(city, tour, 1),
                new TourPartition(city, tour),
                walks,
                walks.forest(),
                walks.tours(),
                cut,
                cut.fragments(),
                unfolding,
                packing,
                packing.drives(),
                packing.drives().get(0),
                TwoPasses.of(solution, 1),
                Thresholds.of(city),
                Regrouping.byPair(city),
                rescaling,
                Convoy.of(rescaling, route),
                Shuttles.of(city),
                cover);
    }

    private static Instance city(int requests) {
        return Instances.random(requests).vehicles(2).capacity(3).seed(1).build();
    }

    private static Scene drawn(Object value) {
        return Diagrams.of(value).orElseThrow(() -> new AssertionError("no diagram of " + value.getClass()));
    }

    @Test
    void everyConstructionIsDrawnWholeIfSmallAndSummedUpIfLarge() {
        for (int requests : List.of(1, 9, 400)) {
            for (Object value : constructions(city(requests))) {
                Scene scene = drawn(value);
                assertThat(Svg.of(scene)).doesNotContain("NaN", "Infinity").hasSizeLessThan(100_000);
                assertThat(scene.toString()).hasSizeLessThan(400);
                if (requests < 10) assertThat(scene.title()).doesNotContain("Too large");
            }
        }
        assertThat(drawn(ConsistentTours.of(city(400))).title()).startsWith("Too large");
    }

    @Test
    void noRecordOfTheConstructionPackageIsLeftOut() {
        List<String> tried = constructions(city(1)).stream()
                .map(value -> value.getClass().getName())
                .toList();
        assertThat(new ClassFileImporter()
                        .importPackagesOf(Tour.class).stream()
                                .filter(type -> type.isRecord() && type.isTopLevelClass())
                                .filter(type -> type.getModifiers().contains(JavaModifier.PUBLIC))
                                .map(JavaClass::getName))
                .containsAnyElementsOf(tried)
                .allMatch(name -> tried.contains(name) || name.equals(Segment.class.getName()));
    }

    @Test
    void aForestShowsEachEdgeWithTheChildToTheRightOfItsParent() {
        RootedForest forest = ConsistentTours.of(city(9)).forest();
        MapScene map = (MapScene) drawn(forest);
        assertThat(map.links()).hasSize(9);
        assertThat(map.layout().points().values()).hasSize(11).doesNotHaveDuplicates();
        for (RootedForest.Edge edge : forest.edges()) {
            assertThat(map.links()).anyMatch(link -> link.from() == edge.parent() && link.to() == edge.child());
            assertThat(map.layout().at(edge.child()).x())
                    .isGreaterThan(map.layout().at(edge.parent()).x());
        }
    }

    @Test
    void aTourShowsItsStopsInOrder() {
        assertThat(((MapScene) drawn(new Tour(1, List.of(2, 0)))).marks())
                .extracting(MapScene.Mark::label)
                .containsExactly("o₂", "s₃", "s₁", "o₂", "o₂", "t₃", "t₁", "o₂");
    }

    @Test
    void aGraphMayHaveLoopsNegativeWeightsSeparatePartsAndAnyNames() {
        Graph<String, DefaultWeightedEdge> graph = new DirectedWeightedPseudograph<>(DefaultWeightedEdge.class);
        assertThat(Svg.of(drawn(graph))).contains("no vertices");
        Graphs.addEdgeWithVertices(graph, "<b>", "c", -2);
        Graphs.addEdgeWithVertices(graph, "c", "c", 5);
        graph.addVertex("alone");
        assertThat(Svg.of(drawn(graph))).contains("total weight 3", "alone").doesNotContain("<b>", "NaN");
        for (int v = 0; v < 5000; v++) graph.addVertex("v" + v);
        assertThat(Svg.of(drawn(graph))).contains("Too large", "5,003");
    }

    @Test
    void aCycleIsDrawnAndOtherValuesAreNot() {
        List<RootedForest.Edge> cycle = List.of(new RootedForest.Edge(1, 2, 1), new RootedForest.Edge(2, 1, 1));
        assertThat(((MapScene) drawn(new RootedForest(1, cycle))).links()).hasSize(2);
        for (Object value : List.of("text", List.of(), List.of(1, 2), Arrays.asList(new Tour(0, List.of()), null))) {
            assertThat(Diagrams.of(value)).isEmpty();
        }
    }

    @Test
    void anInstancePrintsItsFirstRequests() {
        Instance two = Instances.builder()
                .capacity(2)
                .vehicle(0, 0)
                .request(10, 0, 8, 5.25)
                .times(3)
                .build();
        assertThat(two.toString()).endsWith("\n  request 0: (10, 0) → (8, 5.25), 3 passengers");
        assertThat(city(400).toString()).hasLineCount(7).endsWith("and 395 more");
    }
}
