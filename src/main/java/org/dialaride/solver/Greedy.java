package org.dialaride.solver;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import org.dialaride.model.Instance;
import org.dialaride.model.Interrupts;
import org.dialaride.model.Request;
import org.dialaride.model.Route;
import org.dialaride.model.Stop;

/**
 * A baseline with no guarantee: of all the stops that any vehicle may serve next, the nearest is served. A tie goes to
 * the lowest request, and then to the lowest vehicle. Each stop takes O(m) time, for each vehicle that wanted it.
 */
final class Greedy {
    private final Instance instance;
    private final int[] waiting;
    private final List<Vehicle> fleet = new ArrayList<>();

    private record Move(Vehicle vehicle, int request, boolean pickup, double distance) {}

    private static final class Vehicle {
        final int number;
        final List<Stop> stops = new ArrayList<>();
        final Map<Integer, Integer> aboard = new HashMap<>();
        int location;
        int room;

        Vehicle(int number, int depot, int capacity) {
            this.number = number;
            location = depot;
            room = capacity;
        }
    }

    Greedy(Instance instance) {
        this.instance = instance;
        waiting = instance.requests().stream().mapToInt(Request::count).toArray();
        instance.depots().forEach(depot -> fleet.add(new Vehicle(fleet.size(), depot, instance.capacity())));
    }

    List<Route> routes() {
        PriorityQueue<Move> moves = new PriorityQueue<>(Comparator.comparingDouble(Move::distance)
                .thenComparingInt(Move::request)
                .thenComparingInt(move -> move.vehicle.number));
        fleet.forEach(vehicle -> nearest(vehicle).ifPresent(moves::add));
        for (long stops = 0; !moves.isEmpty(); ) {
            Move move = moves.remove();
            if (!move.pickup || waiting[move.request] > 0) { // otherwise another vehicle came first
                serve(move);
                Limits.check("greedy", "stops", ++stops, Limits.GREEDY_STOPS);
            }
            nearest(move.vehicle).ifPresent(moves::add);
        }
        return fleet.stream()
                .map(vehicle -> new Route(vehicle.number, vehicle.stops))
                .toList();
    }

    private Optional<Move> nearest(Vehicle vehicle) {
        Interrupts.check();
        Move best = new Move(vehicle, -1, false, Double.POSITIVE_INFINITY);
        for (int r : vehicle.aboard.keySet()) {
            double distance = instance.metric().distance(vehicle.location, instance.destination(r));
            if (beats(distance, r, best)) best = new Move(vehicle, r, false, distance);
        }
        for (int r = 0; r < waiting.length && vehicle.room > 0; r++) {
            if (waiting[r] == 0) continue;
            double distance = instance.metric().distance(vehicle.location, instance.source(r));
            if (beats(distance, r, best)) best = new Move(vehicle, r, true, distance);
        }
        return best.request < 0 ? Optional.empty() : Optional.of(best);
    }

    private static boolean beats(double distance, int request, Move best) {
        return distance < best.distance || distance == best.distance && request < best.request;
    }

    private void serve(Move move) {
        Vehicle vehicle = move.vehicle;
        int r = move.request;
        Stop stop = move.pickup
                ? Stop.pickup(r, Math.min(waiting[r], vehicle.room))
                : Stop.delivery(r, vehicle.aboard.getOrDefault(r, 0));
        if (move.pickup) waiting[r] -= stop.count();
        if (vehicle.aboard.merge(r, stop.loadChange(), Integer::sum) == 0) vehicle.aboard.remove(r);
        vehicle.room -= stop.loadChange();
        vehicle.location = stop.location(instance);
        vehicle.stops.add(stop);
    }
}
