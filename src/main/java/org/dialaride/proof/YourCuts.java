package org.dialaride.proof;

import static org.dialaride.proof.Claim.atMost;
import static org.dialaride.scene.Text.count;
import static org.dialaride.scene.Text.names;

import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.dialaride.construction.CutTour;
import org.dialaride.construction.Tour;
import org.dialaride.figure.Rails;
import org.dialaride.figure.Tallies;
import org.dialaride.model.Instance;
import org.dialaride.model.InvalidInputException;
import org.dialaride.scene.Ink;
import org.dialaride.scene.Scene;

/**
 * Lemmas 6 and 7 on a student's equally likely cuts of one tour. The proof needs two things of them: every fragment fits
 * in the vehicle, and no request leads with a probability above 1/λ. It stops at the first that is amiss.
 */
final class YourCuts {
    private static final int MOST_CUTS = 60;
    private static final String TITLE = "Your cuts; the leaders are filled";

    private YourCuts() {}

    static Proof proof(Instance instance, Tour given, List<List<Integer>> answer) {
        Tour tour = YourTours.known(instance, given);
        List<CutTour> cuts = read(instance, tour, answer);
        int capacity = instance.capacity();
        Map<String, CutTour> rows = new LinkedHashMap<>();
        cuts.forEach(cut -> rows.put("cut " + (rows.size() + 1), cut));
        Script script = new Script("lemma-7", "Your random cut (Lemmas 6 and 7)").part("yours");

        double largest = Numbers.max(cuts, cut -> Numbers.max(cut.fragments(), List::size));
        List<Integer> leaders =
                cuts.stream().flatMap(cut -> cut.leaders().stream()).toList();
        int likeliest =
                Collections.max(tour.requests(), Comparator.comparingInt(r -> Collections.frequency(leaders, r)));
        int leads = Collections.frequency(leaders, likeliest);
        Claim fair = atMost("greatest probability of leading ≤ 1/λ", (double) leads / cuts.size(), 1.0 / capacity);
        Supplier<Scene> all = () -> Tallies.cuts(TITLE, instance, rows, name -> true);
        boolean passed = new Audit()
                .require(atMost("largest fragment ≤ λ", largest, capacity), audit -> overfull(audit, instance, cuts))
                .require(
                        fair,
                        audit -> audit.breach(
                                () -> bridge(instance, tour, rows, likeliest),
                                "With q = %s and %s, a fragment starts at position %s in %s out of %s. In the picture, "
                                        + "it has request %s as its leader. The proof can pay for a bridge only with "
                                        + "probability 1/%s.",
                                tour.requests().size(),
                                count(capacity, "seat"),
                                tour.requests().indexOf(likeliest),
                                count(leads, "cut"),
                                cuts.size(),
                                likeliest + 1,
                                capacity))
                .addTo(
                        script,
                        all,
                        "Every fragment fits in the vehicle, and no request leads with a probability above 1/%s.",
                        capacity);
        if (!passed) return script.proof();
        CutTour first = cuts.get(0);
        JumpSteps jumps = new JumpSteps(script, instance, first);
        if (first.leaders().isEmpty()) {
            jumps.showSingle();
        } else {
            jumps.show(first.fragments().get(0).size());
        }
        script.part("average")
                .say(
                        "Each of your cuts pays for its jumps like that. On average, the route takes %s.",
                        RandomPartitionProof.expectation(instance, List.of(cuts)))
                .show(all.get());
        return RandomPartitionProof.checkExpectations(script, instance, cuts).proof();
    }

    /** Refuses what cannot be drawn as cuts of a tour. */
    private static List<CutTour> read(Instance instance, Tour tour, List<List<Integer>> answer) {
        if (instance.units() != instance.requests().size()) {
            throw new InvalidInputException("a cut counts single passengers, so take the tour from city.inUnits()");
        }
        Sizes.units(instance);
        if (tour.requests().isEmpty()) {
            throw new InvalidInputException("the tour has no request, so there is nothing to cut");
        }
        List<List<Integer>> cuts = Audit.withoutNull("the list of cuts", answer);
        if (cuts.isEmpty()) throw new InvalidInputException("the list of cuts is empty, so there is none to choose");
        Sizes.check("cuts", cuts.size(), MOST_CUTS);
        return cuts.stream()
                .map(starts -> CutTour.of(instance, tour, partition -> Audit.withoutNull("the cut " + starts, starts)))
                .toList();
    }

    private static void overfull(Audit audit, Instance instance, List<CutTour> cuts) {
        for (CutTour cut : cuts) {
            for (List<Integer> fragment : cut.fragments()) {
                if (fragment.size() <= instance.capacity()) continue;
                int first = cut.tour().requests().indexOf(fragment.get(0)) + 1;
                int last = first + fragment.size() - 1;
                int index = cuts.indexOf(cut);
                Rails rails = new Rails(instance, cut.tour()).cutBefore(cut.leaders());
                Ink ink = Audit.CULPRIT.named("fragment");
                audit.breach(
                        () -> rails.way(rails.sources(first, last), ink)
                                .way(rails.destinations(first, last), ink)
                                .scene("Your cut %s", index + 1),
                        "In cut %s (%s in your code), the fragment {%s}, which starts at position %s of "
                                + "q = %s, has %s. The vehicle has only %s.",
                        index + 1,
                        index,
                        names(fragment),
                        first - 1,
                        cut.tour().requests().size(),
                        count(fragment.size(), "request"),
                        count(instance.capacity(), "seat"));
            }
        }
    }

    /** The cuts in which a request leads, beside its bridge. */
    private static Scene bridge(Instance instance, Tour tour, Map<String, CutTour> rows, int leader) {
        Rails rails = new Rails(instance, tour).cutBefore(List.of(leader));
        int place = tour.requests().indexOf(leader) + 1;
        Scene.Beside bridge = (Scene.Beside)
                rails.way(List.of(place, rails.destination(place)), Audit.CULPRIT, "request " + (leader + 1))
                        .scene("The bridge that is paid too often");
        Predicate<String> leadsThere =
                name -> Objects.requireNonNull(rows.get(name)).leaders().contains(leader);
        return new Scene.Beside(Tallies.cuts(TITLE, instance, rows, leadsThere), bridge.left());
    }
}
