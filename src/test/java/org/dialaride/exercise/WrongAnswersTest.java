package org.dialaride.exercise;

import static org.dialaride.exercise.Answers.*;

import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.assertj.core.api.SoftAssertions;
import org.dialaride.construction.Batching;
import org.dialaride.construction.RequestGraph;
import org.dialaride.construction.Tour;
import org.dialaride.construction.TourPartition;
import org.dialaride.model.Instance;
import org.dialaride.model.Route;
import org.dialaride.model.Solution;
import org.dialaride.model.Stop;
import org.dialaride.solver.LowerBounds;
import org.dialaride.solver.Solvers;
import org.junit.jupiter.api.Test;

/** Each exercise refuses at least three plausible mistakes, and for the right reason. */
class WrongAnswersTest {
    private final SoftAssertions softly = new SoftAssertions();
    private final List<Exercise<?>> refused = new ArrayList<>();

    @Test
    void everyExerciseRefusesABlankAndThreeMistakes() throws IllegalAccessException {
        predictions();
        formulas();
        routes();
        pieces();
        cuts();
        instances();
        flaws();
        for (Field field : Stream.of(Predict.class, Write.class, Build.class, FindFlaw.class, Assemble.class)
                .flatMap(kind -> Stream.of(kind.getFields()))
                .toList()) {
            Exercise<?> exercise = (Exercise<?>) field.get(null);
            softly.assertThat(Collections.frequency(refused, exercise))
                    .as(field.getName())
                    .isGreaterThanOrEqualTo(3);
            softly.assertThat(exercise.check(Exercise.todo()).headline()).isEqualTo("Not answered yet.");
        }
        softly.assertThat(Write.CERTIFICATE.check(routes -> Exercise.todo()).headline())
                .isEqualTo("Not answered yet.");
        softly.assertAll();
    }

    private <A> void wrong(Exercise<A> exercise, String why, A answer) {
        Verdict verdict = exercise.check(answer, 120_000);
        softly.assertThat(verdict.headline() + " " + verdict.message())
                .startsWith("✗")
                .contains(why);
        if (!verdict.message().contains("cannot be checked")) {
            softly.assertThat(verdict.picture()).as(why).isPresent();
        }
        refused.add(exercise);
    }

    private void guesses(Exercise<Number> exercise, int... answers) {
        for (int answer : answers) wrong(exercise, "than " + answer, answer);
    }

    private void misses(Exercise<Instance> exercise, String goal, Instance answer) {
        wrong(exercise, "misses the goal " + goal, answer);
    }

    private void predictions() {
        guesses(Predict.OPTIMUM, 14, 8, 16); // driving home, the rides alone, each ride there and back
        guesses(Predict.LONGEST_RUN, 3, 2, 4);
        guesses(Predict.BATCH_COUNT, 1, 2, 4);
        guesses(Predict.FRAGMENT_COUNT, 2, 3, 6);
        guesses(Predict.MOAT_WIDTH, 12, 14, 6);
        guesses(Predict.DUMMIES, 1, 2, 27);
        guesses(Predict.EXPECTED_FLOW, 8, 15, 16);
        guesses(Predict.SCALED_SIZE, 1, 19, 23);
        guesses(Predict.MODIFIED_WEIGHT, 4, 8, 16);
    }

    private void formulas() {
        wrong(
                Write.FLOW_BOUND,
                "but it is",
                city -> upTo(city.requests().size()).stream()
                                .mapToDouble(city::direct)
                                .sum()
                        / city.capacity());
        wrong(Write.FLOW_BOUND, "but it is", city -> city.capacity() * LowerBounds.flow(city));
        wrong(Write.FLOW_BOUND, "but it is", LowerBounds::best);
        wrong(Write.WEIGHT_IN_H, "but it is", city -> city.metric().distance(city.source(0), city.source(1)));
        wrong(Write.WEIGHT_IN_H, "but it is", city -> city.metric().distance(city.destination(0), city.source(1)));
        wrong(Write.WEIGHT_IN_H, "but it is", city -> city.direct(0) + city.direct(1));
        wrong(Write.CERTIFICATE, "true ratio", routes -> 1);
        wrong(
                Write.CERTIFICATE,
                "true ratio",
                routes ->
                        routes.cost() / (LowerBounds.flow(routes.instance()) + LowerBounds.forest(routes.instance())));
        wrong(Write.CERTIFICATE, "already give", routes -> routes.cost() / LowerBounds.flow(routes.instance()));
        wrong(Write.CERTIFICATE, "already give", routes -> routes.cost() / LowerBounds.forest(routes.instance()));
        wrong(Write.CERTIFICATE, "true ratio", routes -> routes.makespan() / LowerBounds.best(routes.instance()));
        wrong(
                Write.CERTIFICATE,
                "greedy",
                routes -> Solvers.alg1(routes.instance()).cost() / LowerBounds.best(routes.instance()));
        wrong(
                Write.MONOTONE_RUN,
                "not a subsequence",
                values -> values.stream().sorted().toList());
        wrong(Write.MONOTONE_RUN, "neither", values -> values);
        wrong(Write.MONOTONE_RUN, "shorter than", values -> longestRun(values, (a, b) -> a < b));
        wrong(Write.MONOTONE_RUN, "shorter than", values -> longestRun(values, (a, b) -> a > b));
    }

