package org.dialaride.exercise;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.dialaride.Generators;
import org.dialaride.io.Instances;
import org.dialaride.model.Instance;
import org.dialaride.proof.Claim;
import org.dialaride.proof.Fact;
import org.dialaride.proof.Facts;
import org.dialaride.proof.Quantities;
import org.dialaride.proof.Sum;
import org.dialaride.solver.Solvers;
import org.junit.jupiter.api.Test;

/** A card may rest on no premise but the condition that it shows. */
class DeriveTest {
    @Property(seed = "1", tries = 40)
    void everyTrueCardHoldsOnAnyInstanceThatMeetsItsCondition(@ForAll(supplier = Generators.Tiny.class) Instance city) {
        for (Puzzle puzzle : Puzzle.all().values()) {
            if (!(puzzle.rules instanceof DeriveRules rules)) continue;
            assertThat(Stream.of(
                                    rules.model().facts(),
                                    rules.others(),
                                    List.of(rules.model().as("")))
                            .flatMap(List::stream)
                            .filter(fact -> fact.appliesTo(city))
                            .map(fact -> fact.on(city)))
                    .isNotEmpty()
                    .allMatch(Claim::holds);
        }
    }

    @Test
    void theTownsBreakTheWarehousesBoundWithoutItsCondition() {
        Instance towns = Instances.towns(256);
        Fact bound = ((DeriveRules) Derive.ONE_WAREHOUSE.rules).model().as("");
        assertThat(bound).hasToString("Alg.1 ≤ 4·OPT (if every source is the only vehicle’s depot)");
        assertThatThrownBy(() -> bound.on(towns)).hasMessageContaining("does not meet that condition");

        // Any feasible routes are at least as long as the optimum.
        assertThat(Solvers.best(towns).violation()).isEmpty();
        assertThat(Solvers.alg1(towns).cost())
                .isGreaterThan(4 * Solvers.best(towns).cost());
    }

    @Test
    void aVerdictClaimsOnlyWhatTheCardsGive() {
        assertThat(verdictOnModel(Derive.THEOREM_1)).endsWith("holds on every instance.");
        assertThat(verdictOnModel(Derive.ONE_WAREHOUSE)).endsWith("whenever every source is the only vehicle’s depot.");
        assertThat(verdictOnModel(Derive.ALL_FIT)).endsWith("holds whenever λ ≥ m.");
        assertThat(verdictOnModel(Derive.THEOREM_4)).endsWith("holds whenever 3⌈α/β⌉ ≤ α.");
        assertThat(Derive.ALL_FIT.check("Alg.2 ≤ 3·walks").message()).contains("is true whenever λ ≥ m, but");
        assertThat(Derive.ALL_FIT.html()).contains("Alg.2 ≤ 3·walks (if λ ≥ m)");
    }

    @Test
    void anAnswerMayNameACardWithoutItsCondition() {
        Fact forest = new Fact("", Quantities.FOREST_IN_H, Sum.of(1, Quantities.OPT));
        assertThat(Derive.ONE_WAREHOUSE
                        .check(Facts.LEMMA_7, Facts.LEMMA_8, Facts.LEMMA_1, forest)
                        .message())
                .contains("8·OPT is true whenever every source", "loses too much");
    }

    @Test
    void aPlayerWhoOnlyMatchesLeftSidesRarelyWins() {
        Random random = new Random(1);
        for (Puzzle puzzle : Puzzle.all().values()) {
            if (!(puzzle.rules instanceof DeriveRules rules)) continue;
            int wins = 0;
            for (int seed = 0; seed < 40; seed++) {
                Board board = puzzle.board(seed, List.of());
                List<String> moves = new ArrayList<>();
                for (Fact needed : rules.model().facts()) { // this player even knows which left side comes next
                    List<String> matching = board.cards().entrySet().stream()
                            .filter(card -> card.getValue().startsWith(needed.length() + " ≤ "))
                            .map(Map.Entry::getKey)
                            .toList();
                    assertThat(matching).hasSizeGreaterThan(1);
                    moves.add(matching.get(random.nextInt(matching.size())));
                }
                if (puzzle.board(seed, moves).judge().get().passed()) wins++;
            }
            assertThat(wins).as(puzzle.brief.id()).isLessThanOrEqualTo(6);
        }
    }

    @Test
    void theCardThatLosesTooMuchIsNamed() {
        assertThat(Derive.THEOREM_1
                        .check(Facts.LEMMA_7, "flow ≤ 2·OPT", Facts.LEMMA_1, Facts.WITNESS)
                        .message())
                .contains("loses too much", "The marked card, flow ≤ 2·OPT,");
    }

    private static String verdictOnModel(Puzzle puzzle) {
        return puzzle.check(((DeriveRules) puzzle.rules).model().facts().toArray())
                .message();
    }
}
