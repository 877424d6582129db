package org.dialaride.construction;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.stream.Stream;
import org.dialaride.model.Instance;
import org.dialaride.model.InvalidInputException;
import org.dialaride.model.Metric;

/**
 * Lemma 3: one order of r requests that suits two tours. It peels off runs, which the two tours visit in the same
 * or in opposite order. There are at most 2√(r − 1) of them, and each costs at most one lap of each tour. A round
 * takes O(r²) time, so all take O(r²√r).
 *
 * @param sourceOrder the requests along the tour of sources; the first is the anchor
 * @param destinationOrder the same requests along the tour of destinations, turned to start at the anchor
 * @param runs the requests peeled off in each round
 */
public record GoodPermutation(List<Integer> sourceOrder, List<Integer> destinationOrder, List<List<Integer>> runs) {
    /** Takes two tours of the same requests, and tells the tracer of each round. */
    public static GoodPermutation of(
            List<Integer> sourceTour, // the requests in the order of a tour of sources
            List<Integer> destinationTour, // and in that of a tour of destinations
            Tracer tracer) {
        requireSameRequests(sourceTour, destinationTour);
        // The anchor is the first request of sourceTour. Start the other tour there too.
        List<Integer> turned = startingLike(sourceTour, destinationTour);
        tracer.at("anchor", "sourceTour", sourceTour, "turned", turned);
        // Write down each other request's place in sourceTour, in the order of turned.
        List<Integer> places = new ArrayList<>();
        for (int i = 1; i < turned.size(); i++) {
            places.add(sourceTour.indexOf(turned.get(i)));
        }
        tracer.at("places", "places", places);
        List<List<Integer>> runs = new ArrayList<>();
        while (!places.isEmpty()) {
            List<Integer> run = MonotoneRun.of(places, tracer).run();
            places.removeAll(run);
            List<Integer> requests = new ArrayList<>();
            for (int place : run) requests.add(sourceTour.get(place));
            runs.add(List.copyOf(requests));
            tracer.at("peel", "run", run, "requests", requests, "places", places);
        }
        // The order is the anchor, followed by the runs in turn.
        tracer.at("order", "runs", runs);
        return new GoodPermutation(List.copyOf(sourceTour), turned, List.copyOf(runs));
    }

    public static GoodPermutation of(List<Integer> sourceOrder, List<Integer> destinationTour) {
        return of(sourceOrder, destinationTour, Tracer.OFF);
    }

    /** Starts from short tours of an instance's sources and of its destinations. */
    public static GoodPermutation of(Instance instance, Tracer tracer) {
        Metric metric = instance.metric();
        int r = instance.requests().size();
        return of(
                ShortTour.of(r, (a, b) -> metric.distance(instance.source(a), instance.source(b))),
                ShortTour.of(r, (a, b) -> metric.distance(instance.destination(a), instance.destination(b))),
                tracer);
    }

    public static GoodPermutation of(Instance instance) {
        return of(instance, Tracer.OFF);
    }

    /** The anchor, then the runs one after another. */
    public List<Integer> order() {
        return Stream.concat(sourceOrder.stream().limit(1), runs.stream().flatMap(List::stream))
                .toList();
    }

    /** Requests are numbered from 0 here, as in the lists themselves. */
    @Override
    public String toString() {
        return "The order " + order() + ", from the runs " + runs + "\n  tour of sources:      " + sourceOrder
                + "\n  tour of destinations: " + destinationOrder;
    }

    private static void requireSameRequests(List<Integer> sourceTour, List<Integer> destinationTour) {
        Arguments.eachOnce("the tour of sources", sourceTour);
        Arguments.eachOnce("the tour of destinations", destinationTour);
        if (!new HashSet<>(sourceTour).equals(new HashSet<>(destinationTour))) {
            throw new InvalidInputException(
                    "the tours %s and %s must visit the same requests", sourceTour, destinationTour);
        }
    }

    /** The same closed tour, written down from the request with which the model starts. */
    private static List<Integer> startingLike(List<Integer> model, List<Integer> tour) {
        List<Integer> turned = new ArrayList<>(tour);
        if (!turned.isEmpty()) Collections.rotate(turned, -turned.indexOf(model.get(0)));
        return List.copyOf(turned);
    }
}
