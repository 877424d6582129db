package org.dialaride.scene;

import java.util.List;

/** Sequences, one under another, each cut into groups whose first item stands out. */
public record StripScene(String title, List<Row> rows) implements Scene {
    /** One way to cut a sequence. */
    public record Row(String label, List<List<String>> groups, String note, boolean faded) {}

    @Override
    public String toString() {
        return Text.titled("A picture of cuts with " + Text.count(rows.size(), "row"), title);
    }
}
