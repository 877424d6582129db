package org.dialaride.figure;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.dialaride.construction.Segment;
import org.dialaride.model.Instance;
import org.dialaride.model.Request;
import org.dialaride.model.Route;
import org.dialaride.model.Solution;
import org.dialaride.scene.Ink;
import org.dialaride.scene.LoadScene;
import org.dialaride.scene.LoadScene.Lane;
import org.dialaride.scene.LoadScene.Ride;
import org.dialaride.scene.Text;
import org.dialaride.scene.Tick;

/** Who sits where along some routes, one lane for each, all to one scale. */
public final class Seats {
    private static final int MAX_SEATS = 30; // no proof is drawn on more passengers

    private Seats() {}

    /** The seats of unit requests over the distance, split into empty ones, detours, and each request's direct length. */
    public static LoadScene used(String title, Solution routes, Ink empty, Ink detour, Ink direct) {
        Instance instance = routes.instance();
        List<Lane> lanes = new ArrayList<>();
        for (Route route : routes.busyRoutes()) {
            List<Double> at = Segment.positions(instance, route);
            List<Segment> waiting = new ArrayList<>(Segment.along(instance, route));
            List<Ride> bands = new ArrayList<>(); // seat by seat and without gaps, so that each stays in its seat
            for (int seat = 0; seat < Math.min(instance.capacity(), MAX_SEATS); seat++) {
                double free = 0;
                for (Segment ride : List.copyOf(waiting)) {
                    double from = at.get(ride.start());
                    if (from < free) continue;
                    waiting.remove(ride);
                    bands.add(new Ride(free, from, 1, "", empty));
                    free = at.get(ride.end());
                    double needed = Math.min(free, from + instance.direct(ride.request()));
                    bands.add(new Ride(from, needed, 1, String.valueOf(ride.request() + 1), direct));
                    bands.add(new Ride(needed, free, 1, "", detour));
                }
                bands.add(new Ride(free, at.get(at.size() - 1), 1, "", empty));
            }
            bands.removeIf(band -> band.from() >= band.to());
            lanes.add(new Lane("vehicle " + (route.vehicle() + 1), bands));
        }
        return scene(title, List.of(routes), lanes);
    }

    /** Solutions under each other. A passenger has the colour and the number of the town that they go to. */
    public static LoadScene byTown(List<Solution> solutions) {
        Instance instance = solutions.get(0).instance();
        List<Integer> towns =
                instance.requests().stream().map(Request::to).distinct().toList();
        List<Lane> lanes = new ArrayList<>();
        for (Solution solution : solutions) {
            for (Route route : solution.busyRoutes()) {
                List<Double> at = Segment.positions(instance, route);
                List<Ride> rides = new ArrayList<>();
                for (Segment ride : Segment.along(instance, route)) {
                    int town = towns.indexOf(instance.destination(ride.request()));
                    String label = String.valueOf(town + 1);
                    rides.add(new Ride(at.get(ride.start()), at.get(ride.end()), ride.size(), label, Ink.series(town)));
                }
                lanes.add(new Lane(solution.algorithm().replace("alg", "Alg."), rides));
            }
        }
        return scene("Each band is a passenger, with their town's number", solutions, lanes);
    }

    private static LoadScene scene(String title, List<Solution> solutions, List<Lane> lanes) {
        List<Tick> ticks = new ArrayList<>(List.of(new Tick(0, "0")));
        solutions.forEach(routes -> ticks.add(new Tick(routes.makespan(), Text.number(routes.makespan()))));
        ticks.sort(Comparator.comparingDouble(Tick::position));
        int seats = solutions.get(0).instance().capacity();
        return new LoadScene(title, "distance driven", ticks, LoadLine.limit("λ", seats), lanes);
    }
}
