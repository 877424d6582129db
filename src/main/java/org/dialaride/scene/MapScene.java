package org.dialaride.scene;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Points with walks, tours, edges and moats between them. Each method returns a new scene with more on it. */
public record MapScene(
        String title, Layout layout, List<Mark> marks, List<Link> links, List<Moat> moats, List<Drive> drives)
        implements Scene {
    /** What a point is. Each role has its own shape, so colour is never the only cue. */
    public enum Role {
        DEPOT,
        SOURCE,
        DESTINATION,
        REQUEST,
        VERTEX
    }

    /** A labelled point. */
    public record Mark(int location, Role role, String label, boolean faded) {}

    /** An edge, or a drive if it is directed. */
    public record Link(int from, int to, Ink ink, boolean directed) {}

    /** One ring of moat: the radius that each of some locations had reached. Later rings lie outside earlier ones. */
    public record Moat(Map<Integer, Double> radii) {}

    /**
     * A vehicle that drives along links of the map when the step appears.
     *
     * @param aboard who is aboard on leaving each location, and so at the last one
     * @param parks whether it stays in the picture afterwards
     */
    public record Drive(List<Integer> locations, List<String> aboard, Ink ink, boolean parks) {}

    public MapScene(String title, Layout layout, List<Mark> marks, List<Link> links, List<Moat> moats) {
        this(title, layout, marks, links, moats, List.of());
    }

    public MapScene(Layout layout, List<Mark> marks) {
        this("", layout, marks, List.of(), List.of());
    }

    public MapScene titled(String template, Object... values) {
        return new MapScene(Text.fill(template, values), layout, marks, links, moats, drives);
    }

    public MapScene edge(int a, int b, Ink ink) {
        return with(List.of(new Link(a, b, ink, false)));
    }

    public MapScene arrow(int from, int to, Ink ink) {
        return with(List.of(new Link(from, to, ink, true)));
    }

    public MapScene walk(List<Integer> locations, Ink ink) {
        return with(IntStream.range(1, locations.size())
                .mapToObj(i -> new Link(locations.get(i - 1), locations.get(i), ink, true))
                .toList());
    }

    public MapScene tour(List<Integer> locations, Ink ink) {
        return walk(joined(locations, locations.stream().limit(1).toList()), ink);
    }

    public MapScene tours(List<List<Integer>> tours, Ink ink) {
        MapScene map = this;
        for (List<Integer> tour : tours) map = map.tour(tour, ink);
        return map;
    }

    public MapScene with(Drive drive) {
        return new MapScene(title, layout, marks, links, moats, joined(drives, List.of(drive)));
    }

    public MapScene with(List<Link> more) {
        return new MapScene(title, layout, marks, joined(links, more), moats, drives);
    }

    public MapScene withMoats(List<Moat> rings) {
        return new MapScene(title, layout, marks, links, List.copyOf(rings), drives);
    }

    /** Fades every point but these. */
    public MapScene focus(Collection<Integer> locations) {
        return marked(marks.stream().map(m -> new Mark(m.location, m.role, m.label, !locations.contains(m.location))));
    }

    /** Without labels, for a map that is too full for them. */
    public MapScene sketch() {
        return marked(marks.stream().map(m -> new Mark(m.location, m.role, "", m.faded)));
    }

    /** Drops the points of one role. */
    public MapScene without(Role role) {
        return marked(marks.stream().filter(mark -> mark.role != role));
    }

    private MapScene marked(Stream<Mark> instead) {
        return new MapScene(title, layout, instead.toList(), links, moats, drives);
    }

    private static <T> List<T> joined(List<T> first, List<T> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }

    @Override
    public String toString() {
        return Text.titled(
                "A map with " + Text.count(marks.size(), "point") + " and " + Text.count(links.size(), "line"), title);
    }
}
