package org.dialaride.figure;

import static org.dialaride.figure.Lists.each;
import static org.dialaride.figure.Lists.eachIndex;
import static org.dialaride.scene.Text.sub;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiFunction;
import org.dialaride.construction.CutTour;
import org.dialaride.construction.GoodPermutation;
import org.dialaride.construction.MonotoneRun;
import org.dialaride.construction.Snake;
import org.dialaride.construction.TwoLevelCut;
import org.dialaride.scene.BarScene;
import org.dialaride.scene.GridScene;
import org.dialaride.scene.GridScene.Axis;
import org.dialaride.scene.GridScene.Chain;
import org.dialaride.scene.GridScene.Dot;
import org.dialaride.scene.Ink;
import org.dialaride.scene.Scene;
import org.dialaride.scene.StripScene;
import org.dialaride.scene.Text;

/** Diagrams of the constructions that order requests, and cut the orders into groups. */
final class OrderDiagrams {
    private static final int MAX_DOTS = 64;
    private static final int MAX_IN_STRIP = 36;

    private OrderDiagrams() {}

    /** The record has no values but those of its run, so each dot shows a position. */
    static Scene labels(MonotoneRun labels) {
        int up = labels.up().stream().reduce(0, Math::max);
        int down = labels.down().stream().reduce(0, Math::max);
        int size = labels.up().size();
        if (size > MAX_DOTS) {
            return Summary.of(
                    "Its size",
                    List.of("numbers", "longest rising run", "longest falling run"),
                    List.of(size, up, down));
        }
        Ink ink = Ink.PLAIN.named("position");
        return new GridScene(
                "Each position, counted from 1, in the pigeonhole of its label",
                Axis.numbered("longest rising run", up),
                Axis.numbered("longest falling run", down),
                eachIndex(
                        size, i -> new Dot(labels.up().get(i) - 1, labels.down().get(i) - 1, name(i), ink)),
                List.of(),
                List.of());
    }

    static Scene permutation(GoodPermutation built) {
        return twoOrders(
                "The runs that follow the anchor", built.sourceOrder(), built.destinationOrder(), "run", built.runs());
    }

    static Scene snake(Snake snake) {
        return twoOrders("The snake's strips", snake.pickups(), snake.deliveries(), "strip", snake.strips());
    }

    static Scene cut(CutTour cut) {
        if (cut.tour().requests().size() > MAX_IN_STRIP) return sizes("fragment", cut.fragments());
        if (cut.tour().requests().isEmpty()) return new BarScene("A tour with no requests");
        List<List<String>> fragments = each(cut.fragments(), fragment -> each(fragment, OrderDiagrams::name));
        return new StripScene(
                "The requests along the tour, in " + Text.count(fragments.size(), "fragment"),
                List.of(new StripScene.Row("vehicle " + name(cut.tour().vehicle()), fragments, "", false)));
    }

    static Scene twoLevelCut(TwoLevelCut cut) {
        long units = cut.whole().bySource().stream()
                .mapToLong(TwoLevelCut.Lot::count)
                .sum();
        if (units > MAX_DOTS) {
            return Summary.of(
                    "Its size",
                    List.of("units, with dummies", "fragments", "blocks"),
                    List.of(units, cut.fragments().size(), cut.blocks().size()));
        }
        return Grids.twoLevelCut("The fragments, with N₀ = " + cut.side(), cut, "fragment", cut.fragments());
    }

    /** Each request at its place in two orders, with a chain through each group. */
    private static Scene twoOrders(
            String title,
            List<Integer> bySource,
            List<Integer> byDestination,
            String noun,
            List<List<Integer>> groups) {
        if (bySource.size() > MAX_DOTS) return sizes(noun, groups);
        BiFunction<Integer, Ink, Dot> dot =
                (r, ink) -> new Dot(bySource.indexOf(r), byDestination.indexOf(r), name(r), ink);
        Map<Integer, Dot> dots = new TreeMap<>();
        bySource.forEach(r -> dots.put(r, dot.apply(r, Ink.PLAIN.dashed())));
        List<Chain> chains = new ArrayList<>();
        for (List<Integer> group : groups) {
            Ink ink = Ink.series(chains.size()).named(noun + " " + name(chains.size()));
            group.forEach(r -> dots.put(r, dot.apply(r, ink)));
            chains.add(new Chain(each(group, r -> dot.apply(r, ink)), ink));
        }
        return new GridScene(
                title,
                new Axis("order of the sources", each(bySource, r -> sub("s", r))),
                new Axis("order of the destinations", each(byDestination, r -> sub("t", r))),
                List.copyOf(dots.values()),
                chains,
                List.of());
    }

    private static Scene sizes(String noun, List<List<Integer>> groups) {
        return Summary.numbered("The requests in each " + noun, noun, each(groups, List::size));
    }

    private static String name(int index) {
        return String.valueOf(index + 1);
    }
}
