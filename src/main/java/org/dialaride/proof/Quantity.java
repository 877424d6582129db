package org.dialaride.proof;

import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.dialaride.model.Instance;
import org.dialaride.model.InvalidInputException;
import org.dialaride.model.Solution;
import org.dialaride.scene.Ink;

/**
 * Something that a bound speaks of, with a value on each instance: a length such as OPT, or a factor such as κ. Its name
 * is only a label: a new quantity called "OPT" is not {@link Quantities#OPT}, and a {@link Derivation} that meets both
 * says so.
 */
public final class Quantity {
    final Workbench.Construction<Double> value;
    final Ink ink;
    private final String name;
    private final Function<Workbench, String> nameIn;

    private Quantity(String name, Function<Workbench, String> nameIn, Ink ink, Workbench.Construction<Double> value) {
        this.name = name;
        this.nameIn = nameIn;
        this.ink = ink;
        this.value = value;
    }

    /** A length, drawn in this ink. It must never be negative. */
    public static Quantity of(String name, Ink ink, ToDoubleFunction<Instance> value) {
        return measured(name, ink, bench -> value.applyAsDouble(bench.instance));
    }

    /** A factor for the coefficients of a {@link Sum}. It must never be negative. */
    public static Quantity factor(String name, ToDoubleFunction<Instance> value) {
        return of(name, Ink.PLAIN, value);
    }

    static Quantity measured(String name, Ink ink, Workbench.Construction<Double> value) {
        return new Quantity(name, bench -> name, ink, value);
    }

    /** An optimum, which goes by the name of its stand-in where it cannot be computed. */
    static Quantity optimum(
            String name,
            String standIn,
            Workbench.Construction<Yardstick> yardstick,
            ToDoubleFunction<Solution> objective) {
        return new Quantity(
                name,
                bench -> bench.get(yardstick).optimal() ? name : standIn,
                Ink.PLAIN,
                bench -> objective.applyAsDouble(bench.get(yardstick).solution()));
    }

    /** Its value. Throws {@link InvalidInputException} if that is negative, or the instance is too large for a proof. */
    public double on(Instance instance) {
        return on(new Workbench(instance));
    }

    double on(Workbench bench) {
        double found = bench.get(value);
        if (found >= 0) return found;
        throw new InvalidInputException("%s is %s on this instance, but a quantity must be at least 0", name, found);
    }

    String nameIn(Workbench bench) {
        return nameIn.apply(bench);
    }

    @Override
    public String toString() {
        return name;
    }
}
