package org.dialaride.exercise;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.dialaride.construction.Pass;
import org.dialaride.construction.Segment;
import org.dialaride.io.Instances;
import org.dialaride.model.Instance;
import org.dialaride.model.Stop;
import org.jspecify.annotations.Nullable;

/** Writes the input of a case as Java to paste into a cell, and an answer's result with the numbers that code uses. */
final class AsCode {
    private static final int LONGEST_RESULT = 500;

    private AsCode() {}

    static String city(Instance city) {
        return "var city = " + Instances.java(city) + ";";
    }

    static String list(String name, List<Integer> values) {
        return values.stream()
                .map(String::valueOf)
                .collect(Collectors.joining(", ", "var " + name + " = List.of(", ");"));
    }

    /** The array's type is as Java writes it, such as "int[]". */
    static String array(String type, String name, Object array) {
        return type + " " + name + " = " + text(array).replace('[', '{').replace(']', '}') + ";";
    }

    static String result(@Nullable Object value) {
        String text = text(value);
        return text.length() > LONGEST_RESULT ? text.substring(0, LONGEST_RESULT) + "…" : text;
    }

    private static String text(@Nullable Object value) {
        if (value instanceof List<?> list) {
            return list.stream().map(AsCode::text).toList().toString();
        }
        if (value instanceof Object[] rows) return text(Arrays.asList(rows));
        if (value instanceof int[] numbers) return Arrays.toString(numbers);
        if (value instanceof double[] numbers) return Arrays.toString(numbers);
        if (value instanceof Map.Entry<?, ?> inputAndResult) return text(inputAndResult.getValue());
        if (value instanceof Pass pass) return "Pass" + text(pass.segments());
        if (value instanceof Segment ride) {
            return "{request=" + ride.request() + ", start=" + ride.start() + ", end=" + ride.end() + "}";
        }
        if (value instanceof Stop stop) {
            return (stop.isPickup() ? "pickup(" : "delivery(") + stop.request() + ", " + stop.count() + ")";
        }
        return String.valueOf(value);
    }
}
