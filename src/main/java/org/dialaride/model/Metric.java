package org.dialaride.model;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Named locations, indexed from 0, with symmetric distances that obey the triangle inequality: the paper's w.
 * Every factory throws {@link InvalidInputException}, naming the place, if its input is no such thing.
 */
public final class Metric {
    /** How distances arise. */
    public enum Kind {
        EUCLIDEAN,
        GREAT_CIRCLE,
        MATRIX,
        ROADS
    }

    /** The most locations of a distance matrix: checking its triangles takes cubic time. */
    public static final int MAX_MATRIX_SIZE = 1_500;

    /** The most nodes of a road network whose distances are all kept: that takes 8n² bytes. */
    public static final int MAX_WHOLE_NETWORK = 8_000;

    private static final double EARTH_RADIUS_KM = 6371.0088;

    private final Kind kind;
    private final List<String> ids;
    private final List<Point> points;
    private final double[][] table; // all distances, or their lower triangle; empty where a formula gives them
    private final double[] space; // x, y, z of each location, for the formulas
    private final Map<String, String> names; // of some ids
    private final Optional<Streets> streets;

    private Metric(Kind kind, List<String> ids, List<Point> points, double[][] table) {
        this(kind, ids, points, table, Map.of(), Optional.empty());
    }

    private Metric(
            Kind kind,
            List<String> ids,
            List<Point> points,
            double[][] table,
            Map<String, String> names,
            Optional<Streets> streets) {
        this.names = Map.copyOf(names);
        this.streets = streets.filter(drawable -> !points.isEmpty());
        this.kind = kind;
        this.ids = List.copyOf(ids);
        this.points = List.copyOf(points);
        this.table = table;
        MetricChecks.locations(kind, this.ids, this.points);
        space = this.points.stream().flatMapToDouble(this::inSpace).toArray();
    }

    /** Straight-line distances in the plane. */
    public static Metric plane(List<String> ids, List<Point> points) {
        return new Metric(Kind.EUCLIDEAN, ids, points, new double[0][]);
    }

    /** Kilometres over the Earth's surface. */
    public static Metric greatCircle(List<String> ids, List<Point> points) {
        return new Metric(Kind.GREAT_CIRCLE, ids, points, new double[0][]);
    }

    /** Given distances, for at most 1,500 locations. The points only serve pictures, and may be an empty list. */
    public static Metric matrix(List<String> ids, List<Point> points, double[][] distances) {
        double[][] copy = Arrays.stream(distances).map(double[]::clone).toArray(double[][]::new);
        MetricChecks.matrix(ids, copy);
        return new Metric(Kind.MATRIX, ids, points, copy);
    }

    /** The mean of the two directed shortest paths, in a strongly connected network of at most 8,000 locations. */
    public static Metric roads(List<String> ids, List<Point> points, List<Road> roads) {
        ShortestPaths paths = new ShortestPaths(ids, roads);
        Streets streets = new Streets(
                points, roads, IntStream.range(0, ids.size()).boxed().toList(), paths);
        return new Metric(Kind.ROADS, ids, points, paths.meanOfBothDirections(), Map.of(), Optional.of(streets));
    }

    /** The same among at most 10,000 different nodes of at most 100,000. Location i is the node {@code used.get(i)}. */
    public static Metric roads(List<String> ids, List<Point> points, List<Road> roads, List<Integer> used) {
        MetricChecks.locations(Kind.ROADS, ids, points);
        ShortestPaths paths = new ShortestPaths(ids, roads);
        double[][] triangle = paths.meanAmong(used);
        return new Metric(
                Kind.ROADS,
                used.stream().map(ids::get).toList(),
                points.isEmpty() ? points : used.stream().map(points::get).toList(),
                triangle,
                Map.of(),
                Optional.of(new Streets(points, roads, used, paths)));
    }

    /** The same metric, with names for some of its ids. Maps show them. */
    public Metric named(Map<String, String> namesOfIds) {
        return new Metric(kind, ids, points, table, namesOfIds, streets);
    }

    /** The distance between two locations. */
    public double distance(int a, int b) {
        if (table.length > 0) return b < table[a].length ? table[a][b] : table[b][a];
        double dx = space[3 * a] - space[3 * b];
        double dy = space[3 * a + 1] - space[3 * b + 1];
        double dz = space[3 * a + 2] - space[3 * b + 2];
        double straight = Math.sqrt(dx * dx + dy * dy + dz * dz);
        return kind == Kind.EUCLIDEAN ? straight : 2 * EARTH_RADIUS_KM * arcsine(straight / 2);
    }

    /** The distances from one location, for scanning many. A table's row is copied, which streams it into the cache. */
    public IntToDoubleFunction from(int a) {
        if (table.length == 0 || table[a].length < table.length) return b -> distance(a, b);
        double[] row = table[a].clone();
        return b -> row[b];
    }

    /** The weight of the open walk through these locations. */
    public double walk(List<Integer> locations) {
        double weight = 0;
        for (int i = 1; i < locations.size(); i++) weight += distance(locations.get(i - 1), locations.get(i));
        return weight;
    }

    /** The weight of the closed tour through these locations. */
    public double tour(List<Integer> locations) {
        if (locations.isEmpty()) return 0;
        return walk(locations) + distance(locations.get(locations.size() - 1), locations.get(0));
    }

    public Kind kind() {
        return kind;
    }

    public int size() {
        return ids.size();
    }

    public List<String> ids() {
        return ids;
    }

    /** A location's name, or else its id. */
    public String name(int location) {
        return names.getOrDefault(ids.get(location), ids.get(location));
    }

    /** The road network, if the distances come from one that has coordinates. */
    public Optional<Streets> streets() {
        return streets;
    }

    /** One point for each location, or none at all. */
    public List<Point> points() {
        return points;
    }

    private DoubleStream inSpace(Point point) {
        if (kind != Kind.GREAT_CIRCLE) return DoubleStream.of(point.x(), point.y(), 0);
        double lon = Math.toRadians(point.x());
        double lat = Math.toRadians(point.y());
        return DoubleStream.of(Math.cos(lat) * Math.cos(lon), Math.cos(lat) * Math.sin(lon), Math.sin(lat));
    }

    /** Within a city the series is exact to double precision, and far faster than {@link Math#asin}. */
    private static double arcsine(double x) {
        if (x >= 0.01) return Math.asin(Math.min(1, x));
        double square = x * x;
        return x * (1 + square * (1.0 / 6 + square * (3.0 / 40 + square * 15 / 336)));
    }

    @Override
    public String toString() {
        return "Metric of " + size() + " locations. Ask it for distance(a, b), walk(locations) or tour(locations).";
    }
}
