package org.dialaride.io;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.DoubleNode;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dialaride.model.InvalidInputException;

/** A value in a JSON document, which knows its path so that every complaint names the place. */
record JsonValue(JsonNode node, String path) {
    private static final ObjectMapper MAPPER = new ObjectMapper(JsonFactory.builder()
                    .streamReadConstraints(StreamReadConstraints.builder()
                            .maxNestingDepth(20)
                            .maxTokenCount(8_000_000)
                            .maxStringLength(10_000)
                            .build())
                    .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
                    .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS) // so that a NaN is refused by its path
                    .enable(
                            JsonReadFeature.ALLOW_JAVA_COMMENTS,
                            JsonReadFeature.ALLOW_YAML_COMMENTS,
                            JsonReadFeature.ALLOW_TRAILING_COMMA)
                    .build())
            .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS);

    static JsonValue parse(String text) {
        try {
            return new JsonValue(MAPPER.readTree(text), "");
        } catch (JsonProcessingException e) {
            JsonLocation at = e.getLocation();
            String reason = e.getOriginalMessage()
                    .replaceAll("(?s)(, from `.*`| \\((start marker|for \\w+ starting|bound as).*|: enable `.*)", "");
            throw new InvalidInputException(
                    "%sthe JSON cannot be read: %s",
                    at == null ? "" : "line " + at.getLineNr() + ", column " + at.getColumnNr() + ": ", reason);
        }
    }

    boolean has(String key) {
        return node.has(key);
    }

    JsonValue get(String key) {
        if (!node.isObject()) throw mustBe("an object");
        if (!has(key)) throw problem("\"" + key + "\" is missing");
        return new JsonValue(node.get(key), path.isEmpty() ? key : path + "." + key);
    }

    /** Refuses other keys, where a misspelt optional one would silently change the meaning. */
    JsonValue only(String... keys) {
        node.fieldNames().forEachRemaining(key -> {
            if (!List.of(keys).contains(key)) {
                throw problem("unknown key " + Messages.quote(key) + "; the keys are " + String.join(", ", keys));
            }
        });
        return this;
    }

    Stream<JsonValue> elements() {
        if (!node.isArray()) throw mustBe("a list");
        return IntStream.range(0, node.size()).mapToObj(i -> new JsonValue(node.get(i), path + "[" + i + "]"));
    }

    <T> List<T> list(Function<JsonValue, T> read) {
        return elements().map(read).toList();
    }

    double number() {
        JsonNode number = unquoted();
        if (!number.isNumber() || !Double.isFinite(number.asDouble())) throw mustBe("a finite number");
        return number.asDouble();
    }

    int wholeNumber(int least) {
        JsonNode number = unquoted();
        if (!number.canConvertToExactIntegral() || !number.canConvertToInt() || number.asInt() < least) {
            throw mustBe("a whole number from " + least + " to 2,147,483,647");
        }
        return number.asInt();
    }

    private JsonNode unquoted() {
        if (!node.isTextual()) return node;
        String text = node.asText();
        return NumberLine.NUMBER.matcher(text.strip()).matches() ? DoubleNode.valueOf(Double.parseDouble(text)) : node;
    }

    /** The optional "count" of this object. */
    int count() {
        return has("count") ? get("count").wholeNumber(1) : 1;
    }

    String name() {
        if (!node.isTextual() && !node.isIntegralNumber()) throw mustBe("a name in quotes");
        return node.asText();
    }

    InvalidInputException mustBe(String what) {
        return problem("must be " + what + ", not "
                + (node.isArray() ? "a list" : node.isObject() ? "an object" : Messages.quote(node.asText())));
    }

    InvalidInputException problem(String what) {
        return new InvalidInputException("%s%s", path.isEmpty() ? "" : path + ": ", what);
    }
}
