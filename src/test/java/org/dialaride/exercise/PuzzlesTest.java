package org.dialaride.exercise;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dialaride.model.Instance;
import org.dialaride.proof.Claim;
import org.dialaride.proof.Facts;
import org.dialaride.scene.GridScene;
import org.dialaride.scene.MapScene;
import org.dialaride.view.Svg;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The exercises that the page poses, played by their moves. */
class PuzzlesTest {
    static Stream<String> ids() {
        return Puzzle.all().keySet().stream();
    }

    static Stream<String> proving() {
        return ids().filter(id -> List.of("derive", "order", "hand").contains(Puzzle.named(id).kind));
    }

    @ParameterizedTest
    @MethodSource("ids")
    void theModelAnswerPassesAndCanBeSteppedThroughButTheStartDoesNotPass(String id) {
        Puzzle puzzle = Puzzle.named(id);
        assertThat(puzzle.brief.hints()).isNotEmpty();
        assertThat(puzzle.check().passed()).isFalse();
        for (int seed = 0; seed < 6; seed++) {
            List<String> model = model(puzzle, seed);
            assertThat(puzzle.answer(seed, "check", false, model).get(1))
                    .as(() -> puzzle.check(model(puzzle, 0).toArray()).toString())
                    .isEqualTo("solved");
        }
        int steps = model(puzzle, 0).size();
        for (int step = 1; step <= steps; step++) {
            List<String> answer = puzzle.answer(0, String.valueOf(step), true, List.of());
            assertThat(answer.get(0)).contains("step " + step + " of " + steps);
            assertThat(answer.get(1)).isEqualTo("open");
        }
    }

    @ParameterizedTest
    @MethodSource("proving")
    void randomPlayRarelyPasses(String id) {
        Puzzle puzzle = Puzzle.named(id);
        Random random = new Random(1);
        int passed = 0;
        for (int seed = 0; seed < 60; seed++) {
            List<String> moves = new ArrayList<>();
            for (int left = model(puzzle, seed).size(); left > 0; left--) {
                List<String> cards =
                        List.copyOf(puzzle.board(seed, moves).cards().keySet());
                if (!cards.isEmpty()) moves.add(cards.get(random.nextInt(cards.size())));
            }
            if (judge(puzzle, seed, moves).passed()) passed++;
        }
        assertThat(passed).isLessThanOrEqualTo(2);
    }

    /** A broken true card would make a wrong proof pass, and a false card without its instance would be a mere assertion. */
    @ParameterizedTest
    @MethodSource("proving")
    void exactlyTheFalseCardsHaveAnInstanceThatBreaksThem(String id) {
        Puzzle puzzle = Puzzle.named(id);
        if (puzzle.kind.equals("hand")) return;
        List<Verdict> refuted = puzzle.board(0, List.of()).cards().keySet().stream()
                .map(puzzle::check)
                .filter(verdict -> verdict.message().contains("is false"))
                .toList();
        assertThat(refuted)
                .isNotEmpty()
                .allSatisfy(
                        verdict -> assertThat(verdict.picture().orElseThrow().steps())
                                .last()
                                .satisfies(step ->
                                        assertThat(step.claims()).isNotEmpty().noneMatch(Claim::holds)));
        if (puzzle.rules instanceof DeriveRules rules) {
            Instance onBoard = rules.shape().apply(dealtCity(id, rules));
            assertThat(refuted.get(0).picture().orElseThrow().claims())
                    .startsWith(rules.falsehood().on(onBoard));
            Cases.INSTANCES
                    .first(120)
                    .filter(city -> city.units() <= 6)
                    .map(rules.shape())
                    .forEach(city -> assertThat(Stream.concat(rules.model().facts().stream(), rules.others().stream())
                                    .map(fact -> fact.on(city)))
                            .allMatch(Claim::holds));
        }
    }

    private static Instance dealtCity(String id, DeriveRules rules) {
        Dice dice = new Dice(id.hashCode());
        dice.deal(Collections.nCopies(
                rules.model().facts().size() + rules.others().size() + 1, "card"));
        return dice.city(4, 3);
    }

