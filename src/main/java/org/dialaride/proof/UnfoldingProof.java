package org.dialaride.proof;

import static org.dialaride.proof.Claim.atMost;
import static org.dialaride.proof.Claim.equal;
import static org.dialaride.proof.Claim.noLonger;
import static org.dialaride.scene.Text.count;
import static org.dialaride.scene.Text.names;

import java.util.ArrayList;
import java.util.List;
import org.dialaride.construction.LineUnfolding;
import org.dialaride.construction.LineUnfolding.Line;
import org.dialaride.construction.Segment;
import org.dialaride.figure.City;
import org.dialaride.figure.LoadLine;
import org.dialaride.figure.Tallies;
import org.dialaride.model.Instance;
import org.dialaride.model.Route;
import org.dialaride.model.Solution;
import org.dialaride.scene.BarScene;
import org.dialaride.scene.BarScene.Bar;
import org.dialaride.scene.Ink;
import org.dialaride.scene.MapScene;
import org.dialaride.scene.Scene;
import org.dialaride.solver.Solvers;

/** Lemma 10: routes unfolded into lines, requests moved whole, and the lines folded back; with erratum E5. */
final class UnfoldingProof {
    private static final Ink SPLIT = Ink.PLAIN.bold().dashed().named("split request|split");

    private final Solution given;
    private final Instance instance;
    private final City city;
    private final Script script = new Script("lemma-10", "Line unfolding (Lemma 10)")
            .mayLack("no request is wide", "wide")
            .mayLack("no request is narrow", "triple");

    static Proof onAlg2(Given given) {
        return on(Solvers.alg2(Sizes.unsplittable(given.instance())));
    }

    static Proof onOptimum(Given given) {
        return on(Yardstick.of(Sizes.unsplittable(given.instance())).solution());
    }

    static Proof on(Solution solution) {
        return new UnfoldingProof(Sizes.unfoldable(solution)).of(LineUnfolding.of(solution));
    }

    UnfoldingProof(Solution given) {
        this.given = given;
        instance = given.instance();
        city = new City(instance);
    }

    Proof of(LineUnfolding unfolding) {
        List<Integer> split = Loads.split(given);
        MapScene routes = city.solution("SOL", given);
        List<Integer> ends = new ArrayList<>();
        for (int r : split) {
            ends.addAll(List.of(instance.source(r), instance.destination(r)));
            routes = routes.arrow(instance.source(r), instance.destination(r), SPLIT)
                    .focus(ends);
        }
        script.part("split")
                .say(
                        "These routes split %s. We want routes that split none, and are not much longer.",
                        split.isEmpty() ? "no request" : (split.size() == 1 ? "request " : "requests ") + names(split))
                .show(routes);
        unfolding.lines().forEach(this::showUnfolding);
        showChoice(unfolding);

        Workbench run =
                new Workbench(instance).with(Constructions.GIVEN, given).with(Constructions.UNFOLDING, unfolding);
        double maxima = 0;
        List<Bar> bars = new ArrayList<>();
        for (Line line : unfolding.lines()) {
            LinePackingSteps steps = new LinePackingSteps(instance, line);
            steps.addTo(script);
            showFolding(line, steps.driven());

            maxima += Math.max(steps.flow(), steps.reach());

            String name = "line " + (line.original().vehicle() + 1);
            bars.add(new Bar(name + ": flow", steps.flow(), Quantities.LINE_FLOW.ink.named("flow")));
            bars.add(new Bar(name + ": reach", steps.reach(), Quantities.REACH.ink.named("reach")));
        }
        bars.add(new Bar("Σ max(flow, reach)", maxima, Ink.RESULT));
        bars.add(new Bar("SOL", given.cost(), Ink.PLAIN));
        script.part("sums")
                .say("Flow and reach each stay within SOL. Each line's larger one adds up to %s.", maxima)
                .show(new BarScene("The two lower bounds on each line", bars, List.of()))
                .check(noLonger("Σ flow ≤ SOL", Quantities.LINE_FLOW.on(run), given.cost()))
                .check(noLonger("Σ reach ≤ SOL", Quantities.REACH.on(run), given.cost()))
                .check(noLonger("Σ max(flow, reach) ≤ SOL", maxima, given.cost())
                        .asPrinted("E5"));

        Solution whole = new Solution(instance, "unfolded", unfolding.routes());
        return script.part("chain")
                .show(Facts.OF_LEMMA_10, run)
                .part("result")
                .say("Here are the routes before and after. Every request now travels whole.")
                .show(new Scene.Beside(city.solution("SOL", given), city.solution("Unsplit", whole)))
                .check(Claim.feasible(whole))
                .check(equal("requests that are split = 0", Loads.split(whole).size(), 0))
                .check(Facts.LEMMA_10.on(run))
                .proof();
    }

