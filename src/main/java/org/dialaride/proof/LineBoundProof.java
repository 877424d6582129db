package org.dialaride.proof;

import static org.dialaride.proof.Claim.equal;
import static org.dialaride.proof.Claim.noLonger;

import org.dialaride.figure.LoadLine;
import org.dialaride.model.Instance;
import org.dialaride.model.InvalidInputException;
import org.dialaride.model.Metric;
import org.dialaride.model.Solution;
import org.dialaride.scene.BarScene;
import org.dialaride.scene.BarScene.Bar;
import org.dialaride.scene.Ink;
import org.dialaride.solver.LowerBounds;
import org.dialaride.solver.Solvers;

/** Erratum E4: on a line, whole requests can need more than three times the larger lower bound. */
final class LineBoundProof {
    private LineBoundProof() {}

    static Proof of(Instance instance) {
        Metric metric = instance.metric();
        int depot = instance.depots().get(0);
        boolean outwards = instance.requests().stream()
                .allMatch(r -> metric.distance(depot, r.from()) <= metric.distance(depot, r.to()));
        boolean straight = instance.locations().stream()
                .allMatch(a -> instance.locations().stream()
                        .allMatch(b -> equal(
                                        "",
                                        metric.distance(a, b),
                                        Math.abs(metric.distance(depot, a) - metric.distance(depot, b)))
                                .holds()));
        if (instance.depots().size() > 1 || !straight || !outwards) {
            throw new InvalidInputException(
                    "E4 is about one vehicle at the end of a line, with every request pointing away from it");
        }
        Solution optimum = Solvers.exactUnsplit(instance);
        double flow = LowerBounds.flow(instance);
        double reach = LowerBounds.forest(instance);
        return new Script("e4", "Whole requests on a line (erratum E4)")
                .part("optimum")
                .say("This is the shortest route that keeps requests whole. The flow bound ignores any empty seats.")
                .show(LoadLine.byDistance(instance, optimum.routes().get(0)).profile())
                .part("bounds")
                .say("If even the optimum is above the printed bound, no algorithm can meet it.")
                .show(new BarScene(
                        "The optimum against both bounds",
                        new Bar("flow", flow, Quantities.LINE_FLOW.ink),
                        new Bar("reach", reach, Quantities.REACH.ink),
                        new Bar("the printed bound", 3 * Math.max(flow, reach), Ink.RESULT.faded()),
                        new Bar("unsplit optimum", optimum.cost(), Ink.PLAIN),
                        new Bar("the repaired bound", 2 * reach + 8 * flow, Ink.RESULT)))
                .check(noLonger("optimum ≤ 3·max(flow, reach)", optimum.cost(), 3 * Math.max(flow, reach))
                        .asPrinted("E4"))
                .check(noLonger("repaired: optimum ≤ 2·reach + 8·flow", optimum.cost(), 2 * reach + 8 * flow))
                .proof();
    }
}
