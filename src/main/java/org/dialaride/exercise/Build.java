package org.dialaride.exercise;

import static org.dialaride.exercise.InstanceEditor.line;
import static org.dialaride.proof.Claim.atLeast;
import static org.dialaride.proof.Claim.atMost;
import static org.dialaride.proof.Claim.below;
import static org.dialaride.proof.Claim.equal;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.dialaride.construction.Batching;
import org.dialaride.construction.ConsistentTours;
import org.dialaride.model.Instance;
import org.dialaride.proof.Claim;
import org.dialaride.proof.Proof;
import org.dialaride.proof.Proofs;
import org.dialaride.scene.Text;
import org.dialaride.solver.LowerBounds;
import org.dialaride.solver.Solvers;
import org.dialaride.view.StepView;

/** Exercises that ask for an instance that makes a bound tight or breaks a claim. Any such instance passes. */
public final class Build {
    public static final Exercise<Instance> SHARING_PAYS = of(
            """
            sharing-pays: Make sharing pay
            These two passengers can share a vehicle with two seats. Drag the points until a vehicle with only one \
            seat would have to drive three times as far.
            Hint: Sharing saves most when both passengers go the same way.
            Hint: With one seat, the second passenger costs a drive back and another drive out.
            Solution: Let both passengers ride from the depot to the same place. Two seats need one drive along \
            that road. With one seat, the vehicle drives out, back and out again.""",
            line(1, 2, 1, 2, 7, 4, 12), // the start
            line(1, 2, 1, 0, 12, 0, 12), // the model answer
            city -> List.of(
                    below("0 < OPT", 0, opt(city)),
                    atMost("m ≤ 2", city.units(), 2),
                    atLeast("OPT with one seat ≥ 3·OPT", opt(city.withCapacity(1)), 3 * opt(city))));

    public static final Exercise<Instance> FLOW_IS_TIGHT = of(
            """
            flow-is-tight: Make the flow bound exact
            The flow bound is the sum of all direct distances, divided by λ. Build an instance on which it equals \
            OPT, with at least two seats and three different places. The slider “size” sets how many passengers \
            make the same trip.
            Hint: The proof has two inequalities. To make both exact, nobody may make a detour, and no seat may \
            ever be empty.
            Hint: Let a full load board at the depot, and let another full load board where the first gets off.
            Solution: The bound is exact when nobody makes a detour and every seat is taken on every edge.""",
            line(1, 2, 1, 2, 7, 4, 12), // the start
            line(1, 2, 2, 0, 7, 7, 12), // the model answer
            city -> List.of(
                    atLeast("λ ≥ 2", city.capacity(), 2),
                    atLeast("different places ≥ 3", places(city), 3),
                    below("0 < OPT", 0, opt(city)),
                    equal("flow = OPT", LowerBounds.flow(city), opt(city))));

    public static final Exercise<List<Integer>> NO_LONG_RUN =
            Arrangement.of(List.of(4, 3, 2, 1, 8, 7, 6, 5, 12, 11, 10, 9, 16, 15, 14, 13), """
            no-long-run: Make Lemma 2 tight
            Lemma 2 promises that any 16 different numbers have a rising or falling run of 4. Show that it cannot \
            promise more: put the numbers from 1 to 16 in an order that has no run longer than 4.
            Hint: The proof gives each number a label (u, d). You will need every one of the 4 × 4 labels.
            Hint: Try four falling blocks of four numbers, each block above the one before it.
            Solution: A falling run stays within one block, and a rising run takes at most one number from each \
            block.""");

    public static final Exercise<Instance> BATCHES_COST = of(
            """
            batches-cost: Make batches expensive
            Lemma 4 turns the optimal routes into routes in batches, and that can really make them longer. Drag the \
            points until the batched routes are at least twice as long as OPT.
            Hint: Every level that has a batch costs another pass along the route.
            Hint: Let one ride span the whole line, and put a short ride near each of its ends.
            Solution: The long ride is served on level 1. The short rides wait for a later pass, for which the vehicle \
            drives back and out again.""",
            line(1, 2, 1, 2, 5, 8, 11, 14, 20), // the start
            line(1, 2, 1, 0, 20, 1, 2, 18, 19), // the model answer
            city -> List.of(
                    below("0 < OPT", 0, opt(city)),
                    atLeast("batched routes ≥ 2·OPT", batched(city.inUnits()), 2 * opt(city))));

