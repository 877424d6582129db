package org.dialaride.view;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.dialaride.model.Metric;
import org.dialaride.model.Point;
import org.dialaride.scene.Layout;
import org.dialaride.scene.MapScene;
import org.dialaride.scene.MapScene.Mark;

/**
 * What makes the points of a map draggable. Its axes are the panel's width, then the instance's coordinates at the
 * panel's corner, and then the change in those coordinates from one pixel to the next.
 */
record Handles(MapScene scene, Layout.Projection projection) {
    private static final double EDGE = 4;

    /** The view that these axes describe, if they are this panel's and every point is in sight. */
    Viewport pinned(List<Double> axes, Viewport fitted, Canvas canvas) {
        if (axes.size() != 5 || Math.abs(axes.get(0) - canvas.width) > 0.01) return fitted; // it was rounded
        int anchor = scene.marks().get(0).location();
        Point at = projection.metric().points().get(anchor);
        double scale = -1 / (axes.get(4) * projection.unit().y());
        Viewport view = new Viewport(
                scene.layout().at(anchor),
                new Point((at.x() - axes.get(1)) / axes.get(3), (at.y() - axes.get(2)) / axes.get(4)),
                scale,
                fitted.height() * scale / fitted.scale());
        boolean inSight = scene.marks().stream()
                .map(mark -> view.place(scene.layout().at(mark.location())))
                .allMatch(p ->
                        p.x() > EDGE && p.x() < canvas.width - EDGE && p.y() > EDGE && p.y() < canvas.height - EDGE);
        return inSight ? view : fitted;
    }

    void draw(Viewport view, Canvas canvas) {
        Metric metric = projection.metric();
        int anchor = scene.marks().get(0).location();
        Point pixel = view.place(scene.layout().at(anchor));
        double across = 1 / (view.scale() * projection.unit().x());
        double down = -1 / (view.scale() * projection.unit().y());
        Point corner = new Point(
                metric.points().get(anchor).x() - across * pixel.x(),
                metric.points().get(anchor).y() - down * pixel.y());
        canvas.add(
                "<g class='dar-handles' data-axes='%s %s' data-height='%s'>",
                canvas.width, corner.x() + " " + corner.y() + " " + across + " " + down, canvas.height);
        Map<Integer, List<Mark>> places = scene.marks().stream()
                .collect(Collectors.groupingBy(Mark::location, LinkedHashMap::new, Collectors.toList()));
        places.forEach((location, marks) -> {
            Point at = view.place(scene.layout().at(location));
            canvas.add(
                    "<circle cx='%s' cy='%s' r='15' fill='none' data-location='%s' tabindex='0' "
                            + "role='button' aria-label='Move %s'%s/>",
                    at.x(),
                    at.y(),
                    Canvas.escape(metric.ids().get(location)),
                    Canvas.escape(marks.stream().map(Mark::label).collect(Collectors.joining(" "))),
                    canvas.terms.attribute(Marks.ink(marks)));
        });
        canvas.add("</g>");
    }
}
