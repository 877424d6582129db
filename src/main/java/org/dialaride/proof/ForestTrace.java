package org.dialaride.proof;

import static org.dialaride.proof.Claim.atLeast;
import static org.dialaride.proof.Claim.atMost;
import static org.dialaride.proof.Claim.equal;
import static org.dialaride.proof.Claim.noLonger;
import static org.dialaride.proof.Glosses.joined;
import static org.dialaride.scene.Text.count;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.dialaride.construction.SteinerForest;
import org.dialaride.construction.SteinerForest.Edge;
import org.dialaride.figure.City;
import org.dialaride.model.Instance;
import org.dialaride.proof.MoatReplay.Round;
import org.dialaride.scene.Ink;
import org.dialaride.scene.MapScene;

/** Tells what {@link SteinerForest} does. While the moats grow, its invariant is that they overpay no edge. */
final class ForestTrace {
    static final Set<String> POINTS = Set.of("clusters", "grow", "merge", "prune", "pruned");
    private static final Ink GOLD = Quantities.STEINER_FOREST.ink;

    private final Script script;
    private final Instance instance;
    private final City city;
    private final List<Edge> merges;
    private final List<Round> rounds; // replayed from the edges' times, and so independent of the code's variables
    private final MapScene shores;
    private final Map<Integer, String> names = new LinkedHashMap<>(); // of the sources and destinations
    private final String around;
    private int bought;
    private int judged;

    ForestTrace(Script script, Instance instance, List<Moment> moments) {
        this.script = script.mayLack("every source is its own destination", "grow", "merge", "prune");
        this.instance = instance;
        city = new City(instance);
        merges = moments.stream()
                .filter(moment -> moment.point().equals("merge"))
                .map(moment -> moment.<Edge>get("edge"))
                .toList();
        SteinerForest unpruned = new SteinerForest(merges, List.of(), 0);
        rounds = MoatReplay.of(instance, unpruned);
        shores = city.shores(unpruned);
        for (int at : MoatReplay.terminals(instance)) names.put(at, SteinerForestProof.name(instance, at));
        around = "around " + String.join(", ", names.values());
    }

    static Proof on(Given given) {
        Instance instance = given.units();
        List<Moment> moments = Recording.of(tracer -> SteinerForest.of(instance, tracer));
        Script script = new Script("steiner-forest", "Growing and pruning the Steiner forest");
        moments.forEach(new ForestTrace(script, instance, moments)::tell);
        return script.proof();
    }

    void tell(Moment moment) {
        script.at("SteinerForest", moment);
        switch (moment.point()) {
            case "clusters" ->
                script.say(
                                "Each source and each destination starts as a cluster of its own. A cluster is "
                                        + "active while it holds just one end of some request, so %s clusters are "
                                        + "active now.",
                                moment.integer("active"))
                        .show(() -> shores.with(city.requests().links()).titled("The pairs to connect"));
            case "grow" -> grow(moment, rounds.get(bought));
            case "merge" -> merge(moment, rounds.get(bought++));
            case "prune" -> prune(moment, merges.get(judged++));
            default -> finish(moment.get("kept"));
        }
        if (moment.variables().containsKey("radius")) script.gloss("radius", around);
        if (moment.variables().containsKey("edge")) script.gloss("edge", name(moment.get("edge")));
        if (moment.variables().containsKey("kept")) {
            List<Edge> kept = moment.get("kept");
            script.gloss("kept", "[" + joined(kept, ", ", this::name) + "]");
        }
    }

    private void grow(Moment moment, Round round) {
        Edge edge = round.bought();
        int done = bought;
        boolean fromBothEnds = round.growing().containsAll(List.of(edge.a(), edge.b()));
        if (round.width() <= 1e-9 * edge.time()) {
            script.say("The moats already cover the edge %s too, so nothing grows in this round.", name(edge));
        } else {
            script.say(
                    "A length of %s is still uncovered on the edge %s, where moats grow from %s. This edge is the "
                            + "next to be covered, once the %s active clusters grow by %s each.",
                    round.width() * (fromBothEnds ? 2 : 1),
                    name(edge),
                    fromBothEnds ? "both ends" : "one end",
                    round.active(),
                    round.width());
        }
        script.show(() -> moats(done + 1, done, round.growing())
                        .edge(edge.a(), edge.b(), Ink.ACCENT.bold().dashed().named(name(edge))))
                .inner()
                .check(notOverpaid(round))
                .check(equal("Y = Σ active clusters · growth", moment.number("Y"), dual(done + 1)));
    }

