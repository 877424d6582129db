package org.dialaride.solver;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dialaride.construction.LineUnfolding;
import org.dialaride.construction.Regrouping;
import org.dialaride.construction.Rescaling;
import org.dialaride.construction.Shuttles;
import org.dialaride.construction.Thresholds;
import org.dialaride.construction.Thresholds.Size;
import org.dialaride.construction.Tracer;
import org.dialaride.model.Instance;
import org.dialaride.model.Route;
import org.dialaride.model.Solution;
import org.dialaride.model.Stop;

/**
 * The third algorithm (Theorem 4), phase by phase: Alg.2 for small pairs, rescaled Alg.1 for normal ones, and
 * shuttles for big ones. Time and memory follow distinct pairs and trips, not unit requests.
 *
 * @param phases for small, normal and big pairs in turn; each solves the instance of its own class
 */
public record ThreeClasses(List<Solution> phases, Solution solution) {
    public static ThreeClasses of(Instance instance, Thresholds thresholds) {
        return of(instance, thresholds, Tracer.OFF);
    }

    /** The same, telling a tracer what it does. */
    public static ThreeClasses of(Instance city, Thresholds thresholds, Tracer tracer) {
        Limits.checkSize("alg3", city);
        Regrouping pairs = Regrouping.byPair(city);
        tracer.at("pairs", "pairs", pairs);
        Regrouping small = only(Size.SMALL, pairs, thresholds);
        Regrouping normal = only(Size.NORMAL, pairs, thresholds);
        Regrouping big = only(Size.BIG, pairs, thresholds);
        tracer.at("classes", "small", small, "normal", normal, "big", big);

        Solution first = Solvers.alg2(small.regrouped());
        tracer.at("small", "first", first);
        Solution second = city.capacity() <= thresholds.alpha()
                ? Solvers.alg1(normal.regrouped()) // λ is small
                : rescaled(normal.regrouped(), thresholds.alpha(), tracer);
        tracer.at("normal", "second", second);
        Shuttles shuttles = Shuttles.of(big.regrouped(), tracer);
        Solution third = new Solution(big.regrouped(), "shuttles", shuttles.routes());
        tracer.at("big", "third", third);

        List<Solution> phases = List.of(first, second, third);
        Solution all = inTurn(city, List.of(small, normal, big), phases);
        tracer.at("together", "phases", phases, "all", all);
        return new ThreeClasses(phases, all);
    }

    /** Corollary 2: serves normal pairs by Alg.1, counted in bundles of λ/α units. No count may exceed λ. */
    public static Solution rescaled(Instance normal, int alpha, Tracer tracer) {
        Rescaling rescaling = Rescaling.of(normal, alpha, tracer);
        tracer.at("divide", "rescaling", rescaling);
        Solution apart = Solvers.alg1(rescaling.scaled()); // a pair's bundles may part
        tracer.at("solve", "apart", apart);
        List<Route> whole = LineUnfolding.of(apart).routes();
        tracer.at("reunite", "whole", whole);
        List<Route> routes = new ArrayList<>();
        for (Route route : whole) routes.add(rescaling.restore(route));
        tracer.at("restore", "routes", routes);
        return new Solution(normal, "rescaled alg1", routes);
    }

    private static Regrouping only(Size size, Regrouping pairs, Thresholds thresholds) {
        return pairs.only(
                pair -> thresholds.classify(pair.count(), pairs.original().capacity()) == size);
    }

    /** The analysis sends each vehicle home between phases; driving straight on is a shortcut of that. */
    private static Solution inTurn(Instance instance, List<Regrouping> classes, List<Solution> phases) {
        List<List<Stop>> stops = Stream.<List<Stop>>generate(ArrayList::new)
                .limit(instance.depots().size())
                .toList();
        for (int i = 0; i < phases.size(); i++) {
            for (Route route : classes.get(i).restore(phases.get(i).routes())) {
                stops.get(route.vehicle()).addAll(route.stops());
            }
        }
        List<Route> routes = IntStream.range(0, stops.size())
                .mapToObj(v -> new Route(v, stops.get(v)))
                .toList();
        return new Solution(instance, "alg3", routes);
    }

    @Override
    public String toString() {
        return solution + phases.stream().map(phase -> "\n  " + phase).collect(Collectors.joining());
    }
}
