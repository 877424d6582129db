package org.dialaride.exercise;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.function.IntSupplier;
import org.dialaride.construction.Pass;
import org.dialaride.io.InstanceBuilder;
import org.dialaride.io.Instances;
import org.dialaride.model.Instance;
import org.dialaride.model.Solution;
import org.dialaride.proof.Proofs;
import org.dialaride.solver.Solvers;

/** The choice of segments and the packing of Lemma 10, as an exercise. */
final class UnfoldingExercise {
    private static final int OF_EACH_KIND = 6;

    private UnfoldingExercise() {}

    static Exercise<Function<Solution, List<Pass>>> exercise() {
        return Exercise.builtThenProved(
                cases(),
                city -> AsCode.city(city) + " var routes = Solvers." + (isAlone(city) ? "alg2" : "greedy") + "(city);",
                (city, answer) -> answer.apply(routes(city)),
                (city, passes) -> Proofs.lineUnfolding(routes(city), passes),
                "First choose. Go through Segment.along(city, route) for every route, and keep the shortest ride of "
                        + "each request in a map. Then ride.carrying(size) puts the whole request on that ride.",
                "Then sort the chosen segments, longest first. A segment may only join a pass of its own vehicle and "
                        + "its own kind: it is wide if 4 * size > λ, and otherwise narrow.",
                "A segment lies over the edge after point p if start <= p && p < end. It fits into a pass if, on each "
                        + "of its edges, the sizes already there and its own add up to at most λ.");
    }

    /** Pairs do not fill nine seats evenly, so Alg.2 splits some, and reuniting them takes a second narrow pass. */
    private static List<Instance> cases() {
        List<Instance> cases = new ArrayList<>();
        Random random = new Random(1);
        for (int i = 0; i < OF_EACH_KIND; i++) {
            cases.add(families(random, 4, 8, () -> 1 + random.nextInt(6)).build());
        }
        for (int i = 0; i < OF_EACH_KIND; i++) {
            cases.add(families(random, 7, 9, () -> 2).build());
        }
        for (int i = 0; i < OF_EACH_KIND; i++) {
            cases.add(families(random, 8, 8, () -> 1 + random.nextInt(6)).build());
        }
        for (int i = 0; i < OF_EACH_KIND; i++) {
            cases.add(families(random, 8, 9, () -> 2 + random.nextInt(6))
                    .vehicle(20, 12)
                    .build());
        }
        cases.add(Instances.named("reunion"));
        return cases;
    }

    private static InstanceBuilder families(Random random, int count, int capacity, IntSupplier size) {
        InstanceBuilder builder = Instances.builder().capacity(capacity).vehicle(0, 0);
        for (int r = 0; r < count; r++) {
            builder.request(random.nextInt(21), random.nextInt(13), random.nextInt(21), random.nextInt(13))
                    .times(size.getAsInt());
        }
        return builder;
    }

    /** Alg.2 never shares a request between two vehicles, but the greedy routes do. */
    private static Solution routes(Instance city) {
        return isAlone(city) ? Solvers.alg2(city) : Solvers.greedy(city);
    }

    private static boolean isAlone(Instance city) {
        return city.depots().size() == 1;
    }
}
