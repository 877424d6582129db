package org.dialaride.figure;

import java.util.Optional;
import org.dialaride.scene.Scene;

/** The picture that a value draws of itself. */
public final class Diagrams {
    private Diagrams() {}

    /** Empty for a value that has no picture. */
    public static Optional<Scene> of(Object value) {
        return value instanceof Scene scene ? Optional.of(scene) : Optional.empty();
    }
}
