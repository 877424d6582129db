package org.dialaride.proof;

import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dialaride.model.Instance;
import org.dialaride.model.InvalidInputException;
import org.dialaride.model.Metric;
import org.dialaride.model.Point;
import org.dialaride.model.Request;
import org.dialaride.model.Route;
import org.dialaride.model.Solution;
import org.dialaride.model.Stop;

/**
 * A recipe as fields between "~", each a list of items between ",": the format's version, the call, its numbers, the
 * kind of metric, λ, the ids, their coordinates, their distances, the depots, the requests, the algorithm and the stops.
 */
final class RecipeText {
    private static final String VERSION = "1";
    private static final int FIELDS = 12;
    private static final int MAX_LENGTH = 200_000;

    private RecipeText() {}

    /** Keeps only the locations in use, in their order, which breaks ties. */
    static String write(Recipe recipe) {
        Instance instance = recipe.instance();
        Metric metric = instance.metric();
        List<Integer> used = instance.locations().stream().sorted().toList();
        boolean table = metric.kind() == Metric.Kind.MATRIX || metric.kind() == Metric.Kind.ROADS;
        return Stream.<Stream<?>>of(
                        Stream.of(VERSION),
                        Stream.of(recipe.call()),
                        recipe.numbers().stream(),
                        Stream.of(table ? "matrix" : metric.kind() == Metric.Kind.EUCLIDEAN ? "plane" : "globe"),
                        Stream.of(instance.capacity()),
                        used.stream().map(at -> "." + metric.ids().get(at)), // so that no id is an empty item
                        used.stream()
                                .filter(at -> !metric.points().isEmpty())
                                .map(metric.points()::get)
                                .flatMap(p -> Stream.of(p.x(), p.y())),
                        used.stream()
                                .filter(at -> table)
                                .flatMap(a -> used.stream().map(b -> metric.distance(a, b))),
                        instance.depots().stream().map(used::indexOf),
                        instance.requests().stream()
                                .flatMap(r -> Stream.of(used.indexOf(r.from()), used.indexOf(r.to()), r.count())),
                        Stream.of(recipe.input().algorithm()),
                        recipe.input().routes().stream()
                                .flatMap(route -> route.stops().stream()
                                        .flatMap(
                                                stop -> Stream.of(route.vehicle(), stop.request(), stop.loadChange()))))
                .map(field -> field.map(RecipeText::item).collect(Collectors.joining(",")))
                .collect(Collectors.joining("~"));
    }

    static Recipe read(String text) {
        try {
            List<List<String>> fields = Stream.of(text.split("~", -1))
                    .map(field -> Stream.of(field.split(","))
                            .filter(item -> !item.isEmpty())
                            .map(item -> URLDecoder.decode(item, StandardCharsets.UTF_8))
                            .toList())
                    .toList();
            if (text.length() <= MAX_LENGTH
                    && fields.size() == FIELDS
                    && fields.get(0).equals(List.of(VERSION))) {
                Recipe recipe = read(fields);
                if (recipe.isSmall()) return recipe;
                throw new InvalidInputException(
                        "the page follows at most %d requests, %d vehicles and %d full loads",
                        Sizes.UNITS, Sizes.VEHICLES, Sizes.LOADS);
            }
        } catch (InvalidInputException precise) {
            throw precise;
        } catch (IllegalArgumentException | IndexOutOfBoundsException garbled) {
            throw damaged();
        }
        throw damaged();
    }

    private static Recipe read(List<List<String>> fields) {
        List<String> ids = fields.get(5).stream().map(id -> id.substring(1)).toList();
        List<Point> points = groups(fields.get(6), 2)
                .map(p -> new Point(Double.parseDouble(p.get(0)), Double.parseDouble(p.get(1))))
                .toList();
        Metric metric = switch (fields.get(3).get(0)) {
            case "plane" -> Metric.plane(ids, points);
            case "globe" -> Metric.greatCircle(ids, points);
            default ->
                Metric.matrix(
                        ids,
                        points,
                        groups(fields.get(7), Math.max(1, ids.size()))
                                .map(row -> row.stream()
                                        .mapToDouble(Double::parseDouble)
                                        .toArray())
                                .toArray(double[][]::new));
        };
        Instance instance = new Instance(
                metric,
                whole(fields.get(4)).get(0),
                whole(fields.get(8)),
                groups(whole(fields.get(9)), 3)
                        .map(r -> new Request(r.get(0), r.get(1), r.get(2)))
                        .toList());
        Map<Integer, List<Stop>> stops = new LinkedHashMap<>();
        groups(whole(fields.get(11)), 3)
                .forEach(stop -> stops.computeIfAbsent(stop.get(0), vehicle -> new ArrayList<>())
                        .add(
                                stop.get(2) > 0
                                        ? Stop.pickup(stop.get(1), stop.get(2))
                                        : Stop.delivery(stop.get(1), -stop.get(2))));
        List<Route> routes = stops.entrySet().stream()
                .map(route -> new Route(route.getKey(), route.getValue()))
                .toList();
        return new Recipe(
                fields.get(1).get(0),
                new Solution(instance, String.join("", fields.get(10)), routes),
                fields.get(2).stream().map(Double::valueOf).toList(),
                "");
    }

    private static String item(Object value) {
        String text = value.toString();
        return URLEncoder.encode(
                value instanceof Double && text.endsWith(".0") ? text.substring(0, text.length() - 2) : text,
                StandardCharsets.UTF_8);
    }

    private static List<Integer> whole(List<String> items) {
        return items.stream().map(Integer::valueOf).toList();
    }

    private static <T> Stream<List<T>> groups(List<T> items, int size) {
        if (items.size() % size != 0) throw damaged();
        return IntStream.range(0, items.size() / size).mapToObj(i -> items.subList(size * i, size * (i + 1)));
    }

    private static InvalidInputException damaged() {
        return new InvalidInputException("the instance in this link is damaged or cut short");
    }
}
