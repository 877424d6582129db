package org.dialaride.proof;

import static org.dialaride.scene.Text.count;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.dialaride.construction.Tracer;
import org.dialaride.figure.Diagrams;
import org.dialaride.model.InvalidInputException;
import org.dialaride.scene.Scene;
import org.dialaride.scene.Text;
import org.jspecify.annotations.Nullable;

/** Records a student's own code. It trusts nothing: it stops an endless loop, and copies every value at once. */
final class YourTrace implements Tracer {
    static final int MOST_STEPS = 300;
    static final int MOST_ITEMS = 1000; // in all the variables of one step
    private static final int LONGEST_TEXT = 300;
    private static final int DEEPEST = 8;
    private static final int CELLS_KEPT = 200;

    private static final Deque<String> CELLS = new ArrayDeque<>(); // the newest first

    private final List<Step> steps = new CopyOnWriteArrayList<>(); // the code runs on a thread of its own
    private int items;

    /** An Error, so that it passes through the student's own {@code catch (Exception e)}. */
    private static final class Halt extends Error {
        private static final long serialVersionUID = 1;

        Halt(String template, Object... values) {
            super(Text.fill(template, values));
        }
    }

    static void remember(String cell) {
        CELLS.push(cell);
        if (CELLS.size() > CELLS_KEPT) CELLS.removeLast();
    }

    static Proof of(Consumer<Tracer> code) {
        YourTrace trace = new YourTrace();
        try {
            Watchdog.run(Executors.callable(() -> code.accept(trace)), Watchdog.PATIENCE_MILLIS);
            if (trace.steps.isEmpty()) {
                trace.end(
                        "Your code reported no step. Call tracer.at(\"start\", \"x\", x) wherever you want "
                                + "to look at x.",
                        true);
            }
        } catch (TimeoutException stuck) {
            trace.end(
                    "Your code did not finish."
                            + stuck.getMessage()
                            + " A tracer.at inside a loop shows what happens in each of its rounds.",
                    false);
        } catch (ExecutionException failed) {
            trace.end(trace.describe(Objects.requireNonNull(failed.getCause())), false);
        }
        return new Proof("trace", "Your code, step by step", List.copyOf(trace.steps));
    }

    private String describe(Throwable thrown) {
        if (thrown instanceof Halt) return String.valueOf(thrown.getMessage());
        String cause =
                thrown instanceof InvalidInputException ? "was refused: " + thrown.getMessage() : "threw " + thrown;
        return "After " + count(steps.size(), "step") + ", your code " + shortened(cause) + "."
                + Watchdog.place("It happened", thrown.getStackTrace());
    }

    @Override
    public void at(String point, Object... namesAndValues) {
        if (steps.size() == MOST_STEPS) {
            throw new Halt(
                    "The trace stopped your code after %s steps. If it should have ended by now, look for a "
                            + "variable that does not change. Otherwise, try a smaller input.",
                    MOST_STEPS);
        }
        Map<String, Object> variables = new LinkedHashMap<>();
        List<Scene> pictures = new ArrayList<>();
        items = 0;
        for (int i = 0; i < namesAndValues.length; i += 2) {
            if (!(namesAndValues[i] instanceof String name) || i + 1 == namesAndValues.length) {
                throw new Halt(
                        "After the point's name, tracer.at takes each variable as a name in quotes and then "
                                + "its value, as in tracer.at(\"%s\", \"x\", x).",
                        point);
            }
            Object value = namesAndValues[i + 1];
            variables.put(shortened(name), copy(name, value, 0));
            if (value != null && pictures.size() < 2) Diagrams.of(value).ifPresent(pictures::add);
        }
        Step.Code code = code(shortened(String.valueOf(point)), variables);
        int line = Listing.of(code).lineOf(code.point());
        String sentence = line > 0
                ? Text.fill("Your code has reached the point \"%s\".", code.point())
                : Text.fill(
                        "Your code reports \"%s\". To see its line marked, give each tracer.at a name of its "
                                + "own, written out in quotes.",
                        code.point());
        Scene scene = pictures.stream().reduce(Scene.Beside::new).orElse(Scene.NONE);
        steps.add(new Step(sentence, scene, List.of(), code.point(), Optional.empty(), "", Optional.of(code)));
    }

    /** A point is in the newest cell that names it, or else in a construction that was handed this tracer. */
    private static Step.Code code(String point, Map<String, Object> variables) {
        String caller = StackWalker.getInstance()
                .walk(frames -> frames.map(frame -> frame.getClassName().replaceAll("\\$.*", ""))
                        .filter(name -> !name.equals(YourTrace.class.getName()))
                        .findFirst())
                .orElse("");
        if (caller.matches("org\\.dialaride\\.(construction|solver)\\.\\w+")) {
            return new Step.Code(caller.substring(caller.lastIndexOf('.') + 1), point, variables, Map.of(), false, "");
        }
        String cell = CELLS.stream()
                .filter(Listing.reporting(point).asPredicate())
                .findFirst()
                .orElse(Objects.requireNonNullElse(CELLS.peek(), ""));
        return new Step.Code(Listing.CELL, point, variables, Map.of(), false, cell);
    }

    /** Numbers stay, and collections are copied. Anything else may change later, so its text is kept instead. */
    private Object copy(String name, @Nullable Object value, int depth) {
        if (++items > MOST_ITEMS || depth > DEEPEST) {
            throw new Halt(
                    "The trace stopped your code, because %s is too large to show. If it grows from step to step, you "
                            + "may have an endless loop. The variables of one step may hold %s items in all, and "
                            + "lists within lists may go %s levels deep.",
                    shortened(name), MOST_ITEMS, DEEPEST);
        }
        if (value == null) return "null";
        if (value instanceof Integer || value instanceof Double || value instanceof Long || value instanceof Boolean) {
            return value;
        }
        if (value instanceof Map<?, ?> map) {
            Map<Object, Object> copied = new LinkedHashMap<>();
            map.forEach((key, entry) -> copied.put(copy(name, key, depth + 1), copy(name, entry, depth + 1)));
            return copied;
        }
        Optional<Stream<?>> parts = Recording.items(value);
        if (parts.isEmpty()) return shortened(String.valueOf(value.toString()));
        return parts.get().map(item -> copy(name, item, depth + 1)).toList();
    }

    /** Adds a last step that says why the trace ends, beside the variables as they last were. */
    private void end(String sentence, boolean finished) {
        Optional<Step> last = steps.stream().reduce((earlier, later) -> later);
        List<Claim> claims = finished ? List.of() : List.of(Claim.equal("your code runs to its end", 1, 0));
        Step.Code code = last.flatMap(Step::code).orElseGet(() -> code("", Map.of()));
        // The last report is not where the code ended, unless the limit on steps ended it in the loop that reports.
        if (code.className().equals(Listing.CELL) && steps.size() < MOST_STEPS) {
            code = new Step.Code(Listing.CELL, "", code.variables(), Map.of(), false, code.cell());
        }
        Scene scene = last.map(Step::scene).orElse(Scene.NONE);
        steps.add(new Step(sentence, scene, claims, "stopped", Optional.empty(), "", Optional.of(code)));
    }

    private static String shortened(String text) {
        return text.length() > LONGEST_TEXT ? text.substring(0, LONGEST_TEXT) + "…" : text;
    }
}
