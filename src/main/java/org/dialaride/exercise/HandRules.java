package org.dialaride.exercise;

import static org.dialaride.exercise.Picks.*;
import static org.dialaride.proof.Claim.atLeast;
import static org.dialaride.proof.Claim.atMost;
import static org.dialaride.proof.Claim.equal;
import static org.dialaride.scene.Text.count;
import static org.dialaride.scene.Text.fill;
import static org.dialaride.scene.Text.sub;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dialaride.construction.GoodPermutation;
import org.dialaride.construction.MonotoneRun;
import org.dialaride.construction.Segment;
import org.dialaride.figure.City;
import org.dialaride.figure.Grids;
import org.dialaride.model.Instance;
import org.dialaride.model.Route;
import org.dialaride.model.Solution;
import org.dialaride.model.Stop;
import org.dialaride.scene.GridScene;
import org.dialaride.scene.GridScene.Box;
import org.dialaride.scene.Ink;
import org.dialaride.scene.MapScene;
import org.dialaride.scene.Scene;
import org.dialaride.solver.Solvers;

/** The instances, pictures and claims of the puzzles in {@link Hand}. */
final class HandRules {
    private HandRules() {}

    static Board beatGreedy(Dice dice, List<String> moves) {
        Instance city = Stream.generate(() -> dice.city(4, 2))
                .filter(drawn -> Solvers.exact(drawn).cost()
                        < 0.85 * Solvers.greedy(drawn).cost())
                .findFirst()
                .orElseThrow();
        Function<Stop, String> name = stop -> sub(stop.isPickup() ? "s" : "t", stop.request());
        Map<String, Stop> stops = named(
                IntStream.range(0, 8).mapToObj(i -> i % 2 == 0 ? Stop.pickup(i / 2, 1) : Stop.delivery(i / 2, 1)),
                name);
        Route route = new Route(0, groups(stops, moves).get(0));
        Solution greedy = Solvers.greedy(city);
        MapScene theirs = new City(city)
                .points()
                .walk(greedy.routes().get(0).locations(city), Ink.PLAIN.named("greedy"))
                .titled("Greedy: %s", greedy.cost());
        Goals goals = new Goals(new Scene.Beside(routeMap(city, route, -1), theirs));
        long early = route.stops().stream()
                .filter(stop -> route.stops().indexOf(stop) < route.stops().indexOf(Stop.pickup(stop.request(), 1))
                        || !route.stops().contains(Stop.pickup(stop.request(), 1)))
                .count();
        int load = 0;
        for (int i = 0; i < moves.size(); i++) {
            Stop stop = route.stops().get(i);
            Scene marked = new Scene.Beside(routeMap(city, route, i), theirs);
            load += stop.loadChange();
            if (!stop.isPickup() && !route.stops().subList(0, i).contains(Stop.pickup(stop.request(), 1))) {
                goals.add(
                        equal("deliveries before their pickups = 0", early, 0),
                        marked,
                        "The marked leg drives to %s, but passenger %s is not aboard yet. Visit %s first.",
                        moves.get(i),
                        stop.request() + 1,
                        sub("s", stop.request()));
            } else if (load > city.capacity()) {
                goals.add(
                        atMost("passengers aboard ≤ λ", load, city.capacity()),
                        marked,
                        "The marked leg drives to %s for another passenger, but both seats are taken. "
                                + "Deliver somebody first.",
                        moves.get(i));
            }
        }
        double goal = 0.9 * greedy.cost();
        boolean finished = moves.size() == stops.size(); // only then is the search worth its time
        int doomed = IntStream.range(0, finished ? moves.size() : 0)
                .filter(i -> !canFinish(city, route.stops().subList(0, i + 1), stops.values(), goal))
                .findFirst()
                .orElse(-1);
        return goals.add(
                        equal("stops made = 2m", moves.size(), stops.size()),
                        "Your route is not finished: it has yet to visit %s.",
                        String.join(", ", left(stops, moves).toList()))
                .add(
                        atMost("your route ≤ 0.9·greedy", route.length(city), goal),
                        new Scene.Beside(routeMap(city, route, doomed), theirs),
                        "Your route has length %s, and the goal is %s. Once you have driven the marked leg, no order "
                                + "of the other stops can reach the goal.",
                        route.length(city),
                        goal)
                .board(
                        fill("The vehicle has λ = 2 seats. Your goal is a length of at most %s.", goal),
                        left(stops, moves),
                        () -> Solvers.exact(city).routes().get(0).stops().stream()
                                .map(name)
                                .toList());
    }

