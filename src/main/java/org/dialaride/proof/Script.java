package org.dialaride.proof;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.dialaride.figure.City;
import org.dialaride.figure.Ladder;
import org.dialaride.model.Instance;
import org.dialaride.model.InvalidInputException;
import org.dialaride.model.Solution;
import org.dialaride.scene.LadderScene;
import org.dialaride.scene.Scene;
import org.dialaride.scene.Text;

/**
 * The way to write a proof: say a sentence, show its picture, check its claims, and go on.
 *
 * <pre>{@code
 * new Script("Routes are no shorter than the flow bound")
 *     .say("These routes have length %s.", routes.cost())
 *     .show(new City(city).solution("Alg.1", routes))
 *     .check(Claim.atMost("flow ≤ routes", LowerBounds.flow(city), routes.cost()))
 *     .proof()
 * }</pre>
 */
public final class Script {
    private final String result;
    private final String title;
    private final List<Draft> steps = new ArrayList<>();
    private final Map<String, String> optional = new HashMap<>();
    private String sentence = "";
    private String part = "";
    private Optional<Step.Code> code = Optional.empty();
    private int depth; // of calls into other constructions

    public Script(String title) {
        this("proof", title);
    }

    Script(String result, String title) {
        this.result = result;
        this.title = title;
    }

    /** Puts the steps that follow into the part of this name, for {@link Proof#part}. */
    public Script part(String name) {
        part = name;
        return this;
    }

    /** The next step's sentence. Each {@code %s} stands for the next of the values. */
    public Script say(String template, Object... values) {
        sentence = values.length == 0 ? template : Text.fill(template, values);
        return this;
    }

    /** Makes a step of the sentence and this picture. */
    public Script show(Scene scene) {
        steps.add(new Draft(sentence, scene, part));
        last().code = code;
        last().inner = depth > 0;
        code = Optional.empty();
        sentence = "";
        return this;
    }

    /** Shows a ladder, and checks each of its rungs. */
    public Script show(Ladder ladder) {
        show(ladder.scene());
        for (LadderScene.Rung rung : ladder.scene().rungs().stream().skip(1).toList()) {
            check(Claim.noLonger(rung.label() + " ≤ " + rung.formula(), rung.value(), rung.bound()));
        }
        return this;
    }

    /**
     * Shows a derivation line by line, and checks each of its facts and its conclusion on an instance. Throws
     * {@link InvalidInputException} if the instance does not meet the condition of one of them.
     */
    public Script show(Derivation derivation, Instance instance) {
        if (!sentence.isEmpty()) {
            throw new InvalidInputException("a derivation writes its own sentences: leave out the say(…) before it");
        }
        derivation.addTo(this, new Workbench(instance), false);
        return this;
    }

    /** Shows one of the course's own derivations, whose facts are proved or cited. */
    Script show(Derivation derivation, Workbench bench) {
        derivation.addTo(this, bench, true);
        return this;
    }

    /** Adds a claim to the step shown last. */
    public Script check(Claim claim) {
        last().claims.add(claim);
        return this;
    }

    /** Makes the step shown last a question, whose sentence asks for this whole number. The reader picks among four. */
    public Script answer(int answer, String reason) {
        last().question = Optional.of(new Step.Question(answer, reason));
        return this;
    }

    /** Ends the proof. As the value of a cell, it plays. */
    public Proof proof() {
        if (steps.isEmpty() || !sentence.isEmpty()) {
            throw new InvalidInputException("a proof needs a step, and each say(…) needs a show(…) after it");
        }
        Map<String, String> unused = new HashMap<>(optional);
        steps.forEach(step -> unused.remove(step.part));
        return new Proof(result, title, steps.stream().map(Draft::step).toList(), unused, Optional.empty());
    }

    @Override
    public String toString() {
        return "A proof in the making. Add .proof() to play it.";
    }

    /** In a trace: the next step stands at this moment of this class. Its part is the name of the point. */
    Script at(String className, Moment moment) {
        code = Optional.of(new Step.Code(className, moment.point(), moment.variables(), Map.of(), false, ""));
        return part(moment.point());
    }

    /** Makes a step whose picture is drawn only when it is first looked at. */
    Script show(Supplier<Scene> scene) {
        List<Scene> drawn = new ArrayList<>();
        return show(new Scene.Later(() -> {
            if (drawn.isEmpty()) drawn.add(scene.get());
            return drawn.get(0);
        }));
    }

    /** Makes a step that shows routes in their city, and checks that they are feasible. */
    Script showFeasible(String name, Solution routes) {
        return show(() -> new City(routes.instance()).solution(name, routes)).check(Claim.feasible(routes));
    }

    /** Says what a variable of the step shown last means in the words of the picture. */
    Script gloss(String variable, String meaning) {
        last().glosses.put(variable, meaning);
        return this;
    }

    /** Makes the step shown last a detail, which Next skips. */
    Script inner() {
        last().inner = true;
        return this;
    }

    /** Makes a detail of every step that is added meanwhile. */
    Script inside(Runnable telling) {
        depth++;
        telling.run();
        depth--;
        return this;
    }

    /** Keeps the slider with this symbol, such as "θ", in sight in any player that has the step shown last. */
    Script slider(String symbol) {
        last().slider = symbol;
        return this;
    }

    /** Names parts that some instances do not reach, and says why. */
    Script mayLack(String reason, String... parts) {
        for (String name : parts) optional.put(name, reason);
        return this;
    }

    /** The proof. If the yardstick is not known to be optimal, each part that speaks of BEST says what that is. */
    Proof proof(Yardstick opt) {
        Set<String> told = new HashSet<>();
        for (Draft step : opt.optimal() ? List.<Draft>of() : steps) {
            boolean speaks = step == steps.get(0) || (step.text + step.claims).contains(opt.name());
            if (speaks && told.add(step.part) && !step.text.contains(Yardstick.STAND_IN)) {
                step.text += Yardstick.STAND_IN;
            }
        }
        return proof();
    }

    private Draft last() {
        if (steps.isEmpty()) throw new InvalidInputException("there is no step to add that to: call show(…) first");
        return steps.get(steps.size() - 1);
    }

    /** A step that later calls may still add to. */
    private static final class Draft {
        final Scene scene;
        final String part;
        final List<Claim> claims = new ArrayList<>();
        String text;
        Optional<Step.Question> question = Optional.empty();
        String slider = "";
        Optional<Step.Code> code = Optional.empty();
        final Map<String, String> glosses = new HashMap<>();
        boolean inner;

        Draft(String text, Scene scene, String part) {
            this.text = text;
            this.scene = scene;
            this.part = part;
        }

        Step step() {
            return new Step(
                    text,
                    scene,
                    claims,
                    part,
                    question,
                    slider,
                    code.map(at -> new Step.Code(at.className(), at.point(), at.variables(), glosses, inner, "")));
        }
    }
}
