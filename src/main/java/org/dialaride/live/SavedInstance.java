package org.dialaride.live;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.dialaride.model.Instance;
import org.dialaride.model.InvalidInputException;
import org.dialaride.model.Metric;
import org.dialaride.model.Point;
import org.dialaride.model.Request;

/** A file that Save JSON wrote, as the page has parsed it. The library's own reader is too large for the page. */
record SavedInstance(Question question) {
    Instance read() {
        boolean flat = text("metric").equals("euclidean");
        if (!flat && !text("metric").equals("great-circle")) {
            throw problem("metric", "must be \"euclidean\" or \"great-circle\"");
        }
        List<String> ids = list("locations", at -> text(at + ".id"));
        List<Point> points = list(
                "locations", at -> new Point(number(at + (flat ? ".x" : ".lon")), number(at + (flat ? ".y" : ".lat"))));
        return new Instance(
                flat ? Metric.plane(ids, points) : Metric.greatCircle(ids, points),
                whole("capacity"),
                list("vehicles", at -> location(at, ids)),
                list(
                        "requests",
                        at -> new Request(
                                location(at + ".from", ids),
                                location(at + ".to", ids),
                                has(at + ".count") ? whole(at + ".count") : 1)));
    }

    private <T> List<T> list(String name, Function<String, T> item) {
        List<T> items = new ArrayList<>();
        while (has(name + "." + items.size())) items.add(item.apply(name + "." + items.size()));
        if (items.isEmpty()) throw problem(name, "must be a list that is not empty");
        return items;
    }

    private boolean has(String path) {
        String start = "file." + path + ".";
        return question.fields().keySet().stream().anyMatch(name -> (name + ".").startsWith(start));
    }

    private String text(String path) {
        String text = question.fields().get("file." + path);
        if (text == null) throw problem(path, "is missing");
        return text;
    }

    private int location(String path, List<String> ids) {
        if (!ids.contains(text(path))) throw problem(path, "names no location");
        return ids.indexOf(text(path));
    }

    private double number(String path) {
        try {
            return Double.parseDouble(text(path));
        } catch (NumberFormatException e) {
            throw problem(path, "must be a number");
        }
    }

    private int whole(String path) {
        if (number(path) != (int) number(path)) throw problem(path, "must be a whole number");
        return (int) number(path);
    }

    private static InvalidInputException problem(String path, String fault) {
        return new InvalidInputException(
                "in this file, %s %s. Instances.read in Java takes more kinds of file", path, fault);
    }
}
