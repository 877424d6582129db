package org.dialaride.figure;

import static org.dialaride.figure.Lists.each;
import static org.dialaride.scene.Text.count;
import static org.dialaride.scene.Text.number;
import static org.dialaride.scene.Text.sub;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dialaride.construction.GoodPermutation;
import org.dialaride.construction.RootedForest;
import org.dialaride.construction.Segment;
import org.dialaride.construction.SteinerForest;
import org.dialaride.construction.Tour;
import org.dialaride.construction.TwoLevelCut.Group;
import org.dialaride.construction.TwoLevelCut.Lot;
import org.dialaride.model.Instance;
import org.dialaride.model.Route;
import org.dialaride.model.Solution;
import org.dialaride.model.Stop;
import org.dialaride.scene.Ink;
import org.dialaride.scene.Layout;
import org.dialaride.scene.MapScene;
import org.dialaride.scene.MapScene.Link;
import org.dialaride.scene.MapScene.Mark;
import org.dialaride.scene.MapScene.Role;
import org.dialaride.scene.Scene;
import org.dialaride.scene.UnfoldScene;

/** The maps of one instance, all on the same layout so that nothing jumps between steps. */
public final class City {
    private static final int MAX_DRIVEN_STOPS = 60;
    private static final int MAX_NAMED_RIDERS = 6;

    private final Instance instance;
    private final MapScene blank;

    public City(Instance instance) {
        this.instance = instance;
        List<Mark> marks = new ArrayList<>();
        for (int v = 0; v < instance.depots().size(); v++) marks.add(depot(instance, v));
        for (int r = 0; r < instance.requests().size(); r++) {
            int units = instance.requests().get(r).count();
            String label = sub("s", r) + (units > 1 ? "×" + number(units) : "");
            marks.add(new Mark(instance.source(r), Role.SOURCE, label, false));
            marks.add(mark(Stop.delivery(r, units)));
        }
        blank = new MapScene(Layout.of(instance.metric(), instance.locations()), marks);
    }

    /** The depots, sources and destinations, to draw on. */
    public MapScene points() {
        return blank;
    }

    /** The depots and the sources alone. */
    public MapScene sources() {
        return blank.without(Role.DESTINATION);
    }

    /** The depots and the destinations alone. */
    public MapScene destinations() {
        return blank.without(Role.SOURCE);
    }

    /** A dashed arrow for each request. */
    public MapScene requests() {
        Ink ink = Ink.PLAIN.dashed().named("request|w(s, t)");
        return blank.with(each(instance.requests(), r -> new Link(r.from(), r.to(), ink, true)))
                .titled("The requests; capacity λ = %s", instance.capacity());
    }

    /** The routes in their vehicles' colours, with the vehicles driving them. */
    public MapScene solution(String name, Solution solution) {
        return routes(name, solution, route -> vehicle(route, name));
    }

    /** The same for routes that a proof starts from, which have no colour. */
    public MapScene given(String name, Solution solution) {
        return routes(name, solution, route -> Ink.PLAIN.named(name + "|route|W"));
    }

    /** One route, with the other points faded. */
    public MapScene route(Route route) {
        return driven(blank, route, vehicle(route, "W"))
                .focus(route.locations(instance))
                .titled("Vehicle %s: length %s", route.vehicle() + 1, route.length(instance));
    }

    /** A route up to one of its stops, counted from 0, with the vehicle arriving there. Other routes are done, and faded. */
    public MapScene leg(List<Route> done, Route route, int stop) {
        MapScene map = blank;
        for (Route other : done) map = map.with(legs(other, vehicle(other, "").faded()));
        Ink ink = vehicle(route, "");
        List<Integer> ends = route.locations(instance).subList(stop, stop + 2);
        return map.with(legs(route, ink.faded()).subList(0, stop))
                .with(legs(route, ink.bold()).subList(stop, stop + 1))
                .with(new MapScene.Drive(ends, aboard(route).subList(stop, stop + 2), ink, true));
    }

    /** A route with the vehicle driving its stops from this one on, counted from 0. The way there is faded. */
    public MapScene stretch(Route route, int stop) {
        Ink ink = vehicle(route, "");
        int end = route.stops().size();
        List<Integer> way = route.locations(instance).subList(stop, end + 1);
        return blank.focus(way)
                .with(legs(route, ink.faded()).subList(0, stop))
                .with(legs(route, ink.bold()).subList(stop, end))
                .with(new MapScene.Drive(way, aboard(route).subList(stop, end + 1), ink, true));
    }

    /** The routes of several phases, each in a colour of its own. Each phase solves some of this instance's requests. */
    public MapScene phases(List<String> names, List<Solution> phases) {
        MapScene map = blank;
        for (int i = 0; i < phases.size(); i++) {
            City phase = new City(phases.get(i).instance());
            for (Route route : phases.get(i).busyRoutes()) {
                map = map.with(phase.legs(route, Ink.series(i).named(names.get(i))));
            }
        }
        return map;
    }

