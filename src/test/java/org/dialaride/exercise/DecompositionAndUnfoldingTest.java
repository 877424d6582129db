package org.dialaride.exercise;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.dialaride.construction.LinePacking;
import org.dialaride.construction.LineUnfolding;
import org.dialaride.construction.Pass;
import org.dialaride.construction.Segment;
import org.dialaride.construction.TwoLevelCut;
import org.dialaride.construction.Walks;
import org.dialaride.io.Instances;
import org.dialaride.model.Instance;
import org.dialaride.model.InvalidInputException;
import org.dialaride.model.Request;
import org.dialaride.model.Route;
import org.dialaride.model.Solution;
import org.dialaride.model.Stop;
import org.dialaride.proof.Claim;
import org.dialaride.proof.Proof;
import org.dialaride.proof.Proofs;
import org.dialaride.proof.Step;
import org.dialaride.scene.GridScene;
import org.dialaride.scene.Ink;
import org.dialaride.scene.LoadScene;
import org.dialaride.scene.MapScene;
import org.dialaride.scene.Scene;
import org.dialaride.solver.Solvers;
import org.dialaride.view.Svg;
import org.junit.jupiter.api.Test;

/** Lemmas 9 and 10 accept any valid construction of a student's, and point at what is wrong with any other. */
class DecompositionAndUnfoldingTest {
    private static final long PATIENCE = 120_000;
    private static final Instance CITY = Instances.random(8).capacity(2).seed(3).build();
    private static final Solution ROUTES = Solvers.alg2(Instances.named("reunion"));

    @Test
    void rightAnswersPass() {
        assertPasses(Construct.DECOMPOSITION, (city, walk) -> cut(city, walk, false));
        assertPasses(Construct.DECOMPOSITION, DecompositionAndUnfoldingTest::ourCut);
        assertPasses(Construct.UNFOLDING, DecompositionAndUnfoldingTest::ourPasses);
        assertPasses(Construct.UNFOLDING, routes -> pack(routes, chosen(routes), true));
        assertPasses(Construct.SECOND_ALGORITHM, Solvers::alg2);
    }

    @Property(tries = 25, seed = "1")
    void dummiesMayGoAnywhereAndTiesEitherWay(@ForAll @IntRange(max = 9999) int seed) {
        Random random = new Random(seed);
        Instance city = Cases.INSTANCES.generator().apply(random);
        Instance units = city.withRequests(city.requests().stream()
                        .map(r -> new Request(r.from(), r.to(), Math.min(3, r.count())))
                        .toList())
                .inUnits();
        List<List<List<Integer>>> blocks = new ArrayList<>();
        Walks.of(units).walks().forEach(walk -> blocks.addAll(cut(units, walk, true)));
        Collections.shuffle(blocks, random);
        assertThat(Proofs.decomposition(units, blocks).holds()).isTrue();

        Solution routes = Solvers.alg2(city.withRequests(city.requests().stream()
                .map(r -> new Request(r.from(), r.to(), 1 + random.nextInt(city.capacity())))
                .toList()));
        List<Segment> chosen = chosen(routes);
        Collections.shuffle(chosen, random);
        assertThat(Proofs.lineUnfolding(routes, pack(routes, chosen, true)).holds())
                .isTrue();
    }

    @Test
    void noRequestsNeedNoBlocksAndNoPasses() {
        Instance empty = CITY.withRequests(List.of());
        assertThat(Proofs.decomposition(empty, List.of()).holds()).isTrue();
        assertThat(Proofs.lineUnfolding(Solvers.alg2(empty), List.of()).holds()).isTrue();
    }

    @Test
    void wrongCutsAreRefused() {
        assertRefuses(
                Construct.DECOMPOSITION,
                "but λ = ",
                (city, walk) -> cut(city, walk, false).stream()
                        .map(block -> List.of(flat(block)))
                        .toList());
        assertRefuses(
                Construct.DECOMPOSITION,
                "at most N₀ are allowed",
                (city, walk) -> oneLevel(city, walk).stream().map(List::of).toList());
        assertRefuses(
                Construct.DECOMPOSITION,
                "another fragment of the same block",
                (city, walk) -> cut(city, walk, false).stream()
                        .map(block -> pieces(flat(block), walk, city::source, city.capacity()))
                        .toList());
        assertRefuses(Construct.DECOMPOSITION, "but λ·N₀ = ", (city, walk) -> List.of(oneLevel(city, walk)));
    }

