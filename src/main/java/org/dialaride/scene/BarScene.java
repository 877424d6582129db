package org.dialaride.scene;

import java.util.List;

/** Quantities side by side, with rules at values that matter. */
public record BarScene(String title, List<Bar> bars, List<Tick> rules) implements Scene {
    /** A bar, an outline that may reach beyond it, and the text after both. */
    public record Bar(String label, double value, double outline, String note, Ink ink) {
        public Bar(String label, double value, Ink ink) {
            this(label, value, value, Text.number(value), ink);
        }
    }

    public BarScene(String title, Bar... bars) {
        this(title, List.of(bars), List.of());
    }

    @Override
    public String toString() {
        return Text.titled("A chart with " + Text.count(bars.size(), "bar"), title);
    }
}
