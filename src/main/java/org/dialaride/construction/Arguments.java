package org.dialaride.construction;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.dialaride.model.InvalidInputException;

/** Refuses the arguments with which a construction would serve a request twice, or leave it behind. */
final class Arguments {
    private Arguments() {}

    /** The message calls the list by its {@code name}, such as "the tour". */
    static void eachOnce(String name, List<Integer> requests) {
        Set<Integer> seen = new HashSet<>();
        for (int request : requests) {
            if (!seen.add(request)) {
                throw new InvalidInputException("%s has request %d twice, so it would be served twice", name, request);
            }
        }
    }

    /** As {@link #eachOnce}, and each is one of the {@code known} requests of the instance. */
    static void eachOnce(String name, List<Integer> requests, int known) {
        for (int request : requests) {
            if (request < 0 || request >= known) {
                throw new InvalidInputException(
                        "%s has request %d, but the instance has %d, numbered from 0", name, request, known);
            }
        }
        eachOnce(name, requests);
    }

    /** A cut of a tour of so many units lists where its fragments start. */
    static void cut(List<Integer> starts, int units) {
        if (units > 0 && (starts.isEmpty() || starts.get(0) != 0)) {
            throw new InvalidInputException("the cut %s must begin with 0, or the first unit is left behind", starts);
        }
        for (int j = 0; j < starts.size(); j++) {
            if (j > 0 && starts.get(j) <= starts.get(j - 1)) {
                throw new InvalidInputException(
                        "each fragment must start after the one before it, but the cut %s has %d after %d",
                        starts, starts.get(j), starts.get(j - 1));
            }
            if (starts.get(j) >= units) {
                throw new InvalidInputException(
                        "no fragment can start at %d, since the tour has %d units, numbered from 0",
                        starts.get(j), units);
            }
        }
    }
}
