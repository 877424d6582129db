package org.dialaride.view;

import java.util.List;
import org.dialaride.scene.Ink;
import org.dialaride.scene.StripScene;

/** Draws a {@link StripScene}. Equal items line up across the rows, so the cuts can be compared. */
final class StripView {
    private StripView() {}

    static void draw(StripScene scene, Canvas canvas) {
        int items = scene.rows().stream()
                .mapToInt(row -> row.groups().stream().mapToInt(List::size).sum())
                .max()
                .orElse(1);
        double pitch =
                Math.min(68, (canvas.height - Canvas.TOP - 10) / scene.rows().size());
        double step = Math.min(66, (canvas.width - (canvas.isNarrow() ? 170 : 220)) / items);
        double radius = Math.min(0.3 * pitch, 0.38 * step);
        double size = Math.min(canvas.isNarrow() ? 12 : Canvas.FONT, 0.8 * pitch);
        double y = (canvas.height + Canvas.TOP - pitch * (scene.rows().size() - 1)) / 2;
        for (StripScene.Row row : scene.rows()) {
            double x = (canvas.width - step * items) / 2 - 20;
            canvas.add("<g opacity='%s'>", row.faded() ? 0.35 : 1);
            canvas.text(x - 12, y, row.label(), size, "end");
            canvas.text(x + step * items + 12, y, row.note(), size, "start");
            for (int g = 0; g < row.groups().size(); g++) {
                List<String> group = row.groups().get(g);
                canvas.box(
                        x + 0.06 * step, y - 0.4 * pitch, step * (group.size() - 0.12), 0.8 * pitch, Ink.SOURCE, 0.1);
                for (int i = 0; i < group.size(); i++, x += step) {
                    if (i == 0 && g > 0) {
                        canvas.add(
                                "<circle cx='%s' cy='%s' r='%s' fill='%s' fill-opacity='.45' stroke-width='2'%s/>",
                                x + step / 2,
                                y,
                                radius,
                                Canvas.colour(Ink.RESULT),
                                canvas.terms.attribute(Ink.RESULT.named("leader|lead|bridge")));
                    }
                    canvas.text(x + step / 2, y, group.get(i), Math.min(size + 2, 0.62 * step), "middle");
                }
            }
            canvas.add("</g>");
            y += pitch;
        }
    }
}
