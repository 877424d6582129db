package org.dialaride.solver;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.dialaride.solver.LinkedRoutes.Slot;
import org.jspecify.annotations.Nullable;

/** One core's copy of the routes in {@link Polish}, and the move that it tries: take a few rides out, put them back. */
final class RuinAndRecreate {
    private static final int MOST_REMOVED = 8;
    private static final int REACH = 40; // the most stops between a new pickup and its delivery

    final LinkedRoutes routes;
    private final Neighbours near;
    private final List<Slot> removed = new ArrayList<>();
    private final List<Slot> inserted = new ArrayList<>();
    private double change; // in total length, by the move in progress
    private final long[] triedIn; // the last search that tried a pickup after each node
    private long search;
    private @Nullable Slot best; // in the search in progress
    private double bestCost;

    /** New slots for some rides, which may lengthen the routes by less than the allowance. */
    record Move(List<Slot> slots, double allowance) {}

    RuinAndRecreate(LinkedRoutes routes, Neighbours near) {
        this.routes = routes;
        this.near = near;
        triedIn = new long[routes.location.length];
    }

    /** Tries one move, and leaves the routes as they were. Returns it if simulated annealing accepts it. */
    @Nullable
    Move propose(SplittableRandom random, double temperature) {
        double allowance = -temperature * StrictMath.log(1 - random.nextDouble());
        ruin(random);
        int[] order = new int[removed.size()];
        for (int i = 0; i < order.length; i++) { // shuffled as it is filled
            int j = random.nextInt(i + 1);
            order[i] = order[j];
            order[j] = removed.get(i).ride();
        }
        for (int ride : order) {
            Slot slot = cheapestSlot(ride, allowance - change);
            if (slot == null) break;
            insert(slot);
        }
        Move move = inserted.size() == order.length && Math.abs(change) > 1e-9 * temperature
                ? new Move(List.copyOf(inserted), allowance)
                : null;
        finish(false);
        return move;
    }

    /** Makes a move if, after the moves made since it was proposed, it is still feasible and accepted. */
    double commit(Move move) {
        move.slots.forEach(slot -> remove(slot.ride()));
        for (Slot slot : move.slots) {
            if (!routes.admits(slot, REACH)) return finish(false);
            insert(slot);
        }
        return finish(change < move.allowance);
    }

    /** Removes rides that are near each other in H, or that follow each other on a route. */
    private void ruin(SplittableRandom random) {
        int first = random.nextInt(routes.size.length);
        int wanted = 1 + random.nextInt(MOST_REMOVED);
        if (random.nextBoolean()) {
            remove(first);
            for (int ride : near.ridesNear(first)) {
                if (removed.size() < wanted && ride != first && random.nextInt(4) > 0) remove(ride);
            }
            return;
        }
        int node = routes.pickup(first) + random.nextInt(2);
        while (node != LinkedRoutes.END && removed.size() < wanted) {
            int ride = routes.ride(node);
            while (node != LinkedRoutes.END && routes.ride(node) == ride) node = routes.next[node];
            remove(ride);
        }
    }

    /** The best slot that adds less than the budget, with the pickup next to one of the stops nearest to it. */
    private @Nullable Slot cheapestSlot(int ride, double budget) {
        int source = routes.location[routes.pickup(ride)];
        int destination = routes.location[routes.pickup(ride) + 1];
        double direct = routes.metric.distance(source, destination);
        best = null;
        bestCost = budget;
        search++;
        for (int neighbour : near.stopsNear(source)) {
            if (!routes.isRouted(neighbour)) continue;
            if (neighbour >= routes.depots) {
                tryPickupAfter(routes.previous[neighbour], ride, source, destination, direct);
            }
            tryPickupAfter(neighbour, ride, source, destination, direct);
        }
        return best;
    }

    /**
     * Tries the delivery at each later place while there is room. Most places are far from the destination, and the
     * triangle inequality rules them out without looking a distance up, which is what takes the time.
     */
    private void tryPickupAfter(int before, int ride, int source, int destination, double direct) {
        int room = routes.capacity - routes.size[ride];
        if (routes.load[before] > room || triedIn[before] == search) return;
        triedIn[before] = search;
        double toSource = routes.distance(source, before);
        int node = routes.next[before];
        if (node == LinkedRoutes.END) {
            offer(toSource + direct, ride, before, before);
            return;
        }
        double onward = routes.distance(source, node);
        double pickup = toSource + onward - routes.hop[before];
        if (pickup >= bestCost) return;
        double away = direct - onward; // at most the distance from the destination to the node
        if (pickup + 2 * away < bestCost) {
            away = routes.distance(destination, node);
            offer(toSource + direct + away - routes.hop[before], ride, before, before);
        }
        for (int steps = 0; steps < REACH && routes.load[node] <= room; steps++) {
            int following = routes.next[node];
            if (following == LinkedRoutes.END) {
                offer(pickup + routes.distance(destination, node), ride, before, node);
                return;
            }
            away -= routes.hop[node];
            if (pickup + 2 * away < bestCost) {
                away = routes.distance(destination, following);
                if (pickup + 2 * (away - routes.hop[node]) < bestCost) {
                    offer(pickup + routes.distance(destination, node) + away - routes.hop[node], ride, before, node);
                }
            }
            node = following;
        }
    }

    private void offer(double cost, int ride, int beforePickup, int beforeDelivery) {
        if (cost >= bestCost) return;
        bestCost = cost;
        best = new Slot(ride, beforePickup, beforeDelivery);
    }

    private void remove(int ride) {
        removed.add(routes.slot(ride));
        change += routes.remove(ride);
    }

    private void insert(Slot slot) {
        inserted.add(slot);
        change += routes.insert(slot);
    }

    /** Keeps or undoes the move in progress, and returns the change in length. */
    private double finish(boolean keep) {
        if (!keep) {
            for (int i = inserted.size() - 1; i >= 0; i--) {
                routes.remove(inserted.get(i).ride());
            }
            for (int i = removed.size() - 1; i >= 0; i--) routes.insert(removed.get(i));
        }
        double kept = keep ? change : 0;
        removed.clear();
        inserted.clear();
        change = 0;
        return kept;
    }
}
