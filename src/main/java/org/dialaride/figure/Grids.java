package org.dialaride.figure;

import static org.dialaride.figure.Lists.each;
import static org.dialaride.figure.Lists.eachIndex;
import static org.dialaride.scene.Text.sub;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.dialaride.construction.GoodPermutation;
import org.dialaride.construction.MonotoneRun;
import org.dialaride.construction.TwoLevelCut;
import org.dialaride.construction.TwoLevelCut.Group;
import org.dialaride.construction.TwoLevelCut.Lot;
import org.dialaride.scene.GridScene;
import org.dialaride.scene.GridScene.Axis;
import org.dialaride.scene.GridScene.Box;
import org.dialaride.scene.GridScene.Chain;
import org.dialaride.scene.GridScene.Dot;
import org.dialaride.scene.Ink;
import org.dialaride.scene.Text;

/** Pictures of orders and matchings, as dots in a grid. */
public final class Grids {
    private Grids() {}

    /** Different numbers by position and value, with a run among them, which may be empty. */
    public static GridScene sequence(String title, List<Integer> values, List<Integer> run) {
        Ink ink = Ink.RESULT.bold().named("run");
        List<Dot> dots = dots(values, i -> run.contains(values.get(i)) ? ink : Ink.PLAIN.fadedUnless(run.isEmpty()));
        Chain chain = new Chain(each(run, value -> dots.get(values.indexOf(value))), ink);
        return sequence(title, dots, values, run.isEmpty() ? List.of() : List.of(chain));
    }

    /** The same with several runs, each in a colour of its own. */
    public static GridScene runs(List<Integer> values, List<List<Integer>> runs) {
        List<Dot> dots = dots(values, i -> inkOf(values.get(i), runs));
        List<Chain> chains = eachIndex(
                runs.size(),
                i -> new Chain(
                        each(runs.get(i), value -> dots.get(values.indexOf(value))),
                        Ink.series(i).named("run " + (i + 1))));
        return sequence("The sequence", dots, values, chains);
    }

    /** One request in each column, at these rows, with a frame around each group of columns. */
    public static GridScene frames(List<Integer> rows, List<List<Integer>> groups) {
        List<Box> boxes = new ArrayList<>();
        for (List<Integer> group : groups) {
            int left = Collections.min(group);
            int width = Collections.max(group) - left + 1;
            boxes.add(frame(left, width, each(group, rows::get), Ink.series(boxes.size())));
        }
        return new GridScene(
                "The two orders",
                Axis.numbered("place of the source along Wₛ", rows.size()),
                Axis.numbered("place of the destination along Wₜ", rows.size()),
                eachIndex(rows.size(), i -> new Dot(i, rows.get(i), String.valueOf(i + 1), inkOf(i, groups))),
                List.of(),
                boxes);
    }

    /** A frame over some columns that is just high enough for these rows. */
    private static Box frame(int left, int width, List<Integer> rows, Ink ink) {
        int bottom = Collections.min(rows);
        return new Box(left, bottom, width, Collections.max(rows) - bottom + 1, ink);
    }

    private static Ink inkOf(int member, List<List<Integer>> groups) {
        return IntStream.range(0, groups.size())
                .filter(i -> groups.get(i).contains(member))
                .mapToObj(i -> Ink.series(i).bold())
                .findFirst()
                .orElse(Ink.PLAIN);
    }

    /** The longest rising and falling runs that end at one position. */
    public static GridScene runsEndingAt(int end, List<Integer> values, MonotoneRun labels) {
        List<Dot> dots = dots(values, i -> i == end ? Ink.ACCENT.bold() : Ink.PLAIN.fadedUnless(i < end));
        Chain rising = new Chain(
                runEndingAt(end, labels.up(), dots, 1), Ink.RESULT.bold().named("rising run"));
        Chain falling = new Chain(
                runEndingAt(end, labels.down(), dots, -1), Ink.series(2).bold().named("falling run"));
        return sequence("The sequence", dots, values, List.of(rising, falling));
    }

    /** The first numbers of a sequence, each in the pigeonhole of its label. The last of them is marked. */
    public static GridScene pigeonholes(int first, List<Integer> values, MonotoneRun labels) {
        return pigeonholes(first, first - 1, values, labels);
    }

    /** All the numbers in their pigeonholes, with none marked. */
    public static GridScene pigeonholes(List<Integer> values, MonotoneRun labels) {
        return pigeonholes(values.size(), -1, values, labels);
    }

