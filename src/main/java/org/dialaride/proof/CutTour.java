package org.dialaride.proof;

import static org.dialaride.scene.Text.number;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.dialaride.construction.Tour;
import org.dialaride.construction.TourPartition;
import org.dialaride.model.Instance;
import org.dialaride.model.Route;
import org.dialaride.scene.StripScene;

/** A tour of unit requests, one way to cut it, and the route that results. */
record CutTour(Tour tour, List<List<Integer>> fragments, Route route) {
    static CutTour of(Instance instance, Tour tour, Function<TourPartition, List<Integer>> cut) {
        TourPartition partition = new TourPartition(instance, tour);
        List<Integer> starts = cut.apply(partition);
        List<List<Integer>> fragments = IntStream.range(0, starts.size())
                .mapToObj(j -> tour.requests()
                        .subList(
                                starts.get(j),
                                j + 1 < starts.size()
                                        ? starts.get(j + 1)
                                        : tour.requests().size()))
                .toList();
        return new CutTour(tour, fragments, partition.route(starts));
    }

    static CutTour at(Instance instance, Tour tour, int theta) {
        return of(instance, tour, partition -> partition.cutAt(theta));
    }

    /** The first request of each fragment but the first. */
    List<Integer> leaders() {
        return fragments.stream().skip(1).map(fragment -> fragment.get(0)).toList();
    }

    StripScene.Row row(String label, Instance instance, boolean faded) {
        return new StripScene.Row(
                label,
                fragments.stream()
                        .map(f -> f.stream().map(r -> String.valueOf(r + 1)).toList())
                        .toList(),
                "route " + number(route.length(instance)),
                faded);
    }
}
