package org.dialaride.proof;

import static org.dialaride.scene.Text.count;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.dialaride.construction.LinePacking;
import org.dialaride.construction.LineUnfolding;
import org.dialaride.construction.Pass;
import org.dialaride.construction.Segment;
import org.dialaride.construction.Tracer;
import org.dialaride.figure.City;
import org.dialaride.figure.LoadLine;
import org.dialaride.model.Instance;
import org.dialaride.model.InvalidInputException;
import org.dialaride.model.Route;
import org.dialaride.model.Solution;
import org.dialaride.scene.Ink;
import org.dialaride.scene.LoadScene;
import org.dialaride.scene.LoadScene.Lane;
import org.dialaride.scene.LoadScene.Ride;
import org.dialaride.scene.Scene;
import org.dialaride.scene.Text;

/**
 * Lemma 10 on a student's passes. Passes of one kind on one line must come in the order in which first fit opened
 * them; no other order matters, and ties may break either way.
 */
final class YourUnfolding {
    private static final String HAS_ROOM = "You put %s into %s, although %s has room for it. Along this segment, "
            + "that pass carries at most %s, and the request needs %s more. The sum is within λ = %s.";
    private static final String CROWDED_OUT = "You put %s into %s, because shorter segments had taken its room in %s. "
            + "That pass now carries up to %s where the request rides, so %s more would exceed λ = %s. Without "
            + "the shorter segments it would fit, so pack the longest first.";

    private final Solution given;
    private final Instance instance;
    private final List<Segment> rides;
    private final List<List<Segment>> passes = new ArrayList<>();
    private final List<Segment> chosen;

    private YourUnfolding(Solution given, List<Pass> yours) {
        this.given = given;
        instance = given.instance();
        rides = given.busyRoutes().stream()
                .flatMap(route -> Segment.along(instance, route).stream())
                .toList();
        if (yours == null) throw new InvalidInputException("the list of passes is null");
        for (Pass pass : yours) passes.add(read(pass, passes.size()));
        chosen = passes.stream().flatMap(List::stream).toList();
    }

    static Proof proof(Solution solution, List<Pass> passes) {
        return new YourUnfolding(Sizes.unfoldable(solution), passes).proof();
    }

    /** The segments of a pass, longest first, each with the length that we measure. */
    private List<Segment> read(Pass pass, int index) {
        if (pass == null || pass.segments() == null || pass.segments().stream().anyMatch(Objects::isNull)) {
            throw new InvalidInputException("passes.get(%d) is null, or has a segment that is null", index);
        }
        List<Segment> segments = new ArrayList<>();
        for (Segment segment : pass.segments()) {
            Segment ride = rides.stream()
                    .filter(known -> segment.size() > 0 && sameRide(known, segment))
                    .findFirst()
                    .orElseThrow(() -> new InvalidInputException(
                            "passes.get(%d) holds %s, which is no ride of these routes. Segment.along lists the rides",
                            index, segment));
            segments.add(ride.carrying(segment.size()));
        }
        segments.sort(Comparator.comparingDouble(Segment::length).reversed());
        return segments;
    }

    private static boolean sameRide(Segment a, Segment b) {
        return a.request() == b.request() && a.vehicle() == b.vehicle() && a.start() == b.start() && a.end() == b.end();
    }

    private Proof proof() {
        Script script = new Script("lemma-10", "Your line unfolding (Lemma 10)");
        boolean passed = new Audit()
                .eachOnce(
                        instance, chosen.stream().map(Segment::request).toList(), "your passes", this::pictureOfRequest)
                .rule("each request travels whole on its shortest ride", this::badlyChosen)
                .rule("each pass keeps to one line, and is all narrow or all wide", this::mixed)
                .rule("no pass carries more than λ", this::overloaded)
                .rule("the passes are those of first fit, longest segment first", this::late)
                .addTo(
                        script.part("yours"),
                        () -> picture(List.of()),
                        "Each request travels whole on its shortest segment, and first fit has made your %s.",
                        count(passes.stream().filter(pass -> !pass.isEmpty()).count(), "pass"));
        if (!passed) return script.proof();
        List<LineUnfolding.Line> lines =
                given.busyRoutes().stream().map(this::line).toList();
        return Audit.withoutAsides(script.proof().then(new UnfoldingProof(given).of(new LineUnfolding(lines))));
    }

