package org.dialaride.proof;

import static org.dialaride.proof.Claim.equal;
import static org.dialaride.scene.Text.count;

import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dialaride.figure.City;
import org.dialaride.model.Instance;
import org.dialaride.model.InvalidInputException;
import org.dialaride.model.Request;
import org.dialaride.scene.Ink;
import org.dialaride.scene.MapScene;
import org.dialaride.scene.Scene;
import org.dialaride.scene.Text;
import org.jspecify.annotations.Nullable;

/**
 * The first question about a student's lists of requests: does each request come exactly once?
 *
 * @param listed all that the lists hold, one list after another
 */
record RollCall(Instance instance, List<Integer> listed) {
    /** How the thing that breaks a claim is drawn. */
    static final Ink CULPRIT = Ink.ACCENT.bold();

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
                        "%s has request %d, but the instance has %s, numbered from 0",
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

    /** Pictures count from 1, and code from 0. */
    static String name(int request) {
        return Text.fill("request %s (%s in your code)", request + 1, request);
    }

    static Ink ink(int request) {
        return CULPRIT.named("request " + (request + 1));
    }

    /** The first request that is repeated or left out. */
    Optional<Integer> culprit() {
        return wrong().findFirst();
    }

    /** Adds the step that marks the culprit in the city, beside the student's lists, which are called {@code name}. */
    Script showCulprit(Script script, String name, Scene lists) {
        int request = culprit().orElseThrow();
        int times = Collections.frequency(listed, request);
        int from = instance.source(request);
        int to = instance.destination(request);
        MapScene city = new City(instance)
                .points()
                .focus(List.of(from, to))
                .arrow(from, to, ink(request).dashed());
        return script.say(
                        times == 0 ? "In %s, %s is missing." : "In %s, %s comes %s times.", name, name(request), times)
                .show(new Scene.Beside(lists, city.titled(times == 0 ? "Left out" : "Repeated")))
                .check(claim());
    }

    Claim claim() {
        return equal("requests that are repeated or left out = 0", wrong().count(), 0);
    }

    private Stream<Integer> wrong() {
        return IntStream.range(0, instance.requests().size())
                .boxed()
                .filter(request -> Collections.frequency(listed, request) != 1);
    }
}