    private void showUnfolding(Line line) {
        Route route = line.original();
        List<Integer> at = route.locations(instance);
        List<Double> positions = Segment.positions(instance, route);
        long closer = 0;
        for (int b = 0; b < at.size(); b++) {
            for (int a = 0; a < b; a++) {
                double inCity = instance.metric().distance(at.get(a), at.get(b));
                if (!atMost("", positions.get(a) + inCity, positions.get(b)).holds()) closer++;
            }
        }
        script.part("unfold")
                .say(
                        "Take vehicle %s's route W by its depot and pull. Every edge keeps its length, and "
                                + "a place that is visited twice becomes two points.",
                        route.vehicle() + 1)
                .show(city.unfolding("The route opens", route, 0, 0.5))
                .say("Pulled straight, it is a line L. No two points are closer on the line than in the city.")
                .show(city.unfolding("The line L", route, 0.5, 1))
                .check(equal("w(L) = w(W)", positions.get(route.stops().size()), route.length(instance)))
                .check(equal("pairs of points that are closer on the line than in the city = 0", closer, 0))
                .part("segments")
                .say(
                        "Vehicle %s's line has %s. Each is drawn as high as its size, and the pile is never above λ.",
                        route.vehicle() + 1, count(line.segments().size(), "segment"))
                .show(LoadLine.byDistance(instance, route).profile())
                .check(atMost("units over any edge ≤ λ", Loads.peak(line.segments()), instance.capacity()));
    }

    private void showChoice(LineUnfolding unfolding) {
        List<Segment> all = unfolding.lines().stream()
                .flatMap(line -> line.segments().stream())
                .toList();
        List<Segment> chosen = unfolding.lines().stream()
                .flatMap(line -> line.chosen().stream())
                .toList();
        double expected = Numbers.sum(all, s -> (double) s.size() / size(s) * flow(s.carrying(size(s))));
        double area = Numbers.sum(
                unfolding.lines(), line -> Loads.area(instance, line.original(), line.segments(), load -> load));
        double shortest = Numbers.sum(chosen, this::flow);
        script.part("choose")
                .say("Each request moves whole onto a random unit's segment. The expected flow is %s.", expected)
                .show(Tallies.choices("The segments to pick from, by length", instance, all, segment -> true))
                .check(equal(
                        "E[flow], request by request = area/λ, edge by edge", expected, area / instance.capacity()))
                .check(noLonger("E[flow] ≤ SOL", expected, given.cost()))
                .part("shortest")
                .say("With the shortest segments, and no dice, the flow is %s.", shortest)
                .show(Tallies.choices(
                        "Each request keeps its shortest segment",
                        instance,
                        all,
                        segment -> chosen.contains(segment.carrying(size(segment)))))
                .check(noLonger("flow with the shortest segments ≤ E[flow]", shortest, expected));
    }

    private void showFolding(Line line, double driven) {
        if (line.chosen().isEmpty()) return;
        Route route = line.packing().route(line.original().vehicle());
        script.part("fold")
                .say("The line folds back into the city, and every edge keeps its length.")
                .show(city.unfolding("The line folds back", line.original(), 1, 0))
                .say("Straight from stop to stop, the drive of %s shrinks to %s.", driven, route.length(instance))
                .show(city.route(route))
                .check(atMost("route in the city ≤ drive on the line", route.length(instance), driven))
                .say("Each request is now one band, and the load is under the ceiling again.")
                .show(LoadLine.byDistance(instance, route).profile())
                .check(atMost("peak load ≤ λ", route.peakLoad(), instance.capacity()));
    }

    private int size(Segment segment) {
        return instance.requests().get(segment.request()).count();
    }

    private double flow(Segment segment) {
        return segment.size() * segment.length() / instance.capacity();
    }
}
