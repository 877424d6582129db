package org.dialaride.proof;

import static org.dialaride.proof.Claim.atMost;
import static org.dialaride.proof.Claim.equal;
import static org.dialaride.proof.Claim.noLonger;
import static org.dialaride.scene.Text.count;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.dialaride.construction.SourceTours;
import org.dialaride.construction.SteinerForest;
import org.dialaride.construction.TwoLevelCut;
import org.dialaride.construction.TwoLevelCut.Group;
import org.dialaride.construction.TwoLevelCut.Lot;
import org.dialaride.construction.Walks;
import org.dialaride.figure.City;
import org.dialaride.figure.Grids;
import org.dialaride.model.Instance;
import org.dialaride.model.Metric;
import org.dialaride.model.Solution;
import org.dialaride.scene.Ink;
import org.dialaride.scene.MapScene;
import org.dialaride.scene.Scene;
import org.dialaride.solver.LowerBounds;

/** Lemma 9: the walks and their two-level cut, eqs. (10) to (16), with errata E2 and E3. */
final class DecompositionProof {
    private final Instance instance;
    private final Metric metric;
    private final City city;
    private final double printedRoot; // √(m/λ)
    private final double root; // κ = max(1, √(m/λ))
    final Script script;

    static Proof on(Given given) {
        Instance units = given.units();
        Walks walks = Walks.of(units);
        List<TwoLevelCut> cuts =
                walks.walks().stream().map(walk -> TwoLevelCut.of(units, walk)).toList();
        return new DecompositionProof(units).of(walks, cuts);
    }

    DecompositionProof(Instance instance) {
        this(instance, "Decomposing the Steiner forest (Lemma 9)");
        script.mayLack("every walk has more than λ requests", "single")
                .mayLack(
                        "no walk has more than λ requests",
                        "pad",
                        "strips",
                        "predict",
                        "blocks",
                        "fragments",
                        "paths",
                        "loops",
                        "route");
    }

    /** For a proof that takes only some of the steps, as {@link YourDecomposition} does. */
    DecompositionProof(Instance instance, String title) {
        script = new Script("lemma-9", title);
        this.instance = instance;
        metric = instance.metric();
        city = new City(instance);
        printedRoot = Math.sqrt((double) instance.units() / instance.capacity());
        root = Math.max(1, printedRoot);
    }

    Proof of(Walks walks, List<TwoLevelCut> cuts) {
        double skeleton = 2 * walks.forest().weight(metric) + walks.tours().weight(metric);

        double depots = Numbers.max(walks.walks(), walk -> walk.vehicles().size());
        script.part("join")
                .say(
                        "Every point has an even degree in the source tours 𝒯, and two copies of S keep it "
                                + "even. So each connected part has an Euler tour. Here we get %s.%s",
                        count(walks.walks().size(), "part"),
                        depots > 1 ? " If S joins two tours, one vehicle drives both." : "")
                .show(doubled(city, walks.forest(), walks.tours(), skeleton));
        if (instance.depots().size() > 1) {
            script.check(atMost("depots in one component ≤ 1", depots, 1).asPrinted("E2"));
        }

        MapScene walked = city.points();
        for (Walks.Walk walk : walks.walks()) {
            walked = walked.walk(
                    walk.locations(),
                    Ink.series(walk.vehicles().get(0))
                            .named("vehicle " + (walk.vehicles().get(0) + 1) + "|walk|W"));
        }
        double total = Numbers.sum(walks.walks(), walk -> metric.walk(walk.locations()));
        double together = Numbers.sum(
                walks.walks(),
                walk -> walk.requests().stream()
                        .filter(r -> walk.locations().containsAll(List.of(instance.source(r), instance.destination(r))))
                        .count());
        script.part("walks")
                .say("We follow an Euler tour from the depot and skip the points already seen, which only "
                        + "shortens it. The resulting walk W meets both ends of each of its requests.")
                .show(walked.titled("The walks: %s", total))
                .check(equal("requests with both ends on one walk = m", together, instance.units()))
                .check(noLonger("walks ≤ 2·w(S) + w(𝒯)", total, skeleton));

        for (TwoLevelCut cut : cuts) {
            if (cut.side() > 1) showCut(cut);
            showService(cut);
        }

        Solution solution = routes(cuts);
        double flow = LowerBounds.flow(instance);
        return script.part("chain")
                .show(Facts.OF_LEMMA_9, bench(walks, solution))
                .part("printed")
                .say(
                        "The paper's bound has √(m/λ) where ours has κ. With λ = %s they are %s and %s; they differ "
                                + "only if there are more seats than passengers.",
                        instance.capacity(), printedRoot, root)
                .show(city.solution("Alg.2", solution))
                .slider("λ")
                .check(Claim.feasible(solution))
                .check(noLonger(
                                "Alg.2 ≤ (8√(m/λ) + 1)(2·w(S) + w(𝒯)) + 2·flow",
                                solution.cost(),
                                (8 * printedRoot + 1) * skeleton + 2 * flow)
                        .asPrinted("E3"))
                .proof();
    }

