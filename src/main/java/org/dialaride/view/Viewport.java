package org.dialaride.view;

import java.util.Collection;
import java.util.DoubleSummaryStatistics;
import org.dialaride.model.Point;

/** Fits points into a canvas, centred and to scale, with y upwards. */
record Viewport(Point centre, Point middle, double scale, double height) {
    private static final double MARGIN = 34;

    static Viewport around(Collection<Point> points, Canvas canvas) {
        DoubleSummaryStatistics x = points.stream().mapToDouble(Point::x).summaryStatistics();
        DoubleSummaryStatistics y = points.stream().mapToDouble(Point::y).summaryStatistics();
        double fit = Math.min(
                (canvas.width - 2 * MARGIN) / (x.getMax() - x.getMin()),
                (canvas.height - Canvas.TOP - 2 * MARGIN + 12) / (y.getMax() - y.getMin()));
        double scale = Double.isFinite(fit) ? fit : 1;
        return new Viewport(
                new Point((x.getMin() + x.getMax()) / 2, (y.getMin() + y.getMax()) / 2),
                new Point(canvas.width / 2, (canvas.height + Canvas.TOP) / 2 - 2),
                scale,
                scale * (y.getMax() - y.getMin()));
    }

    Point place(Point point) {
        return new Point(middle.x() + scale * (point.x() - centre.x()), middle.y() - scale * (point.y() - centre.y()));
    }
}
