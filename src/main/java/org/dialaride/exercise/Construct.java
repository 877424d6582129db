package org.dialaride.exercise;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dialaride.construction.ConsistentTours;
import org.dialaride.construction.GoodPermutation;
import org.dialaride.construction.Pass;
import org.dialaride.construction.Tour;
import org.dialaride.construction.Walks;
import org.dialaride.io.InstanceBuilder;
import org.dialaride.io.Instances;
import org.dialaride.model.Instance;
import org.dialaride.model.Solution;
import org.dialaride.proof.Derivation;
import org.dialaride.proof.Proofs;

/** Java exercises in which the student writes a lemma's whole construction, and its proof judges the result. */
public final class Construct {
    private static final int MOST_REQUESTS = 10;

    /** Lemma 3: given the requests along the two tours, each starting with the anchor, divide the others into runs. */
    public static final Exercise<BiFunction<List<Integer>, List<Integer>, List<List<Integer>>>> PERMUTATION =
            Exercise.builtThenProved(
                    bySize(cities(1), alongsideEachOther()),
                    city -> AsCode.list("bySource", GoodPermutation.of(city).sourceOrder()) + " "
                            + AsCode.list(
                                    "byDestination", GoodPermutation.of(city).destinationOrder()),
                    (city, answer) -> {
                        GoodPermutation tours = GoodPermutation.of(city);
                        return answer.apply(
                                new ArrayList<>(tours.sourceOrder()), new ArrayList<>(tours.destinationOrder()));
                    },
                    Proofs::goodPermutation,
                    "Go along byDestination, without the anchor, and write down bySource.indexOf(request) "
                            + "for each request.",
                    "Places that only rise or only fall make a run that you want. Take a long one out, and repeat "
                            + "until none is left.",
                    "Your answer lists requests, not places: bySource.get(place) turns a place back into its request.");

    /** Lemma 1: consistent tours for all vehicles. */
    public static final Exercise<Function<Instance, List<Tour>>> TOURS = Exercise.builtThenProved(
            bySize(cities(1), cities(3)),
            AsCode::city,
            (city, answer) -> answer.apply(city),
            Proofs::consistentTours,
            "Run Prim’s algorithm with all h vehicles inside from the start. Each then becomes the root of "
                    + "its own tree.",
            "Walk around each tree from its root, and list a vertex when you first meet it. Vertex v is "
                    + "request v − h.");

    /** Lemmas 6 and 7: given a tour's number of requests and λ, list equally likely cuts. */
    public static final Exercise<BiFunction<Integer, Integer, List<List<Integer>>>> RANDOM_CUT =
            Exercise.builtThenProved(
                    bySize(cities(1), Stream.empty()),
                    city -> "int q = " + city.requests().size() + ", seats = " + city.capacity() + ";",
                    (city, answer) -> answer.apply(city.requests().size(), city.capacity()),
                    (city, cuts) -> Proofs.randomPartition(
                            city, ConsistentTours.of(city).tours().get(0), cuts),
                    "Make one list of starts for each θ from 1 to λ. Its first fragment has θ requests.",
                    "That list has the starts 0, θ, θ + λ, θ + 2λ, …, for as long as they are below q.");

    /** Lemma 9: cut the requests of one walk into blocks, and each block into fragments. */
    public static final Exercise<BiFunction<Instance, Walks.Walk, List<List<List<Integer>>>>> DECOMPOSITION =
            DecompositionExercise.exercise();

    /** Alg.2, assembled from an answer to {@link #DECOMPOSITION} and run on {@link Assemble#flights}. */
    public static final Exercise<Function<Instance, Solution>> SECOND_ALGORITHM = DecompositionExercise.onRealTrips();

    /** Lemma 10: give each request its shortest ride, and pack the rides into passes. */
    public static final Exercise<Function<Solution, List<Pass>>> UNFOLDING = UnfoldingExercise.exercise();

    /** Lesson 13: the reader's own derivation of the bound (4λ + 4)·OPT for the laps. */
    public static final Exercise<Derivation> LAPS_BOUND = LapsExercise.exercise();

    private Construct() {}

    /** Small cases come first, so that a mistake is drawn on the smallest that shows it. */
    private static List<Instance> bySize(Stream<Instance> some, Stream<Instance> others) {
        return Stream.concat(some, others)
                .sorted(Comparator.comparingLong(Instance::units))
                .toList();
    }

    /** Three random cities of each size, with 2, 3 and 4 seats. */
    private static Stream<Instance> cities(int vehicles) {
        return IntStream.range(3, 3 * (MOST_REQUESTS + 1))
                .mapToObj(i -> Instances.random(i / 3)
                        .vehicles(vehicles)
                        .capacity(2 + i % 3)
                        .seed(i)
                        .build());
    }

    /**
     * Two cities whose sources lie on one circle and destinations on another. Their two tours run the same
     * way in one, and opposite ways in the other, so neither rising nor falling runs alone will do.
     */
    private static Stream<Instance> alongsideEachOther() {
        return Stream.of(List.of(0, 1, 2, 3, 4, 5, 6, 7, 8, 9), List.of(0, 1, 8, 7, 6, 5, 4, 3, 2, 9))
                .map(places -> {
                    InstanceBuilder builder = Instances.builder().capacity(3).vehicle(15, 0);
                    for (int r = 0; r < places.size(); r++) {
                        double from = 2 * Math.PI * r / places.size();
                        double to = 2 * Math.PI * places.get(r) / places.size();
                        builder.request(
                                Math.rint(10 * Math.cos(from)),
                                Math.rint(10 * Math.sin(from)),
                                30 + Math.rint(10 * Math.cos(to)),
                                Math.rint(10 * Math.sin(to)));
                    }
                    return builder.build();
                });
    }
}
