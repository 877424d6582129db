package org.dialaride.proof;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.dialaride.Generators;
import org.dialaride.io.Instances;
import org.dialaride.model.Instance;
import org.dialaride.scene.Ink;
import org.dialaride.scene.LoadScene;
import org.dialaride.scene.MapScene;
import org.dialaride.scene.Scene;
import org.dialaride.solver.LowerBounds;
import org.dialaride.solver.Solvers;
import org.dialaride.view.Stage;
import org.dialaride.view.StepView;
import org.dialaride.view.Svg;
import org.junit.jupiter.api.Test;

/** A picture must show what its sentence says. */
class PicturesTest {
    @Test
    void aPartThatSpeaksOfBestSaysOnceWhatThatIs() {
        Instance large = Instances.random(13).build();
        assertThat(Proofs.flowBound(large).part("sum").toString()).containsOnlyOnce(Yardstick.STAND_IN);
        assertThat(new Script("").show(Facts.OF_THEOREM_1, large).proof().toString())
                .containsOnlyOnce(Yardstick.STAND_IN);
        assertThat(Proofs.flowBound(Instances.named("town")).toString()).doesNotContain("BEST");
    }

    @Test
    void theFactsOfEarlierLessonsAreTickedAndNothingOffersADrag() {
        Instance town = Instances.named("town");
        Proof debts = Pictures.debts(town, 3);
        assertThat(debts.toString()).contains("drives 344.93", "OPT is 298.39", "fact 3");
        assertThat(StepView.player(debts, new Stage(false, List.of())))
                .contains("Alg.1 ≤ (2 + 6c)·OPT")
                .doesNotContain("dragged", "data-recipe");
        assertThat(Svg.of(debts.steps().get(0).scene()).split("l5 6l9 -13")).hasSize(1 + 2); // two ticks
        assertThatThrownBy(() -> Pictures.debts(town, 7)).hasMessageContaining("from 0 to 6");
    }

    @Test
    void theLessonsLastStepShowsABatchThatDisagreesAndTheMergedSpinesAreTheWitness() {
        Proof proof = Proofs.lightTours(Instances.named("town"));
        List<Step> orders = proof.part("order").steps();
        Scene.Beside order = (Scene.Beside) orders.get(orders.size() - 1).scene();
        assertThat(legs(order.left())).isNotEqualTo(legs(order.right()));
        MapScene merged = (MapScene) proof.part("join").steps().get(0).scene();
        assertThat(merged.links().stream()
                        .filter(link -> !link.ink().broken())
                        .map(link -> merged.marks().get(link.to()).label()))
                .containsExactly("s₁ s₄ s₆ s₂ s₃ s₅ s₇ o₁ t₁ t₄ t₆ t₂ t₃ t₅ t₇ o₁".split(" "));
    }

    @Property(seed = "1", tries = 60)
    void theAreaThatRemainsIsTheFlow(@ForAll(supplier = Generators.Small.class) Instance instance) {
        LoadScene seats = (LoadScene)
                Proofs.flowBound(instance).part("sum").steps().get(1).scene();
        double area = seats.lanes().stream()
                .flatMap(lane -> lane.rides().stream())
                .filter(band -> band.ink().hue() == Ink.Hue.PURPLE)
                .mapToDouble(band -> band.to() - band.from())
                .sum();
        assertThat(area).isCloseTo(instance.capacity() * LowerBounds.flow(instance), within(1e-6));
        assertThat(Svg.of(seats)).doesNotContain("NaN");
    }

    @Test
    void greedyMixesTheTownsAndAlg1DoesNot() {
        LoadScene loads = (LoadScene) Pictures.besideAlg1(Solvers.greedy(Instances.warehouse(3)))
                .steps()
                .get(0)
                .scene();
        assertThat(loads.lanes())
                .map(lane -> lane.rides().stream()
                        .limit(3)
                        .map(LoadScene.Ride::ink)
                        .distinct()
                        .count())
                .containsExactly(3L, 1L);
    }

    @Test
    void anUnluckyCutStandsBesideTheBest() {
        Scene luck = Proofs.randomPartition(Instances.named("river"), 2)
                .part("luck")
                .steps()
                .get(0)
                .scene();
        assertThat(luck.title()).isEqualTo("θ = 2: length 506.13; θ = 1: length 443.25");
    }

    private static List<List<Integer>> legs(Scene scene) {
        return ((MapScene) scene)
                .links().stream().map(link -> List.of(link.from(), link.to())).toList();
    }
}
