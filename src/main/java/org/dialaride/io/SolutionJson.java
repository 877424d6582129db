package org.dialaride.io;

import com.fasterxml.jackson.databind.node.TextNode;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.dialaride.model.Instance;
import org.dialaride.model.Route;
import org.dialaride.model.Solution;
import org.dialaride.model.Stop;

/** The JSON form of a solution (docs/formats.md). */
public final class SolutionJson {
    private static final double COST_ROUNDING = 1e-6;

    private SolutionJson() {}

    /**
     * Reads routes for an instance; they need not be feasible. Throws {@code InvalidInputException} if the file is
     * malformed, or if feasible routes do not have the cost that it states.
     */
    public static Solution read(Instance instance, Path file) {
        return Messages.naming(file, () -> {
            JsonValue root = JsonValue.parse(TextFile.read(file));
            List<Route> routes = root.get("routes")
                    .list(route -> new Route(
                            route.get("vehicle").wholeNumber(0),
                            route.get("stops").list(SolutionJson::stop)));
            Solution solution = new Solution(
                    instance, root.has("algorithm") ? root.get("algorithm").name() : "unnamed", routes);
            if (root.has("cost")
                    && solution.violation().isEmpty()
                    && Math.abs(root.get("cost").number() - solution.cost()) > COST_ROUNDING * solution.cost()) {
                throw root.get("cost").mustBe("the routes' total length, " + solution.cost());
            }
            return solution;
        });
    }

    /** One route to a line. */
    public static String write(Solution solution, double lowerBound) {
        Stream<String> routes = solution.routes().stream().map(SolutionJson::json);
        return "{\"algorithm\": " + new TextNode(solution.algorithm()) + ", \"cost\": " + solution.cost()
                + ", \"lowerBound\": " + lowerBound + ", \"routes\": " + InstanceText.lines(routes) + "}\n";
    }

    private static String json(Route route) {
        List<String> stops = route.stops().stream().map(SolutionJson::json).toList();
        return "{\"vehicle\": " + route.vehicle() + ", \"stops\": " + stops + "}";
    }

    private static String json(Stop stop) {
        String action = stop.isPickup() ? "pickup" : "delivery";
        return "{\"request\": " + stop.request() + ", \"action\": \"" + action + "\", \"count\": " + stop.count() + "}";
    }

    private static Stop stop(JsonValue stop) {
        int request = stop.only("request", "action", "count").get("request").wholeNumber(0);
        return switch (stop.get("action").name()) {
            case "pickup" -> Stop.pickup(request, stop.count());
            case "delivery" -> Stop.delivery(request, stop.count());
            default -> throw stop.get("action").mustBe("\"pickup\" or \"delivery\"");
        };
    }
}
