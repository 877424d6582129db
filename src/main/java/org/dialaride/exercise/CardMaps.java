package org.dialaride.exercise;

import java.util.List;
import java.util.stream.Stream;
import org.dialaride.construction.ConsistentTours;
import org.dialaride.construction.RequestGraph;
import org.dialaride.construction.SourceTours;
import org.dialaride.construction.Tour;
import org.dialaride.construction.WitnessTour;
import org.dialaride.figure.City;
import org.dialaride.figure.GraphH;
import org.dialaride.model.Instance;
import org.dialaride.model.Route;
import org.dialaride.scene.Ink;
import org.dialaride.scene.MapScene;
import org.dialaride.scene.Scene;
import org.dialaride.solver.Solvers;

/** Pictures of what the false cards of {@link Derive} speak of. */
final class CardMaps {
    private CardMaps() {}

    static Scene optimum(Instance city) {
        return new City(city).solution("OPT", Solvers.exact(city));
    }

    static Scene forest(Instance city) {
        Instance units = city.inUnits();
        Ink gold = Ink.series(Ink.Hue.GOLD.ordinal());
        return new GraphH(units, new RequestGraph(units))
                .points()
                .with(GraphH.edges(
                        ConsistentTours.of(units).forest().edges(), gold.bold().named("F")))
                .titled("The forest F of H");
    }

    static Scene tours(Instance city) {
        return pairs(city.inUnits(), ConsistentTours.of(city.inUnits()).tours().stream(), "tour");
    }

    static Scene sourceTours(Instance city) {
        MapScene map = new City(city).points();
        for (List<Integer> tour : SourceTours.of(city).tours()) {
            map = map.tour(tour, Ink.SOURCE.bold().named("𝒯"));
        }
        return map.titled("The tours 𝒯");
    }

    static Scene spines(Instance city) {
        Stream<Route> routes = Solvers.exact(city.inUnits()).busyRoutes().stream();
        return pairs(city.inUnits(), routes.map(route -> WitnessTour.of(route).spine()), "spine");
    }

    /** For each order, its tour of the sources and its tour of the destinations. */
    private static Scene pairs(Instance units, Stream<Tour> orders, String name) {
        MapScene map = new City(units).points();
        for (Tour tour : orders.toList()) {
            map = map.tour(tour.sources(units), Ink.SOURCE.bold().named("source " + name))
                    .tour(tour.destinations(units), Ink.DESTINATION.bold().named("destination " + name));
        }
        return map.titled("The %ss", name);
    }
}
