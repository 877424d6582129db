package org.dialaride.live;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import org.dialaride.model.Instance;
import org.dialaride.model.Interrupts;
import org.dialaride.model.InvalidInputException;
import org.dialaride.model.Point;
import org.dialaride.proof.Claim;
import org.dialaride.proof.Recipe;
import org.dialaride.scene.Layout;

/** Searches for the instance on which a claim has the least room. It keeps each move of a point that does no harm. */
final class Climb {
    static final double NEARLY_TIGHT = 0.98;
    private static final double CLEARLY_BROKEN = 1.05;
    private static final double APART = 0.04; // of the field's extent, which leaves room for two marks

    private final Field field;
    private final Function<Instance, Optional<Claim>> claim;
    private final boolean doubted;
    private final Random random;
    private Instance instance;
    private Claim best;
    private double leastGap;

    /** The search ends when the claim is tight, or for a doubted claim when it clearly fails. */
    Climb(Instance start, Field field, Function<Instance, Optional<Claim>> claim, boolean doubted, long seed) {
        this.field = field;
        this.claim = claim;
        random = new Random(seed * 0x9E3779B97F4A7C15L);
        instance = start;
        best = claim.apply(start).orElseThrow(() -> new InvalidInputException("this instance has no such claim"));
        this.doubted = doubted || !best.erratum().isEmpty();
    }

    /** Tightens the claims of a player that have this label, whichever request or pass it names. */
    static Climb of(Editor editor, Recipe recipe, String shown, String label, long seed) {
        String kind = withoutDigits(label);
        Function<Instance, Optional<Claim>> tightest =
                instance -> editor.prove(recipe, instance, shown).claims().stream()
                        .filter(claim -> withoutDigits(claim.label()).equals(kind))
                        .max(Comparator.comparingDouble(Climb::share));
        return new Climb(recipe.instance(), editor.field(), tightest, false, seed);
    }

    /**
     * The side that should be the smaller, as a share of the other. Two zeros count for nothing, or all points would
     * merge.
     */
    static double share(Claim claim) {
        boolean swapped = claim.relation() == Claim.Relation.AT_LEAST
                || claim.relation() == Claim.Relation.EQUAL && claim.left() < claim.right();
        double small = swapped ? claim.right() : claim.left();
        double large = swapped ? claim.left() : claim.right();
        if (small == 0 && large == 0) return 0;
        if (claim.slack() == 0) return 1;
        return small >= 0 && large > 0 ? small / large : 1 + (small - large) / (Math.abs(small) + Math.abs(large));
    }

    /** For a search that is watched: stacked points teach nothing, so nearly tight must do. */
    Climb keepingPointsApart() {
        leastGap = APART * field.extent();
        return this;
    }

    Instance instance() {
        return instance;
    }

    Claim best() {
        return best;
    }

    boolean isDone() {
        return share(best) >= (doubted ? CLEARLY_BROKEN : leastGap > 0 ? NEARLY_TIGHT : 1);
    }

    void tryMove() {
        Interrupts.check();
        List<Integer> places = instance.locations();
        int location = places.get(random.nextInt(places.size()));
        int kind = random.nextInt(8); // anywhere, onto another point, near another point, or near where it is
        Point base = instance.metric().points().get(kind <= 2 ? places.get(random.nextInt(places.size())) : location);
        double stride = kind == 1 ? 0 : field.extent() * Math.pow(10, -2 * random.nextDouble());
        Point to = kind == 0
                ? field.anywhere(random)
                : field.inside(new Point(
                        base.x() + stride * (random.nextDouble() - 0.5),
                        base.y() + stride * (random.nextDouble() - 0.5)));
        List<Point> points = instance.metric().points();
        if (places.stream().anyMatch(other -> other != location && Layout.apart(points.get(other), to) < leastGap)) {
            return;
        }
        Instance moved = Editor.moved(instance, location, to);
        try {
            Optional<Claim> result = claim.apply(moved).filter(found -> share(found) >= share(best));
            if (result.isEmpty()) return;
            instance = moved;
            best = result.get();
        } catch (InvalidInputException refused) {
            // The search passes over an instance that the claim refuses.
        }
    }

    private static String withoutDigits(String label) {
        StringBuilder text = new StringBuilder();
        for (char c : label.toCharArray()) {
            if ((c < '0' || c > '9') && (c < '₀' || c > '₉')) text.append(c);
        }
        return text.toString();
    }
}
