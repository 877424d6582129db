package org.dialaride.exercise;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.dialaride.exercise.Answers.line;
import static org.dialaride.exercise.Answers.longestRun;
import static org.dialaride.exercise.Answers.upTo;
import static org.dialaride.exercise.DecompositionAndUnfoldingTest.chosen;
import static org.dialaride.exercise.DecompositionAndUnfoldingTest.inks;
import static org.dialaride.exercise.DecompositionAndUnfoldingTest.pack;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dialaride.construction.ConsistentTours;
import org.dialaride.construction.Segment;
import org.dialaride.construction.Tour;
import org.dialaride.model.Instance;
import org.dialaride.model.Stop;
import org.dialaride.proof.Claim;
import org.dialaride.proof.Derivation;
import org.dialaride.proof.Fact;
import org.dialaride.proof.Facts;
import org.dialaride.proof.Proof;
import org.dialaride.proof.Proofs;
import org.dialaride.proof.Quantities;
import org.dialaride.proof.Quantity;
import org.dialaride.proof.Step;
import org.dialaride.proof.Sum;
import org.dialaride.scene.GridScene;
import org.dialaride.scene.Ink;
import org.dialaride.scene.Scene;
import org.dialaride.solver.Solvers;
import org.dialaride.view.Player;
import org.junit.jupiter.api.Test;

/** The exercises that a proof judges, and what a student sees of a wrong answer in Java. */
class ConstructTest {
    private static final long PATIENCE = 120_000;

    private static <A> void right(Exercise<A> exercise, A answer) {
        Verdict verdict = exercise.check(answer, PATIENCE);
        assertThat(verdict.passed()).as(verdict.message()).isTrue();
        assertThat(verdict.picture()).isPresent();
    }

    private static <A> Verdict wrong(Exercise<A> exercise, String why, A answer) {
        Verdict verdict = exercise.check(answer, PATIENCE);
        assertThat(verdict.headline() + verdict.message()).startsWith("✗").contains(why);
        assertThat(Player.html(verdict.picture().orElseThrow())).contains("<svg");
        return verdict;
    }

    /** Peels off the longest run that goes in one of these directions, again and again. */
    private static List<List<Integer>> peel(List<Integer> bySource, List<Integer> byDestination, int... directions) {
        List<Integer> left = new ArrayList<>(byDestination.subList(1, byDestination.size()));
        List<List<Integer>> runs = new ArrayList<>();
        while (!left.isEmpty()) {
            List<Integer> run = List.of();
            for (int direction : directions) {
                BiPredicate<Integer, Integer> ordered =
                        (a, b) -> direction * (bySource.indexOf(b) - bySource.indexOf(a)) > 0;
                if (longestRun(left, ordered).size() > run.size()) run = longestRun(left, ordered);
            }
            runs.add(run);
            left.removeAll(run);
        }
        return runs;
    }

    /** A cut for each θ from 1 up to a limit, whose later fragments have this size. */
    private static List<List<Integer>> cuts(int q, int limit, int size) {
        return IntStream.rangeClosed(1, limit)
                .mapToObj(theta -> Stream.concat(Stream.of(0), Stream.iterate(theta, at -> at < q, at -> at + size))
                        .toList())
                .toList();
    }

    @Test
    void thePermutation() {
        right(Construct.PERMUTATION, (s, t) -> peel(s, t, 1, -1));
        wrong(Construct.PERMUTATION, "the lemma allows", (s, t) -> peel(s, t, 1));
        wrong(Construct.PERMUTATION, "the lemma allows", (s, t) -> peel(s, t, -1));
        Verdict places = wrong(
                Construct.PERMUTATION,
                "return bySource.get(place) instead",
                (s, t) -> peel(s, t, 1, -1).stream()
                        .map(run -> run.stream().map(s::indexOf).toList())
                        .toList());
        assertThat(places.message()).contains("var bySource = List.of(", "var byDestination = List.of(");
        wrong(Construct.PERMUTATION, "which is the anchor", (s, t) -> List.of(s));
        wrong(
                Construct.PERMUTATION,
                "the run turns back at",
                (s, t) -> t.size() > 1 ? List.of(t.subList(1, t.size())) : List.of());
        assertThat(Construct.PERMUTATION
                        .check((s, t) -> Exercise.todo(), PATIENCE)
                        .headline())
                .isEqualTo("Not answered yet.");
    }

