package org.dialaride.proof;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dialaride.construction.Batching;
import org.dialaride.construction.Batching.Batch;
import org.dialaride.construction.ConsistentTours;
import org.dialaride.construction.Convoy;
import org.dialaride.construction.CutTour;
import org.dialaride.construction.GoodPermutation;
import org.dialaride.construction.LinePacking;
import org.dialaride.construction.LineUnfolding;
import org.dialaride.construction.MonotoneRun;
import org.dialaride.construction.Pass;
import org.dialaride.construction.RequestGraph;
import org.dialaride.construction.Rescaling;
import org.dialaride.construction.Segment;
import org.dialaride.construction.Shuttles;
import org.dialaride.construction.SourceTours;
import org.dialaride.construction.SteinerForest;
import org.dialaride.construction.Thresholds;
import org.dialaride.construction.Tour;
import org.dialaride.construction.TreeCover;
import org.dialaride.construction.TwoLevelCut;
import org.dialaride.construction.Walks;
import org.dialaride.construction.WitnessTour;
import org.dialaride.io.Instances;
import org.dialaride.model.Instance;
import org.dialaride.model.Request;
import org.dialaride.model.Route;
import org.dialaride.model.Solution;
import org.dialaride.model.Stop;
import org.dialaride.solver.Solvers;
import org.dialaride.solver.ThreeClasses;
import org.junit.jupiter.api.Test;

/** A proof must notice when its construction is wrong: each test hands one a sabotaged record. */
class BrokenConstructionsTest {
    private static final Instance CITY = Instances.named("commute");
    private static final Yardstick OPT = Yardstick.of(CITY);
    private static final Tour TOUR = ConsistentTours.of(CITY).tours().get(0);
    private static final Instance CROWD = Instances.builder()
            .capacity(8)
            .vehicle(0)
            .request(0, 100)
            .times(8)
            .build()
            .inUnits();

    /** The position counts the claims of that part from 0. */
    private static void assertFails(Proof proof, String part, int position) {
        assertThat(proof.holds()).isFalse();
        assertThat(proof.part(part).claims().get(position)).matches(claim -> !claim.holds(), "fails");
    }

    private static Route oneAtATime(Instance instance) {
        return new Route(
                0,
                IntStream.range(0, instance.requests().size())
                        .boxed()
                        .flatMap(r -> Stream.of(Stop.pickup(r, 1), Stop.delivery(r, 1)))
                        .toList());
    }

    @Test
    void lemma1NoticesALostRequest() {
        assertFails(
                ConsistentToursProof.of(
                        CITY,
                        new ConsistentTours(
                                ConsistentTours.of(CITY).forest(),
                                List.of(new Tour(0, TOUR.requests().subList(1, 8))))),
                "total",
                0);
    }

    @Test
    void lemma2NoticesWrongLabelsAndRuns() {
        List<Integer> values = List.of(2, 5, 1, 4, 3);
        MonotoneRun right = MonotoneRun.of(values);
        assertFails(ErdosSzekeresProof.of(values, new MonotoneRun(right.up(), right.up(), right.run())), "labels", 2);
        assertFails(
                ErdosSzekeresProof.of(values, new MonotoneRun(right.up(), right.down(), List.of(2, 5, 1))), "run", 0);
        assertFails(ErdosSzekeresProof.of(values, new MonotoneRun(right.up(), right.down(), List.of(2, 5))), "run", 1);
    }

    @Test
    void lemma3NoticesRunsThatAreShortOrNotMonotone() {
        GoodPermutation right = GoodPermutation.of(CITY);
        List<Integer> rest = right.destinationOrder().subList(1, 8);
        assertFails(
                GoodPermutationProof.of(
                        CITY,
                        new GoodPermutation(
                                right.sourceOrder(),
                                right.destinationOrder(),
                                rest.stream().map(List::of).toList())),
                "rounds",
                0);
        assertFails(
                GoodPermutationProof.of(
                        CITY, new GoodPermutation(right.sourceOrder(), right.destinationOrder(), List.of(rest))),
                "laps",
                0);
    }

    @Test
    void lemma4NoticesARouteCalledOneBatch() {
        Route route = OPT.solution().routes().get(0);
        assertFails(
                BatchingProof.of(OPT, List.of(new Batching(route, 4, List.of(new Batch(0, 8, route.stops()))))),
                "levels",
                0);
    }

    @Test
    void lemma5NoticesToursThatMissRequests() {
        WitnessTour right = WitnessTour.of(OPT.solution().routes().get(0));
        assertFails(
                LightToursProof.of(
                        OPT,
                        List.of(new WitnessTour(right.batching(), right.orders(), new Tour(0, List.of(0)))),
                        ConsistentTours.of(CITY)),
                "forest",
                0);
    }

    @Test
    void lemma6NoticesAnOversizedFragment() {
        assertFails(
                FragmentsProof.of(CITY, 1, List.of(CutTour.of(CITY, TOUR, partition -> List.of(0, 1, 5)))), "load", 0);
    }

