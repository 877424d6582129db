package org.dialaride.cli;

import static org.dialaride.scene.Text.count;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import org.dialaride.model.Instance;
import org.dialaride.model.Metric;
import org.dialaride.model.Route;
import org.dialaride.model.Solution;
import org.dialaride.model.Stop;
import org.dialaride.scene.Text;
import org.dialaride.solver.LowerBounds;

/** A solution for a terminal: the figures, then one line for each route. Numbers count from 0, as in the files. */
final class SolutionText {
    private static final int MAX_STOPS = 40; // on one line; the JSON form has them all

    private SolutionText() {}

    /** The total length, with its unit even where only the input knows it. */
    static String total(Solution solution) {
        Instance instance = solution.instance();
        return length(instance, solution.cost()) + (inKilometres(instance) ? "" : " (in the input's own unit)");
    }

    static String length(Instance instance, double length) {
        return Text.fill(inKilometres(instance) ? "%s km" : "%s", length);
    }

    private static boolean inKilometres(Instance instance) {
        return instance.metric().kind() == Metric.Kind.GREAT_CIRCLE;
    }

    static String of(Solution solution, OptionalDouble forestInH) {
        Instance instance = solution.instance();
        double flow = LowerBounds.flow(instance);
        double bound = LowerBounds.best(instance);
        StringBuilder text = new StringBuilder(Text.fill(
                """
                algorithm     %s
                instance      %s, %s, capacity %s
                feasible      %s
                total length  %s
                longest route %s
                flow bound    %s
                lower bound   %s%s
                """,
                solution.algorithm()
                        + (solution.algorithm().startsWith("greedy") ? " (a baseline, with no guarantee)" : ""),
                count(instance.units(), "unit request"),
                count(instance.depots().size(), "vehicle"),
                instance.capacity(),
                solution.violation().orElse("yes"),
                total(solution),
                length(instance, solution.makespan()),
                length(instance, flow),
                length(instance, bound),
                guarantee(solution.cost(), bound)));
        forestInH.ifPresent(weight -> text.append(Text.fill("forest in H   %s\n", length(instance, weight))));
        text.append("\nRoutes (+r picks up request r, -r delivers it):\n");
        solution.busyRoutes().forEach(route -> text.append(line(instance, route)));
        return text.toString();
    }

    private static String guarantee(double cost, double bound) {
        if (bound <= 0) return "";
        double roundedUp = Math.ceil(100 * cost / bound - 1e-9) / 100;
        return Text.fill(" (so the routes are within %s times the optimum)", roundedUp);
    }

    private static String line(Instance instance, Route route) {
        List<Stop> stops = route.stops();
        String shown = stops.stream().limit(MAX_STOPS).map(SolutionText::stop).collect(Collectors.joining());
        if (stops.size() > MAX_STOPS) shown += Text.fill(" ... (%s stops; --format json lists all)", stops.size());
        return "vehicle " + route.vehicle() + ", length " + length(instance, route.length(instance)) + ":" + shown
                + "\n";
    }

    private static String stop(Stop stop) {
        return (stop.isPickup() ? " +" : " -") + stop.request() + (stop.count() > 1 ? "x" + stop.count() : "");
    }
}
