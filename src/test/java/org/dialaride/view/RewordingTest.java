package org.dialaride.view;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.dialaride.io.Instances;
import org.dialaride.model.Instance;
import org.dialaride.proof.Claim;
import org.dialaride.proof.Proof;
import org.dialaride.proof.Proofs;
import org.dialaride.proof.Result;
import org.dialaride.proof.Step;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** What a player offers must not depend on the words of its proof. */
class RewordingTest {
    /** Its lengths are whole numbers, so their values cannot tell them from counts. */
    private static final Instance LINE = Instances.builder()
            .capacity(2)
            .vehicle(0)
            .request(1, 5)
            .request(2, 7)
            .request(9, 6)
            .build();

    private static final Pattern CONTROL =
            Pattern.compile("data-slider='[^']*'|<div class='dar-legend'>.*?</div>|<div class='dar-claim [^']*'"
                    + "|data-action='\\w+'|<summary>[^<]*</summary>✓?");

    @ParameterizedTest
    @EnumSource
    void theSliderLegendButtonsAndChoicesSurviveNewWords(Result result) {
        Proof proof = result.prove(LINE);
        List<String> controls = controls(proof);
        assertThat(controls(reworded(proof, words -> "other words"))).isEqualTo(controls);
        assertThat(controls(reworded(proof, words -> words + " θ = w(OPT)"))).isEqualTo(controls);
    }

    @Test
    void aStepNamesTheSliderThatStaysInSight() {
        Proof proof = Proofs.fragments(LINE, 1);
        assertThat(controls(proof)).contains("data-slider='θ'");
        assertThat(controls(proof.part("load"))).contains("data-slider=''");
        assertThat(controls(Proofs.smallVehicles(LINE))).contains("data-slider='λ'");
    }

    @Test
    void wholeLengthsCanBeTightenedButCountsCannot() {
        assertThat(controls(Proofs.batches(LINE).part("passes"))).contains("data-action='tighten'");
        assertThat(controls(Proofs.batches(LINE).part("levels"))).doesNotContain("data-action='tighten'");
    }

    private static List<String> controls(Proof proof) {
        return CONTROL.matcher(StepView.player(proof, Stage.WIDE))
                .results()
                .map(MatchResult::group)
                .toList();
    }

    private static Proof reworded(Proof proof, UnaryOperator<String> reword) {
        List<Step> steps =
                proof.steps().stream().map(step -> reworded(step, reword)).toList();
        return new Proof(proof.result(), reword.apply(proof.title()), steps, proof.unused(), proof.recipe());
    }

    private static Step reworded(Step step, UnaryOperator<String> reword) {
        return new Step(
                reword.apply(step.text()),
                step.scene(),
                step.claims().stream().map(claim -> reworded(claim, reword)).toList(),
                step.part(),
                step.question().map(asked -> new Step.Question(asked.answer(), reword.apply(asked.reason()))),
                step.slider());
    }

    private static Claim reworded(Claim claim, UnaryOperator<String> reword) {
        String label = reword.apply(claim.label());
        return new Claim(label, claim.left(), claim.relation(), claim.right(), claim.erratum(), claim.ofLengths());
    }
}
