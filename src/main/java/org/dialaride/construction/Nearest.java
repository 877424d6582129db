package org.dialaride.construction;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.dialaride.model.Interrupts;
import org.dialaride.model.Metric;

/**
 * The few nearest others of each of some locations, all named by their index. By the triangle inequality, two locations
 * are no closer than their distances from the first one differ. So each need only look at a thin ring around that.
 */
final class Nearest {
    private static final int KEPT = 16;

    private final int[][] others; // nearest first
    private final double[][] distances;
    private final double[] reach;

    Nearest(Metric metric, int[] location) {
        int kept = Math.min(KEPT, Math.max(0, location.length - 1));
        others = new int[location.length][kept];
        distances = new double[location.length][kept];
        reach = new double[location.length];
        for (double[] row : distances) Arrays.fill(row, Double.POSITIVE_INFINITY);
        Arrays.fill(reach, Double.POSITIVE_INFINITY);
        double[] ring = Arrays.stream(location)
                .mapToDouble(at -> metric.distance(location[0], at))
                .toArray();
        int[] outwards = IntStream.range(0, location.length)
                .boxed()
                .sorted(Comparator.comparingDouble(u -> ring[u]))
                .mapToInt(u -> u)
                .toArray();
        for (int i = 0; i < outwards.length; i++) search(i, outwards, ring, metric, location);
    }

    int[] to(int u) {
        return others[u];
    }

    /** Whatever {@link #to} leaves out is at least this far from u. */
    double reach(int u) {
        return reach[u];
    }

    private void search(int place, int[] outwards, double[] ring, Metric metric, int[] location) {
        Interrupts.check();
        int u = outwards[place];
        for (int way = -1; way <= 1; way += 2) {
            for (int i = place + way; i >= 0 && i < outwards.length; i += way) {
                int v = outwards[i];
                if (Math.abs(ring[u] - ring[v]) >= reach[u]) break;
                double distance = metric.distance(location[u], location[v]);
                if (distance < reach[u]) keep(u, v, distance);
            }
        }
    }

    private void keep(int u, int v, double distance) {
        int last = others[u].length - 1;
        int at = last;
        for (; at > 0 && distances[u][at - 1] > distance; at--) {
            others[u][at] = others[u][at - 1];
            distances[u][at] = distances[u][at - 1];
        }
        others[u][at] = v;
        distances[u][at] = distance;
        reach[u] = distances[u][last];
    }
}
