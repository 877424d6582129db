package org.dialaride.proof;

import static org.dialaride.scene.Text.count;
import static org.dialaride.scene.Text.number;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.dialaride.figure.City;
import org.dialaride.figure.Seats;
import org.dialaride.model.Instance;
import org.dialaride.model.InvalidInputException;
import org.dialaride.model.Metric;
import org.dialaride.model.Point;
import org.dialaride.model.Route;
import org.dialaride.model.Solution;
import org.dialaride.model.Stop;
import org.dialaride.scene.ListScene;
import org.dialaride.scene.MapScene;
import org.dialaride.scene.Text;
import org.dialaride.solver.Solvers;

/** Pictures of instances and solutions, as one-step proofs. Large ones are summarised. */
public final class Pictures {
    private static final int MAX_REQUESTS = 300;
    private static final int MAX_LABELLED_POINTS = 44;
    private static final int MAX_LEGS = 600;
    private static final int MAX_REPLAYED_STOPS = 60;
    private static final List<ListScene.Item> FIVE_FACTS = List.of(
            new ListScene.Item("No solution drives less than the flow", "flow ≤ OPT"),
            new ListScene.Item("For λ requests, one order can suit both ends", "its tours ≤ O(√λ)·shortest tours"),
            new ListScene.Item("Passengers can ride in batches of at most λ", "routes in batches ≤ O(log m)·OPT"),
            new ListScene.Item("By facts 2 and 3, Alg.1's order is good", "tours ≤ 2c·OPT, c = O(√λ·log m)"),
            new ListScene.Item("The flow and the tours limit Alg.1's driving", "Alg.1 ≤ 2·flow + 3·tours"));

    private Pictures() {}

    /** The depots and the requests. */
    public static Proof of(Instance instance) {
        Instance shown = instance.withRequests(first(instance.requests(), MAX_REQUESTS))
                .withDepots(first(instance.depots(), MAX_REQUESTS));
        return new Script("instance", "An instance")
                .say(
                        "This instance has %s and %s of capacity λ = %s.%s",
                        count(instance.units(), "unit request"),
                        count(instance.depots().size(), "vehicle"),
                        instance.capacity(),
                        shown.equals(instance)
                                ? positionsOnALine(instance)
                                : Text.fill(" The picture shows at most %s requests and depots.", MAX_REQUESTS))
                .show(legible(new City(shown).requests()))
                .slider("λ")
                .proof()
                .madeBy(new Recipe("instance", new Solution(instance, "", List.of()), List.of(), ""));
    }

    /** The routes, their lengths and the verdict of the feasibility check. */
    public static Proof of(Solution solution) {
        Instance instance = solution.instance();
        List<Route> busy = solution.busyRoutes();
        boolean whole = Sizes.stops(solution) <= MAX_LEGS
                && Math.max(instance.requests().size(), instance.depots().size()) <= MAX_REQUESTS;
        String lengths = first(busy, 6).stream()
                .map(route -> Text.fill("vehicle %s drives %s", route.vehicle() + 1, route.length(instance)))
                .collect(Collectors.joining(", "));
        return new Script("solution", "Routes by " + solution.algorithm())
                .say(
                        "%s Total length %s%s%s.%s",
                        solution.violation()
                                .map(v -> "NOT FEASIBLE (counting from 0): " + v + ".")
                                .orElse("These routes are feasible, so everybody arrives."),
                        solution.cost(),
                        busy.size() < 2 ? "" : ": " + lengths,
                        busy.size() > 6 ? Text.fill(", and so on for %s vehicles", busy.size()) : "",
                        whole ? "" : " The picture shows only the start of the longest routes.")
                .show((whole
                                ? legible(new City(instance).solution("", solution))
                                : City.excerpt(instance, first(longestFirst(solution), 5), MAX_LEGS))
                        .titled("Total length %s; longest route %s", solution.cost(), solution.makespan()))
                .proof()
                .madeBy(new Recipe("solution", solution, List.of(), ""));
    }

