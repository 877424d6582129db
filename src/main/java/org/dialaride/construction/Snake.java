package org.dialaride.construction;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.dialaride.model.Instance;
import org.dialaride.model.Stop;

/**
 * One order for a batch of r unit requests that meets the paper's equation (4). The path of pickups is cut into
 * 2⌊√(r − 1)⌋ strips of equal length, and within them the order follows the path of deliveries forwards and backwards in
 * turn. Only the analysis needs it.
 *
 * @param strips the requests of each strip in the snake's order; a strip may be empty
 */
public record Snake(List<Integer> pickups, List<Integer> deliveries, List<List<Integer>> strips) {
    public static Snake of(Instance instance, Batching.Batch batch) {
        List<Integer> pickups = batch.requests(Stop.Action.PICKUP);
        List<Integer> deliveries = batch.requests(Stop.Action.DELIVERY);
        List<Double> shares =
                shares(instance, pickups.stream().map(r -> Stop.pickup(r, 1)).toList());
        int count = Math.max(1, 2 * (int) Math.sqrt(pickups.size() - 1.0));
        List<List<Integer>> strips = new ArrayList<>();
        for (int i = 0; i < count; i++) strips.add(new ArrayList<>());
        for (int request : deliveries) {
            strips.get(Math.min(count - 1, (int) (count * shares.get(pickups.indexOf(request)))))
                    .add(request);
        }
        for (int i = 1; i < count; i += 2) Collections.reverse(strips.get(i));
        return new Snake(pickups, deliveries, strips.stream().map(List::copyOf).toList());
    }

    /** How far each stop is along the path through them, from 0 to 1. */
    public static List<Double> shares(Instance instance, List<Stop> stops) {
        List<Double> along = Segment.positions(
                instance, stops.stream().map(stop -> stop.location(instance)).toList());
        double whole = along.get(along.size() - 1);
        return along.stream().map(position -> whole > 0 ? position / whole : 0).toList();
    }

    /** The strips one after another. */
    public List<Integer> order() {
        return strips.stream().flatMap(List::stream).toList();
    }

    @Override
    public String toString() {
        return "The snake's order " + Abridged.list(order()) + "\n  sizes of its strips: "
                + Abridged.list(strips.stream().map(List::size).toList());
    }
}