    /** Marks the request's segments, or if it has none, the one that it should have. */
    private Scene pictureOfRequest(int request) {
        List<Segment> yours = ofRequest(request, chosen);
        return picture(yours.isEmpty() ? List.of(shortest(request)) : yours);
    }

    private void badlyChosen(Audit audit) {
        for (Segment segment : chosen) {
            Segment best = shortest(segment.request());
            if (segment.size() != best.size()) {
                audit.breach(
                        () -> picture(List.of(segment)),
                        "The size of %s is %s, but your segment for it carries %s. That segment must carry "
                                + "the whole request.",
                        Audit.name(segment.request()),
                        best.size(),
                        segment.size());
            } else if (!noLonger(segment, best)) {
                audit.breach(
                        () -> picture(List.of(segment, best)),
                        "For %s you chose a ride of length %s, but you left out a shorter one, of length %s.",
                        Audit.name(segment.request()),
                        segment.length(),
                        best.length());
            }
        }
    }

    private void mixed(Audit audit) {
        for (int p = 0; p < passes.size(); p++) {
            for (Segment other : passes.get(p)) {
                Segment first = passes.get(p).get(0);
                if (packedTogether(first, other)) continue;
                audit.breach(
                        () -> picture(List.of(first, other)),
                        "You put %s and %s together into %s, but %s.",
                        Audit.name(first.request()),
                        Audit.name(other.request()),
                        Audit.name("pass", p),
                        first.vehicle() == other.vehicle()
                                ? "only one of them is wide, with a size above λ/4 = "
                                        + Text.number(instance.capacity() / 4.0)
                                : "they lie on different lines");
                break;
            }
        }
    }

    private void overloaded(Audit audit) {
        for (int p = 0; p < passes.size(); p++) {
            List<Segment> pass = passes.get(p);
            if (Loads.peak(pass) <= instance.capacity()) continue;
            int point = Collections.max(pass, Comparator.comparingLong(s -> Loads.after(s.start(), pass)))
                    .start();
            List<Segment> pile = pass.stream()
                    .filter(s -> s.start() <= point && point < s.end())
                    .toList();
            audit.breach(
                    () -> picture(pile),
                    "Your %s is overfull: the %s are aboard together and need %s seats, but λ = %s.",
                    Audit.name("pass", p),
                    Audit.names(pile.stream().map(Segment::request).sorted().toList()),
                    Loads.peak(pass),
                    instance.capacity());
        }
    }

    /** Tripling needs a narrow segment to be refused by longer ones. The bound for wide ones holds in any order. */
    private void late(Audit audit) {
        for (int p = 0; p < passes.size(); p++) {
            for (Segment segment : passes.get(p)) {
                for (int earlier = 0; earlier < p; earlier++) {
                    List<Segment> pass = passes.get(earlier);
                    if (pass.isEmpty() || !packedTogether(segment, pass.get(0))) continue;
                    List<Segment> before = pass.stream()
                            .filter(other -> isWide(segment) || noLonger(segment, other))
                            .toList();
                    if (!fits(segment, before)) continue;
                    long load = IntStream.range(segment.start(), segment.end())
                            .mapToLong(point -> Loads.after(point, pass))
                            .max()
                            .orElse(0);
                    audit.breach(
                            () -> picture(List.of(segment), blockers(segment, pass)),
                            fits(segment, pass) ? HAS_ROOM : CROWDED_OUT,
                            Audit.name(segment.request()),
                            Audit.name("pass", p),
                            Audit.name("pass", earlier),
                            load,
                            segment.size(),
                            instance.capacity());
                    break;
                }
            }
        }
    }

    /** The shorter segments of a pass that lie over an edge on which this one finds no room. */
    private List<Segment> blockers(Segment segment, List<Segment> pass) {
        return pass.stream()
                .filter(other -> !noLonger(segment, other))
                .filter(other -> IntStream.range(
                                Math.max(segment.start(), other.start()), Math.min(segment.end(), other.end()))
                        .anyMatch(point -> Loads.after(point, pass) + segment.size() > instance.capacity()))
                .toList();
    }

