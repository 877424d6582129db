package org.dialaride.exercise;

import static org.dialaride.exercise.InstanceEditor.line;
import static org.dialaride.proof.Claim.atLeast;
import static org.dialaride.proof.Claim.atMost;
import static org.dialaride.proof.Claim.equal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import org.dialaride.construction.ConsistentTours;
import org.dialaride.construction.RootedForest;
import org.dialaride.construction.Segment;
import org.dialaride.construction.Tour;
import org.dialaride.construction.TourPartition;
import org.dialaride.model.Instance;
import org.dialaride.model.InvalidInputException;
import org.dialaride.model.Request;
import org.dialaride.model.Route;
import org.dialaride.model.Solution;
import org.dialaride.proof.Claim;
import org.dialaride.proof.Proof;
import org.dialaride.scene.Text;
import org.dialaride.solver.LowerBounds;
import org.dialaride.solver.Solvers;

/** Exercises that give a false argument in numbered steps. An answer passes if its step fails on its small instance. */
public final class FindFlaw {
    private static final int MAX_REQUESTS = 3; // almost any large instance breaks a false step, and teaches nothing

    public static final Exercise<Flaw> SUM_OF_BOUNDS = of(
            """
            sum-of-bounds: Can the bounds be added?
            The three steps below claim that OPT is at least the sum of our two lower bounds. Find the first step \
            that is wrong, and build an instance with at most three requests on which it fails.
            Hint: Must a vehicle be empty on its way to a source?
            Hint: Let the second passenger wait where the first passenger gets off.
            Solution: A vehicle can drive towards a source with somebody aboard. So it may reach every source \
            without ever driving empty.""",
            List.of(
                    "The distance driven with somebody aboard is at least the flow.",
                    "The empty driving reaches every source, so it weighs at least as much as the lightest "
                            + "forest on the sources.",
                    "OPT is the sum of the two kinds of driving, and so at least the sum of the bounds."),
            line(1, 1, 1, 7, 3, 12, 10),
            new Flaw(2, line(1, 1, 1, 0, 5, 5, 12)),
            instance -> {
                Solution optimum = Solvers.exact(instance);
                double loaded = driving(optimum, load -> load > 0);
                double empty = driving(optimum, load -> load == 0);
                return List.of(
                        atLeast("loaded driving ≥ flow", loaded, LowerBounds.flow(instance)),
                        atLeast("empty driving ≥ forest on the sources", empty, forest(instance, Request::from)),
                        equal("OPT = loaded + empty driving", optimum.cost(), loaded + empty));
            });

    public static final Exercise<Flaw> TWO_FORESTS = of(
            """
            two-forests: Is Lemma 5 needless?
            The three steps below would show that the lightest forest F of H weighs at most 2·OPT, with no need \
            for Lemma 5. Find the step that is wrong, and build an instance on which it fails. Use one vehicle and \
            at most three requests.
            Hint: The lightest forest on the sources and the lightest forest on the destinations may join the \
            requests in different patterns.
            Hint: Two requests are enough. Give one of them the nearer source, and the other the nearer \
            destination.
            Solution: The two lightest forests may have different shapes, but F must use one shape for both the \
            sources and the destinations.""",
            List.of(
                    "An edge of H is a source edge plus a destination edge. So w̃(F) is at most the weight of the "
                            + "lightest forest on the sources plus the lightest forest on the destinations.",
                    "The lightest forest on the sources weighs at most OPT.",
                    "The lightest forest on the destinations also weighs at most OPT."),
            line(1, 1, 1, 2, 5, 8, 12),
            new Flaw(1, line(1, 1, 1, 6, 12, 12, 6)),
            instance -> {
                if (instance.depots().size() > 1) throw new InvalidInputException("use one vehicle");
                double optimum = Solvers.exact(instance).cost();
                return List.of(
                        atMost(
                                "w̃(F) ≤ forest on the sources + forest on the destinations",
                                ConsistentTours.of(instance).forest().weight(),
                                forest(instance, Request::from) + forest(instance, Request::to)),
                        atMost("forest on the sources ≤ OPT", forest(instance, Request::from), optimum),
                        atMost("forest on the destinations ≤ OPT", forest(instance, Request::to), optimum));
            });

