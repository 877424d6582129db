package org.dialaride.io;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.dialaride.model.Interrupts;
import org.dialaride.model.Metric;

/** Turns a routing engine's table into a metric: the mean of both directions, and then shortest paths (Floyd–Warshall). */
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
        double[][] w = new double[n][n];
        for (int a = 0; a < n; a++) {
            for (int b = 0; b < n; b++) w[a][b] = a == b ? 0 : (given[a][b] + given[b][a]) / 2;
        }
        for (int via = 0; via < n; via++) {
            Interrupts.check();
            for (double[] row : w) {
                for (int b = 0; b < n; b++) row[b] = Math.min(row[b], row[via] + w[via][b]);
            }
        }
        int changed = 0;
        double most = 0;
        String largest = "";
        for (int a = 0; a < n; a++) {
            for (int b = 0; b < n; b++) {
                double change = Math.abs(w[a][b] - given[a][b]);
                if (change > 0) changed++;
                if (change <= most) continue;
                most = change;
                largest = String.format(
                        Locale.ROOT,
                        "; the most, w(%s, %s), from %.6g to %.6g",
                        TextFile.quote(ids.get(a)),
                        TextFile.quote(ids.get(b)),
                        given[a][b],
                        w[a][b]);
            }
        }
        notes.accept("the repair changed " + changed + " of " + n * n + " distances" + largest);
        return w;
    }
}
