package org.dialaride.construction;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.dialaride.model.Instance;
import org.dialaride.model.Route;

/** A tour of unit requests, one way to cut it into fragments, and the route that results. */
public record CutTour(Tour tour, List<List<Integer>> fragments, Route route) {
    /** Cut where {@code cut} says, such as {@code TourPartition::optimalCut}. */
    public static CutTour of(Instance instance, Tour tour, Function<TourPartition, List<Integer>> cut) {
        TourPartition partition = new TourPartition(instance, tour);
        List<Integer> starts = cut.apply(partition);
        Route route = partition.route(starts); // first, since it refuses a bad cut
        List<List<Integer>> fragments = IntStream.range(0, starts.size())
                .mapToObj(j -> tour.requests()
                        .subList(
                                starts.get(j),
                                j + 1 < starts.size()
                                        ? starts.get(j + 1)
                                        : tour.requests().size()))
                .toList();
        return new CutTour(tour, fragments, route);
    }

    public static CutTour at(Instance instance, Tour tour, int theta) {
        return of(instance, tour, partition -> partition.cutAt(theta));
    }

    /** The first request of each fragment but the first. */
    public List<Integer> leaders() {
        return fragments.stream().skip(1).map(fragment -> fragment.get(0)).toList();
    }

    @Override
    public String toString() {
        return "The tour of vehicle " + tour.vehicle() + ", cut into the fragments " + Abridged.list(fragments)
                + ". Vehicles and requests count from 0. Ask it for its route().";
    }
}
