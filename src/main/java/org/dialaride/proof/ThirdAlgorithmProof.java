package org.dialaride.proof;

import static org.dialaride.proof.Claim.atMost;
import static org.dialaride.scene.Text.count;

import java.util.Locale;
import org.dialaride.construction.SourceTours;
import org.dialaride.construction.Thresholds.Size;
import org.dialaride.model.Instance;
import org.dialaride.model.Route;
import org.dialaride.model.Solution;
import org.dialaride.scene.BarScene;
import org.dialaride.scene.BarScene.Bar;
import org.dialaride.scene.Ink;
import org.dialaride.scene.MapScene;
import org.dialaride.scene.Text;
import org.dialaride.solver.Guarantees;
import org.dialaride.solver.LowerBounds;
import org.dialaride.solver.ThreeClasses;

/** Theorem 4: small, normal and big pairs, each served its own way. */
final class ThirdAlgorithmProof {
    private ThirdAlgorithmProof() {}

    static Proof of(Classes classes, Yardstick opt, ThreeClasses run) {
        Instance pairs = classes.pairs();
        City city = new City(pairs);
        int alpha = classes.thresholds().alpha();
        double beta = classes.thresholds().beta();
        double squared = Math.pow(pairs.locations().size(), 2);
        Script script = new Script("theorem-4", "An O(√(n log n))-approximation (Theorem 4)");
        classes.show(script);

        Solution small = run.phases().get(Size.SMALL.ordinal());
        double smallRatio = 48 * Math.max(1, Math.sqrt(squared / alpha)) + 8;
        script.say("Small pairs: there are at most n² of them, with under λ/α units each. So they "
                        + "make few full loads, which is where Alg.2 is good.")
                .show(phase(city, small, Size.SMALL))
                .check(atMost(
                        "small units/λ ≤ n²/α", (double) small.instance().units() / pairs.capacity(), squared / alpha))
                .check(atMost(
                        "eq. (17): small routes ≤ (48·max(1, n/√α) + 8)·OPT", small.cost(), smallRatio * opt.cost()));

        Solution normal = run.phases().get(Size.NORMAL.ordinal());
        boolean direct = pairs.capacity() <= alpha;
        double normalRatio =
                direct ? Guarantees.alg1(normal.instance().units(), pairs.capacity()) : classes.normalRatio();
        script.say(
                        direct
                                ? "Normal pairs: λ is not above α, so there is nothing to shrink, and "
                                        + "Alg.1 serves them directly."
                                : "Normal pairs: rescaling shrinks the capacity to α, which is where "
                                        + "Alg.1 is good. Corollary 2 gives the routes and Lemma 11 the ratio.")
                .show(phase(city, normal, Size.NORMAL))
                .check(atMost(
                        Text.fill("normal routes ≤ %s·OPT", normalRatio), normal.cost(), normalRatio * opt.cost()));

        Solution big = run.phases().get(Size.BIG.ordinal());
        double tours = SourceTours.of(big.instance()).weight(pairs.metric());
        double trips = big.instance().requests().stream()
                .mapToDouble(r -> 2
                        * Math.ceil((double) r.count() / pairs.capacity())
                        * pairs.metric().distance(r.from(), r.to()))
                .sum();
        double bigRatio = 2 + 2 * (1 + beta);
        script.say("Big pairs: tour their sources, and at each one shuttle there and back ⌈N/λ⌉ "
                        + "times. Even the last, partly empty trip is paid for by the flow bound, up to a "
                        + "factor β.")
                .show(phase(city, big, Size.BIG))
                .check(atMost("big routes ≤ w(𝒯) + Σ ⌈N/λ⌉·2w(s, t)", big.cost(), tours + trips))
                .check(atMost(
                        "Σ ⌈N/λ⌉·2w(s, t) ≤ 2(1 + β)·flow", trips, 2 * (1 + beta) * LowerBounds.flow(big.instance())))
                .check(atMost("eq. (18): big routes ≤ (2 + 2(1 + β))·OPT", big.cost(), bigRatio * opt.cost()));

        Solution all = run.solution();
        double phases = 2 * small.cost() + 2 * normal.cost() + big.cost();
        script.say("Run the phases in turn. Sending the vehicles home after the first two at most "
                        + "doubles those, and driving straight on is shorter still.")
                .show(new City(all.instance()).solution("All three phases", all))
                .check(Claim.feasible(all))
                .check(atMost("routes ≤ 2·small + 2·normal + big", all.cost(), phases));
        double ratio = 2 * smallRatio + 2 * normalRatio + bigRatio;
        return script.say("The three ratios grow like n/√α, √α·log n and β. With α = n/log n and β = √(n "
                        + "log n), each is O(√(n log n)), whatever m and λ are.")
                .show(new BarScene(
                        "From the optimum to the guarantee",
                        new Bar("small", small.cost(), Classes.ink(Size.SMALL)),
                        new Bar("normal", normal.cost(), Classes.ink(Size.NORMAL)),
                        new Bar("big", big.cost(), Classes.ink(Size.BIG)),
                        new Bar(opt.name(), opt.cost(), Ink.PLAIN),
                        new Bar("all three phases", all.cost(), Ink.SOURCE),
                        new Bar("the guarantee", ratio * opt.cost(), Ink.DESTINATION)))
                .check(atMost(
                        "routes ≤ (2·small ratio + 2·normal ratio + big ratio)·OPT", all.cost(), ratio * opt.cost()))
                .proof(opt);
    }

    private static MapScene phase(City city, Solution phase, Size size) {
        MapScene map = city.points().focus(phase.instance().locations());
        for (Route route : phase.routes()) map = map.walk(route.locations(phase.instance()), Classes.ink(size));
        return map.titled(
                "%s, %s: length %s",
                count(phase.instance().requests().size(), size.name().toLowerCase(Locale.ROOT) + " pair"),
                count(phase.instance().units(), "unit"),
                phase.cost());
    }
}
