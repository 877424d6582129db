package org.dialaride.proof;

import static org.dialaride.proof.Claim.atMost;
import static org.dialaride.scene.Text.number;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.dialaride.construction.LineUnfolding;
import org.dialaride.construction.Pass;
import org.dialaride.construction.Segment;
import org.dialaride.model.Instance;
import org.dialaride.model.Route;
import org.dialaride.scene.DriveScene;
import org.dialaride.scene.DriveScene.Leg;
import org.dialaride.scene.Ink;
import org.dialaride.scene.LoadScene.Lane;
import org.dialaride.scene.Text;

/** The part of Lemma 10 that happens on one line: trimming, packing into passes, and the drive out and back. */
final class LinePackingSteps {
    private final Instance instance;
    private final LineUnfolding.Line line;
    private final RouteLine straight;

    LinePackingSteps(Instance instance, LineUnfolding.Line line) {
        this.instance = instance;
        this.line = line;
        straight = RouteLine.byDistance(instance, line.original());
    }

    /** The length of the trimmed line. */
    double steiner() {
        return straight.positions().get(lastPoint());
    }

    double flow() {
        return flow(line.chosen());
    }

    /** The length on the line of the whole drive. */
    double driven() {
        return legs().stream()
                .mapToDouble(leg -> Math.abs(leg.to() - leg.from()))
                .sum();
    }

    void addTo(Script script) {
        Lane chosen = straight.lane("load", line.chosen());
        script.say(
                        "On vehicle %s's line only the chosen segments remain, each with its whole "
                                + "request. They may pile up above λ. Trim the line after the last of them "
                                + "(vertical line); its length is the Steiner bound.",
                        line.original().vehicle() + 1)
                .show(straight.scene(
                        Text.fill("The trimmed line: Steiner = %s, flow = %s", steiner(), flow()),
                        List.of(new Lane(chosen.label(), chosen.rides(), List.of(steiner())))))
                .check(atMost("Steiner ≤ w(W)", steiner(), line.original().length(instance)));
        if (line.chosen().isEmpty()) return;
        List<Pass> narrow = line.packing().narrow();
        List<Pass> wide = line.packing().wide();
        List<Lane> lanes = new ArrayList<>();
        for (int i = 0; i < narrow.size(); i++) {
            lanes.add(straight.lane("narrow " + (i + 1), narrow.get(i).segments()));
        }
        for (int i = 0; i < wide.size(); i++) {
            lanes.add(straight.lane("wide " + (i + 1), wide.get(i).segments()));
        }
        script.say("Call a request wide if it is larger than λ/4. Pack the narrow and the wide ones "
                        + "apart, longest first, each into the first pass with room. The span of a pass is "
                        + "the length that its segments cover.")
                .show(straight.scene("The passes", lanes))
                .check(atMost(
                        "peak load of any pass ≤ λ",
                        Stream.concat(narrow.stream(), wide.stream())
                                .mapToLong(pass ->
                                        new Route(0, List.copyOf(pass.stops().values())).peakLoad())
                                .max()
                                .orElse(0),
                        instance.capacity()));
        for (int i = 1; i < narrow.size(); i++) {
            script.check(atMost(
                    Text.fill("span of narrow %s ≤ 4·flow of narrow %s", i + 1, i),
                    span(narrow.get(i)),
                    4 * flow(narrow.get(i - 1).segments())));
        }
        for (int i = 0; i < wide.size(); i++) {
            script.check(atMost(
                    Text.fill("span of wide %s ≤ 4·its flow", i + 1),
                    span(wide.get(i)),
                    4 * flow(wide.get(i).segments())));
        }
        double spans = Stream.concat(narrow.stream().skip(1), wide.stream())
                .mapToDouble(this::span)
                .sum();
        script.say("Drive out with the first narrow pass, if there is one. Come back empty (dashed),"
                        + " and at the start of each stretch of another pass, serve it and return.")
                .show(new DriveScene(
                        "The drive on the line, from top to bottom: " + number(driven()), straight.ticks(), legs()))
                .check(atMost("drive ≤ 2·Steiner + 2·other passes' spans", driven(), 2 * steiner() + 2 * spans))
                .check(atMost("drive ≤ 2·Steiner + 8·flow (the repair of E4)", driven(), 2 * steiner() + 8 * flow()));
    }

    private List<Leg> legs() {
        List<Leg> legs = new ArrayList<>();
        double at = 0;
        for (Pass drive : line.packing().drives()) {
            double start = straight.positions().get(drive.stops().firstKey());
            double end = straight.positions().get(drive.stops().lastKey());
            legs.add(new Leg(at, start, "", Ink.PLAIN.dashed()));
            legs.add(new Leg(
                    start,
                    end,
                    "serves "
                            + City.names(drive.segments().stream()
                                    .map(Segment::request)
                                    .sorted()
                                    .toList()),
                    Ink.RESULT.bold()));
            at = end;
        }
        return legs;
    }

    private int lastPoint() {
        return line.chosen().stream().mapToInt(Segment::end).max().orElse(0);
    }

    private double span(Pass pass) {
        return straight.integral(pass.segments(), Math::signum);
    }

    private double flow(List<Segment> segments) {
        return segments.stream()
                        .mapToDouble(segment -> segment.size() * segment.length())
                        .sum()
                / instance.capacity();
    }
}
