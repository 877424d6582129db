package org.dialaride.proof;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import org.dialaride.io.Instances;
import org.dialaride.model.Instance;
import org.dialaride.model.Solution;
import org.dialaride.scene.Ink;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** How a fact is made, restricted and written. */
class FactTest {
    @Test
    void aFactsClaimEqualsTheSameClaimWrittenOut() {
        Claim claim = Facts.LEMMA_8.on(Instances.named("village"));
        assertThat(claim).isEqualTo(Claim.atMost(claim.label(), claim.left(), claim.right()));
        assertThat(claim).isNotEqualTo(Claim.atMost(claim.label(), claim.left(), 2 * claim.right()));
    }

    private final Instance city = Instances.builder().vehicle(0).request(1, 4).build();
    private final Quantity a = Quantity.of("a", Ink.PLAIN, instance -> 1);
    private final Quantity b = Quantity.of("b", Ink.PLAIN, instance -> 10);
    private final Quantity x = Quantity.factor("x", instance -> 2);
    private final Fact fact = new Fact("one", a, Sum.of(3, x, b).plus(1, b));

    @Test
    void aFactsConstantIsItsCoefficient() {
        assertThat(fact.constant("k")).hasToString("k");
        assertThat(fact.constant("k").on(city)).isEqualTo(7);
    }

    @Test
    void aFactAboutOtherQuantitiesKeepsItsNumbers() {
        Quantity y = Quantity.factor("y", instance -> 5);
        assertThat(fact.about(Map.of(a, b, b, a, x, y)).on(city)).isEqualTo(Claim.noLonger("b ≤ (1 + 3y)·a", 10, 16));
    }

    @Test
    void aFactSaysNothingOutsideItsCondition() {
        Fact roomy = fact.when("λ > 5", instance -> instance.capacity() > 5);
        assertThat(roomy.on(city.withCapacity(6))).isEqualTo(fact.on(city));
        assertThat(roomy.ratio(city.withCapacity(6))).isEqualTo(7);
        assertThat(roomy.appliesTo(city.withCapacity(5))).isFalse();
        assertThatThrownBy(() -> roomy.on(city.withCapacity(5))).hasMessageContaining("only if λ > 5");
        assertThatThrownBy(() -> roomy.ratio(city.withCapacity(5))).hasMessageContaining("only if λ > 5");
        assertThatThrownBy(() -> fact.when(" ", instance -> true)).hasMessageContaining("needs words");
    }

    @Test
    void aFactThatIsMadeFromAnotherKeepsItsCondition() {
        Fact roomy = fact.when("λ > 5", instance -> instance.capacity() > 5);
        assertThat(new Fact("", a, roomy.bound().plus(1, a))).hasToString("a ≤ (1 + 3x)·b + a (if λ > 5)");
        assertThat(roomy.about(Map.of(a, b, b, a))).hasToString("b ≤ (1 + 3x)·a (if λ > 5)");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            2 | λ + 2     | OPT       | 2·(λ + 2)·OPT
            1 | λ + 2     | OPT       | (λ + 2)·OPT
            2 | 1/λ       | OPT       | 2·(1/λ)·OPT
            2 | ½         | OPT       | 2·(½)·OPT
            2 | log m     | OPT       | 2·(log m)·OPT
            2 | seats     | OPT       | 2·seats·OPT
            2 | (a) + (b) | OPT       | 2·((a) + (b))·OPT
            2 | (λ + 2)   | OPT       | 2(λ + 2)·OPT
            2 | ⌈m/λ⌉     | OPT       | 2⌈m/λ⌉·OPT
            2 | κₙ        | a − b     | 2κₙ·(a − b)
            2 | √λ        | w(a + b)  | 2√λ·w(a + b)
            """)
    void aProductReadsAsItIsMeant(double number, String factor, String length, String expected) {
        assertThat(Sum.of(number, named(factor), named(length))).hasToString(expected);
    }

    @Test
    void aRootDoesNotReachOverTheNextFactor() {
        assertThat(Sum.of(2, named("√λ"), named("⌈m/λ⌉"), b)).hasToString("2·√λ·⌈m/λ⌉·b");
    }

    private static Quantity named(String name) {
        return Quantity.factor(name, instance -> 1);
    }

    @Test
    void anOptimumMeasuresItsYardstick() {
        Quantity optimum = Quantity.optimum("OPT′", "BEST′", run -> Yardstick.of(run.instance), Solution::cost);
        assertThat(new Fact("", a, Sum.of(1, optimum)).on(city)).isEqualTo(Claim.noLonger("a ≤ OPT′", 1, 4));
    }
}
