package org.dialaride.proof;

import static org.dialaride.proof.Claim.atMost;
import static org.dialaride.proof.Claim.equal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dialaride.construction.ConsistentTours;
import org.dialaride.construction.RequestGraph;
import org.dialaride.construction.RootedForest;
import org.dialaride.construction.Tour;
import org.dialaride.model.Instance;
import org.dialaride.model.Request;
import org.dialaride.scene.Ink;
import org.dialaride.scene.MapScene;
import org.dialaride.scene.Scene;
import org.dialaride.scene.Text;

/** Lemma 1: tours in H are consistent pairs of tours in the city, of the same weight. */
final class ConsistentToursProof {
    private ConsistentToursProof() {}

    static Proof of(Instance instance, ConsistentTours built) {
        City city = new City(instance);
        RequestGraph graph = new RequestGraph(instance);
        MapScene points = city.graph(graph);
        int h = instance.depots().size();
        Script script = new Script("lemma-1", "Consistent tours (Lemma 1)");
        script.say("Shrink each request i to one point ℓᵢ, and each vehicle to a point k. Two "
                        + "requests are as far apart in this graph H as their sources plus their "
                        + "destinations. The page can only approximate those weights.")
                .show(new Scene.Beside(city.requests(Ink.PLAIN).titled("The city"), points.titled("The graph H")))
                .check(tightestTriangle(graph, city));
        List<RootedForest.Edge> edges = built.forest().edges();
        List<Request> ends = Stream.concat(
                        instance.depots().stream().map(o -> new Request(o, o, 1)), instance.requests().stream())
                .toList();
        for (int i = 0; i < edges.size(); i++) {
            RootedForest.Edge edge = edges.get(i);
            Request a = ends.get(edge.parent());
            Request b = ends.get(edge.child());
            script.say(
                            "Prim's algorithm joins %s, the nearest point still outside, to %s. In the "
                                    + "city that one edge is two: %s to the source and %s to the destination.",
                            city.vertex(edge.child()),
                            city.vertex(edge.parent()),
                            instance.metric().distance(a.from(), b.from()),
                            instance.metric().distance(a.to(), b.to()))
                    .show(new Scene.Beside(
                            city.points()
                                    .focus(List.of(a.from(), a.to(), b.from(), b.to()))
                                    .edge(a.from(), b.from(), Ink.SOURCE.bold())
                                    .edge(a.to(), b.to(), Ink.DESTINATION.bold().dashed())
                                    .titled("The city"),
                            points.with(City.links(edges.subList(0, i), Ink.PLAIN))
                                    .edge(edge.parent(), edge.child(), Ink.ACCENT.bold())
                                    .titled("H: an edge of weight %s", edge.weight())));
        }
        MapScene toured = points;
        double total = 0;
        for (Tour tour : built.tours()) {
            toured = toured.tour(
                    tour.vertices(instance), Ink.series(tour.vehicle()).bold());
            total += weight(graph, tour.vertices(instance));
        }
        script.say("Each tree of the forest F holds one vehicle. Walk around it and skip the points "
                        + "already seen: every vehicle now has a closed tour in H.")
                .show(new Scene.Beside(
                        points.with(City.links(edges, Ink.PLAIN))
                                .titled("The forest F: %s", built.forest().weight()),
                        toured.titled("The tours in H: %s", total)))
                .check(atMost("w̃(tours) ≤ 2·w̃(F)", total, 2 * built.forest().weight()));
        for (Tour tour : built.tours()) {
            if (tour.requests().isEmpty()) continue;
            script.say(
                            "Read vehicle %s's tour twice: once through the sources and once through the "
                                    + "destinations. Both go in the order %s, so they are consistent.",
                            tour.vehicle() + 1, City.names(tour.requests()))
                    .show(city.twoTours(tour))
                    .check(equal(
                            "w̃(tour in H) = w(Tₛ) + w(Tₜ)",
                            weight(graph, tour.vertices(instance)),
                            tour.weight(instance)));
        }
        List<Integer> visits =
                built.tours().stream().flatMap(tour -> tour.requests().stream()).toList();
        return script.say("Every request lies on exactly one tour, every tour has one vehicle, and "
                        + "splitting the tours in two changed no weight.")
                .show(toured.titled("The tours in H: %s", total))
                .check(equal(
                        "requests on exactly one tour = m",
                        visits.stream()
                                .filter(r -> Collections.frequency(visits, r) == 1)
                                .count(),
                        instance.units()))
                .check(equal(
                        "vehicles with a tour of their own = h",
                        built.tours().stream().map(Tour::vehicle).distinct().count(),
                        h))
                .check(equal("w̃(tours) = w(𝒯ₛ) + w(𝒯ₜ)", total, built.weight(instance)))
                .proof();
    }

    /** The weight of a closed tour in a graph. */
    static double weight(RootedForest.Weight graph, List<Integer> tour) {
        return IntStream.range(0, tour.size())
                .mapToDouble(i -> graph.between(tour.get(i), tour.get((i + 1) % tour.size())))
                .sum();
    }

    private static Claim tightestTriangle(RequestGraph graph, City city) {
        List<Claim> triangles = new ArrayList<>();
        for (int a = 0; a < graph.size(); a++) {
            for (int b = 0; b < graph.size(); b++) {
                for (int c = a; c < graph.size(); c++) {
                    if (graph.size() > 2 && (a == b || b == c || a == c)) continue;
                    String label = Text.fill(
                            "H is a metric; its tightest triangle is %s%s ≤ %1$s%s + %3$s%2$s",
                            city.vertex(a), city.vertex(c), city.vertex(b));
                    triangles.add(atMost(label, graph.between(a, c), graph.between(a, b) + graph.between(b, c)));
                }
            }
        }
        return Collections.min(triangles, Comparator.comparingDouble(Claim::slack));
    }
}
