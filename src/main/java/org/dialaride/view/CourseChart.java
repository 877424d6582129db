package org.dialaride.view;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.dialaride.scene.Ink;
import tech.tablesaw.plotly.components.Figure;

/** A figure that takes the course's style, most of which Tablesaw cannot express. */
final class CourseChart extends Figure {
    private static final int FEW_POINTS = 12;
    private static final double FEW_DECADES = 1e4;
    private static final List<String> DASHES = List.of("solid", "dash", "dot", "dashdot", "longdash");
    private static final List<String> SYMBOLS = List.of("circle", "square", "diamond", "triangle-up", "x");

    private static final List<String> ALGORITHMS = List.of("alg1", "alg3", "", "alg2", "greedy"); // by Ink.series
    private static final String GREY = "#888888";

    CourseChart(Figure figure) {
        super(figure.getLayout(), figure.getConfig(), figure.getTraces());
    }

    static void style(ArrayNode traces, ObjectNode layout) {
        for (int i = 0; i < traces.size(); i++) {
            JsonNode trace = traces.get(i);
            if (!trace.path("type").asText().equals("scatter")) continue;
            // Colour is never the only cue.
            trace.withObjectProperty("line").putIfAbsent("dash", layout.textNode(DASHES.get(i % DASHES.size())));
            trace.withObjectProperty("marker").putIfAbsent("symbol", layout.textNode(SYMBOLS.get(i % SYMBOLS.size())));
        }
        colour(traces, layout.putArray("colorway"));
        layout.putObject("legend")
                .put("orientation", "h")
                .put("yanchor", "bottom")
                .put("y", 1);
        labelLogAxis(traces, layout, "x");
        labelLogAxis(traces, layout, "y");
        JsonNode xs = traces.path(0).path("x");
        if (xs.size() <= FEW_POINTS
                && xs.path(0).isNumber()
                && traces.findValues("x").stream().allMatch(other -> other.size() <= xs.size())) {
            layout.withObjectProperty("xaxis").put("tickmode", "array").set("tickvals", xs); // no θ = 1.5
        }
    }

    /** An algorithm has one colour on every chart, as a line or as a bar. Other lines take the colours that are left. */
    private static void colour(ArrayNode traces, ArrayNode colourway) {
        List<String> spare = new ArrayList<>();
        for (int hue : new int[] {2, 3, 1, 4, 0}) spare.add(Canvas.colour(Ink.series(hue)));
        traces.forEach(trace -> colourOf(trace.path("name")).ifPresent(spare::remove));
        for (JsonNode trace : traces) {
            colourway.add(colourOf(trace.path("name")).orElseGet(() -> spare.isEmpty() ? GREY : spare.remove(0)));
            if (traces.size() == 1
                    && trace.path("x").valueStream().anyMatch(x -> colourOf(x).isPresent())) {
                ArrayNode bars = trace.withObjectProperty("marker").putArray("color");
                trace.path("x").forEach(x -> bars.add(colourOf(x).orElse(Canvas.colour(Ink.series(2)))));
            }
        }
    }

    private static Optional<String> colourOf(JsonNode name) {
        String word = name.asText().toLowerCase(Locale.ROOT).replace(".", "").split("[ ,;:]", 2)[0];
        if (name.asText().equals("lower bound")) return Optional.of(GREY);
        int hue = word.isEmpty() ? -1 : ALGORITHMS.indexOf(word);
        return hue < 0 ? Optional.empty() : Optional.of(Canvas.colour(Ink.series(hue)));
    }

    /** Labels 1, 2, 5, 10, … in full where they fit, rather than as bare digits. */
    private static void labelLogAxis(ArrayNode traces, ObjectNode layout, String name) {
        if (!layout.path(name + "axis").path("type").asText().equals("log")) return;
        DoubleSummaryStatistics values = traces.findValues(name).stream()
                .flatMap(JsonNode::valueStream)
                .mapToDouble(JsonNode::asDouble)
                .filter(value -> value > 0)
                .summaryStatistics();
        ObjectNode axis = layout.withObjectProperty(name + "axis").put("minorloglabels", "complete");
        if (values.getMax() <= FEW_DECADES * values.getMin()) axis.put("dtick", "D2");
    }
}