    @Test
    void theTours() {
        right(Construct.TOURS, city -> ConsistentTours.of(city).tours());
        wrong(
                Construct.TOURS,
                "in F it belongs to the tree of k₂",
                city -> List.of(new Tour(0, upTo(city.requests().size()))));
        wrong(
                Construct.TOURS,
                "is missing",
                city -> ConsistentTours.of(city).tours().subList(0, 1));
        wrong(
                Construct.TOURS,
                "numbered from 0",
                city -> ConsistentTours.of(city).tours().stream()
                        .map(tour -> new Tour(tour.vehicle(), tour.vertices(city)))
                        .toList());
    }

    @Test
    void aNearMissIsShownOnlyIfNoCaseFailsClearly() {
        Function<List<Double>, Verdict> judge = weights -> new Trials<Double>(
                        weights, String::valueOf, weight -> weighing(0), (weight, fails) -> weight)
                .judge(weight -> Trials.Outcome.of(weighing(weight)), picture -> {});
        assertThat(judge.apply(List.of(100.1, 99.0, 120.0)).message()).contains("120");
        assertThat(judge.apply(List.of(100.1, 100.2, 99.0)).message()).contains("100.1");
    }

    private static Proof weighing(double weight) {
        List<Claim> claims = List.of(Claim.atMost("light", weight, 100));
        return new Proof("trace", "Weight", List.of(new Step("It weighs " + weight + ".", Scene.NONE, claims)));
    }

    @Test
    void theRandomCut() {
        right(Construct.RANDOM_CUT, (q, seats) -> cuts(q, seats, seats));
        right(Construct.RANDOM_CUT, (q, seats) -> q <= seats ? List.of(List.of(0)) : cuts(q, seats, seats));
        assertThat(wrong(Construct.RANDOM_CUT, "too few lists", (q, seats) -> cuts(q, seats - 1, seats))
                        .message())
                .contains("returned [[0, 1]].")
                .endsWith("int q = 2, seats = 2;");
        wrong(Construct.RANDOM_CUT, "the vehicle has only", (q, seats) -> cuts(q, seats, seats + 1));
        wrong(Construct.RANDOM_CUT, "may be at most 1/2", (q, seats) -> cuts(q, seats, seats - 1));
        wrong(Construct.RANDOM_CUT, "is null", (q, seats) -> null);
    }

    @Test
    void withTooManyBlocksThoseWithRoomLeftAreMarkedAndNotTheLast() {
        Verdict verdict = wrong(
                Construct.DECOMPOSITION,
                "q = 4 and λ = 2, so N₀ = ⌈√(q/λ)⌉ = 2. A block has room for 4 requests, but yours hold [1, 1, 1, 1]",
                (city, walk) ->
                        walk.requests().stream().map(r -> List.of(List.of(r))).toList());
        List<Step> steps = verdict.picture().orElseThrow().steps();
        Ink marked = Ink.ACCENT.bold().named("block");
        assertThat(((GridScene) steps.get(steps.size() - 1).scene()).boxes())
                .map(GridScene.Box::ink)
                .containsExactly(marked, marked, marked, Ink.PLAIN);
    }

    @Test
    void theShorterSegmentsThatTookTheRoomAreMarkedToo() {
        Verdict verdict = wrong(Construct.UNFOLDING, "shorter segments had taken its room", routes -> {
            List<Segment> segments = chosen(routes);
            segments.sort(Comparator.comparingDouble(Segment::length));
            return pack(routes, segments, false);
        });
        assertThat(inks(verdict.picture().orElseThrow().steps().get(0).scene()))
                .filteredOn(ink -> ink.term().startsWith("at fault"))
                .hasSize(1);
        assertThat(inks(verdict.picture().orElseThrow().steps().get(0).scene()))
                .anyMatch(ink -> ink.term().equals("shorter segments"));
    }

    @Test
    void theReadersOwnDerivation() {
        UnaryOperator<Instance> alone =
                city -> city.inUnits().withDepots(city.depots().subList(0, 1));
        Quantity seats = Quantity.factor("λ", Instance::capacity);
        Quantity laps = Quantity.of("laps", Ink.RESULT, city -> LapsExercise.laps(alone.apply(city)));
        Quantity tour = Quantity.of("w(Tₛ)", Ink.SOURCE, city -> Quantities.SOURCE_TOURS.on(alone.apply(city)));
        Fact steiner = new Fact("Steiner", tour, Sum.of(2, Quantities.OPT))
                .when("there is one vehicle", city -> city.depots().size() == 1);
        BiFunction<Quantity, Integer, Derivation> start = (length, more) -> Derivation.of(length)
                .by(new Fact(
                        "mine", length, Sum.of(1, seats, tour).plus(more, tour).plus(2, seats, Quantities.FLOW)));
        UnaryOperator<Derivation> finish = begun -> begun.by(steiner).by(Facts.LEMMA_8);
        right(Construct.LAPS_BOUND, finish.apply(start.apply(laps, 2)));
        wrong(Construct.LAPS_BOUND, "only length left", start.apply(laps, 2));
        wrong(Construct.LAPS_BOUND, "loses more", finish.apply(start.apply(laps, 3)));
        wrong(
                Construct.LAPS_BOUND,
                "must start from",
                finish.apply(start.apply(Quantity.of("nothing", Ink.RESULT, city -> 0), 2)));
        wrong(
                Construct.LAPS_BOUND,
                "is false",
                Derivation.of(laps).by(new Fact("hope", laps, Sum.of(1, tour).plus(2, seats, Quantities.FLOW))));
    }

