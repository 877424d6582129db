package org.dialaride.model;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.stream.IntStream;

/** All-pairs shortest paths by Dijkstra's algorithm on plain arrays, one source for each core at a time. */
final class ShortestPaths {
    private static final int MAX_LOCATIONS = 8_000; // the table takes 8n² bytes

    private final List<String> ids;
    private final Road[] roads; // sorted by tail
    private final int[] firstRoad; // the roads out of v are firstRoad[v] … firstRoad[v + 1] − 1

    private record Reached(int location, double distance) implements Comparable<Reached> {
        @Override
        public int compareTo(Reached other) {
            return Double.compare(distance, other.distance);
        }
    }

    ShortestPaths(List<String> ids, List<Road> network) {
        int n = ids.size();
        if (n > MAX_LOCATIONS) {
            throw new InvalidInputException("a road network may have %,d nodes, not %,d", MAX_LOCATIONS, n);
        }
        this.ids = ids;
        roads = network.stream().sorted(Comparator.comparingInt(Road::from)).toArray(Road[]::new);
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

    double[][] meanOfBothDirections() {
        double[][] table =
                IntStream.range(0, ids.size()).parallel().mapToObj(this::from).toArray(double[][]::new);
        for (int a = 0; a < table.length; a++) {
            for (int b = 0; b < a; b++) {
                if (Double.isInfinite(table[a][b])) throw unreachable(a, b);
                if (Double.isInfinite(table[b][a])) throw unreachable(b, a);
                table[a][b] = (table[a][b] + table[b][a]) / 2;
                table[b][a] = table[a][b];
            }
        }
        return table;
    }

    private double[] from(int source) {
        double[] distance = new double[ids.size()];
        Arrays.fill(distance, Double.POSITIVE_INFINITY);
        distance[source] = 0;
        PriorityQueue<Reached> queue = new PriorityQueue<>(List.of(new Reached(source, 0)));
        while (!queue.isEmpty()) {
            Reached next = queue.remove();
            if (next.distance > distance[next.location]) continue;
            for (int i = firstRoad[next.location]; i < firstRoad[next.location + 1]; i++) {
                double through = next.distance + roads[i].length();
                if (through < distance[roads[i].to()]) {
                    distance[roads[i].to()] = through;
                    queue.add(new Reached(roads[i].to(), through));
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
}
