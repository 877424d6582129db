package org.dialaride.proof;

import static org.dialaride.proof.Claim.atMost;

import java.util.List;
import java.util.stream.Stream;
import org.dialaride.construction.RootedForest;
import org.dialaride.construction.SourceTours;
import org.dialaride.model.Instance;
import org.dialaride.model.Metric;
import org.dialaride.model.Request;
import org.dialaride.model.Route;
import org.dialaride.model.Stop;
import org.dialaride.scene.BarScene;
import org.dialaride.scene.BarScene.Bar;
import org.dialaride.scene.Ink;
import org.dialaride.scene.MapScene;
import org.dialaride.scene.Scene;
import org.dialaride.solver.LowerBounds;

/** The Steiner bounds: routes must connect things, so they outweigh the lightest forest that does. */
final class SteinerBoundsProof {
    private SteinerBoundsProof() {}

    static Proof of(Yardstick opt, SourceTours tours) {
        Instance instance = opt.instance();
        Metric metric = instance.metric();
        City city = new City(instance);
        Script script = new Script("steiner-bounds", "The Steiner bounds");
        script.say("Forget the passengers. The optimal routes still join every source and destination to a depot.")
                .show(city.solution(opt.name(), opt.solution()));
        double everyStop = LowerBounds.forest(instance);
        script.say("So they cannot be lighter than the lightest forest that does the same. Prim's "
                        + "algorithm finds it if we start from all depots at once.")
                .show(forest(city.points(), instance, instance.locations())
                        .titled("The lightest forest from the depots to every stop: %s", everyStop))
                .check(atMost("forest on all stops ≤ OPT", everyStop, opt.cost()));

        MapScene sourceMap = city.points().without(MapScene.Role.DESTINATION);
        MapScene paths = sourceMap;
        double shortcut = 0;
        for (Route route : opt.solution().busyRoutes()) {
            Route pickups = new Route(
                    route.vehicle(),
                    route.stops().stream().filter(Stop::isPickup).toList());
            paths = paths.walk(pickups.locations(instance), Ink.series(route.vehicle()));
            shortcut += pickups.length(instance);
        }
        List<Integer> sources =
                instance.requests().stream().map(Request::from).distinct().toList();
        double sourceForest = RootedForest.over(instance, sources).weight();
        MapScene lightest =
                forest(sourceMap, instance, sources).titled("The lightest forest on the sources: %s", sourceForest);
        script.say("The same works for the sources alone. Skipping the deliveries only shortens the "
                        + "routes, and what is left is one forest among many.")
                .show(new Scene.Beside(paths.titled("Routes without deliveries: %s", shortcut), lightest))
                .check(atMost("routes without deliveries ≤ OPT", shortcut, opt.cost()))
                .check(atMost("forest on the sources ≤ routes without deliveries", sourceForest, shortcut));
        MapScene toured = sourceMap;
        for (List<Integer> tour : tours.tours()) toured = toured.tour(tour, Ink.SOURCE.bold());
        script.say("Walk around each tree, which uses every edge twice, and skip the points already "
                        + "seen. That gives closed tours 𝒯 through all the sources.")
                .show(new Scene.Beside(lightest, toured.titled("Doubled and shortcut: %s", tours.weight(metric))))
                .check(atMost("w(𝒯) ≤ 2·forest on the sources", tours.weight(metric), 2 * sourceForest))
                .check(atMost("w(𝒯) ≤ 2·OPT", tours.weight(metric), 2 * opt.cost()));
        return script.say("The flow bound sees only loaded driving, and the forest sees only that every "
                        + "stop is reached. We may use whichever is larger.")
                .show(new BarScene(
                        "Two lower bounds",
                        new Bar("flow", LowerBounds.flow(instance), Ink.ACCENT),
                        new Bar("forest on all stops", everyStop, Ink.SOURCE),
                        new Bar(opt.name(), opt.cost(), Ink.RESULT)))
                .check(atMost("max(flow, forest) ≤ OPT", LowerBounds.best(instance), opt.cost()))
                .proof(opt);
    }

    private static MapScene forest(MapScene map, Instance instance, List<Integer> locations) {
        List<Integer> at =
                Stream.concat(instance.depots().stream(), locations.stream()).toList();
        return map.with(RootedForest.over(instance, locations).edges().stream()
                .map(e -> new MapScene.Link(at.get(e.parent()), at.get(e.child()), Ink.SOURCE.bold(), false))
                .toList());
    }
}