    @Test
    void wrongPassesAreRefused() {
        assertRefuses(
                Construct.UNFOLDING,
                "has room for it",
                routes -> chosen(routes).stream()
                        .map(segment -> new Pass(List.of(segment)))
                        .toList());
        assertRefuses(Construct.UNFOLDING, "pack the longest first", routes -> pack(routes, chosen(routes), false));
        assertRefuses(Construct.UNFOLDING, "a shorter one", routes -> pack(routes, longestRides(routes), true));
        assertRefuses(
                Construct.UNFOLDING,
                "only one of them is wide",
                routes -> LineUnfolding.of(routes).lines().stream()
                        .flatMap(line ->
                                Pass.firstFit(line.chosen(), routes.instance().capacity()).stream())
                        .toList());
    }

    @Test
    void theLinesAreChosenFromTogetherAndPackedApart() {
        assertRefuses(
                Construct.UNFOLDING,
                "2 times",
                routes -> routes.busyRoutes().stream()
                        .flatMap(route ->
                                ourPasses(new Solution(routes.instance(), "one line", List.of(route))).stream())
                        .toList());
        assertRefuses(Construct.UNFOLDING, "different lines", routes -> {
            LinePacking all = LinePacking.of(chosen(routes), routes.instance().capacity());
            return flat(List.of(all.narrow(), all.wide()));
        });
    }

    @Test
    void otherAlgorithmsAreNotAlg2() {
        assertRefuses(Construct.SECOND_ALGORITHM, "not feasible", city -> new Solution(city, "none", List.of()));
        assertRefuses(Construct.SECOND_ALGORITHM, "268 loads", city -> served(city, 1));
        assertRefuses(Construct.SECOND_ALGORITHM, "destination paths", city -> served(city, city.capacity()));
    }

    @Test
    void anAnswerThatIsStillToDoIsNotWrong() {
        assertThat(List.of(
                        Construct.DECOMPOSITION.check((city, walk) -> Exercise.todo(), PATIENCE),
                        Construct.UNFOLDING.check(routes -> Exercise.todo(), PATIENCE),
                        Construct.SECOND_ALGORITHM.check(city -> Exercise.todo(), PATIENCE)))
                .extracting(Verdict::headline)
                .containsOnly("Not answered yet.");
    }

    @Test
    void aMistakeInACutIsMarked() {
        List<List<List<Integer>>> right = cut(CITY, Walks.of(CITY).walks().get(0), false);
        List<List<Integer>> fragments = flat(right);
        int first = fragments.get(0).get(0);
        assertMarks(Proofs.decomposition(CITY, replaced(right, first, List.of())), "none of your", first);
        assertMarks(Proofs.decomposition(CITY, replaced(right, first, List.of(first, first))), "2 times", first);

        List<Integer> bySource = flat(oneLevel(CITY, Walks.of(CITY).walks().get(0)));
        List<Integer> swapped = new ArrayList<>(bySource);
        Collections.swap(swapped, 3, 4);
        List<List<List<Integer>>> blocks = List.of(List.of(swapped.subList(0, 4)), List.of(swapped.subList(4, 8)));
        assertMarks(Proofs.decomposition(CITY, blocks), "Along Wₛ, the order of the sources", bySource.get(3));
    }

    @Test
    void aBlockThatStraddlesTwoWalksIsMarked() {
        Instance towns = Instances.builder()
                .capacity(2)
                .vehicle(0)
                .vehicle(90)
                .request(1, 2)
                .request(91, 92)
                .build();
        assertMarks(Proofs.decomposition(towns, List.of(List.of(List.of(0, 1)))), "different walks", 1);
    }