    private static GridScene pigeonholes(int first, int marked, List<Integer> values, MonotoneRun labels) {
        int up = labels.up().stream().reduce(0, Math::max);
        int down = labels.down().stream().reduce(0, Math::max);
        List<Dot> dots = eachIndex(first, i -> {
            Ink ink = (i == marked ? Ink.ACCENT.bold() : Ink.PLAIN).named("number " + values.get(i));
            return new Dot(labels.up().get(i) - 1, labels.down().get(i) - 1, String.valueOf(values.get(i)), ink);
        });
        return new GridScene(
                Text.fill("Pigeonholes: U = %s by D = %s", up, down),
                Axis.numbered("longest rising run", up),
                Axis.numbered("longest falling run", down),
                dots,
                List.of(),
                List.of());
    }

    /** Requests by their places in two tours, after some rounds of peeling runs off. */
    public static GridScene twoOrders(GoodPermutation built, int rounds) {
        List<Integer> bySource = built.sourceOrder();
        Map<Integer, Ink> inks = new HashMap<>();
        inks.put(bySource.get(0), Ink.PLAIN.dashed().named("anchor"));
        List<Chain> chains = new ArrayList<>();
        Function<Integer, Dot> dot = r -> new Dot(
                built.destinationOrder().indexOf(r),
                bySource.indexOf(r),
                String.valueOf(r + 1),
                inks.getOrDefault(r, Ink.PLAIN.named("request " + (r + 1))));
        for (int i = 0; i < rounds; i++) {
            Ink ink = i == rounds - 1
                    ? Ink.series(i).bold().named("round " + (i + 1) + "|run")
                    : Ink.series(i).faded().named("round " + (i + 1));
            built.runs().get(i).forEach(r -> inks.put(r, ink));
            chains.add(new Chain(each(built.runs().get(i), dot), ink));
        }
        return new GridScene(
                rounds == 0 ? "The two orders" : "Round " + rounds,
                axis("order along Tₜ*", "t", built.destinationOrder()),
                new Axis("order along Tₛ*", each(bySource, r -> bySource.indexOf(r) + ": " + sub("s", r))),
                each(bySource, dot),
                chains,
                List.of());
    }

    /** As {@link #twoOrders}, but a dot shows its place in the tour of sources, so that a run rises or falls. */
    public static GridScene places(String title, GoodPermutation built, int rounds) {
        GridScene grid = twoOrders(built, rounds);
        List<Dot> dots = each(grid.dots(), dot -> new Dot(dot.column(), dot.row(), "" + dot.row(), dot.ink()));
        Axis rows = new Axis("place along Tₛ*", grid.rows().names());
        return new GridScene(title, grid.columns(), rows, dots, grid.chains(), List.of());
    }

    /** Two numbers of a sequence, at the positions i and j, with a line from the earlier to the later. */
    public static GridScene compared(String title, List<Integer> values, int i, int j) {
        boolean rises = values.get(i) < values.get(j);
        Ink ink = rises
                ? Ink.RESULT.bold().named("rising run")
                : Ink.series(2).bold().named("falling run");
        List<Dot> dots = dots(values, k -> k == j ? Ink.ACCENT.bold() : k == i ? ink : Ink.PLAIN.fadedUnless(k < j));
        return sequence(title, dots, values, List.of(new Chain(List.of(dots.get(i), dots.get(j)), ink)));
    }

    /** One request for each pair of towns, visited in an order, which may be empty. */
    public static GridScene towns(String title, int side, List<Integer> order, Ink ink) {
        IntFunction<String> label = i -> order.isEmpty() ? "" : String.valueOf(order.indexOf(i) + 1);
        List<Dot> dots = eachIndex(side * side, i -> new Dot(i % side, i / side, label.apply(i), ink));
        return towns(title, side, dots, List.of(new Chain(each(order, dots::get), ink)));
    }

    /** One request for each ordered pair of n towns, with the most that t visits in a row deliver if n seats start full. */
    public static GridScene allPairs(int n, int t) {
        List<Dot> dots = new ArrayList<>();
        int aboard = 0;
        for (int from = 0; from < n; from++) {
            for (int to = 0; to < n; to++) {
                if (from == to) continue;
                Ink ink = Ink.PLAIN.fadedUnless(t == 0).named("request");
                if (to < t && from < t) {
                    ink = Ink.RESULT.bold().named("between the visited towns");
                } else if (to < t && aboard++ < n) {
                    ink = Ink.ACCENT.bold().named("already aboard");
                }
                dots.add(new Dot(to, from, "", ink));
            }
        }
        String title =
                t == 0 ? "One request for each ordered pair" : Text.fill("Who could be delivered in %s visits", t);
        return towns(title, n, dots, List.of());
    }

    private static GridScene towns(String title, int towns, List<Dot> dots, List<Chain> chains) {
        Axis columns = Axis.numbered("destination town", towns);
        return new GridScene(title, columns, Axis.numbered("source town", towns), dots, chains, List.of());
    }

