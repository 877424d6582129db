package org.dialaride.figure;

import static org.dialaride.figure.Lists.each;
import static org.dialaride.figure.Lists.eachIndex;
import static org.dialaride.scene.Text.sub;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.dialaride.construction.Batching;
import org.dialaride.model.Instance;
import org.dialaride.model.Point;
import org.dialaride.model.Route;
import org.dialaride.model.Stop;
import org.dialaride.scene.Ink;
import org.dialaride.scene.Layout;
import org.dialaride.scene.LoadScene;
import org.dialaride.scene.MapScene;
import org.dialaride.scene.MapScene.Link;
import org.dialaride.scene.MapScene.Mark;
import org.dialaride.scene.MapScene.Role;

/** Pictures of one route in batches. A batch, counted from 0, has the same colour in all of them. */
public record Batches(Instance instance, Batching batching) {
    private static final Ink SKIPPED = Ink.PLAIN.faded().dashed().named("skipped");

    public static Ink ink(int batch) {
        return Ink.series(batch).named("batch " + (batch + 1));
    }

    /** The locations of a batch's stops. */
    public List<Integer> piece(int batch) {
        return each(batching.batches().get(batch).stops(), stop -> stop.location(instance));
    }

    /** A map with the drive from the depot that serves some of the batches. */
    public MapScene driven(MapScene map, List<Batching.Batch> served) {
        List<List<Integer>> pieces = eachIndex(
                batching.batches().size(),
                i -> served.contains(batching.batches().get(i)) ? piece(i) : List.of());
        int depot = instance.depots().get(batching.original().vehicle());
        return map.with(City.strung(depot, pieces, "batch", Ink.PLAIN.dotted(), false));
    }

    /**
     * A diagram of the two spines, sources above destinations, with each batch's order as a ring on its first request.
     * Once they are merged, a shortcut replaces a ring's last edge and the spine's next one.
     */
    public MapScene onSpines(List<List<Integer>> orders, boolean merged) {
        String depot = sub("o", batching.original().vehicle());
        List<Point> points = new ArrayList<>(List.of(new Point(0, 0), new Point(4 * orders.size() + 3, 0)));
        List<Mark> marks = new ArrayList<>(eachIndex(2, end -> new Mark(end, Role.DEPOT, depot, false)));
        List<Link> links = new ArrayList<>();
        for (int side : new int[] {1, -1}) {
            Role role = side > 0 ? Role.SOURCE : Role.DESTINATION;
            Ink spine =
                    side > 0 ? Ink.SOURCE.named("spine of sources") : Ink.DESTINATION.named("spine of destinations");
            int first = 0; // the first and the last point of the ring before, or the depot
            int last = 0;
            for (int batch = 0; batch <= orders.size(); batch++) {
                int next = batch < orders.size() ? points.size() : 1;
                boolean skipped = merged && first != last;
                links.add(new Link(first, next, skipped ? SKIPPED : spine.bold(), true));
                if (skipped) links.add(new Link(last, next, Ink.PLAIN.bold().named("shortcut"), true));
                if (batch == orders.size()) break;
                List<Integer> order = orders.get(batch);
                first = next;
                for (int i = 0; i < order.size(); i++) {
                    double angle = 2 * Math.PI * i / order.size();
                    last = points.size();
                    points.add(new Point(4 * batch + 3.5 - 1.3 * Math.sin(angle), side * (1.8 - Math.cos(angle))));
                    marks.add(new Mark(last, role, sub(side > 0 ? "s" : "t", order.get(i)), false));
                    if (i > 0) links.add(new Link(last - 1, last, ink(batch).bold(), true));
                }
                if (last != first) {
                    links.add(
                            new Link(last, first, merged ? SKIPPED : ink(batch).bold(), true));
                }
            }
        }
        Map<Integer, Point> places = new HashMap<>();
        points.forEach(point -> places.put(places.size(), point));
        return new MapScene(new Layout(places, 1), marks).with(links);
    }

    /** A picture of {@link LoadLine#byStop} on this route, with each ride in its batch's colour. */
    public LoadScene coloured(LoadScene scene, Route route) {
        IntFunction<Ink> endingAt =
                place -> ink(Math.max(0, batchOf(route.stops().get(place - 1))));
        List<LoadScene.Lane> lanes = new ArrayList<>();
        for (LoadScene.Lane lane : scene.lanes()) {
            List<LoadScene.Ride> rides = new ArrayList<>();
            for (LoadScene.Ride ride : lane.rides()) {
                Ink ink = endingAt.apply((int) ride.to()).fadedUnless(ride.ink().emphasis() != Ink.Emphasis.FADED);
                rides.add(new LoadScene.Ride(ride.from(), ride.to(), ride.size(), ride.label(), ink));
            }
            lanes.add(new LoadScene.Lane(lane.label(), rides, lane.cuts()));
        }
        return new LoadScene(scene.title(), scene.caption(), scene.ticks(), scene.ceiling(), lanes);
    }

    /**
     * The load along the original route while it is being batched, with a bar at each of some cuts. The batches of
     * those cuts stand out, other batches are faded, and a ride that has no batch yet has no colour.
     */
    public LoadScene cutAt(String title, List<Integer> cuts) {
        Route route = batching.original();
        LoadScene scene = LoadLine.byStop(instance, route).profile();
        List<LoadScene.Ride> rides = each(scene.lanes().get(0).rides(), ride -> {
            int batch = batchOf(route.stops().get((int) ride.to() - 1));
            Ink ink = batch < 0
                    ? Ink.PLAIN.named(ride.ink().term())
                    : ink(batch)
                            .fadedUnless(
                                    cuts.contains(batching.batches().get(batch).cut()));
            return new LoadScene.Ride(ride.from(), ride.to(), ride.size(), ride.label(), ink);
        });
        LoadScene.Lane lane = new LoadScene.Lane("load", rides, each(cuts, cut -> cut + 0.5));
        return new LoadScene(title, scene.caption(), scene.ticks(), scene.ceiling(), List.of(lane));
    }

    /** The batch that has this stop, or −1 if none has. */
    private int batchOf(Stop stop) {
        return IntStream.range(0, batching.batches().size())
                .filter(i -> batching.batches().get(i).stops().contains(stop))
                .findFirst()
                .orElse(-1);
    }
}
