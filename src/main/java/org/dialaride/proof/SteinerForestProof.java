package org.dialaride.proof;

import static org.dialaride.proof.Claim.atMost;
import static org.dialaride.proof.Claim.equal;
import static org.dialaride.proof.Claim.noLonger;
import static org.dialaride.scene.Text.count;
import static org.dialaride.scene.Text.sub;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.dialaride.construction.SteinerForest;
import org.dialaride.construction.SteinerForest.Edge;
import org.dialaride.figure.City;
import org.dialaride.model.Instance;
import org.dialaride.model.Metric;
import org.dialaride.model.Route;
import org.dialaride.model.Solution;
import org.dialaride.proof.MoatReplay.Round;
import org.dialaride.scene.Ink;
import org.dialaride.scene.MapScene;
import org.dialaride.scene.Text;

/** The Goemans–Williamson forest: moats replayed from the merge times, pruning, and the dual bound. */
final class SteinerForestProof {
    private static final Ink GOLD = Quantities.STEINER_FOREST.ink;

    private SteinerForestProof() {}

    static Proof on(Given given) {
        Yardstick opt = given.optimum();
        return of(opt, SteinerForest.of(opt.instance()));
    }

    static Proof of(Yardstick opt, SteinerForest forest) {
        Instance instance = opt.instance();
        Metric metric = instance.metric();
        City city = new City(instance);
        MapScene points = city.shores(forest);
        Script script = new Script("steiner-forest", "The Steiner forest, by growing moats")
                .mayLack("every source is its own destination", "moats", "degrees");
        script.part("pairs")
                .say(
                        "We want a light forest in which each source is connected to its own destination.%s",
                        metric.kind() == Metric.Kind.EUCLIDEAN
                                ? ""
                                : " This metric is not the plane's, so the moats only roughly fit the page.")
                .show(points.with(city.requests().links()).titled("The pairs to connect"));

        List<Round> rounds = MoatReplay.of(instance, forest);
        List<MapScene.Moat> rings =
                rounds.stream().map(round -> new MapScene.Moat(round.radii())).toList();
        double dual = 0;
        for (int i = 0; i < rounds.size(); i++) {
            Round round = rounds.get(i);
            Edge edge = round.bought();
            dual += round.width() * round.active();
            int stopped =
                    i + 1 < rounds.size() ? round.active() - rounds.get(i + 1).active() : 2;

            script.part("moats")
                    .say(
                            "%s the new edge %s–%s. %s",
                            round.width() <= 1e-9 * edge.time()
                                    ? "At the same moment, the moats also cover"
                                    : Text.fill(
                                            "The moats of the %s active clusters grow by %s, until they cover",
                                            round.active(), round.width()),
                            name(instance, Math.min(edge.a(), edge.b())),
                            name(instance, Math.max(edge.a(), edge.b())),
                            stopped == 2
                                    ? "We buy it. The merged cluster holds only whole requests, so it stops growing."
                                    : stopped == 0
                                            ? "We buy it, and so an inactive cluster becomes part of an active one."
                                            : "We buy it. The merged cluster stays active, as some request has "
                                                    + "just one end in it.")
                    .show(points.withMoats(rings.subList(0, i + 1))
                            .focus(round.growing())
                            .with(City.edges(forest.merges().subList(0, i), GOLD.named("bought")))
                            .edge(edge.a(), edge.b(), Ink.RESULT.bold().named("new edge"))
                            .titled("Total width Y = %s; inactive clusters are faded", dual))
                    .check(equal(
                            "the new edge = the moats across it", metric.distance(edge.a(), edge.b()), round.across()))
                    .check(atMost("largest share of any edge that moats cover ≤ 1", round.mostCovered(), 1));
        }

        List<Edge> pruned = except(forest.merges(), forest.edges());
        MapScene kept = points.with(City.edges(forest.edges(), GOLD.bold().named("S")));
        script.part("prune")
                .say("The Steiner forest S connects each source to its own destination. Any grey edge has been "
                        + "pruned from S, because no request needs it.")
                .show(kept.with(City.edges(pruned, Ink.PLAIN.faded().named("pruned edge")))
                        .titled("The Steiner forest S: %s", forest.weight(metric)))
                .check(equal("requests that S leaves unconnected = 0", MoatReplay.unconnected(instance, forest), 0));
        MapScene crossed = new MapScene(points.layout(), city.points().marks()).withMoats(rings);
        for (Route route : opt.solution().busyRoutes()) {
            crossed = crossed.walk(route.locations(instance), Ink.PLAIN.named("routes|" + opt.name()));
        }
        script.part("lower")
                .say(
                        "Some passenger has to cross each moat, and moats do not overlap. So the routes of %s are at "
                                + "least as long as the moats' total width, Y = %s.",
                        opt.name(), dual)
                .show(crossed.titled("The routes of %s, over the moats", opt.name()))
                .check(equal("Y, added up from these steps = the algorithm's Y", dual, forest.dual()))
                .check(atMost("Y ≤ the routes from their first pickups on", dual, betweenStops(opt.solution())))
                .check(noLonger("Y ≤ " + opt.name(), dual, opt.cost()));
        if (!rounds.isEmpty()) showDegrees(script, points, forest, rounds, rings);
        return script.part("total")
                .say(
                        "The moats cover every edge of S exactly, and S crosses a moat at most twice on average "
                                + "(here %s times). So S weighs at most twice the moats' total width Y.",
                        dual > 0 ? forest.weight(metric) / dual : 0)
                .show(kept.withMoats(rings).titled("S weighs %s; the moats, Y = %s", forest.weight(metric), dual))
                .check(noLonger("w(S) ≤ 2Y", forest.weight(metric), 2 * dual))
                .proof(opt);
    }

