package org.dialaride.construction;

import java.util.ArrayList;
import java.util.List;
import org.dialaride.model.Instance;

/**
 * The paper's listing 2 (Lemma 1): span H by a forest rooted at the vehicles, then double and shortcut each tree.
 * The tours weigh at most twice the lightest such tours. O(m²) time. Identical units are at distance 0 in H, so a
 * request with a count is one vertex.
 *
 * @param tours one for each vehicle, perhaps empty
 */
public record ConsistentTours(RootedForest forest, List<Tour> tours) {
    public static ConsistentTours of(Instance instance) {
        RequestGraph graph = new RequestGraph(instance);
        RootedForest forest = RootedForest.of(instance.depots().size(), graph.size(), graph);
        List<Tour> tours = new ArrayList<>();
        for (List<Integer> requests : forest.tours()) tours.add(new Tour(tours.size(), requests));
        return new ConsistentTours(forest, List.copyOf(tours));
    }

    /** w(𝒯ₛ) + w(𝒯ₜ). */
    public double weight(Instance instance) {
        return tours.stream().mapToDouble(tour -> tour.weight(instance)).sum();
    }
}
