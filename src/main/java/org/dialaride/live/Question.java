package org.dialaride.live;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.dialaride.model.Point;

/** The fields of a question from the page. A dotted name, such as "to.x" or "moves.0", is part of a larger value. */
record Question(Map<String, String> fields) {
    String text(String name) {
        return Objects.requireNonNull(fields.get(name), name);
    }

    boolean is(String name) {
        return text(name).equals("true");
    }

    int whole(String name) {
        return Integer.parseInt(text(name));
    }

    double number(String name) {
        return Double.parseDouble(text(name));
    }

    Point point(String name) {
        return new Point(number(name + ".x"), number(name + ".y"));
    }

    List<String> list(String name) {
        List<String> items = new ArrayList<>();
        while (fields.containsKey(name + "." + items.size())) items.add(text(name + "." + items.size()));
        return items;
    }
}
