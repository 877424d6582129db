package org.dialaride.model;

import java.util.List;

/** The road network behind a metric, for maps. */
public final class Streets {
    private final List<Point> points;
    private final List<Road> roads;
    private final List<Integer> nodes;
    private final ShortestPaths paths;

    Streets(List<Point> points, List<Road> roads, List<Integer> nodes, ShortestPaths paths) {
        this.points = List.copyOf(points);
        this.roads = List.copyOf(roads);
        this.nodes = List.copyOf(nodes);
        this.paths = paths;
    }

    /** Where each node lies. */
    public List<Point> points() {
        return points;
    }

    public List<Road> roads() {
        return roads;
    }

    /** The node of one of the metric's locations. */
    public int node(int location) {
        return nodes.get(location);
    }

    /** The nodes of a shortest way between two locations, without the first. It obeys one-way streets. */
    public int[] way(int from, int to) {
        return paths.way(node(from), node(to));
    }
}
