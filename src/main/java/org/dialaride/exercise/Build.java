package org.dialaride.exercise;

import static org.dialaride.exercise.InstanceEditor.line;
import static org.dialaride.proof.Claim.atLeast;
import static org.dialaride.proof.Claim.atMost;
import static org.dialaride.proof.Claim.below;
import static org.dialaride.proof.Claim.equal;
import static org.dialaride.scene.Text.count;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.dialaride.construction.Batching;
import org.dialaride.construction.ConsistentTours;
import org.dialaride.construction.MonotoneRun;
import org.dialaride.figure.Grids;
import org.dialaride.model.Instance;
import org.dialaride.proof.Claim;
import org.dialaride.proof.Proof;
import org.dialaride.proof.Proofs;
import org.dialaride.scene.Scene;
import org.dialaride.scene.Text;
import org.dialaride.solver.LowerBounds;
import org.dialaride.solver.Solvers;
import org.dialaride.view.StepView;

/** Exercises that ask for an instance that makes a bound tight or breaks a claim. Any such instance passes. */
public final class Build {
    public static final Exercise<Instance> SHARING_PAYS = of(
            """
            sharing-pays: Make sharing pay
            Drag the points until these two passengers would need three times as much driving with only one seat.
            Hint: Sharing saves most when everybody goes the same way.
            Hint: With one seat, each extra passenger costs a drive back and a drive out.
            Solution: On one road from the depot they cost its length once. With one seat, the vehicle goes there, back
            and there.""",
            line(1, 2, 1, 2, 7, 4, 12), // the start
            line(1, 2, 1, 0, 12, 0, 12), // the model answer
            city -> List.of(
                    below("0 < OPT", 0, opt(city)),
                    atMost("m ≤ 2", city.units(), 2),
                    atLeast("OPT with one seat ≥ 3·OPT", opt(city.withCapacity(1)), 3 * opt(city))));

    public static final Exercise<Instance> FLOW_IS_TIGHT = of(
            """
            flow-is-tight: Make the flow bound exact
            Reach flow = OPT, with at least two seats and three different places. The slider “size” sets how many
            passengers each request has.
            Hint: Look at the proof's two inequalities: nobody may make a detour, and no seat may ever be empty.
            Hint: Let a full load board at the depot, and another wherever the first leaves.
            Solution: Both inequalities of the proof must be equalities: no detours, \
            and no empty seat on any edge.""",
            line(1, 2, 1, 2, 7, 4, 12), // the start
            line(1, 2, 2, 0, 7, 7, 12), // the model answer
            city -> List.of(
                    atLeast("λ ≥ 2", city.capacity(), 2),
                    atLeast("different places ≥ 3", places(city), 3),
                    below("0 < OPT", 0, opt(city)),
                    equal("flow = OPT", LowerBounds.flow(city), opt(city))));

    public static final Exercise<List<Integer>> NO_LONG_RUN =
            arrangement(List.of(4, 3, 2, 1, 8, 7, 6, 5, 12, 11, 10, 9, 16, 15, 14, 13), """
            no-long-run: Make Lemma 2 tight
            Put the numbers from 1 to 16 in an order that has no run longer than 4.
            Hint: Every one of the 4 × 4 pigeonholes must be used.
            Hint: Try four falling blocks of four, each block above the one before.
            Solution: A falling run stays within one block, and a rising run takes at most one number from each.""");

    public static final Exercise<Instance> BATCHES_COST = of(
            """
            batches-cost: Make batches expensive
            Build an instance on which the construction at least doubles the optimal routes.
            Hint: Every level that has a batch costs another pass.
            Hint: Let one ride span the whole line, and put a short one near each end.
            Solution: The long ride is served on level 1. The short ones wait for a later pass, which drives back and
            out again.""",
            line(1, 2, 1, 2, 5, 8, 11, 14, 20), // the start
            line(1, 2, 1, 0, 20, 1, 2, 18, 19), // the model answer
            city -> List.of(
                    below("0 < OPT", 0, opt(city)),
                    atLeast("batched routes ≥ 2·OPT", batched(city.inUnits()), 2 * opt(city))));

