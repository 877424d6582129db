package org.dialaride.proof;

import static org.dialaride.proof.Claim.atMost;
import static org.dialaride.proof.Claim.below;
import static org.dialaride.scene.Text.count;

import java.util.ArrayList;
import java.util.List;
import org.dialaride.construction.Pass;
import org.dialaride.construction.Segment;
import org.dialaride.figure.LoadLine;
import org.dialaride.scene.Text;

/**
 * Narrates one run of first fit, for Lemma 10's passes and for Lemma 11's copies of a vehicle. It keeps its own account
 * of the passes, so its claims do not rest on the loads that the construction has added up.
 */
final class FirstFitSteps {
    private final Script script;
    private final LoadLine line;
    private final Words words;
    private final int capacity;
    private final List<Pass> passes = new ArrayList<>();

    /**
     * The words of one lemma.
     *
     * @param pass what is filled, such as "narrow pass"
     * @param lane the same, short enough to label a lane of the picture
     * @param item what is put in, such as "Request"
     * @param capacity the capacity's symbol
     */
    record Words(String pass, String lane, String item, String capacity) {}

    FirstFitSteps(Script script, LoadLine line, Words words, int capacity) {
        this.script = script;
        this.line = line.withCeiling(words.capacity(), capacity);
        this.words = words;
        this.capacity = capacity;
    }

    List<Pass> passes() {
        return List.copyOf(passes);
    }

    /** Adds the step of a refusal, and returns the highest load of the refusing pass under the segment. */
    long refuse(Moment moment) {
        Segment segment = moment.get("segment");
        int pass = moment.integer("pass");
        List<Segment> aboard = passes.get(pass).segments();
        int fullest = segment.start();
        for (int edge = segment.start(); edge < segment.end(); edge++) {
            if (Loads.after(edge, aboard) > Loads.after(fullest, aboard)) fullest = edge;
        }
        long load = Loads.after(fullest, aboard);
        script.at("Pass", moment)
                .say(
                        "%s %s does not fit into %s: between the marks at %s and %s there %s free, and it needs %s.",
                        words.item(),
                        segment.request() + 1,
                        name(pass),
                        line.name(fullest),
                        line.name(fullest + 1),
                        load == capacity
                                ? "is no seat"
                                : (capacity - load == 1 ? "is only " : "are only ") + count(capacity - load, "seat"),
                        segment.size());
        show("It would go through the ceiling", pass, segment, List.of(fullest, fullest + 1));
        script.inner().check(below(words.capacity() + " < load + size there", capacity, load + segment.size()));
        return load;
    }

    /** Adds the step at which a segment joins a pass. */
    void place(Moment moment) {
        Segment segment = moment.get("segment");
        int pass = moment.integer("pass");
        boolean opens = pass == passes.size();
        if (opens) passes.add(new Pass(List.of()));
        List<Segment> aboard = new ArrayList<>(passes.get(pass).segments());
        aboard.add(segment);
        String refusal =
                pass == 1 ? name(0) + " has no room for it" : "none of the " + pass + " before has room for it";
        script.at("Pass", moment)
                .say(
                        "%s %s, of size %s, %s %s%s.",
                        words.item(),
                        segment.request() + 1,
                        segment.size(),
                        opens ? "opens" : "fits into",
                        name(pass),
                        pass == 0 ? "" : (opens ? ", since " : ", after we saw that ") + refusal);
        show("First fit so far", pass, segment, List.of());
        script.check(atMost("peak load of " + name(pass) + " ≤ " + words.capacity(), Loads.peak(aboard), capacity));
        passes.set(pass, new Pass(aboard));
    }

    private void show(String title, int pass, Segment segment, List<Integer> marks) {
        List<Pass> before = passes();
        script.show(() -> line.trying(title, words.lane(), before, pass, segment, marks))
                .gloss("segment", describe(segment))
                .gloss("pass", name(pass))
                .gloss("loads", "a list for each " + words.pass() + ", edge by edge");
    }

    private String name(int pass) {
        return words.pass() + " " + (pass + 1);
    }

    private String describe(Segment segment) {
        return Text.fill(
                "size %s and length %s, from %s to %s",
                segment.size(), segment.length(), line.name(segment.start()), line.name(segment.end()));
    }
}
