package org.dialaride.scene;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dialaride.model.Metric;
import org.dialaride.model.Point;

/**
 * Where a picture puts some locations.
 *
 * @param scale the length on the page of one unit of distance: exact in the plane, an average otherwise
 * @param projection how the points came from a metric's coordinates; empty if they did not, and cannot be dragged
 */
public record Layout(Map<Integer, Point> points, double scale, Optional<Projection> projection) {
    private static final double KM_PER_DEGREE = 111.195;

    /** The metric that is drawn, and the length on the page of one unit of its x and of its y. */
    public record Projection(Metric metric, Point unit) {}

    public Layout(Map<Integer, Point> points, double scale) {
        this(points, scale, Optional.empty());
    }

    /** Uses the metric's coordinates if it has any. */
    public static Layout of(Metric metric, List<Integer> locations) {
        if (metric.points().isEmpty()) return fitted(locations, metric::distance);
        Point first = metric.points().get(locations.get(0));
        double latitude = locations.stream()
                .mapToDouble(at -> metric.points().get(at).y())
                .average()
                .orElse(0);
        boolean onGlobe = metric.kind() == Metric.Kind.GREAT_CIRCLE;
        Map<Integer, Point> points = new HashMap<>();
        for (int at : locations) {
            Point p = metric.points().get(at);
            double east = Math.IEEEremainder(p.x() - first.x(), 360) * Math.cos(Math.toRadians(latitude));
            points.put(at, onGlobe ? new Point(east * KM_PER_DEGREE, p.y() * KM_PER_DEGREE) : p);
        }
        double drawn = locations.stream()
                .map(points::get)
                .mapToDouble(p -> apart(p, Objects.requireNonNull(points.get(locations.get(0)))))
                .sum();
        double real = locations.stream()
                .mapToDouble(at -> metric.distance(locations.get(0), at))
                .sum();
        Point unit = onGlobe
                ? new Point(KM_PER_DEGREE * Math.cos(Math.toRadians(latitude)), KM_PER_DEGREE)
                : new Point(1, 1);
        boolean measured = onGlobe || metric.kind() == Metric.Kind.EUCLIDEAN;
        Optional<Projection> projection = measured ? Optional.of(new Projection(metric, unit)) : Optional.empty();
        return new Layout(points, real > 0 ? drawn / real : 1, projection);
    }

    /** Places points so that the page matches the distances as well as it can, by stress majorisation. */
    public static Layout fitted(List<Integer> locations, ToDoubleBiFunction<Integer, Integer> distance) {
        int n = locations.size();
        double[][] w = locations.stream()
                .map(a -> locations.stream()
                        .mapToDouble(b -> distance.applyAsDouble(a, b))
                        .toArray())
                .toArray(double[][]::new);
        double[] along = axis(w);
        double[][] rest = new double[n][n]; // of each distance, what the first axis leaves unexplained
        for (int a = 0; a < n; a++) {
            for (int b = 0; b < n; b++) {
                rest[a][b] = Math.sqrt(Math.max(0, w[a][b] * w[a][b] - (along[a] - along[b]) * (along[a] - along[b])));
            }
        }
        double[] across = axis(rest);
        double span = w[0][farthest(w[0])];
        Point[] at = new Point[n]; // start on the two longest axes, a little apart
        Arrays.setAll(at, i -> new Point(along[i], across[i] + span * Math.sin(2.4 * i) / 50));
        for (int round = 0; round < Math.min(150, 20_000 / n); round++) {
            for (int i = 0; i < n && n > 1; i++) {
                double x = 0;
                double y = 0;
                for (int j = 0; j < n; j++) {
                    if (j == i) continue;
                    double stretch = apart(at[i], at[j]) > 0 ? w[i][j] / apart(at[i], at[j]) : 0;
                    x += at[j].x() + stretch * (at[i].x() - at[j].x());
                    y += at[j].y() + stretch * (at[i].y() - at[j].y());
                }
                at[i] = new Point(x / (n - 1), y / (n - 1));
            }
        }
        return new Layout(IntStream.range(0, n).boxed().collect(Collectors.toMap(locations::get, i -> at[i])), 1);
    }

    /** The same places, with room for discs of this radius around them. */
    public Layout padded(double radius) {
        Map<Integer, Point> all = new HashMap<>(points);
        for (Point p : points.values()) { // under keys that are no locations
            all.put(~all.size(), new Point(p.x() - scale * radius, p.y() - scale * radius));
            all.put(~all.size(), new Point(p.x() + scale * radius, p.y() + scale * radius));
        }
        return new Layout(all, scale, projection);
    }

    public Point at(int location) {
        return Objects.requireNonNull(points.get(location));
    }

    /** The straight-line distance on the page. */
    public static double apart(Point a, Point b) {
        return Math.sqrt((a.x() - b.x()) * (a.x() - b.x()) + (a.y() - b.y()) * (a.y() - b.y()));
    }

    /** Each point's place along the line between two that are far apart, as in Faloutsos and Lin's FastMap. */
    private static double[] axis(double[][] w) {
        double[] west = w[farthest(w[0])];
        double[] east = w[farthest(west)];
        double length = west[farthest(west)];
        return IntStream.range(0, w.length)
                .mapToDouble(i -> length > 0 ? (west[i] * west[i] - east[i] * east[i]) / (2 * length) : 0)
                .toArray();
    }

    private static int farthest(double[] distances) {
        return IntStream.range(0, distances.length).reduce(0, (a, b) -> distances[b] > distances[a] ? b : a);
    }
}
