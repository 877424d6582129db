package org.dialaride.model;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;

/**
 * All-pairs shortest paths by Dijkstra's algorithm, one source for each core at a time. It keeps to plain arrays,
 * because a queue of objects takes several times as long.
 */
final class ShortestPaths {
    private static final int MAX_NODES = 100_000;
    private static final int MAX_USED = 10_000; // their triangle takes 4n² bytes
    private static final int TILE = 32; // rows that stay in the cache while their columns are read

    private final Thread caller = Thread.currentThread();
    private final List<String> ids;
    private final int[] firstRoad; // the roads out of v are firstRoad[v] … firstRoad[v + 1] − 1
    private final int[] head;
    private final double[] length;

    ShortestPaths(List<String> ids, List<Road> network) {
        int n = ids.size();
        if (n > MAX_NODES) {
            throw new InvalidInputException("a road network may have %,d nodes, not %,d", MAX_NODES, n);
        }
        this.ids = ids;
        List<Road> roads =
                network.stream().sorted(Comparator.comparingInt(Road::from)).toList();
        head = roads.stream().mapToInt(Road::to).toArray();
        length = roads.stream().mapToDouble(Road::length).toArray();
        firstRoad = new int[n + 1];
        for (Road road : roads) {
            if (Math.min(road.from(), road.to()) < 0 || Math.max(road.from(), road.to()) >= n) {
                throw new InvalidInputException(
                        "the road from %d to %d leaves the %d nodes", road.from(), road.to(), n);
            }
            if (!(road.length() >= 0 && road.length() <= MetricChecks.LARGEST_NUMBER)) {
                throw new InvalidInputException(
                        "the road from \"%s\" to \"%s\" has length %s, not one between 0 and 1e15",
                        ids.get(road.from()), ids.get(road.to()), road.length());
            }
            firstRoad[road.from() + 1]++;
        }
        Arrays.parallelPrefix(firstRoad, Integer::sum);
    }

    /** The lower triangle of the mean distances among some nodes. Each direction adds its half when it is found. */
    double[][] meanAmong(List<Integer> used) {
        if (used.size() > MAX_USED) {
            throw new InvalidInputException(
                    "trips and vehicles may use %,d nodes of a road network, not %,d; take fewer with --max-requests",
                    MAX_USED, used.size());
        }
        int[] nodes = used.stream().mapToInt(node -> node).toArray();
        if (Arrays.stream(nodes).anyMatch(node -> node < 0 || node >= ids.size())) {
            throw new InvalidInputException("a node in use is not among the %d nodes", ids.size());
        }
        double[][] triangle = new double[nodes.length][];
        Arrays.setAll(triangle, a -> new double[a + 1]);
        IntStream.range(0, nodes.length).parallel().forEach(a -> {
            double[] distance = from(nodes[a]);
            synchronized (triangle) {
                for (int b = 0; b < nodes.length; b++) {
                    if (Double.isInfinite(distance[nodes[b]])) throw unreachable(nodes[a], nodes[b]);
                    triangle[Math.max(a, b)][Math.min(a, b)] += distance[nodes[b]] / 2;
                }
            }
        });
        return triangle;
    }

    double[][] meanOfBothDirections() {
        if (ids.size() > Metric.MAX_WHOLE_NETWORK) {
            throw new InvalidInputException(
                    "all distances are kept for %,d nodes, not %,d; list the nodes in use",
                    Metric.MAX_WHOLE_NETWORK, ids.size());
        }
        boolean[] derived = independentSet();
        double[][] table = new double[ids.size()][];
        IntStream.range(0, table.length).parallel().filter(v -> !derived[v]).forEach(v -> table[v] = from(v));
        IntStream.range(0, table.length)
                .parallel()
                .filter(v -> derived[v])
                .forEach(v -> table[v] = viaNeighbours(v, table));
        for (int tile = 0; tile < table.length; tile += TILE) {
            for (int b = 0; b < Math.min(tile + TILE, table.length); b++) {
                for (int a = Math.max(tile, b); a < Math.min(tile + TILE, table.length); a++) {
                    if (Double.isInfinite(table[a][b])) throw unreachable(a, b);
                    if (Double.isInfinite(table[b][a])) throw unreachable(b, a);
                    table[a][b] = (table[a][b] + table[b][a]) / 2;
                    table[b][a] = table[a][b];
                }
            }
        }
        return table;
    }