    /** Two copies of the forest over the source tours, which together have this weight. */
    static MapScene doubled(City city, SteinerForest forest, SourceTours tours, double weight) {
        List<MapScene.Link> edges = City.edges(forest.edges(), Quantities.STEINER_FOREST.ink.named("S"));
        return city.points()
                .with(edges)
                .with(edges)
                .tours(tours.tours(), Ink.SOURCE.named("𝒯"))
                .titled("2·w(S) + w(𝒯) = %s", weight);
    }

    /** Measures the lemma's quantities on these walks and routes. */
    Workbench bench(Walks walks, Solution routes) {
        return new Workbench(instance).with(Constructions.EULER, walks).with(Constructions.SECOND, routes);
    }

    Solution routes(List<TwoLevelCut> cuts) {
        return new Solution(
                instance, "alg2", cuts.stream().map(TwoLevelCut::route).toList());
    }

    /** Adds the steps from a walk's fragments to its route. */
    void showService(TwoLevelCut cut) {
        if (cut.side() == 1) {
            showSingleLoad(cut);
        } else {
            showPaths(cut);
            showRoute(cut);
        }
    }

    private void showSingleLoad(TwoLevelCut cut) {
        double walk = metric.walk(cut.walk().locations());
        double both = sources(cut.fragments()) + destinations(cut.fragments());
        List<Integer> route = cut.route().locations(instance);
        int turn = cut.walk().requests().size();
        script.part("single")
                .say(
                        "Vehicle %s has room for its %s at once. It can collect, go over to the first "
                                + "destination, and deliver. None of these three drives is longer than its walk W.",
                        cut.route().vehicle() + 1, count(turn, "request"))
                .show(city.points()
                        .focus(route)
                        .walk(route.subList(0, turn + 1), Ink.SOURCE.bold().named("collect|Wₛ"))
                        .walk(route.subList(turn, turn + 2), Ink.ACCENT.named("go over"))
                        .walk(
                                route.subList(turn + 1, route.size()),
                                Ink.DESTINATION.bold().named("deliver|Wₜ"))
                        .titled("One load"))
                .check(noLonger("route ≤ 3·w(W)", cut.route().length(instance), 3 * walk));
        if (printedRoot < 1) {
            script.check(noLonger("for one load: w(Wₛ) + w(Wₜ) ≤ 4√(m/λ)·w(W)", both, 4 * printedRoot * walk)
                    .asPrinted("E3"));
        }
    }