    public static final Exercise<Flaw> FIXED_THETA = of(
            """
            fixed-theta: Is chance needless?
            The three steps below try to prove the bound of Lemma 7 for the fixed choice θ = λ. The bound is true, \
            but this argument is not. Find the step that is wrong, and build an instance with at most three \
            requests on which it fails.
            Hint: Only one passenger in λ is a leader. Must a leader’s trip be of average length?
            Hint: Take λ = 2, and make the third request on the tour the only long one.
            Solution: There are few leaders, but they can have the longest trips. Only a random θ makes a leader \
            an average passenger.""",
            List.of(
                    "The routes weigh at most three times the tours, plus twice the bridges.",
                    "At most one request in λ is a leader, so the bridges add up to at most the flow.",
                    "The flow is at most OPT."),
            line(1, 2, 1, 1, 8, 2, 10, 4, 12),
            new Flaw(2, line(1, 2, 1, 1, 1, 2, 2, 3, 12)),
            given -> {
                Instance instance = given.inUnits();
                ConsistentTours tours = ConsistentTours.of(instance);
                double routes = 0;
                double bridges = 0;
                for (Tour tour : tours.tours()) {
                    TourPartition partition = new TourPartition(instance, tour);
                    List<Integer> cut = partition.cutAt(instance.capacity());
                    routes += partition.route(cut).length(instance);
                    for (int start : cut.stream().skip(1).toList()) {
                        bridges += instance.direct(tour.requests().get(start));
                    }
                }
                double flow = LowerBounds.flow(instance);
                return List.of(
                        atMost("routes ≤ 3·tours + 2·bridges", routes, 3 * tours.weight(instance) + 2 * bridges),
                        atMost("bridges ≤ flow", bridges, flow),
                        atMost("flow ≤ OPT", flow, Solvers.exact(instance).cost()));
            });

    public static final Exercise<Flaw> ROUND_DOWN = of(
            """
            round-down: Why not round down?
            If we could round sizes down, we would not need Lemma 11. Let a vehicle hold α = 4 bundles of γ = λ/4 \
            passengers, and round a request of N passengers down to Ñ = ⌊N/γ⌋ bundles. The steps below claim that \
            requests fit into one vehicle whenever their bundles do. Find the wrong step, and break it with at most \
            three requests of any size. Positions do not matter here, so use the sliders.
            Hint: The passengers who are lost in rounding still have to sit somewhere.
            Hint: Take λ = 8, so that a bundle has γ = 2 passengers, and give the requests odd sizes.
            Solution: The passengers who were rounded away still need seats. Two requests of 5 count as 4 bundles, but \
            they are 10 people in 8 seats.""",
            List.of(
                    "The rounded sizes γÑ add up to at most the true sizes.",
                    "If Σ Ñ ≤ α, then the rounded sizes add up to at most λ.",
                    "So if Σ Ñ ≤ α, the requests fit in one vehicle."),
            line(1, 8, 2, 1, 9, 3, 12),
            new Flaw(3, line(1, 8, 5, 1, 9, 3, 12)),
            instance -> {
                double gamma = instance.capacity() / 4.0;
                double blocks = instance.requests().stream()
                        .mapToDouble(r -> Math.floor(r.count() / gamma))
                        .sum();
                double rounded = blocks * gamma;
                int seats = instance.capacity();
                boolean oneLoad = blocks <= 4; // otherwise steps 2 and 3 say nothing
                return List.of(
                        atMost("rounded sizes ≤ true sizes", rounded, instance.units()),
                        atMost("if the bundles fit, rounded sizes ≤ λ", oneLoad ? rounded : 0, seats),
                        atMost("if the bundles fit, true sizes ≤ λ", oneLoad ? instance.units() : 0, seats));
            });

    public static final Exercise<Flaw> EQUAL_SHARES = of(
            """
            equal-shares: Are the two objectives alike?
            With h vehicles, the steps below compare the least total length with the least makespan, which is the \
            shortest that the longest route can be. Find the step that is wrong, and build an instance with at \
            most three requests on which it fails.
            Hint: Can several vehicles share out the ride of a single passenger?
            Solution: One passenger’s ride cannot be shared out, however many vehicles there are.""",
            List.of(
                    "The least total is at most h times the least makespan.",
                    "The least makespan is at most the least total.",
                    "Cut the routes of least total into h equal parts. "
                            + "So the least makespan is at most 2/h times the least total."),
            line(2, 1, 1, 1, 9, 3, 12),
            new Flaw(3, line(3, 1, 1, 0, 12)),
            instance -> {
                double total = Solvers.exact(instance).cost();
                double longest = Solvers.exactMakespan(instance).makespan();
                int h = instance.depots().size();
                return List.of(
                        atMost("least total ≤ h·least makespan", total, h * longest),
                        atMost("least makespan ≤ least total", longest, total),
                        atMost("least makespan ≤ 2·least total/h", longest, 2 * total / h));
            });

