package org.dialaride.view;

import java.util.List;
import java.util.stream.Stream;
import org.dialaride.model.Point;
import org.dialaride.scene.Ink;

/**
 * One panel of SVG under construction. Text takes the page's colour and the hues are mid-tones, so one drawing suits
 * the light and the dark theme. All text is escaped.
 */
final class Canvas {
    static final String PAPER = "var(--jp-layout-color0,#fff)";
    static final double FONT = 16;
    static final double TOP = 34; // below the title

    final double width;
    final double height;
    final Terms terms;
    private final StringBuilder svg = new StringBuilder(8192);

    Canvas(double width, double height, Terms terms) {
        this.terms = terms;
        this.width = width;
        this.height = height;
    }

    static String colour(Ink ink) {
        return switch (ink.hue()) { // after Okabe and Ito's palette
            case GREEN -> "#0f9d76";
            case PURPLE -> "#c060a6";
            case GOLD -> "#c79600";
            case BLUE -> "#2b87d4";
            case ORANGE -> "#e0661a";
            case PLAIN -> "currentColor";
        };
    }

    static double opacity(Ink ink) {
        return ink.emphasis() == Ink.Emphasis.FADED
                ? (ink.hue() == Ink.Hue.PLAIN ? 0.35 : 0.45)
                : ink.hue() == Ink.Hue.PLAIN && ink.emphasis() == Ink.Emphasis.NORMAL ? 0.7 : 1;
    }

    /** The attributes of a line in this ink. */
    static String stroke(Ink ink) {
        return format(
                "fill='none' stroke='%s' stroke-width='%s' opacity='%s' stroke-linejoin='round'%s",
                colour(ink),
                ink.emphasis() == Ink.Emphasis.BOLD ? "3.4" : ink.unloaded() ? "2.6" : "1.9",
                opacity(ink),
                ink.broken()
                        ? " stroke-dasharray='7 5'"
                        : ink.unloaded() ? " stroke-dasharray='.1 6' stroke-linecap='round'" : "");
    }

    static String escape(String text) {
        boolean plain = true;
        for (int i = 0; i < text.length() && plain; i++) plain = "&<>\"'".indexOf(text.charAt(i)) < 0;
        if (plain) return text;
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;")
                .replace("'", "&#39;");
    }

    /**
     * Fills each {@code %s} in, with numbers to two decimals. In a browser, String.format would take most of a
     * drawing's time.
     */
    static String format(String template, Object... values) {
        return append(new StringBuilder(2 * template.length()), template, values)
                .toString();
    }

    /** The same, without a copy. */
    static StringBuilder append(StringBuilder text, String template, Object... values) {
        int from = 0;
        for (Object value : values) {
            int at = template.indexOf("%s", from);
            text.append(template.substring(from, at));
            if (value instanceof Double number && Math.abs(number) < 1e6) {
                int hundredths = (int) (100 * Math.abs(number) + 0.5);
                text.append(number < 0 ? "-" : "").append(hundredths / 100);
                if (hundredths % 100 > 0) {
                    text.append('.').append(hundredths / 10 % 10).append(hundredths % 10);
                }
            } else {
                text.append(value);
            }
            from = at + 2;
        }
        return text.append(template.substring(from));
    }

    static String points(List<Point> points) {
        StringBuilder text = new StringBuilder();
        points.forEach(p -> append(text, text.length() == 0 ? "%s,%s" : " %s,%s", p.x(), p.y()));
        return text.toString();
    }

    /** A generous estimate, since the reader's font is not known. */
    static double textWidth(String text, double size) {
        double width = 0;
        for (char c : text.toCharArray()) width += c >= '₀' && c <= 'ₜ' || " ,.()/tilrf".indexOf(c) >= 0 ? 0.4 : 0.62;
        return size * width;
    }

    /** The width of the widest of these texts, or 0 if there are none. */
    static double widest(Stream<String> texts, double size) {
        return texts.mapToDouble(text -> textWidth(text, size)).max().orElse(0);
    }

    /** Whether margins and labels must make way, as on a phone. */
    boolean isNarrow() {
        return width < 500;
    }

    /** Draws one thing, which lights up with its term, and moves to where the next step has the same key. */
    void thing(Ink ink, String key, Runnable drawing) {
        add("<g%s%s>", terms.attribute(ink), key.isEmpty() ? "" : " data-key='" + escape(key) + "'");
        drawing.run();
        add("</g>");
    }

    /** A capacity or a threshold. */
    void limit(double x1, double y1, double x2, double y2) {
        add("<path d='M%s %sL%s %s' stroke='currentColor' stroke-width='1.2' opacity='.8'/>", x1, y1, x2, y2);
    }

    void add(String template, Object... values) {
        append(svg, template, values);
    }

    void line(double x1, double y1, double x2, double y2, Ink ink) {
        polyline(List.of(new Point(x1, y1), new Point(x2, y2)), ink);
    }

    void polyline(List<Point> points, Ink ink) {
        terms.explain(ink);
        add("<polyline points='%s' %s%s/>", points(points), stroke(ink), terms.attribute(ink));
    }

    /** A thin line for grids and axes. */
    void guide(double x1, double y1, double x2, double y2) {
        add("<path d='M%s %sL%s %s' stroke='currentColor' opacity='.2'/>", x1, y1, x2, y2);
    }

    void arrowhead(Point tip, double angle, Ink ink) {
        add(
                "<path d='M0 0L-11 4.5L-11 -4.5Z' transform='translate(%s %s) rotate(%s) scale(%s)' "
                        + "fill='%s' opacity='%s'%s/>",
                tip.x(),
                tip.y(),
                Math.toDegrees(angle),
                ink.emphasis() == Ink.Emphasis.BOLD ? 1.3 : 1.0,
                colour(ink),
                opacity(ink),
                terms.attribute(ink));
    }

    /** A rectangle tinted lightly enough for text to stay readable on it. */
    void box(double x, double y, double boxWidth, double boxHeight, Ink ink, double tint) {
        add(
                "<rect x='%s' y='%s' width='%s' height='%s' rx='2' fill='%s' fill-opacity='%s' "
                        + "stroke='%s' stroke-width='1.5' opacity='%s'/>",
                x, y, Math.max(0, boxWidth), Math.max(0, boxHeight), colour(ink), tint, colour(ink), opacity(ink));
    }

    /** Text centred on y; the anchor is "start", "middle" or "end". */
    void text(double x, double y, String text, double size, String anchor, boolean faded) {
        if (text.isEmpty()) return;
        terms.written(text);
        add(
                "<text x='%s' y='%s' font-size='%s' text-anchor='%s'%s>%s</text>",
                x, y + 0.35 * size, size, anchor, faded ? " opacity='.45'" : "", escape(text));
    }

    void text(double x, double y, String text, double size, String anchor) {
        text(x, y, text, size, anchor, false);
    }

    /** Text with a rim of the page's colour, for use over lines. */
    void label(double x, double y, String text, double size, boolean faded) {
        add("<g style='stroke:%s' stroke-width='3.5' stroke-linejoin='round' paint-order='stroke'>", PAPER);
        text(x, y, text, size, "middle", faded);
        add("</g>");
    }

    /** The caption of a vertical axis. */
    void upright(double x, double y, String text) {
        add("<g transform='translate(%s %s) rotate(-90)'>", x, y);
        text(0, 0, text, 15, "middle");
        add("</g>");
    }

    @Override
    public String toString() {
        return svg.toString();
    }
}
