package org.dialaride.proof;

import static org.dialaride.proof.Claim.atMost;
import static org.dialaride.proof.Claim.equal;
import static org.dialaride.proof.Claim.noLonger;
import static org.dialaride.proof.Glosses.joined;
import static org.dialaride.proof.Glosses.requests;
import static org.dialaride.proof.Glosses.stops;
import static org.dialaride.scene.Text.count;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.dialaride.construction.TwoLevelCut;
import org.dialaride.construction.TwoLevelCut.Group;
import org.dialaride.construction.TwoLevelCut.Lot;
import org.dialaride.construction.Walks;
import org.dialaride.figure.City;
import org.dialaride.figure.Grids;
import org.dialaride.model.Instance;
import org.dialaride.model.Route;
import org.dialaride.model.Stop;
import org.dialaride.scene.GridScene;
import org.dialaride.scene.Ink;
import org.dialaride.scene.Text;

/**
 * Tells what {@link TwoLevelCut} does on one walk. Its invariant is Lemma 9's: the pieces of a cut share out one path,
 * and each pays for the other path at most once.
 */
final class CutTrace {
    private final Script script;
    private final Instance instance;
    private final City city;
    private final Walks.Walk walk;
    private final int side;
    private final Group whole;
    private final List<Group> blocks = new ArrayList<>();
    private final List<Group> fragments = new ArrayList<>();
    private int served; // stops

    /** Starts at the moment "pad", which is also the first to be told. */
    CutTrace(Script script, Instance instance, City city, Moment pad) {
        this.script = script;
        this.instance = instance;
        this.city = city;
        walk = pad.get("walk");
        side = pad.integer("side");
        whole = pad.get("whole");
    }

    void tell(Moment moment) {
        script.at("TwoLevelCut", moment);
        switch (moment.point()) {
            case "pad" -> pad(moment.integer("dummies"));
            case "block" -> block(moment.get("block"));
            case "fragment" -> fragment(moment.get("block"), moment.get("fragment"));
            case "order" -> order(moment.get("fragments"));
            default -> serve(moment.get("fragment"), moment.get("stops"));
        }
        moment.variables().forEach((variable, value) -> {
            if (value instanceof Group group) {
                script.gloss(variable, ends(group.bySource(), "s") + " | " + ends(group.byDestination(), "t"));
            }
        });
        if (side == 1 && !moment.point().equals("pad")) script.inner(); // there is nothing to cut
    }

    private void pad(int dummies) {
        int requests = walk.requests().size();
        String opening = Text.fill("Vehicle %s has %s", walk.vehicles().get(0) + 1, count(requests, "request"));
        if (side == 1) {
            script.say(
                    "%s and λ = %s seats. Everybody fits at once, so N₀ = 1 and there is nothing to cut.",
                    opening, instance.capacity());
        } else {
            script.say(
                    "%s, and N₀ = %s is the least number with λ·N₀² ≥ %s. To cut evenly we need exactly "
                            + "%s requests, so we add %s.",
                    opening, side, requests, instance.capacity() * side * side, count(dummies, "dummy request"));
        }
        List<Group> all = List.of(whole);
        script.show(() -> grid("The two orders", "", all))
                .gloss("walk", DecompositionTrace.points(instance, walk))
                .gloss("side", "N₀")
                .check(atMost("N₀ ≤ 2κ", side, 2 * Quantities.KAPPA.on(instance)))
                .check(noLonger(
                        "max(w(Wₛ), w(Wₜ)) ≤ w(W)",
                        Math.max(sources(all), destinations(all)),
                        instance.metric().walk(walk.locations())));
    }

