package org.dialaride.proof;

import static org.dialaride.proof.Claim.noLonger;
import static org.dialaride.scene.Text.count;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.dialaride.construction.ConsistentTours;
import org.dialaride.construction.RequestGraph;
import org.dialaride.construction.RootedForest;
import org.dialaride.construction.Tour;
import org.dialaride.figure.City;
import org.dialaride.figure.GraphH;
import org.dialaride.model.Instance;
import org.dialaride.model.InvalidInputException;
import org.dialaride.scene.Ink;
import org.dialaride.scene.MapScene;
import org.dialaride.scene.MapScene.Link;
import org.dialaride.scene.Scene;
import org.dialaride.scene.Text;
import org.jspecify.annotations.Nullable;

/** Lemma 1 on a student's tours. It checks what the proof needs of them, and stops at the first thing that is amiss. */
final class YourTours {
    private static final String COMPARE = "compare your forest's edges with those of F.";

    private final Instance instance;
    private final List<Tour> tours;
    private final int vehicles;
    private final RequestGraph weight;
    private final GraphH graph;
    private final RootedForest forest;
    private final MapScene drawn;

    private YourTours(Instance instance, List<Tour> tours) {
        this.instance = instance;
        this.tours = tours;
        vehicles = instance.depots().size();
        weight = new RequestGraph(instance);
        graph = new GraphH(instance, weight);
        forest = ConsistentTours.of(instance).forest();
        List<Tour> drawable = tours.stream()
                .map(tour -> new Tour(
                        tour.vehicle(),
                        tour.requests().stream().filter(this::exists).toList()))
                .toList();
        drawn = graph.tours("tour", drawable).titled("Your tours in H");
    }

    static Proof proof(Instance given, List<Tour> answer) {
        Instance instance = Audit.withoutCounts(given);
        List<Tour> tours = new ArrayList<>();
        for (Tour tour : Audit.withoutNull("the list of tours", answer)) tours.add(known(instance, tour));
        for (int vehicle = 0; vehicle < instance.depots().size(); vehicle++) {
            if (toursOf(vehicle, tours).isEmpty()) tours.add(new Tour(vehicle, List.of()));
        }
        return new YourTours(instance, tours).prove();
    }

    private Proof prove() {
        Script script = new Script("lemma-1", "Your consistent tours (Lemma 1)").part("yours");
        List<Integer> listed =
                tours.stream().flatMap(tour -> tour.requests().stream()).toList();
        Audit audit = new Audit()
                .rule("your tours hold only requests that exist", this::unknownRequests)
                .eachOnce(instance, listed, "your tours", this::besideCity)
                .rule("each vehicle has one tour", this::severalTours);
        double total = audit.passed() ? Numbers.sum(tours, this::weigh) : 0;
        boolean passed = audit.require(
                        noLonger("w̃(tours) ≤ 2·w̃(F)", total, 2 * forest.weight()), failed -> tooHeavy(failed, total))
                .addTo(script, () -> drawn, "Your tours hold each request once, and weigh %s in H.", total);
        if (!passed) return script.proof();
        return script.proof().then(ConsistentToursProof.of(instance, new ConsistentTours(forest, tours), false));
    }

    private void unknownRequests(Audit audit) {
        for (Tour tour : tours) {
            tour.requests().stream()
                    .filter(r -> !exists(r))
                    .forEach(r -> audit.breach(
                            () -> drawn.focus(List.of(tour.vehicle()))
                                    .titled("The tour of %s lists a request that H lacks", graph.name(tour.vehicle())),
                            "Your tour for %s lists request %s, but the city has only %s, numbered from 0. A tour "
                                    + "lists requests, not vertices: with h = %s, vertex v of H is request v − %s.",
                            name(tour.vehicle()),
                            r,
                            count(instance.requests().size(), "request"),
                            vehicles,
                            vehicles));
        }
    }

