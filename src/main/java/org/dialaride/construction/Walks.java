package org.dialaride.construction;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dialaride.model.Instance;
import org.dialaride.model.Interrupts;
import org.jgrapht.Graph;
import org.jgrapht.Graphs;
import org.jgrapht.alg.connectivity.ConnectivityInspector;
import org.jgrapht.alg.cycle.HierholzerEulerianCycle;
import org.jgrapht.graph.AsSubgraph;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.Pseudograph;

/**
 * Line 4 of Alg.2: the doubled Steiner forest and the source tours form a graph with even degrees, and each
 * component's Euler tour is shortcut to a walk. Together the walks weigh at most 2w(F) + w(𝒯), eq. (10).
 */
public record Walks(SteinerForest forest, SourceTours tours, List<Walk> walks) {
    /**
     * The walk through one component.
     *
     * @param vehicles all whose tours lie in the component; the first drives and the others stay idle (erratum E2)
     * @param locations the driver's depot, then each source and destination once
     * @param requests those with both ends on the walk
     */
    public record Walk(List<Integer> vehicles, List<Integer> locations, List<Integer> requests) {}

    public static Walks of(Instance instance) {
        SteinerForest forest = SteinerForest.of(instance);
        SourceTours tours = SourceTours.of(instance);
        Graph<Integer, DefaultEdge> graph =
                new Pseudograph<>(null, DefaultEdge::new, false); // vehicle v is vertex ~v, below 0
        for (SteinerForest.Edge edge : forest.edges()) addCycle(graph, List.of(edge.a(), edge.b()));
        for (int v = 0; v < tours.tours().size(); v++) {
            List<Integer> cycle = new ArrayList<>(tours.tours().get(v));
            cycle.set(0, ~v);
            if (cycle.size() > 1) addCycle(graph, cycle);
        }
        List<Walk> walks = new ArrayList<>();
        for (Set<Integer> component : new ConnectivityInspector<>(graph).connectedSets()) {
            Interrupts.check();
            List<Integer> vehicles =
                    component.stream().filter(v -> v < 0).map(v -> ~v).sorted().toList();
            Graph<Integer, DefaultEdge> part = new Pseudograph<>(null, null, false); // a copy is faster than a view
            Graphs.addGraph(part, new AsSubgraph<>(graph, new TreeSet<>(component)));
            List<Integer> euler = new ArrayList<>(new HierholzerEulerianCycle<Integer, DefaultEdge>()
                    .getEulerianCycle(part)
                    .getVertexList());
            List<Integer> forwards = shortcut(instance, euler, vehicles.get(0));
            Collections.reverse(euler);
            List<Integer> backwards = shortcut(instance, euler, vehicles.get(0));
            List<Integer> locations =
                    instance.metric().walk(forwards) <= instance.metric().walk(backwards) ? forwards : backwards;
            List<Integer> requests = IntStream.range(0, instance.requests().size())
                    .filter(r -> component.contains(instance.source(r)))
                    .boxed()
                    .toList();
            walks.add(new Walk(vehicles, locations, requests));
        }
        walks.sort(Comparator.comparing(walk -> walk.vehicles().get(0)));
        return new Walks(forest, tours, List.copyOf(walks));
    }

    /** From the vehicle's depot around an Euler tour, skipping repeats and other depots. */
    private static List<Integer> shortcut(Instance instance, List<Integer> euler, int vehicle) {
        Collections.rotate(euler, -euler.indexOf(~vehicle));
        return Stream.concat(
                        Stream.of(instance.depots().get(vehicle)),
                        euler.stream().filter(v -> v >= 0).distinct())
                .toList();
    }

    private static void addCycle(Graph<Integer, DefaultEdge> graph, List<Integer> cycle) {
        for (int i = 0; i < cycle.size(); i++) {
            Graphs.addEdgeWithVertices(graph, cycle.get(i), cycle.get((i + 1) % cycle.size()));
        }
    }
}
