package org.dialaride.exercise;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.dialaride.model.InvalidInputException;
import org.dialaride.proof.Proof;
import org.dialaride.proof.Recipe;

/**
 * An exercise that is answered by moves in the page, and needs no kernel there. As the value of a cell it shows itself.
 * {@link Derive}, {@link Order}, {@link Hand} and {@link Bound} hold the puzzles in proving; an {@link Exercise} that
 * needs no Java has one too.
 */
public final class Puzzle {
    private static final Map<String, Puzzle> BY_ID = new TreeMap<>();

    final String kind;
    final Brief brief;
    final BiFunction<Dice, List<String>, Board> rules;

    /** The rules give the board after some moves. */
    Puzzle(String kind, Brief brief, BiFunction<Dice, List<String>, Board> rules) {
        this.kind = kind;
        this.brief = brief;
        this.rules = rules;
        if (BY_ID.putIfAbsent(brief.id(), this) != null) {
            throw new IllegalArgumentException("two exercises have the id \"" + brief.id() + "\"");
        }
    }

    /** Every puzzle, by its id. */
    static Map<String, Puzzle> all() {
        // Touching one constant of a class makes all its puzzles, and each enters itself.
        Stream.of(Derive.THEOREM_1, Order.LEMMA_2, Hand.BEAT_GREEDY, Bound.BRIDGE)
                .forEach(Objects::requireNonNull);
        Stream.of(Predict.OPTIMUM, Build.SHARING_PAYS, FindFlaw.SUM_OF_BOUNDS).forEach(Objects::requireNonNull);
        return BY_ID;
    }

    /** The puzzle with the id under which progress is saved. */
    public static Puzzle named(String id) {
        return Optional.ofNullable(all().get(id))
                .orElseThrow(() -> new InvalidInputException("there is no exercise \"%s\"", id));
    }

    /**
     * Judges a first attempt, as the page does. A move is a number, the name of a mark, or the letter of a card; a
     * {@code Fact} stands for its card.
     */
    public Verdict check(Object... moves) {
        try {
            return board(0, Stream.of(moves).map(String::valueOf).toList())
                    .judge()
                    .get();
        } catch (InvalidInputException refusal) {
            return Exercise.wrong("That cannot be checked: " + refusal.getMessage() + ".");
        }
    }

    /** The statement, the hints and the empty board, without style or script. */
    public String html() {
        return PuzzleView.whole(this);
    }

    /**
     * For the page: the HTML of the board after some moves, and then "solved", "failed" or "open".
     *
     * @param mode "play", "check", or how many moves of the model answer to show
     */
    public List<String> answer(int seed, String mode, boolean narrow, List<String> moves) {
        return new PuzzleView(this, seed, narrow).answer(mode, moves);
    }

    /** For the page: the picture and the claims of an instance that is being built. Empty for any other recipe. */
    public static Optional<Proof> meter(Recipe recipe) {
        if (!isBuilding(recipe)) return Optional.empty();
        List<String> names = List.of(recipe.call().split(":"));
        Stream<String> moves =
                Stream.concat(Stream.of(recipe.encoded()), names.stream().skip(2));
        return named(names.get(1)).board(0, moves.toList()).picture();
    }

    /** For the page: whether a recipe is that of an instance that is being built. */
    public static boolean isBuilding(Recipe recipe) {
        return recipe.call().startsWith(InstanceEditor.CALL);
    }

    Board board(int seed, List<String> moves) {
        return rules.apply(new Dice(seed + brief.id().hashCode()), moves);
    }

    /** What a move stands for. */
    static <T> T offered(Map<String, T> moves, String move) {
        return Optional.ofNullable(moves.get(move))
                .orElseThrow(() -> new InvalidInputException(
                        "there is no move \"%s\"; choose from %s", move, String.join(", ", moves.keySet())));
    }

    @Override
    public String toString() {
        return "Exercise: " + brief.title() + ". " + brief.statement();
    }
}
