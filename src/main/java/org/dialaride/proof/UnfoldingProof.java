package org.dialaride.proof;

import static org.dialaride.proof.Claim.atMost;
import static org.dialaride.proof.Claim.equal;
import static org.dialaride.scene.Text.count;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dialaride.construction.LineUnfolding;
import org.dialaride.construction.LineUnfolding.Line;
import org.dialaride.construction.Segment;
import org.dialaride.model.Instance;
import org.dialaride.model.Route;
import org.dialaride.model.Solution;
import org.dialaride.model.Stop;
import org.dialaride.scene.BarScene;
import org.dialaride.scene.BarScene.Bar;
import org.dialaride.scene.Ink;
import org.dialaride.scene.LoadScene.Lane;
import org.dialaride.scene.Scene;
import org.dialaride.scene.Text;
import org.dialaride.scene.UnfoldScene;

/** Lemma 10: routes unfolded into lines, requests moved whole, and the lines folded back; with erratum E5. */
final class UnfoldingProof {
    private final Solution given;
    private final Instance instance;
    private final City city;
    private final Script script = new Script("lemma-10", "Line unfolding (Lemma 10)");

    UnfoldingProof(Solution given) {
        this.given = given;
        instance = given.instance();
        city = new City(instance);
    }

    Proof of(LineUnfolding unfolding) {
        script.say(
                        "These routes, of total length SOL, may carry a request's units separately: here "
                                + "they split %s. We want routes that split none, and are not much longer.",
                        count(split(given), "request"))
                .show(city.solution("SOL", given))
                .check(Claim.feasible(given));
        unfolding.lines().forEach(this::showUnfolding);
        showChoice(unfolding);
        double flows = 0;
        double steiners = 0;
        double maxima = 0;
        List<Bar> bars = new ArrayList<>();
        for (Line line : unfolding.lines()) {
            LinePackingSteps steps = new LinePackingSteps(instance, line);
            steps.addTo(script);
            showFolding(line, steps.driven());
            flows += steps.flow();
            steiners += steps.steiner();
            maxima += Math.max(steps.flow(), steps.steiner());
            String name = "line " + (line.original().vehicle() + 1);
            bars.add(new Bar(name + ": flow", steps.flow(), Ink.ACCENT));
            bars.add(new Bar(name + ": Steiner", steps.steiner(), Ink.SOURCE));
        }
        bars.add(new Bar("Σ max(flow, Steiner)", maxima, Ink.DESTINATION));
        bars.add(new Bar("SOL", given.cost(), Ink.RESULT));
        script.say("Over all lines, the flows add up to at most SOL, and so do the trimmed lengths. "
                        + "The paper's last step needs that of the larger of the two on each line, which "
                        + "does not follow.")
                .show(new BarScene("The two lower bounds on each line", bars, List.of()))
                .check(atMost("Σ flow ≤ SOL", flows, given.cost()))
                .check(atMost("Σ Steiner ≤ SOL", steiners, given.cost()))
                .check(atMost("Σ max(flow, Steiner) ≤ SOL", maxima, given.cost())
                        .asPrinted("E5"));
        Solution whole = new Solution(instance, "unfolded", unfolding.routes());
        return script.say(
                        "So the new routes cost at most (2 + 8)·SOL; here the factor is %s. The paper "
                                + "states 3, which we can neither prove nor refute.",
                        given.cost() > 0 ? whole.cost() / given.cost() : 1)
                .show(new Scene.Beside(city.solution("SOL", given), city.solution("Unsplit", whole)))
                .check(Claim.feasible(whole))
                .check(equal("requests that are split = 0", split(whole), 0))
                .check(atMost("new routes ≤ 10·SOL", whole.cost(), 10 * given.cost()))
                .proof();
    }

    private void showUnfolding(Line line) {
        Route route = line.original();
        RouteLine straight = RouteLine.byDistance(instance, route);
        script.say(
                        "Take vehicle %s's route W by its depot and pull. Every edge keeps its length, "
                                + "and a place that is visited twice becomes two points.",
                        route.vehicle() + 1)
                .show(morph("The route opens", route, 0, 0.5))
                .say("Pulled straight, it is a line L. No two points are closer on the line than in the city.")
                .show(morph("The line L", route, 0.5, 1))
                .check(equal(
                        "w(L) = w(W)", straight.positions().get(route.stops().size()), route.length(instance)))
                .say("Every ride is now a segment that points away from the depot. A split request has"
                        + " several; ×3 marks three units that ride together.")
                .show(straight.profile())
                .check(atMost(
                        "units over any edge ≤ λ",
                        IntStream.range(0, route.stops().size())
                                .mapToLong(i -> RouteLine.loadAfter(i, line.segments()))
                                .max()
                                .orElse(0),
                        instance.capacity()));
    }

