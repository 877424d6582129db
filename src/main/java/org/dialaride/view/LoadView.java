package org.dialaride.view;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.dialaride.model.Point;
import org.dialaride.scene.Ink;
import org.dialaride.scene.LoadScene;
import org.dialaride.scene.LoadScene.Lane;
import org.dialaride.scene.LoadScene.Ride;

/**
 * Draws a {@link LoadScene}. Single passengers each keep a seat, so their rides are straight bars. Larger rides rest
 * on those that boarded before them, and slide down as these leave.
 */
final class LoadView {
    private static final double GAP = 20; // between lanes
    private static final double SLOPE = 3; // the width over which a band drops; more would look like unloading
    private static final double LEGIBLE = 14; // the least size of a label that a hall can read

    private LoadView() {}

    static void draw(LoadScene scene, Canvas canvas) {
        Ruler ruler = Ruler.of(scene.ticks(), canvas);
        double bottom = canvas.height - 58;
        double peak = scene.lanes().stream().mapToDouble(LoadView::peak).max().orElse(0);
        double limit = scene.ceiling().position();
        boolean farAbove = peak > 0 && limit > 4 * peak; // to scale, the rides would vanish
        double ceiling = farAbove ? 1.5 * peak : limit;
        ToDoubleFunction<Lane> height = lane -> Math.max(1, Math.max(peak(lane), ceiling));
        double gap = Math.min(GAP, 100.0 / scene.lanes().size());
        double total = scene.lanes().stream().mapToDouble(height).sum();
        double unit = Math.min(70, (bottom - Canvas.TOP - gap * scene.lanes().size()) / total);
        double floor = bottom - unit * total - gap * scene.lanes().size();
        for (Lane lane : scene.lanes()) {
            double tall = unit * height.applyAsDouble(lane);
            double size = Math.min(15, tall + gap);
            floor += tall + gap;
            canvas.line(ruler.left(), floor, ruler.right(), floor, Ink.PLAIN.faded());
            canvas.text(ruler.left() - 4, floor - tall / 2, lane.label(), size, "end");
            double roof = floor - unit * ceiling;
            if (ceiling > 0) canvas.limit(ruler.left(), roof, ruler.right(), roof);
            for (double cut : lane.cuts()) {
                canvas.line(
                        ruler.x(cut),
                        floor,
                        ruler.x(cut),
                        floor - tall - gap / 3,
                        Ink.PLAIN.bold().named(lane.cutName()));
            }
            if (lane.rides().stream().allMatch(ride -> ride.size() == 1)) {
                drawSeats(canvas, ruler, lane.rides(), floor, unit);
            } else {
                for (int r = 0; r < lane.rides().size(); r++) {
                    drawBand(
                            canvas,
                            ruler,
                            lane.rides().subList(0, r),
                            lane.rides().get(r),
                            floor,
                            unit,
                            roof);
                }
            }
            if (ceiling == 0) continue;
            String name = scene.ceiling().label();
            double margin = canvas.width - ruler.right();
            canvas.thing(
                    Ink.PLAIN.named("ceiling|" + name.substring(0, (name + " ").indexOf(' '))),
                    "",
                    () -> canvas.label(
                            ruler.right() + margin / 2,
                            roof,
                            name,
                            Math.min(size, (margin - 6) / Canvas.textWidth(name, 1)),
                            false));
        }
        ruler.draw(canvas, bottom, scene.ticks());
        canvas.text(
                canvas.width / 2,
                canvas.height - 11,
                scene.caption() + (farAbove ? " (the ceiling is not to scale)" : ""),
                15,
                "middle");
    }

    private static void drawSeats(Canvas canvas, Ruler ruler, List<Ride> rides, double floor, double unit) {
        double[] freeFrom = new double[rides.size()];
        for (Ride ride : rides) {
            int seat = 0;
            while (freeFrom[seat] > ride.from()) seat++;
            freeFrom[seat] = ride.to();
            double width = ruler.x(ride.to()) - ruler.x(ride.from());
            double top = floor - unit * (seat + 1);
            double labelled = Math.min(width, 22); // at the left end, clear of any cut
            canvas.thing(ride.ink(), "ride " + ride.label(), () -> {
                canvas.box(ruler.x(ride.from()), top, width, unit, ride.ink(), 0.33);
                label(canvas, ride, new Point(ruler.x(ride.from()) + labelled / 2, top + unit / 2), labelled, unit);
            });
        }
    }

