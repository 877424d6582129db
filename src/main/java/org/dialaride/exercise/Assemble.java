package org.dialaride.exercise;

import static org.dialaride.proof.Claim.atMost;
import static org.dialaride.proof.Claim.equal;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dialaride.construction.ConsistentTours;
import org.dialaride.construction.RequestGraph;
import org.dialaride.io.Instances;
import org.dialaride.model.Instance;
import org.dialaride.model.Request;
import org.dialaride.model.Route;
import org.dialaride.model.Solution;
import org.dialaride.model.Stop;
import org.dialaride.proof.Pictures;
import org.dialaride.scene.Text;
import org.dialaride.solver.LowerBounds;
import org.dialaride.solver.Solvers;

/**
 * Exercises in which a student builds Alg.1 for one vehicle, piece by piece. Each piece takes what the one before
 * gives.
 */
public final class Assemble {
    private static final int EVERY_NTH_FLIGHT_ROUTE = 20;

    public static final Exercise<Function<Instance, double[][]>> WEIGHTS = Write.adapted(
            Write.UNITS,
            answer -> answer,
            Assemble::badWeights,
            Drawn::instance,
            "Give vertex 0 the depot as both its source and its destination. Then one formula covers every pair.",
            "Vertex v > 0 has the locations city.source(v - 1) and city.destination(v - 1).");

    public static final Exercise<Function<double[][], int[]>> TREE = Write.adapted(
            Write.UNITS.givenAs(city -> AsCode.array("double[][]", "w", weights(city))),
            answer -> instance -> answer.apply(weights(instance)),
            Assemble::badTree,
            Drawn::tree,
            "Prim's algorithm: start with vertex 0 inside, and keep taking the lightest edge from inside to outside.",
            "Let parent[v] be the nearest inside vertex so far. When a vertex joins, see whether it is nearer.");

    public static final Exercise<Function<int[], List<Integer>>> TOUR = Write.adapted(
            Write.UNITS.givenAs(city -> AsCode.array("int[]", "parent", parents(city))),
            answer -> instance -> answer.apply(parents(instance)),
            Assemble::badTour,
            (instance, tour) -> Drawn.walk(instance, parents(instance), tour),
            "Walking around a tree and skipping repeats lists each vertex just before all its descendants.",
            "Keep a stack: take a vertex off, list it, and put its children on.");

    public static final Exercise<BiFunction<Instance, Integer, List<Stop>>> CUT = Write.adapted(
            Write.UNITS.givenAs(city -> AsCode.city(city) + " // with theta = 1, 2, … in turn, for one result each"),
            answer -> instance -> IntStream.rangeClosed(
                            1, Math.min(instance.capacity(), instance.requests().size()))
                    .mapToObj(theta -> Objects.requireNonNull(answer.apply(instance, theta), "it returned null"))
                    .toList(),
            Assemble::badCuts,
            (instance, answers) -> Drawn.route(
                    instance, answers.get(firstWrongCut(instance, answers).orElse(1) - 1)),
            "The first fragment is the requests from 0 up to θ, not included. "
                    + "Each later one starts where the last ended.",
            "For each fragment, one loop adds the pickups and a second adds the deliveries.");

    public static final Exercise<Function<Instance, Solution>> ON_REAL_TRIPS = onFlights(
            Assemble::judge,
            "Each piece must pass its own exercise first. Paste your three answers from lesson 4 over the todo()s.");

    private Assemble() {}

    /** Real trips: one passenger on every twentieth US flight route of 2008, for one vehicle with eight seats. */
    public static Instance flights() {
        Instance all = Instances.named("us-flights-2008");
        return new Instance(
                all.metric(),
                8,
                all.depots().subList(0, 1),
                IntStream.range(0, all.requests().size() / EVERY_NTH_FLIGHT_ROUTE)
                        .map(i -> i * EVERY_NTH_FLIGHT_ROUTE)
                        .mapToObj(r -> new Request(all.source(r), all.destination(r), 1))
                        .toList());
    }

