package org.dialaride.io;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.dialaride.model.Instance;
import org.dialaride.model.Point;

/** Seeded instances in a 100 × 60 rectangle. The same settings give the same instance on every machine. */
public final class RandomInstance {
    private static final int MAX_REQUESTS = 200_000;
    private static final int HAND_SIZED = 60; // up to this many points are whole numbers, spread out to draw well

    private final int requests;
    private int vehicles = 1;
    private int capacity = 2;
    private int maxCount = 1;
    private long seed = 1;

    RandomInstance(int requests) {
        this.requests = Messages.inRange("the number of requests", requests, 0, MAX_REQUESTS);
    }

    /** Sets h, which is 1 otherwise. */
    public RandomInstance vehicles(int count) {
        vehicles = Messages.inRange("the number of vehicles", count, 1, InstanceFile.MAX_VEHICLES);
        return this;
    }

    /** Sets λ, which is 2 otherwise. */
    public RandomInstance capacity(int newCapacity) {
        capacity = newCapacity;
        return this;
    }

    /** Gives each request a random count from 1 to {@code largest}. */
    public RandomInstance counts(int largest) {
        maxCount = Messages.inRange("the largest count", largest, 1, Integer.MAX_VALUE);
        return this;
    }

    public RandomInstance seed(long newSeed) {
        seed = newSeed;
        return this;
    }

    public Instance build() {
        Random random = new Random(seed * 0x9E3779B97F4A7C15L); // neighbouring seeds would start alike
        int size = vehicles + 2 * requests;
        List<Point> points = new ArrayList<>();
        while (points.size() < size) {
            points.add(
                    size <= HAND_SIZED
                            ? apartFrom(points, 40 / Math.sqrt(size), random)
                            : new Point(100 * random.nextDouble(), 60 * random.nextDouble()));
        }
        InstanceBuilder builder = new InstanceBuilder().capacity(capacity);
        for (int i = 0; i < 2 * requests; i += 2) {
            builder.request(points.get(i), points.get(i + 1), 1 + random.nextInt(maxCount));
        }
        points.subList(2 * requests, size).forEach(depot -> builder.vehicle(depot.x(), depot.y()));
        return builder.build();
    }

    private static Point apartFrom(List<Point> others, double gap, Random random) {
        while (true) {
            Point point = new Point(random.nextInt(101), random.nextInt(61));
            if (others.stream().allMatch(p -> Math.hypot(p.x() - point.x(), p.y() - point.y()) >= gap)) return point;
        }
    }

    @Override
    public String toString() {
        return "Settings for a random instance. Add .build() to get the instance.";
    }
}
