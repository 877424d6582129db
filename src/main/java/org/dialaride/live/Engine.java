package org.dialaride.live;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dialaride.exercise.Puzzle;
import org.dialaride.io.Instances;
import org.dialaride.model.Instance;
import org.dialaride.model.InvalidInputException;
import org.dialaride.model.Point;
import org.dialaride.proof.Proof;
import org.dialaride.proof.Recipe;
import org.dialaride.proof.Recipe.Slider;
import org.dialaride.view.Stage;
import org.dialaride.view.StepView;
import org.teavm.jso.JSExport;

/**
 * The entry point of the engine in the page, which TeaVM compiles with all that it reaches. A question has a verb and
 * named fields, which .config/page.d.ts explains. A player's state is an encoded {@link Recipe}.
 */
final class Engine {
    private static final long BURST_MILLIS = 70; // of tightening, between two pictures
    private static final int LEAST_SLIDER_END = 12;
    private static final int LARGEST_WAREHOUSE = 5; // with 25 requests

    // The last of each, since a drag asks about the same ones again and again.
    private static final Map<String, Editor> EDITOR = new HashMap<>();
    private static final Map<String, Recipe> RECIPE = new HashMap<>();
    private static final Map<String, Proof> PROOF = new HashMap<>();

    private Engine() {}

    /** Only strings cross into the page, so a question and its answer each list a name and its value in turn. */
    @JSExport
    public static String[] answer(String[] namesAndValues) {
        Map<String, String> fields = new HashMap<>();
        for (int i = 0; i < namesAndValues.length; i += 2) fields.put(namesAndValues[i], namesAndValues[i + 1]);
        return answerTo(new Question(fields)).entrySet().stream()
                .flatMap(field -> Stream.of(field.getKey(), field.getValue()))
                .toArray(String[]::new);
    }

    static Map<String, String> answerTo(Question question) {
        try {
            return switch (question.text("verb")) {
                case "draw" -> Map.of("html", draw(question.text("state"), question));
                case "player" -> Map.of("html", player(question));
                case "exercise" -> exercise(question);
                case "tools" -> tools(Recipe.decoded(question.text("original")), recipe(question));
                case "json" -> Map.of("text", Instances.json(recipe(question).instance()));
                case "java" -> Map.of("text", Instances.java(recipe(question).instance()));
                case "tighten" -> tighten(editor(question), recipe(question), question);
                default -> {
                    String state = accepted(edit(recipe(question), editor(question), question));
                    boolean drawn = question.fields().containsKey("shown");
                    yield Map.of("state", state, "html", drawn ? draw(state, question) : "");
                }
            };
        } catch (InvalidInputException refusal) {
            return Map.of("refusal", String.valueOf(refusal.getMessage()));
        }
    }

    private static Map<String, String> exercise(Question question) {
        List<String> board = Puzzle.named(question.text("id"))
                .answer(question.whole("seed"), question.text("mode"), question.is("narrow"), question.list("moves"));
        return Map.of("html", board.get(0), "outcome", board.get(1));
    }

    private static Recipe edit(Recipe recipe, Editor editor, Question question) {
        return switch (question.text("verb")) {
            case "move" -> editor.move(recipe, question.text("id"), question.point("to"));
            case "nudge" -> {
                Point to = editor.field()
                        .nudged(question.point("from"), question.point("stride"), question.point("strides"));
                yield editor.move(recipe, question.text("id"), to);
            }
            case "set" -> editor.set(recipe, question.text("symbol"), question.number("value"));
            case "sequence" -> Editor.withSequence(recipe, question.list("numbers"));
            case "city" -> editor.follow(recipe, city(question.text("before")), city(question.text("after")));
            case "load" -> editor.load(recipe, new SavedInstance(question).read());
            case "add-request" -> editor.addRequest(recipe);
            case "add-vehicle" -> editor.addVehicle(recipe);
            case "remove-request" -> editor.removeRequest(recipe, question.text("id"));
            case "remove-vehicle" -> editor.removeVehicle(recipe, question.text("id"));
            case "remove" -> editor.remove(recipe, question.text("id"));
            default -> { // "open"
                Recipe linked = Recipe.decoded(question.text("linked"));
                if (linked.call().equals(recipe.call())) yield linked;
                throw new InvalidInputException("this link belongs to another proof");
            }
        };
    }

    /** The state, once the proof has run on it. */
    private static String accepted(Recipe recipe) {
        String state = recipe.encoded();
        if (recipe.isSmall()) last(RECIPE, state, text -> recipe); // otherwise decoding it gives the refusal
        proof(state);
        return state;
    }

    private static String player(Question question) {
        Proof proof = Editor.shown(proof(question.text("state")), question.text("shown"));
        return StepView.player(proof, new Stage(false, List.of()));
    }

