package org.dialaride.view;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dialaride.model.Point;
import org.dialaride.scene.Ink;
import org.dialaride.scene.Layout;
import org.dialaride.scene.UnfoldScene;

/** Draws an {@link UnfoldScene}: every corner of the route opens by the same fraction. A still image shows the end. */
final class UnfoldView {
    private static final int FRAMES = 20;
    private static final String SECONDS = "1.6s";

    private UnfoldView() {}

    static void draw(UnfoldScene scene, Canvas canvas) {
        List<List<Point>> frames = IntStream.rangeClosed(0, FRAMES)
                .mapToObj(i -> shape(scene, scene.from() + (scene.to() - scene.from()) * i / FRAMES, canvas))
                .toList();
        List<Point> last = frames.get(FRAMES);
        Ink ink = Ink.RESULT.bold().named("W|line");
        canvas.add(
                "<polyline points='%s' %s%s>%s</polyline>",
                Canvas.points(last),
                Canvas.stroke(ink),
                canvas.terms.attribute(ink),
                animate("points", frames.stream().map(Canvas::points)));
        for (int i = 0; i < last.size(); i++) {
            int stop = i;
            canvas.add(
                    "<circle cx='%s' cy='%s' r='3.5'>%s%s</circle>",
                    last.get(i).x(),
                    last.get(i).y(),
                    animate(
                            "cx",
                            frames.stream()
                                    .map(frame ->
                                            Canvas.format("%s", frame.get(stop).x()))),
                    animate(
                            "cy",
                            frames.stream()
                                    .map(frame ->
                                            Canvas.format("%s", frame.get(stop).y()))));
        }
        List<Curve> edges = IntStream.range(1, last.size())
                .mapToObj(i -> Curve.bent(last.get(i - 1), last.get(i), 0))
                .toList();
        canvas.add("<g><set attributeName='opacity' to='0' dur='%s'/>", SECONDS);
        Marks.draw(canvas, scene.stops(), last, new Labels(canvas, edges));
        canvas.add("</g>");
    }

    private static String animate(String attribute, Stream<String> values) {
        return Canvas.format(
                "<animate attributeName='%s' dur='%s' values='%s'/>",
                attribute, SECONDS, values.collect(Collectors.joining(";")));
    }

    private static List<Point> shape(UnfoldScene scene, double straightness, Canvas canvas) {
        List<Point> onMap = scene.stops().stream()
                .map(stop -> scene.layout().at(stop.location()))
                .toList();
        List<Point> shape = new ArrayList<>(onMap.subList(0, 1));
        double[] heading = new double[onMap.size()]; // of each edge; not reduced to one turn, so that loops unwind
        for (int i = 1; i < onMap.size(); i++) {
            Point a = onMap.get(i - 1);
            Point b = onMap.get(i);
            heading[i] = heading[i - 1]
                    + (a.equals(b)
                            ? 0
                            : Math.IEEEremainder(
                                    Math.atan2(b.y() - a.y(), b.x() - a.x()) - heading[i - 1], 2 * Math.PI));
        }
        double turn = Arrays.stream(heading).skip(1).average().orElse(0)
                * Math.min(1, 2 * straightness); // to lie along the page
        for (int i = 1; i < onMap.size(); i++) {
            double length = mix(
                    Layout.apart(onMap.get(i - 1), onMap.get(i)),
                    scene.layout().scale()
                            * (scene.positions().get(i) - scene.positions().get(i - 1)),
                    straightness);
            double angle = (1 - straightness) * (heading[i] - turn);
            shape.add(new Point(
                    shape.get(i - 1).x() + length * Math.cos(angle),
                    shape.get(i - 1).y() + length * Math.sin(angle)));
        }
        Viewport view =
                Viewport.around(straightness == 0 ? scene.layout().points().values() : shape, canvas);
        return shape.stream().map(view::place).toList();
    }

    private static double mix(double a, double b, double t) {
        return a + (b - a) * t;
    }
}
