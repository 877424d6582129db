package org.dialaride.io;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.DoublePredicate;
import org.dialaride.model.Interrupts;
import org.dialaride.model.InvalidInputException;
import org.dialaride.model.Metric;

/** Makes a metric of a routing engine's table: the mean of both directions, then shortest paths (Floyd–Warshall). */
final class MatrixRepair {
    private MatrixRepair() {}

    /** Whether the table has the shape and the signs that a repair needs. */
    static boolean applies(List<String> ids, double[][] given) {
        return given.length == ids.size()
                && given.length <= Metric.MAX_MATRIX_SIZE
                && Arrays.stream(given)
                        .allMatch(row ->
                                row.length == given.length && Arrays.stream(row).allMatch(d -> d >= 0));
    }

    static double[][] of(List<String> ids, double[][] given, Consumer<String> notes) {
        int n = given.length;
        DoublePredicate noRoute = noRoute(given);
        double[][] w = new double[n][n];
        for (int a = 0; a < n; a++) {
            for (int b = 0; b < a; b++) {
                boolean gap = noRoute.test(given[a][b]) || noRoute.test(given[b][a]);
                w[a][b] = gap ? Math.min(given[a][b], given[b][a]) : (given[a][b] + given[b][a]) / 2;
                w[b][a] = w[a][b];
            }
        }
        for (int via = 0; via < n; via++) {
            Interrupts.check();
            for (double[] row : w) {
                for (int b = 0; b < n; b++) row[b] = Math.min(row[b], row[via] + w[via][b]);
            }
        }
        report(ids, given, w, noRoute, notes);
        return w;
    }

    /**
     * What tables write for "no route": infinity or nearly so, the largest 32-bit integers, or a number such as 99999
     * or 1000000 that is over ten times every other.
     */
    private static DoublePredicate noRoute(double[][] given) {
        DoublePredicate limit = d -> d > InstanceFile.LARGEST_NUMBER || d == Integer.MAX_VALUE || d == 0xFFFF_FFFFL;
        double top = largest(given, limit.negate());
        boolean marker = String.valueOf((long) top).matches("9{4,}|10{5,}") && top > 10 * largest(given, d -> d < top);
        return limit.or(d -> marker && d == top);
    }

    private static double largest(double[][] given, DoublePredicate among) {
        return Arrays.stream(given)
                .flatMapToDouble(Arrays::stream)
                .filter(among)
                .max()
                .orElse(0);
    }

    private static void report(
            List<String> ids, double[][] given, double[][] w, DoublePredicate noRoute, Consumer<String> notes) {
        int n = w.length;
        int changed = 0;
        int gaps = 0;
        double most = 0;
        double longestGap = -1;
        String largest = "";
        String gap = "";
        for (int a = 0; a < n; a++) {
            for (int b = 0; b < n; b++) {
                if (w[a][b] > InstanceFile.LARGEST_NUMBER) {
                    throw new InvalidInputException(
                            "%s has no route, in either direction or by a detour; give one, or leave a location out",
                            entry(ids, a, b));
                }
                double change = Math.abs(w[a][b] - given[a][b]);
                if (change > 0) changed++;
                if (noRoute.test(given[a][b])) {
                    gaps++;
                    if (w[a][b] <= longestGap) continue;
                    longestGap = w[a][b];
                    gap = String.format(Locale.ROOT, "%s, is now %.6g", entry(ids, a, b), w[a][b]);
                } else if (change > most) {
                    most = change;
                    largest = String.format(
                            Locale.ROOT, "; the most, %s, from %.6g to %.6g", entry(ids, a, b), given[a][b], w[a][b]);
                }
            }
        }
        notes.accept("the repair changed " + changed + " of " + n * n + " distances" + largest);
        if (gaps == 0) return;
        notes.accept("it read " + gaps
                + " as \"no route\", and took the other direction or a detour where there is one; the longest, " + gap);
    }

    private static String entry(List<String> ids, int a, int b) {
        return "w(" + Messages.quote(ids.get(a)) + ", " + Messages.quote(ids.get(b)) + ")";
    }
}
