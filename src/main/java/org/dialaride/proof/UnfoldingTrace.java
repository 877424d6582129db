package org.dialaride.proof;

import static org.dialaride.proof.Claim.atMost;
import static org.dialaride.proof.Claim.below;
import static org.dialaride.proof.Claim.equal;
import static org.dialaride.proof.Claim.noLonger;
import static org.dialaride.proof.Glosses.contents;
import static org.dialaride.proof.Glosses.requests;
import static org.dialaride.proof.Glosses.riders;
import static org.dialaride.scene.Text.count;
import static org.dialaride.scene.Text.names;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.dialaride.construction.LinePacking;
import org.dialaride.construction.LineUnfolding;
import org.dialaride.construction.Pass;
import org.dialaride.construction.Segment;
import org.dialaride.figure.City;
import org.dialaride.figure.LoadLine;
import org.dialaride.model.Instance;
import org.dialaride.model.Route;
import org.dialaride.model.Solution;
import org.dialaride.scene.Text;
import org.dialaride.solver.Solvers;

/** Narrates {@link LineUnfolding#of} and the packing of each line. The invariant is that no load is above λ. */
final class UnfoldingTrace {
    private final Script script = new Script("lemma-10", "Line unfolding, line by line (Lemma 10)");
    private final Solution given;
    private final Instance instance;
    private final City city;
    private final List<Segment> measured = new ArrayList<>();
    private double areaSoFar;

    // The line that the construction is working on.
    private Route route = new Route(0, List.of());
    private LoadLine line;
    private List<Segment> segments = List.of();
    private FirstFitSteps firstFit;
    private boolean narrow;
    private LinePacking packing = new LinePacking(List.of(), List.of(), List.of());

    private UnfoldingTrace(Solution given) {
        this.given = given;
        instance = given.instance();
        city = new City(instance);
        line = LoadLine.byDistance(instance, route);
        firstFit = firstFit("narrow");
    }

    static Proof onAlg2(Given given) {
        return on(Solvers.alg2(Sizes.unsplittable(given.instance())));
    }

    static Proof on(Given given) {
        return on(given.routes());
    }

    private static Proof on(Solution solution) {
        UnfoldingTrace trace = new UnfoldingTrace(Sizes.unfoldable(solution));
        Recording.of(tracer -> LineUnfolding.of(solution, tracer)).forEach(trace::narrate);
        return trace.script.proof();
    }

    private void narrate(Moment moment) {
        script.at("LineUnfolding", moment);
        switch (moment.point()) {
            case "given" -> start();
            case "unfold" -> unfold(moment.get("route"));
            case "ride" -> ride(moment);
            case "segments" -> unfolded(moment.get("segments"));
            case "measure" -> measure(moment.get("segment"), moment.get("shortest[r]"));
            case "choose" -> choose(moment);
            case "narrow" -> packNarrow(moment);
            case "wide" -> packWide(moment);
            case "refuse" -> refuse(moment);
            case "place" -> place(moment);
            case "out" -> driveOut(moment);
            case "back" -> driveBack(moment);
            case "fold" -> fold(moment.get("packing"));
            default -> finish(new LineUnfolding(moment.get("lines")));
        }
    }

    private void start() {
        List<Integer> split = Loads.split(given);
        script.say(
                        "We are given routes of total length SOL = %s, which split %s. We want routes that split none.",
                        given.cost(), split.isEmpty() ? "no request" : requests(split))
                .showFeasible("SOL", given)
                .gloss("solution", "the routes in the picture");
    }

    private void turnTo(Route next) {
        route = next;
        line = LoadLine.byDistance(instance, route);
        segments = List.of();
    }

    private void unfold(Route next) {
        turnTo(next);
        script.say(
                        "We pull vehicle %s's route straight. Its depot becomes point 0 of a line, and its %s become "
                                + "the points after that.",
                        route.vehicle() + 1, count(route.stops().size(), "stop"))
                .show(() -> city.unfolding("The route becomes a line", next, 0, 1))
                .gloss("route", "vehicle " + (route.vehicle() + 1) + "'s");
    }

