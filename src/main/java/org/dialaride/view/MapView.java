package org.dialaride.view;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntFunction;
import org.dialaride.model.Point;
import org.dialaride.scene.Ink;
import org.dialaride.scene.Layout;
import org.dialaride.scene.MapScene;
import org.dialaride.scene.MapScene.Link;

/** Draws a {@link MapScene}. */
final class MapView {
    private static final int MAX_ROUTED = 150; // more links than this are drawn thin and straight
    private static final int MAX_NAME_ON_MAP = 10;
    private static final String OLDER_MOAT = "#7f9cb8";

    private MapView() {}

    static void draw(MapScene scene, Canvas canvas, boolean draggable, List<Double> axes) {
        Optional<Handles> handles = scene.layout()
                .projection()
                .filter(projection -> draggable && !scene.marks().isEmpty())
                .map(projection -> new Handles(scene, projection));
        Viewport fitted = Viewport.around(scene.layout().points().values(), canvas);
        Viewport view = handles.map(grips -> grips.pinned(axes, fitted, canvas)).orElse(fitted);
        IntFunction<Point> at = location -> view.place(scene.layout().at(location));
        drawMoats(scene, canvas, at, view.scale() * scene.layout().scale());

        List<Point> marks =
                scene.marks().stream().map(mark -> at.apply(mark.location())).toList();
        List<Curve> curves = new ArrayList<>();
        Map<List<Integer>, Curve> drawn = new HashMap<>();
        Map<String, List<Curve>> named = new LinkedHashMap<>();
        boolean thin = scene.links().size() > MAX_ROUTED || Marks.isSketch(scene.marks(), canvas);
        canvas.add("<g class='dar-links'>");
        for (Link link : scene.links()) {
            Point a = at.apply(link.from());
            Point b = at.apply(link.to());
            if (Layout.apart(a, b) < 3) continue;
            Ink ink = link.ink();
            canvas.terms.explain(thin ? Ink.series(ink.hue().ordinal()).named(ink.term()) : ink);
            if (thin) {
                canvas.add(
                        "<path d='M%s %sL%s %s' stroke='%s' opacity='%s'%s/>",
                        a.x(),
                        a.y(),
                        b.x(),
                        b.y(),
                        Canvas.colour(ink),
                        0.7 * Canvas.opacity(ink),
                        canvas.terms.attribute(ink));
                continue;
            }
            boolean ruled = !link.directed() && !marks.contains(a) && !marks.contains(b); // such as a cut
            Curve curve =
                    ruled ? Curve.bent(a, b, 0) : Curve.between(a, b, view.height() < 12, marks, Curve.CLEAR, curves);
            curves.add(curve);
            drawn.put(List.of(link.from(), link.to()), curve);
            curve.draw(ink, link.directed(), canvas);
            if (!ink.term().isEmpty() && ink.emphasis() != Ink.Emphasis.FADED) {
                named.computeIfAbsent(Terms.name(ink), name -> new ArrayList<>())
                        .add(curve);
            }
        }
        canvas.add("</g>");

        Labels labels = new Labels(canvas, curves);
        scene.drives().stream()
                .filter(MapScene.Drive::parks)
                .forEach(drive -> labels.avoid(Vehicles.parked(drive, at), 60, 24));
        Marks.draw(canvas, scene.marks(), marks, labels);
        if (named.size() > 1) writeNames(named, curves, labels); // so that colour is not the only cue
        if (!thin) scene.drives().forEach(drive -> Vehicles.draw(drive, at, drawn, canvas));
        handles.ifPresent(grips -> grips.draw(view, canvas));
    }

    private static void writeNames(Map<String, List<Curve>> named, List<Curve> all, Labels labels) {
        named.forEach((name, lines) -> {
            Curve longest = lines.stream()
                    .reduce((old, next) -> next.length() > old.length() + 1 ? next : old)
                    .orElseThrow();
            if (name.length() > MAX_NAME_ON_MAP || longest.length() <= 50) return;
            List<Curve> rivals = new ArrayList<>(all);
            rivals.removeAll(lines);
            labels.name(longest, name, rivals);
        });
    }

    /** Opaque discs, outermost first, in one translucent group: so rings do not darken each other. */
    private static void drawMoats(MapScene scene, Canvas canvas, IntFunction<Point> at, double scale) {
        if (scene.moats().isEmpty()) return;
        Ink newest = Ink.series(2).named("newest moats|moat|Y");
        canvas.terms.explain("newest moats", "<circle r='8' opacity='.5' fill='" + Canvas.colour(newest) + "'/>");
        if (scene.moats().size() > 1) {
            canvas.terms.explain("older moats", "<circle r='8' opacity='.5' fill='" + OLDER_MOAT + "'/>");
        }
        canvas.add("<g%s><g opacity='.38'>", canvas.terms.attribute(newest));
        for (int ring = scene.moats().size() - 1; ring >= 0; ring--) {
            canvas.add(
                    "<g fill='%s'>",
                    ring == scene.moats().size() - 1 ? Canvas.colour(newest) : ring % 2 == 0 ? OLDER_MOAT : "#b9cde0");
            Map<Integer, Double> within =
                    ring == 0 ? Map.of() : scene.moats().get(ring - 1).radii();
            new TreeMap<>(scene.moats().get(ring).radii()).forEach((location, radius) -> {
                if (radius.equals(within.get(location))) return; // the ring within would cover it
                Point centre = at.apply(location);
                canvas.add("<circle cx='%s' cy='%s' r='%s'/>", centre.x(), centre.y(), radius * scale);
            });
            canvas.add("</g>");
        }
        canvas.add("</g></g>");
    }
}