    @Test
    void aMistakeInThePassesIsMarked() {
        List<Segment> chosen = chosen(ROUTES);
        Segment last = chosen.remove(chosen.size() - 1);
        assertMarks(Proofs.lineUnfolding(ROUTES, pack(ROUTES, chosen, true)), "none of your", last.request());
        chosen.add(last.carrying(last.size() + 1));
        assertMarks(Proofs.lineUnfolding(ROUTES, pack(ROUTES, chosen, true)), "the whole request", last.request());
        chosen.set(chosen.size() - 1, last);
        chosen.add(last);
        assertMarks(Proofs.lineUnfolding(ROUTES, pack(ROUTES, chosen, true)), "2 times", last.request());

        LinePacking packing = LineUnfolding.of(ROUTES).lines().get(0).packing();
        List<Pass> merged = new ArrayList<>(packing.wide());
        merged.add(new Pass(flat(packing.narrow().stream().map(Pass::segments).toList())));
        int refused = packing.narrow().get(1).segments().get(0).request();
        assertMarks(Proofs.lineUnfolding(ROUTES, merged), "overfull", refused);
    }

    @Test
    void whatCannotBeDrawnIsRefusedByItsPlace() {
        assertUnreadable(() -> Proofs.decomposition(CITY, null), "is null");
        assertUnreadable(() -> Proofs.decomposition(CITY, List.of(Collections.singletonList(null))), "blocks.get(0)");
        assertUnreadable(() -> Proofs.decomposition(CITY, List.of(List.of(Arrays.asList(0, null)))), "holds null");
        assertUnreadable(() -> Proofs.decomposition(CITY, List.of(List.of(), List.of(List.of(8)))), "get(1) holds 8");
        assertUnreadable(() -> Proofs.lineUnfolding(ROUTES, null), "is null");
        assertUnreadable(() -> Proofs.lineUnfolding(ROUTES, Collections.singletonList(null)), "passes.get(0)");
        Pass invented = new Pass(List.of(new Segment(99, 0, 1, 2, 1, 1)));
        assertUnreadable(() -> Proofs.lineUnfolding(ROUTES, List.of(invented)), "no ride of these routes");
    }

    private static <A> void assertPasses(Exercise<A> exercise, A answer) {
        assertThat(exercise.check(answer, PATIENCE).toString()).startsWith("✓").doesNotContain("FAILS");
    }

    private static <A> void assertRefuses(Exercise<A> exercise, String why, A answer) {
        Verdict verdict = exercise.check(answer, PATIENCE);
        assertThat(verdict.headline() + verdict.message()).startsWith("✗").contains(why);
        assertThat(verdict.picture()).isPresent();
    }

    private static void assertUnreadable(Runnable call, String why) {
        assertThatThrownBy(call::run).isInstanceOf(InvalidInputException.class).hasMessageContaining(why);
    }

    /** The first step that fails names the request, and its picture has that request at fault. */
    private static void assertMarks(Proof proof, String why, int request) {
        Step step = proof.steps().stream()
                .filter(candidate -> !candidate.claims().stream().allMatch(Claim::holds))
                .findFirst()
                .orElseThrow();
        assertThat(proof.holds()).isFalse();
        assertThat(step.text()).contains(why).containsPattern("equests? (\\d+, )*" + (request + 1) + "\\b");
        assertThat(inks(step.scene()).map(Ink::term)).contains("at fault|request " + (request + 1));
        assertThat(Svg.of(step.scene())).startsWith("<");
    }

    static Stream<Ink> inks(Scene scene) {
        if (scene instanceof MapScene map) return map.links().stream().map(MapScene.Link::ink);
        if (scene instanceof GridScene grid) return grid.dots().stream().map(GridScene.Dot::ink);
        return ((LoadScene) scene)
                .lanes().stream().flatMap(lane -> lane.rides().stream()).map(LoadScene.Ride::ink);
    }

