package org.dialaride.view;

import java.util.List;
import org.dialaride.model.Point;
import org.dialaride.scene.Ink;
import org.dialaride.scene.Layout;

/** A link on the page: a parabola from a to b. */
record Curve(Point a, Point control, Point b) {
    private static final double[] BENDS = {0, 26, -26, 48, -48, 72, -72};
    static final double CLEAR = 9; // of another link, or of a map's symbol

    /**
     * The least bend that hides no other link and keeps this clear of every other mark. On a line every link
     * arcs: rightwards above, leftwards below.
     */
    static Curve between(Point a, Point b, boolean onALine, List<Point> marks, double clear, List<Curve> others) {
        double length = Layout.apart(a, b);
        Curve best = bent(a, b, 0);
        int least = Integer.MAX_VALUE;
        for (int i = 0; i < BENDS.length && least > 0; i++) {
            Curve curve = bent(a, b, onALine ? 16 + 0.3 * length + 22 * i : BENDS[i]);
            int trouble = 0;
            for (Curve other : others) trouble += Layout.apart(other.at(0.5), curve.at(0.5)) < CLEAR ? 3 : 0;
            for (Point mark : marks) trouble += curve.crosses(mark, clear) ? 1 : 0;
            if (trouble < least) {
                least = trouble;
                best = curve;
            }
        }
        return best;
    }

    static Curve bent(Point a, Point b, double bend) {
        double length = Math.max(1, Layout.apart(a, b));
        return new Curve(
                a,
                new Point(
                        (a.x() + b.x()) / 2 + bend * (b.y() - a.y()) / length,
                        (a.y() + b.y()) / 2 - bend * (b.x() - a.x()) / length),
                b);
    }

    Point at(double t) {
        double s = 1 - t;
        return new Point(
                s * s * a.x() + 2 * s * t * control.x() + t * t * b.x(),
                s * s * a.y() + 2 * s * t * control.y() + t * t * b.y());
    }

    void draw(Ink ink, boolean directed, Canvas canvas) {
        canvas.add(
                "<path d='M%s %s%s' %s%s/>",
                a.x(), a.y(), onward(new Point(0, 0)), Canvas.stroke(ink), canvas.terms.attribute(ink));
        double length = Layout.apart(a, b);
        if (!directed || length <= 20) return;
        Point tip = at(0.5 + 7 / length);
        Point tail = at(0.5 - 3 / length);
        canvas.arrowhead(tip, Math.atan2(tip.y() - tail.y(), tip.x() - tail.x()), ink);
    }

    /** Near enough for pacing a drive and sampling the curve. */
    double length() {
        return Layout.apart(a, at(0.5)) + Layout.apart(at(0.5), b);
    }

    /** The rest of a path that has reached a, relative to an origin. */
    String onward(Point origin) {
        return Canvas.format(
                "Q%s %s %s %s",
                control.x() - origin.x(), control.y() - origin.y(), b.x() - origin.x(), b.y() - origin.y());
    }

    /** The bend is at right angles to the chord, so the curve passes a point where the chord does. */
    private boolean crosses(Point mark, double clear) {
        double dx = b.x() - a.x();
        double dy = b.y() - a.y();
        double t = ((mark.x() - a.x()) * dx + (mark.y() - a.y()) * dy) / (dx * dx + dy * dy);
        return t > 0
                && t < 1
                && Layout.apart(mark, at(t)) < clear
                && Layout.apart(mark, a) > 14
                && Layout.apart(mark, b) > 14;
    }
}
