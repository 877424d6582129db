package org.dialaride.proof;

import static org.dialaride.proof.Claim.atMost;
import static org.dialaride.proof.Claim.equal;
import static org.dialaride.scene.Text.count;
import static org.dialaride.scene.Text.names;

import java.util.List;
import org.dialaride.construction.ConsistentTours;
import org.dialaride.construction.CutTour;
import org.dialaride.figure.City;
import org.dialaride.figure.LoadLine;
import org.dialaride.figure.Rails;
import org.dialaride.model.Instance;
import org.dialaride.model.Solution;
import org.dialaride.scene.Ink;

/** Lemma 6: fragments of at most λ requests give feasible routes. */
final class FragmentsProof {
    private static final Ink EMPTY = Ink.PLAIN.dotted().named("drive empty");
    private static final Ink COLLECT = Ink.SOURCE.bold().named("collect");
    private static final Ink DELIVER = Ink.DESTINATION.bold().named("deliver");

    private FragmentsProof() {}

    static Proof on(Given given) {
        Instance units = given.units();
        int theta = given.theta();
        List<CutTour> cuts = ConsistentTours.of(units).tours().stream()
                .map(tour -> CutTour.at(units, tour, theta))
                .toList();
        return of(units, theta, cuts);
    }

    static Proof of(Instance instance, int theta, List<CutTour> cuts) {
        int capacity = instance.capacity();
        Script script = new Script("lemma-6", "Cutting the tours (Lemma 6)");
        for (CutTour cut : cuts) {
            int size = cut.tour().requests().size();
            if (size == 0) continue;
            int vehicle = cut.tour().vehicle() + 1;
            int fragments = cut.fragments().size();
            Rails rails = new Rails(instance, cut.tour());
            script.part("tours")
                    .say(
                            "The tours Tₛ and Tₜ of vehicle %s visit the same q = %s in the same order.",
                            vehicle, count(size, "request"))
                    .show(rails.scene("The two tours, laid out straight"));
            rails = rails.cutBefore(cut.leaders());
            script.part("cut")
                    .say(
                            "With θ = %s, the tours Tₛ and Tₜ fall into %s. They have the same order, so "
                                    + "each cut separates the same passengers on both rails.",
                            theta, count(fragments, "fragment"))
                    .show(rails.scene("The cuts"))
                    .slider("θ")
                    .check(equal(
                            size <= capacity ? "fragments = 1" : "fragments = ⌈(q − θ)/λ⌉ + 1",
                            fragments,
                            size <= capacity ? 1 : Math.ceil((size - theta) / (double) capacity) + 1))
                    .check(atMost("largest fragment ≤ λ", Numbers.max(cut.fragments(), List::size), capacity));
            int first = 1;
            for (List<Integer> fragment : cut.fragments()) {
                int last = first + fragment.size() - 1;
                script.part("serve")
                        .say(
                                "We drive empty to the fragment {%s}, collect it along Tₛ, jump across to Tₜ, "
                                        + "and deliver it. The tours are consistent, so these destinations belong to "
                                        + "exactly the people on board.",
                                names(fragment))
                        .show(rails.way(List.of(rails.destination(first - 1), first), EMPTY)
                                .way(rails.sources(first, last), COLLECT)
                                .way(List.of(last, rails.destination(first)), Ink.ACCENT.named("jump"))
                                .way(rails.destinations(first, last), DELIVER)
                                .scene("One fragment"));
                first = last + 1;
            }
            long peak = cut.route().peakLoad();
            script.part("load")
                    .say(
                            "The vehicle is empty after each fragment, and no fragment has more than λ "
                                    + "requests. So the seats always suffice: here the load is at most %s.",
                            peak)
                    .show(LoadLine.byDistance(instance, cut.route()).profile())
                    .check(atMost("peak load ≤ λ", peak, capacity));
        }
        Solution solution =
                new Solution(instance, "alg1", cuts.stream().map(CutTour::route).toList());
        int vehicles = instance.depots().size();
        return script.part("routes")
                .say("Each request lay on one tour, so it is served once. A vehicle's route may be empty.")
                .show(new City(instance).solution("Alg.1 with θ = " + theta, solution))
                .check(Claim.feasible(solution))
                .check(equal("routes = h", solution.routes().size(), vehicles))
                .proof();
    }
}
