package org.dialaride.proof;

import static org.dialaride.proof.Claim.atLeast;
import static org.dialaride.proof.Claim.atMost;
import static org.dialaride.proof.Claim.equal;
import static org.dialaride.scene.Text.count;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.dialaride.construction.LineUnfolding;
import org.dialaride.construction.Rescaling;
import org.dialaride.construction.Segment;
import org.dialaride.figure.LoadLine;
import org.dialaride.figure.Tallies;
import org.dialaride.model.Instance;
import org.dialaride.model.Request;
import org.dialaride.model.Route;
import org.dialaride.model.Solution;
import org.dialaride.scene.Scene;
import org.dialaride.scene.Text;

/** Corollary 2: the three rescaling steps, then Alg.1 and line unfolding on the result. */
final class RescalingProof {
    private RescalingProof() {}

    static Proof on(Given given) {
        SizeClasses classes = given.classes();
        return of(classes, classes.rescaling());
    }

    static Proof of(SizeClasses classes, Rescaling rescaling) {
        Instance normal = rescaling.original();
        Instance scaled = rescaling.scaled();
        int alpha = scaled.capacity();
        double gamma = (double) normal.capacity() / alpha;
        Script script = new Script("corollary-2", "Rescaling the normal requests (Corollary 2)");
        classes.show(script);
        double[] growth = IntStream.range(0, normal.requests().size())
                .mapToDouble(r -> gamma
                        * scaled.requests().get(r).count()
                        / normal.requests().get(r).count())
                .toArray();
        script.part("round")
                .say(
                        "We round each size N up to whole bundles of γ = %s passengers. That adds less than one "
                                + "bundle. A normal pair already fills at least one, so its size at most doubles.",
                        gamma)
                .show(Tallies.rounded(rescaling))
                .check(atLeast(
                        "least factor by which a size grows ≥ 1",
                        Arrays.stream(growth).min().orElse(1),
                        1))
                .check(atMost(
                        "largest factor by which a size grows ≤ 2",
                        Arrays.stream(growth).max().orElse(1),
                        2))
                .part("divide")
                .say(
                        "From now on, sizes count bundles. Here %s stand for %s, and the capacity is only α = %s. A "
                                + "normal pair fills at most 1/β of a vehicle, so it gets at most ⌈α/β⌉ bundles.",
                        count(scaled.units(), "bundle"), count(normal.units(), "passenger"), alpha)
                .show(Tallies.bundles(rescaling))
                .check(atMost(
                        "bundles of the largest pair ≤ ⌈α/β⌉",
                        Numbers.max(scaled.requests(), Request::count),
                        classes.largestScaled()))
                .check(atMost(
                        "all bundles ≤ ⌈α/β⌉·number of pairs",
                        scaled.units(),
                        classes.largestScaled() * scaled.requests().size()));

        Workbench run =
                new Workbench(normal).with(Constructions.CLASSES, classes).with(Constructions.RESCALING, rescaling);
        Solution units = run.get(Constructions.FIRST_ON_BUNDLES);
        Solution whole =
                new Solution(scaled, "unfolded", LineUnfolding.of(units).routes());
        Solution restored = new Solution(
                normal,
                "restored",
                whole.routes().stream().map(rescaling::restore).toList());
        Yardstick opt = Yardstick.unsplit(scaled);
        run.with(Constructions.ROUNDED_OPTIMUM, opt).with(Constructions.NORMAL_PHASE, restored);
        return script.part("solve")
                .say(
                        "Alg.1 treats each bundle as one passenger, so the bundles of a pair may travel apart. Each "
                                + "band is labelled with its pair, and its height counts bundles. Here Alg.1 "
                                + "splits %s.",
                        count(Loads.split(units).size(), "pair"))
                .show(busiest(units, "α"))
                .check(Claim.feasible(units))
                .part("reunite")
                .say(
                        "Lesson 7's line unfolding makes each pair travel whole, as one band. That makes the routes at "
                                + "most 10 times as long. Here their length goes from %s to %s.",
                        units.cost(), whole.cost())
                .show(busiest(whole, "α"))
                .check(equal("pairs that are split = 0", Loads.split(whole).size(), 0))
                .part("restore")
                .say("We keep the stops and put the true sizes back. Sizes were only rounded up, so pairs that fitted "
                        + "into α bundles fit into λ seats.")
                .show(busiest(restored, "λ"))
                .check(Claim.feasible(restored))
                .part("chain")
                .show(Facts.OF_COROLLARY_2, run)
                .proof(opt);
    }

    static Scene busiest(Solution solution, String capacity) {
        Route route = solution.busyRoutes().stream()
                .max(Comparator.comparingInt(r -> r.stops().size()))
                .orElse(new Route(0, List.of()));
        String title = Text.fill(
                "What vehicle %s carries, in %s", route.vehicle() + 1, capacity.equals("α") ? "bundles" : "passengers");
        return LoadLine.byStop(solution.instance(), route)
                .withCeiling(capacity, solution.instance().capacity())
                .load(title, Segment.along(solution.instance(), route), Optional.empty());
    }
}
