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
 * The paper's listing 3 (Lemma 3): one order of r requests that suits two tours. It peels off runs that both
 * tours visit in the same or in opposite order. There are at most 2√(r − 1) of them, and each costs at most one lap
 * of each tour.
 *
 * @param sourceOrder the requests along the tour of sources; the first is the anchor
 * @param destinationOrder the same requests along the tour of destinations, turned to start at the anchor
 * @param runs the requests peeled off in each round
 */
public record GoodPermutation(List<Integer> sourceOrder, List<Integer> destinationOrder, List<List<Integer>> runs) {
    /** Starts from short tours of an instance's sources and of its destinations. */
    public static GoodPermutation of(Instance instance) {
        Metric metric = instance.metric();
        int r = instance.requests().size();
        return of(
                ShortTour.of(r, (a, b) -> metric.distance(instance.source(a), instance.source(b))),
                ShortTour.of(r, (a, b) -> metric.distance(instance.destination(a), instance.destination(b))));
    }

    public static GoodPermutation of(List<Integer> sourceOrder, List<Integer> destinationTour) {
        Arguments.eachOnce("the tour of sources", sourceOrder);
        Arguments.eachOnce("the tour of destinations", destinationTour);
        if (!new HashSet<>(sourceOrder).equals(new HashSet<>(destinationTour))) {
            throw new InvalidInputException(
                    "the tours %s and %s must visit the same requests", sourceOrder, destinationTour);
        }
        List<Integer> turned = new ArrayList<>(destinationTour);
        if (!turned.isEmpty()) Collections.rotate(turned, -turned.indexOf(sourceOrder.get(0)));
        List<Integer> remaining = new ArrayList<>(
                turned.stream().skip(1).map(sourceOrder::indexOf).toList());
        List<List<Integer>> runs = new ArrayList<>();
        while (!remaining.isEmpty()) {
            List<Integer> run = MonotoneRun.of(remaining).run();
            remaining.removeAll(run);
            runs.add(run.stream().map(sourceOrder::get).toList());
        }
        return new GoodPermutation(List.copyOf(sourceOrder), List.copyOf(turned), List.copyOf(runs));
    }

    /** The anchor, then the runs one after another. */
    public List<Integer> order() {
        return Stream.concat(sourceOrder.stream().limit(1), runs.stream().flatMap(List::stream))
                .toList();
    }
}
