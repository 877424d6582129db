package org.dialaride.proof;

import static org.dialaride.scene.Text.count;
import static org.dialaride.scene.Text.names;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import org.dialaride.construction.CutTour;
import org.dialaride.construction.Tour;
import org.dialaride.figure.Tallies;
import org.dialaride.model.Instance;
import org.dialaride.model.InvalidInputException;
import org.dialaride.scene.GridScene;
import org.dialaride.scene.GridScene.Axis;
import org.dialaride.scene.GridScene.Box;
import org.dialaride.scene.GridScene.Dot;
import org.dialaride.scene.Ink;
import org.dialaride.scene.Scene;

/**
 * Lemmas 6 and 7 on a student's equally likely cuts of one tour. The proof needs two things of them: every fragment fits
 * in the vehicle, and no request leads with a probability above 1/λ. It stops at the first that is amiss.
 */
final class YourCuts {
    private static final int MOST_CUTS = 60;
    private static final int MOST_NAMED = 4; // starts, for a list to be its own label in the picture

    private final int q;
    private final int seats;
    private final List<List<Integer>> lists; // each has the positions at which its fragments start

    private YourCuts(int q, int seats, List<List<Integer>> lists) {
        this.q = q;
        this.seats = seats;
        this.lists = lists;
    }

    static Proof proof(Instance instance, Tour given, List<List<Integer>> answer) {
        Tour tour = YourTours.known(instance, given);
        YourCuts yours = new YourCuts(tour.requests().size(), instance.capacity(), read(instance, tour, answer));
        Script script = new Script("lemma-7", "Your random cut (Lemmas 6 and 7)").part("yours");
        boolean passed = new Audit()
                .rule("each list rises from 0 and stays below q", yours::malformed)
                .rule("every fragment fits in the vehicle", yours::overfull)
                .rule("each position after 0 starts a fragment with probability at most 1/λ", yours::tooLikely)
                .addTo(
                        script,
                        () -> yours.grid((list, position) -> false),
                        "Every fragment fits in the vehicle, and each position after 0 starts a fragment with "
                                + "probability at most 1/%s. The next steps name the requests at these "
                                + "positions, counting from 1.",
                        instance.capacity());
        if (!passed) return script.proof();
        List<CutTour> cuts = yours.lists.stream()
                .map(starts -> CutTour.of(instance, tour, partition -> starts))
                .toList();
        Map<String, CutTour> rows = new LinkedHashMap<>();
        cuts.forEach(cut -> rows.put("index " + rows.size(), cut));
        CutTour first = cuts.get(0);
        JumpSteps jumps = new JumpSteps(script, instance, first);
        if (first.leaders().isEmpty()) {
            jumps.showSingle();
        } else {
            jumps.show(first.fragments().get(0).size());
        }
        script.part("average")
                .say(
                        "Each of your lists pays for its jumps in the same way. On average, the route takes %s.",
                        RandomPartitionProof.expectation(instance, List.of(cuts)))
                .show(Tallies.cuts("Your fragments; the leaders are filled", instance, rows, name -> true));
        return RandomPartitionProof.checkExpectations(script, instance, cuts).proof();
    }

    /** Refuses what cannot be drawn as cuts of a tour. */
    private static List<List<Integer>> read(Instance instance, Tour tour, List<List<Integer>> answer) {
        if (instance.units() != instance.requests().size()) {
            throw new InvalidInputException("a cut counts single passengers, so take the tour from city.inUnits()");
        }
        Audit.requests("the tour", tour.requests(), Sizes.units(instance));
        if (tour.requests().isEmpty()) {
            throw new InvalidInputException("the tour has no request, so there is nothing to cut");
        }
        List<List<Integer>> cuts = Audit.withoutNull("the list of cuts", answer);
        if (cuts.isEmpty()) throw new InvalidInputException("the list of cuts is empty, so there is none to choose");
        Sizes.check("cuts", cuts.size(), MOST_CUTS);
        return cuts.stream()
                .map(starts -> Audit.withoutNull("the list " + starts, starts))
                .toList();
    }

    private void malformed(Audit audit) {
        for (List<Integer> starts : lists) {
            if (starts.isEmpty() || starts.get(0) != 0) {
                audit.breach(
                        () -> grid((list, position) -> list.equals(starts) && position == 0),
                        "Your list %s must begin with 0, because the first fragment starts at position 0.",
                        starts);
            }
            for (int i = 1; i < starts.size(); i++) {
                int start = starts.get(i);
                if (starts.get(i - 1) < start && start < q) continue;
                audit.breach(
                        () -> grid((list, position) -> list.equals(starts) && position == Math.min(start, q - 1)),
                        start < q
                                ? "In your list %s, the start %s is not larger than the one before it. The "
                                        + "starts must rise."
                                : "Your list %s starts a fragment at %s, but the tour's last position is q − 1.",
                        starts,
                        start);
            }
        }
    }

    private void overfull(Audit audit) {
        for (List<Integer> starts : lists) {
            for (int start : starts) {
                int end = end(starts, start);
                if (end - start <= seats) continue;
                audit.breach(
                        () -> grid((list, position) -> list.equals(starts) && start <= position && position < end),
                        "With q = %s, your list %s puts the positions %s to %s into one fragment. Those are %s "
                                + "requests, but the vehicle has only %s.",
                        q,
                        starts,
                        start,
                        end - 1,
                        end - start,
                        count(seats, "seat"));
            }
        }
    }

    private void tooLikely(Audit audit) {
        for (int start : IntStream.range(1, q).toArray()) {
            long times = lists.stream().filter(starts -> starts.contains(start)).count();
            if (times * seats <= lists.size()) continue;
            audit.breach(
                    () -> grid((list, position) -> position == start && list.contains(start)),
                    "Position %s starts a fragment in %s, so with probability %s. With %s, the probability "
                            + "may be at most 1/%s.%s",
                    start,
                    lists.size() == 1 ? "your only list" : times + " of your " + lists.size() + " lists",
                    times == lists.size() ? "1" : times + "/" + lists.size(),
                    count(seats, "seat"),
                    seats,
                    lists.size() < seats
                            ? " You have too few lists: if you cut at all, you need at least " + seats + "."
                            : "");
        }
    }

    /** The position just after the fragment that starts here. */
    private int end(List<Integer> starts, int start) {
        return starts.stream().filter(next -> next > start).reduce(q, Math::min);
    }

    /** A row of positions for each list, with a frame around each fragment, and the culprits marked. */
    private Scene grid(BiPredicate<List<Integer>, Integer> culprit) {
        List<Dot> dots = new ArrayList<>();
        List<Box> frames = new ArrayList<>();
        List<String> names = new ArrayList<>();
        for (int row = 0; row < lists.size(); row++) {
            List<Integer> starts = lists.get(lists.size() - 1 - row); // rows run upwards
            names.add(starts.size() <= MOST_NAMED ? starts.toString() : "list " + (lists.size() - 1 - row));
            for (int position = 0; position < q; position++) {
                Ink ink = culprit.test(starts, position) ? Audit.CULPRIT.named("at fault") : Ink.PLAIN;
                dots.add(new Dot(position, row, String.valueOf(position), ink));
                if (!starts.contains(position)) continue;
                frames.add(new Box(position, row, end(starts, position) - position, 1, Ink.SOURCE.named("fragment")));
            }
        }
        Axis positions = new Axis(
                "position in the tour, from 0",
                IntStream.range(0, q).mapToObj(String::valueOf).toList());
        return new GridScene("Your lists, one in each row", positions, new Axis("", names), dots, List.of(), frames);
    }
}
