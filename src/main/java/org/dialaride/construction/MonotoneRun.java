package org.dialaride.construction;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.dialaride.model.Interrupts;

/**
 * Erdős and Szekeres (Lemma 2): a longest rising or falling subsequence of r different numbers, which has at least √r
 * elements. It compares each pair of numbers once, so it takes O(r²) time.
 *
 * @param up for each position, the length of the longest rising subsequence that ends there
 * @param down the same for falling subsequences
 * @param run the values of the subsequence found
 */
public record MonotoneRun(List<Integer> up, List<Integer> down, List<Integer> run) {
    /** Labels the numbers from left to right, follows the largest label back, and tells the tracer of each step. */
    public static MonotoneRun of(List<Integer> values, Tracer tracer) {
        int[] up = new int[values.size()];
        int[] down = new int[values.size()];
        tracer.at("start", "values", values);
        for (int j = 0; j < values.size(); j++) {
            Interrupts.check();
            int value = values.get(j);
            up[j] = down[j] = 1; // a number alone is a run
            for (int i = 0; i < j; i++) {
                if (values.get(i) < value) up[j] = Math.max(up[j], up[i] + 1);
                if (values.get(i) > value) down[j] = Math.max(down[j], down[i] + 1);
                tracer.at("compare", "i", i, "j", j, "up", up, "down", down);
            }
            tracer.at("label", "j", j, "up", up, "down", down);
        }
        boolean rising = largest(up) >= largest(down);
        int[] length = rising ? up : down;
        tracer.at("longest", "rising", rising, "length", length);
        // Start at the largest label. Go back to an earlier number that is smaller (for a
        // falling run, larger) and whose label is one less, until there is none.
        List<Integer> run = new ArrayList<>();
        for (int j = argMax(length); j >= 0; j = before(j, values, length, rising)) {
            run.add(0, values.get(j));
            tracer.at("back", "j", j, "length", length, "run", run);
        }
        tracer.at("run", "up", up, "down", down, "run", run);
        return new MonotoneRun(listOf(up), listOf(down), List.copyOf(run));
    }

    public static MonotoneRun of(List<Integer> values) {
        return of(values, Tracer.OFF);
    }

    @Override
    public String toString() {
        return "The run " + run + "\n  up:   " + up + "\n  down: " + down;
    }

    /** The first position whose run the number at j extends, or −1 if the run starts at j. */
    private static int before(int j, List<Integer> values, int[] length, boolean rising) {
        for (int i = 0; i < j; i++) {
            boolean fits = rising ? values.get(i) < values.get(j) : values.get(i) > values.get(j);
            if (fits && length[i] == length[j] - 1) return i;
        }
        return -1;
    }

    private static int largest(int[] labels) {
        return Arrays.stream(labels).max().orElse(0);
    }

    /** The first position of the largest label, or −1 if there are no labels. */
    private static int argMax(int[] labels) {
        return listOf(labels).indexOf(largest(labels));
    }

    private static List<Integer> listOf(int[] labels) {
        return Arrays.stream(labels).boxed().toList();
    }
}
