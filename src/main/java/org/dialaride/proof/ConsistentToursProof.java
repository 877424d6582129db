package org.dialaride.proof;

import static org.dialaride.proof.Claim.atMost;
import static org.dialaride.proof.Claim.equal;
import static org.dialaride.scene.Text.names;

import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.dialaride.construction.ConsistentTours;
import org.dialaride.construction.RequestGraph;
import org.dialaride.construction.RootedForest;
import org.dialaride.construction.Tour;
import org.dialaride.figure.City;
import org.dialaride.figure.GraphH;
import org.dialaride.figure.Rails;
import org.dialaride.model.Instance;
import org.dialaride.model.Request;
import org.dialaride.scene.Ink;
import org.dialaride.scene.MapScene;
import org.dialaride.scene.Scene;
import org.dialaride.scene.Text;

/** Lemma 1: tours in H are consistent pairs of tours in the city, of the same weight. */
final class ConsistentToursProof {
    private static final Ink FOREST = Quantities.GOLD.named("F");

    private ConsistentToursProof() {}

    static Proof on(Given given) {
        Instance units = given.units();
        return of(units, ConsistentTours.of(units));
    }

    static Proof of(Instance instance, ConsistentTours built) {
        return of(instance, built, true);
    }

    /** A student's tours need not have been {@code walked} around the forest. */
    static Proof of(Instance instance, ConsistentTours built, boolean walked) {
        City city = new City(instance);
        RequestGraph weight = new RequestGraph(instance);
        GraphH graph = new GraphH(instance, weight);
        Script script = new Script("lemma-1", "Consistent tours (Lemma 1)");
        List<RootedForest.Edge> edges = built.forest().edges();
        RootedForest.Edge example = edges.isEmpty() ? new RootedForest.Edge(0, 0, 0) : edges.get(2 * edges.size() / 3);
        String meaning = "The edge %s of H weighs as much as a source edge of %s plus a destination edge of %s. So "
                + "two requests are close in H only if they start close together and end close together.";
        showEdge(script.part("graph"), meaning, instance, graph, graph.points(), example)
                .check(tightestTriangle(weight, graph));
        script.part("predict")
                .say("Predict: how many requests does the lightest forest of H join to %s?", graph.name(0))
                .show(new Scene.Beside(
                        city.requests().titled("The city"), graph.points().titled("The graph H")))
                .answer(
                        built.forest().tours().get(0).size(),
                        "Requests that go the same way are close in H, so they end up in one tree.");

        String choice = "Prim's algorithm adds %s, the lightest edge from the forest to a request outside it. In the "
                + "city, that is a source edge of %s plus a destination edge of %s.";
        for (int i = 0; i < edges.size(); i++) {
            MapScene grown = graph.points().with(GraphH.edges(edges.subList(0, i), FOREST));
            showEdge(script.part("forest"), choice, instance, graph, grown, edges.get(i));
        }

        double total = Numbers.sum(built.tours(), tour -> weight.around(tour.vertices(instance)));
        MapScene toured = graph.tours("tour", built.tours()).titled("The tours in H: %s", total);
        MapScene forest = graph.points().with(GraphH.edges(edges, FOREST.bold()));
        double lightest = built.forest().weight();
        script.part("double")
                .say(
                        walked
                                ? "A walk around each tree of F uses every edge twice. We skip the points that "
                                        + "we have already seen, and a shortcut never adds weight. That leaves tours "
                                        + "of %s, at most twice the weight of F."
                                : "A walk around each tree of F weighs twice the forest. Your tours weigh %s, and "
                                        + "they must be no heavier than that walk.",
                        total)
                .show(forest.with(toured.links()).titled("The forest F: %s, and the tours in H: %s", lightest, total))
                .check(atMost("w̃(tours) ≤ 2·w̃(F)", total, 2 * lightest));

        for (Tour tour : built.tours()) {
            if (tour.requests().isEmpty()) continue;
            double inH = weight.around(tour.vertices(instance));
            script.part("split")
                    .say(
                            "We follow the order %s once through the sources, as Tₛ, and once through the "
                                    + "destinations, as Tₜ. Each edge of H splits into one edge of each, so the total "
                                    + "weight stays the same.",
                            names(tour.requests()))
                    .show(new Rails(instance, tour).scene("The two tours, laid out straight"))
                    .check(equal("w̃(tour in H) = w(Tₛ) + w(Tₜ)", inH, tour.weight(instance)));
        }
        List<Integer> visits =
                built.tours().stream().flatMap(tour -> tour.requests().stream()).toList();
        var once = visits.stream().filter(r -> Collections.frequency(visits, r) == 1);
        return script.part("total")
                .say("Each request lies on exactly one tour, and each tour has its own vehicle. "
                        + "Splitting the tours of H into sources and destinations has not changed their "
                        + "weight.")
                .show(toured)
                .check(equal("requests on exactly one tour = m", once.count(), instance.units()))
                .check(equal(
                        "vehicles with a tour of their own = h",
                        built.tours().stream().map(Tour::vehicle).distinct().count(),
                        instance.depots().size()))
                .check(equal("w̃(tours) = w(𝒯ₛ) + w(𝒯ₜ)", total, built.weight(instance)))
                .proof();
    }

