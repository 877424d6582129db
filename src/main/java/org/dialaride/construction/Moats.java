package org.dialaride.construction;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.IntUnaryOperator;
import org.dialaride.model.Instance;
import org.dialaride.model.Interrupts;
import org.dialaride.model.Metric;
import org.dialaride.model.Request;

/**
 * The growing moats of {@link SteinerForest}, without a table of all pairs. A cluster is active while it holds just
 * one end of some request, and active clusters grow at unit speed.
 *
 * <p>A new cluster looks ahead to its next collision, at the speeds of that moment. If its partner stops, the time proves
 * too early, and it looks again. An active cluster's smallest gap has then at least halved, so it looks a logarithmic
 * number of times (in the distances' precision), and usually once. If a terminal grows again after a pause, it is in a
 * newer cluster, which looks for itself, even once it has stopped. A cluster looks among the terminals {@link Nearest}
 * to its members, and at all n only if one further off could come first.
 */
final class Moats {
    private static final int INDEXED_SIZE = 16; // only larger clusters keep an index: at most n²/16 ints in all

    private final Metric metric;
    private final int[] location; // of each terminal
    private final int[] speed; // 1 while a terminal's cluster is active, or else 0
    private final double[] offset; // the moats around a terminal are offset + speed · now wide in all
    private final Nearest nearest;
    private final Cluster[] clusterOf;
    private final SortedSet<Cluster> looking = new TreeSet<>(
            Comparator.<Cluster>comparingDouble(cluster -> cluster.due).thenComparingInt(cluster -> cluster.number));
    private int clusters;
    private int active;
    private double now;
    private double totalWidth;

    Moats(Instance instance) {
        metric = instance.metric();
        Map<Integer, Set<Request>> parted = Parted.byEachEnd(instance.requests());
        location = parted.keySet().stream().sorted().mapToInt(at -> at).toArray();
        speed = new int[location.length];
        offset = new double[location.length];
        nearest = new Nearest(metric, location);
        clusterOf = new Cluster[location.length];
        Arrays.setAll(clusterOf, v -> new Cluster(new int[] {v}, parted.getOrDefault(location[v], Set.of())));
        Arrays.setAll(speed, v -> clusterOf[v].parted.isEmpty() ? 0 : 1);
        for (int v = 0; v < location.length; v++) {
            if (speed[v] == 0) continue;
            active++;
            clusterOf[v].lookAhead();
        }
    }

    /** How many clusters are active. */
    int active() {
        return active;
    }

    /** How wide the moats around each source and destination are in all, in the order of their locations. */
    double[] radii() {
        double[] radii = new double[location.length];
        Arrays.setAll(radii, this::radius);
        return radii;
    }

    double totalWidth() {
        return totalWidth;
    }

    /** Grows the active clusters until their moats cover an edge between two clusters. */
    SteinerForest.Edge growUntilAnEdgeIsCovered() {
        while (true) {
            Cluster first = looking.first();
            double width = Math.max(0, first.due - now);
            now += width;
            totalWidth += width * active;
            int u = speed[first.inside] > 0 ? first.inside : first.outside;
            int v = u == first.inside ? first.outside : first.inside;
            if (speed[u] > 0 && gap(u, v) <= 1e-12 * now) {
                return new SteinerForest.Edge(location[u], location[v], now);
            }
            first.lookAhead();
        }
    }

    void mergeClustersOf(SteinerForest.Edge edge) {
        Cluster a = clusterOf[Arrays.binarySearch(location, edge.a())];
        Cluster b = clusterOf[Arrays.binarySearch(location, edge.b())];
        int[] members = Arrays.copyOf(a.members, a.members.length + b.members.length);
        System.arraycopy(b.members, 0, members, a.members.length, b.members.length);
        Cluster union = new Cluster(members, Parted.byUnion(a.parted, b.parted));
        int newSpeed = union.parted.isEmpty() ? 0 : 1;
        active += newSpeed - speed[a.members[0]] - speed[b.members[0]];
        boolean paused = false; // if none ever did, the others' times already allow for all its growth
        for (int v : members) {
            paused |= radius(v) < now;
            clusterOf[v] = union;
            offset[v] += (speed[v] - newSpeed) * now;
            speed[v] = newSpeed;
        }
        if (a.closest.length + b.closest.length > 0) union.index(v -> closer(a.closestTo(v), b.closestTo(v), v));
        looking.remove(a);
        looking.remove(b);
        if (newSpeed > 0 || paused) union.lookAhead();
    }

    private double radius(int v) {
        return offset[v] + speed[v] * now;
    }

    /** The part of an edge that no moat covers yet. */
    private double gap(int u, int v) {
        return metric.distance(location[u], location[v]) - radius(u) - radius(v);
    }

    private int closer(int u, int other, int v) {
        return gap(u, v) <= gap(other, v) ? u : other;
    }

    private final class Cluster {
        final int number = clusters++;
        final int[] members;
        final Set<Request> parted;
        int[] closest = {}; // the member with the least gap to each terminal; members grow together, so it lasts
        double due; // when the edge from `inside` to `outside` is expected to be tight
        int inside;
        int outside;

        Cluster(int[] members, Set<Request> parted) {
            this.members = members;
            this.parted = parted;
        }

        int closestTo(int v) {
            if (closest.length > 0) return closest[v];
            int best = members[0];
            double least = Double.POSITIVE_INFINITY;
            for (int u : members) {
                double gap = gap(u, v);
                if (gap < least) {
                    least = gap;
                    best = u;
                }
            }
            return best;
        }

        void index(IntUnaryOperator closestMember) {
            int[] index = new int[location.length];
            for (int v = 0; v < index.length; v++) index[v] = clusterOf[v] == this ? v : closestMember.applyAsInt(v);
            closest = index;
        }

        /** Finds the next collision, and queues up for it. */
        void lookAhead() {
            Interrupts.check();
            looking.remove(this);
            due = Double.POSITIVE_INFINITY;
            if (closest.length > 0 || !collidesNearby()) {
                if (closest.length == 0 && members.length >= INDEXED_SIZE) index(this::closestTo);
                for (int v = 0; v < location.length; v++) {
                    if (clusterOf[v] != this) consider(closestTo(v), v);
                }
            }
            looking.add(this);
        }

        private boolean collidesNearby() {
            double leastFarGap = Double.POSITIVE_INFINITY;
            for (int u : members) {
                leastFarGap = Math.min(leastFarGap, nearest.reach(u) - radius(u) - now); // no radius exceeds the time
                for (int v : nearest.to(u)) {
                    if (clusterOf[v] != this) consider(u, v);
                }
            }
            return due < now + leastFarGap / 2;
        }

        private void consider(int u, int v) {
            if (speed[u] + speed[v] == 0) return;
            double time = now + gap(u, v) / (speed[u] + speed[v]);
            if (time < due || time == due && v < outside) {
                due = time;
                inside = u;
                outside = v;
            }
        }
    }
}
