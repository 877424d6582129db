package org.dialaride.figure;

import static org.dialaride.figure.Lists.eachIndex;
import static org.dialaride.scene.Text.names;
import static org.dialaride.scene.Text.number;
import static org.dialaride.scene.Text.sub;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.dialaride.construction.Batching;
import org.dialaride.construction.LinePacking;
import org.dialaride.construction.Pass;
import org.dialaride.construction.Segment;
import org.dialaride.model.Instance;
import org.dialaride.model.Route;
import org.dialaride.model.Stop;
import org.dialaride.scene.DriveScene;
import org.dialaride.scene.DriveScene.Leg;
import org.dialaride.scene.Ink;
import org.dialaride.scene.LoadScene;
import org.dialaride.scene.LoadScene.Lane;
import org.dialaride.scene.LoadScene.Ride;
import org.dialaride.scene.Text;
import org.dialaride.scene.Tick;

/** A route laid out straight, for pictures of what is aboard where. Point 0 is the depot and point i is stop i. */
public final class LoadLine {
    private final Instance instance;
    private final Route route;
    private final List<Double> positions;
    private final String caption;
    private final Tick ceiling;

    private LoadLine(Instance instance, Route route, List<Double> positions, String caption, Tick ceiling) {
        this.instance = instance;
        this.route = route;
        this.positions = positions;
        this.caption = caption;
        this.ceiling = ceiling;
    }

    /** Points as far apart as the vehicle drives. */
    public static LoadLine byDistance(Instance instance, Route route) {
        List<Double> positions = Segment.positions(instance, route);
        return new LoadLine(instance, route, positions, "distance driven", limit("λ", instance.capacity()));
    }

    /** Points evenly apart. */
    public static LoadLine byStop(Instance instance, Route route) {
        List<Double> positions = eachIndex(route.stops().size() + 1, i -> (double) i);
        return new LoadLine(instance, route, positions, "stops in order", limit("λ", instance.capacity()));
    }

    /** With another ceiling than λ. */
    public LoadLine withCeiling(String symbol, double height) {
        return new LoadLine(instance, route, positions, caption, limit(symbol, height));
    }

    /** The load along the route itself. */
    public LoadScene profile() {
        String title = "What vehicle " + (route.vehicle() + 1) + " carries, by request";
        return load(title, Segment.along(instance, route), Optional.empty());
    }

    /** The load of some segments, and perhaps a place where the line is cut. */
    public LoadScene load(String title, List<Segment> segments, Optional<Double> cut) {
        Lane lane = new Lane("load", rides(segments, true), cut.stream().toList());
        return scene(title, ceiling, List.of(lane));
    }

    /** Passes above each other, numbered under a name, each under a ceiling of its own. */
    public LoadScene passes(String title, String name, List<Pass> passes) {
        return scene(title, ceiling, lanes(name, passes));
    }

    /**
     * Passes as in {@link #passes}, with one more segment laid into one of them, whether it fits or not. If there are
     * marks, at points of the line, that whole pass stands out; otherwise only the new segment does.
     */
    public LoadScene trying(
            String title, String name, List<Pass> passes, int pass, Segment segment, List<Integer> marks) {
        List<Lane> lanes = eachIndex(passes.size(), i -> {
            List<Segment> aboard = new ArrayList<>(passes.get(i).segments());
            if (i != pass) return new Lane(name + " " + (i + 1), rides(aboard, false));
            aboard.add(segment);
            List<Ride> rides = rides(aboard, other -> !marks.isEmpty() || other.equals(segment));
            return new Lane(
                    name + " " + (i + 1), rides, Lists.each(marks, positions::get), "no room between the marks|mark");
        });
        return scene(title, ceiling, lanes);
    }

    /** The load of some segments, of which only those that matter stand out. */
    public LoadScene among(String title, List<Segment> segments, Predicate<Segment> matters) {
        return scene(title, ceiling, List.of(new Lane("load", rides(segments, matters))));
    }

    /** What the pictures call a point of the line, such as s₃. */
    public String name(int point) {
        return point == 0 ? sub("o", route.vehicle()) : City.label(route.stops().get(point - 1));
    }

    /** Both kinds of pass. */
    public LoadScene passes(LinePacking packing) {
        List<Lane> lanes = new ArrayList<>(lanes("narrow", packing.narrow()));
        lanes.addAll(lanes("wide", packing.wide()));
        return scene("The passes", ceiling, lanes);
    }

    /** A narrow pass, counted from 0, then its segments tripled, and then any next pass, with bars at its longest segment. */
    public LoadScene tripled(LinePacking packing, int pass) {
        List<Lane> lanes = lanes("narrow", packing.narrow());
        double end = positions.get(positions.size() - 1);
        List<Ride> tripled = lanes.get(pass).rides().stream()
                .map(r -> new Ride(
                        Math.max(0, 2 * r.from() - r.to()),
                        Math.min(end, 2 * r.to() - r.from()),
                        r.size(),
                        r.label().split(" ")[0], // the sizes are in the lane above
                        r.ink().named("tripled|" + r.ink().term())))
                .sorted(Comparator.comparingDouble(Ride::from).thenComparingDouble(r -> -r.to()))
                .toList();
        List<Lane> shown = new ArrayList<>(lanes.subList(pass, Math.min(pass + 2, lanes.size())));
        shown.add(1, new Lane("tripled", tripled));
        if (pass + 1 < lanes.size()) {
            Segment refused = packing.narrow().get(pass + 1).segments().get(0);
            List<Double> bars = List.of(positions.get(refused.start()), positions.get(refused.end()));
            shown.replaceAll(
                    lane -> new Lane(lane.label(), lane.rides(), bars, "marks: ends of the blocked request|mark"));
        }
        return scene(
                "The tripled segments, cut off at the ends of the line",
                limit("¾λ", 0.75 * instance.capacity()),
                shown);
    }

