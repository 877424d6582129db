package org.dialaride.construction;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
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
    /** Orders stretches by their left ends, as the way back meets them. */
    private static final Comparator<Pass> RIGHT_TO_LEFT =
            Comparator.comparingInt(stretch -> -stretch.segments().get(0).start());

    public static LinePacking of(List<Segment> segments, int capacity) {
        return of(segments, capacity, Tracer.OFF);
    }

    /** The same, telling a tracer what it does. */
    public static LinePacking of(List<Segment> segments, int capacity, Tracer tracer) {
        List<Segment> narrow = new ArrayList<>();
        List<Segment> wide = new ArrayList<>();
        for (Segment segment : longestFirst(segments)) {
            if (segment.size() <= capacity / 4.0) narrow.add(segment);
            else wide.add(segment);
        }
        tracer.at("narrow", "narrow", narrow, "wide", wide);
        List<Pass> narrowPasses = Pass.firstFit(narrow, capacity, tracer);
        tracer.at("wide", "narrowPasses", narrowPasses, "wide", wide);
        List<Pass> widePasses = Pass.firstFit(wide, capacity, tracer);
        return driving(narrowPasses, widePasses, tracer);
    }

    /** Plans the drive that serves passes which are already packed. */
    public static LinePacking driving(List<Pass> narrow, List<Pass> wide, Tracer tracer) {
        List<Pass> drives = new ArrayList<>();
        List<Pass> wayBack = new ArrayList<>();
        for (Pass pass : narrow) {
            if (drives.isEmpty()) drives.add(pass); // served on the way out
            else wayBack.addAll(pass.stretches());
        }
        for (Pass pass : wide) wayBack.addAll(pass.stretches());
        wayBack.sort(RIGHT_TO_LEFT);
        tracer.at("out", "drives", drives, "wayBack", wayBack);
        for (Pass stretch : wayBack) {
            drives.add(stretch);
            tracer.at("back", "stretch", stretch, "drives", drives);
        }
        return new LinePacking(narrow, wide, List.copyOf(drives));
    }

    /** Segments of equal length keep their order. */
    private static List<Segment> longestFirst(List<Segment> segments) {
        if (new HashSet<>(segments).size() < segments.size()) {
            throw new InvalidInputException("a segment is listed twice, so its request would be served twice");
        }
        return segments.stream()
                .sorted(Comparator.comparingDouble(Segment::length).reversed())
                .toList();
    }

    /** Folds the drives back into the city, where each hop can only be shorter than along the line. */
    public Route route(int vehicle) {
        return Pass.inTurn(vehicle, drives);
    }

    @Override
    public String toString() {
        return "narrow passes " + Pass.brief(narrow) + ", wide passes " + Pass.brief(wide);
    }
}
