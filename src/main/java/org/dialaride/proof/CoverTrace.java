package org.dialaride.proof;

import static org.dialaride.proof.Claim.atLeast;
import static org.dialaride.proof.Claim.equal;
import static org.dialaride.proof.Claim.noLonger;
import static org.dialaride.proof.Glosses.joined;
import static org.dialaride.proof.Glosses.stops;
import static org.dialaride.scene.Text.count;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.dialaride.construction.RequestGraph;
import org.dialaride.construction.RootedForest;
import org.dialaride.construction.RootedForest.Edge;
import org.dialaride.construction.Tour;
import org.dialaride.construction.TreeCover;
import org.dialaride.figure.City;
import org.dialaride.figure.GraphH;
import org.dialaride.model.Instance;
import org.dialaride.model.Route;
import org.dialaride.model.Solution;
import org.dialaride.scene.Ink;
import org.dialaride.scene.MapScene;
import org.dialaride.solver.FirstAlgorithm;

/**
 * Tells what {@link TreeCover} and {@link FirstAlgorithm#balanced} do. The invariants are the makespan proof's: a piece
 * weighs from B to 2B, what still hangs in the forest weighs less than B, and no cover beats a guess that fails.
 */
final class CoverTrace {
    private static final Ink FOREST = Ink.PLAIN.named("F|forest");
    private static final Ink NEAR = Ink.DESTINATION.named("near");

    private final Script script;
    private final Instance instance;
    private final RootedForest.Weight weight;
    private final ToursTrace inH;
    private final TreeCover cover; // the one that the run ends with
    private final List<List<Edge>> chopped = new ArrayList<>(); // the pieces so far, for the last guess
    private final Set<String> outcomes = new HashSet<>(); // of the guesses so far; a repeated one is a detail

    private CoverTrace(Script script, Instance instance, TreeCover cover) {
        this.script = script;
        this.instance = instance;
        this.cover = cover;
        weight = new RequestGraph(instance).withFlow(instance.capacity());
        inH = new ToursTrace(script, instance, weight);
    }

    static Proof on(Given given) {
        Instance instance = given.units();
        List<Moment> moments = Recording.of(tracer -> FirstAlgorithm.balanced(instance, tracer));
        Script script = new Script("makespan", "Building a balanced tree cover (the makespan remark)");
        Moment match = moments.stream()
                .filter(moment -> moment.point().equals("match"))
                .findFirst()
                .orElseThrow();
        moments.forEach(new CoverTrace(script, instance, match.get("cover"))::tell);
        return script.proof();
    }

    private void tell(Moment moment) {
        script.at("TreeCover", moment);
        switch (moment.point()) {
            case "flow" ->
                script.at("FirstAlgorithm", moment)
                        .say("We work in the graph H, which has a point for each vehicle and each request. The weight "
                                + "w′ includes each request's flow.")
                        .show(() -> inH.graph.points().titled("The graph H, not to scale"));
            case "measure", "join" -> script.inside(() -> inH.tell(moment));
            case "range" ->
                script.say(
                                "We search for a good guess B by halving a range. The range starts at the heaviest "
                                        + "edge of the forest F, %s, and ends at twice the weight of F, %s.",
                                moment.number("low"), moment.number("high"))
                        .show(() -> withPieces(List.of()).titled("The lightest forest F"))
                        .gloss("forest", inH.edges(cover.forest().edges()))
                        .check(lowIsSafe(moment));
            case "succeed", "fail" -> guess(moment);
            case "hang", "piece" -> chop(moment);
            case "match" -> match();
            case "serve" -> serve(moment);
            default -> finish(moment);
        }
    }

    private void guess(Moment moment) {
        boolean fails = moment.point().equals("fail");
        double guess = moment.number(fails ? "low" : "high");
        List<List<Edge>> pieces = moment.get("pieces");
        List<List<Edge>> stranded = pieces.stream()
                .filter(piece -> links(List.of(piece), guess).isEmpty())
                .toList();
        String shortage = stranded.isEmpty()
                ? "There are too few near vehicles to give each piece its own"
                : "No vehicle is near the piece {" + inH.edges(stranded.get(0)) + "}";
        String outcome = fails
                ? shortage + ", so the guess fails and we try a higher one"
                : pieces.isEmpty()
                        ? "No piece needs a vehicle, so the guess succeeds and we try a lower one"
                        : "Each piece can have a near vehicle of its own, so the guess succeeds and we try a lower one";
        script.say("The guess %s chops off %s. %s.", guess, count(pieces.size(), "piece"), outcome)
                .show(() -> withPieces(pieces)
                        .with(GraphH.edges(links(pieces, guess), NEAR))
                        .titled("“Near” means within %s of a piece", guess))
                .gloss("pieces", pieces.isEmpty() ? "none" : joined(pieces, "; ", inH::edges))
                .check(
                        fails
                                ? lowIsSafe(moment)
                                : noLonger("heaviest piece ≤ 2·guess", Numbers.max(pieces, inH::weigh), 2 * guess));
        if (!outcomes.add(outcome)) script.inner();
        if (fails) return;
        script.check(equal("pieces with a near vehicle = all pieces", pieces.size() - stranded.size(), pieces.size()));
    }