    private void routes() {
        wrong(
                Write.ANY_ROUTE,
                "above the capacity",
                city -> cut(city, city.requests().size(), 1));
        wrong(Write.ANY_ROUTE, "not feasible", city -> List.of());
        wrong(
                Write.ANY_ROUTE,
                "not feasible",
                city -> oneAtATime(city).stream().filter(Stop::isPickup).toList());
        wrong(Write.BATCHES, "still aboard", (city, stops) -> stops);
        wrong(
                Write.BATCHES,
                "above the bound",
                (city, stops) -> city.requests().size() > 3 && city.direct(0) == city.direct(1) && city.capacity() > 3
                        ? oneAtATime(city)
                        : Batching.of(new Route(0, stops)).route().stops()); // a crowd, driven one by one
        wrong(Write.BATCHES, "passes", (city, stops) -> stops(Solvers.alg1(city)));
        wrong(
                Write.BATCHES,
                "above the capacity",
                (city, stops) -> stops.stream()
                        .sorted(Comparator.comparing(Stop::action))
                        .toList());
        wrong(
                Write.FIRST_FIT,
                "would fit",
                city -> upTo(city.requests().size()).stream().map(List::of).toList());
        wrong(
                Write.FIRST_FIT,
                "overloaded",
                city -> List.of(upTo(city.requests().size())));
        wrong(Write.FIRST_FIT, "would fit", city -> pack(city, true, false, false));
        wrong(Write.FIRST_FIT, "overloaded", city -> pack(city, false, true, false));
        wrong(Write.FIRST_FIT, "would fit", city -> pack(city, false, false, true));
        wrong(Write.SHUTTLE, "pickups", Answers::oneAtATime);
        wrong(Write.SHUTTLE, "above the capacity", city -> shuttle(city, List::of));
        wrong(Write.SHUTTLE, "not feasible", city -> shuttle(city, count -> List.of(Math.min(count, city.capacity()))));
    }

    private void pieces() {
        wrong(Assemble.WEIGHTS, "but the weight is", city -> table(city, (a, b) -> 0));
        wrong(
                Assemble.WEIGHTS,
                "but the weight is",
                city -> table(city, new RequestGraph(city).withFlow(city.capacity())));
        wrong(
                Assemble.WEIGHTS,
                "but the weight is",
                city -> table(city, (a, b) -> a * b == 0 ? 0 : weights(city)[a][b]));
        wrong(
                Assemble.WEIGHTS,
                "m + 1",
                city -> new double[city.requests().size()][city.requests().size()]);
        wrong(Assemble.TREE, "the lightest weighs", w -> new int[w.length]);
        wrong(Assemble.TREE, "the lightest weighs", w -> tree(w, -1));
        wrong(
                Assemble.TREE,
                "the lightest weighs",
                w -> IntStream.range(0, w.length).map(v -> Math.max(0, v - 1)).toArray());
        wrong(
                Assemble.TREE,
                "parent[0]",
                w -> IntStream.range(0, w.length)
                        .map(v -> v == 0 ? -1 : tree(w, 1)[v])
                        .toArray());
        wrong(Assemble.TOUR, "no walk around", parent -> upTo(parent.length));
        wrong(Assemble.TOUR, "no walk around", parent -> walk(parent, false));
        wrong(Assemble.TOUR, "must start at 0", parent -> walk(parent, true).subList(1, parent.length));
    }