    public static final Exercise<Instance> DOUBLING_IS_TIGHT = of(
            """
            doubling-is-tight: Make Lemma 1 tight
            With three passengers, make the tours weigh exactly 2·w̃(F). F must have three edges of positive weight.
            Hint: When does a shortcut save nothing?
            Hint: Put the requests' points of H on one straight line from the vehicle.
            Solution: When sources and destinations both move outwards, the way home is as long as the way out.""",
            line(1, 1, 1, 2, 12, 5, 3, 9, 7), // the start
            line(1, 1, 1, 1, 2, 4, 6, 9, 12), // the model answer
            city -> {
                ConsistentTours tours = ConsistentTours.of(city);
                var edges = tours.forest().edges();
                long positive = edges.stream().filter(edge -> edge.weight() > 0).count();
                double doubled = 2 * tours.forest().weight();
                return List.of(
                        atMost("m ≤ 3", city.units(), 3),
                        atLeast("edges of positive weight in F ≥ 3", positive, 3),
                        equal("tours = 2·w̃(F)", tours.weight(city), doubled));
            });

    public static final Exercise<Instance> SECOND_WINS = of(
            """
            second-wins: Let Alg.2 win
            With at most three passengers, make Alg.2’s routes over 10% shorter than Alg.1’s.
            Hint: Alg.1 delivers in the order in which it picks up, even when everybody fits at once.
            Hint: On a line, nest one ride in another, both going the same way. Alg.2 sweeps once, \
            but Alg.1 must turn back.
            Hint: Take λ = 2. Start a long ride at the vehicle, and keep the other within its middle third.
            Solution: The one who boards last should leave first. Alg.1 delivers in the order of its pickups, and must
            turn back.""",
            line(1, 2, 1, 2, 7, 10, 18), // the start
            line(1, 2, 1, 0, 18, 7, 11), // the model answer
            city -> List.of(
                    atMost("m ≤ 3", city.units(), 3),
                    below(
                            "Alg.2 < 0.9·Alg.1",
                            Solvers.alg2(city).cost(),
                            0.9 * Solvers.alg1(city).cost())));

    public static final Exercise<Instance> WHOLE_COSTS_MORE = of(
            """
            whole-costs-more: The price of staying together
            Make the optimum at least 1.5 times as long when no request may be split. Use at most 12 units.
            Hint: Choose sizes that leave seats empty.
            Hint: No two requests of just over λ/2 can share a trip.
            Solution: Three couples fill two trips of three seats: there, back and there. Whole, \
            they need three trips.""",
            line(1, 4, 2, 1, 9, 2, 10, 3, 12), // the start
            line(1, 3, 2, 0, 12, 0, 12, 0, 12), // the model answer
            city -> List.of(
                    below("0 < OPT", 0, opt(city)),
                    atLeast(
                            "unsplit optimum ≥ 1.5·OPT",
                            Solvers.exactUnsplit(city).cost(),
                            1.5 * opt(city))));

    public static final Exercise<Instance> UNBALANCED = of(
            """
            unbalanced: Overwork one vehicle
            Make Alg.1’s longest route at least four times the least makespan.
            Hint: Alg.1 gives identical requests to one vehicle, however many others stand by.
            Solution: Three vehicles could take one passenger each. In H the requests coincide, so one vehicle drives
            five legs.""",
            line(2, 1, 1, 1, 9, 3, 12), // the start
            line(3, 1, 3, 0, 12), // the model answer
            city -> {
                double optimum = Solvers.exactMakespan(city).makespan();
                double longest = Solvers.alg1(city).makespan();
                return List.of(
                        below("0 < least makespan", 0, optimum),
                        atLeast("Alg.1's longest route ≥ 4·least makespan", longest, 4 * optimum));
            });