    /** A vehicle's consistent tours Tₛ and Tₜ, side by side. */
    public Scene twoTours(Tour tour) {
        return twoTours("Tₛ", tour.sources(instance), "Tₜ", tour.destinations(instance));
    }

    /** A tour of sources beside a tour of destinations, each with its name. */
    public Scene twoTours(String left, List<Integer> sources, String right, List<Integer> destinations) {
        return new Scene.Beside(
                tour(sources(), sources, Ink.SOURCE.bold().named(left)),
                tour(destinations(), destinations, Ink.DESTINATION.bold().named(right)));
    }

    /** A lap through some requests, over each of Lemma 3's two tours. It has the colour of its round. */
    public Scene laps(GoodPermutation tours, List<Integer> lap) {
        int round = Math.max(0, tours.runs().indexOf(lap.stream().skip(1).toList()));
        Ink ink = Ink.series(round).bold();
        MapScene left = tour(sources(), each(lap, instance::source), ink.named("lap of sources|lap"));
        MapScene right = tour(destinations(), each(lap, instance::destination), ink.named("lap of destinations|lap"));
        List<Integer> first = each(tours.sourceOrder(), instance::source);
        List<Integer> second = each(tours.destinationOrder(), instance::destination);
        return new Scene.Beside(
                beneath(left, blank.tour(first, Ink.SOURCE.faded().named("Tₛ*"))),
                beneath(right, blank.tour(second, Ink.DESTINATION.faded().named("Tₜ*"))));
    }

    /** A map over a faded walk W. */
    public MapScene over(List<Integer> walk, MapScene map) {
        return beneath(map, blank.walk(walk, Ink.PLAIN.faded().named("W")));
    }

    /** A map over the links of another, less those that it would hide. */
    private static MapScene beneath(MapScene map, MapScene lower) {
        List<Link> visible = Rails.unhidden(lower.links(), map.links());
        return new MapScene(map.title(), map.layout(), map.marks(), visible, map.moats()).with(map.links());
    }

    /** A walk from a start through pieces, each with its own colour and number, and perhaps back. Empty pieces are left out. */
    public static List<Link> strung(int start, List<List<Integer>> pieces, String name, Ink between, boolean closed) {
        List<Link> links = new ArrayList<>();
        int at = start;
        for (int i = 0; i < pieces.size(); i++) {
            Ink ink = between;
            for (int next : pieces.get(i)) {
                links.add(new Link(at, next, ink, true));
                at = next;
                ink = Ink.series(i).bold().named(name + " " + (i + 1));
            }
        }
        if (closed) links.add(new Link(at, start, between, true));
        return links;
    }

    /** The edges of the lightest forest that joins some locations to the depots; doubled, each is driven both ways. */
    public List<Link> forest(List<Integer> locations, Ink ink, boolean doubled) {
        List<Integer> at =
                Stream.concat(instance.depots().stream(), locations.stream()).toList();
        List<Link> links = new ArrayList<>();
        for (RootedForest.Edge edge : RootedForest.over(instance, locations).edges()) {
            links.add(new Link(at.get(edge.parent()), at.get(edge.child()), ink, doubled));
            if (doubled) links.add(new Link(at.get(edge.child()), at.get(edge.parent()), ink, true));
        }
        return links;
    }

    /** Edges of a Steiner forest. */
    public static List<Link> edges(List<SteinerForest.Edge> edges, Ink ink) {
        return each(edges, edge -> new Link(edge.a(), edge.b(), ink, false));
    }

    /** The sources and destinations, with room around them for a forest's moats. */
    public MapScene shores(SteinerForest forest) {
        double widest = forest.merges().stream()
                .mapToDouble(SteinerForest.Edge::time)
                .max()
                .orElse(0);
        return new MapScene(blank.layout().padded(widest / 2), blank.marks()).without(Role.DEPOT);
    }

    /** The source paths of some groups beside their destination paths, each group in one colour on both sides. */
    public Scene paths(List<Group> groups) {
        MapScene left = sources();
        MapScene right = destinations();
        for (int i = 0; i < groups.size(); i++) {
            Ink ink = Ink.series(i).bold();
            String name = "fragment " + (i + 1);
            left = left.walk(groups.get(i).sources(), ink.named(name + "|ℬₛ"));
            right = right.walk(groups.get(i).destinations(), ink.named(name + "|ℬₜ"));
        }
        return new Scene.Beside(left.titled("The source paths ℬₛ"), right.titled("The destination paths ℬₜ"));
    }

    /** One group's two paths and the jumps between them, with the request over which the jumps could go instead. */
    public MapScene roundTrip(Group group, Lot shortest) {
        List<Integer> from = group.sources();
        List<Integer> to = group.destinations();
        return blank.focus(Stream.concat(from.stream(), to.stream()).toList())
                .walk(from, Ink.SOURCE.bold().named("source path|two paths"))
                .walk(to, Ink.DESTINATION.bold().named("destination path|two paths"))
                .arrow(from.get(from.size() - 1), to.get(0), Ink.ACCENT.named("jump"))
                .arrow(to.get(to.size() - 1), from.get(0), Ink.ACCENT.named("jump"))
                .edge(shortest.from(), shortest.to(), Ink.RESULT.bold().dashed().named("shortest request"))
                .titled("One fragment's round trip");
    }