    @ParameterizedTest
    @MethodSource("proving")
    void aSecondValidAnswerPasses(String id) {
        Puzzle puzzle = Puzzle.named(id);
        if (List.of("unbalanced-ratio", "pay-for-jumps").contains(id)) return; // one chain; one pair of ways
        assertThat(IntStream.range(0, 12)).anyMatch(seed -> {
            List<String> model = model(puzzle, seed);
            return IntStream.range(1, model.size()).anyMatch(i -> {
                List<String> other = new ArrayList<>(model);
                Collections.swap(other, i - 1, i);
                return judge(puzzle, seed, other).passed();
            });
        });
    }

    @Test
    void theLettersThatSolveOnePuzzleDoNotSolveTheOthers() {
        List<List<String>> keys =
                proving().map(id -> model(Puzzle.named(id), 0).subList(0, 3)).toList();
        assertThat(new HashSet<>(keys)).hasSizeGreaterThan(keys.size() - 2);
    }

    @Test
    void aDerivationIsToldWhatIsWrongWithIt() {
        assertThat(Derive.THEOREM_1
                        .check(Facts.LEMMA_7, Facts.LEMMA_1, Facts.WITNESS, Facts.LEMMA_8)
                        .passed())
                .isTrue();
        assertThat(Derive.THEOREM_1.check(Facts.LEMMA_7, Facts.LEMMA_8).message())
                .contains("still has the term “tours”");
        assertThat(Derive.THEOREM_1.check("OPT ≤ Alg.1").message()).contains("wrong way round");
        assertThat(Derive.THEOREM_1.check(Facts.LEMMA_8).message()).contains("the bound so far is “Alg.1”");
        assertThat(Derive.SHARPER
                        .check(Facts.LEMMA_7, Facts.LEMMA_8, Facts.LEMMA_1, Facts.WITNESS)
                        .message())
                .contains("loses too much");
        assertThat(Derive.THEOREM_1
                        .check(Facts.LEMMA_7, Facts.LEMMA_8, Facts.LEMMA_1, "w̃(F) ≤ OPT")
                        .message())
                .contains("is false");
        assertThat(Derive.THEOREM_1.check("Z").message()).contains("there is no move \"Z\"");
    }

    @Test
    void anOrderIsToldItsFirstLineThatDoesNotFollow() {
        List<String> model = model(Order.LEMMA_2, 0);
        assertThat(Order.LEMMA_2.check(model.get(0), model.get(1), model.get(3)).message())
                .contains("Line 3", "the falling case");
        assertThat(Order.LEMMA_2.check(model.subList(0, 6).toArray()).message()).contains("not reached its conclusion");
    }

    @Test
    void aConstructionIsJudgedByItsClaimsNotByTheModel() {
        List<String> byDestinationsFirst = IntStream.range(0, 12)
                .boxed()
                .sorted(Comparator.comparing((Integer column) -> row(column) / 6)
                        .thenComparing(column -> column))
                .map(column -> String.valueOf(column + 1))
                .toList();
        assertThat(Hand.TWO_LEVEL_CUT.check(byDestinationsFirst.toArray()).passed())
                .isTrue();
        assertThat(Hand.TWO_LEVEL_CUT
                        .check(IntStream.rangeClosed(1, 12).boxed().toArray())
                        .message())
                .contains("The marked row lies in");
        assertThat(Hand.BEAT_GREEDY
                        .check("s₁", "s₂", "s₃", "s₄", "t₁", "t₂", "t₃", "t₄")
                        .message())
                .contains("s₃", "both seats are taken");
        assertThat(Hand.BEAT_GREEDY
                        .check("t₁", "s₁", "s₂", "t₂", "s₃", "t₃", "s₄", "t₄")
                        .message())
                .contains("passenger 1 is not aboard yet");
        assertThat(Hand.PEEL
                        .check(IntStream.rangeClosed(1, 12).boxed().toArray())
                        .message())
                .contains("round 1 both rise and fall");
        assertThat(Hand.PEEL.check(1, Picks.NEXT_RUN, 2).message()).contains("needs at least 4");
        assertThat(Hand.PACK
                        .check(Hand.PACK.board(0, List.of()).cards().keySet().toArray())
                        .message())
                .contains("Between the two upright lines");
        List<String> ways = model(Hand.PAY_FOR_JUMPS, 0);
        assertThat(Hand.PAY_FOR_JUMPS.check(ways.get(2), ways.get(4)).message()).contains("neither a rail");
        assertThat(Hand.PAY_FOR_JUMPS
                        .check(
                                ways.get(0),
                                ways.get(1),
                                ways.get(0),
                                ways.get(1),
                                ways.get(2),
                                ways.get(3),
                                ways.get(4))
                        .message())
                .contains("for the second time");
    }

