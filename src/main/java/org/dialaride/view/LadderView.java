package org.dialaride.view;

import static org.dialaride.scene.Text.number;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.dialaride.model.Point;
import org.dialaride.scene.Ink;
import org.dialaride.scene.LadderScene;
import org.dialaride.scene.LadderScene.Rung;

/** Draws a {@link LadderScene}: from each value, a bar to the next, in an outline as long as the proof allows. */
final class LadderView {
    private static final double MARGIN = 16;

    private LadderView() {}

    static void draw(LadderScene scene, Canvas canvas) {
        List<Rung> rungs = scene.rungs();
        DoubleSummaryStatistics range = rungs.stream()
                .flatMapToDouble(rung -> DoubleStream.of(rung.value(), rung.bound()))
                .filter(value -> value > 0)
                .summaryStatistics();
        double low = range.getCount() > 0 ? range.getMin() : 1;
        double span = Math.log(Math.max(2, range.getMax() / low));
        DoubleUnaryOperator x =
                value -> MARGIN + (canvas.width - 2 * MARGIN) * Math.log(Math.max(low, value) / low) / span;
        double pitch = Math.min(90, (canvas.height - Canvas.TOP - 24) / Math.max(1, rungs.size()));
        double size = canvas.isNarrow() ? 13 : 15;
        canvas.terms.explain("factor taken here", swatch(Ink.SOURCE, 0.55));
        canvas.terms.explain("factor that the proof allows", swatch(Ink.SOURCE, 0));
        for (int i = 0; i < rungs.size(); i++) {
            Rung rung = rungs.get(i);
            Rung before = rungs.get(Math.max(0, i - 1));
            double top = Canvas.TOP + pitch * i + 12;
            double from = x.applyAsDouble(before.value());
            double to = x.applyAsDouble(rung.value());
            double bound = x.applyAsDouble(rung.bound());
            boolean shrinks = to < from - 1;
            if (shrinks) canvas.terms.explain("factor won back", swatch(Ink.RESULT, 0.2));
            Ink ink = (i == 0 || shrinks ? Ink.RESULT : Ink.SOURCE).named(rung.label());
            String name = rung.label() + " = " + number(rung.value());
            String factor = i == 0 || before.value() == 0
                    ? ""
                    : "×" + number(rung.value() / before.value()) + ", allowed ×"
                            + number(rung.bound() / before.value());

            if (i > 0) canvas.guide(from, top + 19 - pitch, from, top + 19);
            canvas.thing(ink, "rung " + rung.label(), () -> {
                canvas.box(Math.min(from, bound), top + 12, Math.abs(bound - from), 14, ink, 0);
                canvas.box(Math.min(from, to), top + 12, Math.abs(to - from), 14, ink, shrinks ? 0.2 : 0.55);
                if (to < from - 30) canvas.arrowhead(new Point((from + to) / 2 - 5, top + 19), Math.PI, ink);
                canvas.add("<circle cx='%s' cy='%s' r='5.5'/>", to, top + 19);
                canvas.text(MARGIN, top, name, size, "start");
                canvas.text(canvas.width - MARGIN, top, factor, size, "end");
            });
        }
        canvas.text(canvas.width / 2, canvas.height - 10, "log scale: equal factors are equally long", 13, "middle");
    }

    private static String swatch(Ink ink, double tint) {
        String colour = Canvas.colour(ink);
        return Canvas.format(
                "<path d='M-12 -5H12V5H-12Z' fill='%s' fill-opacity='%s' stroke='%s'/>", colour, tint, colour);
    }
}