    private void cuts() {
        wrong(Assemble.CUT, "the fragments start", (city, theta) -> oneAtATime(city));
        wrong(Assemble.CUT, "the fragments start", (city, theta) -> cut(city, theta, theta));
        wrong(Assemble.CUT, "the fragments start", (city, theta) -> cut(city, city.capacity(), city.capacity()));
        wrong(Write.CUT_TOUR, "Your θ = 1", city -> cut(city, 1, city.capacity()));
        wrong(Write.CUT_TOUR, "Your θ", city -> cut(city, city.capacity(), city.capacity()));
        wrong(Write.CUT_TOUR, "Your θ", city -> extremeCut(city, -1));
        wrong(Write.CUT_TOUR, "No θ", city -> stops(Solvers.alg1(city)));
        wrong(Write.CUT_TOUR, "No θ", city -> {
            TourPartition partition =
                    new TourPartition(city, new Tour(0, upTo(city.requests().size())));
            return partition.route(partition.optimalCut()).stops();
        });

        int[] parent = tree(weights(Assemble.flights()), 1);
        wrong(Assemble.ON_REAL_TRIPS, "not feasible", trips -> new Solution(trips, "idle", List.of()));
        wrong(Assemble.ON_REAL_TRIPS, "other trips", trips -> Solvers.alg1(trips.withCapacity(9)));
        wrong(Assemble.ON_REAL_TRIPS, "lightest tree", Solvers::greedy);
        wrong(Assemble.ON_REAL_TRIPS, "lightest tree", Solvers::alg2);
        wrong(Assemble.ON_REAL_TRIPS, "No θ", Solvers::alg1Optimal);
        wrong(
                Assemble.ON_REAL_TRIPS,
                "lightest tree",
                trips -> assembled(trips, upTo(parent.length), city -> extremeCut(city, 1)));
        wrong(
                Assemble.ON_REAL_TRIPS,
                "lightest tree",
                trips -> assembled(trips, walk(parent, false), city -> extremeCut(city, 1)));
        wrong(
                Assemble.ON_REAL_TRIPS,
                "Your θ",
                trips -> assembled(trips, walk(parent, true), city -> extremeCut(city, -1)));
    }

    private void instances() {
        misses(Build.SHARING_PAYS, "0 < OPT", line(2, 0, 0, 2));
        misses(Build.SHARING_PAYS, "m ≤ 2", line(3, 0, 1, 3));
        misses(Build.SHARING_PAYS, "OPT with one seat", line(2, 1, 5, 2));
        misses(Build.FLOW_IS_TIGHT, "λ ≥ 2", line(1, 0, 3, 1, 3, 5, 1));
        misses(Build.FLOW_IS_TIGHT, "different places", line(2, 0, 3, 2));
        misses(Build.FLOW_IS_TIGHT, "flow = OPT", line(2, 0, 3, 2, 3, 5, 1));
        wrong(Build.NO_LONG_RUN, "a run of 8", List.of(2, 1, 4, 3, 6, 5, 8, 7, 10, 9, 12, 11, 14, 13, 16, 15));
        wrong(Build.NO_LONG_RUN, "9 numbers", List.of(3, 2, 1, 6, 5, 4, 9, 8, 7));
        wrong(Build.NO_LONG_RUN, "cannot be checked", List.of(4, 3, 2, 1, 4, 3, 2, 1, 4, 3, 2, 1, 4, 3, 2, 1));
        misses(Build.BATCHES_COST, "0 < OPT", line(2));
        misses(Build.BATCHES_COST, "batched", line(2, 0, 5, 2));
        misses(Build.BATCHES_COST, "batched", line(2, 0, 20, 1, 1, 2, 1));
        misses(Build.DOUBLING_IS_TIGHT, "m ≤ 3", line(1, 1, 2, 1, 3, 4, 1, 5, 6, 1, 7, 8, 1));
        misses(Build.DOUBLING_IS_TIGHT, "edges", line(1, 1, 2, 3));
        misses(Build.DOUBLING_IS_TIGHT, "tours", line(1, 5, 0, 1, 5, 5, 1, 0, 6, 1));
        misses(Build.SECOND_WINS, "m ≤ 3", line(4, 0, 30, 2, 15, 20, 2));
        misses(Build.SECOND_WINS, "Alg.2", line(2, 0, 20, 1, 10, 30, 1));
        misses(Build.SECOND_WINS, "Alg.2", line(2, 0, 100, 1, 1, 99, 1));
        misses(Build.WHOLE_COSTS_MORE, "0 < OPT", line(3, 0, 0, 2));
        misses(Build.WHOLE_COSTS_MORE, "unsplit", line(3, 0, 1, 2, 0, 1, 2));
        misses(Build.WHOLE_COSTS_MORE, "unsplit", line(4, 0, 1, 2, 0, 1, 2, 0, 1, 2));
        misses(Build.UNBALANCED, "0 < least", fleet(4, 1, 0, 0, 4));
        misses(Build.UNBALANCED, "Alg.1", fleet(2, 1, 0, 1, 2));
        misses(Build.UNBALANCED, "Alg.1", fleet(4, 4, 0, 1, 4));
        misses(Build.BREAK_E1, "m ≥ 2", line(1, 1, 2, 1));
        misses(Build.BREAK_E1, "vehicles", fleet(2, 1, 1, 2, 1, 3, 4, 1, 5, 6, 1, 7, 8, 1));
        misses(Build.BREAK_E1, "printed", line(2, 1, 5, 2));
        misses(Build.BREAK_E3, "λ ≤", line(20_000, 0, 0, 1, 100, 100, 1));
        misses(Build.BREAK_E3, "printed", line(2, 0, 0, 1, 100, 100, 1));
        misses(Build.BREAK_E3, "printed", line(2000, 0, 100, 1));
        misses(Build.BREAK_E4, "λ ≤", line(11, 0, 1, 6, 0, 1, 6, 0, 1, 6, 0, 1, 6));
        misses(Build.BREAK_E4, "printed", line(7, 0, 1, 4, 0, 1, 4));
        misses(Build.BREAK_E4, "printed", line(7, 0, 1, 3, 0, 1, 3, 0, 1, 3, 0, 1, 3));
        misses(Build.WEAK_BOUND, "0 < OPT", line(1));
        misses(Build.WEAK_BOUND, "OPT ≥", line(1, 0, 1, 9));
        misses(Build.WEAK_BOUND, "OPT ≥", line(4, 0, 1, 1)); // far above the flow bound, but not above both
        misses(Build.SHUTTLES_LOSE, "λ ≤", line(5, 0, 1, 5));
        misses(Build.SHUTTLES_LOSE, "taxi", line(4, 0, 1, 3));
        misses(Build.SHUTTLES_LOSE, "taxi", line(4, 1, 2, 4));
    }

