package org.dialaride.exercise;

import static org.assertj.core.api.Assertions.assertThat;
import static org.dialaride.proof.Claim.atMost;

import java.lang.reflect.Field;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dialaride.io.InstanceBuilder;
import org.dialaride.io.Instances;
import org.dialaride.model.Instance;
import org.dialaride.model.Request;
import org.dialaride.model.Solution;
import org.dialaride.model.Stop;
import org.dialaride.solver.LowerBounds;
import org.dialaride.solver.Solvers;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Blank and wrong answers. The right ones are in notebooks/solutions, which the notebook tests run. */
class ExercisesTest {
    private static InstanceBuilder line() {
        return Instances.builder().vehicle(0);
    }

    private static List<Stop> oneAtATime(Instance city) {
        return IntStream.range(0, city.requests().size())
                .boxed()
                .flatMap(r -> Collections.nCopies(city.requests().get(r).count(), r).stream())
                .flatMap(r -> Stream.of(Stop.pickup(r, 1), Stop.delivery(r, 1)))
                .toList();
    }

    private final Set<Exercise<?>> covered = new HashSet<>();

    private <A> void assertWrong(Exercise<A> exercise, A answer, String why) {
        Verdict verdict = exercise.check(answer);
        assertThat(verdict.passed()).isFalse();
        assertThat(verdict.message()).contains(why);
        assertThat(verdict.picture()).isPresent();
        covered.add(exercise);
    }

    @Test
    void everyExerciseRejectsABlankAndAPlausibleMistake() throws IllegalAccessException {
        Map.of(
                        Predict.OPTIMUM,
                        14,
                        Predict.LONGEST_RUN,
                        3,
                        Predict.BATCH_COUNT,
                        2,
                        Predict.FRAGMENT_COUNT,
                        3,
                        Predict.MOAT_WIDTH,
                        14,
                        Predict.DUMMIES,
                        1,
                        Predict.EXPECTED_FLOW,
                        8,
                        Predict.SCALED_SIZE,
                        1,
                        Predict.MODIFIED_WEIGHT,
                        4)
                .forEach((exercise, answer) -> assertWrong(exercise, answer, "than " + answer));

        assertWrongLambdas();
        assertWrongPieces();
        Instance pair = line().capacity(2).request(1, 5).times(2).build();
        Stream.of(
                        Build.SHARING_PAYS,
                        Build.FLOW_IS_TIGHT,
                        Build.BATCHES_COST,
                        Build.DOUBLING_IS_TIGHT,
                        Build.SECOND_WINS,
                        Build.WHOLE_COSTS_MORE,
                        Build.UNBALANCED,
                        Build.BREAK_E1,
                        Build.BREAK_E3,
                        Build.BREAK_E4,
                        Build.WEAK_BOUND,
                        Build.SHUTTLES_LOSE)
                .forEach(exercise -> {
                    assertWrong(exercise, pair, "misses the goal");
                    assertWrong(exercise, line().build(), "misses the goal");
                });
        assertWrong(Build.NO_LONG_RUN, List.of(2, 1, 4, 3, 6, 5, 8, 7, 10, 9, 12, 11, 14, 13, 16, 15), "a run of 8");
        Stream.of(
                        FindFlaw.SUM_OF_BOUNDS,
                        FindFlaw.TWO_FORESTS,
                        FindFlaw.FIXED_THETA,
                        FindFlaw.ROUND_DOWN,
                        FindFlaw.EQUAL_SHARES)
                .forEach(exercise -> IntStream.rangeClosed(1, 3)
                        .forEach(step -> assertWrong(exercise, new Flaw(step, pair), "holds on your instance")));

        for (Field field : Stream.of(Predict.class, Write.class, Build.class, FindFlaw.class, Assemble.class)
                .flatMap(kind -> Stream.of(kind.getFields()))
                .toList()) {
            Exercise<?> exercise = (Exercise<?>) field.get(null);
            assertThat(covered).as(field.getName()).contains(exercise);
            assertThat(exercise.check(Exercise.todo()).headline()).isEqualTo("Not answered yet.");
        }
    }

    @Test
    void noShippedInstanceSolvesAnExercise() throws Exception {
        List<String> solved = new ArrayList<>();
        for (String file : Path.of("datasets")
                .toFile()
                .list((folder, name) -> name.endsWith(".json") && !name.startsWith("us-"))) {
            Instance instance = Instances.named(file.replace(".json", ""));
            for (Field field : Stream.of(Build.class, FindFlaw.class)
                    .flatMap(kind -> Stream.of(kind.getFields()))
                    .toList()) {
                @SuppressWarnings("unchecked")
                Exercise<Object> exercise = (Exercise<Object>) field.get(null);
                Stream<?> answers = field.getDeclaringClass() == Build.class
                        ? Stream.of(instance)
                        : Stream.of(1, 2, 3).map(step -> new Flaw(step, instance));
                if (answers.anyMatch(answer -> exercise.check(answer).passed())) {
                    solved.add(field.getName() + " by " + file);
                }
            }
        }
        assertThat(solved).isEmpty();
    }