    private boolean fits(Segment segment, List<Segment> pass) {
        return IntStream.range(segment.start(), segment.end())
                .allMatch(point -> Loads.after(point, pass) + segment.size() <= instance.capacity());
    }

    private LineUnfolding.Line line(Route route) {
        List<Pass> narrow = new ArrayList<>();
        List<Pass> wide = new ArrayList<>();
        for (List<Segment> pass : passes) {
            if (!onLine(route, pass).isEmpty()) (isWide(pass.get(0)) ? wide : narrow).add(new Pass(pass));
        }
        LinePacking packing = LinePacking.driving(narrow, wide, Tracer.OFF);
        return new LineUnfolding.Line(route, onLine(route, rides), onLine(route, chosen), packing);
    }

    /** The passes on the one or two lines where the culprits are, or else on the first lines that have passes. */
    private Scene picture(List<Segment> culprits) {
        return picture(culprits, List.of());
    }

    private Scene picture(List<Segment> culprits, List<Segment> blockers) {
        return given.busyRoutes().stream()
                .filter(route ->
                        !onLine(route, culprits.isEmpty() ? chosen : culprits).isEmpty())
                .limit(2)
                .map(route -> picture(route, culprits, blockers))
                .reduce(Scene.Beside::new)
                .orElseGet(() -> new City(instance).solution("SOL", given));
    }

    private Scene picture(Route route, List<Segment> culprits, List<Segment> blockers) {
        LoadScene line = LoadLine.byDistance(instance, route).profile();
        List<Double> positions = Segment.positions(instance, route);
        Function<Segment, Ink> inks = segment -> {
            int r = segment.request();
            if (culprits.isEmpty()) return Ink.series(r).named("request " + (r + 1));
            if (blockers.contains(segment)) return Quantities.GOLD.bold().named("shorter segments");
            return culprits.contains(segment) ? Audit.ink(r) : Ink.PLAIN.faded();
        };
        List<Lane> lanes = new ArrayList<>();
        for (int p = 0; p < passes.size(); p++) {
            lanes.add(lane("pass " + (p + 1), onLine(route, passes.get(p)), inks, positions));
        }
        List<Segment> leftOut = onLine(route, culprits).stream()
                .filter(culprit -> !chosen.contains(culprit))
                .toList();
        lanes.add(lane("left out", leftOut, inks, positions));
        lanes.removeIf(lane -> lane.rides().isEmpty());
        String title = "Your passes on vehicle " + (route.vehicle() + 1) + "'s line";
        return new LoadScene(title, line.caption(), line.ticks(), line.ceiling(), lanes);
    }

    private static Lane lane(
            String label, List<Segment> segments, Function<Segment, Ink> inks, List<Double> positions) {
        List<Ride> bands = new ArrayList<>();
        for (Segment segment : segments) {
            String name = Text.fill("%s (size %s)", segment.request() + 1, segment.size());
            bands.add(new Ride(
                    positions.get(segment.start()),
                    positions.get(segment.end()),
                    segment.size(),
                    name,
                    inks.apply(segment)));
        }
        return new Lane(label, bands);
    }

    /** A shortest ride of the request, carrying all of it. */
    private Segment shortest(int request) {
        return Collections.min(ofRequest(request, rides), Comparator.comparingDouble(Segment::length))
                .carrying(instance.requests().get(request).count());
    }

    private boolean packedTogether(Segment a, Segment b) {
        return a.vehicle() == b.vehicle() && isWide(a) == isWide(b);
    }

    private boolean isWide(Segment segment) {
        return 4L * segment.size() > instance.capacity();
    }

    private static boolean noLonger(Segment a, Segment b) {
        return Claim.atMost("", a.length(), b.length()).holds();
    }

    private static List<Segment> ofRequest(int request, List<Segment> segments) {
        return segments.stream().filter(s -> s.request() == request).toList();
    }

    /** Those of the segments that lie on a route's line, from left to right. */
    private static List<Segment> onLine(Route route, List<Segment> segments) {
        return segments.stream()
                .filter(s -> s.vehicle() == route.vehicle())
                .sorted(Comparator.comparingInt(Segment::start))
                .toList();
    }
}