    public static final Exercise<Instance> BREAK_E1 = of(
            """
            break-e1: Break equation (6)
            Use one vehicle and at least two requests.
            Hint: With λ = 1 the printed bound is 2·w(W).
            Hint: Make W go straight away from the depot, so that the way home is as long as W.
            Solution: The route runs straight out and weighs 12. The tours weigh 18 + 24, \
            and the printed bound is 24.""",
            line(1, 1, 1, 12, 2, 10, 4), // the start
            line(1, 1, 1, 3, 6, 9, 12), // the model answer
            breaking(
                    "E1",
                    city -> List.of(
                            atMost("vehicles ≤ 1", city.depots().size(), 1), atLeast("m ≥ 2", city.units(), 2))));

    public static final Exercise<Instance> BREAK_E3 = of(
            """
            break-e3: Break the bound of E3
            Without the assumption λ ≤ m, break the bound on Alg.2’s routes, with λ ≤ 2,000.
            Hint: For large λ the printed bound is little more than 2·w(S) + w(𝒯).
            Hint: Two short requests far apart: 𝒯 goes there and back, but the route goes there, back and there again.
            Solution: S weighs nothing and 𝒯 weighs 24. The route goes out to collect, back to deliver and out again,
            for 36.""",
            line(1, 1000, 1, 1, 11, 3, 12), // the start
            line(1, 2000, 1, 0, 0, 12, 12), // the model answer
            breaking("E3", city -> List.of(atMost("λ ≤ 2,000", city.capacity(), 2000))));

    public static final Exercise<Instance> BREAK_E4 = of(
            """
            break-e4: Break the bound of E4
            Use λ ≤ 7, and keep every request pointing away from the depot.
            Hint: k requests that cannot share a trip from 0 to 1 cost 2k − 1.
            Hint: Make each as small as it can be without sharing, and raise k.
            Solution: With λ = 7, each of k requests of size 4 needs its own trip: 2k − 1 legs, against a bound of
            12k/7.""",
            line(1, 6, 2, 1, 10, 2, 12), // the start
            line(1, 7, 4, 0, 12, 0, 12, 0, 12, 0, 12), // the model answer
            breaking("E4", city -> List.of(atMost("λ ≤ 7", city.capacity(), 7))));

    public static final Exercise<Instance> WEAK_BOUND = of(
            """
            weak-bound: Blame the lower bound
            With at most 12 units, make OPT at least 1.9 times both lower bounds.
            Hint: Neither bound counts driving back empty.
            Hint: Use one seat, and many passengers on the same road.
            Solution: With one seat, k passengers on one road cost 2k − 1 legs. The flow bound counts k, and the forest
            1.""",
            line(1, 3, 2, 2, 12), // the start
            line(1, 1, 11, 0, 12), // the model answer
            city -> List.of(
                    below("0 < OPT", 0, opt(city)),
                    atLeast("OPT ≥ 1.9·lower bound", opt(city), 1.9 * LowerBounds.best(city))));

    public static final Exercise<Instance> SHUTTLES_LOSE = of(
            """
            shuttles-lose: Make the shuttles lose
            The ratio 2λ + 2 is nearly right. With λ ≤ 4, make one-passenger shuttles, with their returns shortcut, at
            least 6.5 times as long as the optimum.
            Hint: The proof loses a factor λ for empty seats, and 2 for driving back. Make both happen.
            Hint: Fill the vehicle once, on one long road.
            Solution: Four passengers on one road cost one leg together. One at a time, they cost four out and three
            back.""",
            line(1, 2, 2, 3, 12), // the start
            line(1, 4, 4, 0, 12), // the model answer
            city -> List.of(
                    atMost("λ ≤ 4", city.capacity(), 4),
                    below("0 < OPT", 0, opt(city)),
                    atLeast("shuttles ≥ 6.5·OPT", Derive.taxi(city), 6.5 * opt(city))));

    private Build() {}

    /** Locations that are no distance apart count once. */
    private static long places(Instance instance) {
        List<Integer> all = instance.locations();
        return all.stream()
                .filter(a ->
                        all.stream().noneMatch(b -> b < a && instance.metric().distance(a, b) == 0))
                .count();
    }

