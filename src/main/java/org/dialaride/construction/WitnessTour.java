package org.dialaride.construction;

import java.util.ArrayList;
import java.util.List;
import org.dialaride.model.Route;
import org.dialaride.model.Stop;

/**
 * Lemma 5's tour in H, built from a feasible route of unit requests: batch the route (Lemma 4), give each batch one
 * good order (Lemma 3), and join the orders. Only the analysis needs it, to show that light tours exist.
 *
 * @param orders one for each batch
 */
public record WitnessTour(Batching batching, List<GoodPermutation> orders, Tour tour) {
    /** Tells the tracer of each batch, and lets Lemmas 3 and 4 tell it of their own steps. */
    public static WitnessTour of(Route route, Tracer tracer) {
        tracer.at("route", "route", route);
        List<GoodPermutation> orders = new ArrayList<>();
        List<Integer> tour = new ArrayList<>();
        Batching batching = Batching.of(route, tracer); // Lemma 4
        tracer.at("batched", "batching", batching);
        for (Batching.Batch batch : batching.batches()) {
            // The route meets the sources in one order, the destinations in another.
            List<Integer> pickups = batch.requests(Stop.Action.PICKUP);
            List<Integer> deliveries = batch.requests(Stop.Action.DELIVERY);
            GoodPermutation good = GoodPermutation.of(pickups, deliveries, tracer);
            orders.add(good);
            tour.addAll(good.order()); // Lemma 3: one order that suits both
            tracer.at("join", "pickups", pickups, "deliveries", deliveries, "tour", tour);
        }
        Tour witness = new Tour(route.vehicle(), List.copyOf(tour));
        tracer.at("witness", "witness", witness);
        return new WitnessTour(batching, List.copyOf(orders), witness);
    }

    public static WitnessTour of(Route route) {
        return of(route, Tracer.OFF);
    }

    /** The tour through the first request of each batch. */
    public Tour spine() {
        return new Tour(
                tour.vehicle(),
                orders.stream().map(order -> order.order().get(0)).toList());
    }

    /** Vehicles and requests are numbered from 0 here, as in the records themselves. */
    @Override
    public String toString() {
        return "The witness tour of vehicle " + tour.vehicle() + ": " + tour.requests() + "\n  batch by batch: "
                + orders.stream().map(GoodPermutation::order).toList();
    }
}
