package org.dialaride.proof;

import static org.dialaride.scene.Text.count;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.IntUnaryOperator;
import org.dialaride.construction.TwoLevelCut;
import org.dialaride.construction.TwoLevelCut.Group;
import org.dialaride.construction.TwoLevelCut.Lot;
import org.dialaride.construction.Walks;
import org.dialaride.figure.City;
import org.dialaride.model.Instance;
import org.dialaride.model.InvalidInputException;
import org.dialaride.model.Solution;
import org.dialaride.scene.GridScene;
import org.dialaride.scene.GridScene.Axis;
import org.dialaride.scene.GridScene.Box;
import org.dialaride.scene.GridScene.Dot;
import org.dialaride.scene.Ink;
import org.dialaride.scene.MapScene;
import org.dialaride.scene.Scene;
import org.dialaride.scene.Text;

/**
 * Lemma 9 on a student's two-level cut; an object is one walk's share of it. The dummies are left out, so a block or a
 * fragment may be short or empty, and neither their order nor that of their requests matters.
 */
final class YourDecomposition {
    private static final String ONLY_MEASURED = " Lemma 9's bound is only measured here, not proved: the flow pays "
            + "for a shortest request only if its fragment is full, and the lemma fills short ones with dummies.";

    private final Instance instance;
    private final Walks.Walk walk;
    private final List<List<List<Integer>>> blocks;
    private final IntUnaryOperator place; // of a location along the walk
    private final int side; // N₀

    private YourDecomposition(
            Instance instance, Walks.Walk walk, List<List<List<Integer>>> blocks, IntUnaryOperator place) {
        this.instance = instance;
        this.walk = walk;
        this.blocks = blocks;
        this.place = place;
        side = (int) Math.ceil(Math.sqrt((double) walk.requests().size() / instance.capacity()));
    }

    static Proof proof(Instance city, List<List<List<Integer>>> blocks) {
        Instance instance = Sizes.units(city);
        refuseUnreadable(blocks, instance.requests().size());
        Walks walks = Walks.of(instance);
        DecompositionProof lemma = new DecompositionProof(instance, "Your two-level cut (Lemma 9)");
        Script script = lemma.script;
        boolean passed = new Audit()
                .eachOnce(instance, flat(flat(blocks)), "your fragments", r -> map(instance, walks, List.of(r)))
                .none("blocks with requests of two walks", audit -> straddling(audit, instance, walks, blocks))
                .addTo(
                        script.part("requests"),
                        () -> map(instance, walks, List.of()),
                        "Each request is in one of your fragments, and each of your blocks keeps to one walk.");
        if (!passed) return script.proof();

        List<TwoLevelCut> cuts = new ArrayList<>();
        for (Walks.Walk walk : walks.walks()) {
            List<List<List<Integer>>> onWalk = blocks.stream()
                    .filter(block -> !Collections.disjoint(flat(block), walk.requests()))
                    .toList();
            // A stop at the depot is on the walk twice, and either visit may count.
            YourDecomposition yours = new YourDecomposition(instance, walk, onWalk, walk.locations()::lastIndexOf);
            if (!yours.firstCut().passed() || !yours.secondCut().passed()) {
                yours = new YourDecomposition(instance, walk, onWalk, walk.locations()::indexOf);
            }
            if (!yours.addTo(lemma)) return Audit.withoutAsides(script.proof());
            cuts.add(yours.cut());
        }
        Solution routes = lemma.routes(cuts);
        // We cannot pad the cut: dummies at the depot would stretch every short fragment's paths back to there.
        boolean proved = cuts.stream()
                .filter(cut -> cut.side() > 1)
                .flatMap(cut -> cut.fragments().stream())
                .allMatch(fragment -> fragment.bySource().size() == instance.capacity());
        if (proved) script.part("chain").show(Facts.OF_LEMMA_9, lemma.bench(walks, routes));
        script.part("result")
                .say("Your cut gives these routes, of length %s in all.%s", routes.cost(), proved ? "" : ONLY_MEASURED)
                .show(new City(instance).solution("Your Alg.2", routes))
                .check(Claim.feasible(routes))
                .check(Facts.OF_LEMMA_9.as("Lemma 9").on(lemma.bench(walks, routes)));
        return Audit.withoutAsides(script.proof());
    }

    private static void refuseUnreadable(List<List<List<Integer>>> blocks, int requests) {
        if (blocks == null) throw new InvalidInputException("the list of blocks is null");
        for (int b = 0; b < blocks.size(); b++) {
            List<List<Integer>> block = blocks.get(b);
            if (block == null || block.stream().anyMatch(Objects::isNull)) {
                throw new InvalidInputException("blocks.get(%d) is null, or has a fragment that is null", b);
            }
            for (Integer r : flat(block)) {
                if (r == null || r < 0 || r >= requests) {
                    throw new InvalidInputException(
                            "blocks.get(%d) holds %s, which is not one of the %s, counted from 0. Leave dummies out",
                            b, r, count(requests, "request"));
                }
            }
        }
    }

