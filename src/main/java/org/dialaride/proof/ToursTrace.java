package org.dialaride.proof;

import static org.dialaride.proof.Claim.equal;
import static org.dialaride.proof.Claim.noLonger;
import static org.dialaride.proof.Glosses.joined;
import static org.dialaride.proof.Glosses.listed;
import static org.dialaride.scene.Text.count;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dialaride.construction.ConsistentTours;
import org.dialaride.construction.RequestGraph;
import org.dialaride.construction.RootedForest;
import org.dialaride.construction.RootedForest.Edge;
import org.dialaride.construction.Tour;
import org.dialaride.figure.GraphH;
import org.dialaride.model.Instance;
import org.dialaride.scene.Ink;
import org.dialaride.scene.MapScene;
import org.dialaride.scene.MapScene.Mark;
import org.dialaride.scene.Text;

/**
 * Tells what {@link ConsistentTours} and {@link RootedForest} do. The invariants are Lemma 1's: each new edge is the
 * lightest that leaves the forest, and a tour is never longer than the walk around its tree.
 */
final class ToursTrace {
    private static final Ink FOREST = Quantities.GOLD.named("forest|F|tree");
    private static final Ink GAP = Ink.SOURCE.faded().named("gap");

    final GraphH graph;
    private final Script script;
    private final Instance instance;
    private final RootedForest.Weight weight;
    private final int vehicles;
    private final int vertices;
    private final List<Integer> measured = new ArrayList<>(); // the vertices whose edges have been looked at
    private List<Edge> forest = List.of(); // as far as it has grown
    private List<Edge> lastGaps = List.of(); // of the requests outside, when they were last measured

    ToursTrace(Script script, Instance instance, RootedForest.Weight weight) {
        this.script = script;
        this.instance = instance;
        this.weight = weight;
        graph = new GraphH(instance, weight);
        vehicles = instance.depots().size();
        vertices = vehicles + instance.requests().size();
    }

    static Proof on(Given given) {
        Instance instance = given.units();
        List<Moment> moments = Recording.of(tracer -> ConsistentTours.of(instance, tracer));
        Script script = new Script("lemma-1", "Building consistent tours (Lemma 1)");
        moments.forEach(new ToursTrace(script, instance, new RequestGraph(instance))::tell);
        return script.proof();
    }

    void tell(Moment moment) {
        script.at("RootedForest", moment);
        switch (moment.point()) {
            case "graph" ->
                script.at("ConsistentTours", moment)
                        .say(
                                "The graph H has a point k for each vehicle and a point ℓ for each request. "
                                        + "At first the forest holds only the %s, and we will add the requests one at "
                                        + "a time.",
                                vehicles == 1 ? "vehicle" : "vehicles")
                        .show(() -> graph.points().titled("The graph H, not to scale"))
                        .gloss("vertices", count(vehicles, "vehicle") + ", " + count(vertices - vehicles, "request"));
            case "measure" -> measure(moment);
            case "join" -> join(moment);
            case "visit" -> visit(moment);
            case "close" -> close(moment);
            default -> finish(moment);
        }
    }

    private void measure(Moment moment) {
        int newest = moment.integer("newest");
        List<Double> gap = moment.get("gap");
        List<Integer> parent = moment.get("parent");
        measured.add(newest);
        List<Integer> outside = outside();
        List<Edge> gaps = outside.stream()
                .map(v -> new Edge(parent.get(v), v, gap.get(v)))
                .toList();
        List<Edge> lowered = gaps.stream().filter(e -> e.parent() == newest).toList();
        List<Edge> kept = gaps.stream().filter(e -> e.parent() != newest).toList();
        List<Edge> grown = forest;
        lastGaps = gaps;
        script.say(
                        "A request's gap is its lightest edge to the forest. Measuring from %s lowers %s.",
                        graph.name(newest),
                        lowered.isEmpty()
                                ? "no gap"
                                : "the gap of " + listed(lowered, edge -> graph.name(edge.child())))
                .show(() -> withGaps(grown, gaps)
                        .with(GraphH.edges(kept, GAP))
                        .with(GraphH.edges(lowered, Ink.ACCENT.named("lowered gap")))
                        .titled("Each request outside, with its gap"))
                .gloss("newest", graph.name(newest))
                .gloss("gap", "of " + graph.name(0) + " to " + graph.name(vertices - 1))
                .inner()
                .check(equal(
                        "the gaps, added up = the lightest edges to the points measured from",
                        Numbers.sum(gaps, Edge::weight),
                        Numbers.sum(outside, this::lightestEdge)))
                .check(equal("the edges to the parents = the gaps", weigh(gaps), Numbers.sum(gaps, Edge::weight)));
    }

