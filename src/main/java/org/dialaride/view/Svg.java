package org.dialaride.view;

import org.dialaride.scene.BarScene;
import org.dialaride.scene.CurveScene;
import org.dialaride.scene.DriveScene;
import org.dialaride.scene.GridScene;
import org.dialaride.scene.LoadScene;
import org.dialaride.scene.MapScene;
import org.dialaride.scene.Scene;
import org.dialaride.scene.StripScene;
import org.dialaride.scene.UnfoldScene;

/** Scenes as self-contained SVG, all of one size so that a player does not jump between steps. */
public final class Svg {
    private static final int WIDTH = 880;
    private static final int HEIGHT = 390;

    private Svg() {}

    /** A document that can be put in a page or saved as a file. */
    public static String of(Scene scene) {
        return Canvas.format(
                "<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 %s %s' role='img' aria-label='%s' "
                        + "fill='currentColor' font-family='system-ui,sans-serif'>%s</svg>",
                WIDTH, HEIGHT, Canvas.escape(scene.title()), panel(scene, 0, WIDTH));
    }

    private static String panel(Scene scene, double x, double width) {
        if (scene instanceof Scene.Beside two) {
            Canvas divider = new Canvas(width, HEIGHT);
            divider.guide(x + width / 2, 8, x + width / 2, HEIGHT - 8);
            return panel(two.left(), x, width / 2) + divider + panel(two.right(), x + width / 2, width / 2);
        }
        Canvas canvas = new Canvas(width, HEIGHT);
        if (scene instanceof MapScene map) MapView.draw(map, canvas);
        if (scene instanceof GridScene grid) GridView.draw(grid, canvas);
        if (scene instanceof LoadScene load) LoadView.draw(load, canvas);
        if (scene instanceof DriveScene drive) DriveView.draw(drive, canvas);
        if (scene instanceof StripScene strips) StripView.draw(strips, canvas);
        if (scene instanceof BarScene bars) BarView.draw(bars, canvas);
        if (scene instanceof CurveScene curves) CurveView.draw(curves, canvas);
        if (scene instanceof UnfoldScene unfold) UnfoldView.draw(unfold, canvas);
        canvas.add("<g font-weight='600'>");
        canvas.label(
                width / 2,
                15,
                scene.title(),
                Math.min(Canvas.FONT, (width - 30) / Canvas.textWidth(scene.title(), 1)),
                false);
        return Canvas.format("<svg x='%s' width='%s' height='%s'>%s</g></svg>", x, width, HEIGHT, canvas);
    }
}
