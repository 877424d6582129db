package org.dialaride.solver;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dialaride.construction.LineUnfolding;
import org.dialaride.construction.Regrouping;
import org.dialaride.construction.Rescaling;
import org.dialaride.construction.Shuttles;
import org.dialaride.construction.Thresholds;
import org.dialaride.construction.Thresholds.Size;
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
        Limits.checkSize("alg3", instance);
        Regrouping pairs = Regrouping.byPair(instance);
        List<Solution> phases = new ArrayList<>();
        List<List<Stop>> stops = Stream.<List<Stop>>generate(ArrayList::new)
                .limit(instance.depots().size())
                .toList();
        for (Size size : Size.values()) {
            Regrouping part = pairs.only(pair -> thresholds.classify(pair.count(), instance.capacity()) == size);
            Solution phase = switch (size) {
                case SMALL -> Solvers.alg2(part.regrouped());
                case NORMAL -> normal(part.regrouped(), thresholds.alpha());
                case BIG ->
                    new Solution(
                            part.regrouped(),
                            "shuttles",
                            Shuttles.of(part.regrouped()).routes());
            };
            phases.add(phase);
            // The analysis sends each vehicle home between phases; driving straight on is a shortcut of that.
            part.restore(phase.routes())
                    .forEach(route -> stops.get(route.vehicle()).addAll(route.stops()));
        }
        List<Route> routes = IntStream.range(0, stops.size())
                .mapToObj(v -> new Route(v, stops.get(v)))
                .toList();
        return new ThreeClasses(List.copyOf(phases), new Solution(instance, "alg3", routes));
    }

    private static Solution normal(Instance instance, int alpha) {
        if (instance.capacity() <= alpha) return Solvers.alg1(instance); // rescaling would not shrink λ
        Rescaling rescaling = Rescaling.of(instance, alpha);
        List<Route> whole = LineUnfolding.of(Solvers.alg1(rescaling.scaled())).routes();
        return new Solution(
                instance,
                "rescaled alg1",
                whole.stream().map(rescaling::restore).toList());
    }
}
