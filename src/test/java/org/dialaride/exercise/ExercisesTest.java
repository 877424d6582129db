package org.dialaride.exercise;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.dialaride.proof.Claim.atMost;

import java.lang.reflect.Field;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dialaride.io.Instances;
import org.dialaride.model.Instance;
import org.dialaride.solver.LowerBounds;
import org.dialaride.solver.Solvers;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What all exercises share, and the search for counterexamples. */
class ExercisesTest {
    @Test
    void noShippedInstanceSolvesAnExerciseButThreeThatBreakAFlawedStep() throws Exception {
        List<String> solved = new ArrayList<>();
        for (String file : Path.of("datasets")
                .toFile()
                .list((folder, name) -> name.endsWith(".json") && !name.startsWith("us-"))) {
            Instance instance = Instances.named(file.replace(".json", ""));
            for (Field field : Stream.of(Build.class, FindFlaw.class)
                    .flatMap(kind -> Stream.of(kind.getFields()))
                    .toList()) {
                if (field.getName().equals("NO_LONG_RUN")) continue; // takes a list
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
        // Any real counterexample counts, and the reader must still find the step that it breaks.
        assertThat(solved)
                .containsExactlyInAnyOrder(
                        "SUM_OF_BOUNDS by erratum-3.json",
                        "FIXED_THETA by erratum-5.json",
                        "SUM_OF_BOUNDS by two-lines.json");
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
        assertThat(Write.FLOW_BOUND.check(city -> city.direct(99)).message()).contains("threw java.lang.");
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
    void aRepeatedIdIsRefusedAndTheFirstExerciseStays() {
        Puzzle first = Bound.SHARING;
        Brief second = Brief.of("sharing: Again\nA statement.\nSolution: None.");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> new Puzzle("bound", second, first.rules))
                .withMessage("two exercises have the id \"sharing\"");
        assertThat(Puzzle.named("sharing")).isSameAs(first);
    }

    @ParameterizedTest
    @ValueSource(strings = {"new: No solution\nA statement.", "new: No statement\nSolution: None."})
    void wordsThatLackAPartAreRefused(String text) {
        assertThatIllegalArgumentException().isThrownBy(() -> Brief.of(text)).withMessageContaining(text);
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