    private void block(Group block) {
        int misplaced = misplaced(block.bySource(), whole.bySource(), blocks.size(), (long) side * instance.capacity());
        blocks.add(block);
        List<Group> done = List.copyOf(blocks);
        List<Group> all = List.of(whole);
        script.say(
                        "Block %s takes the next %s along Wₛ: %s. We sort the block by its destinations too, "
                                + "ready for the second cut.",
                        done.size(), count(units(block.bySource()).size(), "source"), members(block.bySource()))
                .show(() -> soFar("The first cut, by sources", "block", done, List.of()))
                .gloss("side", "N₀")
                .check(equal("requests that are wrongly in or out of this block = 0", misplaced, 0))
                .check(noLonger("the blocks' source paths so far ≤ w(Wₛ)", sources(done), sources(all)))
                .check(noLonger(
                        "this block's destination path ≤ w(Wₜ)", destinations(List.of(block)), destinations(all)));
    }

    private void fragment(Group block, Group fragment) {
        int index = fragments.size() / side; // of the block
        int misplaced = misplaced(
                fragment.byDestination(), block.byDestination(), fragments.size() % side, instance.capacity());
        fragments.add(fragment);
        List<Group> done = List.copyOf(fragments);
        List<Group> parent = List.of(block);
        script.say(
                        "Fragment %s takes the next %s of block %s along Wₜ: %s.",
                        done.size(),
                        count(units(fragment.bySource()).size(), "destination"),
                        index + 1,
                        members(fragment.byDestination()))
                .show(() -> soFar("The second cut, by destinations", "fragment", done, blocks))
                .check(equal("requests that are wrongly in or out of this fragment = 0", misplaced, 0))
                .check(noLonger(
                        "this block's fragments' destination paths so far ≤ the block's",
                        destinations(done.subList(index * side, done.size())),
                        destinations(parent)))
                .check(noLonger(
                        "this fragment's source path ≤ the block's", sources(List.of(fragment)), sources(parent)));
    }

    private void order(List<Group> sorted) {
        List<Integer> starts = new ArrayList<>(walk.locations().subList(0, 1));
        sorted.forEach(fragment -> starts.add(fragment.sources().get(0)));
        List<Group> all = List.of(whole);
        script.say("We serve the fragments in the order in which W meets their first sources, so that "
                        + "one drive along W links them all.")
                .show(() -> city.over(
                        walk.locations(),
                        city.points()
                                .focus(starts)
                                .walk(starts, Ink.ACCENT.bold().named("drive"))
                                .titled("The drive through the first sources")))
                .gloss("fragments", joined(sorted, " ", fragment -> "(" + ends(fragment.bySource(), "s") + ")"))
                .check(noLonger(
                        "the drive ≤ w(W)",
                        instance.metric().walk(starts),
                        instance.metric().walk(walk.locations())))
                .check(equal("steps back along W = 0", Numbers.rises(sorted, fragment -> -firstPlace(fragment)), 0))
                .check(noLonger("w(ℬₛ) ≤ N₀·w(Wₛ)", sources(sorted), side * sources(all)))
                .check(noLonger("w(ℬₜ) ≤ N₀·w(Wₜ)", destinations(sorted), side * destinations(all)));
    }

    private void serve(Group fragment, List<Stop> stops) {
        Route route = new Route(walk.vehicles().get(0), stops);
        List<Integer> at = route.locations(instance);
        int before = served;
        served = stops.size();
        List<Integer> visited = stops.stream().skip(before).map(Stop::request).toList();
        List<Integer> paths = new ArrayList<>(units(fragment.bySource()));
        paths.addAll(units(fragment.byDestination()));
        paths.removeIf(request -> request < 0); // the dummies
        if (served == before) {
            script.say("This fragment holds only dummies, so the vehicle skips it.");
        } else {
            script.say(
                    "The vehicle collects at %s, then delivers at %s, and is empty again.",
                    stops(stops.subList(before, (before + served) / 2)),
                    stops(stops.subList((before + served) / 2, served)));
        }
        script.show(() -> city.points()
                        .focus(at.subList(before, at.size()))
                        .walk(at.subList(0, before + 1), Ink.PLAIN.faded())
                        .walk(at.subList(before, at.size()), Ink.RESULT.bold().named("fragment"))
                        .titled("The route so far: %s", route.length(instance)))
                .inner()
                .gloss("stops", stops(stops))
                .check(atMost("the largest load so far ≤ λ", route.peakLoad(), instance.capacity()))
                .check(equal("passengers still aboard = 0", Numbers.sum(stops, Stop::loadChange), 0))
                .check(equal("stops out of the order of its two paths = 0", Numbers.differences(visited, paths), 0));
    }