    @Test
    void aLecturersExerciseShowsTheFirstProofThatFails() {
        List<Instance> cities = List.of(line(1, 1, 2, 1), line(1, 1, 2, 1, 3, 4, 1));
        Exercise<List<Integer>> exercise =
                Exercise.judgedBy(cities, (city, order) -> Proofs.consistentTours(city, List.of(new Tour(0, order))));
        assertThat(wrong(exercise, "is missing", List.of(0)).instance()).isEqualTo(cities.get(1));
    }

    @Test
    void reversedDeliveriesAreNamedAndDrawnWithTheirPointsApart() {
        Verdict verdict = wrong(Assemble.CUT, "are ⟨s₁ s₂ t₁ t₂⟩, but yours are ⟨s₁ s₂ t₂ t₁⟩", (city, theta) -> {
            List<Stop> stops = new ArrayList<>(Answers.cut(city, theta, city.capacity()));
            if (theta == 2) Collections.swap(stops, 2, 3);
            return stops;
        });
        Instance city = verdict.instance();
        assertThat(city.locations().stream().map(city.metric().points()::get).distinct())
                .hasSize(5);
        assertThat(verdict.picture().orElseThrow().steps().get(0).scene().title())
                .contains("Your route");
    }

    @Test
    void aWrongPieceIsDrawnEvenIfItNamesWhatDoesNotExist() {
        Function<Verdict, String> title = verdict ->
                verdict.picture().orElseThrow().steps().get(0).scene().title();
        assertThat(title.apply(wrong(Assemble.TREE, "returned [0, 9, -1, 0, 0, 0, 0, 0, 0].", w ->
                        new int[] {0, 9, -1, 0, 0, 0, 0, 0, 0})))
                .contains("Your tree");
        assertThat(title.apply(wrong(Assemble.TOUR, "must start at 0", parent -> List.of(1, 99, 0))))
                .contains("Your order");
        assertThat(title.apply(wrong(Write.FIRST_FIT, "exactly once", city -> List.of(List.of(0, 99)))))
                .contains("Your passes");
    }

    @Test
    void aListMayBeSortedAndOneThatCannotIsExplained() {
        wrong(Write.MONOTONE_RUN, "not a subsequence", values -> {
            Collections.sort(values);
            return values;
        });
        wrong(Write.FLOW_BOUND, "Change a copy", city -> city.depots().remove(0));
    }

    @Test
    void anExceptionIsPlacedInTheStudentsCodeAlone() {
        RuntimeException error = new IllegalStateException("oops");
        error.setStackTrace(new StackTraceElement[] {
            new StackTraceElement("java.util.ArrayList", "get", "ArrayList.java", 1),
            new StackTraceElement("Mine", "helper", "Mine.java", 7),
            new StackTraceElement("Mine", "answer", "Mine.java", 3),
            new StackTraceElement("org.dialaride.exercise.Write", "adapted", "Write.java", 2)
        });
        assertThat(Thrown.describe(error))
                .endsWith("It happened at line 7 of Mine.java, called from line 3 of Mine.java.");
    }

    @Test
    void theSearchFindsTheWarehouseOrSaysHowFarItLooked() {
        Verdict found = Counterexample.search(city -> Claim.atMost(
                "greedy ≤ 4·OPT",
                Solvers.greedy(city).cost(),
                4 * Solvers.best(city).cost()));
        assertThat(found.message())
                .contains("Instances.warehouse(" + found.instance().capacity() + ")");
        assertThat(Solvers.greedy(found.instance()).cost())
                .isGreaterThan(4 * Solvers.alg1(found.instance()).cost());
        Verdict none = Counterexample.search(city -> Claim.atMost(
                "greedy ≤ 4·OPT",
                Solvers.greedy(city).cost(),
                4 * Solvers.exact(city).cost()));
        assertThat(none.message()).contains("of up to 12 unit requests", "skipped", "Solvers.best(city)");
        assertThatThrownBy(none::instance).hasMessageContaining("no failing instance");
    }
}
