package org.dialaride.proof;

import static org.dialaride.proof.Claim.atMost;
import static org.dialaride.proof.Claim.equal;
import static org.dialaride.proof.Claim.noLonger;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.dialaride.construction.ConsistentTours;
import org.dialaride.construction.CutTour;
import org.dialaride.construction.Tour;
import org.dialaride.construction.TourPartition;
import org.dialaride.figure.Ladder;
import org.dialaride.figure.Rails;
import org.dialaride.figure.Tallies;
import org.dialaride.model.Instance;
import org.dialaride.scene.Scene;
import org.dialaride.solver.LowerBounds;
import org.dialaride.solver.Solvers;

/** Lemma 7: the expected weight over θ, and the ways to do without chance. */
final class RandomPartitionProof {
    private RandomPartitionProof() {}

    static Proof on(Given given) {
        Instance units = given.units();
        return of(units, given.theta(), everyCut(units));
    }

    /** For each tour that has requests, its cut at every θ. */
    static List<List<CutTour>> everyCut(Instance instance) {
        return ConsistentTours.of(instance).tours().stream()
                .filter(tour -> !tour.requests().isEmpty())
                .map(tour -> IntStream.rangeClosed(1, new TourPartition(instance, tour).offsets())
                        .mapToObj(theta -> CutTour.at(instance, tour, theta))
                        .toList())
                .toList();
    }

    /** The mean length over θ, summed over the tours. */
    static double expectation(Instance instance, List<List<CutTour>> tours) {
        return Numbers.sum(tours, cuts -> Numbers.sum(cuts, cut -> cut.route().length(instance)) / cuts.size());
    }

    /** The jumps are shown one by one for this θ. */
    static Proof of(Instance instance, int theta, List<List<CutTour>> tours) {
        String noCuts = "no tour has more than λ requests";
        Script script = new Script("lemma-7", "A random cut is cheap (Lemma 7)")
                .mayLack("every tour has more than λ requests", "single")
                .mayLack(noCuts, "luck", "jumps", "across", "back", "count", "predict", "average", "best")
                .mayLack(noCuts, "fixed", "detour");
        for (List<CutTour> cuts : tours) {
            Tour tour = cuts.get(0).tour();
            script.part("tours")
                    .say("Vehicle %s will follow Tₛ and Tₜ, except when it jumps between them.", tour.vehicle() + 1)
                    .show(new Rails(instance, tour).scene("The two tours, laid out straight"));
            if (tour.requests().size() <= instance.capacity()) {
                new JumpSteps(script, instance, cuts.get(0)).showSingle();
                continue;
            }
            JumpSteps jumps = new JumpSteps(script, instance, cuts.get(theta - 1));
            showLuck(script, instance, cuts, theta);
            jumps.show(theta);
            showAverage(script, instance, cuts, theta);
            jumps.showFixed(theta, share(instance, tour));
        }
        double expected = expectation(instance, tours);
        double bound = 2 * LowerBounds.flow(instance)
                + 3 * Numbers.sum(tours, cuts -> cuts.get(0).tour().weight(instance));
        double best = Solvers.alg1(instance).cost();
        return script.part("chain")
                .say("Over all vehicles, a random θ gives %s on average, and the best θ gives %s.", expected, best)
                .show(new Ladder("From the lemma's bound downwards", "2·flow + 3·tours", bound)
                        .then("E[routes]", expected, "2·flow + 3·tours", bound)
                        .then("best θ", best, "E[routes]", expected)
                        .then("optimal partition", Solvers.alg1Optimal(instance).cost(), "best θ", best))
                .proof();
    }