    /** One edge of H beside its two edges in the city. The words take its name and their two lengths. */
    private static Script showEdge(
            Script script, String words, Instance instance, GraphH graph, MapScene inH, RootedForest.Edge edge) {
        List<Request> ends = Stream.concat(
                        instance.depots().stream().map(o -> new Request(o, o, 1)), instance.requests().stream())
                .toList();
        Request a = ends.get(edge.parent());
        Request b = ends.get(edge.child());
        double sources = instance.metric().distance(a.from(), b.from());
        double destinations = instance.metric().distance(a.to(), b.to());
        Ink request = Ink.PLAIN.dashed().named("request");
        MapScene city = new City(instance)
                .points()
                .focus(List.of(a.from(), a.to(), b.from(), b.to()))
                .edge(a.from(), b.from(), Ink.SOURCE.bold().named("source edge"))
                .edge(a.to(), b.to(), Ink.DESTINATION.bold().named("destination edge"))
                .arrow(a.from(), a.to(), request)
                .arrow(b.from(), b.to(), request);
        MapScene drawn = inH.edge(edge.parent(), edge.child(), FOREST.bold().named("edge in H"));
        String name = graph.name(edge.parent()) + graph.name(edge.child());
        return script.say(words, name, sources, destinations)
                .show(new Scene.Beside(city.titled("The city"), drawn.titled("The graph H, not to scale")))
                .check(equal("edge in H = source edge + destination edge", edge.weight(), sources + destinations));
    }

    private static Claim tightestTriangle(RequestGraph weight, GraphH graph) {
        int n = weight.size();
        List<Integer> tightest = List.of(0, n - 1, 0);
        double least = Double.POSITIVE_INFINITY;
        for (int a = 0; a < n; a++) {
            for (int b = 0; b < n; b++) {
                for (int c = a + 1; c < n; c++) {
                    double slack = weight.between(a, b) + weight.between(b, c) - weight.between(a, c);
                    if (b == a || b == c || slack >= least) continue;
                    least = slack;
                    tightest = List.of(a, b, c);
                }
            }
        }
        int a = tightest.get(0);
        int b = tightest.get(1);
        int c = tightest.get(2);
        return atMost(
                Text.fill(
                        "tightest triangle: w̃(%s, %s) ≤ w̃(%1$s, %s) + w̃(%3$s, %2$s)",
                        graph.name(a), graph.name(c), graph.name(b)),
                weight.between(a, c),
                weight.between(a, b) + weight.between(b, c));
    }
}
