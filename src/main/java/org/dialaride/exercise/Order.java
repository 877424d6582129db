package org.dialaride.exercise;

import static org.dialaride.proof.Claim.atLeast;
import static org.dialaride.proof.Claim.atMost;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.dialaride.construction.Batching;
import org.dialaride.construction.MonotoneRun;
import org.dialaride.construction.RequestGraph;
import org.dialaride.construction.Segment;
import org.dialaride.construction.TreeCover;
import org.dialaride.construction.TwoLevelCut;
import org.dialaride.construction.Walks;
import org.dialaride.exercise.OrderRules.Line;
import org.dialaride.figure.City;
import org.dialaride.figure.GraphH;
import org.dialaride.figure.Grids;
import org.dialaride.figure.LoadLine;
import org.dialaride.model.Instance;
import org.dialaride.model.Route;
import org.dialaride.model.Stop;
import org.dialaride.proof.Claim;
import org.dialaride.scene.Ink;
import org.dialaride.scene.MapScene;
import org.dialaride.scene.Scene;
import org.dialaride.solver.Solvers;

/**
 * Puzzles that ask for a proof's sentences in order. Each true line says what it gives and what it needs, and the last
 * of them is the conclusion. The false lines follow, each with an instance that breaks it.
 *
 * <p>Many orders pass, so a sentence names what it speaks of, and never points at the line before it. Stored answers
 * name a line by the letter that it is dealt, so lines may be reworded, but never added, removed or moved.
 */
public final class Order {
    public static final Puzzle LEMMA_2 = of(
            """
            lemma-2: Prove Lemma 2
            A run is a subsequence that only rises or only falls. Take any sequence of r different numbers, and \
            show that it has a run of at least √r numbers.
            Hint: A sentence may only use names that an earlier sentence has introduced.
            Hint: If you doubt a sentence, test it on the sequence 2, 3, 1.
            Solution: The rising case and the falling case may come in either order. Together they show that no \
            two numbers share a label.""",
            new Line("the labels", List.of(), """
                    Give each number a label (u, d). Here u is the length of the longest rising run that ends at the \
                    number, and d is the length of the longest falling run that ends there."""),
            new Line("the rising case", List.of("the labels"), """
                    If x comes before y and x < y, we can add y to any rising run that ends at x. So y has a larger u \
                    than x."""),
            new Line("the falling case", List.of("the labels"), """
                    If x comes before y and x > y, we can add y to any falling run that ends at x. So y has a larger d \
                    than x."""),
            new Line("different labels", List.of("the rising case", "the falling case"), """
                    Whichever two numbers we take, we have seen that the later one has a larger u or a larger d. So no \
                    two numbers have the same label."""),
            new Line("U and D", List.of("the labels"), """
                    Let U be the largest u, and let D be the largest d. With U choices for u and D choices for d, \
                    there are only U·D possible labels."""),
            new Line("how r compares with U·D", List.of("different labels", "U and D"), """
                    Each of the r numbers needs a label of its own, and only U·D labels are possible. Hence r ≤ U·D."""),
            new Line("the end", List.of("how r compares with U·D"), """
                    If U and D were both below √r, their product would be below r. So one of the two is at least √r, \
                    and there is a run of that length."""),
            sequence(
                    "Runs only get longer as we read on, so each number’s u is at least the u just before it.",
                    "A small number cannot extend the rising runs before it, so u can fall.",
                    List.of(2, 3, 1),
                    labels -> atLeast(
                            "u of the number 1 ≥ u of the number 3",
                            labels.up().get(2),
                            labels.up().get(1))),
            sequence(
                    "Every number lies on the longest rising run or on the longest falling run, so r ≤ U + D.",
                    "A rising run and a falling run together can miss most of the numbers.",
                    List.of(3, 2, 1, 6, 5, 4, 9, 8, 7),
                    labels -> atMost(
                            "r ≤ U + D",
                            labels.up().size(),
                            Collections.max(labels.up()) + Collections.max(labels.down()))));