    private void flaws() {
        flaw(FindFlaw.SUM_OF_BOUNDS, 2, line(1, 0, 4, 1, 4, 9, 1), line(1, 0, 1, 1, 1, 2, 1, 2, 3, 1, 3, 4, 1));
        softly.assertThat(FindFlaw.SUM_OF_BOUNDS
                        .check(new Flaw(2, line(1, 4, 5, 1, 5, 6, 1)))
                        .passed())
                .isTrue(); // however narrowly it fails
        flaw(FindFlaw.TWO_FORESTS, 1, line(1, 1, 2, 1, 2, 1, 1), line(1, 1, 2, 1, 2, 1, 1, 1, 2, 1, 2, 1, 1));
        softly.assertThat(FindFlaw.TWO_FORESTS
                        .check(new Flaw(1, line(1, 9, 10, 1, 10, 9, 1)))
                        .passed())
                .isTrue(); // however narrowly it fails
        wrong(FindFlaw.TWO_FORESTS, "one vehicle", new Flaw(1, fleet(2, 1, 1, 2, 1, 2, 1, 1)));
        flaw(
                FindFlaw.FIXED_THETA,
                2,
                line(2, 1, 1, 1, 2, 2, 1, 3, 20, 1),
                line(3, 1, 1, 1, 2, 2, 1, 3, 3, 1, 4, 20, 1));
        softly.assertThat(FindFlaw.FIXED_THETA
                        .check(new Flaw(2, line(2, 1, 2, 1, 2, 3, 1, 3, 7, 1)))
                        .passed())
                .isTrue(); // however narrowly it fails
        flaw(FindFlaw.ROUND_DOWN, 3, line(8, 0, 3, 5, 1, 4, 5), line(8, 0, 1, 3, 0, 2, 3, 0, 3, 3, 0, 4, 3));
        flaw(FindFlaw.EQUAL_SHARES, 3, fleet(3, 1, 0, 1, 1), fleet(3, 4, 0, 1, 1, 0, 2, 1, 0, 3, 1, 0, 4, 1));
    }

    /** The right instance with a sound step, and the flawed step with a harmless instance or too many requests. */
    private void flaw(Exercise<Flaw> exercise, int flawed, Instance breaking, Instance tooLarge) {
        softly.assertThat(exercise.check(new Flaw(flawed, breaking)).passed()).isTrue();
        for (int step = 1; step <= 3; step++) {
            wrong(exercise, "holds on", new Flaw(step, step == flawed ? line(2, 1, 5, 2) : breaking));
        }
        wrong(exercise, "at most 3 requests", new Flaw(flawed, tooLarge));
    }
}
