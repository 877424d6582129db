package org.dialaride.construction;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.stream.Stream;
import org.dialaride.model.InvalidInputException;
import org.dialaride.model.Route;

/**
 * Serves unsplittable segments on a line, all pointing away from the depot, for at most 2·Steiner + 8·flow (the
 * repair of erratum E4). Wide segments, above λ/4, and narrow ones are packed apart, longest first. The bound for
 * narrow passes is the busy-time argument of Flammini et al. and Khandekar et al.
 *
 * @param drives the first narrow pass, driven on the way out; then every other stretch, on the way back
 */
public record LinePacking(List<Pass> narrow, List<Pass> wide, List<Pass> drives) {
    public static LinePacking of(List<Segment> segments, int capacity) {
        if (new HashSet<>(segments).size() < segments.size()) {
            throw new InvalidInputException("a segment is listed twice, so its request would be served twice");
        }
        List<Segment> longestFirst = segments.stream()
                .sorted(Comparator.comparingDouble(Segment::length).reversed())
                .toList();
        List<Pass> narrow = Pass.firstFit(
                longestFirst.stream().filter(s -> 4L * s.size() <= capacity).toList(), capacity);
        List<Pass> wide = Pass.firstFit(
                longestFirst.stream().filter(s -> 4L * s.size() > capacity).toList(), capacity);
        Stream<Pass> wayBack = Stream.concat(narrow.stream().skip(1), wide.stream())
                .flatMap(pass -> pass.stretches().stream())
                .sorted(Comparator.comparingInt(
                        stretch -> -stretch.segments().get(0).start()));
        return new LinePacking(
                narrow, wide, Stream.concat(narrow.stream().limit(1), wayBack).toList());
    }

    /** Folds the drives back into the city, where each hop can only be shorter than along the line. */
    public Route route(int vehicle) {
        return Pass.inTurn(vehicle, drives);
    }
}
