package org.dialaride.view;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Stream;
import org.dialaride.scene.Ink;
import tech.tablesaw.plotly.components.Figure;

/** A figure that takes the course's style, most of which Tablesaw cannot express. */
final class CourseChart extends Figure {
    private static final int FEW_POINTS = 12;
    private static final double FEW_DECADES = 1e4;
    private static final List<String> DASHES = List.of("solid", "dash", "dot", "dashdot", "longdash");
    private static final List<String> SYMBOLS = List.of("circle", "square", "diamond", "triangle-up", "x");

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
        ArrayNode colours = layout.putArray("colorway");
        Stream.of(Ink.SOURCE, Ink.DESTINATION, Ink.RESULT, Ink.ACCENT, Ink.series(2))
                .map(Canvas::colour)
                .forEach(colours::add);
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
