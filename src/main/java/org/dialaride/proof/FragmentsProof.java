package org.dialaride.proof;

import static org.dialaride.proof.Claim.atMost;
import static org.dialaride.proof.Claim.equal;
import static org.dialaride.scene.Text.count;

import java.util.List;
import java.util.stream.Stream;
import org.dialaride.model.Instance;
import org.dialaride.model.Solution;
import org.dialaride.scene.Ink;
import org.dialaride.scene.MapScene;
import org.dialaride.scene.StripScene;

/** Lemma 6: fragments of at most λ requests give feasible routes. */
final class FragmentsProof {
    private FragmentsProof() {}

    static Proof of(Instance instance, int theta, List<CutTour> cuts) {
        City city = new City(instance);
        int capacity = instance.capacity();
        Script script = new Script("lemma-6", "Cutting the tours (Lemma 6)");
        for (CutTour cut : cuts) {
            int size = cut.tour().requests().size();
            if (size == 0) continue;
            script.say(
                            "Vehicle %s has consistent tours through i = %s, and room for λ = %s.",
                            cut.tour().vehicle() + 1, count(size, "request"), capacity)
                    .show(city.twoTours(cut.tour()));
            script.say(
                            size <= capacity
                                    ? "They all fit, so there is one fragment and nothing to cut."
                                    : "Cut after the first θ = %s, and then after every λ. Because the "
                                            + "tours are consistent, the same cuts fit both.",
                            theta)
                    .show(new StripScene(
                            "The requests along the tours, in fragments",
                            List.of(cut.row(size <= capacity ? "uncut" : "θ = " + theta, instance, false))))
                    .check(equal(
                            size <= capacity ? "fragments = 1" : "fragments = ⌈(i − θ)/λ⌉ + 1",
                            cut.fragments().size(),
                            size <= capacity ? 1 : Math.ceil((size - theta) / (double) capacity) + 1))
                    .check(atMost(
                            "largest fragment ≤ λ",
                            cut.fragments().stream().mapToInt(List::size).max().orElse(0),
                            capacity));
            MapScene driven = city.points();
            int at = instance.depots().get(cut.tour().vehicle());
            for (List<Integer> fragment : cut.fragments()) {
                List<Integer> sources = city.sources(fragment);
                List<Integer> destinations = city.destinations(fragment);
                List<Integer> walk = Stream.of(List.of(at), sources, destinations)
                        .flatMap(List::stream)
                        .toList();
                script.say(
                                "Drive empty to the fragment {%s} (dashed), collect it along the sources,"
                                        + " cross over, and deliver it in the same order.",
                                City.names(fragment))
                        .show(driven.focus(walk)
                                .arrow(at, sources.get(0), Ink.PLAIN.dashed())
                                .walk(sources, Ink.SOURCE.bold())
                                .arrow(sources.get(sources.size() - 1), destinations.get(0), Ink.ACCENT.bold())
                                .walk(destinations, Ink.DESTINATION.bold())
                                .titled("One fragment"));
                driven = driven.walk(walk, Ink.PLAIN.faded());
                at = walk.get(walk.size() - 1);
            }
            script.say("The vehicle fills up and empties once for each fragment, so the load never passes λ.")
                    .show(RouteLine.byDistance(instance, cut.route()).profile())
                    .check(atMost("peak load ≤ λ", cut.route().peakLoad(), capacity));
        }
        Solution solution =
                new Solution(instance, "alg1", cuts.stream().map(CutTour::route).toList());
        return script.say("Each request lay on one tour, so it is served once, and each vehicle has one "
                        + "route, perhaps an empty one.")
                .show(city.solution("Alg.1 with θ = " + theta, solution))
                .check(Claim.feasible(solution))
                .check(equal(
                        "routes = h",
                        solution.routes().size(),
                        instance.depots().size()))
                .proof();
    }
}
