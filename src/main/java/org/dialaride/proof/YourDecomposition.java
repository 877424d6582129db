package org.dialaride.proof;

import static org.dialaride.scene.Text.count;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.dialaride.construction.TwoLevelCut;
import org.dialaride.construction.TwoLevelCut.Group;
import org.dialaride.construction.TwoLevelCut.Lot;
import org.dialaride.construction.Walks;
import org.dialaride.figure.City;
import org.dialaride.model.Instance;
import org.dialaride.model.Solution;
import org.dialaride.scene.GridScene;
import org.dialaride.scene.GridScene.Axis;
import org.dialaride.scene.GridScene.Box;
import org.dialaride.scene.GridScene.Dot;
import org.dialaride.scene.Ink;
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
        YourBlocks.refuseUnreadable(blocks, instance.requests().size());
        Walks walks = Walks.of(instance);
        DecompositionProof lemma = new DecompositionProof(instance, "Your two-level cut (Lemma 9)");
        Script script = lemma.script;
        boolean passed = new Audit()
                .eachOnce(
                        instance,
                        flat(flat(blocks)),
                        "your fragments",
                        r -> YourBlocks.map(instance, walks, List.of(r)))
                .rule("each block keeps to one walk", audit -> YourBlocks.straddling(audit, instance, walks, blocks))
                .addTo(
                        script.part("requests"),
                        () -> YourBlocks.map(instance, walks, List.of()),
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
                .rule("there are at most N₀ blocks", audit -> surplus(audit, wholeBlocks(), "block", "the walk", side))
                .rule(
                        "no block has more than λ·N₀ requests",
                        audit -> overfull(audit, wholeBlocks(), "block", "λ·N₀", side))
                .rule(
                        "the blocks follow one another along Wₛ",
                        audit -> overlaps(audit, wholeBlocks(), "block", "Wₛ", this::column));
    }

    private Audit secondCut() {
        List<List<List<Integer>>> byBlock =
                blocks.stream().map(YourDecomposition::filled).toList();
        return new Audit()
                .rule("every fragment fits in the vehicle", audit -> overfull(audit, fragments(), "fragment", "λ", 1))
                .rule(
                        "no block has more than N₀ fragments",
                        audit -> byBlock.forEach(block -> surplus(audit, block, "fragment", "one block", 1)))
                .rule(
                        "within a block, the fragments follow one another along Wₜ",
                        audit -> byBlock.forEach(block -> overlaps(audit, block, "fragment", "Wₜ", this::row)));
    }

    /** No single group is the one too many, so we mark those before the last that have room left. */
    private void surplus(Audit audit, List<List<Integer>> groups, String name, String owner, long loads) {
        if (groups.size() <= side) return;
        long room = loads * instance.capacity();
        List<List<Integer>> roomy = groups.stream()
                .limit(groups.size() - 1)
                .filter(group -> group.size() < room)
                .toList();
        audit.breach(
                () -> grid(name, roomy, List.of()),
                "You cut %s into %s, but at most N₀ are allowed. %s A %s has room for %s, but yours hold %s. "
                        + "Only the last one should have room left, and the picture marks the others that do.",
                owner,
                count(groups.size(), name),
                sizes(),
                name,
                count(room, "request"),
                groups.stream().map(List::size).toList());
    }

    private String sizes() {
        return Text.fill(
                "Here q = %s and λ = %s, so N₀ = ⌈√(q/λ)⌉ = %s.",
                walk.requests().size(), instance.capacity(), side);
    }

    private void overfull(Audit audit, List<List<Integer>> groups, String name, String limit, long loads) {
        String sentence = "One of your %ss holds the %s. Those are %s requests, but %s = %s. %s";
        long room = loads * instance.capacity();
        for (List<Integer> group : groups) {
            if (group.size() <= room) continue;
            audit.breach(
                    () -> grid(name, List.of(group), group),
                    sentence,
                    name,
                    Audit.names(group),
                    group.size(),
                    limit,
                    room,
                    sizes());
        }
    }

    /** Groups are consecutive in an order if of any two, one ends no later than the other starts. */
    private void overlaps(Audit audit, List<List<Integer>> groups, String name, String order, IntUnaryOperator rank) {
        String sentence = "Along %s, the order of the %s, the marked %s reaches from %s to %s. Between them lies %s, "
                + "which you put into another %s%s.";
        boolean first = name.equals("block");
        Comparator<Integer> along = Comparator.comparingInt(rank::applyAsInt);
        List<List<Integer>> sorted = new ArrayList<>(groups);
        sorted.sort(Comparator.comparing((List<Integer> group) -> Collections.min(group, along), along)
                .thenComparing(group -> Collections.max(group, along), along));
        for (int i = 1; i < sorted.size(); i++) {
            List<Integer> earlier = sorted.get(i - 1);
            int intruder = Collections.min(sorted.get(i), along);
            if (along.compare(intruder, Collections.max(earlier, along)) >= 0) continue;
            audit.breach(
                    () -> grid(name, List.of(earlier), List.of(intruder)),
                    sentence,
                    order,
                    first ? "sources" : "destinations",
                    name,
                    Audit.name(Collections.min(earlier, along)),
                    Audit.name(Collections.max(earlier, along)),
                    Audit.name(intruder),
                    name,
                    first ? "" : " of the same block");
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
    private Scene grid(String name, List<List<Integer>> faulty, List<Integer> culprits) {
        List<List<Integer>> groups = name.equals("block") ? wholeBlocks() : fragments();
        List<Integer> columns = sorted(together(wholeBlocks(), this::column), this::column);
        List<Integer> rows = sorted(together(fragments(), this::row), this::row);
        List<Dot> dots = new ArrayList<>();
        List<Box> boxes = new ArrayList<>();
        for (List<Integer> group : groups) {
            Ink ink = faulty.isEmpty() ? Ink.series(boxes.size()) : Ink.PLAIN;
            for (int r : group) {
                Ink dot = culprits.contains(r)
                        ? Audit.ink(r)
                        : ink.fadedUnless(faulty.isEmpty() || faulty.contains(group));
                dots.add(new Dot(columns.indexOf(r), rows.indexOf(r), String.valueOf(r + 1), dot));
            }
            var across = group.stream().mapToInt(columns::indexOf).summaryStatistics();
            var up = group.stream().mapToInt(rows::indexOf).summaryStatistics();
            int width = across.getMax() - across.getMin() + 1;
            // The sentence's word takes the colour of the frames that bear its name, so only faulty ones do.
            Ink frame = faulty.contains(group) ? Audit.CULPRIT.named(name) : faulty.isEmpty() ? ink.named(name) : ink;
            boxes.add(new Box(across.getMin(), up.getMin(), width, up.getMax() - up.getMin() + 1, frame));
        }
        for (List<Integer> block : name.equals("block") ? List.<List<Integer>>of() : wholeBlocks()) {
            int left = Collections.min(block.stream().map(columns::indexOf).toList());
            boxes.add(
                    0,
                    new Box(
                            left,
                            0,
                            block.size(),
                            rows.size(),
                            Ink.PLAIN.faded().dashed().named("block")));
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

    static <T> List<T> flat(List<List<T>> lists) {
        return lists.stream().flatMap(List::stream).toList();
    }
}
