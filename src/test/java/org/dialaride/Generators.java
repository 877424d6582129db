package org.dialaride;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ArbitrarySupplier;
import net.jqwik.api.Combinators;
import net.jqwik.api.Tuple;
import org.dialaride.model.Instance;
import org.dialaride.model.Metric;
import org.dialaride.model.Point;
import org.dialaride.model.Request;
import org.dialaride.model.Road;

/** Small instances, rich in ties, coincident points, shared depots, idle vehicles and extreme capacities. */
public final class Generators {
    private Generators() {}

    /** Up to 6 units: within reach of brute force. */
    public static final class Tiny implements ArbitrarySupplier<Instance> {
        @Override
        public Arbitrary<Instance> get() {
            return instances(4, 2, 1, 2, 3, 7).filter(instance -> instance.units() <= 5);
        }
    }

    /** Up to 8 units: quick for the exact optimum. */
    public static final class Small implements ArbitrarySupplier<Instance> {
        @Override
        public Arbitrary<Instance> get() {
            return instances(8, 2, 1, 2, 3, 4, 9, 10_000).filter(instance -> instance.units() <= 8);
        }
    }

    /** Requests with counts on both sides of the capacity. */
    public static final class Weighted implements ArbitrarySupplier<Instance> {
        @Override
        public Arbitrary<Instance> get() {
            return instances(6, 15, 6, 8, 12, 13, 30, 60)
                    .filter(instance -> instance.units() <= 8 || instance.units() > 12);
        }
    }

    /** Past the exact optimum. */
    public static final class Medium implements ArbitrarySupplier<Instance> {
        @Override
        public Arbitrary<Instance> get() {
            return instances(60, 5, 1, 2, 3, 8, 25, Integer.MAX_VALUE);
        }
    }

    private static Arbitrary<Instance> instances(int maxRequests, int maxCount, Integer... capacities) {
        Arbitrary<Integer> count = Arbitraries.frequencyOf(
                Tuple.of(2, Arbitraries.just(1)),
                Tuple.of(maxCount / 2, Arbitraries.integers().between(1, maxCount)));
        return Combinators.combine(
                        Arbitraries.integers().between(1, 2 * maxRequests + 2),
                        Arbitraries.longs(),
                        count.list().ofMaxSize(maxRequests),
                        Arbitraries.integers().between(1, 4),
                        Arbitraries.of(capacities))
                .as((size, seed, counts, vehicles, capacity) -> {
                    Random random = new Random(seed * 31 + size);
                    Metric metric = metric(size, random);
                    return new Instance(
                            metric,
                            capacity,
                            random.ints(vehicles, 0, size).boxed().toList(),
                            counts.stream()
                                    .map(c -> new Request(random.nextInt(size), random.nextInt(size), c))
                                    .toList());
                });
    }

    private static Metric metric(int size, Random random) {
        List<String> ids = IntStream.range(0, size).mapToObj(i -> "p" + i).toList();
        int width = random.nextBoolean() ? 4 : 80;
        int height = random.nextInt(3) == 0 ? 1 : width;
        List<Point> points = ids.stream()
                .map(id -> new Point(random.nextInt(width), random.nextInt(height)))
                .toList();
        return switch (random.nextInt(4)) {
            case 0 -> Metric.greatCircle(ids, points);
            case 1 -> Metric.roads(ids, List.of(), roads(size, width, random));
            default -> Metric.plane(ids, points);
        };
    }

    /** A one-way ring, and random roads across it. */
    public static List<Road> roads(int size, int longest, Random random) {
        return IntStream.range(0, 3 * size)
                .mapToObj(i -> i < size
                        ? new Road(i, (i + 1) % size, random.nextInt(longest))
                        : new Road(random.nextInt(size), random.nextInt(size), random.nextInt(longest)))
                .toList();
    }
}
