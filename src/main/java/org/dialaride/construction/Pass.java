package org.dialaride.construction;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.dialaride.model.Interrupts;
import org.dialaride.model.Route;
import org.dialaride.model.Stop;

/** Segments that one vehicle can serve in a single drive along a line, away from the depot. */
public record Pass(List<Segment> segments) {
    /** Puts each segment, in the given order, into the first pass where the load then stays within the capacity. */
    public static List<Pass> firstFit(List<Segment> segments, int capacity) {
        return firstFit(segments, capacity, Tracer.OFF);
    }

    static List<Pass> firstFit(List<Segment> segments, int capacity, Tracer tracer) {
        int edges = lastPoint(segments); // edge e leads from point e to point e + 1
        List<List<Segment>> passes = new ArrayList<>();
        List<int[]> loads = new ArrayList<>(); // of each pass, on each edge
        for (Segment segment : segments) {
            Interrupts.check();
            int pass = 0;
            while (pass < passes.size() && !fits(segment, loads.get(pass), capacity)) {
                tracer.at("refuse", "segment", segment, "pass", pass, "loads", loads);
                pass++;
            }
            if (pass == passes.size()) { // no pass has room, so open a new one
                passes.add(new ArrayList<>());
                loads.add(new int[edges]);
            }
            passes.get(pass).add(segment);
            for (int edge = segment.start(); edge < segment.end(); edge++) {
                loads.get(pass)[edge] += segment.size();
            }
            tracer.at("place", "segment", segment, "pass", pass, "loads", loads);
        }
        return frozen(passes);
    }

    private static int lastPoint(List<Segment> segments) {
        return segments.stream().mapToInt(Segment::end).max().orElse(0);
    }

    private static List<Pass> frozen(List<List<Segment>> passes) {
        return passes.stream().map(pass -> new Pass(List.copyOf(pass))).toList();
    }

    /** The requests of each pass, for printing. */
    static String brief(List<Pass> passes) {
        return Abridged.list(passes.stream().map(Pass::requests).toList());
    }

    private String requests() {
        return Abridged.list(segments.stream().map(Segment::request).toList());
    }

    /** One vehicle serves the passes one after another. */
    static Route inTurn(int vehicle, List<Pass> passes) {
        Stream<Stop> stops = passes.stream().flatMap(pass -> pass.stops().values().stream());
        return new Route(vehicle, stops.toList());
    }

    private static boolean fits(Segment segment, int[] load, int capacity) {
        return Arrays.stream(load, segment.start(), segment.end()).allMatch(used -> used <= capacity - segment.size());
    }

    /** The stops of the pass, by their points on the line. No two segments may share a point. */
    public TreeMap<Integer, Stop> stops() {
        TreeMap<Integer, Stop> stops = new TreeMap<>();
        for (Segment segment : segments) {
            stops.put(segment.start(), Stop.pickup(segment.request(), segment.size()));
            stops.put(segment.end(), Stop.delivery(segment.request(), segment.size()));
        }
        return stops;
    }

    /** The connected parts of the pass, from left to right; the vehicle is empty between them. */
    public List<Pass> stretches() {
        List<List<Segment>> stretches = new ArrayList<>();
        List<Segment> leftToRight = new ArrayList<>(segments);
        leftToRight.sort(Comparator.comparingInt(Segment::start));
        int reach = 0;
        for (Segment segment : leftToRight) {
            if (segment.start() > reach) stretches.add(new ArrayList<>());
            stretches.get(stretches.size() - 1).add(segment);
            reach = Math.max(reach, segment.end());
        }
        return stretches.stream().map(Pass::new).toList();
    }

    @Override
    public String toString() {
        return "Pass of requests " + requests();
    }
}
