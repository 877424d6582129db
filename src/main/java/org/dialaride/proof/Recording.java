package org.dialaride.proof;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dialaride.construction.Tracer;

/** Runs one of the library's constructions, and keeps what it reports. */
final class Recording {
    private Recording() {}

    static List<Moment> of(Consumer<Tracer> code) {
        List<Moment> moments = new ArrayList<>();
        code.accept((point, namesAndValues) -> {
            Map<String, Object> variables = new LinkedHashMap<>();
            for (int i = 0; i < namesAndValues.length; i += 2) {
                variables.put((String) namesAndValues[i], copy(namesAndValues[i + 1]));
            }
            moments.add(new Moment(point, variables));
        });
        return moments;
    }

    /** Arrays and collections become lists, maps are copied, and a supplier is asked for its value now. */
    private static Object copy(Object value) {
        if (value instanceof Supplier<?> snapshot) return copy(snapshot.get());
        if (value instanceof Map<?, ?> map) {
            Map<Object, Object> copied = new LinkedHashMap<>();
            map.forEach((key, entry) -> copied.put(key, copy(entry)));
            return copied;
        }
        Optional<Stream<?>> items = items(value);
        return items.isPresent() ? items.get().map(Recording::copy).toList() : value;
    }

    /** The items of a collection or of any array. */
    static Optional<Stream<?>> items(Object value) {
        if (value instanceof Collection<?> collection) return Optional.of(collection.stream());
        if (value instanceof int[] whole) {
            return Optional.of(IntStream.of(whole).boxed()); // the page lacks reflection here
        }
        if (value instanceof double[] real) {
            return Optional.of(DoubleStream.of(real).boxed());
        }
        if (value instanceof long[] large) {
            return Optional.of(Arrays.stream(large).boxed());
        }
        if (value instanceof boolean[] flags) {
            return Optional.of(IntStream.range(0, flags.length).mapToObj(i -> flags[i]));
        }
        if (value instanceof char[] letters) {
            return Optional.of(IntStream.range(0, letters.length).mapToObj(i -> letters[i]));
        }
        return value instanceof Object[] objects ? Optional.of(Stream.of(objects)) : Optional.empty();
    }
}
