package org.dialaride.construction;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.dialaride.model.Instance;
import org.dialaride.model.InvalidInputException;
import org.dialaride.model.Request;
import org.dialaride.model.Route;
import org.dialaride.model.Stop;

/**
 * An instance whose units are grouped differently: one request for each pair of locations, or some of the requests
 * only. It carries routes back to the requests of the original.
 */
public record Regrouping(Instance original, Instance regrouped) {
    /** One request for each distinct pair, whose count is the pair's multiplicity N. */
    public static Regrouping byPair(Instance instance) {
        Map<List<Integer>, Long> counts = new LinkedHashMap<>();
        instance.requests().forEach(r -> counts.merge(pair(r), (long) r.count(), Long::sum));
        List<Request> requests = new ArrayList<>();
        counts.forEach((pair, count) -> {
            if (count > Integer.MAX_VALUE) {
                List<String> ids = instance.metric().ids();
                throw new InvalidInputException(
                        "%,d units go from \"%s\" to \"%s\"; the limit for one pair is %,d",
                        count, ids.get(pair.get(0)), ids.get(pair.get(1)), Integer.MAX_VALUE);
            }
            requests.add(new Request(pair.get(0), pair.get(1), count.intValue()));
        });
        return new Regrouping(instance, instance.withRequests(requests));
    }

    /** Keeps only some of the regrouped requests. */
    public Regrouping only(Predicate<Request> wanted) {
        return new Regrouping(
                original,
                regrouped.withRequests(
                        regrouped.requests().stream().filter(wanted).toList()));
    }

    /** The same drives, with each ride handed to original requests between the same two locations. */
    public List<Route> restore(List<Route> routes) {
        int[] waiting = original.requests().stream().mapToInt(Request::count).toArray();
        Map<List<Integer>, Deque<Integer>> queues = new HashMap<>();
        for (int r = 0; r < waiting.length; r++) {
            queues.computeIfAbsent(pair(original.requests().get(r)), pair -> new ArrayDeque<>())
                    .add(r);
        }
        List<Route> restored = new ArrayList<>();
        for (Route route : routes) {
            List<List<Stop>> atPoint = Stream.<List<Stop>>generate(ArrayList::new)
                    .limit(route.stops().size() + 1L)
                    .toList();
            for (Segment ride : Segment.along(regrouped, route)) {
                Deque<Integer> queue = Objects.requireNonNull(
                        queues.get(pair(regrouped.requests().get(ride.request()))));
                for (int left = ride.size(); left > 0; ) {
                    int r = queue.element();
                    int count = Math.min(left, waiting[r]);
                    atPoint.get(ride.start()).add(Stop.pickup(r, count));
                    atPoint.get(ride.end()).add(Stop.delivery(r, count));
                    left -= count;
                    waiting[r] -= count;
                    if (waiting[r] == 0) queue.remove();
                }
            }
            restored.add(new Route(
                    route.vehicle(), atPoint.stream().flatMap(List::stream).toList()));
        }
        return restored;
    }

    @Override
    public String toString() {
        return "Regrouping; requests before: " + original.requests().size() + ", after: "
                + regrouped.requests().size();
    }

    private static List<Integer> pair(Request request) {
        return List.of(request.from(), request.to());
    }
}
