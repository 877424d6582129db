package org.dialaride.exercise;

import static org.dialaride.proof.Claim.atMost;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.dialaride.construction.TwoLevelCut;
import org.dialaride.construction.Walks;
import org.dialaride.io.Instances;
import org.dialaride.model.Instance;
import org.dialaride.model.InvalidInputException;
import org.dialaride.model.Route;
import org.dialaride.model.Solution;
import org.dialaride.model.Stop;
import org.dialaride.proof.Proofs;
import org.dialaride.solver.LowerBounds;
import org.dialaride.solver.Solvers;

/** The two-level cut of Lemma 9 as an exercise, and Alg.2 built from the answer. */
final class DecompositionExercise {
    private DecompositionExercise() {}

    static Exercise<BiFunction<Instance, Walks.Walk, List<List<List<Integer>>>>> exercise() {
        return Exercise.builtThenProved(
                cases(),
                city -> AsCode.city(city) + " var walk = Walks.of(city).walks().get(0);"
                        + (Walks.of(city).walks().size() > 1 ? " // and then the other walks" : ""),
                DecompositionExercise::blocks,
                Proofs::decomposition,
                "With q = walk.requests().size(), N₀ is (int) Math.ceil(Math.sqrt((double) q / city.capacity())).",
                "The walk meets the source of request r at walk.locations().indexOf(city.source(r)). Sort a copy of "
                        + "walk.requests() by that place, and cut it into blocks of λ·N₀. The last may be short.",
                "Sort each block again, now by the places of its destinations, and cut it into fragments of λ. "
                        + "One method that sorts a list and cuts it can serve for both cuts.");
    }

    static Exercise<Function<Instance, Solution>> onRealTrips() {
        return Assemble.onFlights(
                DecompositionExercise::judge,
                "Your twoLevelCut must pass its own exercise first. Run that cell, and then this one again.");
    }

    /** Small cases come first, as the first failure is shown. The last is a full 3 × 3 cut, shown on success. */
    private static List<Instance> cases() {
        List<Instance> cases = new ArrayList<>();
        for (int requests : List.of(4, 5, 7, 11)) {
            for (int capacity : List.of(2, 1, 3)) {
                cases.add(Instances.random(requests)
                        .capacity(capacity)
                        .seed(cases.size())
                        .build());
            }
        }
        Cases.INSTANCES
                .first(12)
                .map(Instance::inUnits)
                .filter(city -> city.units() <= 7)
                .forEach(cases::add);
        cases.add(Instances.random(18).capacity(2).seed(4).build());
        return cases;
    }

    private static List<List<List<Integer>>> blocks(
            Instance city, BiFunction<Instance, Walks.Walk, List<List<List<Integer>>>> answer) {
        List<List<List<Integer>>> blocks = new ArrayList<>();
        for (Walks.Walk walk : Walks.of(city).walks()) {
            List<List<List<Integer>>> cut = answer.apply(city, walk);
            if (cut == null) throw new InvalidInputException("it returned null instead of a list of blocks");
            blocks.addAll(cut);
        }
        return blocks;
    }

    /** The blocks cannot be read off a route, so its loads are held to what Lemma 9 says of the fragments. */
    private static Verdict judge(Instance trips, Solution routes) {
        if (!routes.instance().equals(trips)) {
            return Exercise.wrong("Your routes are for other trips than those that your code was given.");
        }
        Walks walks = Walks.of(trips);
        double kappa = Math.sqrt((double) trips.units() / trips.capacity());
        double skeleton =
                2 * walks.forest().weight(trips.metric()) + walks.tours().weight(trips.metric());
        double bound = (8 * kappa + 1) * skeleton + 2 * LowerBounds.flow(trips);
        return Assemble.report(
                routes,
                Solvers.alg2(trips),
                "Alg.2",
                "Lemma 9 promises",
                bound,
                () -> notTwoLevel(
                                trips, walks.walks().get(0), routes.busyRoutes().get(0))
                        .or(() -> Write.unless(
                                atMost("", routes.cost(), bound).holds(),
                                "Your routes need %s km, but Lemma 9 promises at most %s.",
                                Math.rint(routes.cost()),
                                Math.rint(bound))));
    }

    /** There are at most N₀² fragments, and on each side their paths pass a place of the walk at most N₀ times. */
    private static Optional<String> notTwoLevel(Instance trips, Walks.Walk walk, Route route) {
        int side = TwoLevelCut.of(trips, walk).side();
        int loads = 1;
        long[] places = new long[2]; // how far along the walk the source paths and the destination paths move
        for (int i = 1; i < route.stops().size(); i++) {
            Stop last = route.stops().get(i - 1);
            Stop next = route.stops().get(i);
            if (last.isPickup() == next.isPickup()) {
                places[next.isPickup() ? 0 : 1] += Math.abs(walk.locations().indexOf(next.location(trips))
                        - walk.locations().indexOf(last.location(trips)));
            } else if (next.isPickup()) {
                loads++;
            }
        }
        double laps = (double) Math.max(places[0], places[1]) / walk.locations().size();
        return Write.unless(
                        loads <= side * side,
                        "Your route has %s loads, but a two-level cut makes at most N₀² = %s fragments.",
                        loads,
                        side * side)
                .or(() -> Write.unless(
                        laps <= side + 1, // one to spare, as the walk has the depot twice
                        "Your loads' %s paths add up to %s laps of the walk, but those of a two-level cut "
                                + "add up to at most N₀ = %s.",
                        places[0] > places[1] ? "source" : "destination",
                        laps,
                        side));
    }
}
