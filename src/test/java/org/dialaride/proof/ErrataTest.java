package org.dialaride.proof;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.dialaride.io.Instances;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The figures of docs/errata.md. */
class ErrataTest {
    @ParameterizedTest
    @CsvSource({
        "1, eq. (6), 6, 4",
        "2, depots, 2, 1",
        "3, Alg.2, 309, 249.34",
        "4, optimum, 9, 8.18",
        "5, Σ max, 17, 15"
    })
    void thePrintedClaimFailsAndTheRepairHolds(int id, String label, double left, double right) {
        Proof proof = Proofs.erratum("E" + id, Instances.named("erratum-" + id));
        Claim printed = proof.claims().stream()
                .filter(claim ->
                        claim.erratum().equals("E" + id) && claim.label().startsWith(label))
                .findFirst()
                .orElseThrow();
        assertThat(printed.holds()).isFalse();
        assertThat(printed.left()).isCloseTo(left, within(0.01));
        assertThat(printed.right()).isCloseTo(right, within(0.01));
        assertThat(proof.holds()).isTrue();
    }

    @Test
    void theLineErratumNeedsALine() {
        assertThatThrownBy(() -> Proofs.erratum("E4", Instances.named("commute")))
                .hasMessageContaining("line");
    }

    @Test
    void theGapInLemma11IsShownWithoutAFailingClaim() {
        assertThat(Proofs.erratum("E6", Instances.named("erratum-6")).claims())
                .isNotEmpty()
                .allMatch(Claim::holds);
    }
}
