package org.dialaride.proof;

import static org.dialaride.scene.Text.number;
import static org.dialaride.scene.Text.sub;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dialaride.construction.RootedForest;
import org.dialaride.construction.Tour;
import org.dialaride.model.Instance;
import org.dialaride.model.Route;
import org.dialaride.model.Solution;
import org.dialaride.model.Stop;
import org.dialaride.scene.Ink;
import org.dialaride.scene.Layout;
import org.dialaride.scene.MapScene;
import org.dialaride.scene.MapScene.Mark;
import org.dialaride.scene.MapScene.Role;
import org.dialaride.scene.Scene;

/** The maps of one instance, all on the same layout so that nothing jumps between steps. */
final class City {
    private final Instance instance;
    private final MapScene blank;

    City(Instance instance) {
        this.instance = instance;
        List<Mark> marks = new ArrayList<>();
        for (int v = 0; v < instance.depots().size(); v++) marks.add(depot(v));
        for (int r = 0; r < instance.requests().size(); r++) {
            int units = instance.requests().get(r).count();
            marks.add(new Mark(
                    instance.source(r), Role.SOURCE, sub("s", r) + (units > 1 ? "×" + number(units) : ""), false));
            marks.add(mark(Stop.delivery(r, units)));
        }
        blank = new MapScene(Layout.of(instance.metric(), instance.locations()), marks);
    }

    MapScene points() {
        return blank;
    }

    /** A dashed arrow for each request. */
    MapScene requests(Ink ink) {
        return blank.with(instance.requests().stream()
                        .map(r -> new MapScene.Link(r.from(), r.to(), ink.dashed(), true))
                        .toList())
                .titled("Depots ■, sources ● and destinations ▲; capacity λ = %s", instance.capacity());
    }

    /** Each route in its vehicle's colour; where there are several, also plain, dashed and bold in turn. */
    MapScene routes(List<Route> routes) {
        MapScene map = blank;
        List<Route> busy =
                routes.stream().filter(route -> !route.stops().isEmpty()).toList();
        for (int i = 0; i < busy.size(); i++) {
            Ink ink = Ink.series(busy.get(i).vehicle());
            map = map.walk(
                    busy.get(i).locations(instance),
                    List.of(ink, ink.dashed(), ink.bold()).get(i % 3));
        }
        return map;
    }

    MapScene solution(String name, Solution solution) {
        return routes(solution.routes()).titled("%s: total length %s", name, solution.cost());
    }

    /** One route, with the other points faded. */
    MapScene route(Route route) {
        return routes(List.of(route))
                .focus(route.locations(instance))
                .titled("Vehicle %s: length %s", route.vehicle() + 1, route.length(instance));
    }

    /** A tour of sources beside a tour of destinations, each over a faded earlier tour, which may be empty. */
    Scene twoTours(
            String name,
            List<Integer> sources,
            List<Integer> destinations,
            List<Integer> oldSources,
            List<Integer> oldDestinations) {
        return new Scene.Beside(
                blank.without(Role.DESTINATION)
                        .focus(sources)
                        .tour(oldSources, Ink.PLAIN.faded())
                        .tour(sources, Ink.SOURCE.bold())
                        .titled("%s of sources: %s", name, instance.metric().tour(sources)),
                blank.without(Role.SOURCE)
                        .focus(destinations)
                        .tour(oldDestinations, Ink.PLAIN.faded())
                        .tour(destinations, Ink.DESTINATION.bold())
                        .titled(
                                "%s of destinations: %s",
                                name, instance.metric().tour(destinations)));
    }

    Scene twoTours(String name, List<Integer> sources, List<Integer> destinations) {
        return twoTours(name, sources, destinations, List.of(), List.of());
    }

    Scene twoTours(Tour tour) {
        return twoTours("Tour", tour.sources(instance), tour.destinations(instance));
    }

    /** The vertices of H, placed so that the page roughly matches their weights. */
    MapScene graph(RootedForest.Weight weight) {
        int h = instance.depots().size();
        List<Integer> vertices =
                IntStream.range(0, h + instance.requests().size()).boxed().toList();
        return new MapScene(
                Layout.fitted(vertices, weight::between),
                vertices.stream()
                        .map(v -> new Mark(v, v < h ? Role.DEPOT : Role.REQUEST, vertex(v), false))
                        .toList());
    }

    String vertex(int v) {
        int h = instance.depots().size();
        return v < h ? sub("k", v) : sub("ℓ", v - h);
    }

    static List<MapScene.Link> links(List<RootedForest.Edge> edges, Ink ink) {
        return edges.stream()
                .map(edge -> new MapScene.Link(edge.parent(), edge.child(), ink, false))
                .toList();
    }

    /** The depot and the stops of a route. */
    List<Mark> marks(Route route) {
        return Stream.concat(
                        Stream.of(depot(route.vehicle())),
                        route.stops().stream().map(this::mark))
                .toList();
    }

    List<Integer> sources(List<Integer> requests) {
        return requests.stream().map(instance::source).toList();
    }

    List<Integer> destinations(List<Integer> requests) {
        return requests.stream().map(instance::destination).toList();
    }

    /** Requests as a reader counts them: "3, 1, 4". */
    static String names(List<Integer> indexes) {
        return indexes.stream().map(i -> String.valueOf(i + 1)).collect(Collectors.joining(", "));
    }

    private Mark depot(int vehicle) {
        return new Mark(instance.depots().get(vehicle), Role.DEPOT, sub("o", vehicle), false);
    }

    private Mark mark(Stop stop) {
        return new Mark(
                stop.location(instance),
                stop.isPickup() ? Role.SOURCE : Role.DESTINATION,
                sub(stop.isPickup() ? "s" : "t", stop.request()),
                false);
    }
}