    private void join(Moment moment) {
        double lightest =
                outside().stream().mapToDouble(this::lightestEdge).min().orElse(0);
        List<Edge> before = forest;
        forest = moment.get("edges");
        Edge edge = forest.get(forest.size() - 1);
        List<Edge> gaps = lastGaps;
        script.say(
                        "A request's gap is its lightest edge to the forest. The least gap is %s, so %s joins at %s.",
                        edge.weight(), graph.name(edge.child()), graph.name(edge.parent()))
                .show(() -> withGaps(before, gaps)
                        .with(GraphH.edges(
                                gaps.stream()
                                        .filter(gap -> gap.child() != edge.child())
                                        .toList(),
                                GAP))
                        .edge(edge.parent(), edge.child(), Ink.ACCENT.bold().named("new edge"))
                        .titled("The request with the least gap joins"))
                .gloss("nearest", graph.name(edge.child()))
                .gloss("edges", edges(forest))
                .check(equal("new edge = lightest edge that leaves the forest", weigh(List.of(edge)), lightest));
    }

    private void visit(Moment moment) {
        Tour tour = new Tour(moment.integer("root"), moment.get("tour"));
        List<Integer> path = tour.vertices(instance);
        int from = path.get(path.size() - 2);
        int to = path.get(path.size() - 1);
        List<Edge> wayHome = wayHome(to);
        boolean alongTree = !wayHome.isEmpty() && wayHome.get(0).parent() == from;
        List<Integer> waiting = unvisitedBelow(to, path);
        wayHome.forEach(edge -> waiting.addAll(unvisitedBelow(edge.parent(), path)));
        // The walk has gone down and up each edge that it met, except those that still lead home.
        double walked = 2 * weigh(edgesTo(path)) - weigh(wayHome);
        List<Edge> grown = forest;
        script.say(
                        alongTree
                                ? "The walk goes down the tree from %s to %s, and the tour follows it."
                                : "Nothing hangs below %s, so the walk turns back. The tour takes a shortcut to %s.",
                        graph.name(from),
                        graph.name(to))
                .show(() -> drawn(grown, FOREST)
                        .walk(path.subList(0, path.size() - 1), Ink.RESULT.named("tour"))
                        .arrow(from, to, Ink.RESULT.bold().named("tour"))
                        .titled("The walk around the tree of %s", graph.name(tour.vehicle())))
                .gloss("pending", names(moment.get("pending")))
                .check(noLonger(
                        "tour so far ≤ walk around the tree so far",
                        weight.around(path) - weight.between(to, tour.vehicle()),
                        walked))
                .check(equal(
                        "wrong entries in pending (the branches still to visit) = 0",
                        Numbers.differences(moment.get("pending"), waiting),
                        0));
        gloss(tour);
    }

    private void close(Moment moment) {
        Tour tour = new Tour(moment.integer("root"), moment.get("tour"));
        List<Integer> path = tour.vertices(instance);
        List<Edge> grown = forest;
        script.say(
                        tour.requests().isEmpty()
                                ? "No request has joined %s, so its tour is empty."
                                : "The walk has met every point of this tree, so the tour goes back to %s. The "
                                        + "finished tour weighs %s.",
                        graph.name(tour.vehicle()),
                        weight.around(path))
                .show(() -> drawn(grown, FOREST)
                        .tour(path, Ink.RESULT.bold().named("tour"))
                        .titled("The tour of %s", graph.name(tour.vehicle())))
                .check(noLonger("tour ≤ 2·tree", weight.around(path), 2 * weigh(edgesTo(path))));
        gloss(tour);
    }

