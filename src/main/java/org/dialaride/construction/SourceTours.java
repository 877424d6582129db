package org.dialaride.construction;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.dialaride.model.Instance;
import org.dialaride.model.Metric;
import org.dialaride.model.Request;

/**
 * Closed tours from the depots through every source: the rooted forest, doubled and shortcut. The forest weighs at
 * most OPT, so the tours weigh at most 2·OPT.
 *
 * @param tours for each vehicle, its depot and then the source locations that it visits
 */
public record SourceTours(List<List<Integer>> tours) {
    public static SourceTours of(Instance instance) {
        List<Integer> sources =
                instance.requests().stream().map(Request::from).distinct().toList();
        List<List<Integer>> tours = new ArrayList<>();
        for (List<Integer> order : RootedForest.over(instance, sources).tours()) {
            int depot = instance.depots().get(tours.size());
            tours.add(Stream.concat(Stream.of(depot), order.stream().map(sources::get))
                    .toList());
        }
        return new SourceTours(List.copyOf(tours));
    }

    public double weight(Metric metric) {
        return tours.stream().mapToDouble(metric::tour).sum();
    }

    @Override
    public String toString() {
        return "The source tours, as locations:"
                + Abridged.lines(tours.stream().map(Abridged::list).toList());
    }
}