    private FindFlaw() {}

    private static double forest(Instance instance, Function<Request, Integer> end) {
        return RootedForest.over(instance, instance.requests().stream().map(end).toList())
                .weight();
    }

    /** The length of the edges that are driven with such a load. */
    private static double driving(Solution solution, IntPredicate wanted) {
        double length = 0;
        for (Route route : solution.routes()) {
            List<Double> position = Segment.positions(solution.instance(), route);
            int load = 0;
            for (int i = 0; i < route.stops().size(); i++) {
                if (wanted.test(load)) length += position.get(i + 1) - position.get(i);
                load += route.stops().get(i).loadChange();
            }
        }
        return length;
    }

    /**
     * Each step has a sentence and a claim, and the doubted claim must fail. In the page, the first move is the
     * instance, which opens as {@code start}, and the last move is the doubted step.
     */
    private static Exercise<Flaw> of(
            String text, List<String> steps, Instance start, Flaw model, Function<Instance, List<Claim>> claims) {
        Brief brief = Brief.of(text);
        Map<String, String> cards = new LinkedHashMap<>();
        for (int i = 1; i <= steps.size(); i++) cards.put(String.valueOf(i), "Step " + i + ". " + steps.get(i - 1));
        Function<Flaw, Verdict> judge = flaw -> judge(
                flaw,
                claims.apply(flaw.instance()),
                flaw.step() == model.step()
                        ? "You are right to doubt it, though, so change the instance. "
                                + brief.hints().get(0)
                        : "There is no mistake in this step itself, so doubt another one.");
        Supplier<List<String>> answer =
                () -> List.of(InstanceEditor.move(brief.id(), model.instance()), String.valueOf(model.step()));
        Puzzle puzzle = new Puzzle("flaw", brief, (dice, moves) -> {
            Instance city = InstanceEditor.edited(start, moves);
            if (moves.size() < 2) {
                String prompt = "Choose the step that you doubt, and then change the instance until that step fails.";
                Proof picture = InstanceEditor.picture(brief.id(), "", city, List.of());
                Verdict tooSoon = Exercise.wrong("First choose the step that you doubt.");
                return new Board(prompt, Optional.of(picture), List.of(), cards, () -> tooSoon, answer);
            }
            String step = moves.get(moves.size() - 1);
            String prompt = "You doubt this: " + Puzzle.offered(cards, step);
            Verdict verdict = judge.apply(new Flaw(Integer.parseInt(step), city));
            List<Claim> doubted = verdict.picture().orElseThrow().claims();
            Proof picture = InstanceEditor.picture(brief.id() + ":" + step, "", city, doubted);
            return new Board(prompt, Optional.of(picture), List.of(), cards, () -> verdict, answer);
        });
        return new Exercise<>(puzzle, judge);
    }

    private static Verdict judge(Flaw flaw, List<Claim> claims, String ifItHolds) {
        if (flaw.step() < 1 || flaw.step() > claims.size()) {
            throw new InvalidInputException("the steps are 1 to %d, not %d", claims.size(), flaw.step());
        }
        Claim claim = claims.get(flaw.step() - 1);
        Proof picture = Exercise.picture(flaw.instance(), List.of(claim));
        String step = "Step " + flaw.step();
        if (claim.holds()) {
            String message = "%s holds on your instance, where its two sides are %s and %s. %s";
            return Exercise.wrong(Text.fill(message, step, claim.left(), claim.right(), ifItHolds), picture);
        }
        if (flaw.instance().requests().size() <= MAX_REQUESTS) {
            return Exercise.correct(step + " fails on your instance.", picture);
        }
        String message = "You have found the flawed step. Now break it with at most %s requests, to see why it fails.";
        return Exercise.wrong(Text.fill(message, MAX_REQUESTS), picture);
    }
}
