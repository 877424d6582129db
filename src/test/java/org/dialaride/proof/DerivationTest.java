package org.dialaride.proof;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.dialaride.proof.Quantities.*;

import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.dialaride.Generators;
import org.dialaride.construction.Thresholds;
import org.dialaride.io.Instances;
import org.dialaride.model.Instance;
import org.dialaride.scene.Ink;
import org.dialaride.scene.StackScene;
import org.dialaride.solver.Guarantees;
import org.dialaride.solver.Solvers;
import org.junit.jupiter.api.Test;

class DerivationTest {
    private static final Instance CITY = Instances.named("river");

    @Property(seed = "1", tries = 60)
    void theGuaranteesAreWhatTheDerivationsCompute(@ForAll(supplier = Generators.Small.class) Instance city) {
        long m = city.units();
        int capacity = city.capacity();
        assertSame(Facts.LEMMA_4.ratio(city), Guarantees.batching(m));
        assertSame(Facts.WITNESS.ratio(city), Guarantees.witness(m, capacity));
        assertSame(Facts.LEMMA_5.ratio(city), 2 * Guarantees.witness(m, capacity));
        assertSame(Facts.THEOREM_1.ratio(city), Guarantees.alg1(m, capacity));
        assertSame(Facts.THEOREM_2.ratio(city), Guarantees.alg2(m, capacity));
        assertSame(Facts.OF_MAKESPAN.as("").ratio(city), Guarantees.makespan(m, capacity));
        assertSame(
                Facts.OF_COROLLARY_1.as("").ratio(city), 2 * Math.sqrt(capacity) + 6 * Guarantees.witness(m, capacity));
        for (Thresholds thresholds :
                List.of(new Thresholds(6, 3), new Thresholds(5, 3), new Thresholds(1, 1), new Thresholds(400, 7.5))) {
            SizeClasses classes = SizeClasses.of(city, thresholds);
            Workbench run = new Workbench(city).with(Constructions.CLASSES, classes);
            assertSame(
                    Facts.ofTheorem4(classes.convoyBound()).bound().coefficient(OPT, run),
                    Guarantees.alg3(city.locations().size(), thresholds));
        }
    }

    @Test
    void aDerivationListsItsFactsInTheOrderOfUse() {
        assertThat(Facts.OF_THEOREM_1.facts()).containsExactly(Facts.LEMMA_7, Facts.LEMMA_8, Facts.LEMMA_5);
    }

    @Test
    void eachResultEndsOnTheOneClaimThatItsLessonStates() {
        Thresholds thresholds = new Thresholds(6, 3);
        Instance convoy = Instances.named("convoy");
        assertEndsOn(Proofs.lightTours(CITY).part("witness"), "witness ≤ (4(2L − 1) + 4(2L − 1)√(λ − 1))·OPT");
        assertEndsOn(Proofs.lightTours(CITY), "tours ≤ 2c·OPT");
        assertEndsOn(Proofs.firstAlgorithm(CITY), "Alg.1 ≤ (2 + 6c)·OPT");
        assertEndsOn(Proofs.smallVehicles(CITY), "Alg.1′ ≤ (2√λ + 6c)·OPT");
        assertEndsOn(Proofs.secondAlgorithm(CITY), "Alg.2 ≤ (8 + 48κ)·OPT");
        assertEndsOn(Proofs.lineUnfolding(CITY).part("chain"), "new routes ≤ 10·SOL");
        assertEndsOn(Proofs.rescaling(convoy, thresholds), "normal ≤ (20 + 60cₙ)·OPT(Ĩ)");
        assertEndsOn(
                Proofs.rounding(
                        Instances.builder()
                                .capacity(12)
                                .vehicle(0)
                                .request(1, 5)
                                .times(3)
                                .build(),
                        thresholds),
                "OPT(Ĩ) ≤ 50·OPT");
        assertEndsOn(Proofs.thirdAlgorithm(CITY, thresholds), "Alg.3 ≤ (2020 + 96κₙ + 6000cₙ + 2β)·OPT");
        assertEndsOn(Proofs.makespan(CITY), "longest route ≤ (48.048 + 24.024c)·M*");
    }

    @Test
    void theorem4BoundsEachPhaseByTheOptimum() {
        Proof proof = Proofs.thirdAlgorithm(Instances.named("cargo"), new Thresholds(6, 3));
        for (String phase : List.of("small", "normal", "big")) {
            assertThat(proof.part("chain").claims())
                    .anyMatch(claim -> claim.label().matches(phase + " ≤ .*·BEST") && claim.left() > 0);
        }
    }

    @Property(seed = "2", tries = 25)
    void everyFactHoldsWhenMeasuredOnTheLibrarysOwnConstructions(
            @ForAll(supplier = Generators.Small.class) Instance city) throws IllegalAccessException {
        assertEveryFactHolds(city, new Thresholds(6, 3));
        assertThat(List.of(OPT.on(city), ALG_1.on(city), ALG_2.on(city)))
                .containsExactly(
                        Solvers.exact(city.inUnits()).cost(),
                        Solvers.alg1(city.inUnits()).cost(),
                        Solvers.alg2(city.inUnits()).cost());
    }

