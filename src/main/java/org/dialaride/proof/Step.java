package org.dialaride.proof;

import java.util.List;
import java.util.Optional;
import org.dialaride.scene.Scene;

/**
 * One step of a proof: what is said, what is shown, and what is checked.
 *
 * @param part the name of the part of the proof that it belongs to, or empty
 * @param question present if the text asks the reader to predict a number
 * @param slider the symbol, such as "θ", of the number that the reader should vary at this step, or empty
 */
public record Step(
        String text, Scene scene, List<Claim> claims, String part, Optional<Question> question, String slider) {
    /** The right answer, and the reason for it. */
    public record Question(int answer, String reason) {}

    public Step {
        claims = List.copyOf(claims);
    }

    public Step(String text, Scene scene, List<Claim> claims, String part, Optional<Question> question) {
        this(text, scene, claims, part, question, "");
    }

    public Step(String text, Scene scene, List<Claim> claims) {
        this(text, scene, claims, "", Optional.empty());
    }
}