    /** A walk's units by the order of their sources and destinations, with a frame around each group if there are several. */
    public static GridScene twoLevelCut(String title, TwoLevelCut cut, String name, List<Group> groups) {
        List<Integer> columns = units(cut.whole().bySource());
        List<Integer> rows = units(cut.whole().byDestination());
        List<Dot> dots = new ArrayList<>();
        List<Box> boxes = new ArrayList<>();
        int width = columns.size() / cut.side(); // of a block, which its fragments' frames share
        int dummies = 0; // they open both orders, so they lie on the diagonal
        for (Group group : groups) {
            Ink ink = groups.size() == 1 ? Ink.PLAIN : Ink.series(boxes.size());
            List<Dot> members = new ArrayList<>();
            for (int r : units(group.bySource())) {
                if (r < 0) {
                    members.add(new Dot(dummies, dummies, "", ink.dashed().named("dummy|dummies")));
                    dummies++;
                } else {
                    String number = String.valueOf(r + 1);
                    members.add(new Dot(columns.indexOf(r), rows.indexOf(r), number, ink.named("request " + number)));
                }
            }
            int left = members.get(0).column() / width * width;
            boxes.add(frame(left, width, each(members, Dot::row), ink.named(name)));
            dots.addAll(members);
        }
        return new GridScene(
                title,
                axis("sources along the walk, Wₛ", "s", columns),
                axis("destinations along the walk, Wₜ", "t", rows),
                dots,
                List.of(),
                groups.size() == 1 ? List.of() : boxes);
    }

    /** The same units if they are cut by their sources alone, into fragments of this many columns. */
    public static GridScene strips(TwoLevelCut cut, int width) {
        GridScene grid = twoLevelCut("Cut by sources alone", cut, "", List.of(cut.whole()));
        List<Box> boxes = eachIndex(grid.dots().size() / width, i -> {
            List<Dot> members = grid.dots().subList(i * width, (i + 1) * width);
            return frame(
                    i * width, width, each(members, Dot::row), Ink.series(i).named("fragment"));
        });
        return new GridScene(grid.title(), grid.columns(), grid.rows(), grid.dots(), List.of(), boxes);
    }

    /** Which vehicles are near each piece of a cover. The keys are the vehicles that get the pieces. */
    public static GridScene matching(int vehicles, Map<Integer, List<Integer>> near) {
        List<Integer> pieces = List.copyOf(near.keySet());
        List<Dot> dots = new ArrayList<>();
        near.forEach((piece, reach) -> {
            for (int v : reach) {
                Ink ink = v == piece ? Ink.series(v).bold().named("matching") : Ink.PLAIN.named("within B");
                dots.add(new Dot(v, pieces.indexOf(piece), v == piece ? "✓" : "", ink));
            }
        });
        return new GridScene(
                "A dot: this vehicle is within B of this piece",
                axis("vehicle", "k", eachIndex(vehicles, v -> v)),
                new Axis("piece", each(pieces, v -> String.valueOf(v + 1))),
                dots,
                List.of(),
                List.of());
    }

    private static GridScene sequence(String title, List<Dot> dots, List<Integer> values, List<Chain> chains) {
        Axis rows =
                new Axis("value", values.stream().sorted().map(String::valueOf).toList());
        return new GridScene(title, Axis.numbered("position", dots.size()), rows, dots, chains, List.of());
    }

    private static List<Dot> dots(List<Integer> values, IntFunction<Ink> ink) {
        List<Integer> sorted = values.stream().sorted().toList();
        return eachIndex(values.size(), i -> {
            int value = values.get(i);
            return new Dot(
                    i,
                    sorted.indexOf(value),
                    String.valueOf(value),
                    ink.apply(i).named("number " + value));
        });
    }

    /** Walks back through ever smaller labels. */
    private static List<Dot> runEndingAt(int end, List<Integer> length, List<Dot> dots, int direction) {
        List<Dot> run = new ArrayList<>(List.of(dots.get(end)));
        for (int i = end - 1; i >= 0; i--) {
            if (length.get(i) == length.get(end) - run.size()
                    && Integer.signum(run.get(0).row() - dots.get(i).row()) == direction) {
                run.add(0, dots.get(i));
            }
        }
        return run;
    }

    private static List<Integer> units(List<Lot> lots) {
        return lots.stream()
                .flatMap(lot -> Collections.nCopies((int) lot.count(), lot.request()).stream())
                .toList();
    }

    private static Axis axis(String caption, String symbol, List<Integer> indexes) {
        return new Axis(caption, each(indexes, i -> i < 0 ? "" : sub(symbol, i)));
    }
}
