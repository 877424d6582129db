package org.dialaride.view;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.dialaride.model.Point;
import org.dialaride.scene.Ink;
import org.dialaride.scene.Layout;
import org.dialaride.scene.MapScene.Mark;
import org.dialaride.scene.MapScene.Role;

/** The symbols of a map, and their labels, each put where it covers the least. */
final class Marks {
    private static final int MAX_LABELLED = 80;
    private static final int MAX_NAMES = 8; // in the label of one spot
    private static final double SAME_SPOT = 9;

    private Marks() {}

    /** Draws each mark at the point of the same index; labels keep clear of {@code lines}, points along the links. */
    static void draw(Canvas canvas, List<Mark> marks, List<Point> at, List<Point> lines) {
        if (isSketch(marks)) {
            for (int i = 0; i < marks.size(); i++) {
                symbol(canvas, marks.get(i).role(), at.get(i), 0.6, marks.get(i).faded());
            }
            return;
        }
        Map<Point, List<Mark>> spots = new LinkedHashMap<>();
        for (int i = 0; i < marks.size(); i++) {
            Point point = at.get(i);
            Point spot = spots.keySet().stream()
                    .filter(other -> Layout.apart(other, point) < SAME_SPOT)
                    .findFirst()
                    .orElse(point);
            spots.computeIfAbsent(spot, p -> new ArrayList<>()).add(marks.get(i));
        }
        List<Rectangle2D> taken = new ArrayList<>();
        spots.forEach((spot, here) -> {
            List<Role> roles = here.stream().map(Mark::role).distinct().sorted().toList();
            for (int i = 0; i < roles.size(); i++) {
                symbol(
                        canvas,
                        roles.get(i),
                        new Point(spot.x() + 9 * i - 4.5 * (roles.size() - 1), spot.y()),
                        1,
                        here.stream().allMatch(Mark::faded));
            }
            taken.add(around(spot, 7 + 9 * roles.size(), 16));
        });
        spots.forEach((spot, here) -> {
            List<String> names = here.stream().map(Mark::label).distinct().toList();
            String text = String.join(" ", names.subList(0, Math.min(MAX_NAMES, names.size())))
                    + (names.size() > MAX_NAMES ? " …" : "");
            Rectangle2D best = Collections.min(
                    candidates(spot, Canvas.textWidth(text, Canvas.FONT + 1)),
                    Comparator.comparingDouble(box -> trouble(box, spot, taken, lines, canvas)));
            taken.add(best);
            if (distance(best, spot) > 18) canvas.guide(spot.x(), spot.y(), best.getCenterX(), best.getCenterY());
            canvas.label(
                    best.getCenterX(),
                    best.getCenterY() - 1,
                    text,
                    Canvas.FONT + 1,
                    here.stream().allMatch(Mark::faded));
        });
    }

    /** Whether the marks are drawn small and without labels. */
    static boolean isSketch(List<Mark> marks) {
        return marks.size() > MAX_LABELLED
                || marks.stream().allMatch(mark -> mark.label().isEmpty());
    }

    private static void symbol(Canvas canvas, Role role, Point at, double size, boolean faded) {
        String shape = switch (role) {
            case DEPOT -> "M-7 -7H7V7H-7Z";
            case SOURCE -> "M-7 0a7 7 0 1 0 14 0a7 7 0 1 0 -14 0";
            case DESTINATION -> "M0 -9L8.5 6H-8.5Z";
            case REQUEST -> "M0 -9L9 0L0 9L-9 0Z";
        };
        Ink ink = switch (role) {
            case DEPOT -> Ink.PLAIN;
            case SOURCE -> Ink.SOURCE;
            case DESTINATION -> Ink.DESTINATION;
            case REQUEST -> Ink.ACCENT;
        };
        canvas.add(
                "<path d='%s' transform='translate(%s %s) scale(%s)' fill='%s' style='stroke:%s'%s/>",
                shape, at.x(), at.y(), size, Canvas.colour(ink), Canvas.PAPER, faded ? " opacity='.3'" : "");
    }

    private static List<Rectangle2D> candidates(Point spot, double width) {
        List<Rectangle2D> boxes = new ArrayList<>();
        for (double gap : new double[] {11, 17, 30, 48}) {
            for (int i = 0; i < 16; i++) {
                double dx = Math.sin(i * Math.PI / 8);
                double dy = -Math.cos(i * Math.PI / 8);
                double edge = Math.max(Math.abs(dx), Math.abs(dy));
                boxes.add(around(
                        new Point(spot.x() + dx * gap + dx / edge * width / 2, spot.y() + dy * gap + dy / edge * 9),
                        width,
                        18));
            }
        }
        return boxes;
    }

    private static double trouble(
            Rectangle2D box, Point spot, List<Rectangle2D> taken, List<Point> lines, Canvas canvas) {
        boolean inside = box.getMinX() >= 2
                && box.getMaxX() <= canvas.width - 2
                && box.getMinY() >= Canvas.TOP - 6
                && box.getMaxY() <= canvas.height - 2;
        long neighbours = taken.stream()
                .filter(other -> distance(box, new Point(other.getCenterX(), other.getCenterY())) < 19)
                .count();
        return (inside ? 0 : 1000)
                + 200 * taken.stream().filter(box::intersects).count()
                + 5 * neighbours
                + Math.min(
                        24,
                        4
                                * lines.stream()
                                        .filter(p -> box.contains(p.x(), p.y()))
                                        .count())
                + distance(box, spot);
    }

    private static double distance(Rectangle2D box, Point point) {
        return Math.hypot(
                Math.max(0, Math.abs(point.x() - box.getCenterX()) - box.getWidth() / 2),
                Math.max(0, Math.abs(point.y() - box.getCenterY()) - box.getHeight() / 2));
    }

    private static Rectangle2D around(Point centre, double width, double height) {
        return new Rectangle2D.Double(centre.x() - width / 2, centre.y() - height / 2, width, height);
    }
}
