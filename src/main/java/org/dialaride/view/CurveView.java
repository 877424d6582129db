package org.dialaride.view;

import static org.dialaride.scene.Text.number;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.dialaride.model.Point;
import org.dialaride.scene.CurveScene;
import org.dialaride.scene.Ink;

/** Draws a {@link CurveScene}, with each curve named where it runs. */
final class CurveView {
    private static final double LEFT = 76;

    private CurveView() {}

    static void draw(CurveScene scene, Canvas canvas) {
        List<Point> all = scene.curves().stream()
                .flatMap(curve -> curve.points().stream())
                .toList();
        double top = Canvas.TOP + 16;
        double bottom = canvas.height - 52;
        double right = canvas.width - 40;
        canvas.text((LEFT + right) / 2, canvas.height - 12, scene.xCaption() + " (log scale)", 15, "middle");
        canvas.upright(16, (top + bottom) / 2, scene.yCaption() + " (log scale)");
        if (all.isEmpty()) return;
        List<Double> xs = ticks(all.stream().mapToDouble(Point::x).summaryStatistics());
        List<Double> ys = ticks(all.stream().mapToDouble(Point::y).summaryStatistics());
        DoubleUnaryOperator x = scale(xs, LEFT, right);
        DoubleUnaryOperator y = scale(ys, bottom, top);
        for (double value : xs) {
            canvas.guide(x.applyAsDouble(value), top, x.applyAsDouble(value), bottom);
            canvas.text(x.applyAsDouble(value), bottom + 14, number(value), 15, "middle");
        }
        for (double value : ys) {
            canvas.guide(LEFT, y.applyAsDouble(value), right, y.applyAsDouble(value));
            canvas.text(LEFT - 6, y.applyAsDouble(value), number(value), 15, "end");
        }
        for (CurveScene.Curve curve : scene.curves()) {
            List<Point> points = curve.points().stream()
                    .map(p -> new Point(x.applyAsDouble(p.x()), y.applyAsDouble(p.y())))
                    .toList();
            Ink ink = curve.ink().bold().named(curve.label());
            canvas.polyline(points, ink);
            if (points.isEmpty()) continue;
            int late = (points.size() - 1) * 5 / 6; // where the curves have parted
            Point anchor = curve.points().get(late);
            boolean above = all.stream().noneMatch(p -> p.x() == anchor.x() && p.y() > anchor.y());
            boolean rising = anchor.y() > curve.points().get(0).y();
            double middle = points.get(late).x() + (above == rising ? -0.5 : 0.5) * Canvas.textWidth(curve.label(), 16);
            double height = points.get(late).y() + (above ? -13 : 13);
            canvas.thing(ink, "", () -> canvas.label(middle, height, curve.label(), 16, false));
        }
    }

    /** At most five or six powers of two that enclose the values. */
    private static List<Double> ticks(DoubleSummaryStatistics values) {
        int low = Math.getExponent(values.getMin());
        int high = Math.max(low + 1, Math.getExponent(Math.nextDown(values.getMax())) + 1);
        int stride = (high - low + 3) / 4;
        return IntStream.iterate(low, e -> e < high + stride, e -> e + stride)
                .mapToObj(e -> Math.scalb(1.0, e))
                .toList();
    }

    private static DoubleUnaryOperator scale(List<Double> ticks, double from, double to) {
        return value -> from
                + (to - from) * Math.log(value / ticks.get(0)) / Math.log(ticks.get(ticks.size() - 1) / ticks.get(0));
    }
}
