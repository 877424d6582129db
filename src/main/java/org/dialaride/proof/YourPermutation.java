package org.dialaride.proof;

import static org.dialaride.proof.Claim.atMost;
import static org.dialaride.scene.Text.count;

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

/** Lemma 3 on a student's runs. It checks what the proof needs of them, and stops at the first thing that is amiss. */
final class YourPermutation {
    private static final String PLACES = " No run would turn back if your numbers were read as places in bySource. "
            + "If that is what they are, return bySource.get(place) instead.";

    private final Instance instance;
    private final GoodPermutation built;
    private final Script script = new Script("lemma-3", "Your order for two tours (Lemma 3)").part("yours");

    private YourPermutation(Instance instance, GoodPermutation built) {
        this.instance = instance;
        this.built = built;
    }

    static Proof proof(Instance given, List<List<Integer>> answer) {
        Instance instance = Audit.withoutCounts(given);
        List<List<Integer>> runs = new ArrayList<>();
        for (List<Integer> run : Audit.withoutNull("the list of runs", answer)) {
            String name = "the run at index " + runs.size();
            if (run.isEmpty()) throw new InvalidInputException("%s is empty, but a run needs a request", name);
            runs.add(Audit.requests(name, run, instance));
        }
        GoodPermutation ours = GoodPermutation.of(instance);
        if (instance.requests().isEmpty()) return GoodPermutationProof.of(instance, ours);
        return new YourPermutation(instance, new GoodPermutation(ours.sourceOrder(), ours.destinationOrder(), runs))
                .prove();
    }

    private Proof prove() {
        int runs = built.runs().size();
        Claim few = atMost(
                "runs ≤ 2√(r − 1)", runs, 2 * Math.sqrt(instance.requests().size() - 1));
        boolean passed = new Audit()
                .rule("no run holds the anchor", this::repeatedAnchor)
                .eachOnce(instance, built.order(), "your runs", r -> grid("Your runs", List.of(r), List.of()))
                .rule("no run turns back", this::turns)
                .require(few, audit -> blameShortRun(audit, few))
                .addTo(
                        script,
                        () -> grid("Your runs", List.of(), List.of()),
                        "You have %s. Each goes through either tour without turning back, and together they hold "
                                + "each request but the anchor once.",
                        count(runs, "run"));
        return passed
                ? script.proof().then(GoodPermutationProof.of(instance, built, firstShortRun() < 0))
                : script.proof();
    }

    private void repeatedAnchor(Audit audit) {
        int anchor = built.order().get(0);
        if (built.order().lastIndexOf(anchor) == 0) return;
        audit.breach(
                () -> grid("Your runs; the anchor is marked", List.of(anchor), List.of()),
                "One of your runs holds %s, which is the anchor: both tours start there. We put the anchor before "
                        + "your runs, so leave it out of them.",
                Audit.name(anchor));
    }

    /** With too many runs, some run is short, or the argument about √f would apply. */
    private void blameShortRun(Audit audit, Claim few) {
        List<Integer> run = built.runs().get(firstShortRun());
        int left =
                built.runs().stream().skip(firstShortRun()).mapToInt(List::size).sum();
        audit.breach(
                () -> grid("The first short run", run, run),
                "You have %s, but the lemma allows %s. Your first run that is too short starts with %s, and has only "
                        + "%s. At that moment %s requests were left, so Lemma 2 promises a rising or a falling "
                        + "run of at least %s.",
                count(built.runs().size(), "run"),
                Math.floor(few.right()),
                Audit.name(run.get(0)),
                count(run.size(), "request"),
                left,
                Math.ceil(Math.sqrt(left)));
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

    private void turns(Audit audit) {
        for (List<Integer> run : built.runs()) {
            for (int end = 3; end <= run.size(); end++) {
                List<Integer> three = run.subList(end - 3, end);
                boolean onSources = turnsBack(built.sourceOrder(), three);
                if (!onSources && !turnsBack(built.destinationOrder(), three)) continue;
                List<Integer> tour = onSources ? built.sourceOrder() : built.destinationOrder();
                audit.breach(
                        () -> grid("Your runs", three.subList(1, 2), three),
                        "One of your runs visits the %s in this order. Their places in %s are %s, which neither only "
                                + "rise nor only fall: the run turns back at %s.%s",
                        Audit.names(three),
                        onSources ? "bySource" : "byDestination",
                        three.stream().map(tour::indexOf).toList(),
                        Audit.name(three.get(1)),
                        holdsPlaces() ? PLACES : "");
            }
        }
    }

    /** Whether no run would turn back if its numbers were places along Tₛ*. */
    private boolean holdsPlaces() {
        return built.runs().stream()
                .allMatch(run -> IntStream.rangeClosed(3, run.size()).noneMatch(end -> {
                    List<Integer> three = run.subList(end - 3, end).stream()
                            .map(built.sourceOrder()::get)
                            .toList();
                    return turnsBack(built.sourceOrder(), three) || turnsBack(built.destinationOrder(), three);
                }));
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
            chains.add(new Chain(run.stream().map(dot).toList(), ink.named(stretch.isEmpty() ? "run" : "")));
        }
        if (!stretch.isEmpty()) chains.add(new Chain(stretch.stream().map(dot).toList(), Audit.CULPRIT.named("run")));
        List<Box> frames = new ArrayList<>();
        for (int request : culprits) {
            paint.accept(request, Audit.ink(request));
            frames.add(new Box(dot.apply(request).column(), dot.apply(request).row(), 1, 1, Audit.ink(request)));
        }
        return new GridScene(
                title + " (a dot shows its request, from 1)", blank.columns(), blank.rows(), dots, chains, frames);
    }
}
