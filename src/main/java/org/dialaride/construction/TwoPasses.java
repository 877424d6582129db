package org.dialaride.construction;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.dialaride.model.Instance;
import org.dialaride.model.Route;
import org.dialaride.model.Solution;

/**
 * Lemma 10 with the paper's factor 3, for small sizes. Each request of a feasible solution moves whole onto the segment
 * of a random unit of its own, and is seated by first fit in pickup order. The draw is repeated until two passes serve
 * every line. If no size is above {@link #largestShare} of λ, each draw succeeds with probability ½ or more. No count may
 * exceed λ.
 *
 * @param draws how many were made; if even the last one failed, some line has more than two passes
 */
public record TwoPasses(List<Line> lines, int draws) {
    private static final int MAX_DRAWS = 40;

    /** An unfolded route, with the whole requests that drew a segment of it. */
    public record Line(Route original, List<Segment> chosen, List<Pass> passes) {
        /** The passes in turn, each a shortcut of the original route. */
        public Route route() {
            return Pass.inTurn(original.vehicle(), passes);
        }

        @Override
        public String toString() {
            return "The line of vehicle " + original.vehicle() + ": " + Abridged.list(passes);
        }
    }

    public static TwoPasses of(Solution solution, long seed) {
        Random random = new Random(seed);
        TwoPasses last = new TwoPasses(draw(solution, random), 1);
        while (last.mostPasses() > 2 && last.draws < MAX_DRAWS) {
            last = new TwoPasses(draw(solution, random), last.draws + 1);
        }
        return last;
    }

    /** δ = min(1/10, 1/(4 ln 2r)), for r requests. */
    public static double largestShare(int requests) {
        return 1 / Math.max(10, 4 * Math.log(2.0 * requests));
    }

    public int mostPasses() {
        return lines.stream().mapToInt(line -> line.passes.size()).max().orElse(0);
    }

    private static List<Line> draw(Solution solution, Random random) {
        Instance instance = solution.instance();
        int[] ahead = new int[instance.requests().size()]; // of each request, the units still before the drawn one
        // Not nextInt(bound), which the page's Random computes differently.
        for (int r = 0; r < ahead.length; r++) {
            ahead[r] = (random.nextInt() >>> 1) % instance.requests().get(r).count();
        }
        List<Line> lines = new ArrayList<>();
        for (Route route : solution.busyRoutes()) {
            List<Segment> chosen = new ArrayList<>();
            for (Segment ride : Segment.along(instance, route)) {
                int r = ride.request();
                if (0 <= ahead[r] && ahead[r] < ride.size()) {
                    chosen.add(ride.carrying(instance.requests().get(r).count()));
                }
                ahead[r] -= ride.size();
            }
            lines.add(new Line(route, List.copyOf(chosen), Pass.firstFit(chosen, instance.capacity())));
        }
        return List.copyOf(lines);
    }

    @Override
    public String toString() {
        return "After draw " + draws + ", the numbers of passes on the lines are "
                + Abridged.list(lines.stream().map(line -> line.passes.size()).toList());
    }
}
