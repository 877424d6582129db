package org.dialaride.view;

import static org.dialaride.scene.Text.number;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.dialaride.scene.BarScene;
import org.dialaride.scene.BarScene.Bar;
import org.dialaride.scene.Ink;
import org.dialaride.scene.Tick;

/** Draws a {@link BarScene}. A bar that would dwarf all the others is shown broken, so that they stay comparable. */
final class BarView {
    private static final double DWARFS = 5;

    private BarView() {}

    static void draw(BarScene scene, Canvas canvas) {
        List<Bar> bars = scene.bars();
        double[] values = DoubleStream.concat(
                        bars.stream().mapToDouble(Bar::outline),
                        scene.rules().stream().mapToDouble(Tick::position))
                .sorted()
                .toArray();
        double largest = values.length == 0 ? 0 : values[values.length - 1];
        boolean endsOnRule = scene.rules().stream().anyMatch(rule -> rule.position() == largest);
        double second = values.length < 3 || endsOnRule ? 0 : values[values.length - 2];
        double full = second > 0 && largest > DWARFS * second ? 1.4 * second : largest;
        double pitch = Math.min(56, (canvas.height - Canvas.TOP - 44) / Math.max(1, bars.size()));
        double size = Math.min(canvas.isNarrow() ? 13 : Canvas.FONT, 0.85 * pitch);
        double left = 24 + Canvas.widest(bars.stream().map(Bar::label), size);
        double room = canvas.width - left - 24 - Canvas.widest(bars.stream().map(Bar::note), size);
        DoubleUnaryOperator length = value -> full > 0 ? room * Math.min(1, value / full) : 0;
        double top = (canvas.height + Canvas.TOP - pitch * bars.size()) / 2;
        double bottom = top + pitch * bars.size();
        for (int i = 0; i < scene.rules().size(); i++) { // captions alternate, in case two rules coincide
            Tick rule = scene.rules().get(i);
            double x = left + length.applyAsDouble(rule.position());
            canvas.limit(x, top, x, bottom);
            String caption = rule.label() + " = " + number(rule.position());
            canvas.text(x, i % 2 == 0 ? bottom + 12 : top - 12, caption, 16, "middle");
        }
        double y = top + pitch / 2;
        for (Bar bar : bars) {
            boolean faded = bar.ink().emphasis() == Ink.Emphasis.FADED;
            double end = left + length.applyAsDouble(bar.outline());
            double middle = y;
            Ink ink = bar.ink().term().isEmpty() ? bar.ink().named(bar.label()) : bar.ink();
            canvas.thing(ink, "bar " + bar.label(), () -> {
                canvas.text(left - 10, middle, bar.label(), size, "end", faded);
                canvas.box(left, middle - 0.32 * pitch, length.applyAsDouble(bar.value()), 0.64 * pitch, ink, 0.55);
                if (bar.outline() > bar.value()) {
                    canvas.box(left, middle - 0.32 * pitch, end - left, 0.64 * pitch, ink, 0);
                }
            });
            if (bar.value() > full) {
                canvas.add(
                        "<path d='M%s %sl12 %s' stroke-width='9' style='stroke:%s'/>",
                        end - 60, y + 0.42 * pitch, -0.84 * pitch, Canvas.PAPER);
                canvas.text(end - 76, y, "not to scale", 16, "end");
            }
            double note = end + 8;
            for (double rule : scene.rules().stream()
                    .mapToDouble(r -> left + length.applyAsDouble(r.position()))
                    .sorted()
                    .toArray()) {
                if (note - 4 < rule && rule < note + Canvas.textWidth(bar.note(), size)) {
                    note = rule + 8; // not across a rule
                }
            }
            canvas.text(note, y, bar.note(), size, "start", faded);
            y += pitch;
        }
    }
}
