package org.dialaride.construction;

import java.util.Locale;
import org.dialaride.model.Instance;
import org.dialaride.model.InvalidInputException;

/**
 * The α and β of Theorem 4. A pair of locations with N unit requests is big if N &gt; λ/β; otherwise it is small if
 * N &lt; λ/α, and normal if not. Both must be at least 1, and α is an integer so that rescaling is exact.
 */
public record Thresholds(int alpha, double beta) {
    /** The three classes of requests. */
    public enum Size {
        SMALL,
        NORMAL,
        BIG
    }

    public Thresholds {
        if (alpha < 1 || !(beta >= 1) || Double.isInfinite(beta)) {
            throw new InvalidInputException("α is %d and β is %s, but both must be numbers of at least 1", alpha, beta);
        }
    }

    /** The paper's choice with unit constants: α = ⌊n / ln n⌋ and β = √(n ln n), for n locations. */
    public static Thresholds of(Instance instance) {
        int n = Math.max(2, instance.locations().size());
        return new Thresholds((int) (n / Math.log(n)), Math.sqrt(n * Math.log(n)));
    }

    public Size classify(int count, int capacity) {
        if (count * beta > capacity) return Size.BIG;
        return (long) count * alpha < capacity ? Size.SMALL : Size.NORMAL;
    }

    @Override
    public String toString() {
        return String.format(
                Locale.ROOT,
                "α = %d and β = %.2f: a pair of size N is big if N > λ/β, or else small if N < λ/α, or else normal",
                alpha,
                beta);
    }
}
