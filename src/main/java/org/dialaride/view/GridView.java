package org.dialaride.view;

import java.util.List;
import java.util.function.Function;
import org.dialaride.model.Point;
import org.dialaride.scene.GridScene;
import org.dialaride.scene.GridScene.Dot;
import org.dialaride.scene.Ink;

/** Draws a {@link GridScene}. */
final class GridView {
    private GridView() {}

    static void draw(GridScene scene, Canvas canvas) {
        List<String> columnNames = scene.columns().names();
        List<String> rowNames = scene.rows().names();
        int columns = Math.max(1, columnNames.size());
        int rows = Math.max(1, rowNames.size());
        double tall = Math.min(80, (canvas.height - Canvas.TOP - 52) / rows);
        double wide = Math.min(Math.min(80, 2 * tall), (canvas.width - 98) / columns);
        double left = (canvas.width - wide * columns) / 2 + 28;
        double bottom = Canvas.TOP + (canvas.height - Canvas.TOP - 52 + tall * rows) / 2;
        Function<Dot, Point> centre =
                dot -> new Point(left + wide * (dot.column() + 0.5), bottom - tall * (dot.row() + 0.5));
        for (int i = 0; i <= columns; i++) canvas.guide(left + wide * i, bottom, left + wide * i, bottom - tall * rows);
        for (int i = 0; i <= rows; i++) canvas.guide(left, bottom - tall * i, left + wide * columns, bottom - tall * i);
        for (int i = 0; i < columnNames.size() && wide >= 14; i++) {
            canvas.text(left + wide * (i + 0.5), bottom + 13, columnNames.get(i), Math.min(15, wide / 1.6), "middle");
        }
        for (int i = 0; i < rowNames.size() && tall >= 9; i++) {
            canvas.text(left - 7, bottom - tall * (i + 0.5), rowNames.get(i), Math.min(15, tall), "end");
        }
        canvas.text(left + wide * columns / 2, bottom + 37, scene.columns().caption(), 15, "middle");
        canvas.upright(left - 58, bottom - tall * rows / 2, scene.rows().caption());
        for (GridScene.Box box : scene.boxes()) {
            canvas.thing(
                    box.ink(),
                    "",
                    () -> canvas.box(
                            left + wide * box.column() + 2,
                            bottom - tall * (box.row() + box.height()) + 1,
                            wide * box.width() - 4,
                            tall * box.height() - 2,
                            box.ink(),
                            0.13));
        }
        double radius = Math.min(15, 0.48 * Math.min(wide, tall));
        List<Point> centres = scene.dots().stream().map(centre).toList();
        for (GridScene.Chain chain : scene.chains()) {
            List<Point> points = chain.dots().stream().map(centre).toList();
            for (int i = 1; i < points.size(); i++) {
                Curve curve = Curve.between(points.get(i - 1), points.get(i), false, centres, radius + 7, List.of());
                canvas.terms.explain(chain.ink());
                curve.draw(chain.ink(), true, canvas);
            }
        }
        for (Dot dot : scene.dots()) {
            String key = dot.label().isEmpty() ? "" : "dot " + dot.label();
            canvas.thing(dot.ink(), key, () -> drawDot(dot, centre.apply(dot), radius, canvas));
        }
    }

    /** A hollow dot without a label is small, and one too small for its label is solid, so they never look alike. */
    private static void drawDot(Dot dot, Point at, double room, Canvas canvas) {
        Ink ink = dot.ink();
        double radius = ink.broken() && dot.label().isEmpty() ? room / 2 : room;
        canvas.add("<circle cx='%s' cy='%s' r='%s' style='fill:%s'/>", at.x(), at.y(), radius, Canvas.PAPER);
        canvas.add(
                "<circle cx='%s' cy='%s' r='%s' fill='%s' fill-opacity='%s' stroke='%s' "
                        + "stroke-width='%s' opacity='%s'/>",
                at.x(),
                at.y(),
                radius,
                Canvas.colour(ink),
                ink.broken() ? 0 : radius < 6 ? 1 : radius < 10 ? 0.45 : 0.22,
                Canvas.colour(ink),
                ink.emphasis() == Ink.Emphasis.BOLD ? 3 : 1.5,
                Canvas.opacity(ink));
        boolean faded = ink.emphasis() == Ink.Emphasis.FADED;
        if (radius >= 6) canvas.text(at.x(), at.y(), dot.label(), Math.min(15, 1.3 * radius), "middle", faded);
    }
}
