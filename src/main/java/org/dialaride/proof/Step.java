package org.dialaride.proof;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.dialaride.scene.Scene;
import org.dialaride.scene.Text;
import org.jspecify.annotations.Nullable;

/**
 * One step of a proof: what is said, what is shown, and what is checked.
 *
 * @param part the name of the part of the proof that it belongs to, or empty
 * @param question present if the text asks the reader to predict a number
 * @param code present in a trace: where the code stands at this step
 * @param slider the symbol, such as "θ", of the number that the reader should vary at this step, or empty
 */
public record Step(
        String text,
        Scene scene,
        List<Claim> claims,
        String part,
        Optional<Question> question,
        String slider,
        Optional<Code> code) {
    /** The right answer, and the reason for it. */
    public record Question(int answer, String reason) {}

    /**
     * Where the code stands, and what its variables hold. {@link Listing} finds the line.
     *
     * @param className the simple name of the source file, or {@link Listing#CELL}
     * @param glosses what some of the values mean in the words of the picture, which counts from 1
     * @param inner whether the step is a detail, which the player opens on demand
     * @param cell the source of the student's cell, or empty
     */
    public record Code(
            String className,
            String point,
            Map<String, Object> variables,
            Map<String, String> glosses,
            boolean inner,
            String cell) {
        /** A variable as a reader sees it. A gloss follows numbers, and takes the place of any other value. */
        public String shown(String name) {
            Object value = variables.getOrDefault(name, "");
            if (!glosses.containsKey(name)) return text(value);
            return isPlain(value) ? text(value) + " (" + glosses.get(name) + ")" : String.valueOf(glosses.get(name));
        }

        /** Whether a value is a number or a truth value, or is made of lists of those. */
        public static boolean isPlain(Object value) {
            return value instanceof Number
                    || value instanceof Boolean
                    || value instanceof List<?> list && list.stream().allMatch(Code::isPlain);
        }

        private static String text(Object value) {
            if (value instanceof Double real) {
                return Text.number(real).replace(",", "").replace("Infinity", "∞");
            }
            if (value instanceof List<?> list) {
                return list.stream().map(Code::text).collect(Collectors.joining(", ", "[", "]"));
            }
            if (!(value instanceof Map<?, ?> map)) return String.valueOf(value);
            return map.entrySet().stream()
                    .map(entry -> text(entry.getKey()) + ": " + text(entry.getValue()))
                    .collect(Collectors.joining(", ", "{", "}"));
        }
    }

    public Step {
        claims = List.copyOf(claims);
    }

    public Step(String text, Scene scene, List<Claim> claims, String part, Optional<Question> question) {
        this(text, scene, claims, part, question, "");
    }

    public Step(String text, Scene scene, List<Claim> claims, String part, Optional<Question> question, String slider) {
        this(text, scene, claims, part, question, slider, Optional.empty());
    }

    public Step(String text, Scene scene, List<Claim> claims) {
        this(text, scene, claims, "", Optional.empty());
    }

    @Override
    public Scene scene() {
        return scene instanceof Scene.Later later ? later.scene().get() : scene;
    }

    /** Steps are equal by their pictures, whether or not those are drawn yet. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Step step && told().equals(step.told());
    }

    @Override
    public int hashCode() {
        return told().hashCode();
    }

    private List<Object> told() {
        return List.of(text, scene(), claims, part, question, slider, code);
    }
}