    /** Shows the round in which S touches inactive clusters the most, and checks every round. */
    private static void showDegrees(
            Script script, MapScene points, SteinerForest forest, List<Round> rounds, List<MapScene.Moat> rings) {
        Round round = Collections.max(
                rounds,
                Comparator.comparingLong((Round r) -> 2L * r.between().size() - r.crossings())
                        .thenComparingInt(r -> r.between().isEmpty()
                                ? 0
                                : r.growing().size() < r.radii().size() ? 2 : 1));
        double leaves = Numbers.sum(rounds, Round::inactiveLeaves);
        double crossings = Numbers.max(rounds, r -> (double) r.crossings() / Math.max(1, r.active()));
        script.part("degrees")
                .say(
                        "At this moment S has %s between clusters. These edges have %s in the %s, which is at most "
                                + "two ends for each active cluster.",
                        count(round.between().size(), "edge"),
                        count(round.crossings(), "end"),
                        count(round.active(), "active cluster"))
                .show(points.withMoats(rings.subList(0, rounds.indexOf(round) + 1))
                        .focus(round.growing())
                        .with(City.edges(except(forest.edges(), round.between()), GOLD.named("inside a cluster")))
                        .with(City.edges(round.between(), Ink.RESULT.bold().named("between clusters")))
                        .titled("One moment of the growth, with the final forest S"))
                .check(equal("inactive clusters that just one edge of S leaves, at any moment = 0", leaves, 0))
                .check(atMost("ends for each active cluster, at the worst moment ≤ 2", crossings, 2));
    }

    private static List<Edge> except(List<Edge> edges, List<Edge> others) {
        return edges.stream().filter(edge -> !others.contains(edge)).toList();
    }

    private static double betweenStops(Solution solution) {
        return solution.busyRoutes().stream()
                .map(route -> route.locations(solution.instance()))
                .mapToDouble(at -> solution.instance().metric().walk(at.subList(1, at.size())))
                .sum();
    }

    /** The first source or destination at a location, as the pictures label it. */
    static String name(Instance instance, int location) {
        for (int r = 0; r < instance.requests().size(); r++) {
            if (instance.source(r) == location) return sub("s", r);
            if (instance.destination(r) == location) return sub("t", r);
        }
        return sub("o", instance.depots().indexOf(location));
    }
}
