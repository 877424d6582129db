package org.dialaride.construction;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.dialaride.model.Instance;
import org.dialaride.model.Interrupts;
import org.dialaride.model.Metric;

/**
 * The growing moats of {@link SteinerForest}, without a table of all pairs. A cluster is active while it holds just
 * one end of some request, and active clusters grow at unit speed.
 *
 * <p>Each active cluster remembers when it expects its next collision. That can only prove too early, if the partner
 * stops growing; the cluster then looks again, by which time its smallest gap has at least halved. So each of the 2n
 * clusters scans the n terminals a logarithmic number of times (in the distances' precision), and usually once.
 */
final class Moats {
    private static final int INDEXED_SIZE = 16; // larger clusters keep an index: at most n²/16 ints in all

    private final Metric metric;
    private final int[] location; // of each terminal
    private final int[] ends; // terminals 2r and 2r + 1 of request r
    private final double[] radius; // the total width of the moats around each terminal
    private final Cluster[] clusterOf;
    private final List<Cluster> active = new ArrayList<>();
    private double now;
    private double totalWidth;

    Moats(Instance instance) {
        metric = instance.metric();
        int[] endLocations = instance.requests().stream()
                .flatMapToInt(r -> IntStream.of(r.from(), r.to()))
                .toArray();
        location = Arrays.stream(endLocations).distinct().sorted().toArray();
        ends = Arrays.stream(endLocations)
                .map(at -> Arrays.binarySearch(location, at))
                .toArray();
        radius = new double[location.length];
        clusterOf = new Cluster[location.length];
        Arrays.setAll(clusterOf, v -> new Cluster(new int[] {v}));
        for (int i = 0; i < ends.length; i++) clusterOf[ends[i]].growing |= ends[i] != ends[i ^ 1];
        Arrays.stream(clusterOf).filter(cluster -> cluster.growing).forEach(active::add);
        active.forEach(Cluster::lookAhead);
    }

    boolean anyActive() {
        return !active.isEmpty();
    }

    double totalWidth() {
        return totalWidth;
    }

    /** Grows the active clusters until an edge is tight, and merges its two clusters. */
    SteinerForest.Edge growAndMerge() {
        while (true) {
            Interrupts.check();
            Cluster first = Collections.min(active, Comparator.comparingDouble(cluster -> cluster.due));
            double width = Math.max(0, first.due - now);
            for (int v = 0; v < radius.length; v++) {
                if (clusterOf[v].growing) radius[v] += width;
            }
            now += width;
            totalWidth += width * active.size();
            if (gap(first.inside, first.outside) <= 1e-12 * now) {
                merge(first, clusterOf[first.outside]);
                return new SteinerForest.Edge(location[first.inside], location[first.outside], now);
            }
            first.lookAhead();
        }
    }

    private void merge(Cluster a, Cluster b) {
        Cluster union = new Cluster(IntStream.concat(Arrays.stream(a.members), Arrays.stream(b.members))
                .toArray());
        for (int v : union.members) clusterOf[v] = union;
        if (union.members.length >= INDEXED_SIZE) {
            union.closest = new int[location.length];
            Arrays.setAll(union.closest, v -> clusterOf[v] == union ? v : closer(a.closestTo(v), b.closestTo(v), v));
        }
        for (int i = 0; i < ends.length && !union.growing; i++) {
            union.growing = clusterOf[ends[i]] == union && clusterOf[ends[i ^ 1]] != union;
        }
        active.remove(a);
        active.remove(b);
        if (union.growing) {
            active.add(union);
            union.lookAhead();
        }
    }

    /** The part of an edge that no moat covers yet. */
    private double gap(int u, int v) {
        return metric.distance(location[u], location[v]) - radius[u] - radius[v];
    }

    private int closer(int u, int other, int v) {
        return gap(u, v) <= gap(other, v) ? u : other;
    }

    private final class Cluster {
        final int[] members;
        int[] closest = {}; // the member with the least gap to each terminal; members grow together, so it lasts
        boolean growing;
        double due; // when the edge from `inside` to `outside` is expected to be tight
        int inside;
        int outside;

        Cluster(int[] members) {
            this.members = members;
        }

        int closestTo(int v) {
            if (closest.length > 0) return closest[v];
            int best = members[0];
            for (int i = 1; i < members.length; i++) best = closer(best, members[i], v);
            return best;
        }

        void lookAhead() {
            Interrupts.check();
            due = Double.POSITIVE_INFINITY;
            for (int v = 0; v < location.length; v++) {
                if (clusterOf[v] == this) continue;
                int u = closestTo(v);
                double time = now + gap(u, v) / (clusterOf[v].growing ? 2 : 1);
                if (time < due) {
                    due = time;
                    inside = u;
                    outside = v;
                }
            }
        }
    }
}
