package org.dialaride.proof;

import static org.dialaride.proof.Claim.atMost;
import static org.dialaride.proof.Claim.equal;
import static org.dialaride.scene.Text.count;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.dialaride.construction.TwoLevelCut;
import org.dialaride.construction.TwoLevelCut.Group;
import org.dialaride.construction.TwoLevelCut.Lot;
import org.dialaride.construction.Walks;
import org.dialaride.model.Instance;
import org.dialaride.model.Metric;
import org.dialaride.model.Solution;
import org.dialaride.scene.BarScene;
import org.dialaride.scene.BarScene.Bar;
import org.dialaride.scene.Ink;
import org.dialaride.scene.MapScene;
import org.dialaride.scene.Scene;
import org.dialaride.scene.Text;
import org.dialaride.solver.LowerBounds;

/** Lemma 9: the walks and their two-level cut, eqs. (10) to (16), with errata E2 and E3. */
final class DecompositionProof {
    private final Instance instance;
    private final Metric metric;
    private final City city;
    private final double printedRoot; // √(m/λ)
    private final double root; // ρ = max(1, √(m/λ))
    private final Script script = new Script("lemma-9", "Decomposing the Steiner forest (Lemma 9)");

    DecompositionProof(Instance instance) {
        this.instance = instance;
        metric = instance.metric();
        city = new City(instance);
        printedRoot = Math.sqrt((double) instance.units() / instance.capacity());
        root = Math.max(1, printedRoot);
    }

    Proof of(Walks walks, List<TwoLevelCut> cuts) {
        double skeleton = 2 * walks.forest().weight(metric) + walks.tours().weight(metric);
        MapScene joined =
                city.points().with(SteinerForestProof.links(walks.forest().edges(), Ink.RESULT.bold()));
        for (List<Integer> tour : walks.tours().tours()) joined = joined.tour(tour, Ink.SOURCE.dashed());
        script.say("Lay the Steiner forest F, doubled, over the tours 𝒯 from the depots through the "
                        + "sources (dashed). The paper expects one depot in each component; where F joins "
                        + "two tours, we let one vehicle take it all.")
                .show(joined.titled("2·w(F) + w(𝒯) = %s", skeleton))
                .check(atMost(
                                "depots in one component ≤ 1",
                                walks.walks().stream()
                                        .mapToInt(walk -> walk.vehicles().size())
                                        .max()
                                        .orElse(0),
                                1)
                        .asPrinted("E2"));
        MapScene walked = city.points();
        for (Walks.Walk walk : walks.walks()) {
            walked = walked.walk(walk.locations(), Ink.series(walk.vehicles().get(0)));
        }
        double total = walks.walks().stream()
                .mapToDouble(walk -> metric.walk(walk.locations()))
                .sum();
        long together = walks.walks().stream()
                .mapToLong(w -> w.requests().stream()
                        .filter(r -> w.locations().containsAll(List.of(instance.source(r), instance.destination(r))))
                        .count())
                .sum();
        script.say("All degrees are even, so each component has an Euler tour. Follow it from the "
                        + "depot and skip repeats. Such a walk W may still meet a destination before its " + "source.")
                .show(walked.titled("The walks: %s", total))
                .check(equal("requests with both ends on one walk = m", together, instance.units()))
                .check(atMost("eq. (10): walks ≤ 2·w(F) + w(𝒯)", total, skeleton));
        for (TwoLevelCut cut : cuts) {
            if (cut.side() == 1) {
                showSingleLoad(cut);
            } else {
                showCut(cut);
                showRoute(cut);
            }
        }
        Solution solution = new Solution(
                instance, "alg2", cuts.stream().map(TwoLevelCut::route).toList());
        double flow = LowerBounds.flow(instance);
        return script.say(
                        "Add up over the walks. The paper has √(m/λ) where we have ρ = max(1, √(m/λ)) = "
                                + "%s; the two differ only if λ > m.",
                        root)
                .show(new BarScene(
                        "Total length",
                        new Bar("2·w(F) + w(𝒯)", skeleton, Ink.PLAIN),
                        new Bar("Alg.2", solution.cost(), Ink.SOURCE),
                        new Bar("the printed bound", (8 * printedRoot + 1) * skeleton + 2 * flow, Ink.DESTINATION),
                        new Bar("the repaired bound", (8 * root + 1) * skeleton + 2 * flow, Ink.ACCENT)))
                .check(Claim.feasible(solution))
                .check(atMost(
                                "Alg.2 ≤ (8√(m/λ) + 1)(2·w(F) + w(𝒯)) + 2·flow",
                                solution.cost(),
                                (8 * printedRoot + 1) * skeleton + 2 * flow)
                        .asPrinted("E3"))
                .check(atMost(
                        "repaired: Alg.2 ≤ (8ρ + 1)(2·w(F) + w(𝒯)) + 2·flow",
                        solution.cost(),
                        (8 * root + 1) * skeleton + 2 * flow))
                .proof();
    }

