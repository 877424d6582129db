package org.dialaride.proof;

import static org.dialaride.proof.Claim.atMost;
import static org.dialaride.proof.Claim.noLonger;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.dialaride.construction.CutTour;
import org.dialaride.figure.Rails;
import org.dialaride.model.Instance;
import org.dialaride.scene.Ink;
import org.dialaride.scene.MapScene;
import org.dialaride.scene.Scene;

/** The part of Lemma 7 about one θ: each jump of the route, and the way along the tours that pays for it. */
final class JumpSteps {
    private static final Ink JUMP = Ink.ACCENT.named("jump");
    private static final Ink WAY = Ink.RESULT.bold().named("way");
    private static final Ink ALONG_SOURCES = Ink.SOURCE.bold().named("along Tₛ");
    private static final Ink ALONG_DESTINATIONS = Ink.DESTINATION.bold().named("along Tₜ");
    private static final String SHORTEST = "shortest request";

    private final Script script;
    private final Instance instance;
    private final CutTour cut;
    private final double length; // of the route
    private final Rails rails;
    private final List<Integer> firsts = new ArrayList<>(); // each fragment's first place, and the place after the last

    JumpSteps(Script script, Instance instance, CutTour cut) {
        this.script = script;
        this.instance = instance;
        this.cut = cut;
        length = cut.route().length(instance);
        rails = new Rails(instance, cut.tour()).cutBefore(cut.leaders());
        firsts.add(1);
        cut.fragments().forEach(fragment -> firsts.add(firsts.get(firsts.size() - 1) + fragment.size()));
    }

    /** A tour that fits in the vehicle. */
    void showSingle() {
        int last = cut.tour().requests().size();
        script.part("single")
                .say(
                        "Vehicle %s has room for everybody, so it follows Tₛ, makes one jump, and "
                                + "follows Tₜ. The jump is a shortcut of the way through the depot, so the two "
                                + "tours bound the whole route.",
                        cut.tour().vehicle() + 1)
                .show(rails.way(List.of(last, last + 1), WAY)
                        .way(rails.destinations(0, 1), WAY)
                        .way(List.of(last, rails.destination(1)), JUMP)
                        .scene("One load"))
                .check(noLonger("route ≤ w(Tₛ) + w(Tₜ)", length, cut.tour().weight(instance)));
    }

    /** The route on the rails and in the city. */
    private Scene.Beside route(int theta) {
        int fragments = cut.fragments().size();
        Rails route = rails.way(rails.sources(0, 1), ALONG_SOURCES);
        for (int j = 0; j < fragments; j++) {
            route = route.way(rails.sources(first(j), last(j)), ALONG_SOURCES)
                    .way(rails.destinations(first(j), last(j)), ALONG_DESTINATIONS)
                    .way(across(j), JUMP)
                    .way(j + 1 < fragments ? back(j) : List.of(), JUMP);
        }
        return (Scene.Beside) route.scene("The route for θ = %s: length %s", theta, length);
    }

    /** The route in the city, with its length. */
    MapScene inCity(int theta) {
        return ((MapScene) route(theta).right()).titled("θ = %s: length %s", theta, length);
    }

    void show(int theta) {
        int fragments = cut.fragments().size();
        script.part("jumps")
                .say(
                        "With θ = %s, the route runs along Tₛ and along Tₜ inside each fragment. It uses no "
                                + "edge twice, so the two tours bound those stretches. It remains to bound the jumps "
                                + "between the rails.",
                        theta)
                .show(route(theta))
                .slider("θ");

        double paid = 0;
        for (int j = 0; j < fragments; j++) {
            String course = j == 0
                    ? "to the depot and on along Tₜ, as fragment 1 has no bridge"
                    : "to the fragment's leader, and then over the leader's bridge";
            course = j > 0 && first(j) == last(j)
                    ? "straight over the bridge, with no rail, since this leader is alone in its fragment"
                    : "back along Tₛ " + course;
            paid += pay("across", across(j), wayAcross(j, j == 0 ? 0 : first(j)), course);
            if (j + 1 == fragments) continue;
            paid += pay(
                    "back",
                    back(j),
                    wayBack(j),
                    "along the edge of Tₜ that was cut, and then backwards over the next leader's bridge");
        }
        double sourceTour = instance.metric().tour(cut.tour().sources(instance));
        double tours = cut.tour().weight(instance);
        double bridges = Numbers.sum(cut.leaders(), instance::direct);
        Rails ways = rails.way(wayAcross(0, 0), WAY);
        double gaps = 0; // the edges of Tₜ that the route does not drive
        for (int j = 1; j < fragments; j++) {
            ways = ways.way(wayAcross(j, first(j)), WAY).way(wayBack(j - 1), WAY);
            gaps += rails.length(rails.destinations(last(j - 1), first(j)));
        }
        script.part("count")
                .say("The route and the ways together use each edge of Tₛ at most twice, and each bridge twice. They "
                        + "use each edge of Tₜ at most once, because the ways take only edges of Tₜ that the route "
                        + "skips.")
                .show(ways.scene("Every way, for θ = %s", theta))
                .check(noLonger(
                        "ways ≤ w(Tₛ) + skipped edges of Tₜ + 2·bridges",
                        paid,
                        sourceTour + rails.length(rails.destinations(0, 1)) + gaps + 2 * bridges))
                .check(noLonger("route ≤ 2·w(Tₛ) + w(Tₜ) + 2·bridges", length, sourceTour + tours + 2 * bridges));
    }

