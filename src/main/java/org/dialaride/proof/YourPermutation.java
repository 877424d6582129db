package org.dialaride.proof;

import static org.dialaride.proof.Claim.atMost;
import static org.dialaride.proof.Claim.equal;
import static org.dialaride.scene.Text.count;
import static org.dialaride.scene.Text.names;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.dialaride.construction.GoodPermutation;
import org.dialaride.figure.Grids;
import org.dialaride.model.Instance;
import org.dialaride.model.InvalidInputException;
import org.dialaride.scene.GridScene;
import org.dialaride.scene.GridScene.Box;
import org.dialaride.scene.GridScene.Chain;
import org.dialaride.scene.GridScene.Dot;
import org.dialaride.scene.Ink;
import org.dialaride.scene.Scene;

/** Lemma 3 on a student's runs. It checks what the proof needs of them, and stops at the first thing that is amiss. */
final class YourPermutation {
    private final Instance instance;
    private final GoodPermutation built;
    private final Script script = new Script("lemma-3", "Your order for two tours (Lemma 3)").part("yours");

    private YourPermutation(Instance instance, GoodPermutation built) {
        this.instance = instance;
        this.built = built;
    }

    static Proof proof(Instance given, List<List<Integer>> answer) {
        Instance instance = RollCall.withoutCounts(given);
        List<List<Integer>> runs = new ArrayList<>();
        for (List<Integer> run : RollCall.withoutNull("the list of runs", answer)) {
            String name = "the run at index " + runs.size();
            if (run.isEmpty()) throw new InvalidInputException("%s is empty, but a run needs a request", name);
            runs.add(RollCall.requests(name, run, instance));
        }
        GoodPermutation ours = GoodPermutation.of(instance);
        if (instance.requests().isEmpty()) return GoodPermutationProof.of(instance, ours);
        return new YourPermutation(instance, new GoodPermutation(ours.sourceOrder(), ours.destinationOrder(), runs))
                .prove();
    }

    private Proof prove() {
        RollCall roll = new RollCall(instance, built.order());
        if (roll.culprit().isPresent()) {
            int culprit = roll.culprit().get();
            Scene grid = grid("Your runs", List.of(culprit), List.of());
            return roll.showCulprit(script, "your order, which is the anchor and then your runs", grid)
                    .proof();
        }
        List<List<Integer>> runs = built.runs();
        int turns = runs.stream().mapToInt(run -> turns(run).size()).sum();
        Claim monotone = equal("places where a run turns back = 0", turns, 0);
        for (List<Integer> run : runs) {
            if (turns(run).isEmpty()) continue;
            List<Integer> three = run.subList(turns(run).get(0) - 1, turns(run).get(0) + 2);
            return script.say(
                            "Your run %s is not monotone. Along %s, it turns back at %s, so its lap is no "
                                    + "shortcut of that tour.",
                            names(run),
                            turnsBack(built.sourceOrder(), three) ? "Tₛ*" : "Tₜ*",
                            RollCall.name(three.get(1)))
                    .show(grid("Where the run turns back", three.subList(1, 2), three))
                    .check(monotone)
                    .proof();
        }
        int others = instance.requests().size() - 1;
        Claim few = atMost("runs ≤ 2√(r − 1)", runs.size(), 2 * Math.sqrt(others));
        int shortRun = firstShortRun();
        if (!few.holds()) { // so some run is short, or the argument about √f would apply
            List<Integer> run = runs.get(shortRun);
            int left = runs.stream().skip(shortRun).mapToInt(List::size).sum();
            return script.say(
                            "You have %s, but the lemma allows %s. The run that starts with %s is the first "
                                    + "that is too short: "
                                    + "it has %s, where Lemma 2 finds at least %s among the %s left.",
                            count(runs.size(), "run"),
                            Math.floor(few.right()),
                            RollCall.name(run.get(0)),
                            count(run.size(), "request"),
                            Math.ceil(Math.sqrt(left)),
                            left)
                    .show(grid("The first short run", run, run))
                    .check(few)
                    .proof();
        }
        return script.say(
                        "You have %s. Every run is monotone, and they hold each request but the anchor once.",
                        count(runs.size(), "run"))
                .show(grid("Your runs", List.of(), List.of()))
                .check(roll.claim())
                .check(monotone)
                .check(few)
                .proof()
                .then(GoodPermutationProof.of(instance, built, shortRun < 0));
    }

    /** The index of the first run with fewer than √f requests, where f are left; −1 if there is none. */
    private int firstShortRun() {
        int left = instance.requests().size() - 1;
        for (int i = 0; i < built.runs().size(); i++) {
            int size = built.runs().get(i).size();
            if (size * size < left) return i;
            left -= size;
        }
        return -1;
    }

    /** The places in a run at which it changes direction along one of the two tours. */
    private List<Integer> turns(List<Integer> run) {
        return IntStream.range(1, run.size() - 1)
                .filter(i -> turnsBack(built.sourceOrder(), run.subList(i - 1, i + 2))
                        || turnsBack(built.destinationOrder(), run.subList(i - 1, i + 2)))
                .boxed()
                .toList();
    }

    private static boolean turnsBack(List<Integer> tour, List<Integer> three) {
        int middle = tour.indexOf(three.get(1));
        return (tour.indexOf(three.get(0)) < middle) != (middle < tour.indexOf(three.get(2)));
    }

    /** Every run, with a frame around each culprit and a bold line through a stretch. Beside a culprit, the rest fades. */
    private GridScene grid(String title, List<Integer> culprits, List<Integer> stretch) {
        GridScene blank = Grids.twoOrders(built, 0);
        List<Dot> dots = new ArrayList<>(blank.dots());
        Function<Integer, Dot> dot = request -> dots.get(built.sourceOrder().indexOf(request));
        BiConsumer<Integer, Ink> paint = (request, ink) -> {
            Dot old = dot.apply(request);
            dots.set(old.row(), new Dot(old.column(), old.row(), old.label(), ink));
        };
        List<Chain> chains = new ArrayList<>();
        for (List<Integer> run : built.runs()) {
            Ink ink = culprits.isEmpty() ? Ink.series(chains.size()).bold() : Ink.PLAIN.faded();
            if (culprits.isEmpty()) run.forEach(request -> paint.accept(request, ink));
            chains.add(new Chain(run.stream().map(dot).toList(), ink.named("run")));
        }
        if (!stretch.isEmpty()) chains.add(new Chain(stretch.stream().map(dot).toList(), RollCall.CULPRIT));
        List<Box> frames = new ArrayList<>();
        for (int request : culprits) {
            paint.accept(request, RollCall.ink(request));
            frames.add(new Box(dot.apply(request).column(), dot.apply(request).row(), 1, 1, RollCall.ink(request)));
        }
        return new GridScene(title, blank.columns(), blank.rows(), dots, chains, frames);
    }
}