    /** Each group's way along its source path, along its destination path and back, in the group's colour. */
    public MapScene roundTrips(List<Group> groups) {
        MapScene map = blank;
        for (int i = 0; i < groups.size(); i++) {
            List<Integer> stops = new ArrayList<>(groups.get(i).sources());
            stops.addAll(groups.get(i).destinations());
            map = map.tour(stops, Ink.series(i).faded().named("round trip " + (i + 1)));
        }
        return map;
    }

    /** A route that straightens: 0 is the route on the map, and 1 is the line. */
    public UnfoldScene unfolding(String title, Route route, double from, double to) {
        List<Mark> stops = new ArrayList<>(List.of(depot(instance, route.vehicle())));
        stops.addAll(each(route.stops(), this::mark));
        return new UnfoldScene(title, blank.layout(), stops, Segment.positions(instance, route), from, to);
    }

    /** The start of some routes of a large instance, with this many legs in all. */
    public static MapScene excerpt(Instance instance, List<Route> routes, int legs) {
        int share = legs / Math.max(1, routes.size());
        List<List<Integer>> walks = each(
                routes, route -> route.locations(instance).stream().limit(share).toList());
        Set<Integer> locations = new LinkedHashSet<>(instance.depots().subList(0, 1));
        walks.forEach(locations::addAll);
        List<Mark> depots = each(routes, route -> depot(instance, route.vehicle()));
        MapScene map = new MapScene(Layout.of(instance.metric(), List.copyOf(locations)), depots);
        for (int i = 0; i < walks.size(); i++) map = map.walk(walks.get(i), vehicle(routes.get(i), ""));
        return map;
    }

    private MapScene tour(MapScene map, List<Integer> tour, Ink ink) {
        String name = ink.term().substring(0, (ink.term() + "|").indexOf('|'));
        return map.focus(tour)
                .tour(tour, ink)
                .titled("%s: %s", name, instance.metric().tour(tour));
    }

    private MapScene routes(String name, Solution solution, Function<Route, Ink> ink) {
        MapScene map = blank;
        for (Route route : solution.busyRoutes()) map = driven(map, route, ink.apply(route));
        return map.titled("%s: total length %s", name, solution.cost());
    }

    private MapScene driven(MapScene map, Route route, Ink ink) {
        MapScene drawn = map.with(legs(route, ink));
        return route.stops().isEmpty() || route.stops().size() > MAX_DRIVEN_STOPS
                ? drawn
                : drawn.with(new MapScene.Drive(route.locations(instance), aboard(route), ink, false));
    }

    private List<Link> legs(Route route, Ink ink) {
        List<Integer> at = route.locations(instance);
        List<Link> legs = new ArrayList<>();
        long load = 0;
        for (int i = 0; i < route.stops().size(); i++) {
            legs.add(new Link(at.get(i), at.get(i + 1), load == 0 ? ink.dotted() : ink, true));
            load += route.stops().get(i).loadChange();
        }
        return legs;
    }

    /** Who is aboard on leaving the depot and each stop. */
    private static List<String> aboard(Route route) {
        Map<Integer, Long> units = new LinkedHashMap<>();
        List<String> aboard = new ArrayList<>(List.of(""));
        for (Stop stop : route.stops()) {
            if (units.merge(stop.request(), (long) stop.loadChange(), Long::sum) == 0) units.remove(stop.request());
            aboard.add(riders(units));
        }
        return aboard;
    }

    /** Their numbers, or only how many they are if the numbers would not fit. */
    private static String riders(Map<Integer, Long> units) {
        if (units.size() > MAX_NAMED_RIDERS) {
            return count(units.values().stream().mapToLong(n -> n).sum(), "passenger");
        }
        return units.entrySet().stream()
                .map(rider -> rider.getKey() + 1 + (rider.getValue() > 1 ? "×" + rider.getValue() : ""))
                .collect(Collectors.joining(" "));
    }

    private static Ink vehicle(Route route, String alias) {
        return vehicle(route.vehicle(), alias.isEmpty() ? "route" : "route|" + alias);
    }

    /** A vehicle's colour and name, which are the same in every picture. Sentences may also use the alias. */
    static Ink vehicle(int vehicle, String alias) {
        return Ink.series(vehicle).named("vehicle " + (vehicle + 1) + "|" + alias);
    }

    static String label(Stop stop) {
        return sub(stop.isPickup() ? "s" : "t", stop.request());
    }

    private static Mark depot(Instance instance, int vehicle) {
        return new Mark(instance.depots().get(vehicle), Role.DEPOT, sub("o", vehicle), false);
    }

    private Mark mark(Stop stop) {
        return new Mark(stop.location(instance), stop.isPickup() ? Role.SOURCE : Role.DESTINATION, label(stop), false);
    }
}
