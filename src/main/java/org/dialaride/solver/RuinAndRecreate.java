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

    /** New slots for some rides, which may lengthen the routes by less than the allowance. */
    record Move(List<Slot> slots, double allowance) {}

    RuinAndRecreate(LinkedRoutes routes, Neighbours near) {
        this.routes = routes;
        this.near = near;
    }

    /** Tries one move, and leaves the routes as they were. Returns it if simulated annealing accepts it. */
    @Nullable Move propose(SplittableRandom random, double temperature) {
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
        Move move = inserted.size() == order.length && Math.abs(change) > 1e-9 * temperature ? new Move(List.copyOf(inserted), allowance) : null;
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
        int room = routes.capacity - routes.size[ride];
        double direct = routes.metric.distance(source, destination);
        double best = budget;
        Slot slot = null;
        for (int neighbour : near.stopsNear(source)) {
            if (!routes.isRouted(neighbour)) continue;
            for (int side = neighbour < routes.depots ? 1 : 0; side < 2; side++) {
                int before = side == 0 ? routes.previous[neighbour] : neighbour;
                if (routes.load[before] > room) continue;
                double pickup = routes.detour(before, source);
                if (pickup >= best) continue;
                double together = routes.metric.distance(source, routes.location[before]) + direct + routes.onward(before, destination);
                if (together < best) {
                    best = together;
                    slot = new Slot(ride, before, before);
                }
                int node = routes.next[before];
                for (int steps = 0; steps < REACH && node != LinkedRoutes.END && routes.load[node] <= room; steps++) {
                    double apart = pickup + routes.detour(node, destination);
                    if (apart < best) {
                        best = apart;
                        slot = new Slot(ride, before, node);
                    }
                    node = routes.next[node];
                }
            }
        }
        return slot;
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
        for (int i = inserted.size() - 1; i >= 0 && !keep; i--) routes.remove(inserted.get(i).ride());
        for (int i = removed.size() - 1; i >= 0 && !keep; i--) routes.insert(removed.get(i));
        double kept = keep ? change : 0;
        removed.clear();
        inserted.clear();
        change = 0;
        return kept;
    }
}
