package org.dialaride.proof;

import static org.dialaride.proof.Claim.atLeast;
import static org.dialaride.proof.Claim.atMost;
import static org.dialaride.proof.Claim.below;
import static org.dialaride.proof.Claim.equal;
import static org.dialaride.scene.Text.count;

import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.dialaride.construction.MonotoneRun;
import org.dialaride.figure.Grids;

/** Narrates {@link MonotoneRun}. Its invariant is that no two numbers have the same label. */
final class MonotoneRunTrace {
    private final Script script;
    private final List<Integer> values;
    private List<Integer> up = List.of();
    private List<Integer> down = List.of();
    private boolean rising;

    private MonotoneRunTrace(Script script, List<Integer> values) {
        this.script = script;
        this.values = values;
    }

    static Proof on(Given given) {
        return of(Recording.of(tracer -> MonotoneRun.of(given.sequence(), tracer)));
    }

    static Proof onTours(Given given) {
        List<Integer> places = ErdosSzekeresProof.places(given);
        return of(Recording.of(tracer -> MonotoneRun.of(places, tracer)));
    }

    private static Proof of(List<Moment> moments) {
        Script script = new Script("lemma-2", "Finding a long run (Lemma 2)")
                .mayLack("there are too few numbers", "compare", "label", "back");
        narrate(script, moments);
        return script.proof();
    }

    /** Adds the steps of one call. */
    static void narrate(Script script, List<Moment> moments) {
        MonotoneRunTrace trace = new MonotoneRunTrace(script, moments.get(0).get("values"));
        for (Moment moment : moments) {
            script.at("MonotoneRun", moment);
            switch (moment.point()) {
                case "start" -> trace.start();
                case "compare" -> trace.compare(moment);
                case "label" -> trace.label(moment);
                case "longest" -> trace.longest(moment);
                case "back" -> trace.back(moment);
                default -> trace.run(moment.get("run"));
            }
        }
    }

    private void start() {
        script.say(
                        "We look for a long run among %s. First we give each number a label (up, down): the lengths "
                                + "of the longest rising run and the longest falling run that end there.",
                        count(values.size(), "number"))
                .show(() -> Grids.sequence("The sequence", values, List.of()));
    }

    private void compare(Moment moment) {
        int i = moment.integer("i");
        int j = moment.integer("j");
        boolean rises = values.get(i) < values.get(j);
        String name = rises ? "up" : "down";
        List<Integer> length = moment.get(name);
        int longest = IntStream.rangeClosed(0, i)
                .filter(k -> values.get(k) < values.get(j) == rises)
                .map(length::get)
                .reduce(0, Math::max);
        script.say(
                        "The %s comes after the %s %s, so it can extend that number's %s run of length %s. "
                                + "The best %s label that we have found for it so far is %s.",
                        number(j),
                        rises ? "smaller" : "larger",
                        number(i),
                        rises ? "rising" : "falling",
                        length.get(i),
                        name,
                        length.get(j))
                .show(() -> Grids.compared("Comparing two numbers", values, i, j))
                .gloss("i", number(i))
                .gloss("j", number(j))
                .check(below(name + "[i] < " + name + "[j]", length.get(i), length.get(j)))
                .check(equal(name + "[j] = 1 + the longest run to extend so far", length.get(j), 1 + longest))
                .inner();
    }

    private void label(Moment moment) {
        int j = moment.integer("j");
        up = moment.get("up");
        down = moment.get("down");
        MonotoneRun labels = new MonotoneRun(up, down, List.of());
        long same = IntStream.range(0, j)
                .filter(i -> up.get(i).equals(up.get(j)) && down.get(i).equals(down.get(j)))
                .count();
        script.say(
                        "The longest rising run that ends at %s has length %s, and the longest falling run that ends "
                                + "there has length %s. So its label is (%s, %s).",
                        number(j), up.get(j), down.get(j), up.get(j), down.get(j))
                .show(() -> Grids.runsEndingAt(j, values, labels))
                .gloss("j", number(j))
                .check(equal("earlier numbers with this label = 0", same, 0));
    }

    private void longest(Moment moment) {
        rising = moment.get("rising");
        int mostUp = up.stream().reduce(0, Math::max);
        int mostDown = down.stream().reduce(0, Math::max);
        script.say(
                        "The largest up label is U = %s, and the largest down label is D = %s. "
                                + "So no run is longer than the best %s one, which we now follow back from its end.",
                        mostUp, mostDown, rising ? "rising" : "falling")
                .show(() -> Grids.pigeonholes(values, new MonotoneRun(up, down, List.of())))
                .check(atMost("r ≤ U·D", values.size(), mostUp * mostDown))
                .check(equal(
                        "the label that we follow = max(U, D)",
                        rising ? mostUp : mostDown,
                        Math.max(mostUp, mostDown)));
    }

    private void back(Moment moment) {
        int j = moment.integer("j");
        List<Integer> length = moment.get("length");
        List<Integer> run = moment.get("run");
        String name = rising ? "up" : "down";
        if (run.size() == 1) {
            script.say("The %s has the largest %s label, %s, so the run ends there.", number(j), name, length.get(j));
        } else {
            script.say(
                    "The %s is earlier and %s than %s, and its %s label is %s, which is one less. "
                            + "So it comes just before that number in the run.",
                    number(j), rising ? "smaller" : "larger", "number " + run.get(1), name, length.get(j));
        }
        script.show(() -> Grids.sequence("Following the labels back", values, run))
                .gloss("j", number(j))
                .check(ErdosSzekeresProof.isRun(run, values))
                .check(equal(
                        "later numbers of the run + this " + name + " label = the largest " + name + " label",
                        run.size() - 1 + length.get(j),
                        Collections.max(length)));
        script.check(equal("steps of the run in the wrong direction = 0", Numbers.rises(run, n -> rising ? -n : n), 0));
    }

    private void run(List<Integer> run) {
        int r = values.size();
        script.say(
                        "We have reached the start of the run, which is %s. Working out the labels took %s, "
                                + "one for each pair of numbers.",
                        run, count(r * (r - 1L) / 2, "comparison"))
                .show(() -> Grids.sequence("A longest run", values, run))
                .check(atLeast("length of the run ≥ ⌈√r⌉", run.size(), Math.ceil(Math.sqrt(r))));
    }

    /** The words by which a picture knows the number at a position. */
    private String number(int position) {
        return "number " + values.get(position);
    }
}
