package org.dialaride.exercise;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dialaride.io.InstanceBuilder;
import org.dialaride.io.Instances;
import org.dialaride.model.Instance;
import org.dialaride.model.Metric;
import org.dialaride.model.Point;
import org.dialaride.model.Request;
import org.dialaride.proof.Proof;
import org.dialaride.proof.Proofs;

/** Seeded small cases of one type, with the ways to make one smaller, to draw it, and to write it as Java. */
record Cases<T>(
        Function<Random, T> generator,
        Function<T, Stream<T>> smaller,
        Function<T, Proof> picture,
        Function<T, String> input) {
    /** Instances of any shape: in the plane or on a line, with ties, shared points, and now and then counts. */
    static final Cases<Instance> INSTANCES = new Cases<>(
            Cases::instance, Cases::smaller, instance -> Exercise.picture(instance, List.of()), AsCode::city);

    /** Sequences of different numbers. */
    static final Cases<List<Integer>> SEQUENCES = new Cases<>(
            random -> random.ints(1, 31)
                    .distinct()
                    .limit(1 + random.nextInt(17))
                    .boxed()
                    .toList(),
            values -> IntStream.range(0, values.size() > 1 ? values.size() : 0).mapToObj(i -> without(values, i)),
            values -> Proofs.erdosSzekeres(values.stream().mapToInt(v -> v).toArray())
                    .step(1),
            values -> AsCode.list("values", values));

    /** The first {@code count} cases; always the same ones. */
    Stream<T> first(int count) {
        Random random = new Random(1);
        return Stream.generate(() -> generator.apply(random)).limit(count);
    }

    /** The same cases, but those whose points coincide come last, since their pictures are hard to read. */
    List<T> clearestFirst(int count) {
        return first(count)
                .sorted(Comparator.comparing(item -> item instanceof Instance city
                        && places(city, city.metric().points())
                                < city.depots().size() + 2 * city.requests().size()))
                .toList();
    }

    /** Makes a failing case smaller until every smaller one passes. */
    T shrink(T failing, Predicate<T> fails) {
        T current = failing;
        while (true) {
            Optional<T> next = smaller.apply(current).filter(fails).findFirst();
            if (next.isEmpty()) return current;
            current = next.get();
        }
    }

    /** The same cases, each first put into a shape that shrinking then keeps. */
    Cases<T> shaped(UnaryOperator<T> shape, Predicate<T> valid) {
        return new Cases<>(
                random -> Stream.generate(() -> shape.apply(generator.apply(random)))
                        .filter(valid)
                        .findFirst()
                        .orElseThrow(),
                item -> smaller.apply(item).filter(valid),
                picture,
                input);
    }

    /** The same cases, for an answer that is given something made from them. */
    Cases<T> givenAs(Function<T, String> java) {
        return new Cases<>(generator, smaller, picture, java);
    }

    private static Instance instance(Random random) {
        int capacity = List.of(1, 2, 2, 3, 3, 4, 6, 11, 12, 10_000).get(random.nextInt(10));
        InstanceBuilder builder = Instances.builder().capacity(capacity);
        if (random.nextInt(4) == 0) { // a crowd on one short road, where the capacity matters most
            boolean heavy = capacity > 4 && random.nextBoolean();
            int size = heavy ? capacity / (2 + 2 * random.nextInt(2)) + random.nextInt(2) : 1;
            int road = 1 + random.nextInt(12);
            for (int r = 4 + random.nextInt(3); r > 0; r--) {
                builder.request(random.nextInt(1 + road / 6), road).times(size);
            }
            return builder.vehicle(0).build();
        }
        int height = random.nextBoolean() ? 1 : 13;
        for (int v = random.nextInt(3); v >= 0; v--) builder.vehicle(random.nextInt(21), random.nextInt(height));
        for (int left = 1 + random.nextInt(7); left > 0; ) {
            int units = random.nextInt(4) == 0 ? 1 + random.nextInt(left) : 1;
            builder.request(random.nextInt(21), random.nextInt(height), random.nextInt(21), random.nextInt(height))
                    .times(units);
            left -= units;
        }
        return builder.build();
    }

    private static Stream<Instance> smaller(Instance instance) {
        List<Request> requests = instance.requests();
        List<Instance> options = new ArrayList<>();
        for (int r = 0; r < requests.size() && requests.size() > 1; r++) {
            options.add(instance.withRequests(without(requests, r)));
        }
        for (int v = 0; v < instance.depots().size() && instance.depots().size() > 1; v++) {
            options.add(instance.withDepots(without(instance.depots(), v)));
        }
        lower(instance.capacity()).forEach(capacity -> options.add(instance.withCapacity(capacity)));
        for (int r = 0; r < requests.size(); r++) {
            for (int units : lower(requests.get(r).count()).toArray()) {
                List<Request> fewer = new ArrayList<>(requests);
                fewer.set(r, new Request(requests.get(r).from(), requests.get(r).to(), units));
                options.add(instance.withRequests(fewer));
            }
        }
        List<Point> points = instance.metric().points();
        for (UnaryOperator<Point> move : List.<UnaryOperator<Point>>of(
                p -> new Point(p.x(), 0), p -> new Point(Math.floor(p.x() / 2), Math.floor(p.y() / 2)))) {
            List<Point> moved = points.stream().map(move).toList();
            if (!moved.equals(points) && places(instance, moved) == places(instance, points)) { // keeps points apart
                options.add(new Instance(
                        Metric.plane(instance.metric().ids(), moved),
                        instance.capacity(),
                        instance.depots(),
                        requests));
            }
        }
        return options.stream();
    }

    /** How many different points the instance uses, if its locations lie at these points. */
    private static long places(Instance instance, List<Point> points) {
        return instance.locations().stream().map(points::get).distinct().count();
    }

    private static IntStream lower(int value) {
        return IntStream.of(1, value / 2, value - Math.max(1, value / 8))
                .filter(less -> 0 < less && less < value)
                .distinct();
    }

    private static <T> List<T> without(List<T> items, int index) {
        return IntStream.range(0, items.size())
                .filter(i -> i != index)
                .mapToObj(items::get)
                .toList();
    }
}
