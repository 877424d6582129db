package org.dialaride.proof;

import java.util.Map;
import java.util.Objects;

/** One report to a tracer: the point that the code had reached, and copies of its variables in their order. */
record Moment(String point, Map<String, Object> variables) {
    @SuppressWarnings("unchecked") // a narrator knows the types of its construction's variables
    <T> T get(String name) {
        return (T) Objects.requireNonNull(variables.get(name), name);
    }

    int integer(String name) {
        return this.<Number>get(name).intValue();
    }

    double number(String name) {
        return this.<Number>get(name).doubleValue();
    }
}