    @Test
    void lemma7NoticesAThetaThatIsNotUniform() {
        assertFails(
                RandomPartitionProof.of(CITY, 1, List.of(Collections.nCopies(3, CutTour.at(CITY, TOUR, 1)))),
                "average",
                0);
    }

    @Test
    void lemma8NoticesOverloadedRoutesAndWanderingTours() {
        assertFails(
                FlowBoundProof.of(new Yardstick(
                        new Solution(
                                CROWD.withCapacity(2),
                                "overloaded",
                                Solvers.exact(CROWD).routes()),
                        true)),
                "sum",
                2);
        assertFails(
                SteinerBoundsProof.of(
                        OPT, new SourceTours(List.of(oneAtATime(CITY).locations(CITY)))),
                "double",
                0);
    }

    @Test
    void theTheoremsNoticeBadRoutes() {
        Yardstick opt = Yardstick.of(CROWD);
        Solution wasteful = new Solution(CROWD, "one at a time", List.of(oneAtATime(CROWD)));
        Solution idle = new Solution(CROWD, "idle", List.of());
        assertFails(FirstAlgorithmProof.theorem(opt, wasteful), "chain", 0);
        assertFails(FirstAlgorithmProof.corollary(opt, opt.solution()), "routes", 1);
        assertFails(SecondAlgorithmProof.theorem2(opt, idle), "routes", 0);
        assertFails(SecondAlgorithmProof.theorem3(idle), "both", 0);
    }

    @Test
    void theSteinerForestNoticesLateMergesAndLostEdges() {
        SteinerForest right = SteinerForest.of(CITY);
        List<SteinerForest.Edge> late = right.merges().stream()
                .map(e -> new SteinerForest.Edge(e.a(), e.b(), 1.1 * e.time()))
                .toList();
        assertFails(SteinerForestProof.of(OPT, new SteinerForest(late, right.edges(), right.dual())), "moats", 1);
        assertFails(
                SteinerForestProof.of(
                        OPT,
                        new SteinerForest(
                                right.merges(),
                                right.edges().subList(1, right.edges().size()),
                                right.dual())),
                "prune",
                0);
    }

    @Test
    void lemma9NoticesAMissingSecondCut() {
        Walks walks = Walks.of(CITY);
        TwoLevelCut cut = TwoLevelCut.of(CITY, walks.walks().get(0));
        assertFails(
                new DecompositionProof(CITY)
                        .of(
                                walks,
                                List.of(new TwoLevelCut(
                                        cut.walk(), cut.side(), cut.whole(), cut.blocks(), cut.blocks()))),
                "fragments",
                0);
    }

    @Test
    void lemma10NoticesOneOverloadedPass() {
        Solution given = Solvers.alg2(Instances.named("families"));
        LineUnfolding.Line line = LineUnfolding.of(given).lines().get(0);
        LinePacking onePass = LinePacking.of(line.chosen(), 1_000);
        assertFails(
                new UnfoldingProof(given)
                        .of(new LineUnfolding(List.of(
                                new LineUnfolding.Line(line.original(), line.segments(), line.chosen(), onePass)))),
                "pack",
                0);
    }

    @Test
    void corollary2NoticesRoundingDownAndLemma11AConvoyOfOne() {
        Instance convoy = Instances.named("convoy");
        SizeClasses classes = SizeClasses.of(convoy, new Thresholds(6, 3));
        Instance down = convoy.withCapacity(6)
                .withRequests(convoy.requests().stream()
                        .map(r -> new Request(r.from(), r.to(), 1))
                        .toList());
        assertFails(RescalingProof.of(classes, new Rescaling(convoy, down)), "round", 0);
        assertFails(
                RoundingProof.of(classes, Yardstick.of(convoy), route -> {
                    List<Segment> rides =
                            Convoy.of(Rescaling.of(convoy, 6), route).rides();
                    return new Convoy(route, rides, List.of(new Pass(rides)));
                }),
                "rounded",
                0);
    }

    @Test
    void theorem4NoticesHalfEmptyShuttles() {
        SizeClasses classes = SizeClasses.of(CROWD, new Thresholds(2, 2));
        ThreeClasses right = ThreeClasses.of(classes.pairs(), classes.thresholds());
        Solution halves = new Solution(
                classes.pairs(),
                "halves",
                Shuttles.of(classes.pairs().withCapacity(4)).routes());
        Proof proof = ThirdAlgorithmProof.of(
                classes,
                Yardstick.of(CROWD),
                new ThreeClasses(List.of(right.phases().get(0), right.phases().get(1), halves), halves));
        assertFails(proof, "big", 0);
        assertFails(proof, "shuttles", 0);
    }

    @Test
    void theMakespanNoticesAGuessThatIsTooSmall() {
        RequestGraph graph = new RequestGraph(CITY);
        TreeCover right = TreeCover.of(1, graph.size(), graph.withFlow(CITY.capacity()));
        assertFails(
                MakespanProof.of(
                        Yardstick.makespan(CITY), new TreeCover(right.forest(), right.bound() / 5, right.trees())),
                "match",
                1);
    }
}
