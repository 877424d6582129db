package org.dialaride.exercise;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dialaride.io.InstanceBuilder;
import org.dialaride.io.Instances;
import org.dialaride.model.Instance;
import org.dialaride.model.Point;
import org.dialaride.model.Request;
import org.dialaride.scene.Text;

/** The cases and the check of {@link Write#FIRST_FIT}: rides along one road, packed into passes. */
final class FirstFitExercise {
    private FirstFitExercise() {}

    /** Many rides between few points, so that they share ends, and earlier passes keep gaps. */
    static Instance shortRoad(Random random) {
        int capacity = 1 + random.nextInt(4);
        InstanceBuilder builder = Instances.builder().capacity(capacity).vehicle(0);
        for (int left = 1 + random.nextInt(8); left > 0; left--) {
            int from = random.nextInt(6);
            builder.request(from, from + 1 + random.nextInt(4)).times(1 + random.nextInt(capacity));
        }
        return builder.build();
    }

    static boolean isOutward(Instance instance, Request request) {
        Point from = point(instance, request.from());
        Point to = point(instance, request.to());
        return request.count() <= instance.capacity() && from.x() < to.x() && from.y() == 0 && to.y() == 0;
    }

    static Optional<String> badPasses(Instance instance, List<List<Integer>> passes) {
        List<Integer> packed = passes.stream().flatMap(List::stream).sorted().toList();
        if (!packed.equals(
                IntStream.range(0, instance.requests().size()).boxed().toList())) {
            return Optional.of("Your passes " + passes + " do not hold each request exactly once.");
        }
        for (int p = 0; p < passes.size(); p++) {
            if (!fits(instance, passes.get(p))) {
                return Optional.of(
                        "Your pass " + passes.get(p) + " is overloaded: at some point it carries more than λ = "
                                + instance.capacity() + " passengers.");
            }
            for (List<Integer> earlier : passes.subList(0, p)) {
                for (int r : passes.get(p)) {
                    List<Integer> together =
                            Stream.concat(earlier.stream(), Stream.of(r)).toList();
                    if (fits(instance, together)) {
                        return Optional.of(Text.fill(
                                "Request %s (%s in your code) would fit in your earlier pass %s.", r + 1, r, earlier));
                    }
                }
            }
        }
        return Optional.empty();
    }

    private static boolean fits(Instance instance, List<Integer> pass) {
        return pass.stream()
                .mapToDouble(r -> point(instance, instance.source(r)).x())
                .allMatch(x -> instance.capacity()
                        >= pass.stream()
                                .map(instance.requests()::get)
                                .filter(r -> point(instance, r.from()).x() <= x
                                        && x < point(instance, r.to()).x())
                                .mapToInt(Request::count)
                                .sum());
    }

    private static Point point(Instance instance, int location) {
        return instance.metric().points().get(location);
    }
}
