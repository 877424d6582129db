package org.dialaride.exercise;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.dialaride.construction.Pass;
import org.dialaride.construction.Segment;
import org.dialaride.scene.Ink;
import org.dialaride.scene.LoadScene;
import org.dialaride.scene.Scene;
import org.dialaride.scene.Tick;

/** Segments between the whole numbers of a line, to be packed into passes. */
record Packing(int capacity, List<Segment> segments) {
    static final int LENGTH = 16;

    static Segment segment(int request, int start, int end, int size) {
        return new Segment(request, 0, start, end, end - start, size);
    }

    static String name(Segment segment) {
        return segment.request() + 1 + (segment.size() > 1 ? " ×" + segment.size() : "");
    }

    /** The load between a point and the next. */
    static int load(List<Segment> pass, int point) {
        return pass.stream()
                .filter(segment -> segment.start() <= point && point < segment.end())
                .mapToInt(Segment::size)
                .sum();
    }

    static int peak(List<Segment> pass) {
        return IntStream.range(0, LENGTH).map(point -> load(pass, point)).reduce(0, Math::max);
    }

    /** The spans of some passes, added up. */
    static long spans(List<List<Segment>> passes) {
        return passes.stream()
                .mapToLong(pass -> IntStream.range(0, LENGTH)
                        .filter(point -> load(pass, point) > 0)
                        .count())
                .sum();
    }

    /** Longest first. */
    List<List<Segment>> firstFit() {
        Comparator<Segment> byLength = Comparator.comparingDouble(Segment::length);
        List<Segment> sorted = segments.stream().sorted(byLength.reversed()).toList();
        return Pass.firstFit(sorted, capacity).stream().map(Pass::segments).toList();
    }

    /** Some passes, beside the segments that are in none of them. */
    Scene scene(List<List<Segment>> passes) {
        List<Segment> waiting = new ArrayList<>(segments);
        passes.forEach(waiting::removeAll);
        List<LoadScene.Lane> lanes = new ArrayList<>();
        for (List<Segment> pass : passes) lanes.add(lane("pass " + (lanes.size() + 1), pass));
        List<Tick> ticks = IntStream.rangeClosed(0, LENGTH / 2)
                .mapToObj(i -> new Tick(2 * i, String.valueOf(2 * i)))
                .toList();
        String axis = "place on the line";
        Tick limit = new Tick(capacity, "λ = " + capacity);
        Scene packed = new LoadScene("The passes span " + spans(passes) + " in all", axis, ticks, limit, lanes);
        if (waiting.isEmpty()) return packed;
        List<LoadScene.Lane> singles =
                waiting.stream().map(segment -> lane("", List.of(segment))).toList();
        return new Scene.Beside(new LoadScene("Still to pack", axis, ticks, new Tick(0, ""), singles), packed);
    }

    /** A pass that is too full has a mark at each end of its first overloaded stretch. */
    private LoadScene.Lane lane(String label, List<Segment> pass) {
        List<LoadScene.Ride> rides = pass.stream()
                .sorted(Comparator.comparingInt(Segment::start))
                .map(ride -> new LoadScene.Ride(
                        ride.start(), ride.end(), ride.size(), name(ride), Ink.series(ride.request())))
                .toList();
        int from = 0;
        while (from < LENGTH && load(pass, from) <= capacity) from++;
        int to = from;
        while (load(pass, to) > capacity) to++;
        List<Double> marks = from == to ? List.of() : List.of((double) from, (double) to);
        return new LoadScene.Lane(label, rides, marks, "too full between the marks");
    }
}