    public static final Puzzle LEMMA_4 = of(
            """
            lemma-4: Prove Lemma 4
            We cut a route W between its two middle stops, then cut each half in the same way, and so on for L levels. \
            A ride may cross several cuts, and its request belongs to the one on the earliest level. Show that this \
            gives a route in batches whose length is at most (2L − 1)·w(W).
            Hint: There are two things to show: that no batch needs more than λ seats, and that the new route is \
            short.
            Hint: Where is the vehicle when one pass ends, and where must the next pass start?
            Solution: The argument about the seats and the argument about the length are independent, so they may come \
            in either order.""",
            new Line("who is aboard at a cut", List.of(), """
                    Look at the requests that belong to one cut. Each is picked up before the cut and delivered after \
                    it, so they were all aboard when W passed the cut."""),
            new Line("the batches", List.of("who is aboard at a cut"), """
                    The vehicle has only λ seats, so at most λ requests belong to one cut. Their pickups all come \
                    before their deliveries, so they form a batch."""),
            new Line("where each ride lies", List.of(), """
                    A ride crosses no cut of an earlier level than its own. So the whole ride lies within the stretch \
                    of W that its own cut halves."""),
            new Line("the passes", List.of("where each ride lies"), """
                    On one level, the stretches that the cuts halve do not overlap. So one pass along W serves the \
                    batches of that level one after another, and weighs at most w(W)."""),
            new Line("the way back between two passes", List.of("the passes"), """
                    After a pass, the vehicle must get back to where the next pass starts. It can follow W backwards, \
                    so the way back weighs at most w(W)."""),
            new Line("the end", List.of("the way back between two passes", "the batches"), """
                    In all, we serve every batch with L passes and L − 1 ways back. So the new route weighs at most \
                    (2L − 1)·w(W)."""),
            found(
                    "The passes visit different stops of W, so together they weigh at most w(W).",
                    "Passes with different stops can still drive over the same stretch of W.",
                    city -> {
                        Instance units = city.inUnits();
                        Route route = Solvers.exact(units).busyRoutes().get(0);
                        Batching batching = Batching.of(route);
                        double passes = IntStream.range(0, batching.levels())
                                .mapToDouble(level -> new Route(route.vehicle(), pass(batching, level)).length(units))
                                .sum();
                        return atMost("all passes ≤ w(W)", passes, route.length(units));
                    },
                    Order::passes),
            found(
                    "The requests of one level were all aboard together, so a level has at most λ requests.",
                    "Only the requests of one cut were aboard together, and a level can have many cuts.",
                    city -> {
                        Batching batching = Batching.of(
                                Solvers.exact(city.inUnits()).busyRoutes().get(0));
                        int requests = pass(batching, batching.levels() - 1).size() / 2;
                        return atMost("requests of the last level ≤ λ", requests, city.capacity());
                    },
                    Order::passes));

    public static final Puzzle LEMMA_9 = of(
            """
            lemma-9: Prove that the fragments are light
            A walk has λ·N₀² requests. The path Wₛ visits their sources, and the path Wₜ visits their destinations. \
            Any group of these requests has a source path, which is Wₛ with the other stops skipped, and likewise a \
            destination path. We want fragments of λ requests. Write ℬₛ for all their source paths and ℬₜ for all \
            their destination paths, and show that w(ℬₛ) + w(ℬₜ) ≤ N₀·(w(Wₛ) + w(Wₜ)).
            Hint: Cutting one of the two paths adds nothing to that path, but it can multiply the other path by N₀.
            Hint: Follow the sources through both cuts. Then do the same for the destinations.
            Solution: Each side meets the factor N₀ only once: the destinations in the first cut, and the sources in \
            the second.""",
            new Line("the blocks", List.of(), """
                    First we follow the source path Wₛ, and cut it into N₀ blocks with the same number of requests in \
                    each."""),
            new Line("the blocks’ sources", List.of("the blocks"), """
                    The blocks’ source paths are pieces of Wₛ that do not overlap. So together they weigh at most \
                    w(Wₛ)."""),
            new Line("the blocks’ destinations", List.of("the blocks"), """
                    A block’s destinations can lie all along Wₜ, but its destination path is still a shortcut of Wₜ. \
                    So the N₀ blocks’ destination paths together weigh at most N₀·w(Wₜ)."""),
            new Line("the fragments", List.of("the blocks"), """
                    Within each block, we follow the destination path, and cut it into N₀ fragments of λ requests \
                    each."""),
            new Line("ℬₛ", List.of("the fragments", "the blocks’ sources"), """
                    A fragment’s source path is a shortcut of its block’s source path, and a block has N₀ fragments. \
                    So we pay for each block’s source path at most N₀ times, and w(ℬₛ) ≤ N₀·w(Wₛ)."""),
            new Line("ℬₜ", List.of("the fragments", "the blocks’ destinations"), """
                    The fragments of a block divide the block’s destination path without overlap. So we pay for that \
                    path only once, and w(ℬₜ) ≤ N₀·w(Wₜ)."""),
            new Line("the end", List.of("ℬₛ", "ℬₜ"), """
                    Finally, we add the bound on ℬₛ to the bound on ℬₜ, and get w(ℬₛ) + w(ℬₜ) ≤ N₀·(w(Wₛ) + w(Wₜ))."""),
            cut(
                    "The fragments’ source paths are separate pieces of Wₛ, so w(ℬₛ) ≤ w(Wₛ).",
                    "The second cut goes by destinations, so the fragments of a block can overlap on Wₛ.",
                    "w(ℬₛ) ≤ w(Wₛ)",
                    TwoLevelCut.Group::sources),
            cut(
                    "The fragments’ destination paths are separate pieces of Wₜ, so w(ℬₜ) ≤ w(Wₜ).",
                    "The first cut goes by sources, so fragments of different blocks can overlap on Wₜ.",
                    "w(ℬₜ) ≤ w(Wₜ)",
                    TwoLevelCut.Group::destinations));

