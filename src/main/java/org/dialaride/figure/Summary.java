package org.dialaride.figure;

import static org.dialaride.figure.Lists.eachIndex;

import java.util.Comparator;
import java.util.List;
import org.dialaride.scene.BarScene;
import org.dialaride.scene.BarScene.Bar;
import org.dialaride.scene.Ink;
import org.dialaride.scene.Text;

/** What stands in for a diagram that would be too full to read: a few of its numbers, as bars. */
final class Summary {
    private static final int MAX_BARS = 12;

    private Summary() {}

    /** Keeps the largest values if there are many. */
    static BarScene of(String what, List<String> labels, List<? extends Number> values) {
        List<Bar> bars = eachIndex(
                labels.size(), i -> new Bar(labels.get(i), values.get(i).doubleValue(), Ink.SOURCE));
        String title = "Too large to draw. " + what;
        if (bars.size() <= MAX_BARS) return new BarScene(title, bars, List.of());
        return new BarScene(
                Text.fill("%s: the largest %s of %s", title, MAX_BARS, bars.size()),
                bars.stream()
                        .sorted(Comparator.comparingDouble(bar -> -bar.value()))
                        .limit(MAX_BARS)
                        .toList(),
                List.of());
    }

    /** With labels such as "pass 1" and "pass 2". */
    static BarScene numbered(String what, String noun, List<? extends Number> values) {
        return of(what, eachIndex(values.size(), i -> noun + " " + (i + 1)), values);
    }

    static BarScene ofGraph(long vertices, long edges) {
        return of("Its size", List.of("vertices", "edges"), List.of(vertices, edges));
    }
}
