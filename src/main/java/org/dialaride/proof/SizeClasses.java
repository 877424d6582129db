package org.dialaride.proof;

import java.util.Comparator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dialaride.construction.Regrouping;
import org.dialaride.construction.Rescaling;
import org.dialaride.construction.Thresholds;
import org.dialaride.construction.Thresholds.Size;
import org.dialaride.figure.Tallies;
import org.dialaride.model.Instance;
import org.dialaride.model.Request;

/** The distinct pairs of an instance, sorted into small, normal and big. */
record SizeClasses(Instance pairs, Thresholds thresholds) {
    private static final int LARGEST_LESSON_ALPHA = 24;

    static SizeClasses of(Instance instance, Thresholds thresholds) {
        return new SizeClasses(Sizes.weighted(Regrouping.byPair(instance).regrouped()), thresholds);
    }

    /** Thresholds under which a small instance shows the most; the paper's leave no request normal for n from 6 to 95. */
    static Thresholds instructive(Instance instance) {
        Instance pairs = Sizes.weighted(Regrouping.byPair(instance).regrouped());
        return DoubleStream.of(3, 4, 2, 1)
                .boxed()
                .flatMap(beta -> IntStream.rangeClosed(1, LARGEST_LESSON_ALPHA)
                        .mapToObj(alpha -> new SizeClasses(pairs, new Thresholds(alpha, beta))))
                .max(Comparator.comparing((SizeClasses c) -> c.of(Size.NORMAL).units() > 0)
                        .thenComparing(c -> c.thresholds.alpha() < pairs.capacity())
                        .thenComparing(SizeClasses::normalFitsThrice)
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

    /** The normal pairs, rescaled. */
    Rescaling rescaling() {
        return Rescaling.of(of(Size.NORMAL), thresholds.alpha());
    }

    /** The largest size that a normal request can have after scaling, ⌈α/β⌉. */
    double largestScaled() {
        return Math.ceil(thresholds.alpha() / thresholds.beta());
    }

    /** Lemma 11's premise, which the paper's thresholds meet for large n. */
    boolean normalFitsThrice() {
        return 3 * largestScaled() <= thresholds.alpha();
    }

    /** How many vehicles a convoy can need: three, or without the premise one for each unit of a load of 2α. */
    double convoyBound() {
        return normalFitsThrice() ? 3 : 2.0 * thresholds.alpha();
    }

    void show(Script script) {
        script.part("classes")
                .say(
                        "With α = %s and β = %s, a pair is big if it has more than λ/β = %s passengers. Any "
                                + "other pair is small if it has fewer than λ/α = %s, and normal if not.",
                        thresholds.alpha(),
                        thresholds.beta(),
                        pairs.capacity() / thresholds.beta(),
                        (double) pairs.capacity() / thresholds.alpha())
                .show(() -> Tallies.classes(pairs, thresholds))
                .slider("α");
    }

    private Size size(Request request) {
        return thresholds.classify(request.count(), pairs.capacity());
    }
}