    /** Locations with no road between them, about two in five: their rows follow from their neighbours' rows. */
    private boolean[] independentSet() {
        boolean[] chosen = new boolean[ids.size()];
        boolean[] needed = new boolean[ids.size()];
        for (int v = 0; v < chosen.length; v++) {
            int[] neighbours = Arrays.copyOfRange(head, firstRoad[v], firstRoad[v + 1]);
            chosen[v] = !needed[v] && Arrays.stream(neighbours).noneMatch(u -> chosen[u]);
            for (int u : neighbours) needed[u] |= chosen[v];
        }
        return chosen;
    }

    private double[] viaNeighbours(int source, double[][] table) {
        Interrupts.check(caller);
        double[] distance = unreached(source);
        for (int road = firstRoad[source]; road < firstRoad[source + 1]; road++) {
            if (head[road] == source) continue;
            double[] onward = table[head[road]];
            for (int v = 0; v < distance.length; v++) distance[v] = Math.min(distance[v], length[road] + onward[v]);
        }
        return distance;
    }

    private double[] unreached(int source) {
        double[] distance = new double[ids.size()];
        Arrays.fill(distance, Double.POSITIVE_INFINITY);
        distance[source] = 0;
        return distance;
    }

    /** The nodes of a shortest path, without the first. */
    int[] way(int source, int target) {
        int[] previous = new int[ids.size()];
        search(source, target, previous, Thread.currentThread());
        Deque<Integer> way = new ArrayDeque<>();
        for (int at = target; at != source; at = previous[at]) way.push(at);
        return way.stream().mapToInt(node -> node).toArray();
    }

    private double[] from(int source) {
        return search(source, -1, new int[0], caller);
    }

    /** Stops at the target, and notes the node before each if there is room to. */
    private double[] search(int source, int target, int[] previous, Thread stoppable) {
        Interrupts.check(stoppable);
        double[] distance = unreached(source);
        Heap queue = new Heap();
        queue.add(source, 0);
        while (queue.size > 0 && queue.location[0] != target) {
            int at = queue.location[0];
            double reached = queue.key[0];
            queue.removeFirst();
            if (reached > distance[at]) continue;
            for (int road = firstRoad[at]; road < firstRoad[at + 1]; road++) {
                if (reached + length[road] < distance[head[road]]) {
                    distance[head[road]] = reached + length[road];
                    queue.add(head[road], reached + length[road]);
                    if (previous.length > 0) previous[head[road]] = at;
                }
            }
        }
        return distance;
    }

    private InvalidInputException unreachable(int from, int to) {
        return new InvalidInputException(
                "the road network is not strongly connected: no path leads from \"%s\" to \"%s\"",
                ids.get(from), ids.get(to));
    }

    /** A binary heap of locations, least key first. */
    private static final class Heap {
        int[] location = new int[256];
        double[] key = new double[256];
        int size;

        void add(int at, double value) {
            if (size + 1 == key.length) {
                location = Arrays.copyOf(location, 2 * size);
                key = Arrays.copyOf(key, 2 * size);
            }
            rise(size++, at, value);
        }

        /** Sinks the hole to a leaf, which needs few hard-to-predict branches, and fills it with the last entry. */
        void removeFirst() {
            size--;
            int hole = 0;
            for (int child = 1; child < size; child = 2 * hole + 1) {
                child += signBit(key[child + 1] - key[child]); // to the right child, if that is less
                location[hole] = location[child];
                key[hole] = key[child];
                hole = child;
            }
            if (hole < size) rise(hole, location[size], key[size]);
        }

        /** 1 for a negative number and 0 for a positive one, found without a branch. */
        private static int signBit(double value) {
            return (int) (Double.doubleToRawLongBits(value) >>> 63);
        }

        private void rise(int start, int at, double value) {
            int hole = start;
            for (; hole > 0 && key[(hole - 1) / 2] > value; hole = (hole - 1) / 2) {
                location[hole] = location[(hole - 1) / 2];
                key[hole] = key[(hole - 1) / 2];
            }
            location[hole] = at;
            key[hole] = value;
        }
    }
}
