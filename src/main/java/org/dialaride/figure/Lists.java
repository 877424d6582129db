package org.dialaride.figure;

import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** A picture is mostly lists with one mark for each thing or each index. These make such lists. */
final class Lists {
    private Lists() {}

    static <T, R> List<R> each(List<T> items, Function<T, R> mark) {
        return items.stream().map(mark).toList();
    }

    /** For the indexes 0 … count − 1. */
    static <R> List<R> eachIndex(int count, IntFunction<R> mark) {
        return IntStream.range(0, count).mapToObj(mark).toList();
    }
}