    /** A feasible solution of at most 60 stops, driven one stop at a time. */
    public static Proof drive(Solution solution) {
        Instance instance = solution.instance();
        Sizes.check("stops", Sizes.stops(solution), MAX_REPLAYED_STOPS);
        Sizes.checkVehicles(instance);
        if (solution.violation().isPresent()) return of(solution);
        City city = new City(instance);
        Script script = new Script("drive", "Driving the routes by " + solution.algorithm());
        script.say("At the start, each vehicle waits at its depot, and each passenger waits at a source.")
                .show(city.requests());
        List<Route> done = new ArrayList<>();
        for (Route route : solution.busyRoutes()) {
            List<Integer> at = route.locations(instance);

            long load = 0;
            for (int i = 0; i < route.stops().size(); i++) {
                Stop stop = route.stops().get(i);
                load += stop.loadChange();
                script.say(
                                "Vehicle %s drives a distance of %s, and then %s request %s.",
                                route.vehicle() + 1,
                                instance.metric().distance(at.get(i), at.get(i + 1)),
                                stop.isPickup() ? "picks up" : "delivers",
                                stop.request() + 1)
                        .show(city.leg(done, route, i)
                                .titled(
                                        "Vehicle %s has driven %s, and carries %s of at most λ = %s",
                                        route.vehicle() + 1,
                                        instance.metric().walk(at.subList(0, i + 2)),
                                        load,
                                        instance.capacity()));
            }
            done.add(route);
        }
        return script.say(
                        "Everybody has arrived after %s of driving, with up to %s aboard at once. A vehicle need not "
                                + "return to its depot.",
                        solution.cost(), Numbers.max(solution.routes(), Route::peakLoad))
                .show(city.solution("All routes", solution))
                .proof()
                .madeBy(new Recipe("drive", solution, List.of(), ""));
    }

    /** Who rides together on feasible routes of at most 60 stops, and who does under Alg.1. */
    public static Proof besideAlg1(Solution solution) {
        Sizes.check("stops", Sizes.stops(solution), MAX_REPLAYED_STOPS);
        if (solution.violation().isPresent()) return of(solution);
        Solution first = Solvers.alg1(solution.instance());
        String words = "For each algorithm, we see who sits in the vehicle as it drives. With λ = %s seats, %s drives "
                + "%s in all, and Alg.1, the paper's first algorithm, drives %s.";
        return new Script("beside-alg1", "Who rides together")
                .say(words, solution.instance().capacity(), solution.algorithm(), solution.cost(), first.cost())
                .show(Seats.byTown(List.of(solution, first)))
                .slider("λ")
                .proof()
                .madeBy(new Recipe("besideAlg1", solution, List.of(), ""));
    }

    /**
     * The five facts from which Theorem 1 follows, one for each of lessons 1 to 5. Those of earlier lessons are
     * ticked, and this lesson's is lit.
     *
     * @param lesson from 0, when nothing is proved yet, to 6, when everything is
     */
    public static Proof debts(Instance instance, int lesson) {
        if (lesson < 0 || lesson > FIVE_FACTS.size() + 1) {
            throw new InvalidInputException(
                    "the lesson must be from 0 to %d, but is %d", FIVE_FACTS.size() + 1, lesson);
        }
        Yardstick best = Yardstick.of(instance);
        String progress = lesson == 0
                ? "A batch is a group that is all picked up and then all delivered."
                : lesson > FIVE_FACTS.size() ? "All five are now proved." : "Next we prove fact " + lesson + ".";
        ListScene.Item theorem =
                new ListScene.Item("Facts 1, 4 and 5 together give Theorem 1", Facts.THEOREM_1.toString());
        return new Script("debts", "What we must prove about Alg.1")
                .say(
                        "In this city Alg.1 drives %s, and %s is %s. Five facts limit the ratio of these two lengths "
                                + "on every instance. %s%s",
                        Solvers.alg1(instance).cost(),
                        best.name(),
                        best.cost(),
                        progress,
                        best.optimal() ? "" : Yardstick.STAND_IN)
                .show(new ListScene("What we must prove about Alg.1", FIVE_FACTS, lesson, theorem))
                .proof();
    }

    /** A map has no scale, so the numbers of a small instance on the x-axis are said in words. */
    private static String positionsOnALine(Instance instance) {
        List<Point> points = instance.metric().points();
        if (instance.metric().kind() != Metric.Kind.EUCLIDEAN
                || instance.requests().isEmpty()
                || instance.requests().size() > 8
                || instance.depots().size() > 8
                || instance.locations().stream().anyMatch(at -> points.get(at).y() != 0)) {
            return "";
        }
        return Text.fill(
                " Everything lies on a line: driving starts at %s, and the passengers go %s.",
                instance.depots().stream().map(at -> number(points.get(at).x())).collect(Collectors.joining(" and ")),
                instance.requests().stream()
                        .map(r -> Text.fill(
                                "%s → %s%s",
                                points.get(r.from()).x(),
                                points.get(r.to()).x(),
                                r.count() > 1 ? " (×" + number(r.count()) + ")" : ""))
                        .collect(Collectors.joining(", ")));
    }

    private static List<Route> longestFirst(Solution solution) {
        return solution.busyRoutes().stream()
                .map(route -> Map.entry(route, -route.length(solution.instance())))
                .sorted(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey)
                .toList();
    }

    private static MapScene legible(MapScene map) {
        return map.marks().size() > MAX_LABELLED_POINTS ? map.sketch() : map;
    }

    private static <T> List<T> first(List<T> items, int most) {
        return items.subList(0, Math.min(most, items.size()));
    }
}
