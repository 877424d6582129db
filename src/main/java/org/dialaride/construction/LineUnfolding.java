package org.dialaride.construction;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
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
        return of(solution, Tracer.OFF);
    }

    /** The same, telling a tracer what it does. */
    public static LineUnfolding of(Solution solution, Tracer tracer) {
        Instance city = solution.instance();
        List<Route> routes = solution.busyRoutes();
        tracer.at("given", "solution", solution);
        List<List<Segment>> unfolded = new ArrayList<>();
        Segment[] shortest = new Segment[city.requests().size()];
        for (Route route : routes) {
            tracer.at("unfold", "route", route);
            List<Segment> segments = Segment.along(city, route, tracer);
            unfolded.add(segments);
            tracer.at("segments", "segments", segments);
            for (Segment segment : segments) {
                int r = segment.request();
                if (shortest[r] == null || segment.length() < shortest[r].length()) {
                    shortest[r] = segment;
                }
                tracer.at("measure", "segment", segment, "shortest[r]", shortest[r]);
            }
        }
        List<Line> lines = new ArrayList<>();
        for (int j = 0; j < routes.size(); j++) {
            List<Segment> chosen = new ArrayList<>();
            for (Segment segment : unfolded.get(j)) {
                int r = segment.request();
                int size = city.requests().get(r).count(); // of the whole request
                if (segment.equals(shortest[r])) chosen.add(segment.carrying(size));
            }
            tracer.at("choose", "j", j, "chosen", chosen);
            LinePacking packing = LinePacking.of(chosen, city.capacity(), tracer);
            Route route = routes.get(j);
            lines.add(new Line(route, unfolded.get(j), List.copyOf(chosen), packing));
            tracer.at("fold", "j", j, "packing", packing);
        }
        tracer.at("reunited", "lines", lines);
        return new LineUnfolding(List.copyOf(lines));
    }

    /** Each line's drive, folded back into the city. */
    public List<Route> routes() {
        return lines.stream()
                .map(line -> line.packing().route(line.original().vehicle()))
                .toList();
    }

    @Override
    public String toString() {
        return "Line unfolding; requests and vehicles count from 0"
                + lines.stream()
                        .map(line -> "\n  vehicle " + line.original().vehicle() + ": " + line.packing())
                        .collect(Collectors.joining());
    }
}