    /** Walks around the trees of F would be light enough, so we point at a place where the tours are no such walks. */
    private void tooHeavy(Audit audit, double total) {
        String heavy = Text.fill(
                "Your tours weigh %s, which is more than twice the %s of the lightest forest F. ",
                total, forest.weight());
        List<List<Integer>> trees = forest.tours();
        for (Tour tour : tours) {
            for (int r : tour.requests()) {
                int owner = IntStream.range(0, vehicles)
                        .filter(k -> trees.get(k).contains(r))
                        .findFirst()
                        .orElseThrow();
                if (owner == tour.vehicle()) continue;
                audit.breach(
                        () -> besideForest(marked(drawn, vehicles + r, Audit.ink(r))),
                        "%sYou give %s to %s, but in F it belongs to the tree of %s. So %s",
                        heavy,
                        name(vehicles + r),
                        name(tour.vehicle()),
                        name(owner),
                        COMPARE);
                return;
            }
        }
        Tour worst = Collections.max(
                tours,
                Comparator.comparingDouble(tour -> weigh(tour)
                        - 2
                                * Numbers.sum(
                                        tour.requests(),
                                        r -> edgeTo(vehicles + r).weight())));
        List<Integer> path = worst.vertices(instance);
        int wrong = IntStream.range(1, path.size())
                .filter(i -> !nextInWalk(path.subList(0, i)).contains(path.get(i)))
                .findFirst()
                .orElseThrow();
        int from = path.get(wrong - 1);
        int to = path.get(wrong);
        audit.breach(
                () -> besideForest(marked(
                        drawn, link -> link.from() == from && link.to() == to, Audit.CULPRIT.named("marked move"))),
                "%sThe marked move, from %s to %s, is the first in its tour that a walk around F would not make: "
                        + "such a walk would go on to %s. Your forest or your walk around it may be at fault, "
                        + "so first %s",
                heavy,
                name(from),
                name(to),
                Glosses.joined(nextInWalk(path.subList(0, wrong)), " or ", this::name),
                COMPARE);
    }

    /** Where a walk around F may go after this start: to a new child of the last vertex that still has one. */
    private List<Integer> nextInWalk(List<Integer> start) {
        for (int at = start.get(start.size() - 1); ; at = edgeTo(at).parent()) {
            int parent = at;
            List<Integer> children = forest.edges().stream()
                    .filter(edge -> edge.parent() == parent && !start.contains(edge.child()))
                    .map(RootedForest.Edge::child)
                    .toList();
            if (!children.isEmpty()) return children;
        }
    }

    private RootedForest.Edge edgeTo(int child) {
        return forest.edges().stream()
                .filter(edge -> edge.child() == child)
                .findFirst()
                .orElseThrow();
    }

    private double weigh(Tour tour) {
        return weight.around(tour.vertices(instance));
    }

    private boolean exists(int request) {
        return 0 <= request && request < instance.requests().size();
    }

    /** A vertex as the picture names it, and as the student's tours do. */
    private String name(int vertex) {
        return Text.fill(
                "%s (%s %s in your code)",
                graph.name(vertex),
                vertex < vehicles ? "vehicle" : "request",
                vertex < vehicles ? vertex : vertex - vehicles);
    }

    private Scene besideForest(MapScene yours) {
        MapScene lightest = graph.points()
                .with(GraphH.edges(forest.edges(), Quantities.GOLD.bold().named("F")));
        return new Scene.Beside(yours, lightest.titled("The forest F: %s", forest.weight()));
    }

    /** The tours beside the city, with one request marked in both. */
    private Scene besideCity(int request) {
        int from = instance.source(request);
        int to = instance.destination(request);
        MapScene city = new City(instance)
                .points()
                .focus(List.of(from, to))
                .arrow(from, to, Audit.ink(request).dashed());
        return new Scene.Beside(
                marked(drawn, vehicles + request, Audit.ink(request)),
                city.titled("Request %s in the city", request + 1));
    }

    private void severalTours(Audit audit) {
        for (int vehicle : IntStream.range(0, vehicles).toArray()) {
            int driven = toursOf(vehicle, tours).size();
            if (driven == 1) continue;
            audit.breach(
                    () -> marked(drawn, vehicle, Audit.CULPRIT.named("vehicle " + (vehicle + 1))),
                    "You give %s to %s, but it can follow only one.",
                    count(driven, "tour"),
                    Audit.name("vehicle", vehicle));
        }
    }

    /** Refuses a tour that holds a null, or names a vehicle that the instance does not have. */
    static Tour known(Instance instance, @Nullable Tour tour) {
        if (tour == null) throw new InvalidInputException("the tour is null");
        if (tour.vehicle() < 0 || tour.vehicle() >= instance.depots().size()) {
            throw new InvalidInputException(
                    "a tour has vehicle %d, but the instance has %s, numbered from 0",
                    tour.vehicle(), count(instance.depots().size(), "vehicle"));
        }
        return new Tour(tour.vehicle(), Audit.withoutNull("the list of a tour's requests", tour.requests()));
    }

    private static List<Tour> toursOf(int vehicle, List<Tour> tours) {
        return tours.stream().filter(tour -> tour.vehicle() == vehicle).toList();
    }

    /** One vertex and its edges stand out. */
    private static MapScene marked(MapScene map, int vertex, Ink ink) {
        return marked(map, link -> link.from() == vertex || link.to() == vertex, ink)
                .focus(List.of(vertex));
    }

    private static MapScene marked(MapScene map, Predicate<Link> culprit, Ink ink) {
        List<Link> links = map.links().stream()
                .map(link -> new Link(
                        link.from(),
                        link.to(),
                        culprit.test(link) ? ink : Ink.PLAIN.faded().named("tour"),
                        true))
                .toList();
        return new MapScene(map.title(), map.layout(), map.marks(), links, List.of());
    }
}
