package org.dialaride.scene;

import java.util.List;

/** A chain of inequalities on a logarithmic axis, where each rung's factor is a length. */
public record LadderScene(String title, List<Rung> rungs) implements Scene {
    /**
     * A quantity, the most that the proof allows it given the rung before, and the formula for that. The first rung is
     * its own bound.
     */
    public record Rung(String label, double value, double bound, String formula) {}

    @Override
    public String toString() {
        return Text.titled("A ladder with " + Text.count(rungs.size(), "rung"), title);
    }
}
