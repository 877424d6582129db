package org.dialaride.construction;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.dialaride.model.Interrupts;

/**
 * Erdős and Szekeres (Lemma 2): a longest increasing or decreasing subsequence of r distinct numbers, which has at
 * least √r elements. O(r²) time.
 *
 * @param up for each position, the length of the longest increasing subsequence that ends there
 * @param down the same for decreasing subsequences
 * @param run the values of the subsequence found
 */
public record MonotoneRun(List<Integer> up, List<Integer> down, List<Integer> run) {
    public static MonotoneRun of(List<Integer> values) {
        return of(values, Tracer.OFF);
    }

    public static MonotoneRun of(List<Integer> values, Tracer tracer) {
        int[] up = new int[values.size()];
        int[] down = new int[values.size()];
        tracer.at("start", "values", values);
        for (int j = 0; j < values.size(); j++) {
            Interrupts.check();
            up[j] = down[j] = 1;
            for (int i = 0; i < j; i++) {
                if (values.get(i) < values.get(j)) up[j] = Math.max(up[j], up[i] + 1);
                if (values.get(i) > values.get(j)) down[j] = Math.max(down[j], down[i] + 1);
                tracer.at("compare", "i", i, "j", j, "up", up, "down", down);
            }
            tracer.at("label", "j", j, "up", up, "down", down);
        }
        List<Integer> rising = followBack(values, up, 1);
        List<Integer> falling = followBack(values, down, -1);
        List<Integer> run = rising.size() >= falling.size() ? rising : falling;
        tracer.at("run", "up", up, "down", down, "run", run);
        return new MonotoneRun(
                IntStream.of(up).boxed().toList(), IntStream.of(down).boxed().toList(), run);
    }

    /** The run that ends at the first largest label. It rises if the direction is 1, and falls if it is −1. */
    private static List<Integer> followBack(List<Integer> values, int[] label, int direction) {
        List<Integer> run = new ArrayList<>();
        for (int length = IntStream.of(label).max().orElse(0); length > 0; length--) {
            int i = 0;
            while (label[i] != length || !run.isEmpty() && run.get(0).compareTo(values.get(i)) != direction) i++;
            run.add(0, values.get(i));
        }
        return List.copyOf(run);
    }
}
