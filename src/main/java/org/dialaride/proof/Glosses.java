package org.dialaride.proof;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.Function;
import org.dialaride.construction.Pass;
import org.dialaride.construction.Segment;
import org.dialaride.model.Solution;
import org.dialaride.model.Stop;
import org.dialaride.scene.Text;

/** The words for a trace's values. They count from 1 as the pictures do, where the code counts from 0. */
final class Glosses {
    private Glosses() {}

    static <T> String joined(Collection<T> items, String separator, Function<T, String> words) {
        List<String> parts = new ArrayList<>();
        for (T item : items) parts.add(words.apply(item));
        return String.join(separator, parts);
    }

    /** With commas between the items, or "none". */
    static <T> String listed(List<T> items, Function<T, String> words) {
        return items.isEmpty() ? "none" : joined(items, ", ", words);
    }

    /** "requests 3, 1". */
    static String requests(List<Integer> requests) {
        if (requests.isEmpty()) return "no requests";
        return (requests.size() == 1 ? "request " : "requests ") + Text.names(requests);
    }

    /** The requests of some segments: "{2, 5}". */
    static String riders(List<Segment> segments) {
        return "{" + Text.names(segments.stream().map(Segment::request).toList()) + "}";
    }

    /** The riders of each pass. */
    static String contents(List<Pass> passes) {
        return listed(passes, pass -> riders(pass.segments()));
    }

    /** "s₂ s₁ t₂ t₁". */
    static String stops(List<Stop> stops) {
        if (stops.isEmpty()) return "no stops";
        return joined(stops, " ", stop -> Text.sub(stop.isPickup() ? "s" : "t", stop.request()));
    }

    static String stops(Solution solution) {
        return joined(solution.routes(), "; ", route -> stops(route.stops()));
    }

    static String length(Solution routes) {
        return Text.fill("routes of length %s", routes.cost());
    }

    /** "F, of weight 12". */
    static String weighing(String name, double weight) {
        return Text.fill("%s, of weight %s", name, weight);
    }
}