    private void assertWrongPieces() {
        assertWrong(
                Assemble.WEIGHTS,
                city -> new double[city.requests().size() + 1][city.requests().size() + 1],
                "but the weight is");
        assertWrong(Assemble.TREE, w -> new int[w.length], "the lightest weighs");
        assertWrong(
                Assemble.TOUR,
                parent -> IntStream.range(0, parent.length).boxed().toList(),
                "no walk around the tree");
        assertWrong(Assemble.CUT, (city, theta) -> oneAtATime(city), "the fragments start");
        assertWrong(Assemble.ON_REAL_TRIPS, trips -> new Solution(trips, "idle", List.of()), "not feasible");
        assertWrong(
                Write.BATCHES,
                (city, stops) -> Solvers.alg1(city).routes().get(0).stops(),
                "passes");
        assertWrong(Write.CUT_TOUR, city -> Solvers.alg1(city).routes().get(0).stops(), "leaves the given tours");
    }

    private void assertWrongLambdas() {
        assertWrong(
                Write.ANY_ROUTE,
                city -> oneAtATime(city).stream()
                        .sorted(Comparator.comparing(Stop::action))
                        .toList(),
                "above the capacity");
        assertWrong(
                Write.FLOW_BOUND,
                city -> LowerBounds.flow(city.withRequests(city.requests().stream()
                        .map(r -> new Request(r.from(), r.to(), 1))
                        .toList())),
                "but it is");
        assertWrong(Write.MONOTONE_RUN, values -> values.subList(0, Math.min(2, values.size())), "shorter than");
        assertWrong(Write.BATCHES, (city, stops) -> stops, "still aboard");
        assertWrong(Write.BATCHES, (city, stops) -> oneAtATime(city), "above the bound");
        assertWrong(Write.WEIGHT_IN_H, city -> city.metric().distance(city.source(0), city.source(1)), "but it is");
        assertWrong(Write.CUT_TOUR, ExercisesTest::oneAtATime, "above the bound");
        assertWrong(
                Write.FIRST_FIT,
                city -> IntStream.range(0, city.requests().size())
                        .mapToObj(List::of)
                        .toList(),
                "would fit");
        assertWrong(
                Write.FIRST_FIT,
                city -> List.of(
                        IntStream.range(0, city.requests().size()).boxed().toList()),
                "overloaded");
        assertWrong(Write.SHUTTLE, ExercisesTest::oneAtATime, "pickups");
        assertWrong(
                Write.CERTIFICATE,
                routes -> routes.cost() / (LowerBounds.flow(routes.instance()) + LowerBounds.forest(routes.instance())),
                "true ratio");
    }

    @Test
    void eachFalseArgumentHasExactlyOneStepThatCanFail() {
        for (Exercise<Flaw> exercise : List.of(
                FindFlaw.SUM_OF_BOUNDS,
                FindFlaw.TWO_FORESTS,
                FindFlaw.FIXED_THETA,
                FindFlaw.ROUND_DOWN,
                FindFlaw.EQUAL_SHARES)) {
            assertThat(IntStream.rangeClosed(1, 3)
                            .filter(step -> Cases.INSTANCES
                                    .first(200)
                                    .filter(instance -> instance.units() <= 8)
                                    .map(instance -> exercise.check(new Flaw(step, instance)))
                                    .filter(verdict -> !verdict.message().contains("use one vehicle"))
                                    .anyMatch(verdict -> !verdict.message().contains("holds"))))
                    .hasSize(1);
        }
    }

    @Test
    void aFailureIsShrunk() {
        assertThat(Write.FLOW_BOUND
                        .check(city -> city.capacity() * LowerBounds.flow(city))
                        .toString())
                .contains("1 unit request and 1 vehicle of capacity λ = 2");
    }

    @Test
    void answersThatThrowOrLoopGetAMessage() {
        assertWrong(Write.FLOW_BOUND, city -> city.direct(99), "threw java.lang.");
        Verdict looping = Write.FLOW_BOUND.check(
                city -> {
                    while (!Thread.currentThread().isInterrupted()) Thread.onSpinWait();
                    return 0;
                },
                1_500);
        assertThat(looping.message()).contains("did not finish");
        assertThat(Write.FLOW_BOUND.check(LowerBounds::flow).passed()).isTrue();
    }

    @Test
    void hintsComeOneAtATime() {
        Exercise<Number> exercise = new Exercise<>((answer, trying) -> Exercise.blank(), "first", "second");
        assertThat(Stream.generate(exercise::hint).limit(4).map(Verdict::headline))
                .containsExactly("Hint 1 of 2.", "Hint 2 of 2.", "No more hints.", "Hint 1 of 2.");
    }

    @Test
    void theSearchShrinksAFalseClaimAndPassesATrueOne() {
        assertThat(Counterexample.search(city -> atMost("", Solvers.exact(city).cost(), LowerBounds.flow(city)))
                        .toString())
                .contains("Counterexample found", "1 unit request and 1 vehicle");
        assertThat(Counterexample.search(city -> atMost(
                                "", LowerBounds.flow(city), Solvers.exact(city).cost()))
                        .toString())
                .contains("No counterexample", "skipped");
    }

    @ParameterizedTest
    @ValueSource(strings = {"E1", "E2", "E3", "E4", "E5"})
    void theSearchBreaksEveryPrintedClaim(String erratum) {
        assertThat(Counterexample.search(erratum).toString()).containsPattern(erratum + ", [^:]*: FAILS");
    }
}
