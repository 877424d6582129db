package org.dialaride.proof;

import static org.dialaride.proof.Claim.atMost;
import static org.dialaride.proof.Claim.equal;
import static org.dialaride.proof.Claim.noLonger;
import static org.dialaride.scene.Text.count;
import static org.dialaride.scene.Text.names;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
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
import org.dialaride.scene.LoadScene;
import org.dialaride.scene.LoadScene.Lane;
import org.dialaride.scene.MapScene;
import org.dialaride.scene.Scene;
import org.dialaride.solver.Solvers;

/** Lemma 10: routes unfolded into lines, requests moved whole, and the lines folded back; with erratum E5. */
final class UnfoldingProof {
    private final Solution given;
    private final Instance instance;
    private final City city;
    private final List<Integer> split;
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
        split = Loads.split(given);
    }

    Proof of(LineUnfolding unfolding) {
        MapScene routes = city.solution("SOL", given);
        List<Integer> ends = new ArrayList<>();
        for (int r : split) {
            ends.addAll(List.of(instance.source(r), instance.destination(r)));
            routes = routes.focus(ends);
        }
        script.part("split")
                .say(
                        "A request is split if its passengers do not all ride together. The given routes split %s. "
                                + "We call their length SOL, and want routes that split none and are not much longer.",
                        split.isEmpty() ? "no request" : (split.size() == 1 ? "request " : "requests ") + names(split))
                .show(besideSplitRides(routes, unfolding));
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
                .say(
                        "The flows of the lines add up to at most SOL, and so do their reaches. If we take the "
                                + "larger of the two on each line, the sum is %s.",
                        maxima)
                .show(new BarScene("The two lower bounds on each line", bars, List.of()))
                .check(noLonger("Σ flow ≤ SOL", Quantities.LINE_FLOW.on(run), given.cost()))
                .check(noLonger("Σ reach ≤ SOL", Quantities.REACH.on(run), given.cost()))
                .check(noLonger("Σ max(flow, reach) ≤ SOL", maxima, given.cost())
                        .asPrinted("E5"));

        Solution whole = new Solution(instance, "unfolded", unfolding.routes());
        return script.part("chain")
                .show(Facts.OF_LEMMA_10, run)
                .part("result")
                .say(
                        "Every request now travels whole. The given routes have length %s and the new routes %s, and "
                                + "Lemma 10 promises that the factor is never above 10.",
                        given.cost(), whole.cost())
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
                        "We hold vehicle %s's route W by its depot and pull it straight. Every edge keeps its "
                                + "length, and a place that is visited twice becomes two points.",
                        route.vehicle() + 1)
                .show(city.unfolding("The route opens", route, 0, 0.5))
                .say("The route is now a line of the same length. Any way along the line is also a way "
                        + "through the city, so no two stops are closer on the line than in the city.")
                .show(city.unfolding("The route as a line", route, 0.5, 1))
                .check(equal(
                        "length of the line = length of the route",
                        positions.get(route.stops().size()),
                        route.length(instance)))
                .check(equal("pairs of points that are closer on the line than in the city = 0", closer, 0))
                .part("segments")
                .say(
                        "The rides on vehicle %s's line are %s, each as high as the number of its passengers. The "
                                + "pile never rises above λ, so its area is at most λ times the length of the line.",
                        route.vehicle() + 1, count(line.segments().size(), "segment"))
                .show(LoadLine.byDistance(instance, route).profile())
                .check(atMost("highest pile ≤ λ", Loads.peak(line.segments()), instance.capacity()));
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
                .say(
                        "Let each request follow one of its passengers, picked at random. On average it then covers "
                                + "the same area as before. So the expected flow, here %s, is at most SOL.",
                        expected)
                .show(besideSplitRides(
                        Tallies.choices("The length of each choice", instance, all, segment -> true), unfolding))
                .check(equal("expected flow = area of the given rides / λ", expected, area / instance.capacity()))
                .check(noLonger("expected flow ≤ SOL", expected, given.cost()))
                .part("shortest")
                .say(
                        "Each request moves whole onto its shortest segment, so the area cannot grow. Today we measure "
                                + "the flow along the line: it is the new area divided by λ, here %s.",
                        shortest)
                .show(lineWithSplit(unfolding)
                        .map(this::beforeAndAfter)
                        .orElseGet(() ->
                                Tallies.choices("Each request has only one segment", instance, all, segment -> true)))
                .check(noLonger("flow ≤ area of the given rides / λ", shortest, area / instance.capacity()))
                .check(noLonger("flow ≤ SOL", shortest, given.cost()));
    }

    private Scene besideSplitRides(Scene scene, LineUnfolding unfolding) {
        return lineWithSplit(unfolding)
                .<Scene>map(line ->
                        new Scene.Beside(scene, splitRides("Who is aboard along the route", line, line.segments())))
                .orElse(scene);
    }

    /** The first line on which a split request ends up. */
    private Optional<Line> lineWithSplit(LineUnfolding unfolding) {
        return unfolding.lines().stream()
                .filter(line -> line.chosen().stream().anyMatch(segment -> split.contains(segment.request())))
                .findFirst();
    }

    private Scene beforeAndAfter(Line line) {
        LoadScene before = splitRides("Each request becomes whole", line, line.segments());
        LoadScene after = splitRides("", line, line.chosen());
        List<Lane> lanes = List.of(
                new Lane("before", before.lanes().get(0).rides()),
                new Lane("after", after.lanes().get(0).rides()));
        return new LoadScene(before.title(), before.caption(), before.ticks(), before.ceiling(), lanes);
    }

    private LoadScene splitRides(String title, Line line, List<Segment> segments) {
        return LoadLine.byDistance(instance, line.original())
                .among(title, segments, segment -> split.contains(segment.request()));
    }

    private void showFolding(Line line, double driven) {
        if (line.chosen().isEmpty()) return;
        Route route = line.packing().route(line.original().vehicle());
        script.part("fold")
                .say("Folded back, the line lies along the old route, which is now only a road. The vehicle can follow "
                        + "this road out and back, just as it followed the line.")
                .show(city.unfolding("The line folds back onto the old route", line.original(), 1, 0))
                .say(
                        "In the city the vehicle can go straight from each stop to the next. By the triangle "
                                + "inequality this adds no length: the drive of %s becomes a route of %s.",
                        driven, route.length(instance))
                .show(city.route(route))
                .check(atMost("route in the city ≤ drive on the line", route.length(instance), driven))
                .say("This is the load along the new route. Each request is a single band, so nobody is "
                        + "split, and the load stays within λ because the vehicle serves one pass at a time.")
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
