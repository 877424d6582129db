package org.dialaride.io;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dialaride.model.Instance;
import org.dialaride.model.InvalidInputException;
import org.dialaride.model.Metric;
import org.dialaride.model.Point;
import org.dialaride.model.Request;

/** Instances, one for each capacity, on which a guarantee matters. Their points only serve pictures. */
final class Families {
    private static final double TO_THE_WAREHOUSE = 1.01;

    private Families() {}

    static Instance warehouse(int capacity) {
        Messages.inRange("the capacity", capacity, 1, 400);
        List<String> ids =
                Stream.concat(Stream.of("warehouse"), names("town ", capacity)).toList();
        List<Point> points = new ArrayList<>(List.of(new Point(0, 0)));
        for (int i = 0; i < capacity; i++) {
            double angle = 1.5 * (0.5 - (i + 0.5) / capacity);
            points.add(new Point(Math.cos(angle), Math.sin(angle)));
        }
        return new Instance(
                table(ids, points, (a, b) -> a * b == 0 ? TO_THE_WAREHOUSE : 1),
                capacity,
                List.of(0),
                IntStream.range(0, capacity * capacity)
                        .mapToObj(r -> new Request(0, 1 + r % capacity, 1))
                        .toList());
    }

    static Instance towns(int capacity) {
        int side = (int) Math.round(Math.sqrt(Messages.inRange("the capacity", capacity, 1, 40_000)));
        if (side * side != capacity) {
            throw new InvalidInputException(
                    "the capacity is %d, but must be a square, such as %d", capacity, side * side);
        }
        List<Point> points = IntStream.range(0, 2 * side)
                .mapToObj(i -> new Point(i < side ? 0 : 1.2 * side, -(i % side)))
                .toList();
        return new Instance(
                table(Stream.concat(names("from ", side), names("to ", side)).toList(), points, (a, b) -> 1),
                capacity,
                List.of(0),
                IntStream.range(0, capacity)
                        .mapToObj(r -> new Request(r / side, side + r % side, 1))
                        .toList());
    }

    private static Stream<String> names(String prefix, int count) {
        return IntStream.rangeClosed(1, count).mapToObj(i -> prefix + i);
    }

    private static Metric table(List<String> ids, List<Point> points, ToDoubleBiFunction<Integer, Integer> distance) {
        double[][] table = new double[ids.size()][ids.size()];
        for (int a = 0; a < table.length; a++) {
            for (int b = 0; b < table.length; b++) table[a][b] = a == b ? 0 : distance.applyAsDouble(a, b);
        }
        return Metric.matrix(ids, points, table);
    }
}