    /** An exercise that runs a whole algorithm on the flights, and has its routes judged. */
    static Exercise<Function<Instance, Solution>> onFlights(
            BiFunction<Instance, Solution, Verdict> judge, String hint) {
        return new Exercise<>(
                (answer, trying) -> {
                    long todos = Exercise.todos();
                    Instance trips = flights();
                    try {
                        return judge.apply(trips, Objects.requireNonNull(answer.apply(trips), "it returned null"));
                    } catch (NullPointerException e) {
                        if (Exercise.todos() > todos) return Exercise.blank();
                        throw e;
                    }
                },
                hint);
    }

    private static Verdict judge(Instance trips, Solution routes) {
        double bound = 2 * LowerBounds.flow(trips)
                + 6 * ConsistentTours.of(trips).forest().weight();
        Instance served = routes.instance();
        boolean same = served.capacity() == trips.capacity()
                && served.depots().equals(trips.depots())
                && sorted(served).equals(sorted(trips));
        if (!same) {
            return Exercise.wrong(
                    "Your routes are for other trips than those that your code was given.", Pictures.of(routes));
        }
        return report(
                routes, Solvers.alg1(trips), "Alg.1", "Lemmas 1 and 7 promise", bound, () -> notAlg1(trips, routes));
    }

    /** Refuses routes that are not feasible or have another fault, and compares all others with ours. */
    static Verdict report(
            Solution routes,
            Solution ours,
            String algorithm,
            String promise,
            double bound,
            Supplier<Optional<String>> fault) {
        return routes.violation()
                .map(why -> "Your routes are not feasible: " + why + ". These numbers count from 0, as your code does.")
                .or(fault)
                .map(why -> Exercise.wrong(why, Pictures.of(routes)))
                .orElseGet(() -> Exercise.correct(
                        Text.fill(
                                "Your %s serves %s real trips in %s km. The library's needs %s km, and %s at most %s.",
                                algorithm,
                                routes.instance().units(),
                                Math.rint(routes.cost()),
                                Math.rint(ours.cost()),
                                promise,
                                Math.rint(bound)),
                        Pictures.of(routes)));
    }

    /** Ties leave a choice of trees and walks, so the tour is read off the pickups and judged by itself. */
    private static Optional<String> notAlg1(Instance trips, Solution routes) {
        List<Stop> stops = routes.busyRoutes().get(0).stops();
        List<Integer> order =
                stops.stream().filter(Stop::isPickup).map(Stop::request).toList();
        Instance toured = trips.withRequests(
                order.stream().map(routes.instance().requests()::get).toList());
        double tree = lightestTreeWalkedInOrder(weights(toured));
        double least = ConsistentTours.of(trips).forest().weight();
        return Write.unless(
                        atMost("", tree, least).holds(),
                        "Your pickups do not walk around a lightest tree of H. Any tree whose walk has their order "
                                + "weighs at least %s, but the lightest weighs %s.",
                        tree,
                        least)
                .or(() -> Write.badBestCut(
                        toured,
                        stops.stream()
                                .map(stop -> stop.isPickup()
                                        ? Stop.pickup(order.indexOf(stop.request()), 1)
                                        : Stop.delivery(order.indexOf(stop.request()), 1))
                                .toList()));
    }

    /** The least weight of a tree around which a walk first meets the vertices in the order 0, 1, 2, … */
    private static double lightestTreeWalkedInOrder(double[][] w) {
        double[][] least = new double[w.length][w.length]; // of a subtree with the vertices from root to last
        for (int root = w.length - 1; root >= 0; root--) {
            for (int last = root + 1; last < w.length; last++) {
                least[root][last] = Double.POSITIVE_INFINITY;
                for (int child = root + 1; child <= last; child++) { // the root's last child
                    least[root][last] =
                            Math.min(least[root][last], least[root][child - 1] + w[root][child] + least[child][last]);
                }
            }
        }
        return least[0][w.length - 1];
    }

    private static List<String> sorted(Instance instance) {
        return instance.requests().stream().map(Request::toString).sorted().toList();
    }

    private static double[][] weights(Instance instance) {
        RequestGraph graph = new RequestGraph(instance);
        return IntStream.range(0, graph.size())
                .mapToObj(a -> IntStream.range(0, graph.size())
                        .mapToDouble(graph.from(a))
                        .toArray())
                .toArray(double[][]::new);
    }

    private static int[] parents(Instance instance) {
        int[] parent = new int[instance.requests().size() + 1];
        ConsistentTours.of(instance).forest().edges().forEach(edge -> parent[edge.child()] = edge.parent());
        return parent;
    }

