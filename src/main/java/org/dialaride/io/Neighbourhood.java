package org.dialaride.io;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dialaride.model.Metric;
import org.dialaride.model.Point;

/** Where most of a file's points lie. It is measured by ranks, so that the strays themselves cannot stretch it. */
final class Neighbourhood {
    private static final double MOST = 0.8; // of the different points
    private static final double TIMES_FARTHER = 30; // than most are from their middle
    private static final double TIMES_LONGER = 100; // than most trips are
    private static final int FEWEST = 5; // different points, or different trips
    private static final Point NOWHERE = new Point(0, 0);

    private final boolean degrees;
    private final Point middle;
    private final double radius;

    Neighbourhood(Collection<Point> all, boolean degrees) {
        List<Point> points = List.copyOf(new LinkedHashSet<>(all));
        this.degrees = degrees;
        middle = new Point(median(points, Point::x), median(points, Point::y));
        double[] sorted = Arrays.stream(fromMiddle(points)).sorted().toArray();
        radius = points.size() < FEWEST
                ? Double.POSITIVE_INFINITY
                : TIMES_FARTHER * sorted[(int) (MOST * (sorted.length - 1))];
    }

    /** Those of these points that lie far outside, each with the likely cause. */
    Map<Point, String> strays(List<Point> points) {
        double[] distances = fromMiddle(points);
        Map<Point, String> strays = new HashMap<>();
        for (int i = 0; i < points.size(); i++) {
            if (distances[i] > radius || degrees && points.get(i).equals(NOWHERE)) {
                strays.computeIfAbsent(points.get(i), this::cause);
            }
        }
        return strays;
    }

    /**
     * Those of these trips, each a list of its two ends, that are far longer than the rest, and by how much. In a file
     * that covers a large region, a mistyped point may be no stray, and then only its trip gives it away.
     */
    Map<List<Point>, String> longTrips(List<List<Point>> all) {
        List<List<Point>> trips = all.stream().distinct().toList();
        Metric ends = metric(trips.stream().flatMap(List::stream).toList());
        double[] lengths = IntStream.range(0, trips.size())
                .mapToDouble(i -> ends.distance(2 * i, 2 * i + 1))
                .toArray();
        double[] sorted =
                Arrays.stream(lengths).filter(length -> length > 0).sorted().toArray();
        if (sorted.length < FEWEST) return Map.of();
        double limit = TIMES_LONGER * sorted[(int) (MOST * (sorted.length - 1))];
        int[] tooLong = IntStream.range(0, lengths.length)
                .filter(i -> lengths[i] > limit)
                .toArray();
        double least = Arrays.stream(tooLong).mapToDouble(i -> lengths[i]).min().orElse(0);
        String cause = String.format(
                Locale.ROOT,
                "at least %,.0f times as long as the usual trip, so a sign or a digit may be wrong",
                Math.floor(least / sorted[sorted.length / 2]));
        return Arrays.stream(tooLong).boxed().collect(Collectors.toMap(trips::get, i -> cause));
    }

    private String cause(Point stray) {
        double x = stray.x();
        double y = stray.y();
        if (stray.equals(NOWHERE)) return "0,0 often stands for an unknown place";
        if (holds(new Point(y, x))) return "the coordinates look swapped";
        boolean sign =
                Stream.of(new Point(-x, y), new Point(x, -y), new Point(-x, -y)).anyMatch(this::holds);
        return sign ? "a minus sign may be missing or extra" : "the cause is not clear";
    }

    private boolean holds(Point point) {
        return (!degrees || Math.abs(point.y()) <= 90) && fromMiddle(List.of(point))[0] <= radius;
    }

    private double[] fromMiddle(List<Point> points) {
        List<Point> all = new ArrayList<>(points);
        all.add(middle);
        Metric metric = metric(all);
        return IntStream.range(0, points.size())
                .mapToDouble(i -> metric.distance(i, points.size()))
                .toArray();
    }

    private Metric metric(List<Point> points) {
        List<String> ids = InstanceBuilder.numbered("", points.size());
        return degrees ? Metric.greatCircle(ids, points) : Metric.plane(ids, points);
    }

    private static double median(List<Point> points, ToDoubleFunction<Point> axis) {
        return points.stream().mapToDouble(axis).sorted().toArray()[points.size() / 2];
    }
}
