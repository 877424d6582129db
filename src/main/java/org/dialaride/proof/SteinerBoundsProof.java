package org.dialaride.proof;

import static org.dialaride.proof.Claim.atMost;
import static org.dialaride.proof.Claim.noLonger;

import java.util.List;
import org.dialaride.construction.RootedForest;
import org.dialaride.construction.SourceTours;
import org.dialaride.figure.City;
import org.dialaride.model.Instance;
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

    static Proof on(Given given) {
        Yardstick opt = given.optimum();
        return of(opt, SourceTours.of(opt.instance()));
    }

    static Proof of(Yardstick opt, SourceTours tours) {
        Instance instance = opt.instance();
        City city = new City(instance);
        Script script = new Script("steiner-bounds", "The Steiner bounds");
        Ink gold = Quantities.GOLD.bold().named("forest");
        double everyStop = LowerBounds.forest(instance);
        script.part("forest")
                .say(
                        "Forget who rides where, and look only at the roads that are used. The %s join every source "
                                + "and every destination to a depot.",
                        opt.routes())
                .show(city.given(opt.name(), opt.solution()))
                .say(
                        "The lightest forest that joins every stop to a depot weighs %s. The %s also join every stop "
                                + "to a depot, so they cannot weigh less.",
                        everyStop, opt.routes())
                .show(city.points()
                        .with(city.forest(instance.locations(), gold, false))
                        .titled("The lightest forest from the depots to every stop: %s", everyStop))
                .check(noLonger("forest on all stops ≤ " + opt.name(), everyStop, opt.cost()));

        MapScene paths = city.sources();
        double shortcut = 0;
        for (Route route : opt.solution().busyRoutes()) {
            Route pickups = new Route(
                    route.vehicle(),
                    route.stops().stream().filter(Stop::isPickup).toList());
            paths = paths.walk(pickups.locations(instance), Ink.PLAIN.named("route"));
            shortcut += pickups.length(instance);
        }
        List<Integer> sources =
                instance.requests().stream().map(Request::from).distinct().toList();
        double forest = RootedForest.over(instance, sources).weight();
        MapScene lightest = city.sources()
                .with(city.forest(sources, gold, false))
                .titled("The lightest forest on the sources: %s", forest);
        script.part("sources")
                .say("Skipping the deliveries cannot lengthen the routes, and they still join every source to a "
                        + "depot. The lightest forest on the sources does the same job, so it weighs no more.")
                .show(new Scene.Beside(paths.titled("Routes without deliveries: %s", shortcut), lightest))
                .check(noLonger("routes without deliveries ≤ " + opt.name(), shortcut, opt.cost()))
                .check(atMost("forest on the sources ≤ routes without deliveries", forest, shortcut));

        MapScene doubled = city.sources()
                .with(city.forest(sources, Ink.RESULT.named("walk"), true))
                .titled("The walk around each tree: %s", 2 * forest);
        double weight = tours.weight(instance.metric());
        script.part("double")
                .say(
                        "We walk around each tree of the forest. The walk uses every edge once in each direction, so "
                                + "the forest's weight of %s doubles to %s.",
                        forest, 2 * forest)
                .show(new Scene.Beside(lightest, doubled))
                .say(
                        "We walk around each tree, but skip each point that we have already visited. By the triangle "
                                + "inequality this adds no length, and it leaves tours 𝒯 of total length %s.",
                        weight)
                .show(new Scene.Beside(
                        doubled,
                        city.sources()
                                .tours(tours.tours(), Ink.SOURCE.bold().named("𝒯"))
                                .titled("Shortcut to tours 𝒯: %s", weight)))
                .check(noLonger("w(𝒯) ≤ 2·forest on the sources", weight, 2 * forest))
                .check(noLonger("w(𝒯) ≤ 2·" + opt.name(), weight, 2 * opt.cost()));
        double flow = LowerBounds.flow(instance);
        return script.part("compare")
                .say(
                        "The flow and the forest are both lower bounds, so we may use the larger one. With λ = %s, "
                                + "that is the %s.",
                        instance.capacity(), flow > everyStop ? "flow" : "forest")
                .show(new BarScene(
                        "Two lower bounds",
                        new Bar("flow", flow, Ink.ACCENT),
                        new Bar("forest", everyStop, Quantities.GOLD),
                        new Bar(opt.name(), opt.cost(), Ink.PLAIN)))
                .slider("λ")
                .check(noLonger("max(flow, forest) ≤ " + opt.name(), LowerBounds.best(instance), opt.cost()))
                .proof(opt);
    }
}