    private static void straddling(Audit audit, Instance instance, Walks walks, List<List<List<Integer>>> blocks) {
        for (List<List<Integer>> block : blocks) {
            List<Integer> oneOfEachWalk = walks.walks().stream()
                    .flatMap(walk -> flat(block).stream()
                            .filter(walk.requests()::contains)
                            .limit(1))
                    .limit(2)
                    .toList();
            if (oneOfEachWalk.size() < 2) continue;
            audit.breach(
                    () -> map(instance, walks, oneOfEachWalk),
                    "Here %s and %s share a block, but lie on different walks. Cut each walk by itself.",
                    Audit.name(oneOfEachWalk.get(0)),
                    Audit.name(oneOfEachWalk.get(1)));
        }
    }

    /** Adds this walk's steps, and tells whether its cut keeps the rules, without which the proof cannot go on. */
    private boolean addTo(DecompositionProof lemma) {
        boolean passed = firstCut()
                .addTo(
                        lemma.script.part("blocks"),
                        () -> grid("block", List.of(), List.of()),
                        "Vehicle %s's walk has %s, so N₀ = %s. You cut Wₛ into %s.",
                        walk.vehicles().get(0) + 1,
                        count(walk.requests().size(), "request"),
                        side,
                        count(blocks.size(), "block"));
        if (!passed) return false;
        TwoLevelCut cut = cut();
        lemma.checkBlocks(cut);
        passed = secondCut()
                .addTo(
                        lemma.script.part("fragments"),
                        () -> grid("fragment", List.of(), List.of()),
                        "You cut each block along Wₜ, which makes %s in all, with at most λ = %s in each.",
                        count(fragments().size(), "fragment"),
                        instance.capacity());
        if (!passed) return false;
        lemma.checkFragments(cut);
        lemma.showService(cut);
        return true;
    }

    private Audit firstCut() {
        return new Audit()
                .none("surplus blocks", audit -> surplus(audit, wholeBlocks(), "block", "its walk"))
                .none("overfull blocks", audit -> overfull(audit, wholeBlocks(), "block", "λ·N₀", side))
                .none("blocks that overlap", audit -> overlaps(audit, wholeBlocks(), "block", "Wₛ", this::column));
    }

    private Audit secondCut() {
        List<List<List<Integer>>> byBlock =
                blocks.stream().map(YourDecomposition::filled).toList();
        return new Audit()
                .none("overfull fragments", audit -> overfull(audit, fragments(), "fragment", "λ", 1))
                .none(
                        "surplus fragments",
                        audit -> byBlock.forEach(block -> surplus(audit, block, "fragment", "its block")))
                .none(
                        "fragments that overlap in a block",
                        audit -> byBlock.forEach(block -> overlaps(audit, block, "fragment", "Wₜ", this::row)));
    }

    private void surplus(Audit audit, List<List<Integer>> groups, String name, String owner) {
        String sentence = "The %s %s is one too many: %s has %s, but N₀ = %s.";
        for (List<Integer> group : groups.stream().skip(side).toList()) {
            audit.breach(
                    () -> grid(name, group, group),
                    sentence,
                    name,
                    Audit.names(group),
                    owner,
                    count(groups.size(), name),
                    side);
        }
    }

    private void overfull(Audit audit, List<List<Integer>> groups, String name, String limit, long loads) {
        String sentence = "The %s %s has %s requests, but %s = %s.";
        long room = loads * instance.capacity();
        for (List<Integer> group : groups) {
            if (group.size() <= room) continue;
            audit.breach(() -> grid(name, group, group), sentence, name, Audit.names(group), group.size(), limit, room);
        }
    }

    /** Groups are consecutive in an order if of any two, one ends no later than the other starts. */
    private void overlaps(Audit audit, List<List<Integer>> groups, String name, String order, IntUnaryOperator rank) {
        String sentence = "The %s %s is not consecutive along %s: %s, of another %s, comes before its end.";
        Comparator<Integer> along = Comparator.comparingInt(rank::applyAsInt);
        List<List<Integer>> sorted = new ArrayList<>(groups);
        sorted.sort(Comparator.comparing((List<Integer> group) -> Collections.min(group, along), along)
                .thenComparing(group -> Collections.max(group, along), along));
        for (int i = 1; i < sorted.size(); i++) {
            List<Integer> earlier = sorted.get(i - 1);
            int intruder = Collections.min(sorted.get(i), along);
            if (along.compare(intruder, Collections.max(earlier, along)) >= 0) continue;
            audit.breach(
                    () -> grid(name, earlier, List.of(intruder)),
                    sentence,
                    name,
                    Audit.names(earlier),
                    order,
                    Audit.name(intruder),
                    name);
        }
    }

