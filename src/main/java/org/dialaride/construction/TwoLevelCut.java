package org.dialaride.construction;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.dialaride.model.Instance;
import org.dialaride.model.Route;
import org.dialaride.model.Stop;

/**
 * The heart of Alg.2 (Lemma 9). Pad a walk's requests to λ·N₀² with dummies, cut them into N₀ blocks in the order of
 * their sources, and cut each block into N₀ fragments of λ in the order of its destinations. Identical units stay
 * together as lots, so the work follows requests and fragments, not units.
 *
 * @param side N₀, which is 1 if the requests fit in the vehicle
 * @param fragments in the order in which the walk meets their first sources
 */
public record TwoLevelCut(Walks.Walk walk, int side, Group whole, List<Group> blocks, List<Group> fragments) {
    /** Some units of one request, or of the dummy request that goes from the depot to the depot. */
    public record Lot(int request, int from, int to, long count) {
        public boolean isDummy() {
            return request < 0;
        }
    }

    /** A set of lots, in the order of their sources along the walk and in that of their destinations. */
    public record Group(List<Lot> bySource, List<Lot> byDestination) {
        /** The locations of its source path. */
        public List<Integer> sources() {
            return bySource.stream().map(Lot::from).toList();
        }

        /** The locations of its destination path. */
        public List<Integer> destinations() {
            return byDestination.stream().map(Lot::to).toList();
        }
    }

    public static TwoLevelCut of(Instance instance, Walks.Walk walk) {
        Arguments.eachOnce("the walk", walk.requests(), instance.requests().size());
        long capacity = instance.capacity();
        List<Lot> lots = new ArrayList<>();
        for (int r : walk.requests()) {
            lots.add(new Lot(
                    r,
                    instance.source(r),
                    instance.destination(r),
                    instance.requests().get(r).count()));
        }
        long units = lots.stream().mapToLong(Lot::count).sum();
        int side = 1;
        while (capacity * side * side < units) side++;
        int depot = walk.locations().get(0);
        long dummies = capacity * side * side - units;
        if (side > 1 && dummies > 0) lots.add(new Lot(-1, depot, depot, dummies));

        Map<Integer, Integer> rank = new HashMap<>(); // along the walk, where the dummies come first
        for (int i = 1; i < walk.locations().size(); i++) {
            rank.put(walk.locations().get(i), i);
        }
        Comparator<Lot> bySource = Comparator.comparing(lot -> lot.isDummy() ? 0 : rank.getOrDefault(lot.from(), 0));
        Comparator<Lot> byDestination = Comparator.comparing(lot -> lot.isDummy() ? 0 : rank.getOrDefault(lot.to(), 0));
        Function<List<Lot>, Group> group = part -> new Group(sorted(part, bySource), sorted(part, byDestination));

        Group whole = group.apply(lots);
        List<Group> blocks =
                split(whole.bySource(), capacity * side).stream().map(group).toList();
        List<Group> fragments = blocks.stream()
                .flatMap(block -> split(block.byDestination(), capacity).stream())
                .map(group)
                .sorted(Comparator.comparing(fragment -> fragment.bySource().get(0), bySource))
                .toList();
        return new TwoLevelCut(walk, side, whole, blocks, fragments);
    }

    /** Each fragment's pickups, then its deliveries; the dummies are shortcut. */
    public Route route() {
        List<Stop> stops = new ArrayList<>();
        for (Group fragment : fragments) {
            for (Lot lot : fragment.bySource()) {
                if (!lot.isDummy()) stops.add(Stop.pickup(lot.request(), (int) lot.count()));
            }
            for (Lot lot : fragment.byDestination()) {
                if (!lot.isDummy()) stops.add(Stop.delivery(lot.request(), (int) lot.count()));
            }
        }
        return new Route(walk.vehicles().get(0), stops);
    }

    private static List<Lot> sorted(List<Lot> lots, Comparator<Lot> order) {
        return lots.stream().sorted(order.thenComparingInt(Lot::request)).toList();
    }

    /** Consecutive parts of {@code size} units; a lot on a border is divided. */
    private static List<List<Lot>> split(List<Lot> lots, long size) {
        List<List<Lot>> parts = new ArrayList<>();
        long placed = 0;
        for (Lot lot : lots) {
            for (long end = placed + lot.count(); placed < end; ) {
                if (placed % size == 0) parts.add(new ArrayList<>());
                long count = Math.min(end - placed, size - placed % size);
                parts.get(parts.size() - 1).add(new Lot(lot.request(), lot.from(), lot.to(), count));
                placed += count;
            }
        }
        return parts;
    }
}