    /** Whether some feasible route that starts with these stops makes all stops within the goal. */
    private static boolean canFinish(Instance city, List<Stop> start, Collection<Stop> all, double goal) {
        Route route = new Route(0, start);
        if (route.length(city) > goal || route.peakLoad() > city.capacity()) return false;
        return start.size() == all.size()
                || all.stream()
                        .filter(next -> !start.contains(next))
                        .filter(next -> next.isPickup() || start.contains(Stop.pickup(next.request(), 1)))
                        .map(next ->
                                Stream.concat(start.stream(), Stream.of(next)).toList())
                        .anyMatch(longer -> canFinish(city, longer, all, goal));
    }

    /** A route, with the leg that leads to one of its stops marked, or none for −1. */
    private static MapScene routeMap(Instance city, Route route, int stop) {
        MapScene map = new City(city).requests().titled("Yours: %s", route.length(city));
        int from = city.depots().get(0);
        for (int i = 0; i < route.stops().size(); i++) {
            int to = route.stops().get(i).location(city);
            map = map.arrow(
                    from, to, i == stop ? Goals.MISTAKE : Ink.RESULT.bold().named("your route"));
            from = to;
        }
        return map;
    }

    static Board peel(Dice dice, List<String> moves) {
        List<Integer> values =
                dice.permutation(12).stream().map(value -> value + 1).toList();
        Map<String, Integer> numbers = named(values.stream(), String::valueOf);
        List<List<Integer>> runs = groups(numbers, moves).stream()
                .map(run -> values.stream().filter(run::contains).toList())
                .toList();
        GridScene grid = Grids.runs(values, runs);
        Function<List<Integer>, Scene> framing = some -> framed(
                grid,
                some.stream()
                        .map(value -> grid.dots().get(values.indexOf(value)))
                        .map(dot -> new Box(dot.column(), dot.row(), 1, 1, Goals.MISTAKE)));
        Goals goals = new Goals(grid);
        int remaining = values.size();
        for (int round = 1; round <= runs.size() && remaining > 0; round++) {
            List<Integer> run = runs.get(round - 1);
            List<Integer> spoilers = new ArrayList<>(run);
            spoilers.removeAll(MonotoneRun.of(run).run());
            goals.add(
                            equal(fill("numbers that spoil run %s = 0", round), spoilers.size(), 0),
                            framing.apply(spoilers),
                            "Read from left to right, your numbers of round %s both rise and fall. Without "
                                    + "the framed ones, they would be a run.",
                            round)
                    .add(
                            atLeast(fill("run %s ≥ √%s", round, remaining), run.size(), Math.sqrt(remaining)),
                            framing.apply(run),
                            "Round %s starts with %s, so its run needs at least %s. Your run, which is "
                                    + "framed, has only %s.",
                            round,
                            count(remaining, "number"),
                            Math.ceil(Math.sqrt(remaining)),
                            run.size());
            remaining -= run.size();
        }
        List<Integer> unused = left(numbers, moves).map(Integer::valueOf).toList();
        goals.add(
                equal("numbers left = 0", remaining, 0),
                framing.apply(unused),
                "Your runs are fine so far, but the framed numbers are in no run yet.");
        return goals.board("", Stream.concat(left(numbers, moves), separator(NEXT_RUN, numbers, moves)), () -> {
            List<Integer> sorted =
                    IntStream.rangeClosed(0, values.size()).boxed().toList();
            List<Integer> dealt = Stream.concat(Stream.of(0), values.stream()).toList();
            return joined(GoodPermutation.of(sorted, dealt).runs(), String::valueOf, NEXT_RUN);
        });
    }