    /** A two-level cut whose pieces are full but for the last, or else as even as can be. */
    private static List<List<List<Integer>>> cut(Instance city, Walks.Walk walk, boolean even) {
        int q = walk.requests().size();
        int side = (int) Math.ceil(Math.sqrt((double) q / city.capacity()));
        return pieces(walk.requests(), walk, city::source, even ? (q - 1) / side + 1 : side * city.capacity()).stream()
                .map(block ->
                        pieces(block, walk, city::destination, even ? (block.size() - 1) / side + 1 : city.capacity()))
                .toList();
    }

    private static List<List<List<Integer>>> ourCut(Instance city, Walks.Walk walk) {
        TwoLevelCut cut = TwoLevelCut.of(city, walk);
        return cut.blocks().stream()
                .map(block -> cut.fragments().stream()
                        .map(DecompositionAndUnfoldingTest::real)
                        .filter(real(block)::containsAll)
                        .toList())
                .toList();
    }

    private static List<Integer> real(TwoLevelCut.Group group) {
        return group.bySource().stream()
                .map(TwoLevelCut.Lot::request)
                .filter(r -> r >= 0)
                .toList();
    }

    private static List<List<Integer>> oneLevel(Instance city, Walks.Walk walk) {
        return pieces(walk.requests(), walk, city::source, city.capacity());
    }

    private static Solution served(Instance city, int size) {
        Walks.Walk walk = Walks.of(city).walks().get(0);
        List<Stop> stops = new ArrayList<>();
        for (List<Integer> load : pieces(walk.requests(), walk, city::source, size)) {
            load.forEach(r -> stops.add(Stop.pickup(r, 1)));
            flat(pieces(load, walk, city::destination, size)).forEach(r -> stops.add(Stop.delivery(r, 1)));
        }
        return new Solution(city, "one level", List.of(new Route(0, stops)));
    }

    private static List<List<Integer>> pieces(
            List<Integer> requests, Walks.Walk walk, UnaryOperator<Integer> end, int size) {
        List<Integer> sorted = new ArrayList<>(requests);
        sorted.sort(Comparator.comparing(r -> walk.locations().indexOf(end.apply(r))));
        return Stream.iterate(0, start -> start < sorted.size(), start -> start + size)
                .map(start -> sorted.subList(start, Math.min(start + size, sorted.size())))
                .toList();
    }

    private static List<List<List<Integer>>> replaced(List<List<List<Integer>>> blocks, int request, List<Integer> by) {
        return blocks.stream()
                .map(block -> block.stream()
                        .map(fragment -> flat(fragment.stream()
                                .map(r -> r == request ? by : List.of(r))
                                .toList()))
                        .toList())
                .toList();
    }

    private static List<Pass> ourPasses(Solution routes) {
        return LineUnfolding.of(routes).lines().stream()
                .flatMap(line -> Stream.concat(line.packing().wide().stream(), line.packing().narrow().stream()))
                .toList();
    }

    static List<Segment> chosen(Solution routes) {
        return new ArrayList<>(flat(LineUnfolding.of(routes).lines().stream()
                .map(LineUnfolding.Line::chosen)
                .toList()));
    }

    private static List<Segment> longestRides(Solution routes) {
        List<Segment> rides = flat(LineUnfolding.of(routes).lines().stream()
                .map(LineUnfolding.Line::segments)
                .toList());
        return chosen(routes).stream()
                .map(whole -> rides.stream()
                        .filter(ride -> ride.request() == whole.request())
                        .max(Comparator.comparingDouble(Segment::length))
                        .orElseThrow()
                        .carrying(whole.size()))
                .toList();
    }

    /** First fit on each line and kind, with the segments longest first or as given. */
    static List<Pass> pack(Solution routes, List<Segment> segments, boolean longestFirst) {
        int capacity = routes.instance().capacity();
        return segments.stream()
                .sorted(Comparator.comparingDouble(segment -> longestFirst ? -segment.length() : 0))
                .collect(Collectors.groupingBy(s -> 2 * s.vehicle() + (4 * s.size() > capacity ? 1 : 0)))
                .values()
                .stream()
                .flatMap(kind -> Pass.firstFit(kind, capacity).stream())
                .toList();
    }

    private static <T> List<T> flat(List<List<T>> lists) {
        return lists.stream().flatMap(List::stream).toList();
    }
}
