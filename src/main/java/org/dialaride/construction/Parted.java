package org.dialaride.construction;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.dialaride.model.Request;

/** The requests that a set of locations parts: those with just one end in it. */
final class Parted {
    private Parted() {}

    /** Those of each single source and destination. */
    static Map<Integer, Set<Request>> byEachEnd(List<Request> requests) {
        Map<Integer, Set<Request>> parted = new HashMap<>();
        for (Request request : requests) {
            for (int end : List.of(request.from(), request.to())) {
                Set<Request> here = parted.computeIfAbsent(end, location -> new HashSet<>());
                if (request.from() != request.to()) here.add(request);
            }
        }
        return parted;
    }

    /** Those of two disjoint sets together. The larger argument becomes the result. */
    static Set<Request> byUnion(Set<Request> one, Set<Request> other) {
        if (one.size() < other.size()) return byUnion(other, one);
        for (Request request : other) {
            if (!one.remove(request)) one.add(request);
        }
        return one;
    }
}
