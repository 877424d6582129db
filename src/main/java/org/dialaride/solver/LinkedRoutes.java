package org.dialaride.solver;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.dialaride.construction.Segment;
import org.dialaride.model.Instance;
import org.dialaride.model.Metric;
import org.dialaride.model.Route;
import org.dialaride.model.Solution;
import org.dialaride.model.Stop;

/**
 * Routes as linked lists with loads, for {@link Polish}. A ride is some units of one request that travel together.
 * Node v &lt; h is vehicle v's depot, and ride j has its pickup at node h + 2j and its delivery just after it in number.
 */
final class LinkedRoutes {
    static final int END = -1; // after a route's last stop, and the predecessor of a stop that is on no route

    final Metric metric;
    final int depots;
    final int capacity;
    final List<Segment> rides;
    final int[] size; // of each ride
    final int[] location; // of each node
    final int[] next;
    final int[] previous;
    final int[] load; // on leaving each node
    final double[] hop; // the distance to the next node; 0 at the end, since routes are open

    /** A place for a ride: after which nodes its two stops go. Equal nodes mean one stop straight after the other. */
    record Slot(int ride, int beforePickup, int beforeDelivery) {}

    LinkedRoutes(Solution solution) {
        Instance instance = solution.instance();
        metric = instance.metric();
        depots = instance.depots().size();
        capacity = instance.capacity();
        rides = solution.routes().stream()
                .flatMap(route -> Segment.along(instance, route).stream())
                .toList();
        size = rides.stream().mapToInt(Segment::size).toArray();
        location = IntStream.concat(
                        instance.depots().stream().mapToInt(at -> at),
                        rides.stream()
                                .flatMapToInt(ride -> IntStream.of(
                                        instance.source(ride.request()), instance.destination(ride.request()))))
                .toArray();
        next = new int[location.length];
        previous = new int[location.length];
        load = new int[location.length];
        hop = new double[location.length];
        Arrays.fill(next, END);
        int[] last = IntStream.range(0, depots).toArray();
        Comparator<Integer> byPoint = Comparator.comparingInt(node -> isPickup(node)
                ? rides.get(ride(node)).start()
                : rides.get(ride(node)).end());
        for (int node :
                IntStream.range(depots, location.length).boxed().sorted(byPoint).toList()) {
            int vehicle = rides.get(ride(node)).vehicle();
            link(last[vehicle], node);
            load[node] = load[last[vehicle]] + (isPickup(node) ? 1 : -1) * size[ride(node)];
            last[vehicle] = node;
        }
    }

    int pickup(int ride) {
        return depots + 2 * ride;
    }

    int ride(int node) {
        return (node - depots) / 2;
    }

    boolean isPickup(int node) {
        return (node - depots) % 2 == 0;
    }

    boolean isRouted(int node) {
        return node < depots || previous[node] != END;
    }

    double distance(int fromLocation, int node) {
        return metric.distance(fromLocation, location[node]);
    }

    /** Where a ride is now. */
    Slot slot(int ride) {
        int pickup = pickup(ride);
        return new Slot(ride, previous[pickup], next[pickup] == pickup + 1 ? previous[pickup] : previous[pickup + 1]);
    }

    /** Whether the slot's nodes are on one route, in order, within {@code reach} stops, with room between them. */
    boolean admits(Slot slot, int reach) {
        int node = slot.beforePickup;
        for (int steps = 0;
                steps <= reach && node != END && isRouted(node) && load[node] <= capacity - size[slot.ride];
                steps++) {
            if (node == slot.beforeDelivery) return true;
            node = next[node];
        }
        return false;
    }

    /** Returns the change in length. */
    double insert(Slot slot) {
        int pickup = pickup(slot.ride);
        double change = link(slot.beforePickup, pickup);
        load[pickup] = load[slot.beforePickup];
        change += link(slot.beforeDelivery == slot.beforePickup ? pickup : slot.beforeDelivery, pickup + 1);
        load[pickup + 1] = load[previous[pickup + 1]];
        for (int node = pickup; node != pickup + 1; node = next[node]) load[node] += size[slot.ride];
        return change;
    }

    /** Returns the change in length. */
    double remove(int ride) {
        int pickup = pickup(ride);
        for (int node = pickup; node != pickup + 1; node = next[node]) load[node] -= size[ride];
        return unlink(pickup) + unlink(pickup + 1);
    }

    /** The routes that a copy of {@link #next} describes. */
    List<Route> routes(int[] successors) {
        return IntStream.range(0, depots)
                .mapToObj(vehicle -> new Route(
                        vehicle,
                        IntStream.iterate(successors[vehicle], node -> node != END, node -> successors[node])
                                .mapToObj(node -> new Stop(
                                        rides.get(ride(node)).request(),
                                        isPickup(node) ? Stop.Action.PICKUP : Stop.Action.DELIVERY,
                                        size[ride(node)]))
                                .toList()))
                .toList();
    }

    private double link(int before, int node) {
        double old = hop[before];
        connect(node, next[before]);
        connect(before, node);
        return hop[before] + hop[node] - old;
    }

    private double unlink(int node) {
        int before = previous[node];
        double old = hop[before] + hop[node];
        connect(before, next[node]);
        previous[node] = END;
        return hop[before] - old;
    }

    private void connect(int from, int to) {
        next[from] = to;
        hop[from] = to == END ? 0 : metric.distance(location[from], location[to]);
        if (to != END) previous[to] = from;
    }
}