    private void finish(Moment moment) {
        List<Tour> tours = tours(moment.get("orders"));
        double inCity = Numbers.sum(tours, tour -> tour.weight(instance));
        script.at("ConsistentTours", moment)
                .say(
                        "We read each tour in H twice, as a tour of sources and as a tour of "
                                + "destinations in the same order. Together these tours weigh %s.",
                        inCity)
                .show(() -> graph.tours("tour", tours).titled("The tours in H"))
                .gloss("orders", orders(tours))
                .gloss("weight", "of the forest F")
                .check(eachOnce(tours))
                .check(noLonger("w(𝒯ₛ) + w(𝒯ₜ) ≤ 2·w̃(F)", inCity, 2 * weigh(forest)));
    }

    static List<Tour> tours(List<List<Integer>> orders) {
        return IntStream.range(0, orders.size())
                .mapToObj(vehicle -> new Tour(vehicle, orders.get(vehicle)))
                .toList();
    }

    Claim eachOnce(List<Tour> tours) {
        int[] visits = new int[vertices - vehicles];
        tours.forEach(tour -> tour.requests().forEach(request -> visits[request]++));
        return equal(
                "requests listed exactly once = all requests",
                IntStream.of(visits).filter(n -> n == 1).count(),
                visits.length);
    }

    MapScene drawn(List<Edge> edges, Ink ink) {
        return graph.points().with(GraphH.edges(edges, ink));
    }

    /** The forest, with each gap written beside its request. H is not drawn to scale, so the lines cannot tell. */
    private MapScene withGaps(List<Edge> edges, List<Edge> gaps) {
        List<Mark> marks = new ArrayList<>(graph.points().marks());
        for (Edge gap : gaps) {
            String label = Text.fill("%s: %s", graph.name(gap.child()), gap.weight());
            marks.set(gap.child(), new Mark(gap.child(), MapScene.Role.REQUEST, label, false));
        }
        return new MapScene(graph.points().layout(), marks).with(GraphH.edges(edges, FOREST));
    }

    /** Measures edges anew, whatever weights they record. */
    double weigh(List<Edge> edges) {
        return Numbers.sum(edges, edge -> weight.between(edge.parent(), edge.child()));
    }

    /** "k₁ℓ₂, ℓ₂ℓ₄". */
    String edges(List<Edge> edges) {
        return listed(edges, edge -> graph.name(edge.parent()) + graph.name(edge.child()));
    }

    /** "k₁, ℓ₂, ℓ₄; k₂, ℓ₁". */
    String orders(List<Tour> tours) {
        return joined(tours, "; ", tour -> names(tour.vertices(instance)));
    }

    private String names(List<Integer> points) {
        return listed(points, graph::name);
    }

    private void gloss(Tour tour) {
        List<Integer> path = tour.vertices(instance);
        script.gloss("root", graph.name(tour.vehicle())).gloss("tour", names(path.subList(1, path.size())));
    }

    private List<Integer> outside() {
        boolean[] joined = new boolean[vertices];
        forest.forEach(edge -> joined[edge.child()] = true);
        return IntStream.range(vehicles, vertices)
                .filter(v -> !joined[v])
                .boxed()
                .toList();
    }

    private double lightestEdge(int vertex) {
        double lightest = Double.POSITIVE_INFINITY;
        for (int inside : measured) lightest = Math.min(lightest, weight.between(inside, vertex));
        return lightest;
    }

    private List<Edge> edgesTo(List<Integer> points) {
        return forest.stream().filter(edge -> points.contains(edge.child())).toList();
    }

    private List<Integer> unvisitedBelow(int parent, List<Integer> visited) {
        return forest.stream()
                .filter(edge -> edge.parent() == parent && !visited.contains(edge.child()))
                .map(Edge::child)
                .collect(Collectors.toCollection(ArrayList::new));
    }

    /** The edges from a vertex up to its root. */
    private List<Edge> wayHome(int vertex) {
        List<Edge> way = new ArrayList<>();
        int at = vertex;
        for (int i = forest.size() - 1; i >= 0; i--) { // a parent joined before its children
            if (forest.get(i).child() != at) continue;
            way.add(forest.get(i));
            at = forest.get(i).parent();
        }
        return way;
    }
}