    /** The reader keeps their place in their part, or if that part is gone, the number of their step. */
    private static String draw(String state, Question view) {
        Proof proof = Editor.shown(proof(state), view.text("shown"));
        List<Integer> part = IntStream.range(0, proof.steps().size())
                .filter(i -> proof.steps().get(i).part().equals(view.text("part")))
                .boxed()
                .toList();
        int step = part.isEmpty()
                ? Math.min(view.whole("step"), proof.steps().size() - 1)
                : part.get(Math.min(view.whole("place"), part.size() - 1));
        List<Double> axes = view.list("axes").stream().map(Double::valueOf).toList();
        return StepView.html(proof, step, view.is("hurry"), new Stage(view.is("narrow"), axes));
    }

    /** A control that the player lacks has no field. */
    private static Map<String, String> tools(Recipe original, Recipe recipe) {
        Instance instance = recipe.instance();
        Map<String, String> tools = new HashMap<>();
        List<Slider> sliders = new ArrayList<>();
        if (recipe.numbers().isEmpty() || !instance.requests().isEmpty()) {
            tools.put("hint", hint(original, recipe));
            double most = Editor.isWarehouse(original.instance())
                    ? LARGEST_WAREHOUSE
                    : sliderEnd(original.instance().capacity(), instance.capacity());
            sliders.add(new Slider("λ", 1, most, 1, instance.capacity()));
        }
        if (recipe.hasMovablePoints()) {
            tools.put("requests", String.valueOf(instance.requests().size()));
            tools.put("vehicles", String.valueOf(instance.depots().size()));
        }
        if (recipe.sliders().isEmpty()) {
            Stream<String> numbers = recipe.numbers().stream().map(number -> String.valueOf(number.intValue()));
            tools.put("sequence", numbers.collect(Collectors.joining(" ")));
        }
        if (Puzzle.isBuilding(recipe)) {
            int size = instance.requests().get(0).count();
            sliders.add(new Slider(Editor.SIZE, 1, LEAST_SLIDER_END, 1, size));
        }
        for (int i = 0; i < recipe.sliders().size(); i++) {
            Slider slider = recipe.sliders().get(i);
            double most = slider.most();
            if (!Double.isFinite(most)) most = sliderEnd(original.numbers().get(i), slider.value());
            sliders.add(new Slider(slider.symbol(), slider.least(), most, slider.step(), slider.value()));
        }
        for (int i = 0; i < sliders.size(); i++) describe(sliders.get(i), "sliders." + i, tools);
        return tools;
    }

    private static void describe(Slider slider, String name, Map<String, String> fields) {
        fields.put(name + ".symbol", slider.symbol());
        Map.of(".min", slider.least(), ".max", slider.most(), ".step", slider.step(), ".value", slider.value())
                .forEach((field, number) -> fields.put(name + field, String.valueOf(number)));
    }

    private static String hint(Recipe original, Recipe recipe) {
        if (!recipe.hasMovablePoints()) {
            return "The distances come from a table, not from where the points are drawn, so the points are fixed.";
        }
        return Field.of(original.instance()).along().isPresent() ? "Drag any point along the line." : "Drag any point.";
    }

    private static Map<String, String> tighten(Editor editor, Recipe recipe, Question question) {
        long end = System.currentTimeMillis() + BURST_MILLIS;
        Climb climb = Climb.of(editor, recipe, question.text("shown"), question.text("label"), question.whole("seed"))
                .keepingPointsApart();
        while (!climb.isDone()) {
            climb.tryMove();
            if (System.currentTimeMillis() > end) break;
        }
        return Map.of(
                "state", accepted(editor.with(recipe, climb.instance())),
                "progress", Tighten.progress(climb.best()),
                "summary", Tighten.summary(climb.best()),
                "done", String.valueOf(climb.isDone()));
    }

    private static double sliderEnd(double first, double now) {
        return Math.min(Integer.MAX_VALUE, Math.max(Math.max(LEAST_SLIDER_END, Math.ceil(2 * first)), now));
    }

    private static Instance city(String state) {
        return Recipe.decoded(state).instance();
    }

    private static Editor editor(Question question) {
        return last(EDITOR, question.text("original"), text -> new Editor(Recipe.decoded(text)));
    }

    private static Recipe recipe(Question question) {
        return last(RECIPE, question.text("state"), Recipe::decoded);
    }

    private static Proof proof(String state) {
        return last(PROOF, state, text -> {
            Recipe recipe = last(RECIPE, text, Recipe::decoded);
            return Puzzle.meter(recipe).orElseGet(recipe::prove);
        });
    }

    private static <T> T last(Map<String, T> memory, String key, Function<String, T> make) {
        if (!memory.containsKey(key)) memory.clear();
        return memory.computeIfAbsent(key, make);
    }
}