    private void showSingleLoad(TwoLevelCut cut) {
        double walk = metric.walk(cut.walk().locations());
        double both = sources(cut.fragments()) + destinations(cut.fragments());
        script.say(
                        "Vehicle %s's requests fit in one load. It collects them along W, goes back, and "
                                + "delivers them along W: three times W at most.",
                        cut.route().vehicle() + 1)
                .show(city.route(cut.route()))
                .check(atMost("eq. (15) for one load: w(Wₛ) + w(Wₜ) ≤ 4√(m/λ)·w(W)", both, 4 * printedRoot * walk)
                        .asPrinted("E3"))
                .check(atMost("repaired: w(Wₛ) + w(Wₜ) ≤ 4ρ·w(W), with ρ = max(1, √(m/λ))", both, 4 * root * walk))
                .check(atMost("route ≤ 3·w(W)", cut.route().length(instance), 3 * walk));
    }

    private void showCut(TwoLevelCut cut) {
        int side = cut.side();
        int real = cut.walk().requests().size();
        long dummies = cut.whole().bySource().stream()
                .filter(Lot::isDummy)
                .mapToLong(Lot::count)
                .sum();
        List<Group> whole = List.of(cut.whole());
        double walk = metric.walk(cut.walk().locations());
        script.say(
                        "Plot vehicle %s's %s by where W meets their sources and their destinations. We "
                                + "want λ·N₀² of them, with N₀ = %s, so we add %s at the depot (hollow).",
                        cut.route().vehicle() + 1, count(real, "request"), side, count(dummies, "dummy request"))
                .show(CutGrid.of("The two orders", cut, whole))
                .check(atMost("dummies ≤ 3·real requests", dummies, 3 * real))
                .check(atMost("N₀ ≤ 2√(m/λ)", side, 2 * printedRoot))
                .check(atMost("max(w(Wₛ), w(Wₜ)) ≤ w(W)", Math.max(sources(whole), destinations(whole)), walk));
        script.say("First cut: N₀ blocks, side by side. Their source paths are separate pieces of "
                        + "Wₛ. Each block's destination path is a shortcut of Wₜ.")
                .show(CutGrid.of(
                        Text.fill("%s blocks of λ·N₀ = %s", side, instance.capacity() * side), cut, cut.blocks()))
                .check(atMost("eq. (13): blocks' source paths ≤ w(Wₛ)", sources(cut.blocks()), sources(whole)))
                .check(atMost(
                        "eq. (13): blocks' destination paths ≤ N₀·w(Wₜ)",
                        destinations(cut.blocks()),
                        side * destinations(whole)));
        script.say("Second cut: each block into N₀ fragments, one above another. Now the destination"
                        + " paths are separate pieces, and each source path is a shortcut of its block's.")
                .show(CutGrid.of(
                        Text.fill("%s fragments of λ = %s", side * side, instance.capacity()), cut, cut.fragments()))
                .check(equal(
                        "fragments of exactly λ = N₀²",
                        cut.fragments().stream()
                                .filter(f -> f.bySource().stream()
                                                .mapToLong(Lot::count)
                                                .sum()
                                        == instance.capacity())
                                .count(),
                        side * side))
                .check(atMost(
                        "eqs. (11), (12): fragments' destination paths ≤ blocks'",
                        destinations(cut.fragments()),
                        destinations(cut.blocks())))
                .check(atMost(
                        "eqs. (11), (12): fragments' source paths ≤ N₀·blocks'",
                        sources(cut.fragments()),
                        side * sources(cut.blocks())));
        MapScene sourceMap = city.points().without(MapScene.Role.DESTINATION);
        MapScene destinationMap = city.points().without(MapScene.Role.SOURCE);
        for (int i = 0; i < cut.fragments().size(); i++) {
            sourceMap = sourceMap.walk(
                    sourcePath(cut.fragments().get(i)), Ink.series(i).bold());
            destinationMap = destinationMap.walk(
                    destinationPath(cut.fragments().get(i)), Ink.series(i).bold());
        }
        script.say("Each side was multiplied by N₀ once, not twice. Here are the fragments' paths in the city.")
                .show(new Scene.Beside(
                        sourceMap.titled("Source paths ℬₛ: %s", sources(cut.fragments())),
                        destinationMap.titled("Destination paths ℬₜ: %s", destinations(cut.fragments()))))
                .check(atMost("eq. (14): w(ℬₛ) ≤ N₀·w(Wₛ)", sources(cut.fragments()), side * sources(whole)))
                .check(atMost("eq. (14): w(ℬₜ) ≤ N₀·w(Wₜ)", destinations(cut.fragments()), side * destinations(whole)))
                .check(atMost(
                        "eq. (15): w(ℬₛ) + w(ℬₜ) ≤ 4√(m/λ)·w(W)",
                        sources(cut.fragments()) + destinations(cut.fragments()),
                        4 * printedRoot * walk));
    }

