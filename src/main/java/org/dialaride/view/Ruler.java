package org.dialaride.view;

import java.util.List;
import org.dialaride.scene.Ink;
import org.dialaride.scene.Tick;

/** A horizontal line with named points, whose labels fan out where the points crowd. */
record Ruler(double left, double right, double length) {
    static Ruler of(List<Tick> ticks, Canvas canvas) {
        double length = ticks.stream().mapToDouble(Tick::position).max().orElse(0);
        return new Ruler(
                canvas.isNarrow() ? 78 : 92, canvas.width - (canvas.isNarrow() ? 62 : 70), length > 0 ? length : 1);
    }

    double x(double position) {
        return left + (right - left) * position / length;
    }

    /** The ticks must be in order. */
    void draw(Canvas canvas, double y, List<Tick> ticks) {
        canvas.line(left, y, right, y, Ink.PLAIN);
        double needed = ticks.stream()
                .mapToDouble(tick -> Canvas.textWidth(tick.label(), 1) + 0.25)
                .sum();
        double size = Math.min(Canvas.FONT, (canvas.width - 20) / needed);
        double[] half = ticks.stream()
                .mapToDouble(tick -> (Canvas.textWidth(tick.label(), size) + 0.25 * size) / 2)
                .toArray();
        double[] at = ticks.stream().mapToDouble(tick -> x(tick.position())).toArray();
        for (int i = 1; i < at.length; i++) at[i] = Math.max(at[i], at[i - 1] + half[i - 1] + half[i]);
        for (int i = at.length - 1; i >= 0; i--) {
            at[i] = Math.min(at[i], (i + 1 < at.length ? at[i + 1] - half[i + 1] : canvas.width - 6) - half[i]);
        }
        for (int i = 0; i < at.length; i++) {
            canvas.add(
                    "<path d='M%s %sv7L%s %s' fill='none' stroke='currentColor' opacity='.6'/>",
                    x(ticks.get(i).position()), y - 3, at[i], y + 13);
            String label = ticks.get(i).label();
            double middle = at[i];
            canvas.thing(Ink.PLAIN.named(label), label, () -> canvas.text(middle, y + 22, label, size, "middle"));
        }
    }
}
