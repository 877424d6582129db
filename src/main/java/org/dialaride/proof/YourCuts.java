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

    private YourCuts() {}

    static Proof proof(Instance instance, Tour given, List<List<Integer>> answer) {
        Tour tour = YourTours.known(instance, given);
        List<CutTour> cuts = read(instance, tour, answer);
        int capacity = instance.capacity();
        Map<String, CutTour> rows = new LinkedHashMap<>();
        cuts.forEach(cut -> rows.put("cut " + (rows.size() + 1), cut));
        Script script = new Script("lemma-7", "Your random cut (Lemmas 6 and 7)").part("yours");

        double largest = Numbers.max(cuts, cut -> Numbers.max(cut.fragments(), List::size));
        Claim fits = atMost("largest fragment ≤ λ", largest, capacity);
        if (!fits.holds()) {
            return showOverfull(script, instance, cuts, (int) largest)
                    .check(fits)
                    .proof();
        }

        List<Integer> leaders =
                cuts.stream().flatMap(cut -> cut.leaders().stream()).toList();
        int likeliest =
                Collections.max(tour.requests(), Comparator.comparingInt(r -> Collections.frequency(leaders, r)));
        int leads = Collections.frequency(leaders, likeliest);
        Claim fair = atMost("greatest probability of leading ≤ 1/λ", (double) leads / cuts.size(), 1.0 / capacity);
        if (!fair.holds()) {
            Rails rails = new Rails(instance, tour).cutBefore(List.of(likeliest));
            int place = tour.requests().indexOf(likeliest) + 1;
            Scene.Beside bridge = (Scene.Beside)
                    rails.way(List.of(place, rails.destination(place)), RollCall.CULPRIT, "request " + (likeliest + 1))
                            .scene("The bridge that is paid too often");
            Predicate<String> leadsThere =
                    name -> Objects.requireNonNull(rows.get(name)).leaders().contains(likeliest);
            return script.say(
                            "The fragment that starts at position %s has %s as its leader in %s out of %s. "
                                    + "The proof can pay for a bridge only with probability 1/%s.",
                            place - 1, RollCall.name(likeliest), count(leads, "cut"), cuts.size(), capacity)
                    .show(new Scene.Beside(
                            Tallies.cuts("Your cuts; the leaders are filled", instance, rows, leadsThere),
                            bridge.left()))
                    .check(fair)
                    .proof();
        }
        Scene all = Tallies.cuts("Your cuts; the leaders are filled", instance, rows, name -> true);
        script.say("Every fragment fits in the vehicle, and no request leads with a probability above 1/%s.", capacity)
                .show(all)
                .check(fits)
                .check(fair);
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
                .show(all);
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
        List<List<Integer>> cuts = RollCall.withoutNull("the list of cuts", answer);
        if (cuts.isEmpty()) throw new InvalidInputException("the list of cuts is empty, so there is none to choose");
        Sizes.check("cuts", cuts.size(), MOST_CUTS);
        return cuts.stream()
                .map(starts ->
                        CutTour.of(instance, tour, partition -> RollCall.withoutNull("the cut " + starts, starts)))
                .toList();
    }

    /** Shows the first fragment of this size. */
    private static Script showOverfull(Script script, Instance instance, List<CutTour> cuts, int size) {
        Predicate<List<Integer>> overfull = fragment -> fragment.size() == size;
        CutTour cut = cuts.stream()
                .filter(any -> any.fragments().stream().anyMatch(overfull))
                .findFirst()
                .orElseThrow();
        List<Integer> fragment =
                cut.fragments().stream().filter(overfull).findFirst().orElseThrow();
        int first = cut.tour().requests().indexOf(fragment.get(0)) + 1;
        int last = first + size - 1;
        int number = cuts.indexOf(cut) + 1;
        Rails rails = new Rails(instance, cut.tour()).cutBefore(cut.leaders());
        Ink ink = RollCall.CULPRIT.named("fragment");
        return script.say(
                        "In cut %s (%s in your code), the fragment {%s}, which starts at position %s, has "
                                + "%s. The vehicle has only %s.",
                        number,
                        number - 1,
                        names(fragment),
                        first - 1,
                        count(size, "request"),
                        count(instance.capacity(), "seat"))
                .show(rails.way(rails.sources(first, last), ink)
                        .way(rails.destinations(first, last), ink)
                        .scene("Your cut %s", number));
    }
}
