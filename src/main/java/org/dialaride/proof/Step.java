package org.dialaride.proof;

import java.util.List;
import org.dialaride.scene.Scene;

/** One step of a proof: what is said, what is shown, and what is checked. */
public record Step(String text, Scene scene, List<Claim> claims) {
    public Step {
        claims = List.copyOf(claims);
    }
}