    private void showChoice(LineUnfolding unfolding) {
        List<Segment> all = unfolding.lines().stream()
                .flatMap(line -> line.segments().stream())
                .toList();
        List<Segment> chosen = unfolding.lines().stream()
                .flatMap(line -> line.chosen().stream())
                .toList();
        List<Bar> options = new ArrayList<>();
        double expected = 0;
        for (Segment segment :
                all.stream().sorted(Comparator.comparingInt(Segment::request)).toList()) {
            int size = instance.requests().get(segment.request()).count();
            expected += (double) segment.size() / size * flow(segment.carrying(size));
            if (segment.size() == size) continue;
            options.add(new Bar(
                    Text.fill("request %s, chance %s/%s", segment.request() + 1, segment.size(), size),
                    segment.length(),
                    Ink.series(segment.request()).fadedUnless(chosen.contains(segment.carrying(size)))));
        }
        double area = unfolding.lines().stream()
                .mapToDouble(
                        line -> RouteLine.byDistance(instance, line.original()).integral(line.segments(), load -> load))
                .sum();
        double shortest = chosen.stream().mapToDouble(this::flow).sum();
        List<Bar> even = options.stream()
                .map(bar -> new Bar(bar.label(), bar.value(), new Ink(bar.ink().hue(), Ink.Emphasis.NORMAL, false)))
                .toList();
        Scene unsplit = city.solution("No request is split, so each has one segment to choose. SOL", given);
        script.say("Let each request pick one of its units at random, and move whole onto that "
                        + "unit's segment. On average every edge then carries what it did before, so the "
                        + "expected flow bound is the old area over λ.")
                .show(
                        options.isEmpty()
                                ? unsplit
                                : new BarScene(
                                        "The segments that the split requests can pick, by length", even, List.of()))
                .check(equal(
                        "E[flow], request by request = area/λ, edge by edge", expected, area / instance.capacity()))
                .check(atMost("E[flow] ≤ SOL", expected, given.cost()))
                .say("A request's share of the flow depends only on the length of its own segment. So "
                        + "drop the dice: the shortest segment is no longer than the average one.")
                .show(
                        options.isEmpty()
                                ? unsplit
                                : new BarScene("Each request keeps its shortest segment", options, List.of()))
                .check(atMost("flow with the shortest segments ≤ E[flow]", shortest, expected));
    }

    private void showFolding(Line line, double driven) {
        if (line.chosen().isEmpty()) return;
        Route route = line.packing().route(line.original().vehicle());
        script.say("Fold the line back into the city. The drive goes with it, and keeps its length.")
                .show(morph("The line folds back", line.original(), 1, 0))
                .say("Finally drive straight from stop to stop, which can only be shorter.")
                .show(city.route(route))
                .check(atMost("route in the city ≤ drive on the line", route.length(instance), driven));
        RouteLine folded = RouteLine.byDistance(instance, route);
        script.say("Each request is now one band, and the load is under the ceiling again.")
                .show(folded.scene("What the new route carries", List.<Lane>of(folded.lane("load", folded.rides()))))
                .check(atMost("peak load ≤ λ", route.peakLoad(), instance.capacity()));
    }

    private UnfoldScene morph(String title, Route route, double from, double to) {
        return new UnfoldScene(
                title, city.points().layout(), city.marks(route), Segment.positions(instance, route), from, to);
    }

    private double flow(Segment segment) {
        return segment.size() * segment.length() / instance.capacity();
    }

    /** How many requests have more than one pickup or more than one delivery. */
    static long split(Solution solution) {
        Map<Integer, Long> stops = solution.routes().stream()
                .flatMap(route -> route.stops().stream())
                .collect(Collectors.groupingBy(Stop::request, Collectors.counting()));
        return stops.values().stream().filter(amount -> amount > 2).count();
    }
}
