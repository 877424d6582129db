package org.dialaride.view;

import static org.dialaride.scene.Text.count;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.dialaride.model.Instance;
import org.dialaride.model.Route;
import org.dialaride.model.Solution;
import org.dialaride.model.Stop;
import org.dialaride.scene.Text;

/**
 * What one vehicle does.
 *
 * @param seatUse the share of its seats that are taken, averaged over the distance that it drives
 */
record Workload(Route route, double length, long riders, double seatUse) {
    private static final double NEARLY_ALL = 0.8; // of the total length
    private static final double FEW = 3; // about one vehicle in this many
    private static final double FAR_LONGER = 10; // than the median trip

    /** Of the vehicles that have stops, the longest route first. */
    static List<Workload> of(Solution solution) {
        return solution.busyRoutes().stream()
                .map(route -> of(solution.instance(), route))
                .sorted(Comparator.comparingDouble(Workload::length).reversed())
                .toList();
    }

    private static Workload of(Instance instance, Route route) {
        List<Integer> at = route.locations(instance);
        long load = 0;
        long riders = 0;
        double carried = 0;
        for (int i = 0; i < route.stops().size(); i++) {
            Stop stop = route.stops().get(i);
            carried += load * instance.metric().distance(at.get(i), at.get(i + 1));
            load += stop.loadChange();
            riders += stop.isPickup() ? stop.count() : 0;
        }
        double length = instance.metric().walk(at);
        return new Workload(route, length, riders, length > 0 ? carried / length / instance.capacity() : 0);
    }

    /** Says so if a few vehicles do nearly everything, unless sharing the work was the aim already. */
    static Optional<String> imbalance(Solution solution, List<Workload> longestFirst) {
        int fleet = solution.instance().depots().size();
        double total = solution.cost();
        double driven = 0;
        int few = 0;
        while (driven < NEARLY_ALL * total) driven += longestFirst.get(few++).length;
        long employable = Math.min(fleet, solution.instance().units());
        if (few == 0
                || few > Math.round(employable / FEW)
                || solution.algorithm().equals("makespan")) {
            return Optional.empty();
        }
        return Optional.of(Text.fill(
                "%s of %s %s %s%% of the total length. %s",
                few,
                count(fleet, "vehicle"),
                few == 1 ? "drives" : "drive",
                Math.min(few < longestFirst.size() ? 99 : 100, Math.round(100 * driven / total)),
                cause(solution)));
    }

    private static String cause(Solution solution) {
        Instance instance = solution.instance();
        double[] direct = IntStream.range(0, instance.requests().size())
                .mapToDouble(instance::direct)
                .sorted()
                .toArray();
        double longest = direct[direct.length - 1];
        double typical = direct[direct.length / 2];
        if (typical > 0 && longest > FAR_LONGER * typical && 4 * longest > solution.makespan()) {
            return Text.fill(
                    "One trip alone is %s times as long as a typical one, and no algorithm can share that out. Check its "
                            + "coordinates: a wrong one is the usual cause.",
                    Math.floor(longest / typical));
        }
        return "When only the total counts, nothing rewards sharing the work: it is usually shorter for a vehicle nearby to "
                + "drive on than for another to come. "
                + (solution.algorithm().equals("alg2")
                        ? "Alg.2 even gives each connected group of requests to one vehicle. "
                        : "")
                + "To shorten the longest route instead, use Solvers.makespan or --algorithm makespan, which takes up to "
                + "20,000 unit requests.";
    }
}