    /** Where W meets a fragment's first source. The dummies wait at its start. */
    private int firstPlace(Group fragment) {
        Lot first = fragment.bySource().get(0);
        return first.isDummy() ? 0 : walk.locations().lastIndexOf(first.from());
    }

    private GridScene grid(String title, String name, List<Group> groups) {
        return Grids.twoLevelCut(title, new TwoLevelCut(walk, side, whole, blocks, fragments), name, groups);
    }

    /** The groups cut so far, framed in their colours, among the other requests and the blocks still to be cut. */
    private GridScene soFar(String title, String name, List<Group> done, List<Group> parents) {
        List<Group> groups = new ArrayList<>(done);
        groups.add(whole); // a single group would get no frame
        GridScene cut = grid(title, name, groups);
        int placed = (int) Numbers.sum(done, group -> units(group.bySource()).size());
        List<GridScene.Dot> dots = new ArrayList<>(cut.dots().subList(0, placed));
        for (GridScene.Dot dot : grid(title, "", List.of(whole)).dots()) {
            if (dots.stream().noneMatch(other -> other.column() == dot.column())) dots.add(dot);
        }
        List<GridScene.Box> boxes = new ArrayList<>();
        for (GridScene.Box box : grid(title, "", parents).boxes()) {
            boxes.add(new GridScene.Box(box.column(), box.row(), box.width(), box.height(), Ink.PLAIN.faded()));
        }
        boxes.subList(0, Math.min(boxes.size(), done.size() / side)).clear();
        boxes.addAll(cut.boxes().subList(0, done.size()));
        return new GridScene(title, cut.columns(), cut.rows(), dots, List.of(), boxes);
    }

    /** How many units a piece has too many or too few, if it is meant to be the given one among an order's equal pieces. */
    private static int misplaced(List<Lot> piece, List<Lot> order, int index, long size) {
        List<Integer> missing = new ArrayList<>(
                units(order).stream().skip(index * size).limit(size).toList());
        int foreign = 0;
        for (Integer request : units(piece)) foreign += missing.remove(request) ? 0 : 1;
        return Math.max(foreign, missing.size());
    }

    private static List<Integer> units(List<Lot> lots) {
        List<Integer> units = new ArrayList<>();
        for (Lot lot : lots) units.addAll(Collections.nCopies((int) lot.count(), lot.request()));
        return units;
    }

    /** "1 dummy, then requests 3, 1". */
    private static String members(List<Lot> lots) {
        List<Integer> real =
                units(lots).stream().filter(request -> request >= 0).toList();
        int dummies = units(lots).size() - real.size();
        List<String> kinds = new ArrayList<>();
        if (dummies > 0) kinds.add(dummies + (dummies == 1 ? " dummy" : " dummies"));
        if (!real.isEmpty()) kinds.add(requests(real));
        return String.join(", then ", kinds);
    }

    private static String ends(List<Lot> lots, String symbol) {
        return joined(lots, " ", lot -> lot.isDummy() ? lot.toString() : Text.sub(symbol, lot.request()));
    }

    private double sources(List<Group> groups) {
        return Numbers.sum(groups, group -> instance.metric().walk(group.sources()));
    }

    private double destinations(List<Group> groups) {
        return Numbers.sum(groups, group -> instance.metric().walk(group.destinations()));
    }
}
