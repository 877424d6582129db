package org.dialaride.view;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.dialaride.model.Instance;
import org.dialaride.model.Metric;
import org.dialaride.model.Request;
import org.dialaride.model.Road;
import org.dialaride.model.Route;
import org.dialaride.model.Solution;
import org.dialaride.model.Stop;
import org.dialaride.model.Streets;
import org.dialaride.scene.Ink;

/** What the scripts of a {@link FleetMap} draw, as JSON. .config/page.d.ts describes it. */
final class MapData {
    private static final int MAX_STREETS_DRIVEN = 1_000_000; // each adds about five bytes to the page
    private static final Pattern SERIAL = Pattern.compile("(depot at place |[a-z])?\\d+"); // an id that is no name

    private final Instance instance;
    private final Ground ground;
    private final Optional<Streets> followed;

    MapData(Solution solution) {
        instance = solution.instance();
        ground = Ground.of(instance);
        followed = instance.metric()
                .streets()
                .filter(streets -> solution.cost()
                        <= MAX_STREETS_DRIVEN
                                * streets.roads().stream()
                                        .mapToDouble(Road::length)
                                        .average()
                                        .orElse(0));
    }

    boolean followsStreets() {
        return followed.isPresent();
    }

    String json(List<Route> routes, List<String> colours) {
        Map<String, Object> data = new TreeMap<>(ground.data());
        data.put("kind", instance.metric().kind());
        data.put(
                "streets",
                instance.metric().streets().stream()
                        .flatMap(streets -> streets.roads().stream())
                        .flatMapToInt(road -> IntStream.of(road.from(), road.to()))
                        .toArray());
        data.put("places", places());
        data.put("inks", List.of(Canvas.colour(Ink.SOURCE), Canvas.colour(Ink.DESTINATION)));
        data.put(
                "routes",
                IntStream.range(0, routes.size())
                        .mapToObj(i -> route(routes.get(i), colours.get(i)))
                        .toList());
        return new ObjectMapper().valueToTree(data).toString();
    }

    /** The busiest first, since their names have the first claim to room. */
    private List<List<Object>> places() {
        Metric metric = instance.metric();
        long[] leaving = new long[metric.size()];
        long[] arriving = new long[metric.size()];
        for (Request request : instance.requests()) {
            leaving[request.from()] += request.count();
            arriving[request.to()] += request.count();
        }
        List<Integer> used = new ArrayList<>(instance.locations());
        used.sort((a, b) -> Long.compare(leaving[b] + arriving[b], leaving[a] + arriving[a]));
        return used.stream()
                .map(at -> List.<Object>of(
                        ground.spot().applyAsInt(at),
                        SERIAL.matcher(metric.name(at)).matches() ? "" : metric.name(at),
                        leaving[at],
                        arriving[at]))
                .toList();
    }

    private List<long[]> stops(Route route) {
        Map<Integer, long[]> stops = new TreeMap<>();
        Function<Integer, long[]> none = at -> new long[] {ground.spot().applyAsInt(at), 0, 0};
        stops.computeIfAbsent(instance.depots().get(route.vehicle()), none);
        for (Stop stop : route.stops()) {
            stops.computeIfAbsent(stop.location(instance), none)[stop.isPickup() ? 1 : 2] += stop.count();
        }
        return List.copyOf(stops.values());
    }

    private Map<String, Object> route(Route route, String colour) {
        List<Integer> at = route.locations(instance);
        List<List<Object>> legs = new ArrayList<>();
        long load = 0;
        for (int i = 0; i < route.stops().size(); load += route.stops().get(i++).loadChange()) {
            int from = at.get(i);
            int to = at.get(i + 1);
            if (from == to) continue;
            int[] way = followed.map(streets -> streets.way(from, to))
                    .orElseGet(() -> new int[] {ground.spot().applyAsInt(to)});
            legs.add(List.of((float) instance.metric().distance(from, to), load, way));
        }
        return new TreeMap<>(Map.of(
                "vehicle",
                route.vehicle() + 1,
                "colour",
                colour,
                "depot",
                ground.spot().applyAsInt(at.get(0)),
                "stops",
                stops(route),
                "legs",
                legs));
    }
}
