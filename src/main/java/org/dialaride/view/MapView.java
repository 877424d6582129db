package org.dialaride.view;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.dialaride.model.Point;
import org.dialaride.scene.Ink;
import org.dialaride.scene.Layout;
import org.dialaride.scene.MapScene;
import org.dialaride.scene.MapScene.Link;

/** Draws a {@link MapScene}. A link bends where it would hide another link, or pass through a point not its own. */
final class MapView {
    private static final int MAX_ROUTED = 150; // more links than this are drawn thin and straight
    private static final int SAMPLES = 40;

    private MapView() {}

    static void draw(MapScene scene, Canvas canvas) {
        Viewport view = Viewport.around(scene.layout().points().values(), canvas);
        IntFunction<Point> at = location -> view.place(scene.layout().at(location));
        drawMoats(scene, canvas, at, view.scale() * scene.layout().scale());
        List<Point> marks =
                scene.marks().stream().map(mark -> at.apply(mark.location())).toList();
        List<Point> inked = new ArrayList<>();
        List<Point> middles = new ArrayList<>();
        boolean thin = scene.links().size() > MAX_ROUTED || Marks.isSketch(scene.marks());
        for (Link link : scene.links()) {
            Point a = at.apply(link.from());
            Point b = at.apply(link.to());
            if (Layout.apart(a, b) < 3) continue;
            if (thin) {
                canvas.add(
                        "<path d='M%s %sL%s %s' stroke='%s' opacity='%s'/>",
                        a.x(), a.y(), b.x(), b.y(), Canvas.colour(link.ink()), 0.7 * Canvas.opacity(link.ink()));
                continue;
            }
            Point control = control(a, b, view.height() < 12, marks, middles);
            List<Point> curve = IntStream.rangeClosed(0, SAMPLES)
                    .mapToObj(i -> along(a, control, b, (double) i / SAMPLES))
                    .toList();
            middles.add(curve.get(SAMPLES / 2));
            inked.addAll(curve);
            canvas.add(
                    "<path d='M%s %sQ%s %s %s %s' %s/>",
                    a.x(), a.y(), control.x(), control.y(), b.x(), b.y(), Canvas.stroke(link.ink()));
            if (link.directed() && Layout.apart(a, b) > 20) {
                double t = 0.5 + 7 / Layout.apart(a, b);
                Point tip = along(a, control, b, t);
                Point tail = along(a, control, b, t - 10 / Layout.apart(a, b));
                canvas.arrowhead(tip, Math.atan2(tip.y() - tail.y(), tip.x() - tail.x()), link.ink());
            }
        }
        Marks.draw(canvas, scene.marks(), marks, inked);
    }

    /** The control point of the least bend that is clear. On a line, every link arcs: rightwards above, leftwards below. */
    private static Point control(Point a, Point b, boolean onALine, List<Point> marks, List<Point> middles) {
        double length = Layout.apart(a, b);
        List<Point> controls = (onALine
                        ? IntStream.range(0, 6).mapToDouble(i -> 16 + 0.3 * length + 22 * i)
                        : DoubleStream.of(0, 26, -26, 48, -48, 72, -72))
                .mapToObj(bend -> new Point(
                        (a.x() + b.x()) / 2 + bend * (b.y() - a.y()) / length,
                        (a.y() + b.y()) / 2 - bend * (b.x() - a.x()) / length))
                .toList();
        List<Point> others = marks.stream()
                .filter(mark -> Layout.apart(mark, a) > 14 && Layout.apart(mark, b) > 14)
                .toList();
        return Collections.min(
                controls,
                Comparator.comparingLong(control -> 3
                                * middles.stream()
                                        .filter(middle -> Layout.apart(middle, along(a, control, b, 0.5)) < 9)
                                        .count()
                        + others.stream()
                                .filter(mark -> IntStream.range(0, SAMPLES)
                                        .anyMatch(i ->
                                                Layout.apart(mark, along(a, control, b, (double) i / SAMPLES)) < 9))
                                .count()));
    }

    private static Point along(Point a, Point control, Point b, double t) {
        double s = 1 - t;
        return new Point(
                s * s * a.x() + 2 * s * t * control.x() + t * t * b.x(),
                s * s * a.y() + 2 * s * t * control.y() + t * t * b.y());
    }

    /** Opaque discs, outermost first, in one translucent group: so rings do not darken each other. */
    private static void drawMoats(MapScene scene, Canvas canvas, IntFunction<Point> at, double scale) {
        canvas.add("<g opacity='.38'>");
        for (int ring = scene.moats().size() - 1; ring >= 0; ring--) {
            canvas.add(
                    "<g fill='%s'>",
                    ring == scene.moats().size() - 1
                            ? Canvas.colour(Ink.series(2))
                            : ring % 2 == 0 ? "#7f9cb8" : "#b9cde0");
            new TreeMap<>(scene.moats().get(ring).radii())
                    .forEach((location, radius) -> canvas.add(
                            "<circle cx='%s' cy='%s' r='%s'/>",
                            at.apply(location).x(), at.apply(location).y(), radius * scale));
            canvas.add("</g>");
        }
        canvas.add("</g>");
    }
}
