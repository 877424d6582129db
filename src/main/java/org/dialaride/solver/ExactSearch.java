package org.dialaride.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import org.dialaride.model.Instance;
import org.dialaride.model.Interrupts;
import org.dialaride.model.Request;
import org.dialaride.model.Route;
import org.dialaride.model.Stop;

/**
 * Optimal routes by dynamic programming, for requests that each travel whole. One table gives the cheapest way to
 * finish from every state (each request is waiting, aboard or gone), and so the best route for every set of requests
 * from any depot. A second deals the sets to the vehicles. O(3ᵐ(m² + h)) time and O(3ᵐm) memory.
 * Of identical neighbouring requests the earlier one always goes first, which leaves far fewer states.
 */
final class ExactSearch {
    private static final int GONE = 0;
    private static final int ABOARD = 1;
    private static final int WAITING = 2;

    private final Instance instance;
    private final int m;
    private final int[] power; // a state is a number in base 3, and each stop lowers one digit
    private final boolean[] twin; // whether a request is the same as the one before
    private final int[] row; // where a state starts in finish; 0 if it is over capacity, or has twins out of order
    private final double[] finish; // at row[state] + r: the cheapest completion, just after a stop for request r

    ExactSearch(Instance instance) {
        this.instance = instance;
        m = instance.requests().size();
        power = IntStream.iterate(1, p -> 3 * p).limit(m + 1L).toArray();
        twin = new boolean[m];
        int states = 1; // a run of k twins has (k + 1)(k + 2)/2
        for (int r = 0, run = 0; r < m; r++) {
            twin[r] = r > 0
                    && instance.requests().get(r).equals(instance.requests().get(r - 1));
            run = twin[r] ? run + 1 : 1;
            states = states * (run + 2) / run;
        }
        int[] size = instance.requests().stream().mapToInt(Request::count).toArray();
        finish = new double[1 + states * m];
        row = new int[power[m]];
        row[0] = 1;
        double[][] w = new double[2 * m][2 * m]; // between stops: 2r + ABOARD is r's pickup, 2r + GONE its delivery
        for (int a = 0; a < 2 * m; a++) {
            for (int b = 0; b < 2 * m; b++) {
                w[a][b] = instance.metric().distance(place(a / 2, a % 2), place(b / 2, b % 2));
            }
        }
        int[] digit = new int[m];
        int[] stop = new int[m]; // those that can come next
        double[] rest = new double[m]; // and the cheapest completion after each
        for (int state = 1, free = 1 + m; state < power[m]; state++) {
            for (int r = 0; ++digit[r] > WAITING; r++) digit[r] = GONE;
            int culprit = impossibleFrom(digit, size);
            if (culprit >= 0) { // and so is every state that differs only in lower digits
                Arrays.fill(digit, 0, culprit, WAITING);
                state += power[culprit] - 1 - state % power[culprit];
                continue;
            }
            Interrupts.check();
            int choices = 0;
            for (int next = 0; next < m; next++) {
                if (digit[next] == GONE || row[state - power[next]] == 0) continue;
                stop[choices] = 2 * next + digit[next] - 1;
                rest[choices++] = finish[row[state - power[next]] + next];
            }
            row[state] = free;
            for (int last = 0; last < m; last++, free++) {
                if (digit[last] != WAITING) finish[free] = cheapest(w[2 * last + digit[last]], stop, rest, choices);
            }
        }
    }

    private static double cheapest(double[] toStop, int[] stop, double[] rest, int choices) {
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0; i < choices; i++) {
            double cost = toStop[stop[i]] + rest[i];
            if (cost < least) least = cost;
        }
        return least;
    }

    /** The highest digit that makes a state impossible, together with those above it; −1 if none does. */
    private int impossibleFrom(int[] digit, int[] size) {
        for (int r = m - 1, room = instance.capacity(); r >= 0; r--) {
            if (digit[r] == ABOARD) room -= size[r];
            if (room < 0 || r + 1 < m && twin[r + 1] && digit[r] > digit[r + 1]) return r;
        }
        return -1;
    }

    /** The routes whose lengths, folded by {@code combine} (the sum or the maximum), are least. */
    List<Route> routes(DoubleBinaryOperator combine) {
        int vehicles = instance.depots().size();
        int[][] share = new int[vehicles][1 << m]; // of a set served by vehicles 0 … v, what v takes
        double[] best = new double[1 << m];
        Arrays.fill(best, 1, best.length, Double.POSITIVE_INFINITY);
        for (int v = 0; v < vehicles; v++) {
            Interrupts.check();
            int depot = instance.depots().get(v);
            double[] alone = new double[1 << m];
            for (int set = (1 << m) - 1; set > 0; set--) {
                int state = waiting(set);
                alone[set] =
                        latestTwins(set) > set ? alone[latestTwins(set)] : via(depot, state, bestNext(depot, state));
            }
            int fewest = v + 1 < vehicles ? 1 : (1 << m) - 1; // the last vehicle only has to complete the whole set
            for (int set = (1 << m) - 1; set >= fewest && set > 0; set--) {
                for (int part = set; part > 0; part = (part - 1) & set) {
                    double cost = combine.applyAsDouble(best[set ^ part], alone[part]);
                    if (cost < best[set]) {
                        best[set] = cost;
                        share[v][set] = part;
                    }
                }
            }
        }
        Route[] routes = new Route[vehicles];
        for (int v = vehicles - 1, left = (1 << m) - 1; v >= 0; v--) {
            routes[v] = route(v, share[v][left]);
            left ^= share[v][left];
        }
        return List.of(routes);
    }

    private Route route(int vehicle, int set) {
        List<Stop> stops = new ArrayList<>();
        int[] members = IntStream.range(0, m).filter(r -> (set >> r & 1) == 1).toArray();
        int at = instance.depots().get(vehicle);
        for (int state = waiting(latestTwins(set)); state > 0; ) {
            int r = bestNext(at, state);
            state -= power[r];
            int size = instance.requests().get(r).count();
            int request = members[Integer.bitCount(latestTwins(set) & (1 << r) - 1)];
            stops.add(state / power[r] % 3 == ABOARD ? Stop.pickup(request, size) : Stop.delivery(request, size));
            at = place(r, state / power[r] % 3);
        }
        return new Route(vehicle, stops);
    }

    private int bestNext(int at, int state) {
        int best = 0;
        double least = Double.POSITIVE_INFINITY;
        for (int r = 0; r < m; r++) {
            double cost = via(at, state, r);
            if (cost < least) {
                least = cost;
                best = r;
            }
        }
        return best;
    }

    /** The cheapest completion whose next stop is for request r. */
    private double via(int at, int state, int r) {
        int digit = state / power[r] % 3;
        if (digit == GONE || row[state - power[r]] == 0) return Double.POSITIVE_INFINITY;
        return instance.metric().distance(at, place(r, digit - 1)) + finish[row[state - power[r]] + r];
    }

    private int waiting(int set) {
        int state = 0;
        for (int r = 0; r < m; r++) state += (set >> r & 1) * WAITING * power[r];
        return state;
    }

    /** The equivalent set that has the last of each run of identical requests. */
    private int latestTwins(int set) {
        for (int r = 1; r < m; r++) {
            if (twin[r] && (set >> r - 1 & 3) == 1) return latestTwins(set + (1 << r - 1));
        }
        return set;
    }

    private int place(int request, int digit) {
        return digit == ABOARD ? instance.source(request) : instance.destination(request);
    }
}
