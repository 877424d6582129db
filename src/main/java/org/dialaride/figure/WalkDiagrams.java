package org.dialaride.figure;

import static org.dialaride.figure.Lists.each;
import static org.dialaride.figure.Lists.eachIndex;
import static org.dialaride.scene.Text.sub;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.dialaride.construction.Batching;
import org.dialaride.construction.SourceTours;
import org.dialaride.construction.Tour;
import org.dialaride.construction.TourPartition;
import org.dialaride.construction.TwoLevelCut;
import org.dialaride.construction.TwoLevelCut.Lot;
import org.dialaride.construction.Walks;
import org.dialaride.model.Point;
import org.dialaride.model.Route;
import org.dialaride.model.Stop;
import org.dialaride.scene.BarScene;
import org.dialaride.scene.Ink;
import org.dialaride.scene.Layout;
import org.dialaride.scene.MapScene;
import org.dialaride.scene.MapScene.Link;
import org.dialaride.scene.MapScene.Mark;
import org.dialaride.scene.MapScene.Role;
import org.dialaride.scene.Scene;
import org.dialaride.scene.Text;

/** Diagrams of tours, walks and routes. Each is a row of its stops, from left to right. */
final class WalkDiagrams {
    private static final int MAX_ROWS = 8;
    private static final int MAX_ROW_LENGTH = 32;
    private static final int MAX_STOPS = 90;

    /** The stops' own locations do not count, since a row gives each stop a new place. */
    private record Row(String name, List<Mark> stops, Ink ink) {}

    private WalkDiagrams() {}

    static Scene rails(Tour tour) {
        Mark depot = stop(Role.DEPOT, sub("o", tour.vehicle()));
        List<Mark> sources = each(tour.requests(), r -> stop(Stop.pickup(r, 1)));
        List<Mark> destinations = each(tour.requests(), r -> stop(Stop.delivery(r, 1)));
        return draw(
                Text.fill("The consistent tours of vehicle %s", tour.vehicle() + 1),
                List.of(
                        new Row("Tₛ", closed(depot, sources), Ink.SOURCE),
                        new Row("Tₜ", closed(depot, destinations), Ink.DESTINATION)));
    }

    static Scene tours(List<Tour> tours) {
        return draw("The tours in H", each(tours, tour -> {
            Mark vehicle = stop(Role.DEPOT, sub("k", tour.vehicle()));
            return driven(tour.vehicle(), closed(vehicle, each(tour.requests(), r -> stop(Role.REQUEST, sub("ℓ", r)))));
        }));
    }

    static Scene routes(List<Route> routes) {
        return draw("The stops in order", each(routes, WalkDiagrams::row));
    }

    static Scene bestRoute(TourPartition partition) {
        int theta = partition.bestTheta();
        return draw(
                "The route for the best offset, θ = " + theta, List.of(row(partition.route(partition.cutAt(theta)))));
    }

    static Scene sourceTours(SourceTours built) {
        return draw(
                "The tours through the sources. The numbers are locations",
                eachIndex(built.tours().size(), v -> {
                    List<Mark> stops = locations(built.tours().get(v), Role.SOURCE);
                    return driven(v, closed(stops.get(0), stops.subList(1, stops.size())));
                }));
    }

    static Scene walks(List<Walks.Walk> walks) {
        return draw(
                "One walk for each component. The numbers are locations",
                each(walks, walk -> driven(walk.vehicles().get(0), locations(walk.locations(), Role.VERTEX))));
    }

    static Scene batches(List<Batching.Batch> batches) {
        return draw("The stops of each batch", eachIndex(batches.size(), i -> {
            return new Row("batch " + (i + 1), each(batches.get(i).stops(), WalkDiagrams::stop), Ink.series(i));
        }));
    }

    static Scene groups(List<TwoLevelCut.Group> groups) {
        return draw("Each group's sources and then its destinations, without dummies", eachIndex(groups.size(), i -> {
            List<Mark> stops = new ArrayList<>();
            for (Lot lot : groups.get(i).bySource()) {
                if (!lot.isDummy()) stops.add(stop(Stop.pickup(lot.request(), (int) lot.count())));
            }
            for (Lot lot : groups.get(i).byDestination()) {
                if (!lot.isDummy()) stops.add(stop(Stop.delivery(lot.request(), (int) lot.count())));
            }
            return new Row("group " + (i + 1), stops, Ink.series(i));
        }));
    }

    private static Row row(Route route) {
        List<Mark> stops = new ArrayList<>(List.of(stop(Role.DEPOT, sub("o", route.vehicle()))));
        stops.addAll(each(route.stops(), WalkDiagrams::stop));
        return driven(route.vehicle(), stops);
    }

    private static Row driven(int vehicle, List<Mark> stops) {
        return new Row("vehicle " + (vehicle + 1), stops, Ink.series(vehicle));
    }

    /** The first location is a depot. */
    private static List<Mark> locations(List<Integer> locations, Role role) {
        return eachIndex(locations.size(), i -> stop(i == 0 ? Role.DEPOT : role, String.valueOf(locations.get(i))));
    }

    private static List<Mark> closed(Mark depot, List<Mark> stops) {
        List<Mark> all = new ArrayList<>(List.of(depot));
        all.addAll(stops);
        if (!stops.isEmpty()) all.add(depot);
        return all;
    }

    private static Mark stop(Stop stop) {
        String units = stop.count() > 1 ? "×" + Text.number(stop.count()) : "";
        return stop(stop.isPickup() ? Role.SOURCE : Role.DESTINATION, City.label(stop) + units);
    }

    private static Mark stop(Role role, String label) {
        return new Mark(0, role, label, false);
    }

    private static Scene draw(String title, List<Row> rows) {
        List<Integer> lengths = each(rows, row -> row.stops.size());
        int longest = lengths.stream().reduce(0, Math::max);
        if (longest == 0) return new BarScene("There are no stops");
        if (rows.size() > MAX_ROWS
                || longest > MAX_ROW_LENGTH
                || lengths.stream().reduce(0, Integer::sum) > MAX_STOPS) {
            return Summary.of("The number of points on each way", each(rows, Row::name), lengths);
        }
        double gap = Math.max(2, longest) / (2.0 * Math.max(2, rows.size()));
        Map<Integer, Point> points = new HashMap<>();
        List<Mark> marks = new ArrayList<>();
        List<Link> links = new ArrayList<>();
        for (int y = 0; y < rows.size(); y++) {
            Row row = rows.get(y);
            for (int x = 0; x < row.stops.size(); x++) {
                int place = marks.size();
                points.put(place, new Point(x, -gap * y));
                marks.add(new Mark(
                        place, row.stops.get(x).role(), row.stops.get(x).label(), false));
                if (x > 0) links.add(new Link(place - 1, place, row.ink.named(row.name), true));
            }
        }
        return new MapScene(new Layout(points, 1), marks).with(links).titled("%s", title);
    }
}
