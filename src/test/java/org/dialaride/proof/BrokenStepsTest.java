package org.dialaride.proof;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.dialaride.construction.ConsistentTours;
import org.dialaride.construction.Convoy;
import org.dialaride.construction.CutTour;
import org.dialaride.construction.LinePacking;
import org.dialaride.construction.LineUnfolding;
import org.dialaride.construction.Pass;
import org.dialaride.construction.RequestGraph;
import org.dialaride.construction.Rescaling;
import org.dialaride.construction.RootedForest;
import org.dialaride.construction.Segment;
import org.dialaride.construction.SteinerForest;
import org.dialaride.construction.Thresholds;
import org.dialaride.construction.Tour;
import org.dialaride.construction.TreeCover;
import org.dialaride.io.Instances;
import org.dialaride.model.Instance;
import org.dialaride.model.Solution;
import org.dialaride.solver.Solvers;
import org.junit.jupiter.api.Test;

/** The claims that stand for single sentences of the lessons, each against a construction that breaks that sentence. */
class BrokenStepsTest {
    /** The position counts the claims of that part from 0. */
    private static void assertFails(Proof proof, String part, int position) {
        assertThat(proof.part(part).claims().get(position)).matches(claim -> !claim.holds(), "fails");
    }

    @Test
    void aForestThatIsNotPrunedHasAnInactiveLeaf() {
        Instance instance =
                Instances.builder().vehicle(0).request(0, 20).request(-5, -4).build();
        SteinerForest right = SteinerForest.of(instance);
        assertFails(
                SteinerForestProof.of(
                        Yardstick.of(instance), new SteinerForest(right.merges(), right.merges(), right.dual())),
                "degrees",
                0);
    }

    @Test
    void aGuessThatIsTooSmallBreaksHallsCondition() {
        Instance instance = Instances.named("rush-hour");
        RequestGraph graph = new RequestGraph(instance);
        TreeCover right = TreeCover.of(3, graph.size(), graph.withFlow(instance.capacity()));
        assertFails(
                MakespanProof.of(
                        Yardstick.makespan(instance), new TreeCover(right.forest(), right.bound() / 3, right.trees())),
                "hall",
                0);
    }

    @Test
    void aForestThatIsNotLightestLosesTheExchange() {
        Instance instance = Instances.builder()
                .vehicle(0)
                .vehicle(100)
                .request(1, 2)
                .request(99, 98)
                .build();
        List<RootedForest.Edge> far = List.of(new RootedForest.Edge(0, 3, 198), new RootedForest.Edge(1, 2, 198));
        TreeCover crossed = new TreeCover(
                new RootedForest(2, far),
                198,
                far.stream()
                        .map(edge -> new TreeCover.Tree(List.of(), Optional.of(edge), List.of(edge)))
                        .toList());
        assertFails(MakespanProof.of(Yardstick.makespan(instance), crossed), "exchange", 0);
    }

    @Test
    void moatsThatAreTooWideAreNotPaidForBetweenStops() {
        Instance instance = Instances.builder().vehicle(-100).request(0, 10).build();
        SteinerForest.Edge edge = SteinerForest.of(instance).edges().get(0);
        List<SteinerForest.Edge> late = List.of(new SteinerForest.Edge(edge.a(), edge.b(), 2 * edge.time()));
        assertFails(SteinerForestProof.of(Yardstick.of(instance), new SteinerForest(late, late, 20)), "lower", 1);
    }

    @Test
    void aConvoyThatRefusesTooSoonIsNoticed() {
        Instance convoy = Instances.named("convoy");
        assertFails(
                RoundingProof.of(SizeClasses.of(convoy, new Thresholds(6, 3)), Yardstick.of(convoy), route -> {
                    List<Segment> rides =
                            Convoy.of(Rescaling.of(convoy, 6), route).rides();
                    return new Convoy(route, rides, Pass.firstFit(rides, 4));
                }),
                "copies",
                0);
    }

    @Test
    void narrowPassesThatAreHalfEmptyAreNotCoveredByTripling() {
        Solution given = Solvers.alg2(Instances.named("reunion"));
        LineUnfolding.Line line = LineUnfolding.of(given).lines().get(0);
        List<Segment> narrow = line.packing().narrow().stream()
                .flatMap(pass -> pass.segments().stream())
                .toList();
        LinePacking wasteful = new LinePacking(
                Pass.firstFit(narrow, given.instance().capacity() / 2),
                line.packing().wide(),
                line.packing().drives());
        assertFails(
                new UnfoldingProof(given)
                        .of(new LineUnfolding(List.of(
                                new LineUnfolding.Line(line.original(), line.segments(), line.chosen(), wasteful)))),
                "triple",
                0);
    }

    @Test
    void aRouteThatIgnoresItsFragmentsBreaksTheCountOfJumps() {
        Instance crowd = Instances.builder()
                .capacity(4)
                .vehicle(0)
                .request(0, 100)
                .times(8)
                .build()
                .inUnits();
        Tour tour = ConsistentTours.of(crowd).tours().get(0);
        CutTour wasteful = new CutTour(
                tour,
                CutTour.at(crowd, tour, 4).fragments(),
                CutTour.at(crowd.withCapacity(1), tour, 1).route());
        Proof proof = RandomPartitionProof.of(crowd, 4, List.of(Collections.nCopies(4, wasteful)));
        assertFails(proof, "count", 1);
        assertFails(proof, "detour", 2);
    }

    @Test
    void keepingTheLongerRoutesBreaksTheorem3() {
        assertFails(SecondAlgorithmProof.theorem3(Solvers.alg2(Instances.named("islands"))), "both", 1);
    }
}