    private void merge(Moment moment, Round round) {
        Edge edge = round.bought();
        int done = bought;
        List<Integer> growing = done < rounds.size() ? rounds.get(done).growing() : List.of();

        String outcome = switch (round.active() - moment.integer("active")) {
            case 0 -> "The inactive cluster becomes part of an active one, and grows with it.";
            case 1 -> "The merged cluster holds just one end of some request, so it stays active.";
            default -> "The merged cluster holds only whole requests, so it stops.";
        };
        script.say(
                        "The moats now cover all %s of the edge %s, so we buy that edge. %s",
                        length(edge), name(edge), outcome)
                .show(() -> moats(done, done - 1, growing)
                        .edge(edge.a(), edge.b(), Ink.RESULT.bold().named(name(edge))))
                .check(notOverpaid(round))
                .check(equal("the new edge = the moats across it", length(edge), round.across()));
    }

    private void prune(Moment moment, Edge edge) {
        List<Edge> kept = moment.get("kept");
        List<Edge> waiting = merges.subList(judged, merges.size());
        List<Edge> left = new ArrayList<>(kept);
        left.addAll(waiting);
        boolean stays = left.remove(edge); // what is left without this edge decides its fate
        if (stays) {
            script.say(
                    "Without the edge %s, the two ends of %s would lie in different trees. So we keep the edge.",
                    name(edge), count(moment.integer("neededBy"), "request"));
        } else {
            script.say("No request needs the edge %s, so we prune it and save %s.", name(edge), length(edge));
        }
        Ink verdict = stays ? Ink.RESULT.bold() : Ink.ACCENT.bold();
        script.show(() -> shores.with(city.requests().links())
                        .with(City.edges(waiting, GOLD.faded().named("bought")))
                        .with(City.edges(
                                kept.subList(0, kept.size() - (stays ? 1 : 0)),
                                GOLD.bold().named("kept")))
                        .edge(edge.a(), edge.b(), verdict.named(name(edge)))
                        .titled("Pruning; the faded edges are still to be judged"))
                .check(
                        stays
                                ? atLeast("requests left unconnected without this edge ≥ 1", unconnected(left), 1)
                                : equal(
                                        "requests that the remaining edges leave unconnected = 0",
                                        unconnected(left),
                                        0));
        if (stays) script.inner();
    }

    private void finish(List<Edge> kept) {
        double weight = Numbers.sum(kept, this::length);
        double dual = dual(rounds.size());
        script.say(
                        "We kept %s of the %s. They are the Steiner forest S, which weighs at most twice the moats' "
                                + "total width Y.",
                        kept.size(), count(merges.size(), "bought edge"))
                .show(() -> shores.withMoats(rings(rounds.size()))
                        .with(City.edges(kept, GOLD.bold().named("S")))
                        .titled("S weighs %s; the moats, Y = %s", weight, dual))
                .check(equal("requests that S leaves unconnected = 0", unconnected(kept), 0))
                .check(noLonger("w(S) ≤ 2Y", weight, 2 * dual));
    }

    private static Claim notOverpaid(Round round) {
        return atMost("no edge is overpaid: the largest share that moats cover ≤ 1", round.mostCovered(), 1);
    }

    /** The moats after some rounds, with the first edges that were bought. */
    private MapScene moats(int grown, int edges, List<Integer> active) {
        return shores.withMoats(rings(grown))
                .focus(active)
                .with(City.edges(merges.subList(0, edges), GOLD.named("bought")))
                .titled("Total width Y = %s; inactive clusters are faded", dual(grown));
    }

    private List<MapScene.Moat> rings(int grown) {
        return rounds.stream()
                .limit(grown)
                .map(round -> new MapScene.Moat(round.radii()))
                .toList();
    }

    private double dual(int grown) {
        return Numbers.sum(rounds.subList(0, grown), round -> round.width() * round.active());
    }

    private long unconnected(List<Edge> edges) {
        return MoatReplay.unconnected(instance, new SteinerForest(merges, edges, 0));
    }

    private double length(Edge edge) {
        return instance.metric().distance(edge.a(), edge.b());
    }

    private String name(Edge edge) {
        return names.get(Math.min(edge.a(), edge.b())) + "–" + names.get(Math.max(edge.a(), edge.b()));
    }
}
