package org.dialaride.figure;

import static org.dialaride.figure.Lists.each;
import static org.dialaride.figure.Lists.eachIndex;
import static org.dialaride.scene.Text.sub;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import org.dialaride.construction.Batching;
import org.dialaride.construction.LinePacking;
import org.dialaride.construction.LineUnfolding;
import org.dialaride.construction.Pass;
import org.dialaride.construction.Segment;
import org.dialaride.construction.Thresholds;
import org.dialaride.construction.TwoPasses;
import org.dialaride.model.Route;
import org.dialaride.model.Stop;
import org.dialaride.scene.BarScene;
import org.dialaride.scene.Ink;
import org.dialaride.scene.LoadScene;
import org.dialaride.scene.LoadScene.Lane;
import org.dialaride.scene.LoadScene.Ride;
import org.dialaride.scene.Scene;
import org.dialaride.scene.Text;
import org.dialaride.scene.Tick;

/** Diagrams of rides over an unfolded route. With no distances at hand, its stops are evenly apart. */
final class LineDiagrams {
    private static final int MAX_LANES = 10;
    private static final int MAX_RIDES = 40;
    private static final int MAX_LINES = 3;
    private static final Tick NO_CEILING = new Tick(0, "");

    private LineDiagrams() {}

    static Scene segments(List<Segment> segments) {
        Map<String, List<Segment>> lanes = new LinkedHashMap<>();
        for (Segment ride : segments) {
            lanes.computeIfAbsent("vehicle " + (ride.vehicle() + 1), name -> new ArrayList<>())
                    .add(ride);
        }
        return draw("The rides", lanes);
    }

    static Scene passes(String noun, List<Pass> passes) {
        return draw("The rides of each " + noun, lanes(noun, passes));
    }

    static Scene packing(LinePacking packing) {
        return draw("The rides of each pass", lanes(packing));
    }

    static Scene line(LineUnfolding.Line line) {
        return draw(title(line.original()), lanes(line.packing()));
    }

    static Scene line(TwoPasses.Line line) {
        return draw(title(line.original()), lanes("pass", line.passes()));
    }

    /** The first few lines, side by side. */
    static <T> Scene lines(List<T> lines, Function<T, Scene> draw) {
        int shown = lines.size() > MAX_LINES ? MAX_LINES - 1 : lines.size();
        List<Scene> panels = new ArrayList<>(each(lines.subList(0, shown), draw));
        if (shown < lines.size()) {
            panels.add(Summary.of("The lines", List.of("shown", "not shown"), List.of(shown, lines.size() - shown)));
        }
        return panels.stream().reduce(Scene.Beside::new).orElse(new BarScene("There are no lines"));
    }

    static Scene batching(Batching batching) {
        List<Stop> stops = batching.original().stops();
        if (stops.size() > 2 * MAX_RIDES) {
            return Summary.numbered(
                    "The stops of each batch",
                    "batch",
                    each(batching.batches(), batch -> batch.stops().size()));
        }
        List<Lane> lanes = eachIndex(batching.levels(), level -> {
            List<Ride> rides = new ArrayList<>();
            List<Double> cuts = new ArrayList<>();
            for (int i = 0; i < batching.batches().size(); i++) {
                Batching.Batch batch = batching.batches().get(i);
                if (batch.level() != level) continue;
                cuts.add(batch.cut() + 0.5);
                for (int r : batch.requests(Stop.Action.PICKUP)) {
                    int from = stops.indexOf(Stop.pickup(r, 1)) + 1;
                    int to = stops.indexOf(Stop.delivery(r, 1)) + 1;
                    rides.add(new Ride(from, to, 1, String.valueOf(r + 1), Batches.ink(i)));
                }
            }
            return new Lane("level " + (level + 1), rides, cuts);
        });
        List<Tick> ticks =
                new ArrayList<>(List.of(new Tick(0, sub("o", batching.original().vehicle()))));
        for (Stop stop : stops) ticks.add(new Tick(ticks.size(), City.label(stop)));
        return new LoadScene("The rides of a batch all cross one cut", "stops in order", ticks, NO_CEILING, lanes);
    }

    /** A pair that is both small and big counts as big, so there may be no normal ones. */
    static Scene thresholds(Thresholds thresholds) {
        double big = 1 / thresholds.beta();
        double small = Math.min(big, 1.0 / thresholds.alpha());
        List<Double> borders = List.of(0.0, small, big, 1.0);
        List<String> names = List.of("small", "normal", "big");
        List<Lane> lanes = eachIndex(names.size(), i -> {
            Ride range = new Ride(
                    borders.get(i), borders.get(i + 1), 1, "", Ink.series(i).named(names.get(i)));
            return new Lane(names.get(i), range.from() < range.to() ? List.of(range) : List.of());
        });
        List<Tick> ticks = new ArrayList<>(List.of(
                new Tick(0, "0"), new Tick(1.0 / thresholds.alpha(), "λ/α"), new Tick(big, "λ/β"), new Tick(1, "λ")));
        ticks.sort(Comparator.comparingDouble(Tick::position));
        String title = Text.fill("The three classes for α = %s and β = %s", thresholds.alpha(), thresholds.beta());
        return new LoadScene(title, "the size N of a pair; any N above λ is big too", ticks, NO_CEILING, lanes);
    }

    private static String title(Route route) {
        return "The passes of vehicle " + (route.vehicle() + 1);
    }

    private static Map<String, List<Segment>> lanes(LinePacking packing) {
        Map<String, List<Segment>> lanes = lanes("narrow", packing.narrow());
        lanes.putAll(lanes("wide", packing.wide()));
        return lanes;
    }

    private static Map<String, List<Segment>> lanes(String noun, List<Pass> passes) {
        Map<String, List<Segment>> lanes = new LinkedHashMap<>();
        for (Pass pass : passes) lanes.put(noun + " " + (lanes.size() + 1), pass.segments());
        return lanes;
    }

    private static Scene draw(String title, Map<String, List<Segment>> lanes) {
        List<String> names = List.copyOf(lanes.keySet());
        List<Segment> all = lanes.values().stream().flatMap(List::stream).toList();
        if (all.isEmpty()) return new BarScene(title + ": none");
        if (names.size() > MAX_LANES || all.size() > MAX_RIDES) {
            return Summary.of("The number of rides", names, each(List.copyOf(lanes.values()), List::size));
        }
        Map<Integer, Tick> ticks = new TreeMap<>(Map.of(0, new Tick(0, "0")));
        for (Segment ride : all) {
            for (int point : List.of(ride.start(), ride.end())) {
                ticks.put(point, new Tick(point, String.valueOf(point)));
            }
        }
        List<Lane> drawn = new ArrayList<>();
        lanes.forEach((name, rides) -> drawn.add(new Lane(
                name,
                rides.stream()
                        .sorted(Comparator.comparingInt(Segment::start))
                        .map(ride -> LoadLine.ride(ride, ride.start(), ride.end(), true))
                        .toList())));
        return new LoadScene(title, "stops in order", List.copyOf(ticks.values()), NO_CEILING, drawn);
    }
}