    private void showRoute(TwoLevelCut cut) {
        List<Integer> starts = new ArrayList<>(List.of(cut.walk().locations().get(0)));
        double jumps = 0;
        double share = 0;
        for (Group fragment : cut.fragments()) {
            List<Integer> from = sourcePath(fragment);
            List<Integer> to = destinationPath(fragment);
            starts.add(from.get(0));
            if (fragment.bySource().stream().allMatch(Lot::isDummy)) continue;
            Lot shortest = Collections.min(
                    fragment.bySource(), Comparator.comparingDouble(lot -> metric.distance(lot.from(), lot.to())));
            double bridge = metric.distance(shortest.from(), shortest.to());
            double mean = fragment.bySource().stream()
                            .mapToDouble(lot -> lot.count() * metric.distance(lot.from(), lot.to()))
                            .sum()
                    / instance.capacity();
            double both = metric.distance(from.get(from.size() - 1), to.get(0))
                    + metric.distance(to.get(to.size() - 1), from.get(0));
            script.say(
                            "Serve {%s} as a loop: along the sources, across, along the destinations, and"
                                    + " back. Both jumps can go over the fragment's shortest request, its bridge "
                                    + "(%s).",
                            City.names(fragment.bySource().stream()
                                    .filter(lot -> !lot.isDummy())
                                    .map(Lot::request)
                                    .toList()),
                            shortest.isDummy() ? "a dummy at the depot, of length 0" : "dashed")
                    .show(city.points()
                            .focus(Stream.concat(from.stream(), to.stream()).toList())
                            .walk(from, Ink.SOURCE.bold())
                            .walk(to, Ink.DESTINATION.bold())
                            .arrow(from.get(from.size() - 1), to.get(0), Ink.ACCENT)
                            .arrow(to.get(to.size() - 1), from.get(0), Ink.ACCENT)
                            .edge(shortest.from(), shortest.to(), Ink.RESULT.dashed())
                            .titled("One fragment's loop"))
                    .check(atMost(
                            "both jumps ≤ its two paths + 2·bridge",
                            both,
                            metric.walk(from) + metric.walk(to) + 2 * bridge))
                    .check(atMost("bridge ≤ the fragment's Σ w(s, t)/λ", bridge, mean));
            jumps += both;
            share += mean;
        }
        double walk = metric.walk(cut.walk().locations());
        double route = cut.route().length(instance);
        script.say("The loops start in the order in which W meets them, so one drive along W links "
                        + "them. Skipping the dummies and the returns gives the route.")
                .show(city.route(cut.route()))
                .check(atMost("the drive from loop to loop ≤ w(W)", metric.walk(starts), walk))
                .check(atMost(
                        "eq. (16): route ≤ w(ℬₛ) + w(ℬₜ) + jumps + that drive",
                        route,
                        sources(cut.fragments()) + destinations(cut.fragments()) + jumps + metric.walk(starts)))
                .check(atMost(
                        "route ≤ (8√(m/λ) + 1)·w(W) + 2·Σ w(s, t)/λ", route, (8 * printedRoot + 1) * walk + 2 * share));
    }

    private double sources(List<Group> groups) {
        return groups.stream()
                .mapToDouble(group -> metric.walk(sourcePath(group)))
                .sum();
    }

    private double destinations(List<Group> groups) {
        return groups.stream()
                .mapToDouble(group -> metric.walk(destinationPath(group)))
                .sum();
    }

    private static List<Integer> sourcePath(Group group) {
        return group.bySource().stream().map(Lot::from).toList();
    }

    private static List<Integer> destinationPath(Group group) {
        return group.byDestination().stream().map(Lot::to).toList();
    }
}
