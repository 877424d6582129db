package org.dialaride.view;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.stream.DoubleStream;
import org.dialaride.model.Point;
import org.dialaride.scene.Ink;
import org.dialaride.scene.LoadScene;
import org.dialaride.scene.LoadScene.Lane;
import org.dialaride.scene.LoadScene.Ride;

/** Draws a {@link LoadScene}: each ride is a band that rests on the rides that boarded before it. */
final class LoadView {
    private static final double GAP = 14; // between lanes

    private LoadView() {}

    static void draw(LoadScene scene, Canvas canvas) {
        Ruler ruler = Ruler.of(scene.ticks(), 92, canvas.width - 86);
        double bottom = canvas.height - 58;
        double peak = scene.lanes().stream()
                .flatMapToDouble(lane -> lane.rides().stream().mapToDouble(ride -> height(lane.rides(), ride.from())))
                .max()
                .orElse(0);
        double ceiling = scene.ceiling().position();
        boolean farAbove = peak > 0 && ceiling > 4 * peak; // to scale, the rides would vanish
        double top = farAbove ? 1.5 * peak : Math.max(peak, ceiling);
        double pitch = (bottom - Canvas.TOP) / Math.max(1, scene.lanes().size());
        double unit = Math.min(70, (pitch - Math.min(GAP, pitch / 4)) / top);
        for (int i = 0; i < scene.lanes().size(); i++) {
            Lane lane = scene.lanes().get(i);
            double floor = Canvas.TOP + pitch * (i + 1);
            double roof = floor - unit * Math.min(top, ceiling);
            canvas.guide(ruler.left(), floor, ruler.right(), floor);
            canvas.text(ruler.left() - 10, (floor + roof) / 2, lane.label(), Math.min(15, pitch), "end");
            for (int r = 0; r < lane.rides().size(); r++) {
                drawRide(canvas, ruler, lane.rides().subList(0, r), lane.rides().get(r), floor, unit);
            }
            canvas.line(ruler.left(), roof, ruler.right(), roof, Ink.PLAIN.dashed());
            canvas.label(
                    ruler.right() + 44,
                    roof,
                    scene.ceiling().label(),
                    Math.min(
                            Math.min(15, pitch),
                            78 / Canvas.textWidth(scene.ceiling().label(), 1)),
                    false);
            lane.cuts()
                    .forEach(cut ->
                            canvas.line(ruler.x(cut), floor, ruler.x(cut), floor - unit * top - 5, Ink.PLAIN.bold()));
        }
        ruler.draw(canvas, bottom, scene.ticks());
        canvas.text(
                canvas.width / 2,
                canvas.height - 11,
                scene.caption() + (farAbove ? " (the ceiling is not to scale)" : ""),
                15,
                "middle");
    }

    private static void drawRide(Canvas canvas, Ruler ruler, List<Ride> below, Ride ride, double floor, double unit) {
        double[] breaks = DoubleStream.concat(
                        DoubleStream.of(ride.from(), ride.to()),
                        below.stream().flatMapToDouble(r -> DoubleStream.of(r.from(), r.to())))
                .filter(x -> ride.from() <= x && x <= ride.to())
                .distinct()
                .sorted()
                .toArray();
        Deque<Point> outline = new ArrayDeque<>();
        Point middle = new Point(0, 0);
        double widest = 0;
        for (int i = 0; i + 1 < breaks.length; i++) {
            double base = floor - unit * height(below, breaks[i]);
            for (double x : List.of(ruler.x(breaks[i]), ruler.x(breaks[i + 1]))) {
                outline.addFirst(new Point(x, base));
                outline.addLast(new Point(x, base - unit * ride.size()));
            }
            double width = ruler.x(breaks[i + 1]) - ruler.x(breaks[i]);
            if (width > widest) {
                widest = width;
                middle = new Point(ruler.x(breaks[i]) + width / 2, base - unit * ride.size() / 2);
            }
        }
        canvas.add(
                "<polygon points='%s' fill='%s' fill-opacity='.33' stroke='%2$s' stroke-width='1.5' opacity='%s'/>",
                Canvas.points(List.copyOf(outline)), Canvas.colour(ride.ink()), Canvas.opacity(ride.ink()));
        double size = Math.min(
                Math.min(Canvas.FONT, unit * ride.size() + 1), (widest - 2) / Canvas.textWidth(ride.label(), 1));
        if (size >= 8) {
            canvas.text(
                    middle.x(),
                    middle.y(),
                    ride.label(),
                    size,
                    "middle",
                    ride.ink().emphasis() == Ink.Emphasis.FADED);
        }
    }

    /** The pile just after a position. */
    private static double height(List<Ride> rides, double position) {
        return rides.stream()
                .filter(ride -> ride.from() <= position && position < ride.to())
                .mapToDouble(Ride::size)
                .sum();
    }
}