    @Test
    void aConstantThatIsTooSmallIsBrokenAndOneThatIsTooLargeIsTrue() {
        Puzzle.all().values().stream()
                .filter(puzzle -> puzzle.kind.equals("bound"))
                .forEach(puzzle -> {
                    Set<String> answers = new HashSet<>();
                    for (int seed = 0; seed < 20; seed++) {
                        answers.addAll(model(puzzle, seed));
                        double least = TypedNumber.read(model(puzzle, seed));
                        assertThat(judge(puzzle, seed, List.of(String.valueOf(0.992 * least)))
                                        .picture()
                                        .orElseThrow()
                                        .holds())
                                .as(puzzle.brief.id())
                                .isFalse();
                        assertThat(judge(puzzle, seed, List.of(String.valueOf(1.02 * least)))
                                        .message())
                                .contains("you can do better");
                    }
                    assertThat(answers).hasSizeGreaterThan(3);
                });
    }

    @Test
    void aFailedCheckMarksTheMistakeAndOffersToGoOn() {
        String failed = Hand.BEAT_GREEDY
                .answer(0, "check", false, List.of("s₁", "s₂", "s₃"))
                .get(0);
        assertThat(failed)
                .contains("mistake", "data-do='back'", "data-do='retry'")
                .doesNotContain("data-do='again'");
        assertThat(Hand.BEAT_GREEDY
                        .answer(0, "check", false, model(Hand.BEAT_GREEDY, 0))
                        .get(0))
                .contains("data-do='again'")
                .doesNotContain("mistake");
        List<String> tooEarly = model(Order.LEMMA_2, 0).subList(1, 2);
        assertThat(Order.LEMMA_2.answer(0, "check", false, tooEarly).get(0)).contains("<li><mark>✗ If x");
        assertThat(Order.LEMMA_2.answer(0, "play", false, tooEarly).get(0)).doesNotContain("<mark>");
    }

    @Test
    void aFeasibleRouteThatIsTooLongHasTheLegMarkedAfterWhichItCouldNotWin() {
        Verdict slow = Hand.BEAT_GREEDY.check("s₁", "t₁", "s₂", "t₂", "s₃", "t₃", "s₄", "t₄");
        assertThat(slow.message()).contains("Once you have driven the marked leg");
        assertThat(Svg.of(slow.picture().orElseThrow().steps().get(0).scene())).contains("mistake");
    }

    @Test
    void onlyALeadersCrossingIsCalledABridge() {
        List<String> ways = model(Hand.PAY_FOR_JUMPS, 0);
        String crossing = ways.get(0).replace('s', 't'); // of the request after the leader
        MapScene rails = (MapScene) Hand.PAY_FOR_JUMPS
                .check(ways.get(0), crossing)
                .picture()
                .orElseThrow()
                .steps()
                .get(0)
                .scene();
        List<String> terms =
                rails.links().stream().map(link -> link.ink().term()).toList();
        assertThat(terms).anyMatch(term -> term.startsWith("mistake"));
        assertThat(terms).filteredOn(term -> term.contains("bridge")).containsOnly("leader’s bridge");
    }

    @ParameterizedTest
    @MethodSource("ids")
    void noFlawedStepFailsOnTheUntouchedInstance(String id) {
        Puzzle puzzle = Puzzle.named(id);
        if (!puzzle.kind.equals("flaw")) return;
        String untouched = puzzle.board(0, List.of())
                .picture()
                .orElseThrow()
                .recipe()
                .orElseThrow()
                .encoded();
        assertThat(List.of("1", "2", "3"))
                .noneMatch(step -> puzzle.check(untouched, step).passed());
    }

    private static int row(int column) {
        return ((GridScene) Hand.TWO_LEVEL_CUT
                        .board(0, List.of())
                        .picture()
                        .orElseThrow()
                        .steps()
                        .get(0)
                        .scene())
                .dots()
                .get(column)
                .row();
    }

    private static List<String> model(Puzzle puzzle, int seed) {
        return puzzle.board(seed, List.of()).model().get();
    }

    private static Verdict judge(Puzzle puzzle, int seed, List<String> moves) {
        return puzzle.board(seed, moves).judge().get();
    }
}