    private void showCut(TwoLevelCut cut) {
        int side = cut.side();
        int real = cut.walk().requests().size();
        String dummies = count((long) instance.capacity() * side * side - real, "dummy request");
        List<Group> whole = List.of(cut.whole());
        List<Group> blocks = cut.blocks();
        List<Group> fragments = cut.fragments();
        Scene orders = Grids.twoLevelCut("The two orders", cut, "", whole);
        double walk = metric.walk(cut.walk().locations());
        script.part("pad")
                .say(
                        "Each of vehicle %s's %s requests is a dot, in the column of its source and the row of its "
                                + "destination. For λ = %s we need N₀ = %s, and add %s (hollow) at the depot.",
                        cut.route().vehicle() + 1, real, instance.capacity(), side, dummies)
                .show(orders)
                .check(atMost("N₀ ≤ 2κ", side, 2 * root))
                .check(noLonger("max(w(Wₛ), w(Wₜ)) ≤ w(W)", Math.max(sources(whole), destinations(whole)), walk));
        script.part("strips")
                .say(
                        "Suppose that we just take λ = %s columns at a time. Each of these %s fragments is narrow, "
                                + "but it may be as tall as the grid, and then it costs a whole lap of Wₜ.",
                        instance.capacity(), side * side)
                .show(Grids.strips(cut, instance.capacity()));
        script.part("predict")
                .say(
                        "Predict: we cut the columns into blocks of %s, and each block visits its destinations along "
                                + "Wₜ. How many laps of Wₜ can that cost in all?",
                        instance.capacity() * side)
                .show(orders)
                .answer(side, "Each block costs at most one lap. Cutting straight into fragments could cost N₀² laps.");
        script.part("blocks")
                .say(
                        "The %s blocks lie side by side, so together they drive Wₛ only once. But a block may be as "
                                + "tall as the grid, so each may cost a whole lap of Wₜ.",
                        side)
                .show(Grids.twoLevelCut(side + " blocks of λ·N₀ requests", cut, "block", blocks));
        checkBlocks(cut);

        double misfits = Numbers.sum(
                fragments, fragment -> Numbers.sum(fragment.bySource(), Lot::count) == instance.capacity() ? 0 : 1);
        script.part("fragments")
                .say(
                        "We cut each block by rows into %s fragments of λ = %s. They lie above each other, so they "
                                + "share the block's height, though each may need its whole width.",
                        side, instance.capacity())
                .show(Grids.twoLevelCut(side * side + " fragments, with " + dummies, cut, "fragment", fragments))
                .slider("λ")
                .check(equal("fragments that do not have exactly λ requests = 0", misfits, 0));
        checkFragments(cut);
    }

    /** Adds what the first cut costs to the step shown last. */
    void checkBlocks(TwoLevelCut cut) {
        List<Group> whole = List.of(cut.whole());
        double laps = cut.side() * destinations(whole);
        script.check(noLonger("blocks' source paths ≤ w(Wₛ)", sources(cut.blocks()), sources(whole)))
                .check(noLonger("blocks' destination paths ≤ N₀·w(Wₜ)", destinations(cut.blocks()), laps));
    }

    /** Adds what the second cut costs to the step shown last. */
    void checkFragments(TwoLevelCut cut) {
        List<Group> blocks = cut.blocks();
        List<Group> fragments = cut.fragments();
        script.check(atMost(
                        "their destination paths ≤ those of the blocks", destinations(fragments), destinations(blocks)))
                .check(atMost(
                        "their source paths ≤ N₀ times those of the blocks",
                        sources(fragments),
                        cut.side() * sources(blocks)));
    }

    private void showPaths(TwoLevelCut cut) {
        int side = cut.side();
        List<Group> whole = List.of(cut.whole());
        List<Group> fragments = cut.fragments();
        double from = sources(fragments);
        double to = destinations(fragments);
        double walk = metric.walk(cut.walk().locations());
        boolean padded = cut.whole().bySource().get(0).isDummy();
        script.part("paths")
                .say(
                        "Here are the %s fragments' source paths ℬₛ and destination paths ℬₜ. No stretch of Wₛ or Wₜ "
                                + "is passed more than N₀ = %s times.%s",
                        fragments.size(),
                        side,
                        padded ? " Both paths of a fragment with a dummy start at the depot." : "")
                .show(city.paths(fragments))
                .check(noLonger("w(ℬₛ) ≤ N₀·w(Wₛ)", from, side * sources(whole)))
                .check(noLonger("w(ℬₜ) ≤ N₀·w(Wₜ)", to, side * destinations(whole)))
                .check(noLonger("w(ℬₛ) + w(ℬₜ) ≤ 4κ·w(W)", from + to, 4 * root * walk));
    }

