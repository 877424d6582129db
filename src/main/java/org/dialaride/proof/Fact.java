package org.dialaride.proof;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.dialaride.model.Instance;
import org.dialaride.model.InvalidInputException;
import org.dialaride.scene.Ink;

/**
 * The statement {@code length ≤ bound}, for every instance that meets its conditions; {@link #when} adds one. One
 * definition gives its label, its claim on an instance, and its use in a {@link Derivation}. Making a fact does not
 * prove it.
 *
 * @param name what justifies it, such as "Lemma 7"
 */
public record Fact(String name, Quantity length, Sum bound) {
    /**
     * The same inequality, stated only for the instances that pass a test.
     *
     * @param words the test as a clause that can follow "if", such as "there is one vehicle"
     */
    public Fact when(String words, Predicate<Instance> test) {
        if (words.isBlank()) {
            throw new InvalidInputException("the condition of %s needs words, such as \"there is one vehicle\"", this);
        }
        return under(new Condition(words, bench -> test.test(bench.instance)));
    }

    Fact under(Condition condition) {
        return new Fact(name, length, bound.under(List.of(condition)));
    }

    /** Its conditions in words, each once and joined by "and". Empty if it is stated for every instance. */
    public String condition() {
        return String.join(
                " and ",
                new LinkedHashSet<>(
                        bound.conditions.stream().map(Condition::words).toList()));
    }

    /** Whether an instance meets its conditions. */
    public boolean appliesTo(Instance instance) {
        return appliesTo(new Workbench(instance));
    }

    boolean appliesTo(Workbench bench) {
        return bound.conditions.stream().allMatch(condition -> condition.test().test(bench));
    }

    /** Both sides, evaluated on an instance. Throws {@link InvalidInputException} if the fact does not apply to it. */
    public Claim on(Instance instance) {
        return on(new Workbench(instance));
    }

    Claim on(Workbench bench) {
        requireConditions(bench);
        return Claim.noLonger(
                length.nameIn(bench) + " ≤ " + bound.text(quantity -> quantity.nameIn(bench)),
                length.on(bench),
                bound.on(bench));
    }

    /** The coefficient of a fact such as {@code Alg.1 ≤ (2 + 6c)·OPT}, on an instance. */
    public double ratio(Instance instance) {
        Workbench bench = new Workbench(instance);
        requireConditions(bench);
        return bound.coefficient(yardstick(), bench);
    }

    /** A factor that stands for that coefficient. */
    Quantity constant(String symbol) {
        return Quantity.measured(symbol, Ink.PLAIN, bench -> bound.coefficient(yardstick(), bench));
    }

    /** The same lemma, with its constants, applied to other quantities. */
    Fact about(Map<Quantity, Quantity> others) {
        UnaryOperator<Quantity> other = quantity -> others.getOrDefault(quantity, quantity);
        return new Fact(name, other.apply(length), bound.renaming(other));
    }

    @Override
    public String toString() {
        return length + " ≤ " + bound + proviso();
    }

    /** The conditions as they are written after the inequality. */
    String proviso() {
        return condition().isEmpty() ? "" : " (if " + condition() + ")";
    }

    private void requireConditions(Workbench bench) {
        for (Condition condition : bound.conditions) {
            if (!condition.test().test(bench)) {
                throw new InvalidInputException(
                        "%s ≤ %s is stated only if %s, and this instance does not meet that condition",
                        length, bound, condition.words());
            }
        }
    }

    private Quantity yardstick() {
        if (bound.lengths().size() > 1) {
            throw new InvalidInputException("%s has no ratio, since it bounds by several lengths", this);
        }
        return bound.lengths().get(0);
    }
}