    /** An edge to each piece from every vehicle that is near it. */
    private List<Edge> links(List<List<Edge>> pieces, double guess) {
        List<Edge> links = new ArrayList<>();
        for (int k = 0; k < instance.depots().size(); k++) {
            for (List<Edge> piece : pieces) links.add(CoverSteps.link(k, piece, weight));
        }
        return links.stream().filter(link -> link.weight() <= guess).toList();
    }

    private void chop(Moment moment) {
        List<Edge> branch = moment.get("branch");
        double bound = moment.number("bound");
        double heavy = inH.weigh(branch);
        boolean isPiece = moment.point().equals("piece");
        if (isPiece) chopped.add(branch);
        List<List<Edge>> pieces = List.copyOf(chopped);
        script.at("Chopping", moment)
                .say(
                        isPiece
                                ? "The branch %s weighs %s. That reaches B = %s, so it is chopped off as a piece."
                                : "The branch %s weighs %s. That does not reach B = %s, so it stays in the forest.",
                        "{" + inH.edges(branch) + "}",
                        heavy,
                        bound)
                .show(() -> withPieces(pieces)
                        .with(GraphH.edges(
                                isPiece ? List.of() : branch, Ink.PLAIN.bold().named("branch")))
                        .titled("Chopping from the leaves up"))
                .inner()
                .gloss("branch", inH.edges(branch));
        if (isPiece) {
            script.check(atLeast("piece ≥ B", heavy, bound)).check(noLonger("piece ≤ 2B", heavy, 2 * bound));
        } else {
            script.check(noLonger("what hangs ≤ B", heavy, bound));
        }
    }

    private void match() {
        script.say(
                        "The search ends at B = %s, so we chop and match with that guess. Each vehicle gets its "
                                + "leftover and at most one piece, with its link. The heaviest of these trees weighs %s.",
                        cover.bound(), heaviestTree())
                .show(() -> inH.graph.matched(cover).titled("The tree cover: vehicle i gets piece i"))
                .gloss("high", "B")
                .gloss("cover", joined(cover.trees(), "; ", tree -> inH.edges(tree.edges())))
                .check(noLonger("heaviest tree ≤ 4B", heaviestTree(), 4 * cover.bound()));
    }

    private void serve(Moment moment) {
        Tour tour = moment.get("tour");
        Route route = moment.get("route");
        double around = weight.around(tour.vertices(instance));
        script.at("FirstAlgorithm", moment)
                .say(
                        tour.requests().isEmpty()
                                ? "The tree of vehicle %s has no request, so the vehicle stays at its depot."
                                : "Walking around the tree of vehicle %s gives a tour of weight %s. We cut the tour "
                                        + "into fragments as Alg.1 does, and get this route.",
                        tour.vehicle() + 1,
                        around)
                .show(() -> new City(instance).route(route))
                .gloss("tour", inH.orders(List.of(tour)))
                .gloss("route", stops(route.stops()))
                .check(noLonger("w′(tour) ≤ 8B", around, 8 * cover.bound()))
                .check(noLonger("route ≤ 3·w′(tour)", route.length(instance), 3 * around));
        if (tour.vehicle() > 0) script.inner();
    }

    private void finish(Moment moment) {
        Solution solution = new Solution(instance, "makespan", moment.get("routes"));
        script.at("FirstAlgorithm", moment)
                .say(
                        "Every vehicle turns its tree into a route in this way. The longest route has length %s, "
                                + "which is within the 24B that we proved.",
                        solution.makespan())
                .show(() -> new City(instance)
                        .solution("Balanced", solution)
                        .titled("The longest route: %s", solution.makespan()))
                .check(Claim.feasible(solution))
                .gloss("routes", stops(solution))
                .check(noLonger("longest route ≤ 24B", solution.makespan(), 24 * cover.bound()));
    }

    /** No cover's heaviest tree is lighter than {@code low}, so neither is that of the cover that we will find. */
    private Claim lowIsSafe(Moment moment) {
        return noLonger("low ≤ heaviest tree of the cover that we will find", moment.number("low"), heaviestTree());
    }

    private double heaviestTree() {
        return Numbers.max(cover.trees(), tree -> inH.weigh(tree.edges()));
    }

    private MapScene withPieces(List<List<Edge>> pieces) {
        List<Edge> rest = new ArrayList<>(cover.forest().edges());
        pieces.forEach(rest::removeAll);
        MapScene map = inH.drawn(rest, FOREST);
        List<List<Edge>> last =
                cover.trees().stream().map(TreeCover.Tree::piece).toList();
        for (int p = 0; p < pieces.size(); p++) {
            int colour = last.containsAll(pieces) ? last.indexOf(pieces.get(p)) : p; // as in the final cover
            map = map.with(GraphH.edges(pieces.get(p), Ink.series(colour).bold().named("piece|pieces")));
        }
        return map;
    }
}
