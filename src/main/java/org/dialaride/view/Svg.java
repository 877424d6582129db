package org.dialaride.view;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.dialaride.scene.BarScene;
import org.dialaride.scene.CurveScene;
import org.dialaride.scene.DriveScene;
import org.dialaride.scene.GridScene;
import org.dialaride.scene.LadderScene;
import org.dialaride.scene.ListScene;
import org.dialaride.scene.LoadScene;
import org.dialaride.scene.MapScene;
import org.dialaride.scene.Scene;
import org.dialaride.scene.StackScene;
import org.dialaride.scene.StripScene;
import org.dialaride.scene.UnfoldScene;

/** Scenes as self-contained SVG, all of one size so that a player does not jump between steps. */
public final class Svg {
    private static final double WIDTH = 880;
    private static final double HEIGHT = 390;
    private static final double NARROW_WIDTH = 420;
    private static final double NARROW_HEIGHT = 320; // of one panel alone
    private static final double NARROW_TOTAL = 470; // so that a player fits a phone's screen with its claims
    private static final double NARROW_LEAST = 180;
    private static final double SMALL_MAP_WIDTH = 240;
    private static final double SMALL_MAP_ZOOM = 0.9;
    private static final double BOLD = 1.1; // how much wider a title's letters are

    private final Stage stage;
    private final Terms terms;
    private final boolean handles;
    private final StringBuilder body = new StringBuilder();
    private double filled; // across, or down on a narrow stage

    private Svg(Stage stage, Terms terms, boolean handles) {
        this.stage = stage;
        this.terms = terms;
        this.handles = handles;
    }

    /** A document that can be put in a page or saved as a file. */
    public static String of(Scene scene) {
        return of(scene, Optional.empty(), Stage.WIDE, new Terms());
    }

    /** With a city, maps of it get handles, and a scene that has no such map gets a small one beside it. */
    static String of(Scene scene, Optional<MapScene> city, Stage stage, Terms terms) {
        List<Scene> panels = panels(scene);
        Optional<MapScene> small = city.filter(map -> !hasMap(scene));
        Svg svg = new Svg(stage, terms, city.isPresent());
        double width = (WIDTH - (small.isPresent() ? SMALL_MAP_WIDTH : 0)) / panels.size();
        double share = (NARROW_TOTAL - (small.isPresent() ? NARROW_LEAST : 0)) / panels.size();
        double height = Math.max(NARROW_LEAST, Math.min(NARROW_HEIGHT, share));
        for (Scene panel : panels) svg.panel(panel, stage.narrow() ? height : width, 1);
        terms.keepForSlides();
        small.ifPresent(map -> svg.panel(map, stage.narrow() ? NARROW_LEAST : SMALL_MAP_WIDTH, SMALL_MAP_ZOOM));
        return svg.document(scene.title());
    }

    /** The picture of a trace, which has half of a player's width at most. Its maps get handles if asked. */
    static String besideCode(Scene scene, boolean handles, Stage stage, Terms terms) {
        List<Scene> panels = panels(scene);
        Svg svg = new Svg(new Stage(true, stage.axes()), terms, handles);
        double alone = stage.narrow() ? NARROW_HEIGHT : HEIGHT;
        for (Scene panel : panels) svg.panel(panel, Math.max(NARROW_LEAST, alone / panels.size()), 1);
        terms.keepForSlides();
        return svg.document(scene.title());
    }

    /** The small map alone. */
    static String inset(MapScene city, Stage stage) {
        Svg svg = new Svg(new Stage(true, stage.axes()), new Terms(), true);
        svg.panel(city, NARROW_HEIGHT, SMALL_MAP_ZOOM);
        return svg.document(city.title());
    }

    /** Whether a scene has a map whose points are where the instance has them, so that they can be dragged. */
    static boolean hasMap(Scene scene) {
        return panels(scene).stream()
                .anyMatch(panel -> panel instanceof MapScene map
                        && map.layout().projection().isPresent());
    }

    private String document(String title) {
        return Canvas.format(
                "<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 %s %s' role='%s' aria-label='%s' "
                        + "fill='currentColor' font-family='system-ui,sans-serif'>%s</svg>",
                stage.narrow() ? NARROW_WIDTH : WIDTH,
                stage.narrow() ? filled : HEIGHT,
                handles ? "group" : "img",
                Canvas.escape(title),
                body);
    }

    private static List<Scene> panels(Scene scene) {
        if (!(scene instanceof Scene.Beside two)) return List.of(scene);
        List<Scene> panels = new ArrayList<>(panels(two.left()));
        panels.addAll(panels(two.right()));
        return panels;
    }

    private void panel(Scene scene, double extent, double zoom) {
        double width = stage.narrow() ? NARROW_WIDTH : extent;
        double height = stage.narrow() ? extent : HEIGHT;
        Canvas canvas = new Canvas(width / zoom, height / zoom, zoom == SMALL_MAP_ZOOM ? terms.ofSmallMap() : terms);
        if (filled > 0 && stage.narrow()) canvas.guide(8, 0.5, canvas.width - 8, 0.5);
        if (filled > 0 && !stage.narrow()) canvas.guide(0.5, 8, 0.5, canvas.height - 8);
        if (scene instanceof MapScene map) MapView.draw(map, canvas, handles, stage.axes());
        if (scene instanceof GridScene grid) GridView.draw(grid, canvas);
        if (scene instanceof LoadScene load) LoadView.draw(load, canvas);
        if (scene instanceof DriveScene drive) DriveView.draw(drive, canvas);
        if (scene instanceof StripScene strips) StripView.draw(strips, canvas);
        if (scene instanceof BarScene bars) BarView.draw(bars, canvas);
        if (scene instanceof CurveScene curves) CurveView.draw(curves, canvas);
        if (scene instanceof LadderScene ladder) LadderView.draw(ladder, canvas);
        if (scene instanceof ListScene list) ListView.draw(list, canvas);
        if (scene instanceof StackScene stack) StackView.draw(stack, canvas);
        if (scene instanceof UnfoldScene unfold) UnfoldView.draw(unfold, canvas);
        title(scene.title(), canvas);
        Canvas.append(
                body,
                "<svg %s='%s' width='%s' height='%s' viewBox='0 0 %s %s'%s>%s</svg>",
                stage.narrow() ? "y" : "x",
                filled,
                width,
                height,
                canvas.width,
                canvas.height,
                zoom == SMALL_MAP_ZOOM ? " class='dar-thumbnail'" : "",
                canvas);
        filled += extent;
    }

    /** In two lines, if one would be too small to read. */
    private static void title(String title, Canvas canvas) {
        double size = Math.min(Canvas.FONT, (canvas.width - 24) / Canvas.textWidth(title, BOLD));
        int split = size < 13 ? title.indexOf(' ', title.length() / 2 - 2) : -1;
        canvas.add("<g font-weight='600' pointer-events='none'>");
        if (split < 0) {
            canvas.label(canvas.width / 2, 15, title, size, false);
        } else {
            canvas.label(canvas.width / 2, 9, title.substring(0, split), Math.min(13, 1.7 * size), false);
            canvas.label(canvas.width / 2, 24, title.substring(split + 1), Math.min(13, 1.7 * size), false);
        }
        canvas.add("</g>");
    }
}