    private static double opt(Instance instance) {
        return Solvers.exact(instance).cost();
    }

    private static double batched(Instance units) {
        return Solvers.exact(units).routes().stream()
                .mapToDouble(route -> Batching.of(route).route().length(units))
                .sum();
    }

    /** The goals of breaking the last claim that an erratum shows as printed, under side conditions. */
    private static Function<Instance, List<Claim>> breaking(
            String erratum, Function<Instance, List<Claim>> conditions) {
        return city -> {
            Claim printed = Proofs.erratum(erratum, city).claims().stream()
                    .filter(claim -> claim.erratum().equals(erratum))
                    .reduce((earlier, later) -> later)
                    .orElse(atMost("the bound of " + erratum, 0, 0));
            String goal = "printed bound < what it should bound, in " + printed.label();
            Claim broken = below(goal, printed.right(), printed.left());
            return Stream.concat(conditions.apply(city).stream(), Stream.of(broken))
                    .toList();
        };
    }

    /** The page opens on the instance {@code start}, and its one move is the instance that the student has made. */
    private static Exercise<Instance> of(
            String text, Instance start, Instance model, Function<Instance, List<Claim>> goals) {
        Brief brief = Brief.of(text);
        Function<Instance, Verdict> judge = city -> judgeGoals(city, goals.apply(city));
        Puzzle puzzle = new Puzzle("build", brief, (dice, moves) -> {
            Instance city = InstanceEditor.edited(start, moves);
            Verdict verdict = judge.apply(city);
            List<Claim> claims = verdict.picture().orElseThrow().claims();
            return new Board(
                    "",
                    Optional.of(InstanceEditor.picture(brief.id(), StepView.GOALS, city, claims)),
                    List.of(),
                    Map.of(),
                    () -> verdict,
                    () -> List.of(InstanceEditor.move(brief.id(), model)));
        });
        return new Exercise<>(puzzle, judge);
    }

    private static Verdict judgeGoals(Instance city, List<Claim> goals) {
        Proof picture = Exercise.picture(city, goals);
        for (Claim goal : goals) {
            if (goal.holds()) continue;
            String reason = "Your instance misses the goal %s: the left side is %s, and the right side is %s.";
            return Exercise.wrong(Text.fill(reason, goal.label(), goal.left(), goal.right()), picture);
        }
        return Exercise.correct("Your instance meets every goal.", picture);
    }

    /** The moves are the numbers from 1, in the order of the sequence. */
    private static Exercise<List<Integer>> arrangement(List<Integer> model, String text) {
        Map<String, Integer> numbers = Picks.named(model.stream().sorted(), String::valueOf);
        Puzzle puzzle = new Puzzle("build", Brief.of(text), (dice, moves) -> {
            List<Integer> values = Picks.groups(numbers, moves).get(0);
            List<Integer> run = MonotoneRun.of(values).run();
            Scene scene = Grids.sequence("Your longest run has " + run.size(), values, run);
            return new Board(
                    "",
                    Optional.of(Board.picture(scene, List.of())),
                    List.of(),
                    Board.cards(Picks.left(numbers, moves)),
                    () -> judgeRuns(values),
                    () -> model.stream().map(String::valueOf).toList());
        });
        return new Exercise<>(puzzle, Build::judgeRuns);
    }

    private static Verdict judgeRuns(List<Integer> values) {
        List<Integer> longest = MonotoneRun.of(values).run();
        int run = longest.size();
        Proofs.erdosSzekeres(values.stream().mapToInt(v -> v).toArray()); // refuses repeated numbers
        if (values.size() == 16 && run == 4) return Exercise.correct("Your 16 numbers fill all 4 × 4 pigeonholes.");
        String message = "You have placed %s, with a run of %s among them. The task is to place all 16, with no run "
                + "longer than 4.";
        return Exercise.wrong(
                Text.fill(message, count(values.size(), "number"), run),
                Board.picture(Grids.sequence("Your numbers, with their longest run", values, longest), List.of()));
    }
}
