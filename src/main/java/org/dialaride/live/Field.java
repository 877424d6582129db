package org.dialaride.live;

import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import org.dialaride.model.Instance;
import org.dialaride.model.InvalidInputException;
import org.dialaride.model.Metric;
import org.dialaride.model.Point;
import org.dialaride.scene.Layout;

/**
 * Where the points of an instance may go: the box around them, on a grid of round numbers, and on their line if they
 * lie on one.
 *
 * @param along a unit vector along that line, which passes through the anchor
 */
record Field(Point low, Point high, Point anchor, Optional<Point> along, boolean globe, int gridSteps) {
    private static final int GRID_STEPS = 300; // at least, across the box
    /** For building by hand, where points must meet exactly: the whole numbers of the x-axis. */
    static final Field WHOLE_NUMBERS =
            new Field(new Point(0, 0), new Point(12, 0), new Point(0, 0), Optional.of(new Point(1, 0)), false, 12);

    static Field of(Instance instance) {
        Metric metric = instance.metric();
        if (metric.kind() != Metric.Kind.EUCLIDEAN && metric.kind() != Metric.Kind.GREAT_CIRCLE) {
            throw new InvalidInputException(
                    "the distances come from a table, not from where the points are drawn, so the points cannot move");
        }
        List<Point> points = instance.locations().stream()
                .map(metric.points()::get)
                .distinct()
                .toList();
        DoubleSummaryStatistics x = points.stream().mapToDouble(Point::x).summaryStatistics();
        DoubleSummaryStatistics y = points.stream().mapToDouble(Point::y).summaryStatistics();
        Point anchor = points.get(0);
        Point far = Collections.max(points, Comparator.comparingDouble(point -> Layout.apart(point, anchor)));
        double length = Layout.apart(far, anchor);
        Point along = new Point((far.x() - anchor.x()) / length, (far.y() - anchor.y()) / length);
        boolean line = (points.size() > 2 || along.y() == 0)
                && points.stream()
                        .allMatch(p -> Math.abs((p.x() - anchor.x()) * along.y() - (p.y() - anchor.y()) * along.x())
                                <= 1e-9 * length);
        double spare = length > 0 ? 0 : 1;
        return new Field(
                new Point(x.getMin(), y.getMin()),
                new Point(x.getMax() + spare, y.getMax() + spare),
                anchor,
                line ? Optional.of(along) : Optional.empty(),
                metric.kind() == Metric.Kind.GREAT_CIRCLE,
                GRID_STEPS);
    }

    double extent() {
        return Math.max(high.x() - low.x(), high.y() - low.y());
    }

    /** The allowed place nearest to a point, which may be outside the box. */
    Point snap(Point point) {
        Point rounded = new Point(round(point.x()), round(point.y()));
        if (along.isPresent()) {
            Point unit = along.get();
            double t = (point.x() - anchor.x()) * unit.x() + (point.y() - anchor.y()) * unit.y();
            rounded = unit.y() == 0
                    ? new Point(rounded.x(), anchor.y())
                    : new Point(anchor.x() + t * unit.x(), anchor.y() + t * unit.y());
        }
        if (!globe) return rounded;
        return new Point(rounded.x() - 360 * Math.rint(rounded.x() / 360), Math.max(-90, Math.min(90, rounded.y())));
    }

    /** The allowed place in the box that is nearest to a point. */
    Point inside(Point point) {
        return snap(new Point(
                Math.max(low.x(), Math.min(high.x(), point.x())), Math.max(low.y(), Math.min(high.y(), point.y()))));
    }

    Point anywhere(Random random) {
        return snap(new Point(
                low.x() + random.nextDouble() * (high.x() - low.x()),
                low.y() + random.nextDouble() * (high.y() - low.y())));
    }

    /** A place in the box that is far from all of these. */
    Point clearOf(List<Point> taken) {
        Random random = new Random(taken.size());
        return Stream.generate(() -> anywhere(random))
                .limit(40)
                .max(Comparator.comparingDouble(place -> taken.stream()
                        .mapToDouble(point -> Layout.apart(point, place))
                        .min()
                        .orElse(0)))
                .orElseThrow();
    }

    /** Where some strides of the arrow keys along each axis lead. Every stride reaches the next line of the grid. */
    Point nudged(Point from, Point stride, Point strides) {
        return new Point(
                from.x() + strides.x() * atLeastOneStep(stride.x()),
                from.y() + strides.y() * atLeastOneStep(stride.y()));
    }

    private double atLeastOneStep(double stride) {
        return Math.signum(stride) * Math.max(Math.abs(stride), Math.pow(10, -decimalPlaces()));
    }

    private double decimalPlaces() {
        return -Math.floor(Math.log10(extent() / gridSteps));
    }

    private double round(double value) {
        double digits = decimalPlaces();
        double unit = Math.pow(10, Math.abs(digits));
        return 0.0 + (digits > 0 ? Math.rint(value * unit) / unit : Math.rint(value / unit) * unit);
    }
}
