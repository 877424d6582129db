package org.dialaride.figure;

import java.util.ArrayList;
import java.util.List;
import org.dialaride.scene.LadderScene;

/** A chain of inequalities, each of which bounds a quantity by means of the one before. A script checks every rung. */
public final class Ladder {
    private final String title;
    private final List<LadderScene.Rung> rungs = new ArrayList<>();

    /** Starts the chain at a quantity, such as OPT. */
    public Ladder(String title, String label, double value) {
        this.title = title;
        rungs.add(new LadderScene.Rung(label, value, value, ""));
    }

    /** Adds the claim {@code label ≤ formula}, with both sides evaluated. */
    public Ladder then(String label, double value, String formula, double bound) {
        rungs.add(new LadderScene.Rung(label, value, bound, formula));
        return this;
    }

    public LadderScene scene() {
        return new LadderScene(title, List.copyOf(rungs));
    }
}
