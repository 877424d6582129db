package org.dialaride.scene;

import java.util.List;
import java.util.stream.IntStream;

/** Dots in a grid, such as a permutation. Columns run to the right and rows upwards, both from 0. */
public record GridScene(String title, Axis columns, Axis rows, List<Dot> dots, List<Chain> chains, List<Box> boxes)
        implements Scene {
    /** What an axis means, and the name of each of its places. */
    public record Axis(String caption, List<String> names) {
        /** Places named 1 … size. */
        public static Axis numbered(String caption, int size) {
            return new Axis(
                    caption,
                    IntStream.rangeClosed(1, size).mapToObj(String::valueOf).toList());
        }
    }

    /** An occupied cell; a dashed ink draws it hollow. */
    public record Dot(int column, int row, String label, Ink ink) {}

    /** A line through some dots. */
    public record Chain(List<Dot> dots, Ink ink) {}

    /** A frame around a rectangle of cells. */
    public record Box(int column, int row, int width, int height, Ink ink) {}

    @Override
    public String toString() {
        return Text.titled("A grid with " + Text.count(dots.size(), "dot"), title);
    }
}
