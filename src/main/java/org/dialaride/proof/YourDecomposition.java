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
import org.dialaride.proof.Audit.Breach;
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
    private static final Ink CULPRIT = Ink.DESTINATION.bold();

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
        Audit<Integer> shares = new Audit<Integer>()
                .none("requests missing or repeated", () -> miscounted(instance, blocks))
                .none("blocks with requests of two walks", () -> straddling(walks, blocks));
        shares.addTo(
                script.part("requests"),
                "Each request is in one of your fragments, and each of your blocks keeps to one walk.",
                culprits -> map(instance, walks, culprits));
        if (!shares.passed()) return script.proof();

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
        lemma.conclude(walks, cuts);
        Solution routes = lemma.routes(cuts);
        script.part("result")
                .say("Your cut gives these routes, of length %s in all.", routes.cost())
                .show(new City(instance).solution("Your Alg.2", routes))
                .check(Claim.feasible(routes));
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

    private static List<Breach<Integer>> miscounted(Instance instance, List<List<List<Integer>>> blocks) {
        List<Integer> listed = flat(flat(blocks));
        List<Breach<Integer>> found = new ArrayList<>();
        for (int r = 0; r < instance.requests().size(); r++) {
            int times = Collections.frequency(listed, r);
            if (times == 0) {
                found.add(Breach.of(
                        List.of(r), "Request %s is in none of your fragments, so it is never served.", r + 1));
            } else if (times > 1) {
                found.add(Breach.of(List.of(r), "Request %s is in your fragments %s times, not once.", r + 1, times));
            }
        }
        return found;
    }

    private static List<Breach<Integer>> straddling(Walks walks, List<List<List<Integer>>> blocks) {
        List<Breach<Integer>> found = new ArrayList<>();
        for (List<List<Integer>> block : blocks) {
            List<Integer> oneOfEachWalk = walks.walks().stream()
                    .flatMap(walk -> flat(block).stream()
                            .filter(walk.requests()::contains)
                            .limit(1))
                    .limit(2)
                    .toList();
            if (oneOfEachWalk.size() < 2) continue;
            found.add(Breach.of(
                    oneOfEachWalk,
                    "Request %s and request %s share a block, but lie on different walks. Cut each walk by itself.",
                    oneOfEachWalk.get(0) + 1,
                    oneOfEachWalk.get(1) + 1));
        }
        return found;
    }

    /** Adds this walk's steps, and tells whether its cut keeps the rules, without which the proof cannot go on. */
    private boolean addTo(DecompositionProof lemma) {
        Audit<Integer> first = firstCut();
        first.addTo(
                lemma.script.part("blocks"),
                Text.fill(
                        "Vehicle %s's walk has %s, so N₀ = %s. You cut Wₛ into %s.",
                        walk.vehicles().get(0) + 1,
                        count(walk.requests().size(), "request"),
                        side,
                        count(blocks.size(), "block")),
                culprits -> grid("block", wholeBlocks(), culprits));
        if (!first.passed()) return false;
        TwoLevelCut cut = cut();
        lemma.checkBlocks(cut);

        Audit<Integer> second = secondCut();
        second.addTo(
                lemma.script.part("fragments"),
                Text.fill(
                        "You cut each block along Wₜ, which makes %s in all, with at most λ = %s in each.",
                        count(fragments().size(), "fragment"), instance.capacity()),
                culprits -> grid("fragment", fragments(), culprits));
        if (!second.passed()) return false;
        lemma.checkFragments(cut);
        lemma.showService(cut);
        return true;
    }

    private Audit<Integer> firstCut() {
        return new Audit<Integer>()
                .none("surplus blocks", () -> surplus(wholeBlocks(), "block", "its walk"))
                .none("overfull blocks", () -> overfull(wholeBlocks(), "block", "λ·N₀", side))
                .none("blocks that overlap", () -> overlaps(wholeBlocks(), "block", "Wₛ", this::column));
    }

    private Audit<Integer> secondCut() {
        return new Audit<Integer>()
                .none("overfull fragments", () -> overfull(fragments(), "fragment", "λ", 1))
                .none(
                        "surplus fragments",
                        () -> blocks.stream()
                                .flatMap(block -> surplus(filled(block), "fragment", "its block").stream())
                                .toList())
                .none(
                        "fragments that overlap in a block",
                        () -> blocks.stream()
                                .flatMap(block -> overlaps(filled(block), "fragment", "Wₜ", this::row).stream())
                                .toList());
    }

    private List<Breach<Integer>> surplus(List<List<Integer>> groups, String name, String owner) {
        return groups.stream()
                .skip(side)
                .map(group -> Breach.of(
                        group,
                        "The %s {%s} is one too many: %s has %s, but N₀ = %s.",
                        name,
                        Text.names(group),
                        owner,
                        count(groups.size(), name),
                        side))
                .toList();
    }

    private List<Breach<Integer>> overfull(List<List<Integer>> groups, String name, String limit, long loads) {
        long room = loads * instance.capacity();
        return groups.stream()
                .filter(group -> group.size() > room)
                .map(group -> Breach.of(
                        group,
                        "The %s {%s} has %s requests, but %s = %s.",
                        name,
                        Text.names(group),
                        group.size(),
                        limit,
                        room))
                .toList();
    }

    /** Groups are consecutive in an order if of any two, one ends no later than the other starts. */
    private static List<Breach<Integer>> overlaps(
            List<List<Integer>> groups, String name, String order, IntUnaryOperator rank) {
        Comparator<Integer> along = Comparator.comparingInt(rank::applyAsInt);
        List<List<Integer>> sorted = new ArrayList<>(groups);
        sorted.sort(Comparator.comparing((List<Integer> group) -> Collections.min(group, along), along)
                .thenComparing(group -> Collections.max(group, along), along));
        List<Breach<Integer>> found = new ArrayList<>();
        for (int i = 1; i < sorted.size(); i++) {
            List<Integer> earlier = sorted.get(i - 1);
            int intruder = Collections.min(sorted.get(i), along);
            if (along.compare(intruder, Collections.max(earlier, along)) >= 0) continue;
            found.add(Breach.of(
                    List.of(intruder),
                    "The %s {%s} is not consecutive along %s: request %s, of another %s, comes before its end.",
                    name,
                    Text.names(earlier),
                    order,
                    intruder + 1,
                    name));
        }
        return found;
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
    private Scene grid(String name, List<List<Integer>> groups, List<Integer> culprits) {
        List<Integer> columns = sorted(together(wholeBlocks(), this::column), this::column);
        List<Integer> rows = sorted(together(fragments(), this::row), this::row);
        List<Dot> dots = new ArrayList<>();
        List<Box> boxes = new ArrayList<>();
        for (List<Integer> group : groups) {
            Ink ink = Ink.series(culprits.isEmpty() ? boxes.size() : boxes.size() % 4); // the fifth is CULPRIT's
            for (int r : group) {
                Ink dot = culprits.contains(r)
                        ? CULPRIT.named("at fault|request " + (r + 1))
                        : ink.fadedUnless(culprits.isEmpty());
                dots.add(new Dot(columns.indexOf(r), rows.indexOf(r), String.valueOf(r + 1), dot));
            }
            var across = group.stream().mapToInt(columns::indexOf).summaryStatistics();
            var up = group.stream().mapToInt(rows::indexOf).summaryStatistics();
            int width = across.getMax() - across.getMin() + 1;
            boxes.add(new Box(across.getMin(), up.getMin(), width, up.getMax() - up.getMin() + 1, ink.named(name)));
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
            Ink ink = Ink.ACCENT.bold().dashed().named("at fault|request " + (r + 1));
            map = map.arrow(instance.source(r), instance.destination(r), ink);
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
