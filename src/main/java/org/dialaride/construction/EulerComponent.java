package org.dialaride.construction;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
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
 * A component of the graph that two copies of a Steiner forest form with the source tours. In that graph, vehicle v is
 * the vertex ~v, which is below 0, so that a depot differs from a source or destination at the same location.
 *
 * @param vehicles those whose tours lie in the component, in order
 * @param eulerTour the sources and destinations as an Euler tour from the first vehicle meets them, with repeats
 */
record EulerComponent(List<Integer> vehicles, List<Integer> requests, List<Integer> eulerTour) {
    /** All components, in the order of their first vehicles. */
    static List<EulerComponent> all(Instance instance, SteinerForest forest, SourceTours tours) {
        Graph<Integer, DefaultEdge> graph = new Pseudograph<>(null, DefaultEdge::new, false);
        for (SteinerForest.Edge edge : forest.edges()) addCycle(graph, List.of(edge.a(), edge.b()));
        for (int v = 0; v < tours.tours().size(); v++) {
            List<Integer> cycle = new ArrayList<>(tours.tours().get(v));
            cycle.set(0, ~v);
            if (cycle.size() > 1) addCycle(graph, cycle);
        }
        return new ConnectivityInspector<>(graph)
                .connectedSets().stream()
                        .map(vertices -> of(instance, graph, vertices))
                        .sorted(Comparator.comparing(
                                component -> component.vehicles().get(0)))
                        .toList();
    }

    private static EulerComponent of(Instance instance, Graph<Integer, DefaultEdge> graph, Set<Integer> vertices) {
        Interrupts.check();
        List<Integer> vehicles =
                vertices.stream().filter(v -> v < 0).map(v -> ~v).sorted().toList();
        List<Integer> requests = IntStream.range(0, instance.requests().size())
                .filter(r -> vertices.contains(instance.source(r)))
                .boxed()
                .toList();
        Graph<Integer, DefaultEdge> part = new Pseudograph<>(null, null, false); // a copy is faster than a view
        Graphs.addGraph(part, new AsSubgraph<>(graph, new TreeSet<>(vertices)));
        List<Integer> euler = new ArrayList<>(new HierholzerEulerianCycle<Integer, DefaultEdge>()
                .getEulerianCycle(part)
                .getVertexList());
        euler.remove(euler.size() - 1); // the last vertex repeats the first
        Collections.rotate(euler, -euler.indexOf(~vehicles.get(0)));
        euler.removeIf(v -> v < 0);
        return new EulerComponent(vehicles, requests, euler);
    }

    private static void addCycle(Graph<Integer, DefaultEdge> graph, List<Integer> cycle) {
        for (int i = 0; i < cycle.size(); i++) {
            Graphs.addEdgeWithVertices(graph, cycle.get(i), cycle.get((i + 1) % cycle.size()));
        }
    }
}
