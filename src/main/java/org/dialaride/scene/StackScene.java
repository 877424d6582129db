package org.dialaride.scene;

import java.util.List;

/**
 * The lines of a derivation, each as a stacked bar.
 *
 * @param shown how many rows are drawn so far; the others keep their room, so that nothing jumps
 */
public record StackScene(String title, List<Row> rows, int shown) implements Scene {
    /** A bound, what justifies it, and its terms. */
    public record Row(String text, String reason, List<Part> parts) {
        public double total() {
            return parts.stream().mapToDouble(Part::value).sum();
        }
    }

    /** One term, which its ink names. */
    public record Part(double value, Ink ink) {}

    @Override
    public String toString() {
        return Text.titled("A derivation with " + Text.count(rows.size(), "line"), title);
    }
}
