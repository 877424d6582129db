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
                    Label each number with a pair (u, d): the lengths of the longest rising run and of the \
                    longest falling run that end at that number."""),
            new Line("the rising case", List.of("the labels"), """
                    If a comes before b and a < b, then b extends a’s rising run, so b has a larger u than a."""),
            new Line("the falling case", List.of("the labels"), """
                    If a comes before b and a > b, then b extends a’s falling run, so b has a larger d than a."""),
            new Line("different labels", List.of("the rising case", "the falling case"), """
                    Of any two numbers, the later one has a larger u or a larger d. \
                    So no two numbers have the same label."""),
            new Line("U and D", List.of("the labels"), """
                    Let U and D be the largest u and the largest d. Then there are only U·D possible labels."""),
            new Line("the count", List.of("different labels", "U and D"), """
                    The r numbers have r different labels, and only U·D labels are possible. Hence r ≤ U·D."""),
            new Line("the end", List.of("the count"), """
                    If U and D were both below √r, then U·D would be below r. So U or D is at least √r, and that is \
                    the length of a run."""),
            sequence(
                    "Every number has a u at least as large as the number just before it.",
                    List.of(2, 3, 1),
                    labels -> atLeast(
                            "u of 1 ≥ u of 3", labels.up().get(2), labels.up().get(1))),
            sequence(
                    "Every number lies on the longest rising run or on the longest falling run, so r ≤ U + D.",
                    List.of(3, 2, 1, 6, 5, 4, 9, 8, 7),
                    labels -> atMost(
                            "r ≤ U + D",
                            labels.up().size(),
                            Collections.max(labels.up()) + Collections.max(labels.down()))));

    public static final Puzzle LEMMA_4 = of(
            """
            lemma-4: Prove Lemma 4
            We halve the stops of a route W again and again, on L levels. Of all the cuts between its pickup and \
            its delivery, a request goes to the one on the earliest level. Show that this gives a route in batches \
            whose length is at most (2L − 1)·w(W).
            Hint: There are two things to show: that no batch needs more than λ seats, and that the new route is \
            short.
            Hint: Where is the vehicle when one pass ends, and where must the next pass start?
            Solution: The argument about the seats and the argument about the length are independent, so they may \
            come in either order.""",
            new Line("who is aboard at a cut", List.of(), """
                    The requests that go to one cut were all aboard at the moment when W passed that cut."""),
            new Line("the batches", List.of("who is aboard at a cut"), """
                    At most λ requests are aboard at a cut, and their pickups all come before their deliveries. So \
                    the requests of one cut form a batch."""),
            new Line("the pieces", List.of(), """
                    A request crosses no cut of a level before its own, \
                    so it lies within the piece of W that its own cut halves."""),
            new Line("the passes", List.of("the pieces"), """
                    The pieces of one level do not overlap, so one pass along W, of weight at most w(W), serves all \
                    the requests of that level."""),
            new Line("the way back", List.of("the passes"), """
                    The way back from the end of one pass to the start of the next weighs at most w(W)."""),
            new Line("the end", List.of("the way back", "the batches"), """
                    In all, L passes and L − 1 ways back serve every batch, and weigh at most (2L − 1)·w(W)."""),
            found(
                    "The passes visit different stops of W, so together they weigh at most w(W).",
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
                    "The requests of one level were all aboard together, so a level has at most λ.",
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
            A walk has λ·N₀² requests. The path Wₛ visits their sources, and the path Wₜ their destinations. We \
            cut the requests into fragments of λ, whose source paths are ℬₛ and whose destination paths are ℬₜ. \
            Show that w(ℬₛ) + w(ℬₜ) ≤ N₀·(w(Wₛ) + w(Wₜ)).
            Hint: A cut costs nothing on the path along which it cuts, and a factor N₀ on the other path.
            Hint: Follow the sources through both cuts. Then do the same for the destinations.
            Solution: Each side meets the factor N₀ only once: the destinations in the first cut, and the sources \
            in the second.""",
            new Line("the blocks", List.of(), """
                    Cut the source path Wₛ into N₀ blocks, each with equally many requests."""),
            new Line("the blocks’ sources", List.of("the blocks"), """
                    The blocks’ source paths are separate pieces of Wₛ, so together they weigh at most w(Wₛ)."""),
            new Line("the blocks’ destinations", List.of("the blocks"), """
                    Each block’s destination path is a shortcut of Wₜ, \
                    so the N₀ destination paths together weigh at most N₀·w(Wₜ)."""),
            new Line("the fragments", List.of("the blocks"), """
                    Cut each block’s destination path into N₀ fragments, each with λ requests."""),
            new Line("ℬₛ", List.of("the fragments", "the blocks’ sources"), """
                    The source path of each of a block’s N₀ fragments is a shortcut of the block’s source path, \
                    so w(ℬₛ) ≤ N₀·w(Wₛ)."""),
            new Line("ℬₜ", List.of("the fragments", "the blocks’ destinations"), """
                    A block’s fragments share out the block’s destination path, so w(ℬₜ) ≤ N₀·w(Wₜ)."""),
            new Line("the end", List.of("ℬₛ", "ℬₜ"), """
                    Add the bounds on ℬₛ and ℬₜ, which gives w(ℬₛ) + w(ℬₜ) ≤ N₀·(w(Wₛ) + w(Wₜ))."""),
            cut(
                    "The fragments’ source paths are separate pieces of Wₛ, so w(ℬₛ) ≤ w(Wₛ).",
                    "w(ℬₛ) ≤ w(Wₛ)",
                    TwoLevelCut.Group::sources),
            cut(
                    "The fragments’ destination paths are separate pieces of Wₜ, so w(ℬₜ) ≤ w(Wₜ).",
                    "w(ℬₜ) ≤ w(Wₜ)",
                    TwoLevelCut.Group::destinations));

    public static final Puzzle LEMMA_10 = of(
            """
            lemma-10: Pay for a narrow pass
            A segment is narrow if its size is at most λ/4. First fit has taken the narrow segments, longest \
            first, and put each into the first pass that had room. Show that each pass pays for the next: the span \
            of pass i + 1 is at most 4 times the flow of pass i.
            Hint: When a pass refuses a segment J, we learn that the pass is nearly full at one point of J. To \
            bound the span, we need a high load over all of J.
            Hint: Finish the proof by measuring one area in two ways.
            Solution: Tripling the segments spreads a high load from one point of J over all of J. The price is a \
            factor 3 in the area.""",
            new Line("the segment J", List.of(), """
                    Take any segment J of pass i + 1. First fit offered J to pass i, which refused it."""),
            new Line("a point of J with a high load", List.of("the segment J"), """
                    J has a size of at most λ/4, so when pass i refused J, \
                    the pass was already above ¾λ over some point of J."""),
            new Line("the segments’ lengths", List.of("the segment J"), """
                    Every segment that pass i held when it refused J was packed before J, \
                    and so is at least as long as J."""),
            new Line("tripling", List.of(), """
                    Triple each segment of pass i, by adding its own length at both ends."""),
            new Line("the cover", List.of("a point of J with a high load", "the segments’ lengths", "tripling"), """
                    A segment that touches J, and is at least as long as J, covers J once it is tripled. So the \
                    tripled segments of pass i are above ¾λ over all of J."""),
            new Line("the area", List.of("tripling"), """
                    The segments of pass i have the area λ·flow(i), so the tripled segments have the area \
                    3λ·flow(i)."""),
            new Line("the end", List.of("the cover", "the area"), """
                    As J was any segment of pass i + 1, the tripled segments are above ¾λ over that pass’s whole \
                    span. So ¾λ·span(i + 1) ≤ 3λ·flow(i), which gives span(i + 1) ≤ 4·flow(i)."""),
            refusal("Pass i is above ¾λ over all of J, or it would have taken J."));

    public static final Puzzle HALL = of(
            """
            hall: Why the matching exists
            We have chopped the lightest forest F into pieces, and each piece needs a nearby vehicle of its own. \
            Suppose that our guess B is at least B*, the weight of the heaviest tree in the best cover. Take any j \
            pieces, and show that at least j vehicles are near them. Hall’s theorem then gives the matching.
            Hint: Compare F with another way of joining every request to a vehicle.
            Hint: You need a lower bound on the weight of the pieces, and an upper bound on the weight of the \
            trees.
            Solution: If only a few trees reached many pieces, we could swap those trees for the pieces, and get a \
            forest lighter than the lightest.""",
            new Line("the trees", List.of(), """
                    Let z be the number of trees of the best cover that reach a request of the j pieces."""),
            new Line("near vehicles", List.of("the trees"), """
                    Each of the z trees weighs at most B, so its vehicle is near one of the j pieces."""),
            new Line("the swap", List.of("the trees"), """
                    Remove the j pieces from F and add the z trees. Every request is still joined to a vehicle."""),
            new Line("the comparison", List.of("the swap"), """
                    F is the lightest way to join every request to a vehicle, \
                    so the z trees weigh at least as much as the j pieces."""),
            new Line("the pieces’ weight", List.of(), """
                    Chopping made each piece of F weigh at least B."""),
            new Line("the end", List.of("near vehicles", "the comparison", "the pieces’ weight"), """
                    The z trees weigh at most zB, and the j pieces at least jB. So zB ≥ jB, \
                    and there are z ≥ j near vehicles."""),
            found(
                    "Each piece can go to the vehicle from whose tree it was chopped, "
                            + "as no tree of F gives two pieces.",
                    given -> {
                        Instance city = given.inUnits();
                        RequestGraph graph = new RequestGraph(city);
                        TreeCover cover =
                                TreeCover.of(city.depots().size(), graph.size(), graph.withFlow(city.capacity()));
                        return atMost(
                                "pieces ≤ trees of F that have an edge",
                                cover.trees().stream()
                                        .filter(tree -> !tree.piece().isEmpty())
                                        .count(),
                                cover.forest().tours().stream()
                                        .filter(tour -> !tour.isEmpty())
                                        .count());
                    },
                    city -> new City(city).requests()));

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

    private static Line found(String sentence, Function<Instance, Claim> claim, Function<Instance, Scene> scene) {
        return new Line(sentence, () -> Counterexample.among(city -> city, claim, scene));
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

    private static Line sequence(String sentence, List<Integer> values, Function<MonotoneRun, Claim> claim) {
        return new Line(
                sentence,
                () -> Optional.of(Board.picture(
                        Grids.sequence("A sequence that breaks it", values, List.of()),
                        List.of(claim.apply(MonotoneRun.of(values))))));
    }

    private static Line cut(String sentence, String label, Function<TwoLevelCut.Group, List<Integer>> path) {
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
        return new Line(sentence, () -> Counterexample.among(Instance::inUnits, claim, picture));
    }

    /** Four long segments of size 1 fill a pass of four seats, and a shorter one overlaps just their end. */
    private static Line refusal(String sentence) {
        return new Line(sentence, () -> {
            List<Segment> segments = IntStream.range(0, 5)
                    .mapToObj(r -> r < 4 ? Packing.segment(r, 0, 6, 1) : Packing.segment(r, 5, 10, 1))
                    .toList();
            Packing line = new Packing(4, segments);
            List<List<Segment>> passes = line.firstFit();
            int load = Packing.load(passes.get(0), 9);
            Claim claim = atLeast("pass 1’s load at the right end of segment 5 ≥ ¾λ", load, 0.75 * line.capacity());
            return Optional.of(Board.picture(line.scene(passes), List.of(claim)));
        });
    }
}