    private static void drawBand(
            Canvas canvas, Ruler ruler, List<Ride> below, Ride ride, double floor, double unit, double roof) {
        double[] breaks = DoubleStream.concat(
                        DoubleStream.of(ride.from(), ride.to()), below.stream().mapToDouble(Ride::to))
                .filter(x -> ride.from() <= x && x <= ride.to())
                .sorted()
                .toArray();
        Deque<Point> outline = new ArrayDeque<>();
        Point middle = new Point(0, 0);
        double widest = 0;
        for (int i = 0; i + 1 < breaks.length; i++) {
            if (breaks[i] == breaks[i + 1]) continue;
            double base = floor - unit * pile(below, breaks[i]);
            double width = ruler.x(breaks[i + 1]) - ruler.x(breaks[i]);
            double slope = Math.min(SLOPE, width / 2);
            for (double x :
                    List.of(ruler.x(breaks[i]) + (breaks[i] > ride.from() ? slope : 0), ruler.x(breaks[i + 1]))) {
                outline.addFirst(new Point(x, base));
                outline.addLast(new Point(x, base - unit * ride.size()));
            }
            if (width > widest) {
                widest = width;
                middle = new Point(ruler.x(breaks[i]) + width / 2, base - unit * ride.size() / 2);
            }
        }
        String colour = Canvas.colour(ride.ink());
        double tall = unit * ride.size();
        double text = Canvas.textWidth(ride.label(), Canvas.FONT);
        // The labels of thin bands would touch, so they go left and right in turn.
        double aside = tall < 1.5 * LEGIBLE ? Math.min(text, Math.max(0, (widest - text) / 2 - 2)) : 0;
        Point centre = new Point(middle.x() + (below.size() % 2 == 0 ? -aside : aside), middle.y());
        double room = widest;
        canvas.thing(ride.ink(), "ride " + ride.label(), () -> {
            canvas.add(
                    "<polygon points='%s' fill='%s' fill-opacity='.33' stroke='%s' stroke-width='1.5' opacity='%s'/>",
                    Canvas.points(List.copyOf(outline)), colour, colour, Canvas.opacity(ride.ink()));
            // A patch of paper keeps the ceiling from crossing the label out.
            if (tall >= LEGIBLE && room > LEGIBLE && Math.abs(centre.y() - roof) < LEGIBLE / 2) {
                double gap = Math.min(text, room - 4);
                canvas.add(
                        "<path d='M%s %sh%s' style='stroke:%s' stroke-width='%s'/>",
                        centre.x() - gap / 2, centre.y(), gap, Canvas.PAPER, LEGIBLE - 2);
            }
            label(canvas, ride, centre, room, tall);
        });
    }

    private static void label(Canvas canvas, Ride ride, Point at, double width, double height) {
        int remark = ride.label().indexOf(" ("); // left out where it would make the label small
        String text = remark > 0 && Canvas.textWidth(ride.label(), 14) > width
                ? ride.label().substring(0, remark)
                : ride.label();
        double size = Math.min(Math.min(Canvas.FONT, height + 1), (width - 2) / Canvas.textWidth(text, 1));
        if (size < 0.7 * LEGIBLE) return; // a legible label would cover the next ride's
        canvas.label(at.x(), at.y(), text, Math.max(size, LEGIBLE), ride.ink().emphasis() == Ink.Emphasis.FADED);
    }

    private static double peak(Lane lane) {
        return lane.rides().stream()
                .mapToDouble(ride -> pile(lane.rides(), ride.from()))
                .max()
                .orElse(0);
    }

    /** The load just after a position. */
    private static double pile(List<Ride> rides, double position) {
        return rides.stream()
                .filter(ride -> ride.from() <= position && position < ride.to())
                .mapToDouble(Ride::size)
                .sum();
    }
}