    @Property(seed = "3", tries = 20)
    void everyFactHoldsUnderAnyThresholdsThatMeetItsCondition(
            @ForAll(supplier = Generators.Weighted.class) Instance city,
            @ForAll @IntRange(min = 1, max = 12) int alpha,
            @ForAll @IntRange(min = 1, max = 6) int beta)
            throws IllegalAccessException {
        Assume.that(city.units() <= 30); // the most that a proof takes one by one
        assertEveryFactHolds(city, new Thresholds(alpha, beta));
    }

    @Test
    void theorem4KeepsTheConditionOfLemma11() {
        Fact theorem = Facts.OF_THEOREM_4.as("");
        assertThat(theorem.condition()).isEqualTo("3⌈α/β⌉ ≤ α");
        assertThat(theorem.appliesTo(CITY)).isTrue();
        assertThat(theorem.appliesTo(
                        new Workbench(CITY).with(Constructions.CLASSES, SizeClasses.of(CITY, new Thresholds(6, 2)))))
                .isFalse();
        assertThat(Facts.ofTheorem4(12).as("").condition()).isEmpty();
    }

    @Test
    void aDerivationStatesTheConditionsOfItsFactsEachOnce() {
        Derivation derivation = Derivation.of(ALG_1)
                .by(Facts.LEMMA_7.when("m > 0", city -> city.units() > 0))
                .by(Facts.LEMMA_8.when("λ > 1", city -> city.capacity() > 1))
                .by(Facts.LEMMA_5.when("m > 0", city -> city.units() > 0));
        assertThat(derivation.as("")).hasToString("Alg.1 ≤ (2 + 6c)·OPT (if m > 0 and λ > 1)");
        assertThat(derivation.toString()).endsWith("by Lemma 5\n  if m > 0 and λ > 1");
        assertThat(new Script("").show(derivation, CITY).proof().toString())
                .contains("replace flow with OPT (if λ > 1),", "the last bound holds whenever m > 0 and λ > 1.")
                .doesNotContain("every instance", "proved");
        assertThatThrownBy(() -> new Script("").show(derivation, CITY.withCapacity(1)))
                .hasMessage("flow ≤ OPT is stated only if λ > 1, and this instance does not meet that condition");
    }

    @Test
    void twoQuantitiesOfOneNameAreToldApart() {
        String warning = "two different quantities are called OPT";
        Quantity mine = Quantity.of("OPT", Ink.PLAIN, OPT::on);
        Derivation half = Derivation.of(ALG_1).by(Facts.LEMMA_7).by(new Fact("mine", FLOW, Sum.of(1, mine)));
        assertThat(half.toString()).doesNotContain(warning);
        assertThatThrownBy(() -> half.by(new Fact("", OPT, Sum.of(1, ALG_2)))).hasMessageContaining(warning);
        Derivation mixed = half.by(Facts.LEMMA_5);
        assertThat(mixed.toString()).contains(warning);
        assertThat(new Script("").show(mixed, CITY).proof().toString()).contains(warning);
        Quantity myC = Quantity.factor("c", city -> 1);
        assertThat(Derivation.of(ALG_1)
                        .by(Facts.THEOREM_1)
                        .by(new Fact("", OPT, Sum.of(1, myC, ALG_2)))
                        .toString())
                .contains("two different quantities are called c");
    }

    @Test
    void theAlgebraMultipliesOutAndCollectsLikeTerms() {
        Quantity a = Quantity.of("a", Ink.PLAIN, city -> 1);
        Quantity b = Quantity.of("b", Ink.PLAIN, city -> 10);
        Quantity x = Quantity.factor("x", city -> 2);
        Quantity y = Quantity.factor("y", city -> 5);
        Derivation derivation = Derivation.of(a)
                .by(new Fact("one", a, Sum.of(2, y, a).plus(3, x, y, b)))
                .by(new Fact("two", a, Sum.of(0.5, x, b).plus(1, b)));
        assertThat(derivation).hasToString("a\n  ≤ 2y·a + 3xy·b   by one\n  ≤ (2y + 4xy)·b   by two");
        assertThat(derivation.as("both").on(CITY)).isEqualTo(Claim.noLonger("a ≤ (2y + 4xy)·b", 1, 500));
        assertThat(derivation.bound().isWithin(Sum.of(4, y, x, b).plus(2, y, b).plus(1, a)))
                .isTrue();
        assertThat(derivation.bound().isWithin(Sum.of(3.9, y, x, b).plus(9, y, b)))
                .isFalse();
        assertThat(derivation.bound().isWithin(Sum.of(9, y, x, b))).isFalse();
        Proof proof = new Script("").show(derivation, CITY).proof();
        assertThat(proof.steps())
                .map(step -> ((StackScene) step.scene()).shown())
                .containsExactly(2, 3, 3);
        assertThat(((StackScene) proof.steps().get(0).scene()).rows())
                .map(StackScene.Row::total)
                .containsExactly(1.0, 310.0, 500.0);
        assertThat(((StackScene) proof.steps().get(0).scene()).rows())
                .map(row -> row.text() + "|" + row.reason())
                .containsExactly("a|", "≤ 2y·a + 3xy·b|one", "≤ (2y + 4xy)·b|two");
        assertThat(((StackScene) proof.steps().get(0).scene()).rows().get(1).parts())
                .map(part -> part.ink().term())
                .containsExactly("2y·a|a", "3xy·b|b");
        assertThat(proof.toString()).contains("By one, we may replace a with 2y·a + 3xy·b,", "Here x = 2, y = 5.");
    }

