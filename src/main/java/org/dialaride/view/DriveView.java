package org.dialaride.view;

import org.dialaride.model.Point;
import org.dialaride.scene.DriveScene;

/** Draws a {@link DriveScene}, one row for each leg. */
final class DriveView {
    private DriveView() {}

    static void draw(DriveScene scene, Canvas canvas) {
        Ruler ruler = Ruler.of(scene.ticks(), canvas);
        double bottom = canvas.height - 58;
        double pitch = Math.min(
                50, (bottom - Canvas.TOP - 20) / Math.max(1, scene.legs().size()));
        double y = bottom - pitch * scene.legs().size();
        for (DriveScene.Leg leg : scene.legs()) {
            double from = ruler.x(leg.from());
            double to = ruler.x(leg.to());
            canvas.line(from, y, to, y, leg.ink());
            canvas.guide(to, y, to, y + pitch);
            if (Math.abs(to - from) > 12) {
                canvas.arrowhead(new Point(to + Math.signum(to - from) * 3, y), to > from ? 0 : Math.PI, leg.ink());
            }
            canvas.label((from + to) / 2, y - Math.min(12, pitch / 2), leg.label(), Math.min(15, pitch), false);
            y += pitch;
        }
        ruler.draw(canvas, bottom, scene.ticks());
    }
}
