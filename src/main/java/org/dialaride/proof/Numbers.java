package org.dialaride.proof;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** Sums and maxima over lists of things that are never negative. */
final class Numbers {
    private Numbers() {}

    static <T> double sum(List<T> items, ToDoubleFunction<T> value) {
        return items.stream().mapToDouble(value).sum();
    }

    /** 0 for no items. */
    static <T> double max(List<T> items, ToDoubleFunction<T> value) {
        return items.stream().mapToDouble(value).max().orElse(0);
    }

    /** At how many places two lists differ. */
    static long differences(List<?> some, List<?> others) {
        int shared = Math.min(some.size(), others.size());
        return Math.abs(some.size() - others.size())
                + IntStream.range(0, shared)
                        .filter(i -> !some.get(i).equals(others.get(i)))
                        .count();
    }

    /** How many items have a larger value than the item before them. */
    static <T> long rises(List<T> items, ToDoubleFunction<T> value) {
        return IntStream.range(1, items.size())
                .filter(i -> value.applyAsDouble(items.get(i)) > value.applyAsDouble(items.get(i - 1)))
                .count();
    }
}
