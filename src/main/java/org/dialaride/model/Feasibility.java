package org.dialaride.model;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/** The rules of the problem. Messages count vehicles, stops and requests from 0, as files do. */
final class Feasibility {
    private Feasibility() {}

    static void checkReferences(Instance instance, List<Route> routes) {
        int vehicles = instance.depots().size();
        int requests = instance.requests().size();
        for (Route route : routes) {
            if (route.vehicle() < 0 || route.vehicle() >= vehicles) {
                throw new InvalidInputException(
                        "there is no vehicle %d: the instance has %d, numbered from 0", route.vehicle(), vehicles);
            }
            for (int i = 0; i < route.stops().size(); i++) {
                Stop stop = route.stops().get(i);
                if (stop.request() < 0 || stop.request() >= requests) {
                    throw new InvalidInputException(
                            "%sthere is no request %d: the instance has %d, numbered from 0",
                            place(route, i), stop.request(), requests);
                }
                if (stop.count() < 1) {
                    throw new InvalidInputException(
                            "%scount is %d, but must be at least 1", place(route, i), stop.count());
                }
            }
        }
    }

    static Optional<String> violation(Instance instance, List<Route> routes) {
        int[] waiting = instance.requests().stream().mapToInt(Request::count).toArray();
        int[] aboard = new int[waiting.length];
        Set<Integer> vehicles = new HashSet<>();
        for (Route route : routes) {
            if (!vehicles.add(route.vehicle())) return Optional.of("vehicle " + route.vehicle() + " has two routes");
            long load = 0;
            for (int i = 0; i < route.stops().size(); i++) {
                Stop stop = route.stops().get(i);
                int r = stop.request();
                int available = stop.isPickup() ? waiting[r] : aboard[r];
                if (stop.count() > available) {
                    return Optional.of(place(route, i) + (stop.isPickup() ? "picks up " : "delivers ") + stop.count()
                            + " of request " + r + " with " + available + (stop.isPickup() ? " waiting" : " aboard"));
                }
                if (stop.isPickup()) waiting[r] -= stop.count();
                aboard[r] += stop.loadChange();
                load += stop.loadChange();
                if (load > instance.capacity()) {
                    return Optional.of(place(route, i) + "picking up request " + r + " raises the load to " + load
                            + ", above the capacity " + instance.capacity());
                }
            }
            if (load > 0) {
                return firstPositive(aboard)
                        .map(r -> "vehicle " + route.vehicle() + " ends with " + aboard[r] + " of request " + r
                                + " still aboard");
            }
        }
        return firstPositive(waiting).map(r -> "request " + r + " is not served: " + waiting[r] + " still waiting");
    }

    private static Optional<Integer> firstPositive(int[] values) {
        return IntStream.range(0, values.length)
                .filter(i -> values[i] > 0)
                .boxed()
                .findFirst();
    }

    private static String place(Route route, int stop) {
        return "vehicle " + route.vehicle() + ", stop " + stop + ": ";
    }
}