    /** The drive that the bound on a packing pays for: out to the last delivery, and back to the depot. */
    public DriveScene drive(LinePacking packing) {
        return drive(packing, packing.drives().size());
    }

    /** The same drive, up to the end of so many of the packing's drives. After the last, it goes on to the depot. */
    public DriveScene drive(LinePacking packing, int served) {
        List<Leg> legs = new ArrayList<>();
        double reach = positions.get(packing.drives().stream()
                .mapToInt(drive -> drive.stops().lastKey())
                .max()
                .orElse(0));
        int outwards = Math.min(1, packing.narrow().size());
        packing.drives().subList(0, outwards).forEach(drive -> serve(drive, legs));
        driveEmpty(reach, legs);
        packing.drives().stream().limit(served).skip(outwards).forEach(drive -> serve(drive, legs));
        if (served == packing.drives().size()) driveEmpty(0, legs);
        return new DriveScene("Out and back on the line, from top to bottom", ticks(), legs);
    }

    private void serve(Pass drive, List<Leg> legs) {
        double start = positions.get(drive.stops().firstKey());
        driveEmpty(start, legs);
        String served =
                names(drive.segments().stream().map(Segment::request).sorted().toList());
        double end = positions.get(drive.stops().lastKey());
        legs.add(new Leg(start, end, "serves " + served, Ink.RESULT.bold().named("serving|stretch")));
    }

    private static void driveEmpty(double to, List<Leg> legs) {
        double at = legs.isEmpty() ? 0 : legs.get(legs.size() - 1).to();
        if (at != to) legs.add(new Leg(at, to, "", Ink.PLAIN.dotted()));
    }

    /** Lemma 4's levels, with the cuts down to one of them, counted from 0. */
    public LoadScene levels(Batching batching, int level) {
        List<Lane> lanes = new ArrayList<>();
        for (int row = 0; row < batching.levels(); row++) {
            int half = 1 << (batching.levels() - 1 - row);
            List<Double> cuts = new ArrayList<>();
            for (int cut = half; row <= level && cut < route.stops().size(); cut += 2 * half) {
                cuts.add((positions.get(cut) + positions.get(cut + 1)) / 2);
            }
            boolean lit = row == level || level == batching.levels(); // after the last level, all are
            lanes.add(new Lane("level " + (row + 1), rides(segmentsOn(batching, row), lit), cuts));
        }
        return scene("Each ride joins a cut of the earliest level", new Tick(0, ""), lanes);
    }

    private List<Segment> segmentsOn(Batching batching, int level) {
        List<Integer> requests = batching.batches().stream()
                .filter(batch -> batch.level() == level)
                .flatMap(batch -> batch.requests(Stop.Action.PICKUP).stream())
                .toList();
        return Segment.along(instance, route).stream()
                .filter(ride -> requests.contains(ride.request()))
                .toList();
    }

    private LoadScene scene(String title, Tick limit, List<Lane> lanes) {
        return new LoadScene(title, caption, ticks(), limit, lanes);
    }

    static Tick limit(String symbol, double height) {
        return new Tick(height, symbol + " = " + number(height));
    }

    private List<Lane> lanes(String name, List<Pass> passes) {
        return eachIndex(
                passes.size(),
                i -> new Lane(name + " " + (i + 1), rides(passes.get(i).segments(), true)));
    }

    private List<Tick> ticks() {
        List<Tick> ticks = new ArrayList<>(List.of(new Tick(0, sub("o", route.vehicle()))));
        for (Stop stop : route.stops()) ticks.add(new Tick(positions.get(ticks.size()), City.label(stop)));
        return ticks;
    }

    private List<Ride> rides(List<Segment> segments, boolean matter) {
        return rides(segments, segment -> matter);
    }

    /** In the order of their starts, in which the picture stacks them. */
    private List<Ride> rides(List<Segment> segments, Predicate<Segment> matters) {
        return segments.stream()
                .sorted(Comparator.comparingInt(Segment::start))
                .map(segment -> ride(segment, matters.test(segment)))
                .toList();
    }

    private Ride ride(Segment segment, boolean matters) {
        return ride(segment, positions.get(segment.start()), positions.get(segment.end()), matters);
    }

    static Ride ride(Segment segment, double from, double to, boolean matters) {
        int r = segment.request();
        String label = r + 1 + (segment.size() > 1 ? " (×" + number(segment.size()) + ")" : "");
        String names = Text.fill("request %s|%s|%s", r + 1, sub("s", r), sub("t", r));
        Ink ink = Ink.series(r).fadedUnless(matters).named(names);
        return new Ride(from, to, segment.size(), label, ink);
    }
}
