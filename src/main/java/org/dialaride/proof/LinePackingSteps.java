package org.dialaride.proof;

import static org.dialaride.proof.Claim.atMost;
import static org.dialaride.proof.Claim.below;
import static org.dialaride.proof.Claim.noLonger;
import static org.dialaride.scene.Text.count;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.dialaride.construction.LineUnfolding;
import org.dialaride.construction.Pass;
import org.dialaride.construction.Segment;
import org.dialaride.figure.LoadLine;
import org.dialaride.model.Instance;
import org.dialaride.scene.LoadScene;
import org.dialaride.scene.Text;

/** The part of Lemma 10 that happens on one line: trimming, packing into passes, and the drive out and back. */
final class LinePackingSteps {
    private final Instance instance;
    private final LineUnfolding.Line line;
    private final List<Double> positions;
    private final LoadLine straight;

    LinePackingSteps(Instance instance, LineUnfolding.Line line) {
        this.instance = instance;
        this.line = line;
        positions = Segment.positions(instance, line.original());
        straight = LoadLine.byDistance(instance, line.original());
    }

    /** The length of the trimmed line, which the paper calls its Steiner bound. */
    double reach() {
        return positions.get(line.chosen().stream().mapToInt(Segment::end).max().orElse(0));
    }

    double flow() {
        return flow(line.chosen());
    }

    /** The spans of all passes but the first narrow one, which is served on the way out. */
    double spans() {
        return Stream.concat(line.packing().narrow().stream().skip(1), line.packing().wide().stream())
                .mapToDouble(this::span)
                .sum();
    }

    /** The length on the line of the whole drive. */
    double driven() {
        double length = 0;
        double at = 0;
        for (Pass drive : line.packing().drives()) {
            double start = positions.get(drive.stops().firstKey());
            double end = positions.get(drive.stops().lastKey());
            length += Math.abs(start - at) + end - start;
            at = end;
        }
        return length;
    }

    void addTo(Script script) {
        long pile = Loads.peak(line.chosen());
        script.part("trim")
                .say(
                        "We cut vehicle %s's line off after its last segment, and call the remaining length its "
                                + "reach. The whole requests pile up to %s, and the vehicle has %s.",
                        line.original().vehicle() + 1, pile, count(instance.capacity(), "seat"))
                .show(straight.load(
                        Text.fill("The trimmed line: reach = %s, flow = %s", reach(), flow()),
                        line.chosen(),
                        Optional.of(reach())))
                .check(noLonger(
                        "reach ≤ length of the given route",
                        reach(),
                        line.original().length(instance)));
        if (line.chosen().isEmpty()) return;

        List<Pass> narrow = line.packing().narrow();
        List<Pass> wide = line.packing().wide();
        script.part("predict")
                .say(
                        "Predict: a pass is a set of segments that never has more than λ passengers aboard. The "
                                + "highest pile here is %s. How many passes do we need at the very least?",
                        pile)
                .show(straight.load("The chosen segments", line.chosen(), Optional.empty()))
                .answer(
                        (int) ((pile - 1) / instance.capacity() + 1),
                        "A pass takes at most λ from the pile, so we divide by λ and round up.");
        script.part("pack")
                .say(
                        "A request is wide if its size is above λ/4 = %s, and narrow otherwise. Each request, longest "
                                + "first, joins the first pass of its kind that has room. That makes %s and %s.",
                        instance.capacity() / 4.0, count(narrow.size(), "narrow pass"), count(wide.size(), "wide pass"))
                .show(straight.passes(line.packing()))
                .check(atMost("peak load of any pass ≤ λ", Math.max(peak(narrow), peak(wide)), instance.capacity()));
        if (!wide.isEmpty()) {
            Pass worst = Collections.max(wide, Comparator.comparing(pass -> span(pass) - 4 * flow(pass.segments())));
            script.part("wide")
                    .say("Wherever a wide pass P carries somebody, its load is above ¼λ. So its area is at least "
                            + "¼λ·span(P). The same area is λ·flow(P), which gives span(P) ≤ 4·flow(P).")
                    .show(straight.withCeiling("¼λ", instance.capacity() / 4.0).passes("The wide passes", "wide", wide))
                    .check(noLonger("span(P) ≤ 4·flow(P), for the worst P", span(worst), 4 * flow(worst.segments())));
        }
        showTripling(script, narrow);

        double spans = spans();
        script.part("drive")
                .say(
                        "The way out serves %s, and each stretch adds twice its length. That makes %s. The real drive, "
                                + "%s, goes straight from each solid arrow to the next and skips the way home.",
                        narrow.isEmpty() ? "nobody" : "narrow pass 1", 2 * reach() + 2 * spans, driven())
                .show(straight.drive(line.packing()))
                .check(atMost("real drive ≤ 2·reach + 2·spans", driven(), 2 * reach() + 2 * spans))
                .check(noLonger("spans ≤ 4·flow", spans, 4 * flow()));
    }

    private void showTripling(Script script, List<Pass> narrow) {
        if (narrow.size() == 1) {
            script.part("triple")
                    .say("Every narrow request fits into the first pass here. So there is no second narrow "
                            + "pass that the tripled segments would have to pay for.")
                    .show(straight.tripled(line.packing(), 0));
        }
        for (int i = 1; i < narrow.size(); i++) {
            List<Segment> earlier = narrow.get(i - 1).segments();
            Segment longest = narrow.get(i).segments().get(0);
            LoadScene tripled = straight.tripled(line.packing(), i - 1);
            List<LoadScene.Lane> both =
                    List.of(tripled.lanes().get(0), tripled.lanes().get(2));
            script.part("triple")
                    .say(
                            "Request %s rides from one mark to the other, and did not fit into narrow pass %s. It "
                                    + "needs at most ¼λ seats, so somewhere between the marks that pass was already "
                                    + "above ¾λ.",
                            longest.request() + 1, i)
                    .show(new LoadScene(
                            "A pass and the next one", tripled.caption(), tripled.ticks(), tripled.ceiling(), both))
                    .say(
                            "Request %s is no longer than the segments that blocked it. Tripled in length, they "
                                    + "cover it from mark to mark. The same holds all along pass %s, so ¾λ·span(%s) "
                                    + "≤ 3λ·flow(%s).",
                            longest.request() + 1, i + 1, i + 1, i)
                    .show(tripled)
                    .check(below(
                            Text.fill("¾λ < tripled pile that covers each segment of pass %s", i + 1),
                            0.75 * instance.capacity(),
                            narrow.get(i).segments().stream()
                                    .mapToLong(refused -> covering(earlier, refused))
                                    .min()
                                    .orElse(0)))
                    .check(noLonger(
                            Text.fill("span(%s) ≤ 4·flow(%s)", i + 1, i), span(narrow.get(i)), 4 * flow(earlier)));
        }
    }

    /** The total size of those segments that, tripled, cover all of another. */
    private long covering(List<Segment> segments, Segment other) {
        return segments.stream()
                .filter(s -> atMost("", positions.get(s.start()), positions.get(other.start()) + s.length())
                                .holds()
                        && atMost("", positions.get(other.end()), positions.get(s.end()) + s.length())
                                .holds())
                .mapToLong(Segment::size)
                .sum();
    }

    private static double peak(List<Pass> passes) {
        return Numbers.max(passes, pass -> Loads.peak(pass.segments()));
    }

    private double span(Pass pass) {
        return Loads.area(instance, line.original(), pass.segments(), Math::signum);
    }

    private double flow(List<Segment> segments) {
        return Numbers.sum(segments, segment -> segment.size() * segment.length()) / instance.capacity();
    }
}
