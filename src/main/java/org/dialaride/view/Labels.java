package org.dialaride.view;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.dialaride.model.Point;
import org.dialaride.scene.Ink;
import org.dialaride.scene.Layout;

/** Puts each label of a map where it covers the least. */
final class Labels {
    private static final double[] GAPS = {11, 17, 30, 48};
    private static final Point[] DIRECTIONS = IntStream.range(0, 16)
            .mapToObj(i -> new Point(Math.sin(i * Math.PI / 8), Math.cos(i * Math.PI / 8)))
            .toArray(Point[]::new);
    private static final double[] ALONG = {0.36, 0.64, 0.5, 0.2, 0.8}; // where on its line a name may stand
    private static final double SPACING = 7; // of the points that stand for a line
    private static final double CLEARANCE = 15; // between a line's name and every other line

    private final Canvas canvas;
    private final List<Point> lines;
    private final List<Box> taken = new ArrayList<>();

    private record Box(double x, double y, double width, double height) {
        boolean meets(Box other) {
            return 2 * Math.abs(x - other.x) < width + other.width && 2 * Math.abs(y - other.y) < height + other.height;
        }

        boolean covers(Point p) {
            return 2 * Math.abs(x - p.x()) < width && 2 * Math.abs(y - p.y()) < height;
        }

        double distance(double px, double py) {
            double dx = Math.max(0, Math.abs(px - x) - width / 2);
            double dy = Math.max(0, Math.abs(py - y) - height / 2);
            return Math.sqrt(dx * dx + dy * dy);
        }
    }

    Labels(Canvas canvas, List<Curve> curves) {
        this.canvas = canvas;
        lines = sample(curves);
    }

    void avoid(Point centre, double width, double height) {
        taken.add(new Box(centre.x(), centre.y(), width, height));
    }

    /** The label of a point. */
    void point(Point spot, String text, boolean faded) {
        Box box = place(spot, Canvas.textWidth(text, Canvas.FONT + 1));
        if (box.distance(spot.x(), spot.y()) > 18) canvas.guide(spot.x(), spot.y(), box.x, box.y);
        canvas.label(box.x, box.y - 1, text, Canvas.FONT + 1, faded);
    }

    /** The name of a line, beside it; left to the legend wherever it could be taken for a rival line's. */
    void name(Curve line, String name, List<Curve> rivals) {
        double width = Canvas.textWidth(name, 14) + 4;
        List<Point> others = sample(rivals);
        double chord = Layout.apart(line.a(), line.b());
        double dx = (line.b().y() - line.a().y()) / chord;
        double dy = (line.a().x() - line.b().x()) / chord;
        double away = 5 + Math.abs(dx) * width / 2 + Math.abs(dy) * 8;
        for (int i = 0; i < 2 * ALONG.length; i++) {
            Point spot = line.at(ALONG[i / 2]);
            double side = i % 2 == 0 ? away : -away;
            Box box = new Box(spot.x() + side * dx, spot.y() + side * dy, width, 16);
            if (!isInside(box)
                    || taken.stream().anyMatch(box::meets)
                    || lines.stream().anyMatch(box::covers)
                    || others.stream().anyMatch(p -> box.distance(p.x(), p.y()) < CLEARANCE)) {
                continue;
            }
            taken.add(box);
            canvas.add("<g font-style='italic'>");
            canvas.thing(Ink.PLAIN.named(name), "", () -> canvas.label(box.x, box.y, name, 14, false));
            canvas.add("</g>");
            return;
        }
    }

    private static List<Point> sample(List<Curve> curves) {
        List<Point> points = new ArrayList<>();
        for (Curve curve : curves) {
            double step = SPACING / Math.max(SPACING, curve.length());
            for (double t = 0; t <= 1; t += step) points.add(curve.at(t));
        }
        return points;
    }

    private Box place(Point spot, double width) {
        Box reach = new Box(spot.x(), spot.y(), 2 * (70 + width), 2 * 90);
        List<Point> near = new ArrayList<>();
        for (Point point : lines) {
            if (reach.covers(point)) near.add(point);
        }
        int outwards = 2 * spot.y() > canvas.height + Canvas.TOP + 20 ? 1 : -1; // the direction that wins a tie
        Box best = reach;
        double least = Double.POSITIVE_INFINITY;
        for (double gap : GAPS) {
            for (int i = 0; i < DIRECTIONS.length && gap < least; i++) {
                double dx = DIRECTIONS[i].x();
                double dy = outwards * DIRECTIONS[i].y();
                double edge = Math.max(Math.abs(dx), Math.abs(dy));
                Box box = new Box(
                        spot.x() + dx * gap + dx / edge * width / 2, spot.y() + dy * gap + dy / edge * 9, width, 18);
                double distance = box.distance(spot.x(), spot.y());
                double trouble = distance + trouble(box, near, least - distance);
                if (trouble < least - 0.01) {
                    least = trouble;
                    best = box;
                }
            }
        }
        Box shown = movedInside(best);
        taken.add(shown);
        return shown;
    }

    /** A label that is too wide for either side of its point slides along, so that none of it is cut off. */
    private Box movedInside(Box box) {
        double margin = 2 + box.width / 2;
        return new Box(Math.max(margin, Math.min(canvas.width - margin, box.x)), box.y, box.width, box.height);
    }

    private boolean isInside(Box box) {
        return box.x - box.width / 2 >= 2
                && box.x + box.width / 2 <= canvas.width - 2
                && box.y >= Canvas.TOP + 3
                && box.y <= canvas.height - 11;
    }

    /** What a box covers, counted until it is too much. */
    private double trouble(Box box, List<Point> near, double tooMuch) {
        double trouble = isInside(box) ? 0 : 1000;
        for (int i = 0; i < taken.size() && trouble < tooMuch; i++) {
            Box other = taken.get(i);
            trouble += box.meets(other) ? 205 : box.distance(other.x, other.y) < 19 ? 5 : 0;
        }
        int covered = 0;
        for (int i = 0; i < near.size() && covered < 6 && trouble + 4 * covered < tooMuch; i++) {
            covered += box.covers(near.get(i)) ? 1 : 0;
        }
        return trouble + 4 * covered;
    }
}
