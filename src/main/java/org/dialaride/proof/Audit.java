package org.dialaride.proof;

import static org.dialaride.scene.Text.count;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.dialaride.model.Instance;
import org.dialaride.model.InvalidInputException;
import org.dialaride.model.Request;
import org.dialaride.scene.Ink;
import org.dialaride.scene.Scene;
import org.dialaride.scene.Text;
import org.jspecify.annotations.Nullable;

/** Checks a student's construction rule by rule, up to the first rule that it breaks, and shows the first breach. */
final class Audit {
    /** How the thing that breaks a rule is drawn. */
    static final Ink CULPRIT = Ink.ACCENT.bold();

    private final List<Claim> claims = new ArrayList<>();
    private Optional<Consumer<Script>> firstBreach = Optional.empty();
    private int breaches;

    /** Claims a rule, which holds if the search reports no breach. The search may rely on all earlier rules. */
    Audit rule(String sentence, Consumer<Audit> search) {
        if (!passed()) return this;
        search.accept(this);
        claims.add(Claim.equal(sentence, breaches, 0));
        return this;
    }

    /** Makes a claim. If it fails, {@code blame} must report a breach. */
    Audit require(Claim claim, Consumer<Audit> blame) {
        if (!passed()) return this;
        claims.add(claim);
        if (!claim.holds()) blame.accept(this);
        return this;
    }

    /** Claims that the student's lists, which are called {@code lists}, hold each request exactly once. */
    Audit eachOnce(Instance instance, List<Integer> listed, String lists, IntFunction<Scene> marking) {
        return rule("every request comes exactly once", audit -> {
            for (int r : IntStream.range(0, instance.requests().size()).toArray()) {
                int times = Collections.frequency(listed, r);
                if (times == 1) continue;
                String fault = times == 0 ? "is missing: it is in none of" : "comes " + times + " times in";
                breach(() -> marking.apply(r), "Each request must come once, but %s %s %s.", name(r), fault, lists);
            }
        });
    }

    /** Reports one place where a rule is broken. */
    void breach(Supplier<Scene> picture, String sentence, Object... values) {
        if (breaches++ == 0) {
            firstBreach = Optional.of(script -> script.say(sentence, values).show(picture.get()));
        }
    }

    boolean passed() {
        return breaches == 0;
    }

    /** Adds the claims to a step that shows the first breach, or else this picture. Tells whether all hold. */
    boolean addTo(Script script, Supplier<Scene> picture, String sentence, Object... values) {
        firstBreach.ifPresentOrElse(
                step -> step.accept(script), () -> script.say(sentence, values).show(picture.get()));
        claims.forEach(script::check);
        return passed();
    }

    /** Pictures count from 1, and code from 0. */
    static String name(int request) {
        return name("request", request);
    }

    static String name(String noun, int index) {
        return Text.fill("%s %s (%s in your code)", noun, index + 1, index);
    }

    /** Several requests, as the pictures count them and as code does. */
    static String names(List<Integer> requests) {
        return Text.fill("requests %s (%s in your code)", Text.names(requests), requests.toString());
    }

    static Ink ink(int request) {
        return CULPRIT.named("at fault|request " + (request + 1));
    }

    /** Refuses null, since there would be nothing to draw. */
    static <T> List<T> withoutNull(String name, @Nullable List<T> items) {
        if (items == null) throw new InvalidInputException("%s is null, but must be a list", name);
        if (items.stream().anyMatch(Objects::isNull)) throw new InvalidInputException("%s holds a null", name);
        return List.copyOf(items);
    }

    /** Also refuses a request that the instance does not have. */
    static List<Integer> requests(String name, @Nullable List<Integer> requests, Instance instance) {
        List<Integer> copy = withoutNull(name, requests);
        for (int request : copy) {
            if (request < 0 || request >= instance.requests().size()) {
                throw new InvalidInputException(
                        "%s holds the number %d, but the instance has only %s, numbered from 0",
                        name, request, count(instance.requests().size(), "request"));
            }
        }
        return copy;
    }

    /** The same requests under the same numbers, as single passengers. An order does not depend on the counts. */
    static Instance withoutCounts(Instance instance) {
        return Sizes.units(instance.withRequests(instance.requests().stream()
                .map(request -> new Request(request.from(), request.to(), 1))
                .toList()));
    }

    /** The proof without its questions and the paper's errata, which say nothing about a student's work. */
    static Proof withoutAsides(Proof proof) {
        List<Step> steps = new ArrayList<>();
        for (Step step : proof.steps()) {
            if (step.question().isPresent()) continue;
            List<Claim> ours = step.claims().stream()
                    .filter(claim -> claim.erratum().isEmpty())
                    .toList();
            steps.add(new Step(step.text(), step.scene(), ours, step.part(), Optional.empty()));
        }
        return new Proof(proof.result(), proof.title(), steps, proof.unused(), Optional.empty());
    }
}
