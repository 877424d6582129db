package org.dialaride.view;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.dialaride.model.InvalidInputException;
import org.dialaride.scene.Ink;
import tech.tablesaw.plotly.components.Figure;

/**
 * A Tablesaw figure as the data that JupyterLab's plotly extension draws offline. Tablesaw only emits JavaScript
 * literals, in an older dialect, so they are parsed leniently and brought up to date.
 */
public final class Plotly {
    /** The media type of {@link #data}. */
    public static final String MEDIA_TYPE = "application/vnd.plotly.v1+json";

    private static final JsonMapper LENIENT = JsonMapper.builder()
            .enable(
                    JsonReadFeature.ALLOW_UNQUOTED_FIELD_NAMES,
                    JsonReadFeature.ALLOW_SINGLE_QUOTES,
                    JsonReadFeature.ALLOW_TRAILING_COMMA,
                    JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS,
                    JsonReadFeature.ALLOW_BACKSLASH_ESCAPING_ANY_CHARACTER,
                    JsonReadFeature.ALLOW_UNESCAPED_CONTROL_CHARS)
            .build();
    private static final Pattern NUMBER = Pattern.compile("-?\\d+(\\.\\d+)?(E-?\\d+)?");
    private static final int FEW_POINTS = 12;
    private static final List<String> DASHES = List.of("solid", "dash", "dot", "dashdot", "longdash");
    private static final List<String> SYMBOLS = List.of("circle", "square", "diamond", "triangle-up", "x");

    private Plotly() {}

    /** Plain maps and lists, with the keys "data", "layout" and "config". */
    public static Map<?, ?> data(Figure figure) {
        ObjectNode root = LENIENT.createObjectNode();
        ArrayNode traces = root.putArray("data");
        for (int i = 0; i < figure.getTraces().length; i++) {
            ObjectNode trace = parse(figure.getTraces()[i].asJavascript(i));
            if (trace.path("type").asText().equals("scatter")) { // colour is never the only cue
                trace.withObjectProperty("line").putIfAbsent("dash", root.textNode(DASHES.get(i % DASHES.size())));
                trace.withObjectProperty("marker")
                        .putIfAbsent("symbol", root.textNode(SYMBOLS.get(i % SYMBOLS.size())));
            }
            traces.add(trace);
        }
        ObjectNode layout = figure.getLayout() == null
                ? LENIENT.createObjectNode()
                : parse(figure.getLayout().asJavascript());
        layout.remove("width"); // follow the width of the cell
        layout.forEach(
                axis -> { // label 1, 2, 5, 10, … in full, not as bare digits
                    if (axis.path("type").asText().equals("log")) {
                        ((ObjectNode) axis).put("dtick", "D2").put("minorloglabels", "complete");
                    }
                });
        layout.putObject("legend")
                .put("orientation", "h")
                .put("yanchor", "bottom")
                .put("y", 1);
        JsonNode xs = traces.path(0).path("x");
        if (xs.size() <= FEW_POINTS
                && xs.path(0).isNumber()
                && traces.findValues("x").stream().allMatch(xs::equals)) {
            layout.withObjectProperty("xaxis").put("tickmode", "array").set("tickvals", xs); // no θ = 1.5
        }
        ArrayNode colours = layout.putArray("colorway");
        Stream.of(Ink.SOURCE, Ink.DESTINATION, Ink.RESULT, Ink.ACCENT, Ink.series(2))
                .map(Canvas::colour)
                .forEach(colours::add);
        root.set("layout", layout);
        root.putObject("config").put("displaylogo", false).put("responsive", true);
        return LENIENT.convertValue(root, Map.class);
    }

    private static ObjectNode parse(String javascript) {
        try {
            return (ObjectNode) modernise(LENIENT.readTree(javascript.substring(javascript.indexOf('{'))));
        } catch (JsonProcessingException e) {
            throw new InvalidInputException("this figure cannot be shown: %s", e.getOriginalMessage());
        }
    }

    /** Numbers in arrays stop being strings, titles become objects, and text loses any markup that plotly would obey. */
    private static JsonNode modernise(JsonNode node) {
        if (node instanceof ArrayNode array) {
            for (int i = 0; i < array.size(); i++) {
                JsonNode item = modernise(array.get(i));
                array.set(i, NUMBER.matcher(item.asText()).matches() ? array.numberNode(item.asDouble()) : item);
            }
        } else if (node instanceof ObjectNode object) {
            object.properties().forEach(property -> property.setValue(modernise(property.getValue())));
            if (object.path("title").isTextual()) {
                object.set(
                        "title",
                        object.objectNode().put("text", object.path("title").asText()));
            }
        }
        return node.isTextual()
                ? new TextNode(node.asText().replace("<", "&lt;").replace(">", "&gt;"))
                : node;
    }
}