    /** Adds the lemma's two claims about the mean over some cuts of one tour to the step shown last. */
    static Script checkExpectations(Script script, Instance instance, List<CutTour> cuts) {
        Tour tour = cuts.get(0).tour();
        double share = share(instance, tour);
        double bridges = Numbers.sum(cuts, cut -> Numbers.sum(cut.leaders(), instance::direct));
        return script.check(noLonger("E[bridges] ≤ Σ w(s, t)/λ", bridges / cuts.size(), share))
                .check(noLonger(
                        "E[route] ≤ 2·w(Tₛ) + w(Tₜ) + 2·Σ w(s, t)/λ",
                        expectation(instance, List.of(cuts)),
                        instance.metric().tour(tour.sources(instance)) + tour.weight(instance) + 2 * share));
    }

    /** One tour's share of the flow. */
    private static double share(Instance instance, Tour tour) {
        return Numbers.sum(tour.requests(), instance::direct) / instance.capacity();
    }

    /** The route for one θ beside that for the best, or for the worst if it is the best itself. */
    private static void showLuck(Script script, Instance instance, List<CutTour> cuts, int theta) {
        List<Double> lengths =
                cuts.stream().map(cut -> cut.route().length(instance)).toList();
        double length = lengths.get(theta - 1);
        boolean best = length <= Collections.min(lengths);
        int other = 1 + lengths.indexOf(best ? Collections.max(lengths) : Collections.min(lengths));
        script.part("luck")
                .say(
                        "With θ = %s the route has length %s. Beside it is the route for the %s θ. The "
                                + "tours are the same in both pictures, so the difference comes only from where "
                                + "the cuts fall.",
                        theta, length, best ? "worst" : "best")
                .show(new Scene.Beside(
                        new JumpSteps(script, instance, cuts.get(theta - 1)).inCity(theta),
                        new JumpSteps(script, instance, cuts.get(other - 1)).inCity(other)))
                .slider("θ");
    }

    private static void showAverage(Script script, Instance instance, List<CutTour> cuts, int shown) {
        Tour tour = cuts.get(0).tour();
        List<Integer> leaders =
                cuts.stream().flatMap(cut -> cut.leaders().stream()).toList();
        List<Integer> later = tour.requests().subList(1, tour.requests().size());
        Map<String, CutTour> rows = new LinkedHashMap<>();
        cuts.forEach(cut -> rows.put("θ = " + (rows.size() + 1), cut));
        int last = later.get(later.size() - 1);
        script.part("predict")
                .say("Predict: for how many values of θ is request %s, the last on the rails, a leader?", last + 1)
                .show(new Rails(instance, tour)
                        .cutBefore(cuts.get(shown - 1).leaders())
                        .scene("The cuts for θ = %s", shown))
                .answer(
                        Collections.frequency(leaders, last),
                        "The cuts are λ apart, and each step of θ moves them all by one place.");
        var once = later.stream().filter(r -> Collections.frequency(leaders, r) == 1);
        script.part("average")
                .say(
                        "Each row moves the cuts on by one place. So every request but the first is a leader "
                                + "in exactly one row, and a random θ makes us pay for its bridge with probability 1/λ "
                                + "= 1/%s.",
                        cuts.size())
                .show(Tallies.cuts("The fragments for each θ; the leaders are filled", instance, rows, name -> true))
                .check(equal("requests that lead in exactly one row = all but the first", once.count(), later.size()));
        checkExpectations(script, instance, cuts);

        int theta = new TourPartition(instance, tour).bestTheta();
        CutTour optimal = CutTour.of(instance, tour, TourPartition::optimalCut);
        rows.put("optimal", optimal);
        List<String> winners = List.of("θ = " + theta, "optimal");
        script.part("best")
                .say(
                        "The best θ is %s, and its route is no longer than the average over all θ. The optimal "
                                + "partition may use fragments of any sizes up to λ, so its route is at least as "
                                + "short.",
                        theta)
                .show(Tallies.cuts("The best θ and the optimal partition", instance, rows, winners::contains))
                .check(atMost(
                        "optimal partition ≤ best θ",
                        optimal.route().length(instance),
                        cuts.get(theta - 1).route().length(instance)));
    }
}
