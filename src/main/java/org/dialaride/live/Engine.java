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
import org.dialaride.view.Stage;
import org.dialaride.view.StepView;
import org.teavm.jso.JSExport;

/**
 * The entry point of the engine in the page, which TeaVM compiles with all that it reaches. Questions and answers are
 * lists of words; engine.js has their types. A player's state is an encoded {@link Recipe}.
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

    /**
     * The question is a verb, the player's first state, its state now, and more. For an exercise, its id and its seed
     * stand for the two states. A refusal is "refused" and the reason.
     */
    @JSExport
    public static String[] answer(String[] question) {
        List<String> words = List.of(question);
        List<String> more = words.subList(3, words.size());
        String original = words.get(1);
        String state = words.get(2);
        try {
            List<String> answer = switch (words.get(0)) {
                case "draw" -> draw(state, more);
                case "player" ->
                    List.of(StepView.player(Catalogue.shown(proof(state), more.get(0)), new Stage(false, List.of())));
                case "exercise" ->
                    Puzzle.named(original)
                            .answer(
                                    Integer.parseInt(state),
                                    more.get(0),
                                    more.get(1).equals("true"),
                                    more.subList(2, more.size()));
                case "tools" -> tools(Recipe.decoded(original), recipe(state));
                case "json" -> List.of(Instances.json(recipe(state).instance()));
                case "java" -> List.of(Instances.java(recipe(state).instance()));
                case "tighten" -> tighten(editor(original), recipe(state), more);
                default -> List.of(accepted(edit(words.get(0), original, recipe(state), more)));
            };
            return Stream.concat(Stream.of("ok"), answer.stream()).toArray(String[]::new);
        } catch (InvalidInputException refusal) {
            return new String[] {"refused", String.valueOf(refusal.getMessage())};
        }
    }

    private static Recipe edit(String verb, String original, Recipe recipe, List<String> more) {
        Editor editor = editor(original);
        return switch (verb) {
            case "move" -> editor.move(recipe, more.get(0), point(more, 1));
            case "nudge" -> editor.nudge(recipe, more.get(0), point(more, 1), point(more, 3), point(more, 5));
            case "set" -> editor.set(recipe, more.get(0), Double.parseDouble(more.get(1)));
            case "sequence" ->
                new Recipe(
                        recipe.call(),
                        recipe.input(),
                        more.stream().map(Engine::whole).toList(),
                        "");
            case "city" ->
                editor.follow(
                        recipe,
                        Recipe.decoded(more.get(0)).instance(),
                        Recipe.decoded(more.get(1)).instance());
            case "add-request" -> editor.addRequest(recipe);
            case "add-vehicle" -> editor.addVehicle(recipe);
            case "remove-request" -> editor.removeRequest(recipe, more.get(0));
            case "remove-vehicle" -> editor.removeVehicle(recipe, more.get(0));
            case "remove" ->
                recipe.instance()
                                .depots()
                                .contains(recipe.instance().metric().ids().indexOf(more.get(0)))
                        ? editor.removeVehicle(recipe, more.get(0))
                        : editor.removeRequest(recipe, more.get(0));
            default -> { // a state from a link
                Recipe linked = Recipe.decoded(more.get(0));
                if (!linked.call().equals(recipe.call())) {
                    throw new InvalidInputException("this link belongs to another proof");
                }
                yield linked;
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

    /**
     * Takes what is shown; the reader's part, place in it and step; whether to hurry; whether narrow; and the axes.
     * Gives the HTML.
     */
    private static List<String> draw(String state, List<String> more) {
        Proof proof = Catalogue.shown(proof(state), more.get(0));
        List<Integer> all = IntStream.range(0, proof.steps().size()).boxed().toList();
        List<Integer> part = all.stream()
                .filter(i -> proof.steps().get(i).part().equals(more.get(1)))
                .toList();
        List<Integer> places = part.isEmpty() ? all : part;
        int step = places.get(Math.min(Integer.parseInt(more.get(part.isEmpty() ? 3 : 2)), places.size() - 1));
        Stage stage = new Stage(
                more.get(5).equals("true"),
                more.subList(6, more.size()).stream().map(Double::valueOf).toList());
        return List.of(StepView.html(proof, step, more.get(4).equals("true"), stage));
    }

    /** Gives a hint, the numbers of requests and vehicles, a sequence, and each slider's symbol, ends, step and value. */
    private static List<String> tools(Recipe original, Recipe recipe) {
        Instance instance = recipe.instance();
        boolean city = recipe.numbers().isEmpty() || !instance.requests().isEmpty();
        boolean movable = recipe.hasMovablePoints();
        List<String> tools = new ArrayList<>(List.of(
                !city
                        ? ""
                        : !movable
                                ? "The distances come from a table, not from where the points are drawn, so the points are fixed."
                                : Field.of(original.instance()).along().isPresent()
                                        ? "Drag any point along the line."
                                        : "Drag any point.",
                movable ? String.valueOf(instance.requests().size()) : "",
                movable ? String.valueOf(instance.depots().size()) : "",
                recipe.sliders().isEmpty()
                        ? recipe.numbers().stream()
                                .map(n -> String.valueOf(n.intValue()))
                                .collect(Collectors.joining(" "))
                        : ""));
        if (city) {
            tools.add(slider(
                    "λ",
                    1,
                    Editor.isWarehouse(original.instance())
                            ? LARGEST_WAREHOUSE
                            : sliderEnd(original.instance().capacity(), instance.capacity()),
                    1,
                    instance.capacity()));
        }
        if (Puzzle.isBuilding(recipe)) {
            tools.add(slider(
                    Editor.SIZE,
                    1,
                    LEAST_SLIDER_END,
                    1,
                    instance.requests().get(0).count()));
        }
        for (int i = 0; i < recipe.sliders().size(); i++) {
            Recipe.Slider own = recipe.sliders().get(i);
            double end = Double.isFinite(own.most())
                    ? own.most()
                    : sliderEnd(original.numbers().get(i), own.value());
            tools.add(slider(own.symbol(), own.least(), end, own.step(), own.value()));
        }
        return tools;
    }

    /** Takes what is shown, a claim's label and a seed. Gives the state, how far it is, how it ended, and "true" if done. */
    private static List<String> tighten(Editor editor, Recipe recipe, List<String> more) {
        Function<Instance, Proof> prove =
                instance -> Catalogue.shown(editor.with(recipe, instance).prove(), more.get(0));
        long end = System.currentTimeMillis() + BURST_MILLIS;
        Climb climb = new Climb(
                        recipe.instance(),
                        editor.field(),
                        instance -> Climb.tightest(prove.apply(instance), more.get(1)),
                        false,
                        Integer.parseInt(more.get(2)))
                .keepingPointsApart();
        while (!climb.isDone()) {
            climb.tryMove();
            if (System.currentTimeMillis() > end) break;
        }
        String state = accepted(editor.with(recipe, climb.instance()));
        return List.of(
                state, Tighten.progress(climb.best()), Tighten.summary(climb.best()), String.valueOf(climb.isDone()));
    }

    private static double sliderEnd(double first, double now) {
        return Math.min(Integer.MAX_VALUE, Math.max(Math.max(LEAST_SLIDER_END, Math.ceil(2 * first)), now));
    }

    private static String slider(String symbol, double least, double most, double step, double value) {
        return symbol + " " + least + " " + most + " " + step + " " + value;
    }

    private static Point point(List<String> words, int index) {
        return new Point(Double.parseDouble(words.get(index)), Double.parseDouble(words.get(index + 1)));
    }

    private static double whole(String word) {
        try {
            return Integer.parseInt(word);
        } catch (NumberFormatException e) {
            throw new InvalidInputException("\"%s\" is not a whole number", word);
        }
    }

    private static Editor editor(String original) {
        return last(EDITOR, original, text -> new Editor(Recipe.decoded(text)));
    }

    private static Proof proof(String state) {
        return last(PROOF, state, text -> Puzzle.meter(recipe(text)).orElseGet(recipe(text)::prove));
    }

    private static Recipe recipe(String state) {
        return last(RECIPE, state, Recipe::decoded);
    }

    private static <T> T last(Map<String, T> memory, String key, Function<String, T> make) {
        if (!memory.containsKey(key)) memory.clear();
        return memory.computeIfAbsent(key, make);
    }
}
