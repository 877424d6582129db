package org.dialaride.exercise;

import static org.dialaride.exercise.Picks.*;
import static org.dialaride.proof.Claim.atLeast;
import static org.dialaride.proof.Claim.atMost;
import static org.dialaride.proof.Claim.equal;
import static org.dialaride.scene.Text.fill;
import static org.dialaride.scene.Text.sub;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dialaride.construction.ConsistentTours;
import org.dialaride.construction.CutTour;
import org.dialaride.construction.GoodPermutation;
import org.dialaride.construction.MonotoneRun;
import org.dialaride.construction.Segment;
import org.dialaride.construction.Tour;
import org.dialaride.figure.City;
import org.dialaride.figure.Grids;
import org.dialaride.figure.Rails;
import org.dialaride.model.Instance;
import org.dialaride.model.Route;
import org.dialaride.model.Solution;
import org.dialaride.model.Stop;
import org.dialaride.proof.Claim;
import org.dialaride.proof.Proof;
import org.dialaride.scene.Ink;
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
        Scene scene = new Scene.Beside(
                new City(city)
                        .requests()
                        .walk(route.locations(city), Ink.RESULT.bold().named("your route"))
                        .titled("Yours: %s", route.length(city)),
                new City(city)
                        .points()
                        .walk(greedy.routes().get(0).locations(city), Ink.PLAIN.named("greedy"))
                        .titled("Greedy: %s", greedy.cost()));
        long early = route.stops().stream()
                .filter(stop -> route.stops().indexOf(stop) < route.stops().indexOf(Stop.pickup(stop.request(), 1)))
                .count();
        double goal = 0.9 * greedy.cost();
        return board(
                fill("The vehicle has λ = 2 seats. Your goal is %s.", goal),
                scene,
                left(stops, moves),
                List.of(
                        equal("stops made = 2m", moves.size(), stops.size()),
                                equal("deliveries before their pickups = 0", early, 0),
                        atMost("peak load ≤ λ", route.peakLoad(), city.capacity()),
                                atMost("your route ≤ 0.9·greedy", route.length(city), goal)),
                () -> Solvers.exact(city).routes().get(0).stops().stream()
                        .map(name)
                        .toList());
    }

    static Board peel(Dice dice, List<String> moves) {
        List<Integer> values =
                dice.permutation(12).stream().map(value -> value + 1).toList();
        Map<String, Integer> numbers = named(values.stream(), String::valueOf);
        List<List<Integer>> runs = groups(numbers, moves).stream()
                .map(run -> values.stream().filter(run::contains).toList())
                .toList();
        List<Claim> claims = new ArrayList<>();
        int remaining = values.size();
        for (List<Integer> run : runs) {
            int round = claims.size() / 2 + 1;
            int spoilers = run.size() - MonotoneRun.of(run).run().size();
            claims.add(equal(fill("numbers that spoil run %s = 0", round), spoilers, 0));
            claims.add(atLeast(fill("run %s ≥ √%s", round, remaining), run.size(), Math.sqrt(remaining)));
            remaining -= run.size();
        }
        claims.add(equal("numbers left = 0", remaining, 0));
        return board(
                "",
                Grids.runs(values, runs),
                Stream.concat(left(numbers, moves), separator(NEXT_RUN, numbers, moves)),
                claims,
                () -> {
                    List<Integer> sorted =
                            IntStream.rangeClosed(0, values.size()).boxed().toList();
                    List<Integer> dealt =
                            Stream.concat(Stream.of(0), values.stream()).toList();
                    return joined(GoodPermutation.of(sorted, dealt).runs(), String::valueOf, NEXT_RUN);
                });
    }

    static Board payForJumps(Dice dice, List<String> moves) {
        Instance city = dice.city(8, 3);
        Tour tour = ConsistentTours.of(city).tours().get(0);
        List<Integer> leaders = CutTour.at(city, tour, dice.between(1, 3)).leaders();
        List<Integer> bridges =
                leaders.stream().map(r -> tour.requests().indexOf(r) + 1).toList();
        int first = bridges.get(dice.between(0, bridges.size() - 2));
        int last = first + 2;
        Rails rails = new Rails(city, tour).cutBefore(leaders);
        int lower = rails.destination(1) - 1; // from a place's source to its destination
        Function<Integer, String> name =
                point -> sub(point > lower ? "t" : "s", tour.requests().get(point % lower - 1));
        Map<String, Integer> points =
                named(Stream.concat(rails.sources(1, 8).stream(), rails.destinations(1, 8).stream()), name);
        List<List<Integer>> jumps = List.of(List.of(last, first + lower), List.of(last + lower, last + 1));

        List<List<Integer>> ways = List.of(new ArrayList<>(List.of(last)), new ArrayList<>(List.of(last + lower)));
        int arrived = 0;
        List<String> offRails = new ArrayList<>();
        long dear = 0;
        List<Integer> used = new ArrayList<>(); // edges of Tₛ, by their left ends
        for (String move : moves) {
            List<Integer> way = ways.get(Math.min(arrived, 1));
            int from = way.get(way.size() - 1);
            int to = Puzzle.offered(points, move);
            int left = Math.min(from, to);
            boolean along = Math.abs(from - to) == 1;
            boolean overBridge = Math.abs(from - to) == lower && bridges.contains(left);
            if (from != to && !along && !overBridge) offRails.add(name.apply(from) + " → " + move);
            boolean onDestinations = left > lower;
            boolean alreadyDriven = onDestinations ? !bridges.contains(left - lower + 1) : used.contains(left);
            if (along && alreadyDriven) dear++;
            if (along) used.add(left);
            if (from != to) way.add(to);
            if (arrived < 2 && to == jumps.get(arrived).get(1)) arrived++;
        }
        for (int i = 0; i < 2; i++) {
            Ink ink = Ink.ACCENT.fadedUnless(arrived == i || arrived == 2);
            rails = rails.way(jumps.get(i), ink.named("jump"));
        }
        for (List<Integer> way : ways) rails = rails.way(way, Ink.RESULT.bold().named("your way"));
        List<Integer> open = ways.get(Math.min(arrived, 1));
        String example = offRails.isEmpty() ? "" : " (here " + offRails.get(0) + ")";
        return board(
                arrived == 2
                        ? "Both ways have arrived."
                        : fill(
                                "The %s jump goes from %s to %s. Your way is at %s.",
                                arrived == 0 ? "first" : "second",
                                name.apply(open.get(0)),
                                name.apply(jumps.get(arrived).get(1)),
                                name.apply(open.get(open.size() - 1))),
                ((Scene.Beside) rails.scene("The rails, with their cuts")).left(),
                arrived == 2 ? Stream.of() : points.keySet().stream(),
                List.of(
                        equal("ways that arrive = 2", arrived, 2),
                        equal("steps that are neither a rail nor a leader’s bridge = 0" + example, offRails.size(), 0),
                        equal("edges of Tₛ used twice, or of Tₜ inside a fragment = 0", dear, 0)),
                () -> Stream.of(last - 1, first, first + lower, last + 1 + lower, last + 1)
                        .map(name)
                        .toList());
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
        return board(
                "Every three requests that you choose make a fragment.",
                Grids.frames(rows, fragments),
                left(requests, moves),
                List.of(
                        equal("requests left = 0", rows.size() - moves.size(), 0),
                        atMost("frames over one column ≤ N₀", overlap(fragments, column -> column), 2),
                        atMost("frames over one row ≤ N₀", overlap(fragments, rows::get), 2)),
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
        return board(
                fill("Your goal is a total span of %s. “×2” marks a segment of size 2.", goal),
                line.scene(passes),
                Stream.concat(left(segments, moves), separator(NEXT_PASS, segments, moves)),
                List.of(
                        equal("segments left = 0", left(segments, moves).count(), 0),
                        atMost(
                                "peak load of any pass ≤ λ",
                                passes.stream().mapToInt(Packing::peak).reduce(0, Math::max),
                                line.capacity()),
                        atMost("spans ≤ the goal", Packing.spans(passes), goal)),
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

    private static Board board(
            String prompt, Scene scene, Stream<String> cards, List<Claim> claims, Supplier<List<String>> model) {
        Optional<Proof> picture = Optional.of(Board.picture(scene, List.of()));
        return new Board(prompt, picture, List.of(), Board.cards(cards), () -> Board.verdict(scene, claims), model);
    }

    private static List<List<Integer>> threes(List<Integer> items) {
        return IntStream.range(0, (items.size() + 2) / 3)
                .mapToObj(i -> items.subList(3 * i, Math.min(items.size(), 3 * i + 3)))
                .toList();
    }

    /** The most groups that reach over one place. */
    private static long overlap(List<List<Integer>> groups, UnaryOperator<Integer> place) {
        return IntStream.range(0, 12)
                .mapToLong(at -> groups.stream()
                        .filter(group -> group.stream().anyMatch(item -> place.apply(item) <= at)
                                && group.stream().anyMatch(item -> place.apply(item) >= at))
                        .count())
                .reduce(0, Math::max);
    }
}