    public static final Puzzle LEMMA_10 = of(
            """
            lemma-10: Pay for a narrow pass
            A segment is narrow if its size is at most λ/4. First fit has taken the narrow segments, longest first, \
            and put each into the first pass that had room. Write span(i) for the length over which pass i carries \
            somebody, and flow(i) for the area of its segments, divided by λ. Show that each pass pays for the next: \
            span(i + 1) ≤ 4·flow(i).
            Hint: When a pass refuses a segment J, we learn that the pass is nearly full at one point of J. To bound \
            the span, we need a high load over all of J.
            Hint: Finish the proof by measuring one area in two ways.
            Solution: Tripling the segments spreads a high load from one point of J over all of J. The price is a \
            factor 3 in the area.""",
            new Line("the segment J", List.of(), """
                    Take any segment J of pass i + 1. First fit tried to put J into pass i, but pass i refused it."""),
            new Line("a point of J with a high load", List.of("the segment J"), """
                    Pass i had no room for J, although the size of J is at most λ/4. So at some point of J, the load \
                    of pass i was already above ¾λ."""),
            new Line("the segments’ lengths", List.of("the segment J"), """
                    We pack the longest segments first. So every segment that was in pass i when it refused J is at \
                    least as long as J."""),
            new Line("tripling", List.of(), """
                    Triple each segment of pass i: extend it by its own length to the left, and by as much to the \
                    right."""),
            new Line(
                    "how the tripled segments cover J",
                    List.of("a point of J with a high load", "the segments’ lengths", "tripling"),
                    """
                    A segment that touches J, and is at least as long as J, covers all of J once it is tripled. So the \
                    tripled segments of pass i have a load above ¾λ at every point of J."""),
            new Line("the area", List.of("tripling"), """
                    The segments of pass i have the area λ·flow(i). Tripling makes each segment three times as long, \
                    so the tripled segments have the area 3λ·flow(i)."""),
            new Line("the end", List.of("how the tripled segments cover J", "the area"), """
                    J was any segment of pass i + 1, so the tripled load is above ¾λ all along that pass. Comparing \
                    areas gives ¾λ·span(i + 1) ≤ 3λ·flow(i), and so span(i + 1) ≤ 4·flow(i)."""),
            refusal(
                    "The load of pass i is above ¾λ all along J, because otherwise it would have taken J.",
                    "One crowded point is enough for a pass to refuse J, and the rest of J may be free."));

    public static final Puzzle HALL = of(
            """
            hall: Why the matching exists
            We have chopped the lightest forest F into pieces, and each piece needs a vehicle of its own. A vehicle is \
            near a piece if it is within B of one of the piece’s requests. Suppose that our guess B is at least B*, \
            the weight of the heaviest tree in the best cover. Take any j pieces, and show that at least j vehicles \
            are near them. Hall’s theorem then gives the matching.
            Hint: Compare F with another way of joining every request to a vehicle.
            Hint: You need a lower bound on the weight of the pieces, and an upper bound on the weight of the trees.
            Solution: If only a few trees reached many pieces, we could put those trees in the place of the pieces, \
            and get a forest lighter than the lightest.""",
            new Line("what z counts", List.of(), """
                    Look at the trees of the best cover that contain at least one request of the j pieces. Let z be \
                    the number of such trees."""),
            new Line("near vehicles", List.of("what z counts"), """
                    Each of the z trees weighs at most B, and joins its vehicle to one of the j pieces. The direct \
                    edge is no heavier than the way through the tree, so that vehicle is near the piece."""),
            new Line("the swap", List.of("what z counts"), """
                    Remove the j pieces from F, and add the z trees instead. The trees contain every request of the \
                    pieces, so every request is still joined to a vehicle."""),
            new Line("which side of the swap weighs more", List.of("the swap"), """
                    F is the lightest way to join every request to a vehicle, so the swap cannot have saved weight. \
                    The z trees therefore weigh at least as much as the j pieces."""),
            new Line("the pieces’ weight", List.of(), """
                    We chopped a piece off only when it was heavy enough, so each piece weighs at least B."""),
            new Line(
                    "the end",
                    List.of("near vehicles", "which side of the swap weighs more", "the pieces’ weight"),
                    """
                    The z trees weigh at most zB, and the j pieces weigh at least jB, so zB ≥ jB. We have found z near \
                    vehicles, and z ≥ j."""),
            found(
                    "Each piece can go to the vehicle from whose tree it was chopped, as no tree gives two pieces.",
                    "A heavy tree of F is chopped into several pieces, and its vehicle can take only one.",
                    city -> {
                        TreeCover cover = cover(city.inUnits());
                        return atMost(
                                "pieces ≤ trees of F that have an edge",
                                cover.trees().stream()
                                        .filter(tree -> !tree.piece().isEmpty())
                                        .count(),
                                cover.forest().tours().stream()
                                        .filter(tour -> !tour.isEmpty())
                                        .count());
                    },
                    Order::pieces));

