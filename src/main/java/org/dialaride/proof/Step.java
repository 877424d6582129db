package org.dialaride.proof;

import java.util.List;
import org.dialaride.scene.Scene;

/**
 * One step of a proof: what is said, what is shown, and what is checked.
 *
 * @param part the name of the part of the proof that it belongs to, or empty
 */
public record Step(String text, Scene scene, List<Claim> claims, String part) {
    public Step {
        claims = List.copyOf(claims);
    }

    public Step(String text, Scene scene, List<Claim> claims) {
        this(text, scene, claims, "");
    }
}