    private static Optional<String> badWeights(Instance instance, double[][] w) {
        double[][] right = weights(instance);
        if (w.length != right.length || Stream.of(w).anyMatch(row -> row.length != right.length)) {
            return Optional.of("Your table must have m + 1 = " + right.length + " rows and columns.");
        }
        for (int a = 0; a < w.length; a++) {
            for (int b = 0; b < w.length; b++) {
                if (!equal("", w[a][b], right[a][b]).holds()) {
                    return Optional.of(
                            Text.fill("Your entry [%s][%s] is %s, but the weight is %s.", a, b, w[a][b], right[a][b]));
                }
            }
        }
        return Optional.empty();
    }

    private static Optional<String> badTree(Instance instance, int[] parent) {
        double[][] w = weights(instance);
        if (parent.length != w.length) {
            return Optional.of("Your array must have one entry for each of the " + w.length + " vertices.");
        }
        if (parent[0] != 0) {
            return Optional.of("Your parent[0] is " + parent[0] + ", but it must be 0, because vertex 0 is the root.");
        }
        double weight = 0;
        for (int v = 1; v < w.length; v++) {
            int at = v;
            for (int steps = 0; steps < w.length && at > 0 && at < w.length; steps++) at = parent[at];
            if (at != 0) {
                return Optional.of("In " + Arrays.toString(parent) + ", the parents do not lead from vertex " + v
                        + " to vertex 0.");
            }
            weight += w[v][parent[v]];
        }
        double least = ConsistentTours.of(instance).forest().weight();
        return Write.unless(
                atMost("", weight, least).holds(), "Your tree weighs %s, but the lightest weighs %s.", weight, least);
    }

    /** In a walk around a tree, each vertex's parent is the vertex before it, or one of that vertex's ancestors. */
    private static Optional<String> badTour(Instance instance, List<Integer> tour) {
        int[] parent = parents(instance);
        List<Integer> vertices = IntStream.range(0, parent.length).boxed().toList();
        if (!tour.stream().sorted().toList().equals(vertices) || tour.get(0) != 0) {
            return Optional.of("Your tour " + tour + " must start at 0, and hold each of the " + parent.length
                    + " vertices once.");
        }
        for (int i = 1; i < tour.size(); i++) {
            int at = tour.get(i - 1);
            while (at != 0 && at != parent[tour.get(i)]) at = parent[at];
            if (at != parent[tour.get(i)]) {
                return Optional.of(
                        "With the parents " + Arrays.toString(parent) + ", no walk around the tree meets vertex "
                                + tour.get(i) + " next after " + tour.subList(0, i) + ".");
            }
        }
        return Optional.empty();
    }

    /** The least θ for which the stops are wrong. A tour that fits in the vehicle may be left whole. */
    private static Optional<Integer> firstWrongCut(Instance instance, List<List<Stop>> answers) {
        int m = instance.requests().size();
        for (int theta = 1; theta <= answers.size(); theta++) {
            Route route = new Route(0, answers.get(theta - 1));
            boolean whole = m <= instance.capacity() && route.equals(Write.cut(instance, m));
            if (!whole && !route.equals(Write.cut(instance, theta))) return Optional.of(theta);
        }
        return Optional.empty();
    }

    private static Optional<String> badCuts(Instance instance, List<List<Stop>> answers) {
        return firstWrongCut(instance, answers)
                .map(theta -> Text.fill(
                        "For θ = %s, the fragments start at the requests %s of your code. The route collects "
                                + "a fragment in the order of the tour, and then delivers it in that same order. In "
                                + "the picture, which counts from 1, the right stops are %s, but yours are %s.",
                        theta,
                        Write.starts(instance, theta),
                        labels(Write.cut(instance, theta).stops()),
                        labels(answers.get(theta - 1))));
    }

    /** The stops as the picture names them. */
    private static String labels(List<Stop> stops) {
        return stops.stream()
                .map(stop -> Text.sub(stop.isPickup() ? "s" : "t", stop.request())
                        + (stop.count() == 1 ? "" : "×" + stop.count()))
                .collect(Collectors.joining(" ", "⟨", "⟩"));
    }
}