    private Order() {}

    private static Puzzle of(String text, Line... lines) {
        return new Puzzle("order", Brief.of(text), new OrderRules(List.of(lines)));
    }

    private static List<Stop> pass(Batching batching, int level) {
        return batching.batches().stream()
                .filter(batch -> batch.level() == level)
                .flatMap(batch -> batch.stops().stream())
                .toList();
    }

    private static Line found(
            String sentence, String why, Function<Instance, Claim> claim, Function<Instance, Scene> scene) {
        return new Line(sentence, why, () -> Counterexample.among(city -> city, claim, scene));
    }

    /** An optimal route W, beside the passes that batching makes of it. */
    private static Scene passes(Instance city) {
        Instance units = city.inUnits();
        Route route = Solvers.exact(units).busyRoutes().get(0);
        Batching batching = Batching.of(route);
        MapScene passes = new City(units).points();
        for (int level = 0; level < batching.levels(); level++) {
            List<Integer> stops = new Route(route.vehicle(), pass(batching, level)).locations(units);
            passes = passes.walk(stops, Ink.series(level).bold().named("pass of level " + (level + 1)));
        }
        return new Scene.Beside(
                LoadLine.byStop(units, route).levels(batching, batching.levels() - 1), passes.titled("The passes"));
    }

    private static TreeCover cover(Instance units) {
        RequestGraph graph = new RequestGraph(units);
        return TreeCover.of(units.depots().size(), graph.size(), graph.withFlow(units.capacity()));
    }

    private static Scene pieces(Instance city) {
        Instance units = city.inUnits();
        return new GraphH(units, new RequestGraph(units).withFlow(units.capacity())).chopped(cover(units));
    }

    private static Line sequence(
            String sentence, String why, List<Integer> values, Function<MonotoneRun, Claim> claim) {
        return new Line(
                sentence,
                why,
                () -> Optional.of(Board.picture(
                        Grids.runsEndingAt(values.size() - 1, values, MonotoneRun.of(values)),
                        List.of(claim.apply(MonotoneRun.of(values))))));
    }

    private static Line cut(
            String sentence, String why, String label, Function<TwoLevelCut.Group, List<Integer>> path) {
        Function<Instance, TwoLevelCut> cut =
                city -> TwoLevelCut.of(city, Walks.of(city).walks().get(0));
        Function<Instance, Claim> claim = city -> atMost(
                label,
                cut.apply(city).fragments().stream()
                        .map(path)
                        .mapToDouble(city.metric()::walk)
                        .sum(),
                city.metric().walk(path.apply(cut.apply(city).whole())));
        Function<Instance, Scene> picture =
                city -> new City(city).paths(cut.apply(city).fragments());
        return new Line(sentence, why, () -> Counterexample.among(Instance::inUnits, claim, picture));
    }

    /** Four long segments of size 1 fill a pass of four seats, and a shorter one overlaps just their end. */
    private static Line refusal(String sentence, String why) {
        return new Line(sentence, why, () -> {
            List<Segment> segments = IntStream.range(0, 5)
                    .mapToObj(r -> r < 4 ? Packing.segment(r, 0, 6, 1) : Packing.segment(r, 5, 10, 1))
                    .toList();
            Packing line = new Packing(4, segments);
            List<List<Segment>> passes = line.firstFit();
            int load = Packing.load(passes.get(0), 9);
            Claim claim = atLeast(
                    "pass 1’s load at the right end of J, which is segment 5, ≥ ¾λ", load, 0.75 * line.capacity());
            return Optional.of(Board.picture(line.scene(passes), List.of(claim)));
        });
    }
}
