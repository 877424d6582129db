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
import org.dialaride.figure.GraphH;
import org.dialaride.model.Instance;
import org.dialaride.model.InvalidInputException;
import org.dialaride.scene.Ink;
import org.dialaride.scene.MapScene;
import org.dialaride.scene.MapScene.Link;
import org.dialaride.scene.Scene;
import org.jspecify.annotations.Nullable;

/** Lemma 1 on a student's tours. It checks what the proof needs of them, and stops at the first thing that is amiss. */
final class YourTours {
    private YourTours() {}

    static Proof proof(Instance given, List<Tour> answer) {
        Instance instance = Audit.withoutCounts(given);
        List<Tour> tours = new ArrayList<>();
        for (Tour tour : Audit.withoutNull("the list of tours", answer)) tours.add(known(instance, tour));
        for (int vehicle = 0; vehicle < instance.depots().size(); vehicle++) {
            if (toursOf(vehicle, tours).isEmpty()) tours.add(new Tour(vehicle, List.of()));
        }
        RequestGraph weight = new RequestGraph(instance);
        GraphH graph = new GraphH(instance, weight);
        Script script = new Script("lemma-1", "Your consistent tours (Lemma 1)").part("yours");
        MapScene drawn = graph.tours("tour", tours).titled("Your tours in H");

        List<Integer> listed =
                tours.stream().flatMap(tour -> tour.requests().stream()).toList();
        int vehicles = instance.depots().size();
        RootedForest forest = ConsistentTours.of(instance).forest();
        double total = Numbers.sum(tours, tour -> weight.around(tour.vertices(instance)));
        Claim light = noLonger("w̃(tours) ≤ 2·w̃(F)", total, 2 * forest.weight());
        boolean passed = new Audit()
                .eachOnce(
                        instance,
                        listed,
                        "your tours",
                        r -> Audit.besideCity(marked(drawn, vehicles + r, Audit.ink(r)), instance, r))
                .none("vehicles with several tours", audit -> severalTours(audit, vehicles, tours, drawn))
                .require(light, audit -> {
                    Link heaviest = Collections.max(
                            drawn.links(), Comparator.comparingDouble(link -> weight.between(link.from(), link.to())));
                    MapScene lightest = graph.points()
                            .with(GraphH.edges(
                                    forest.edges(), Quantities.GOLD.bold().named("F")));
                    audit.breach(
                            () -> new Scene.Beside(
                                    marked(drawn, heaviest::equals, Audit.CULPRIT.named("heaviest edge")),
                                    lightest.titled("The forest F: %s", forest.weight())),
                            "Your tours weigh %s, but a walk around the lightest forest F needs at most %s. "
                                    + "Their heaviest edge is %s%s, of %s. A walk around a tree finishes one branch "
                                    + "before it starts the next.",
                            total,
                            light.right(),
                            graph.name(heaviest.from()),
                            graph.name(heaviest.to()),
                            weight.between(heaviest.from(), heaviest.to()));
                })
                .addTo(script, () -> drawn, "Your tours hold each request once, and weigh %s in H.", total);
        if (!passed) return script.proof();
        return script.proof().then(ConsistentToursProof.of(instance, new ConsistentTours(forest, tours), false));
    }

    private static void severalTours(Audit audit, int vehicles, List<Tour> tours, MapScene drawn) {
        for (int vehicle : IntStream.range(0, vehicles).toArray()) {
            int driven = toursOf(vehicle, tours).size();
            if (driven == 1) continue;
            audit.breach(
                    () -> marked(drawn, vehicle, Audit.CULPRIT.named("vehicle " + (vehicle + 1))),
                    "You give %s to vehicle %s (%s in your code), but it can follow only one.",
                    count(driven, "tour"),
                    vehicle + 1,
                    vehicle);
        }
    }

    /** Refuses a tour that names a vehicle or a request that the instance does not have. */
    static Tour known(Instance instance, @Nullable Tour tour) {
        if (tour == null) throw new InvalidInputException("the tour is null");
        if (tour.vehicle() < 0 || tour.vehicle() >= instance.depots().size()) {
            throw new InvalidInputException(
                    "a tour has vehicle %d, but the instance has %s, numbered from 0",
                    tour.vehicle(), count(instance.depots().size(), "vehicle"));
        }
        return new Tour(
                tour.vehicle(), Audit.requests("the tour of vehicle " + tour.vehicle(), tour.requests(), instance));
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
