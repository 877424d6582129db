package org.dialaride.exercise;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Saved progress holds a seed and moves. These were recorded with release 9990f40, and must mean the same today. */
class ReleasedAnswersTest {
    /** An answer that solved its exercise, and the words that stood on the card of each letter. */
    record Stored(String id, int seed, List<String> moves, Map<String, String> cards) {
        @Override
        public String toString() {
            return id + ", seed " + seed;
        }
    }

    static List<Stored> answers() throws IOException {
        return new ObjectMapper()
                .readerFor(Stored.class)
                .<Stored>readValues(ReleasedAnswersTest.class.getResourceAsStream("/releases/answers-9990f40.jsonl"))
                .readAll();
    }

    static Stream<Stored> hands() throws IOException {
        return answers().stream().filter(stored -> !stored.cards().isEmpty());
    }

    @ParameterizedTest
    @MethodSource("answers")
    void anAnswerThatSolvedItsExerciseStillDoes(Stored stored) {
        Verdict verdict = Puzzle.named(stored.id())
                .board(stored.seed(), stored.moves())
                .judge()
                .get();
        assertThat(verdict.passed()).as(verdict.message()).isTrue();
    }

    @ParameterizedTest
    @MethodSource("hands")
    void eachLetterStillNamesTheSameCard(Stored stored) {
        Board today = Puzzle.named(stored.id()).board(stored.seed(), List.of());
        assertThat(today.model().get()).isEqualTo(stored.moves());
        assertThat(today.cards().keySet()).containsAll(stored.cards().keySet());
        assertThat(swapped(stored.cards(), today.cards())).isEmpty();
    }

    @Test
    void twoFalseCardsThatChangePlacesAreNoticed() throws IOException {
        Stored stored =
                hands().filter(hand -> hand.id().equals("lemma-2")).findFirst().orElseThrow();
        List<String> unused = stored.cards().keySet().stream()
                .filter(letter -> !stored.moves().contains(letter))
                .toList();
        Map<String, String> changed = new HashMap<>(stored.cards());
        changed.put(unused.get(0), changed.put(unused.get(1), changed.get(unused.get(0))));
        assertThat(swapped(stored.cards(), changed)).containsExactlyInAnyOrderElementsOf(unused);
    }

    /** Cards may be reworded. So two count as swapped if their words fit the old ones better the other way round. */
    private static List<String> swapped(Map<String, String> then, Map<String, String> now) {
        return then.keySet().stream()
                .filter(a -> then.keySet().stream()
                        .anyMatch(b -> likeness(then.get(a), now.get(b)) + likeness(then.get(b), now.get(a))
                                > likeness(then.get(a), now.get(a)) + likeness(then.get(b), now.get(b))))
                .toList();
    }

    /** The share of their words that two cards have in common. */
    private static double likeness(String one, String other) {
        Set<String> all = new HashSet<>(words(one));
        all.addAll(words(other));
        return words(one).stream().filter(words(other)::contains).count() / (double) all.size();
    }

    private static Set<String> words(String card) {
        return Stream.of(card.replaceFirst("^([A-Z]:|\\([a-z]\\)) ", "")
                        .toLowerCase(Locale.ROOT)
                        .split("[ ,.:]+"))
                .collect(Collectors.toSet());
    }
}