    static Board twoLevelCut(Dice dice, List<String> moves) {
        List<Integer> columns = IntStream.range(0, 12).boxed().toList();
        List<List<Integer>> oneCut = threes(columns); // it must not do, in either direction
        List<Integer> rows = Stream.generate(() -> dice.permutation(12))
                .filter(drawn -> overlap(oneCut, drawn::get) > 2 && overlap(oneCut, drawn::indexOf) > 2)
                .findFirst()
                .orElseThrow();
        Function<Integer, String> name = column -> String.valueOf(column + 1);
        Map<String, Integer> requests = named(columns.stream(), name);
        List<List<Integer>> fragments = threes(groups(requests, moves).get(0));
        GridScene grid = Grids.frames(rows, fragments);
        int busiest = mostCovered(fragments, place -> place);
        int row = mostCovered(fragments, rows::get);
        String crowded = "The marked %s lies in %s frames. Each of those fragments drives this same stretch of %s, "
                + "and we can afford only 2.";
        long overColumn = overlap(fragments, place -> place);
        long overRow = overlap(fragments, rows::get);
        return new Goals(grid)
                .add(
                        atMost("frames over one column ≤ N₀", overColumn, 2),
                        framed(grid, Stream.of(new Box(busiest, 0, 1, 12, Goals.MISTAKE))),
                        crowded,
                        "column",
                        overColumn,
                        "Wₛ")
                .add(
                        atMost("frames over one row ≤ N₀", overRow, 2),
                        framed(grid, Stream.of(new Box(0, row, 12, 1, Goals.MISTAKE))),
                        crowded,
                        "row",
                        overRow,
                        "Wₜ")
                .add(
                        equal("requests left = 0", rows.size() - moves.size(), 0),
                        "Your frames are fine so far, but some requests are in no fragment yet.")
                .board(
                        "Every three requests that you choose make a fragment.",
                        left(requests, moves),
                        () -> columns.stream()
                                .sorted(Comparator.comparing((Integer column) -> column / 6)
                                        .thenComparing(rows::get))
                                .map(name)
                                .toList());
    }

    static Board pack(Dice dice, List<String> moves) {
        Packing line = Stream.generate(() -> randomPacking(dice))
                .filter(drawn -> drawn.firstFit().size() == 3)
                .findFirst()
                .orElseThrow();
        Map<String, Segment> segments = named(line.segments().stream(), Packing::name);
        List<List<Segment>> passes = groups(segments, moves);
        long goal = Packing.spans(line.firstFit());
        int peak = passes.stream().mapToInt(Packing::peak).reduce(0, Math::max);
        return new Goals(line.scene(passes))
                .add(
                        atMost("peak load of any pass ≤ λ", peak, line.capacity()),
                        "Between the two upright lines, a pass carries more than the λ = %s seats can hold. Move one "
                                + "of its segments to another pass.",
                        line.capacity())
                .add(
                        equal("segments left = 0", left(segments, moves).count(), 0),
                        "No pass is too full, but some segments are in no pass yet.")
                .add(
                        atMost("spans ≤ the goal", Packing.spans(passes), goal),
                        "Everything fits, but your passes span %s, and the goal is %s. Look for a segment "
                                + "that could ride under longer ones in another pass.",
                        Packing.spans(passes),
                        goal)
                .board(
                        fill("Your goal is a total span of at most %s. “×2” marks a segment of size 2.", goal),
                        Stream.concat(left(segments, moves), separator(NEXT_PASS, segments, moves)),
                        () -> joined(line.firstFit(), Packing::name, NEXT_PASS));
    }

    private static Packing randomPacking(Dice dice) {
        List<Segment> segments = new ArrayList<>();
        for (int request = 0; request < 8; request++) {
            int length = dice.between(3, 12);
            int start = dice.between(0, Packing.LENGTH - length);
            segments.add(Packing.segment(request, start, start + length, dice.between(1, 2)));
        }
        return new Packing(4, segments);
    }

    private static Scene framed(GridScene grid, Stream<Box> marks) {
        List<Box> boxes = Stream.concat(grid.boxes().stream(), marks).toList();
        return new GridScene(grid.title(), grid.columns(), grid.rows(), grid.dots(), grid.chains(), boxes);
    }

    private static List<List<Integer>> threes(List<Integer> items) {
        return IntStream.range(0, (items.size() + 2) / 3)
                .mapToObj(i -> items.subList(3 * i, Math.min(items.size(), 3 * i + 3)))
                .toList();
    }

    /** The most groups that reach over one place. */
    private static long overlap(List<List<Integer>> groups, UnaryOperator<Integer> place) {
        return covering(groups, place, mostCovered(groups, place));
    }

    private static int mostCovered(List<List<Integer>> groups, UnaryOperator<Integer> place) {
        return IntStream.range(0, 12)
                .reduce(0, (best, at) -> covering(groups, place, at) > covering(groups, place, best) ? at : best);
    }

    private static long covering(List<List<Integer>> groups, UnaryOperator<Integer> place, int at) {
        return groups.stream()
                .filter(group -> group.stream().anyMatch(item -> place.apply(item) <= at)
                        && group.stream().anyMatch(item -> place.apply(item) >= at))
                .count();
    }
}
