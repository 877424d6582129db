package org.dialaride.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import org.dialaride.model.Instance;
import org.dialaride.model.Interrupts;
import org.dialaride.model.Route;
import org.dialaride.model.Stop;

/**
 * Optimal routes by dynamic programming, for requests that each travel whole. One table gives the cheapest way to
 * finish from every state (each request is waiting, aboard or gone), and so the best route for every set of requests
 * from any depot. A second deals the sets to the vehicles. O(3ᵐ(m² + h)) time and O(3ᵐm) memory.
 */
final class ExactSearch {
    private static final int GONE = 0;
    private static final int ABOARD = 1;
    private static final int WAITING = 2;

    private final Instance instance;
    private final int m;
    private final int[] power; // a state is a number in base 3, and each stop lowers one digit
    private final double[] finish; // at state·m + r: the cheapest completion, just after a stop for request r

    ExactSearch(Instance instance) {
        this.instance = instance;
        m = instance.requests().size();
        power = IntStream.iterate(1, p -> 3 * p).limit(m + 1L).toArray();
        finish = new double[power[m] * m];
        double[][] w = new double[2 * m][2 * m]; // between stops: 2r + ABOARD is r's pickup, 2r + GONE its delivery
        for (int a = 0; a < 2 * m; a++) {
            for (int b = 0; b < 2 * m; b++) {
                w[a][b] = instance.metric().distance(place(a / 2, a % 2), place(b / 2, b % 2));
            }
        }
        Arrays.fill(finish, m, finish.length, Double.POSITIVE_INFINITY);
        int[] digit = new int[m];
        for (int state = 1; state < power[m]; state++) {
            Interrupts.check();
            long load = 0;
            for (int r = 0; r < m; r++) {
                digit[r] = state / power[r] % 3;
                if (digit[r] == ABOARD) load += instance.requests().get(r).count();
            }
            if (load > instance.capacity()) continue;
            for (int next = 0; next < m; next++) {
                if (digit[next] == GONE) continue;
                double rest = finish[(state - power[next]) * m + next];
                double[] toNext = w[2 * next + digit[next] - 1];
                for (int last = 0; last < m; last++) {
                    if (digit[last] == WAITING) continue;
                    finish[state * m + last] =
                            Math.min(finish[state * m + last], toNext[2 * last + digit[last]] + rest);
                }
            }
        }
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
            for (int set = 1; set < 1 << m; set++) alone[set] = via(depot, waiting(set), bestNext(depot, waiting(set)));
            for (int set = (1 << m) - 1; set > 0; set--) {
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
            routes[v] = route(v, waiting(share[v][left]));
            left ^= share[v][left];
        }
        return List.of(routes);
    }

    private Route route(int vehicle, int start) {
        List<Stop> stops = new ArrayList<>();
        int at = instance.depots().get(vehicle);
        for (int state = start; state > 0; ) {
            int r = bestNext(at, state);
            state -= power[r];
            int size = instance.requests().get(r).count();
            stops.add(state / power[r] % 3 == ABOARD ? Stop.pickup(r, size) : Stop.delivery(r, size));
            at = place(r, state / power[r] % 3);
        }
        return new Route(vehicle, stops);
    }

    private int bestNext(int at, int state) {
        int best = 0;
        for (int r = 1; r < m; r++) {
            if (via(at, state, r) < via(at, state, best)) best = r;
        }
        return best;
    }

    /** The cheapest completion whose next stop is for request r. */
    private double via(int at, int state, int r) {
        int digit = state / power[r] % 3;
        if (digit == GONE) return Double.POSITIVE_INFINITY;
        return instance.metric().distance(at, place(r, digit - 1)) + finish[(state - power[r]) * m + r];
    }

    private int waiting(int set) {
        return IntStream.range(0, m)
                .map(r -> (set >> r & 1) * WAITING * power[r])
                .sum();
    }

    private int place(int request, int digit) {
        return digit == ABOARD ? instance.source(request) : instance.destination(request);
    }
}