    private void ride(Moment moment) {
        int r = moment.integer("r");
        int start = moment.integer("start");
        int end = moment.integer("point");
        int size = moment.integer("size");
        Segment newest = new Segment(r, route.vehicle(), start, end, 0, size); // its points say how long it is
        segments = new ArrayList<>(segments);
        segments.add(newest);
        script.at("Segment", moment)
                .say(
                        "At %s, which is point %s, the vehicle delivers %s that got on at %s, point %s. That ride is "
                                + "a segment.",
                        line.name(end), end, count(size, "unit"), line.name(start), start);
        showAmong("The segments so far", newest)
                .inner()
                .gloss("r", "request " + (r + 1))
                .gloss("start", line.name(start))
                .gloss("point", line.name(end))
                .check(atMost("highest pile ≤ λ", Loads.peak(segments), instance.capacity()));
    }

    private void unfolded(List<Segment> all) {
        segments = all;
        script.say(
                "The rides on this route have become %s, each as high as its number of units.",
                count(segments.size(), "segment"));
        showLoad("The segments of the line", segments)
                .gloss("segments", "of requests " + riders(segments))
                .check(atMost("highest pile ≤ λ", Loads.peak(segments), instance.capacity()));
    }

    private void measure(Segment segment, Segment shortest) {
        List<Segment> earlier = measured.stream()
                .filter(other -> other.request() == segment.request())
                .toList();
        measured.add(segment);
        double best = earlier.stream().mapToDouble(Segment::length).min().orElse(0);
        String verdict = shortest.equals(segment)
                ? "That beats %s, so it is now the request's shortest."
                : "That does not beat %s, so the earlier segment stays the shortest.";
        script.say(
                "This segment of request %s has length %s. %s",
                segment.request() + 1,
                segment.length(),
                earlier.isEmpty() ? "It is the request's first, so we keep it." : Text.fill(verdict, best));
        double units = segment.size() + Numbers.sum(earlier, Segment::size);
        showAmong("Each request looks for its shortest segment", segment)
                .inner()
                .gloss("segment", Text.fill("size %s and length %s", segment.size(), segment.length()))
                .gloss("shortest[r]", Text.fill("length %s", shortest.length()))
                .check(noLonger(
                        "shortest segment ≤ mean ride of the request's units so far",
                        shortest.length(),
                        (area(earlier) + area(List.of(segment))) / units));
    }

    private void choose(Moment moment) {
        turnTo(given.busyRoutes().get(moment.integer("j")));
        segments = moment.get("chosen");
        areaSoFar += area(segments);
        script.say(
                "Each request moves whole onto its shortest segment. Vehicle %s's line now has %s, which pile up to "
                        + "%s, while the vehicle has %s.",
                route.vehicle() + 1,
                count(segments.size(), "request"),
                Loads.peak(segments),
                count(instance.capacity(), "seat"));
        showLoad("The chosen segments", segments)
                .gloss("j", "vehicle " + (route.vehicle() + 1) + "'s line")
                .gloss("chosen", "requests " + riders(segments))
                .check(equal(
                        "units on these segments = sizes of their requests",
                        Numbers.sum(segments, Segment::size),
                        Numbers.sum(
                                segments,
                                chosen -> instance.requests()
                                        .get(chosen.request())
                                        .count())))
                .check(noLonger(
                        "Σ size·length of the segments chosen so far ≤ λ·SOL",
                        areaSoFar,
                        instance.capacity() * given.cost()));
    }

    private void packNarrow(Moment moment) {
        List<Segment> queue = moment.get("narrow");
        narrow = true;
        script.at("LinePacking", moment)
                .say(
                        "We share the requests out among passes, each of which fits into the vehicle. First come the "
                                + "narrow requests, of size at most λ/4 = %s. %s",
                        instance.capacity() / 4.0, order(queue));
        showQueue("narrow", queue).gloss("wide", "requests " + riders(moment.get("wide")));
    }

    private void packWide(Moment moment) {
        List<Segment> queue = moment.get("wide");
        List<Pass> passes = moment.get("narrowPasses");
        packing = new LinePacking(passes, List.of(), List.of());
        narrow = false;
        script.at("LinePacking", moment)
                .say(
                        "The narrow requests are packed. The others are wide, and get passes of their own. %s",
                        order(queue));
        showQueue("wide", queue).gloss("narrowPasses", contents(passes));
    }

    private static String order(List<Segment> queue) {
        if (queue.isEmpty()) return "This line has none.";
        if (queue.size() == 1) {
            return "This line has only request " + (queue.get(0).request() + 1) + ".";
        }
        return "Taken longest first, their numbers are "
                + names(queue.stream().map(Segment::request).toList()) + ".";
    }

    private Script showQueue(String kind, List<Segment> queue) {
        firstFit = firstFit(kind);
        return showLoad("The " + kind + " segments", queue)
                .gloss(kind, "requests " + riders(queue))
                .check(equal("segments that come after a shorter one = 0", Numbers.rises(queue, Segment::length), 0));
    }

