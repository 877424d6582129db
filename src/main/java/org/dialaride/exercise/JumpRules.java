package org.dialaride.exercise;

import static org.dialaride.exercise.Picks.named;
import static org.dialaride.proof.Claim.equal;
import static org.dialaride.scene.Text.fill;
import static org.dialaride.scene.Text.sub;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.dialaride.construction.ConsistentTours;
import org.dialaride.construction.CutTour;
import org.dialaride.construction.Tour;
import org.dialaride.figure.Rails;
import org.dialaride.model.Instance;
import org.dialaride.scene.Ink;

/** The rails, the ways and the goals of {@link Hand#PAY_FOR_JUMPS}. */
final class JumpRules {
    private JumpRules() {}

    static Board payForJumps(Dice dice, List<String> moves) {
        Instance city = dice.city(8, 3);
        Tour tour = ConsistentTours.of(city).tours().get(0);
        List<Integer> leaders = CutTour.at(city, tour, dice.between(1, 3)).leaders();
        List<Integer> bridges =
                leaders.stream().map(r -> tour.requests().indexOf(r) + 1).toList();
        int first = bridges.get(dice.between(0, bridges.size() - 2));
        int last = first + 2;
        Rails rails = new Rails(city, tour).cutBefore(leaders);
        int lower = rails.destination(1) - 1; // from a place's source to its destination
        Function<Integer, String> name =
                point -> sub(point > lower ? "t" : "s", tour.requests().get(point % lower - 1));
        Map<String, Integer> points =
                named(Stream.concat(rails.sources(1, 8).stream(), rails.destinations(1, 8).stream()), name);
        List<List<Integer>> jumps = List.of(List.of(last, first + lower), List.of(last + lower, last + 1));

        for (int place : bridges) {
            rails = rails.way(
                    List.of(place, place + lower), Ink.series(2).dashed().named("leader’s bridge"));
        }

        int arrived = 0;
        int at = last;
        List<String> offRails = new ArrayList<>();
        List<String> dear = new ArrayList<>();
        List<Integer> used = new ArrayList<>(); // edges of Tₛ, by their left ends
        for (String move : moves) {
            int to = Puzzle.offered(points, move);
            if (to == at) continue;
            int left = Math.min(at, to);
            boolean along = Math.abs(at - to) == 1;
            boolean allowed = along || (Math.abs(at - to) == lower && bridges.contains(left));
            boolean driven = along && (left > lower ? !bridges.contains(left - lower + 1) : used.contains(left));
            String step = "from " + name.apply(at) + " to " + move;
            if (!allowed) offRails.add(step);
            if (driven) {
                dear.add(step
                        + (left > lower
                                ? " lies inside a fragment, where the route itself already drives Tₜ"
                                : " uses an edge of Tₛ for the second time"));
            }
            if (along) used.add(left);
            rails = allowed && !driven
                    ? rails.way(List.of(at, to), Ink.RESULT.bold().named("your way"), "your way")
                    : rails.way(List.of(at, to), Goals.MISTAKE, "mistake");
            at = to;
            if (arrived < 2 && to == jumps.get(arrived).get(1) && ++arrived == 1) at = last + lower;
        }
        for (int i = 0; i < 2; i++) {
            rails = rails.way(
                    jumps.get(i),
                    Ink.ACCENT.fadedUnless(arrived == i || arrived == 2).named("jump"));
        }
        List<Integer> jump = jumps.get(Math.min(arrived, 1));
        String state = arrived == 2
                ? "Both ways have arrived."
                : fill(
                        "The %s jump goes from %s to %s. Your way is at %s.",
                        arrived == 0 ? "first" : "second",
                        name.apply(jump.get(0)),
                        name.apply(jump.get(1)),
                        name.apply(at));
        String leading = String.join(
                ", ", leaders.stream().map(r -> String.valueOf(r + 1)).toList());
        return new Goals(rails.alone("The rails, with their cuts and bridges"))
                .add(
                        equal("steps that are neither a rail nor a leader’s bridge = 0", offRails.size(), 0),
                        "Your step %s follows neither a rail nor a leader’s bridge, so nothing in our bound "
                                + "pays for it.",
                        offRails.stream().findFirst().orElse(""))
                .add(
                        equal("edges of Tₛ used twice, or of Tₜ inside a fragment = 0", dear.size(), 0),
                        "Your step %s. We would pay for that edge once more than our bound allows.",
                        dear.stream().findFirst().orElse(""))
                .add(
                        equal("ways that arrive = 2", arrived, 2),
                        "No step is wrong, but your way has not reached %s yet.",
                        name.apply(jump.get(1)))
                .board(
                        "The leaders are requests " + leading + ". " + state,
                        arrived == 2 ? Stream.of() : points.keySet().stream(),
                        () -> Stream.of(last - 1, first, first + lower, last + 1 + lower, last + 1)
                                .map(name)
                                .toList());
    }
}
