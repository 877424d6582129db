package org.dialaride.scene;

import java.util.List;

/**
 * A numbered list of things to prove, above the conclusion that they lead to.
 *
 * @param current the number of the item in hand, from 1, or 0 before the first; the items before it are ticked
 */
public record ListScene(String title, List<Item> items, int current, Item conclusion) implements Scene {
    /** A statement in words, and the same statement more exactly. */
    public record Item(String words, String detail) {}

    @Override
    public String toString() {
        return Text.titled("A list of " + Text.count(items.size(), "statement"), title);
    }
}
