package org.dialaride.view;

import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dialaride.scene.Ink;

/** The names of what one picture shows. They make its legend, and are marked wherever the step's text uses them. */
final class Terms {
    static final String REQUEST_IN_H = "request as a point";

    private final Map<String, Ink> inks = new LinkedHashMap<>();
    private final Map<String, String> attributes = new LinkedHashMap<>();
    private final Map<String, String> legend = new LinkedHashMap<>(); // each name, and the drawing beside it
    private final Map<String, String> points = new LinkedHashMap<>();
    private final Set<String> written = new HashSet<>();
    private final Set<String> needed = new HashSet<>(); // the entries of the legend that a slide shows

    /** The first of a term's names. */
    static String name(Ink ink) {
        int end = ink.term().indexOf('|');
        return end < 0 ? ink.term() : ink.term().substring(0, end);
    }

    /** Notes the names of something that is drawn, and returns the attribute that ties it to them. */
    String attribute(Ink ink) {
        if (ink.term().isEmpty()) return "";
        return attributes.computeIfAbsent(ink.term(), term -> {
            inks.put(term, ink);
            return " data-term='" + Canvas.escape(term) + "'";
        });
    }

    /** Puts a line into the legend, by its name and by what its style means. */
    void explain(Ink ink) {
        Ink plain = new Ink(Ink.Hue.PLAIN, Ink.Emphasis.NORMAL, ink.broken(), ink.unloaded(), "");
        if (ink.unloaded()) legend.computeIfAbsent("driving empty", name -> line(plain));
        if (ink.broken() && ink.term().isEmpty()) legend.computeIfAbsent("request", name -> line(plain));
        if (ink.term().isEmpty() || ink.unloaded() && ink.hue() == Ink.Hue.PLAIN) return;
        legend.computeIfAbsent(name(ink), name -> line(new Ink(ink.hue(), ink.emphasis(), ink.broken())));
    }

    /** Puts a small drawing, centred on the origin, into the legend. */
    void explain(String name, String drawing) {
        legend.putIfAbsent(name, drawing);
    }

    /** The same for a kind of point, which comes after the lines. Its element is still to be closed. */
    void explainPoint(String name, String element) {
        points.computeIfAbsent(name, absent -> element + "/>");
    }

    /** Notes a name that the picture itself spells out. */
    void written(String name) {
        written.add(name);
    }

    /**
     * Keeps for slides the entries so far that no label repeats. A picture of the bare requests introduces the kinds of
     * points, so it keeps those too.
     */
    void keepForSlides() {
        needed.addAll(legend.keySet());
        needed.addAll(points.keySet());
        needed.removeAll(written);
        for (String name : legend.keySet()) { // "batch 3" alone would suggest that there is no other
            String family = name.substring(0, name.lastIndexOf(' ') + 1);
            boolean numbered = !family.isEmpty() && Character.isDigit(name.charAt(name.length() - 1));
            if (numbered && needed.stream().anyMatch(other -> other.startsWith(family))) needed.add(name);
        }
        if (legend.containsKey("request")) needed.addAll(points.keySet());
    }

    /** Where a small map of the city notes its names. Beside H they would give "request" and the square two meanings. */
    Terms ofSmallMap() {
        return points.containsKey(REQUEST_IN_H) ? new Terms() : this;
    }

    String legend() {
        return Stream.concat(legend.entrySet().stream(), points.entrySet().stream())
                .map(entry -> Canvas.format(
                        "<span data-term='%s'%s><svg viewBox='-14 -9 28 18' aria-hidden='true'>%s</svg>%s</span>",
                        Canvas.escape(entry.getKey()),
                        needed.contains(entry.getKey()) ? "" : " class='dar-spare'",
                        entry.getValue(),
                        Canvas.escape(entry.getKey())))
                .collect(Collectors.joining("", "<div class='dar-legend'>", "</div>"));
    }

    /** Text as HTML, with each name in the colour of its thing. */
    String marked(String text) {
        Map<String, Ink> named = new LinkedHashMap<>();
        inks.forEach((term, ink) -> {
            for (int from = 0, to; from < term.length(); from = to + 1) {
                to = term.indexOf('|', from) < 0 ? term.length() : term.indexOf('|', from);
                if (to > from) named.putIfAbsent(term.substring(from, to), ink);
            }
        });
        List<String> longestFirst = named.keySet().stream()
                .sorted(Comparator.comparingInt(name -> -name.length()))
                .toList();
        StringBuilder html = new StringBuilder();
        int done = 0;
        for (int at = 0; at < text.length(); at++) {
            if (inWord(text, at - 1)) continue;
            for (String name : longestFirst) {
                if (!text.regionMatches(name.length() > 3, at, name, 0, name.length())) continue;
                int end = at + name.length() + (text.startsWith("s", at + name.length()) && name.length() > 2 ? 1 : 0);
                if (inWord(text, end)) continue;
                html.append(Canvas.escape(text.substring(done, at)));
                html.append(Canvas.format(
                        "<span data-term='%s' style='--ink:%s'>%s</span>",
                        Canvas.escape(name),
                        Canvas.colour(Objects.requireNonNull(named.get(name))),
                        Canvas.escape(text.substring(at, end))));
                done = end;
                at = end - 1;
                break;
            }
        }
        return html.append(Canvas.escape(text.substring(done))).toString();
    }

    private static boolean inWord(String text, int at) {
        char c = at < 0 || at >= text.length() ? ' ' : text.charAt(at);
        return c >= 'a' && c <= 'z' || c >= 'A' && c <= 'Z' || c >= '0' && c <= '9' || c >= '₀' && c <= 'ₜ' || c == '̃';
    }

    private static String line(Ink ink) {
        return "<path d='M-13 0H13' " + Canvas.stroke(ink) + "/>";
    }
}
