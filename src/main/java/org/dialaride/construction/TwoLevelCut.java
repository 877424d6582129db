package org.dialaride.construction;

import java.util.ArrayList;
import java.util.List;
import org.dialaride.model.Instance;
import org.dialaride.model.Request;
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

        @Override
        public String toString() {
            return (isDummy() ? "dummy" : String.valueOf(request)) + (count == 1 ? "" : "×" + count);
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

        @Override
        public String toString() {
            return "requests " + Abridged.list(bySource) + " by source, " + Abridged.list(byDestination)
                    + " by destination";
        }
    }

    public static TwoLevelCut of(Instance instance, Walks.Walk walk) {
        return of(instance, walk, Tracer.OFF);
    }

    /** Cuts the walk's requests, and tells the tracer of each block and each fragment. */
    public static TwoLevelCut of(Instance instance, Walks.Walk walk, Tracer tracer) {
        long capacity = instance.capacity();
        // A lot is some or all of one request's passengers (units).
        List<Lot> lots = lotsOf(instance, walk);
        long units = unitsOf(lots); // q
        int side = 1; // N₀
        while (capacity * side * side < units) side++;
        long dummies = side == 1 ? 0 : capacity * side * side - units;
        int depot = walk.locations().get(0);
        if (dummies > 0) lots.add(new Lot(-1, depot, depot, dummies));
        // A group lists its requests as the walk meets their
        // sources, and again as it meets their destinations.
        // The dummies come first in both lists.
        WalkOrder order = new WalkOrder(walk);
        Group whole = order.sortBothWays(lots);
        tracer.at("pad", "walk", walk, "side", side, "dummies", dummies, "whole", whole);
        // The first cut, by sources: N₀ blocks of λ·N₀.
        List<Group> blocks = new ArrayList<>();
        for (List<Lot> piece : split(whole.bySource(), capacity * side)) {
            Group block = order.sortBothWays(piece);
            blocks.add(block);
            tracer.at("block", "side", side, "block", block);
        }
        // The second cut, by destinations: N₀ fragments of λ each.
        List<Group> fragments = new ArrayList<>();
        for (Group block : blocks) {
            for (List<Lot> piece : split(block.byDestination(), capacity)) {
                Group fragment = order.sortBothWays(piece);
                fragments.add(fragment);
                tracer.at("fragment", "block", block, "fragment", fragment);
            }
        }
        fragments.sort(order.byFirstSource());
        tracer.at("order", "fragments", fragments);
        blocks = List.copyOf(blocks);
        return new TwoLevelCut(walk, side, whole, blocks, List.copyOf(fragments));
    }

    /** Each fragment's pickups, then its deliveries; the dummies are shortcut. */
    public Route route() {
        return route(Tracer.OFF);
    }

    /** The same route. The tracer is told of each fragment that is served. */
    public Route route(Tracer tracer) {
        List<Stop> stops = new ArrayList<>();
        for (Group fragment : fragments) {
            for (Lot lot : fragment.bySource()) { // along its source path
                if (lot.isDummy()) continue;
                stops.add(Stop.pickup(lot.request(), (int) lot.count()));
            }
            for (Lot lot : fragment.byDestination()) { // along its destination path
                if (lot.isDummy()) continue;
                stops.add(Stop.delivery(lot.request(), (int) lot.count()));
            }
            tracer.at("serve", "fragment", fragment, "stops", stops);
        }
        return new Route(walk.vehicles().get(0), stops);
    }

    @Override
    public String toString() {
        return "A two-level cut with N₀ = " + side + ". Its fragments, in the order served:"
                + Abridged.lines(fragments);
    }

    private static List<Lot> lotsOf(Instance instance, Walks.Walk walk) {
        Arguments.eachOnce("the walk", walk.requests(), instance.requests().size());
        List<Lot> lots = new ArrayList<>();
        for (int r : walk.requests()) {
            Request request = instance.requests().get(r);
            lots.add(new Lot(r, request.from(), request.to(), request.count()));
        }
        return lots;
    }

    private static long unitsOf(List<Lot> lots) {
        return lots.stream().mapToLong(Lot::count).sum();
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
