package org.dialaride.proof;

import static org.dialaride.scene.Text.sub;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.dialaride.construction.TwoLevelCut;
import org.dialaride.construction.TwoLevelCut.Group;
import org.dialaride.construction.TwoLevelCut.Lot;
import org.dialaride.scene.GridScene;
import org.dialaride.scene.GridScene.Axis;
import org.dialaride.scene.GridScene.Box;
import org.dialaride.scene.GridScene.Dot;
import org.dialaride.scene.Ink;

/** The two-level cut as a picture: each unit is a dot, placed by the order of its source and of its destination. */
final class CutGrid {
    private CutGrid() {}

    /** The grid with a frame around each of some groups, which hold every unit once. */
    static GridScene of(String title, TwoLevelCut cut, List<Group> groups) {
        List<Integer> columns = units(cut.whole().bySource());
        List<Integer> rows = units(cut.whole().byDestination());
        List<Dot> dots = new ArrayList<>();
        List<Box> boxes = new ArrayList<>();
        int dummies = 0; // they open both orders, so they lie on the diagonal
        for (Group group : groups) {
            Ink ink = groups.size() == 1 ? Ink.PLAIN : Ink.series(boxes.size());
            List<Dot> own = new ArrayList<>();
            for (int r : units(group.bySource())) {
                own.add(
                        r < 0
                                ? new Dot(dummies, dummies++, "", ink.dashed())
                                : new Dot(columns.indexOf(r), rows.indexOf(r), String.valueOf(r + 1), ink));
            }
            var x = own.stream().mapToInt(Dot::column).summaryStatistics();
            var y = own.stream().mapToInt(Dot::row).summaryStatistics();
            boxes.add(new Box(x.getMin(), y.getMin(), x.getMax() - x.getMin() + 1, y.getMax() - y.getMin() + 1, ink));
            dots.addAll(own);
        }
        return new GridScene(
                title,
                axis("sources along the walk, Wₛ", "s", columns),
                axis("destinations along the walk, Wₜ", "t", rows),
                dots,
                List.of(),
                groups.size() == 1 ? List.of() : boxes);
    }

    private static List<Integer> units(List<Lot> lots) {
        return lots.stream()
                .flatMap(lot -> Collections.nCopies((int) lot.count(), lot.request()).stream())
                .toList();
    }

    private static Axis axis(String caption, String symbol, List<Integer> requests) {
        return new Axis(
                caption, requests.stream().map(r -> r < 0 ? "" : sub(symbol, r)).toList());
    }
}