    public static final Exercise<Instance> DOUBLING_IS_TIGHT = of(
            """
            doubling-is-tight: Make Lemma 1 tight
            Lemma 1 says that the tours weigh at most twice as much as the forest F of H. With three passengers, make \
            them weigh exactly 2·w̃(F). To rule out trivial answers, F must have three edges of positive weight.
            Hint: The tours walk around F and take shortcuts, so they weigh less than 2·w̃(F) whenever a shortcut \
            saves something.
            Hint: Let each request have both its source and its destination farther out than the request before it.
            Solution: When both the sources and the destinations move outwards, F is a path, and the way home is as \
            long as the way out.""",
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
            Neither algorithm is always the better one. With at most three passengers, make the routes of Alg.2 \
            more than 10% shorter than those of Alg.1.
            Hint: Alg.1 delivers passengers in the order in which it picks them up, even when everybody fits at \
            once.
            Hint: Put one ride inside another, both going the same way. Alg.2 then drives along the line once, but \
            Alg.1 must turn back.
            Hint: Take λ = 2. Start a long ride at the vehicle, and keep the other ride within its middle third.
            Solution: The passenger who boards last should get off first. Alg.1 delivers in the order of its \
            pickups, so it must turn back.""",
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
            Here a request is a family, and the slider “size” sets how many passengers it has. OPT may split a \
            request, and carry its passengers on different trips. Build an instance on which the best routes that \
            split no request are at least 1.5 times as long as OPT. Use at most 12 passengers in all.
            Hint: Staying together costs more only if it leaves seats empty that OPT could fill.
            Hint: Two requests of just over λ/2 passengers each cannot share a trip.
            Solution: Three couples fill two trips with three seats, so the vehicle drives out, back and out again. If \
            the couples stay together, they need three trips, which is five drives.""",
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
            The least makespan is the shortest that the longest route can be. Build an instance on which the \
            longest route of Alg.1 is at least four times the least makespan.
            Hint: Alg.1 gives identical requests to one vehicle, however many other vehicles stand by.
            Solution: Three vehicles could take one passenger each. But the three requests are the same point of \
            H, so Alg.1 gives them to one vehicle, which drives the road five times.""",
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
            As it is printed, equation (6) says that the two tours weigh at most 2(√(λ − 1) + 1)·w(W), where W is the \
            batched route. Build an instance on which they weigh more than this printed bound. Use one vehicle and at \
            least two requests.
            Hint: The printed bound forgets the way home, and it has the least room to spare when λ = 1.
            Hint: Let W go straight away from the depot, so that the way home is as long as W itself.
            Solution: The route goes straight out and has length 12, so the printed bound is 24. But the tours weigh \
            18 + 24.""",
            line(1, 1, 1, 12, 2, 10, 4), // the start
            line(1, 1, 1, 3, 6, 9, 12), // the model answer
            breaking(
                    "E1",
                    "w(Tₛ) + w(Tₜ)",
                    city -> List.of(
                            atMost("vehicles ≤ 1", city.depots().size(), 1), atLeast("m ≥ 2", city.units(), 2))));

    public static final Exercise<Instance> BREAK_E3 = of(
            """
            break-e3: Break the bound of E3
            The printed bound on the routes of Alg.2 is (8√(m/λ) + 1)(2·w(S) + w(𝒯)) + 2·flow, and it relies on λ ≤ m. \
            The lesson broke it with 10,000 seats. Break it with at most 2,000. For a real challenge, find out why the \
            lesson’s instance needs so many seats, and get by with 600.
            Hint: For a large λ, the printed bound is little more than 2·w(S) + w(𝒯), where S is the Steiner forest \
            and 𝒯 the source tours.
            Hint: Put two short requests far apart. The tour 𝒯 goes out and back, but the route goes out, back and out \
            again.
            Solution: Take two requests of length 0, one at the depot and one at 12. Then S weighs nothing and 𝒯 \
            weighs 24, but the route goes out, back and out again, which makes 36. This breaks the bound for every λ \
            above 512.""",
            line(1, 1000, 1, 1, 11, 3, 12), // the start
            line(1, 2000, 1, 0, 0, 12, 12), // the model answer
            breaking("E3", "Alg.2", city -> List.of(atMost("λ ≤ 2,000", city.capacity(), 2000))));

