package org.dialaride.proof;

import static org.dialaride.scene.Text.number;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dialaride.construction.Regrouping;
import org.dialaride.construction.Rescaling;
import org.dialaride.construction.Thresholds;
import org.dialaride.construction.Thresholds.Size;
import org.dialaride.model.Instance;
import org.dialaride.model.Request;
import org.dialaride.scene.BarScene;
import org.dialaride.scene.BarScene.Bar;
import org.dialaride.scene.Ink;
import org.dialaride.scene.Tick;
import org.dialaride.solver.Guarantees;

/** The distinct pairs of an instance, sorted into small, normal and big. */
record Classes(Instance pairs, Thresholds thresholds) {
    private static final int LARGEST_LESSON_ALPHA = 24;

    static Classes of(Instance instance, Thresholds thresholds) {
        return new Classes(Sizes.weighted(Regrouping.byPair(instance).regrouped()), thresholds);
    }

    /** Thresholds under which a small instance shows the most; the paper's leave no request normal for n from 6 to 95. */
    static Thresholds instructive(Instance instance) {
        Instance pairs = Sizes.weighted(Regrouping.byPair(instance).regrouped());
        return DoubleStream.of(3, 4, 2, 1)
                .boxed()
                .flatMap(beta -> IntStream.rangeClosed(1, LARGEST_LESSON_ALPHA)
                        .mapToObj(alpha -> new Classes(pairs, new Thresholds(alpha, beta))))
                .max(Comparator.comparing((Classes c) -> c.of(Size.NORMAL).units() > 0)
                        .thenComparing(c -> c.thresholds.alpha() < pairs.capacity())
                        .thenComparing(Classes::normalFitsThrice)
                        .thenComparing(c -> Stream.of(Size.values())
                                .filter(size -> c.of(size).units() > 0)
                                .count())
                        .thenComparing(c -> c.of(Size.NORMAL).requests().size()))
                .orElseThrow()
                .thresholds;
    }

    /** The instance of one class. */
    Instance of(Size size) {
        return pairs.withRequests(
                pairs.requests().stream().filter(r -> size(r) == size).toList());
    }

    /** The largest size that a normal request can have after scaling, ⌈α/β⌉. */
    double largestScaled() {
        return Math.ceil(thresholds.alpha() / thresholds.beta());
    }

    /** Lemma 11's premise, which the paper's thresholds meet for large n. */
    boolean normalFitsThrice() {
        return 3 * largestScaled() <= thresholds.alpha();
    }

    /** How many vehicles a convoy can need: four, or without the premise one for each unit of a load of 2α. */
    double convoyBound() {
        return normalFitsThrice() ? 4 : 2.0 * thresholds.alpha();
    }

    /** Lemma 11's ratio: Alg.1, unfolding its routes, unfolding the optimum, and the convoy. */
    double normalRatio() {
        long units = Rescaling.of(of(Size.NORMAL), thresholds.alpha()).scaled().units();
        return Guarantees.alg1(units, thresholds.alpha()) * 10 * 10 * (2 * convoyBound() - 1);
    }

    void show(Script script) {
        double small = (double) pairs.capacity() / thresholds.alpha();
        double big = pairs.capacity() / thresholds.beta();
        List<Bar> bars = new ArrayList<>();
        for (Request r : pairs.requests()) {
            bars.add(new Bar(
                    "pair " + (bars.size() + 1),
                    r.count(),
                    r.count(),
                    number(r.count()) + ", " + size(r).name().toLowerCase(Locale.ROOT),
                    ink(size(r))));
        }
        script.say(
                        "Count the units N of each pair of locations. With λ = %s, α = %s and β = %s, a "
                                + "pair is big above λ/β = %s, otherwise small below λ/α = %s, and otherwise "
                                + "normal.",
                        pairs.capacity(), thresholds.alpha(), thresholds.beta(), big, small)
                .show(new BarScene("The three classes", bars, List.of(new Tick(small, "λ/α"), new Tick(big, "λ/β"))));
    }

    static Ink ink(Size size) {
        return Ink.series(size.ordinal());
    }

    private Size size(Request request) {
        return thresholds.classify(request.count(), pairs.capacity());
    }
}