    /** Without chance: each middle fragment crosses at its shortest request, and the outer two by the depot. */
    void showFixed(int theta, double share) {
        int outer = cut.fragments().size() - 1;
        int end = last(outer) + 1;
        List<Integer> opening = wayAcross(0, 0);
        List<Integer> closing = joined(rails.sources(last(outer), end), rails.destinations(end - 1, first(outer)));
        Rails drawn = rails.way(opening, WAY).way(closing, WAY);
        double ways = rails.length(opening) + rails.length(closing);
        double shortest = 0;
        for (int j = 1; j < outer; j++) {
            int crossing = shortest(j);
            List<Integer> way = wayAcross(j, crossing);
            drawn = drawn.way(way, WAY, SHORTEST);
            ways += rails.length(way);
            shortest += rails.length(List.of(crossing, rails.destination(crossing)));
        }
        script.part("fixed")
                .say(
                        "The first and last fragments cross at the depot. Each other fragment crosses by its "
                                + "shortest request, which is no longer than the average of its λ requests. These "
                                + "crossings weigh %s in all.",
                        shortest)
                .show(drawn.scene("Other ways across, for θ = %s", theta))
                .check(noLonger("the shortest requests ≤ Σ w(s, t)/λ", shortest, share));
        for (int j = 0; j < outer; j++) {
            int crossing = j == 0 ? 0 : shortest(j);
            List<Integer> way = joined(rails.destinations(last(j), crossing), rails.sources(crossing, first(j + 1)));
            String over = j == 0 ? "through the depot" : "over the shortest request";
            ways += pay("detour", back(j), way, "back along Tₜ, " + over + ", and on along Tₛ");
        }
        double tours = cut.tour().weight(instance);
        script.check(noLonger("all ways ≤ 2(w(Tₛ) + w(Tₜ)) + 2·the shortest requests", ways, 2 * tours + 2 * shortest))
                .check(noLonger(
                        "route ≤ 3(w(Tₛ) + w(Tₜ)) + 2·the shortest requests", length, 3 * tours + 2 * shortest));
    }

    /** The place of a fragment's shortest request. */
    private int shortest(int fragment) {
        int request = Collections.min(cut.fragments().get(fragment), Comparator.comparingDouble(instance::direct));
        return cut.tour().requests().indexOf(request) + 1;
    }

    /** Shows a jump with its way, and returns the way's length. */
    private double pay(String part, List<Integer> jump, List<Integer> way, String course) {
        Rails drawn = part.equals("detour") ? rails.way(way, WAY, SHORTEST) : rails.way(way, WAY);
        script.part(part)
                .say(
                        "This jump (%s) is a shortcut of the marked way (%s), so we say that the way pays "
                                + "for it. The way goes %s.",
                        rails.length(jump), rails.length(way), course)
                .show(drawn.way(jump, JUMP).scene("One jump, and the way that pays for it"))
                .check(atMost("jump ≤ way", rails.length(jump), rails.length(way)));
        return rails.length(way);
    }

    /** From a fragment's last source to its first destination, changing rails at a place; 0 is the depot. */
    private List<Integer> wayAcross(int fragment, int place) {
        return joined(rails.sources(last(fragment), place), rails.destinations(Math.max(1, place), first(fragment)));
    }

    /** From a fragment's last destination to the next one's first source, over that leader's bridge. */
    private List<Integer> wayBack(int fragment) {
        int leader = first(fragment + 1);
        return joined(rails.destinations(last(fragment), leader), List.of(leader));
    }

    private List<Integer> across(int fragment) {
        return List.of(last(fragment), rails.destination(first(fragment)));
    }

    private List<Integer> back(int fragment) {
        return List.of(rails.destination(last(fragment)), first(fragment + 1));
    }

    private int first(int fragment) {
        return firsts.get(fragment);
    }

    private int last(int fragment) {
        return firsts.get(fragment + 1) - 1;
    }

    private static List<Integer> joined(List<Integer> start, List<Integer> rest) {
        return Stream.concat(start.stream(), rest.stream()).toList();
    }
}