    private TwoLevelCut cut() {
        List<Group> fragments = fragments().stream()
                .map(this::group)
                .sorted(Comparator.comparingInt(
                        fragment -> place.applyAsInt(fragment.sources().get(0))))
                .toList();
        List<Group> groups = wholeBlocks().stream().map(this::group).toList();
        return new TwoLevelCut(walk, side, group(walk.requests()), groups, fragments);
    }

    private Group group(List<Integer> requests) {
        return new Group(lots(sorted(requests, this::column)), lots(sorted(requests, this::row)));
    }

    private List<Lot> lots(List<Integer> requests) {
        return requests.stream()
                .map(r -> new Lot(r, instance.source(r), instance.destination(r), 1))
                .toList();
    }

    /** The walk's requests by their two orders, with a frame around each group. Ties keep a group together. */
    private Scene grid(String name, List<Integer> faulty, List<Integer> culprits) {
        List<List<Integer>> groups = name.equals("block") ? wholeBlocks() : fragments();
        List<Integer> columns = sorted(together(wholeBlocks(), this::column), this::column);
        List<Integer> rows = sorted(together(fragments(), this::row), this::row);
        List<Dot> dots = new ArrayList<>();
        List<Box> boxes = new ArrayList<>();
        for (List<Integer> group : groups) {
            Ink ink = culprits.isEmpty() ? Ink.series(boxes.size()) : Ink.PLAIN;
            for (int r : group) {
                Ink dot = culprits.contains(r) ? Audit.ink(r) : ink.fadedUnless(culprits.isEmpty());
                dots.add(new Dot(columns.indexOf(r), rows.indexOf(r), String.valueOf(r + 1), dot));
            }
            var across = group.stream().mapToInt(columns::indexOf).summaryStatistics();
            var up = group.stream().mapToInt(rows::indexOf).summaryStatistics();
            int width = across.getMax() - across.getMin() + 1;
            // The sentence's word takes the colour of the frames that bear its name, so only the faulty one does.
            Ink frame = group.equals(faulty) ? Audit.CULPRIT.named(name) : faulty.isEmpty() ? ink.named(name) : ink;
            boxes.add(new Box(across.getMin(), up.getMin(), width, up.getMax() - up.getMin() + 1, frame));
        }
        return new GridScene(
                "Your " + count(groups.size(), name),
                axis("sources along the walk, Wₛ", "s", columns),
                axis("destinations along the walk, Wₜ", "t", rows),
                dots,
                List.of(),
                boxes);
    }

    private static Axis axis(String caption, String symbol, List<Integer> requests) {
        return new Axis(caption, requests.stream().map(r -> Text.sub(symbol, r)).toList());
    }

    private static Scene map(Instance instance, Walks walks, List<Integer> culprits) {
        MapScene map = new City(instance).points();
        for (Walks.Walk walk : walks.walks()) {
            map = map.walk(
                    walk.locations(), Ink.PLAIN.fadedUnless(culprits.isEmpty()).named("walk"));
        }
        for (int r : culprits) {
            map = map.arrow(
                    instance.source(r), instance.destination(r), Audit.ink(r).dashed());
        }
        return map.titled("The walks");
    }

    private int column(int request) {
        return place.applyAsInt(instance.source(request));
    }

    private int row(int request) {
        return place.applyAsInt(instance.destination(request));
    }

    private List<List<Integer>> wholeBlocks() {
        return blocks.stream().map(YourDecomposition::flat).toList();
    }

    private List<List<Integer>> fragments() {
        return filled(flat(blocks));
    }

    /** The requests of the groups, with the groups in the order of their mean ranks. */
    private static List<Integer> together(List<List<Integer>> groups, IntUnaryOperator rank) {
        return flat(groups.stream()
                .sorted(Comparator.comparingDouble(group -> Numbers.sum(group, rank::applyAsInt) / group.size()))
                .toList());
    }

    private static List<Integer> sorted(List<Integer> requests, IntUnaryOperator rank) {
        return requests.stream()
                .sorted(Comparator.comparingInt(rank::applyAsInt))
                .toList();
    }

    private static List<List<Integer>> filled(List<List<Integer>> groups) {
        return groups.stream().filter(group -> !group.isEmpty()).toList();
    }

    private static <T> List<T> flat(List<List<T>> lists) {
        return lists.stream().flatMap(List::stream).toList();
    }
}
