package org.dialaride.view;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dialaride.model.Point;
import org.dialaride.scene.Ink;
import org.dialaride.scene.Layout;
import org.dialaride.scene.MapScene.Mark;
import org.dialaride.scene.MapScene.Role;

/** The symbols of a map. Those on one spot share a label. */
final class Marks {
    private static final double ROOM = 3600; // of a panel, for each mark with its label
    private static final int MAX_NAMES = 8; // in the label of one spot
    private static final double SAME_SPOT = 9;
    private static final List<String> SHAPES =
            Stream.of(Role.values()).map(Marks::shape).toList();
    private static final List<String> NAMES = Stream.of(Role.values())
            .map(role -> role.name().toLowerCase(Locale.ROOT))
            .toList();

    private Marks() {}

    /** Draws each mark at the point of the same index. */
    static void draw(Canvas canvas, List<Mark> marks, List<Point> at, Labels labels) {
        boolean inH = marks.stream().anyMatch(mark -> mark.role() == Role.REQUEST);
        roles(marks).forEach(role -> canvas.terms.explainPoint(name(role, inH), SHAPES.get(role.ordinal())));
        if (isSketch(marks, canvas)) {
            for (int i = marks.size() - 1; i >= 0; i--) { // the depots come first, and end on top
                Mark mark = marks.get(i);
                symbol(canvas, mark.role(), at.get(i), mark.role() == Role.DEPOT ? 0.9 : 0.6, mark.faded());
            }
            return;
        }
        Map<Point, List<Mark>> spots = new LinkedHashMap<>();
        for (int i = 0; i < marks.size(); i++) {
            Point spot = at.get(i);
            for (Point other : spots.keySet()) {
                if (Layout.apart(other, at.get(i)) < SAME_SPOT) spot = other;
            }
            spots.computeIfAbsent(spot, p -> new ArrayList<>()).add(marks.get(i));
        }
        spots.forEach((spot, here) -> labels.avoid(spot, 7 + 9 * roles(here).size(), 16));
        spots.forEach((spot, here) -> canvas.thing(ink(here), bare(here.get(0)), () -> {
            boolean faded = here.stream().allMatch(Mark::faded);
            List<Role> roles = roles(here);
            for (int i = 0; i < roles.size(); i++) {
                Point beside = new Point(spot.x() + 9 * i - 4.5 * (roles.size() - 1), spot.y());
                symbol(canvas, roles.get(i), beside, 1, faded);
                if (!inH) canvas.terms.written(name(roles.get(i), false)); // as s₁ or t₁
            }
            List<String> names = here.stream().map(Mark::label).distinct().toList();
            labels.point(
                    spot,
                    String.join(" ", names.subList(0, Math.min(MAX_NAMES, names.size())))
                            + (names.size() > MAX_NAMES ? " …" : ""),
                    faded);
        }));
    }

    /** Whether the marks are drawn small and without labels. */
    static boolean isSketch(List<Mark> marks, Canvas canvas) {
        return marks.size() > canvas.width * canvas.height / ROOM
                || marks.stream().allMatch(mark -> mark.label().isEmpty());
    }

    /** The ink of some marks, named by their labels and by whose they are: s₃ is also "request 3". */
    static Ink ink(List<Mark> marks) {
        return ink(marks.get(0).role()).named(marks.stream().map(Marks::names).collect(Collectors.joining("|")));
    }

    /** What the legend calls a kind of point. Where requests are points, a square stands for the vehicle itself. */
    private static String name(Role role, boolean inH) {
        if (role == Role.REQUEST) return Terms.REQUEST_IN_H;
        return inH && role == Role.DEPOT ? "vehicle" : NAMES.get(role.ordinal());
    }

    /** A label without the count or the note that may follow it. */
    private static String bare(Mark mark) {
        return mark.label().substring(0, (mark.label().replace(':', '×') + "×").indexOf('×'));
    }

    private static String names(Mark mark) {
        String label = bare(mark);
        StringBuilder number = new StringBuilder();
        for (char c : label.toCharArray()) {
            if (c >= '₀' && c <= '₉') number.append((char) (c - '₀' + '0'));
        }
        return number.length() == 0 ? label : label + (mark.role() == Role.DEPOT ? "|vehicle " : "|request ") + number;
    }

    private static List<Role> roles(List<Mark> marks) {
        return marks.stream().map(Mark::role).distinct().sorted().toList();
    }

    private static Ink ink(Role role) {
        return switch (role) {
            case DEPOT, REQUEST, VERTEX -> Ink.PLAIN;
            case SOURCE -> Ink.SOURCE;
            case DESTINATION -> Ink.DESTINATION;
        };
    }

    /** An unclosed element. */
    private static String shape(Role role) {
        String outline = switch (role) {
            case DEPOT -> "M-7 -7H7V7H-7Z";
            case SOURCE -> "M-7 0a7 7 0 1 0 14 0a7 7 0 1 0 -14 0";
            case DESTINATION -> "M0 -9L8.5 6H-8.5Z";
            case REQUEST -> "M0 -9L9 0L0 9L-9 0Z";
            case VERTEX -> "M-4 -7H4L8 0L4 7H-4L-8 0Z";
        };
        return "<path d='" + outline + "' fill='" + Canvas.colour(ink(role)) + "'";
    }

    private static void symbol(Canvas canvas, Role role, Point at, double size, boolean faded) {
        String shape = SHAPES.get(role.ordinal());
        canvas.add(
                "%s transform='translate(%s %s) scale(%s)' style='stroke:%s%s'/>",
                shape, at.x(), at.y(), size, Canvas.PAPER, faded ? ";opacity:var(--dar-faded,.35)" : "");
    }
}
