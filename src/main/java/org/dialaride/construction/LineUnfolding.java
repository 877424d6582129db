package org.dialaride.construction;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.dialaride.model.Instance;
import org.dialaride.model.Route;
import org.dialaride.model.Solution;

/**
 * Lemma 10: turns a feasible solution, in which the units of a request may travel apart, into one in which they
 * travel together, for at most 10 times the weight. Each route is unfolded into a line, each request moves whole to
 * its shortest segment, and each line is packed on its own. No count may exceed λ.
 */
public record LineUnfolding(List<Line> lines) {
    /**
     * One unfolded route.
     *
     * @param segments the rides that the route gave
     * @param chosen those that are their request's shortest, each now carrying the whole request
     */
    public record Line(Route original, List<Segment> segments, List<Segment> chosen, LinePacking packing) {}

    public static LineUnfolding of(Solution solution) {
        Instance instance = solution.instance();
        List<Route> routes = solution.busyRoutes();
        List<List<Segment>> rides =
                routes.stream().map(route -> Segment.along(instance, route)).toList();
        Map<Integer, Segment> shortest = new HashMap<>();
        rides.stream()
                .flatMap(List::stream)
                .forEach(ride -> shortest.merge(ride.request(), ride, (a, b) -> b.length() < a.length() ? b : a));
        List<Line> lines = new ArrayList<>();
        for (int j = 0; j < routes.size(); j++) {
            List<Segment> chosen = rides.get(j).stream()
                    .filter(ride -> ride.equals(shortest.get(ride.request())))
                    .map(ride -> ride.carrying(
                            instance.requests().get(ride.request()).count()))
                    .toList();
            lines.add(new Line(routes.get(j), rides.get(j), chosen, LinePacking.of(chosen, instance.capacity())));
        }
        return new LineUnfolding(List.copyOf(lines));
    }

    public List<Route> routes() {
        return lines.stream()
                .map(line -> line.packing().route(line.original().vehicle()))
                .toList();
    }
}