    private FirstFitSteps firstFit(String kind) {
        FirstFitSteps.Words words = new FirstFitSteps.Words(kind + " pass", kind, "Request", "λ");
        return new FirstFitSteps(script, line, words, instance.capacity());
    }

    /** Only the opening of a further pass is an outer step. */
    private void place(Moment moment) {
        int open = firstFit.passes().size();
        firstFit.place(moment);
        if (open == 0 || moment.integer("pass") < open) script.inner();
    }

    private void refuse(Moment moment) {
        long load = firstFit.refuse(moment);
        if (!narrow) return;
        Segment segment = moment.get("segment");
        List<Segment> aboard = firstFit.passes().get(moment.integer("pass")).segments();
        script.check(below("¾λ < load there", 0.75 * instance.capacity(), load))
                .check(noLonger(
                        "the refused segment ≤ the shortest segment of the pass",
                        segment.length(),
                        aboard.stream().mapToDouble(Segment::length).min().orElseThrow()));
    }

    private void driveOut(Moment moment) {
        List<Pass> out = moment.get("drives");
        List<Pass> wayBack = moment.get("wayBack");
        List<Pass> all = new ArrayList<>(out);
        all.addAll(wayBack);
        packing = new LinePacking(packing.narrow(), firstFit.passes(), all);
        script.at("LinePacking", moment)
                .say(
                        "The way out serves %s, and ends where we trim the line. We cut the other passes at their "
                                + "empty points. Their loaded parts make %s for the way back.",
                        out.isEmpty() ? "nobody, since no pass is narrow" : "narrow pass 1",
                        count(wayBack.size(), "stretch"));
        long early = Numbers.rises(wayBack, stretch -> stretch.stops().firstKey());
        showDrive(out)
                .gloss("wayBack", contents(wayBack))
                .check(equal("stretches that begin to the right of the one before = 0", early, 0));
    }

    private void driveBack(Moment moment) {
        Pass stretch = moment.get("stretch");
        script.at("LinePacking", moment)
                .say(
                        "The way back reaches %s, where a stretch begins. The vehicle turns, serves it as far as %s, "
                                + "and turns again.",
                        line.name(stretch.stops().firstKey()),
                        line.name(stretch.stops().lastKey()));
        showDrive(moment.get("drives"))
                .gloss("stretch", riders(stretch.segments()))
                .check(atMost("peak load of the stretch ≤ λ", Loads.peak(stretch.segments()), instance.capacity()));
    }

    private void fold(LinePacking packed) {
        Route folded = packed.route(route.vehicle());
        script.say(
                        "Back in the city, vehicle %s makes these stops in the same order, and drives %s.",
                        route.vehicle() + 1, folded.length(instance))
                .show(() -> city.route(folded))
                .gloss("j", "vehicle " + (route.vehicle() + 1) + "'s line")
                .gloss("packing", "drives " + contents(packed.drives()))
                .check(atMost("peak load ≤ λ", folded.peakLoad(), instance.capacity()));
    }

    private void finish(LineUnfolding unfolding) {
        Solution whole = new Solution(instance, "unfolded", unfolding.routes());
        script.say(
                        "Every request now travels whole. The new routes have length %s, against %s before.",
                        whole.cost(), given.cost())
                .showFeasible("Unsplit", whole)
                .gloss("lines", count(unfolding.lines().size(), "packed line"))
                .check(equal("requests that are split = 0", Loads.split(whole).size(), 0))
                .check(noLonger("unsplit routes ≤ 10·SOL", whole.cost(), 10 * given.cost()));
    }

    // A picture is drawn later, when the fields have moved on, so each of these three keeps what it needs.

    private Script showLoad(String title, List<Segment> shown) {
        LoadLine now = line;
        return script.show(() -> now.load(title, shown, Optional.empty()));
    }

    private Script showAmong(String title, Segment marked) {
        LoadLine now = line;
        List<Segment> shown = segments;
        return script.show(() -> now.among(title, shown, marked::equals));
    }

    private Script showDrive(List<Pass> drives) {
        LoadLine now = line;
        LinePacking whole = packing;
        return script.show(() -> now.drive(whole, drives.size())).gloss("drives", contents(drives));
    }

    private static double area(List<Segment> rides) {
        return Numbers.sum(rides, ride -> ride.size() * ride.length());
    }
}
