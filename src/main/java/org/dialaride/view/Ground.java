package org.dialaride.view;

import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.dialaride.model.Instance;
import org.dialaride.model.InvalidInputException;
import org.dialaride.model.Metric;
import org.dialaride.model.Point;
import org.dialaride.model.Road;
import org.dialaride.model.Streets;
import org.dialaride.scene.Layout;

/**
 * The flat ground of a {@link FleetMap}: a road network, a plane, or the globe in Mercator's projection.
 *
 * @param spot the index among the points of each location in use
 * @param unit the distance that one step on the ground stands for; on the globe, at the equator
 */
record Ground(List<Point> points, IntUnaryOperator spot, double unit) {
    private static final double KM_PER_DEGREE = 111.195;
    private static final double POLAR = 85; // Mercator's map ends at this latitude
    private static final double STEPS = 1e6; // across the ground, so that coordinates are short whole numbers

    static boolean canBeLaidOut(Instance instance) {
        return !instance.metric().points().isEmpty() || instance.locations().size() <= Metric.MAX_MATRIX_SIZE;
    }

    static Ground of(Instance instance) {
        Metric metric = instance.metric();
        if (!canBeLaidOut(instance)) {
            throw new InvalidInputException(
                    "a map of over %,d locations needs their coordinates", Metric.MAX_MATRIX_SIZE);
        }
        if (metric.streets().isPresent()) return of(metric.streets().get());
        List<Integer> used = instance.locations();
        Map<Integer, Integer> index = new HashMap<>();
        used.forEach(at -> index.put(at, index.size()));
        IntUnaryOperator spot = at -> index.getOrDefault(at, 0);
        if (metric.kind() == Metric.Kind.GREAT_CIRCLE) {
            return new Ground(mercator(used.stream().map(metric.points()::get).toList()), spot, KM_PER_DEGREE);
        }
        Layout layout = Layout.of(metric, used);
        return new Ground(used.stream().map(layout::at).toList(), spot, layout.scale() > 0 ? 1 / layout.scale() : 0);
    }

    private static Ground of(Streets streets) {
        List<Point> points = streets.points();
        double drawn = streets.roads().stream()
                .mapToDouble(road -> Layout.apart(points.get(road.from()), points.get(road.to())))
                .sum();
        double real = streets.roads().stream().mapToDouble(Road::length).sum();
        return new Ground(points, streets::node, drawn > 0 ? real / drawn : 0);
    }

    /** The globe is cut open in the widest gap between longitudes, so that Guam lies west of Hawaii. */
    private static List<Point> mercator(List<Point> places) {
        double[] east = places.stream().mapToDouble(Point::x).sorted().toArray();
        double west = east[0];
        double widest = east[0] + 360 - east[east.length - 1];
        for (int i = 1; i < east.length; i++) {
            if (east[i] - east[i - 1] <= widest) continue;
            widest = east[i] - east[i - 1];
            west = east[i];
        }
        double edge = west;
        return places.stream()
                .map(p -> new Point(
                        p.x() < edge ? p.x() + 360 : p.x(),
                        Math.toDegrees(Math.log(Math.tan(Math.toRadians(
                                45 + Math.max(-POLAR, Math.min(POLAR, p.y())) / 2))))))
                .toList();
    }

    /** Point i lies at (left, top) + step · (xy[2i], −xy[2i + 1]). */
    Map<String, Object> data() {
        DoubleSummaryStatistics x = points.stream().mapToDouble(Point::x).summaryStatistics();
        DoubleSummaryStatistics y = points.stream().mapToDouble(Point::y).summaryStatistics();
        double extent = Math.max(x.getMax() - x.getMin(), y.getMax() - y.getMin());
        double step = (extent > 1e-200 ? extent : 1) / STEPS;
        int[] xy = points.stream()
                .flatMapToInt(p -> IntStream.of(
                        (int) Math.round((p.x() - x.getMin()) / step), (int) Math.round((y.getMax() - p.y()) / step)))
                .toArray();
        return Map.of("left", x.getMin(), "top", y.getMax(), "step", step, "unit", unit, "xy", xy);
    }
}
