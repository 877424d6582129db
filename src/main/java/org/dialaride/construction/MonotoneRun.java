package org.dialaride.construction;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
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
        List<List<Integer>> rising = longestEndingAt(values, Comparator.naturalOrder());
        List<List<Integer>> falling = longestEndingAt(values, Comparator.reverseOrder());
        List<Integer> run = Stream.concat(rising.stream(), falling.stream())
                .max(Comparator.comparingInt(List::size))
                .orElse(List.of());
        return new MonotoneRun(
                rising.stream().map(List::size).toList(),
                falling.stream().map(List::size).toList(),
                run);
    }

    private static List<List<Integer>> longestEndingAt(List<Integer> values, Comparator<Integer> order) {
        List<List<Integer>> runs = new ArrayList<>();
        for (int j = 0; j < values.size(); j++) {
            Interrupts.check();
            List<Integer> best = List.of();
            for (int i = 0; i < j; i++) {
                if (order.compare(values.get(i), values.get(j)) < 0
                        && runs.get(i).size() > best.size()) best = runs.get(i);
            }
            runs.add(Stream.concat(best.stream(), Stream.of(values.get(j))).toList());
        }
        return runs;
    }
}