    public static final Exercise<Instance> BREAK_E4 = of(
            """
            break-e4: Break the bound of E4
            The printed bound of E4 is 3·max(flow, reach). The lesson broke it with 11 seats. With at most 7 seats, \
            make the best route that splits no request longer than this bound. Keep every request pointing away from \
            the depot. For a real challenge, get by with 5 seats.
            Hint: The bound breaks only if most trips are nearly half empty. If k requests from 0 to 1 cannot share a \
            trip, then serving them costs 2k − 1.
            Hint: Make each request as small as it can be without sharing a trip, and then add more requests.
            Solution: With λ = 7, each of k requests of size 4 needs a trip of its own. That makes 2k − 1 drives along \
            the road, but the printed bound allows only 12k/7, so k = 4 breaks it. With λ = 5, you need six requests \
            of size 3.""",
            line(1, 6, 2, 1, 10, 2, 12), // the start
            line(1, 7, 4, 0, 12, 0, 12, 0, 12, 0, 12), // the model answer
            breaking("E4", "unsplit optimum", city -> List.of(atMost("λ ≤ 7", city.capacity(), 7))));

    public static final Exercise<Instance> WEAK_BOUND = of(
            """
            weak-bound: Blame the lower bound
            A measured ratio can look bad just because the lower bound is weak. With at most 12 passengers, make OPT \
            at least 1.9 times our lower bound, which is the larger of the flow bound and the forest bound.
            Hint: Neither bound counts the way back that a vehicle drives empty.
            Hint: Use one seat, and put many passengers on the same road.
            Solution: With one seat, k passengers on one road need 2k − 1 drives along it. The flow bound counts only \
            k drives, and the forest bound only one.""",
            line(1, 3, 2, 2, 12), // the start
            line(1, 1, 11, 0, 12), // the model answer
            city -> List.of(
                    below("0 < OPT", 0, opt(city)),
                    atLeast("OPT ≥ 1.9·lower bound", opt(city), 1.9 * LowerBounds.best(city))));

    public static final Exercise<Instance> SHUTTLES_LOSE = of(
            """
            shuttles-lose: Make the taxi lose
            A taxi carries one passenger at a time, and goes from each destination straight to the next source. We \
            proved the ratio 2λ + 2 for it. Show that it really loses a factor of that order: with λ ≤ 4, make it \
            drive at least 6.5 times OPT.
            Hint: The proof loses a factor λ for the empty seats, and a factor 2 for driving back. Make both losses \
            happen.
            Hint: Put just enough passengers on one long road to fill the vehicle once.
            Solution: Together, four passengers on one road need one drive. One at a time, they need four drives out \
            and three drives back.""",
            line(1, 2, 2, 3, 12), // the start
            line(1, 4, 4, 0, 12), // the model answer
            city -> List.of(
                    atMost("λ ≤ 4", city.capacity(), 4),
                    below("0 < OPT", 0, opt(city)),
                    atLeast("taxi ≥ 6.5·OPT", Derive.taxi(city), 6.5 * opt(city))));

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
            String erratum, String bounded, Function<Instance, List<Claim>> conditions) {
        return city -> {
            Claim printed = Proofs.erratum(erratum, city).claims().stream()
                    .filter(claim -> claim.erratum().equals(erratum))
                    .reduce((earlier, later) -> later)
                    .orElse(atMost("the bound of " + erratum, 0, 0));
            Claim broken = below("printed bound < " + bounded, printed.right(), printed.left());
            return Stream.concat(conditions.apply(city).stream(), Stream.of(broken))
                    .toList();
        };
    }

    /** The page opens on the instance {@code start}, and its one move is the instance that the student has made. */
    private static Exercise<Instance> of(
            String text, Instance start, Instance model, Function<Instance, List<Claim>> goals) {
        Brief brief = Brief.of(text);
        Function<Instance, Verdict> judge =
                city -> judgeGoals(city, goals.apply(city), brief.hints().get(0));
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

    /** The last goal is the task, and the first hint says what stands in its way. The other goals are rules. */
    private static Verdict judgeGoals(Instance city, List<Claim> goals, String hint) {
        Proof picture = Exercise.picture(city, goals);
        for (Claim goal : goals) {
            if (goal.holds()) continue;
            String reason = "Your instance misses the goal %s: the left side is %s, and the right side is %s. %s";
            String why = goal.equals(goals.get(goals.size() - 1)) ? hint : "That goal is a rule, so meet it first.";
            return Exercise.wrong(Text.fill(reason, goal.label(), goal.left(), goal.right(), why), picture);
        }
        return Exercise.correct("Your instance meets every goal.", picture);
    }
}
