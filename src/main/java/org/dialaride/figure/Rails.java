package org.dialaride.figure;

import static org.dialaride.figure.Lists.each;
import static org.dialaride.figure.Lists.eachIndex;
import static org.dialaride.scene.Text.sub;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.dialaride.construction.Tour;
import org.dialaride.model.Instance;
import org.dialaride.model.Point;
import org.dialaride.scene.Ink;
import org.dialaride.scene.Layout;
import org.dialaride.scene.MapScene;
import org.dialaride.scene.MapScene.Link;
import org.dialaride.scene.MapScene.Mark;
import org.dialaride.scene.MapScene.Role;
import org.dialaride.scene.Scene;

/**
 * A vehicle's consistent tours as two rails, sources above destinations, beside the city. What is drawn on the rails is
 * drawn in the city too. Places along the rails count from 1; place 0 and the place after the last are the depot.
 */
public final class Rails {
    private static final int LOWER = 1000; // a destination's point is its place plus this
    private static final int MARGIN =
            2000; // and the four ends of a cut's strokes start at this plus four times its place
    private static final double[] CUT_ENDS = {1.5, 0.8, -0.8, -1.5}; // with the rails at 1 and −1

    private final Instance instance;
    private final Tour tour;
    private final List<Link> drawn;
    private final List<Integer> cuts; // the places after which the rails are cut

    /** The tour must be one of unit requests. */
    public Rails(Instance instance, Tour tour) {
        this(instance, tour, List.of(), List.of());
    }

    private Rails(Instance instance, Tour tour, List<Link> drawn, List<Integer> cuts) {
        this.instance = instance;
        this.tour = tour;
        this.drawn = drawn;
        this.cuts = cuts;
    }

    /** The points of the upper rail from one place to another, forwards or backwards. */
    public List<Integer> sources(int from, int to) {
        return eachIndex(Math.abs(to - from) + 1, i -> from + (to > from ? i : -i));
    }

    /** The point of the lower rail at a place. On the upper rail, the place is the point. */
    public int destination(int place) {
        return place == 0 || place == end() ? place : place + LOWER;
    }

    /** The points of the lower rail from one place to another. */
    public List<Integer> destinations(int from, int to) {
        return each(sources(from, to), this::destination);
    }

    /** The length in the city of a way through these points. */
    public double length(List<Integer> points) {
        return instance.metric().walk(each(points, this::location));
    }

    /** With a cut before each of these requests. */
    public Rails cutBefore(List<Integer> requests) {
        return new Rails(instance, tour, drawn, each(requests, tour.requests()::indexOf));
    }

    /** With a way through these points. Where a bold way crosses along a request, that bridge is dashed. */
    public Rails way(List<Integer> points, Ink ink) {
        return way(points, ink, "bridge");
    }

    /** The same, with another name for the request that it crosses along. */
    public Rails way(List<Integer> points, Ink ink, String crossing) {
        List<Link> links = new ArrayList<>(drawn);
        for (int i = 1; i < points.size(); i++) {
            boolean request =
                    Math.abs(points.get(i) - points.get(i - 1)) == LOWER && ink.emphasis() == Ink.Emphasis.BOLD;
            Ink ofLink = request ? ink.dashed().named(crossing + "|" + ink.term()) : ink;
            links.add(new Link(points.get(i - 1), points.get(i), ofLink, true));
        }
        return new Rails(instance, tour, List.copyOf(links), cuts);
    }

    /** The rails and the city. With nothing drawn, the city shows the two tours. */
    public Scene scene(String title, Object... values) {
        return new Scene.Beside(alone(title, values), inCity(drawn.isEmpty() ? tours() : drawn));
    }

    /** The rails without the city. */
    public MapScene alone(String title, Object... values) {
        List<Link> strokes = cuts.stream()
                .flatMap(cut -> Stream.of(MARGIN + 4 * cut, MARGIN + 4 * cut + 2))
                .map(top -> new Link(top, top + 1, Ink.PLAIN.bold().named("cut"), false))
                .toList();
        return points().with(unhidden(tours(), drawn)).with(strokes).with(drawn).titled(title, values);
    }

    private List<Link> tours() {
        Ink upper = Ink.SOURCE.fadedUnless(drawn.isEmpty()).named("Tₛ");
        Ink lower = Ink.DESTINATION.fadedUnless(drawn.isEmpty()).named("Tₜ");
        return new Rails(instance, tour).way(sources(0, end()), upper).way(destinations(0, end()), lower).drawn;
    }

    private MapScene inCity(List<Link> onRails) {
        List<Link> links =
                each(onRails, link -> new Link(location(link.from()), location(link.to()), link.ink(), true));
        List<Integer> ends = links.stream()
                .flatMap(link -> Stream.of(link.from(), link.to()))
                .toList();
        return new City(instance).points().focus(ends).with(links).titled("The same in the city");
    }

    private MapScene points() {
        double half = Math.max(0.5, end() / 5.0);
        Map<Integer, Point> points = new HashMap<>();
        List<Mark> marks = new ArrayList<>();
        for (int place = 0; place <= end(); place++) {
            for (int i = 0; i < CUT_ENDS.length; i++) {
                points.put(MARGIN + 4 * place + i, new Point(Math.min(end(), place + 0.5), CUT_ENDS[i] * half));
            }
            if (place == 0 || place == end()) {
                points.put(place, new Point(place, 0));
                marks.add(new Mark(place, Role.DEPOT, sub("o", tour.vehicle()), false));
                continue;
            }
            points.put(place, new Point(place, half));
            points.put(place + LOWER, new Point(place, -half));
            int request = tour.requests().get(place - 1);
            marks.add(new Mark(place, Role.SOURCE, sub("s", request), false));
            marks.add(new Mark(place + LOWER, Role.DESTINATION, sub("t", request), false));
        }
        return new MapScene(new Layout(points, 1), marks);
    }

    /** The lower links, less those that an upper one would hide. */
    static List<Link> unhidden(List<Link> lower, List<Link> upper) {
        return lower.stream()
                .filter(low -> upper.stream().noneMatch(link -> joinTheSame(link, low)))
                .toList();
    }

    private static boolean joinTheSame(Link a, Link b) {
        return a.from() == b.from() && a.to() == b.to() || a.from() == b.to() && a.to() == b.from();
    }

    private int location(int point) {
        if (point == 0 || point == end()) return instance.depots().get(tour.vehicle());
        int request = tour.requests().get(point % LOWER - 1);
        return point > LOWER ? instance.destination(request) : instance.source(request);
    }

    private int end() {
        return tour.requests().size() + 1;
    }
}
