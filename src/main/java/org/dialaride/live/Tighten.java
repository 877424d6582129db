package org.dialaride.live;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.dialaride.model.Instance;
import org.dialaride.model.InvalidInputException;
import org.dialaride.proof.Claim;
import org.dialaride.proof.Pictures;
import org.dialaride.proof.Proof;
import org.dialaride.proof.Recipe;
import org.dialaride.scene.Text;

/**
 * What came of moving an instance's points, by local search, to make a claim as tight as it can be or to break it. The
 * points stay within the box around them, and on their line if they have one. As the value of a cell it draws itself.
 *
 * @param instance with the points moved
 * @param picture the step that makes the claim, on that instance; for a claim of your own, the instance
 */
public record Tighten(Instance instance, Claim before, Claim after, Proof picture) {
    private static final int MOVES = 2_000;

    /** Attacks a claim of your own, with up to 2,000 seeded moves. Instances that it refuses are passed over. */
    public static Tighten search(Instance start, Function<Instance, Claim> claim) {
        Climb climb = new Climb(start, Field.of(start), instance -> Optional.of(claim.apply(instance)), true, 1);
        Claim before = run(climb);
        return new Tighten(climb.instance(), before, climb.best(), Pictures.of(climb.instance()));
    }

    /** Tightens the last claim of one of the course's proofs whose label contains these words. */
    public static Tighten search(Proof proof, String words) {
        Recipe recipe = proof.recipe()
                .orElseThrow(() -> new InvalidInputException(
                        "for a proof of your own, call Tighten.search(instance, city -> yourClaim)"));
        List<String> labels = proof.claims().stream().map(Claim::label).toList();
        String label = labels.stream()
                .filter(candidate -> candidate.contains(words))
                .reduce((first, last) -> last)
                .orElseThrow(() -> new InvalidInputException(
                        "no claim has \"%s\" in its label. The claims are:%n%s",
                        words, String.join("\n", new LinkedHashSet<>(labels))));
        Editor editor = new Editor(recipe);
        Climb climb = Climb.of(editor, recipe, recipe.shown(), label, 1);
        Claim before = run(climb);
        Proof moved = editor.prove(recipe, climb.instance(), recipe.shown());
        int step = IntStream.range(0, moved.steps().size())
                .filter(i -> moved.steps().get(i).claims().contains(climb.best()))
                .findFirst()
                .orElse(0);
        return new Tighten(climb.instance(), before, climb.best(), moved.step(1 + step));
    }

    /** One sentence on how far the search got. */
    public String summary() {
        return Text.fill(
                "%s At the start, the ratio of the two sides was %s%%.",
                summary(after), Math.floor(1000 * Climb.share(before)) / 10);
    }

    @Override
    public String toString() {
        return summary() + "\n" + after;
    }

    static String summary(Claim claim) {
        if (!claim.holds()) return "Broken: the claim fails on this instance.";
        if (Climb.share(claim) == 1) return "Tight: both sides are equal.";
        if (Climb.share(claim) >= Climb.NEARLY_TIGHT) return "The search all but reached the bound. " + progress(claim);
        return "The search did not break the claim, but a worse instance may exist. " + progress(claim);
    }

    static String progress(Claim claim) {
        return Text.fill("The ratio of the two sides is now %s%%.", Math.floor(1000 * Climb.share(claim)) / 10);
    }

    /** Returns the claim as it was. */
    private static Claim run(Climb climb) {
        Claim before = climb.best();
        for (int move = 0; move < MOVES && !climb.isDone(); move++) climb.tryMove();
        return before;
    }
}