    private void showRoute(TwoLevelCut cut) {
        List<Integer> starts = new ArrayList<>(List.of(cut.walk().locations().get(0)));
        double share = 0;
        boolean allFull = true; // a student's fragments have no dummies to fill them
        cut.fragments().forEach(fragment -> starts.add(fragment.sources().get(0)));
        Comparator<Group> dummiesLast =
                Comparator.comparing(fragment -> fragment.bySource().get(0).isDummy());
        for (Group fragment : cut.fragments().stream().sorted(dummiesLast).toList()) {
            List<Integer> from = fragment.sources();
            List<Integer> to = fragment.destinations();

            if (fragment.bySource().stream().allMatch(Lot::isDummy)) continue;
            Lot shortest = Collections.min(
                    fragment.bySource(), Comparator.comparingDouble(lot -> metric.distance(lot.from(), lot.to())));
            double direct = metric.distance(shortest.from(), shortest.to());
            double size = Numbers.sum(fragment.bySource(), Lot::count);
            boolean full = size == instance.capacity();
            allFull &= full;
            double mean =
                    Numbers.sum(fragment.bySource(), lot -> lot.count() * metric.distance(lot.from(), lot.to())) / size;
            double jumps = metric.distance(from.get(from.size() - 1), to.get(0))
                    + metric.distance(to.get(to.size() - 1), from.get(0));
            script.part("loops")
                    .say(
                            "The jump from %s to %s is no longer than its detour, which follows the two paths "
                                    + "backwards%s. The other detour uses what is left of the two paths.",
                            name(from.get(from.size() - 1)),
                            name(to.get(0)),
                            shortest.isDummy()
                                    ? " and changes between them at the depot, for free"
                                    : " and crosses over from " + name(shortest.from()) + " to " + name(shortest.to()))
                    .show(city.roundTrip(fragment, shortest))
                    .check(atMost(
                            "both jumps ≤ the two paths + 2·shortest request",
                            jumps,
                            metric.walk(from) + metric.walk(to) + 2 * direct))
                    .check(noLonger(
                            "shortest request ≤ the fragment's mean request" + (full ? ", Σ w(s, t)/λ" : ""),
                            direct,
                            mean));
            share += mean;
        }
        double walk = metric.walk(cut.walk().locations());
        double route = cut.route().length(instance);
        script.part("route")
                .say("Each round trip ends where it began, at its first source. We take them in the order "
                        + "of W, so one drive along W links them all. Shortcuts then give the route.")
                .show(city.roundTrips(cut.fragments())
                        .focus(starts)
                        .walk(starts, Ink.PLAIN.bold().named("drive"))
                        .titled("The drive that links the round trips"))
                .check(noLonger("the drive ≤ w(W)", metric.walk(starts), walk))
                .check(noLonger(
                        "route ≤ 2(w(ℬₛ) + w(ℬₜ)) + w(W) + 2·Σ " + (allFull ? "w(s, t)/λ" : "mean requests"),
                        route,
                        2 * (sources(cut.fragments()) + destinations(cut.fragments())) + walk + 2 * share));
    }

    private String name(int location) {
        return SteinerForestProof.name(instance, location);
    }

    private double sources(List<Group> groups) {
        return Numbers.sum(groups, group -> metric.walk(group.sources()));
    }

    private double destinations(List<Group> groups) {
        return Numbers.sum(groups, group -> metric.walk(group.destinations()));
    }
}