    @Test
    void eachStepOfTheCoursesChainsSaysWhyItHolds() {
        assertThat(List.of(
                        Facts.OF_WITNESS,
                        Facts.OF_LEMMA_5,
                        Facts.OF_COROLLARY_1,
                        Facts.OF_LEMMA_9,
                        Facts.OF_THEOREM_2,
                        Facts.OF_LEMMA_10,
                        Facts.OF_COROLLARY_2,
                        Facts.OF_BIG_PHASE,
                        Facts.ofLemma11(3),
                        Facts.OF_THEOREM_4,
                        Facts.OF_MAKESPAN))
                .flatMap(Derivation::facts)
                .noneMatch(fact -> Reasons.of(fact).isEmpty());
        assertThat(Proofs.firstAlgorithm(CITY).toString()).contains("(Lemma 8). So we replace “flow” with “OPT”.");
    }

    @Test
    void aFalseFactFailsItsStep() {
        Proof proof = new Script("")
                .show(
                        Derivation.of(ALG_1)
                                .by(new Fact("a wish", ALG_1, Sum.of(1, FLOW)))
                                .by(Facts.LEMMA_8),
                        CITY)
                .proof();
        assertThat(proof.claims()).map(Claim::holds).startsWith(false, true);
        assertThat(proof.step(3).toString())
                .contains("Alg.1 ≤ flow fails on this instance, so these steps prove nothing.");
    }

    @Test
    void aMisuseSaysWhatIsWrong() {
        assertThatThrownBy(() -> Derivation.of(ALG_1).by(Facts.LEMMA_8))
                .hasMessage("flow ≤ OPT needs the term “flow”, but the bound so far is “Alg.1”");
        assertThatThrownBy(() -> Derivation.of(OPT).by(Facts.LEMMA_8))
                .hasMessageContaining("wrong way round here: it bounds OPT from below");
        assertThatThrownBy(() -> Sum.of(0, OPT)).hasMessageContaining("above 0");
        assertThatThrownBy(() -> Sum.of(2)).hasMessageContaining("a quantity");
        assertThatThrownBy(() -> Quantity.factor("x", city -> -1).on(CITY)).hasMessageContaining("x is -1");
        assertThatThrownBy(() -> Facts.LEMMA_7.ratio(CITY)).hasMessageContaining("several lengths");
        assertThatThrownBy(() -> new Script("").say("Mine.").show(Derivation.of(OPT), CITY))
                .hasMessageContaining("own sentences");
    }

    /** Finds the facts by reflection, so that a new one cannot be forgotten. */
    private static void assertEveryFactHolds(Instance city, Thresholds thresholds) throws IllegalAccessException {
        SizeClasses classes = SizeClasses.of(city, thresholds);
        Workbench run = new Workbench(city).with(Constructions.CLASSES, classes);
        List<Derivation> derivations = new ArrayList<>(List.of(
                Facts.ofLemma11(3),
                Facts.ofLemma11(2.0 * thresholds.alpha()),
                Facts.ofTheorem4(classes.convoyBound())));
        for (Field field : Facts.class.getDeclaredFields()) {
            field.setAccessible(true);
            if (field.get(null) instanceof Derivation derivation) derivations.add(derivation);
            if (field.get(null) instanceof Fact fact) {
                derivations.add(Derivation.of(fact.length()).by(fact));
            }
        }
        assertThat(derivations)
                .filteredOn(derivation -> derivation.as("").appliesTo(run))
                .hasSizeGreaterThan(20)
                .allSatisfy(derivation -> {
                    assertThat(new Script("").show(derivation, run).proof().claims())
                            .allMatch(Claim::holds);
                    assertThat(derivation.toString()).doesNotContain("two different quantities");
                });
    }

    private static void assertEndsOn(Proof proof, String label) {
        assertThat(proof.step(proof.steps().size()).claims()).map(Claim::label).containsExactly(label);
    }

    private static void assertSame(double derived, double typed) {
        assertThat(derived).isCloseTo(typed, withinPercentage(1e-9));
    }
}
