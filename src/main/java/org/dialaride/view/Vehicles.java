package org.dialaride.view;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import org.dialaride.model.Point;
import org.dialaride.scene.MapScene.Drive;

/** Draws a vehicle that drives with its passengers. A still image shows the end of the drive. */
final class Vehicles {
    private static final double PIXELS_A_SECOND = 330;
    private static final double MOST_SECONDS = 8;
    private static final double LIFT = 21; // above the road, clear of the points

    private Vehicles() {}

    static Point parked(Drive drive, IntFunction<Point> at) {
        Point end = at.apply(drive.locations().get(drive.locations().size() - 1));
        return new Point(end.x(), end.y() - LIFT);
    }

    /** It follows the curves that were drawn between its locations. */
    static void draw(Drive drive, IntFunction<Point> at, Map<List<Integer>, Curve> drawn, Canvas canvas) {
        List<Integer> stops = drive.locations();
        List<Curve> legs = new ArrayList<>();
        for (int i = 1; i < stops.size(); i++) {
            legs.add(drawn.getOrDefault(
                    stops.subList(i - 1, i + 1), Curve.bent(at.apply(stops.get(i - 1)), at.apply(stops.get(i)), 0)));
        }
        double length = legs.stream().mapToDouble(Curve::length).sum();
        double seconds = Math.min(MOST_SECONDS, 0.3 + length / PIXELS_A_SECOND);
        Point start = at.apply(stops.get(0));
        Point end = at.apply(stops.get(stops.size() - 1));
        canvas.add(
                "<g class='dar-vehicle' pointer-events='none' transform='translate(%s %s)'><g>",
                end.x(), end.y() - LIFT);
        if (length > 0) {
            canvas.add(
                    "<animateMotion dur='%ss' path='M%s %s%s'/>",
                    seconds,
                    start.x() - end.x(),
                    start.y() - end.y(),
                    legs.stream().map(leg -> leg.onward(end)).collect(Collectors.joining()));
        }
        double time = 0;
        for (int i = 0; i < legs.size(); i++) {
            double duration = length > 0 ? seconds * legs.get(i).length() / length : 0;
            if (duration >= 0.01) {
                canvas.add(
                        "<g display='none'><set attributeName='display' to='inline' begin='%ss' end='%ss'/>",
                        time, time + duration);
                body(drive, i, canvas);
            }
            time += duration;
        }
        if (drive.parks()) {
            canvas.add(
                    "<g>%s",
                    time >= 0.01 ? Canvas.format("<set attributeName='display' to='none' end='%ss'/>", time) : "");
            body(drive, legs.size(), canvas);
        }
        canvas.add("</g></g>");
    }

    private static void body(Drive drive, int stop, Canvas canvas) {
        String aboard = drive.aboard().get(stop);
        double width = Math.max(30, Canvas.textWidth(aboard, 13) + 12);
        canvas.add(
                "<rect x='%s' y='-11' width='%s' height='19' rx='5' stroke='%s' stroke-width='2.5' style='fill:%s'/>"
                        + "<path d='M%s 10h0M%s 10h0' stroke='currentColor' stroke-width='6' stroke-linecap='round'/>",
                -width / 2, width, Canvas.colour(drive.ink()), Canvas.PAPER, 7 - width / 2, width / 2 - 7);
        canvas.text(0, -2, aboard, 13, "middle");
        canvas.add("</g>");
    }
}
