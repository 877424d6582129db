package org.dialaride.proof;

import static org.dialaride.proof.Parameter.ALPHA;
import static org.dialaride.proof.Parameter.BETA;
import static org.dialaride.proof.Parameter.SEED;
import static org.dialaride.proof.Parameter.SIDE;
import static org.dialaride.proof.Parameter.THETA;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.dialaride.construction.Snake;
import org.dialaride.solver.Solvers;

/**
 * The table of calls, which serves {@link Proofs}, the command line, the errata and the page. A new result needs one
 * row here. Links hold the ids in the first column, so no id may change. A row that is {@code traced} serves {@link Traces} too.
 */
final class Calls {
    static final List<Call> TABLE = List.of(
            new Call("consistentTours", ConsistentToursProof::on)
                    .traced(ToursTrace::on)
                    .result("lemma-1", "04-consistent-tours", "village"),
            new Call("erdosSzekeres", ErdosSzekeresProof::onTours)
                    .traced(MonotoneRunTrace::onTours)
                    .result("lemma-2", "02-erdos-szekeres", "crossing"),
            new Call("sequence", ErdosSzekeresProof::on)
                    .traced(MonotoneRunTrace::on)
                    .ofSequence(),
            new Call("goodPermutation", GoodPermutationProof::on).traced(PermutationTrace::on),
            new Call("lemma-3", Calls::lemma3)
                    .traced(PermutationTrace::on)
                    .result("lemma-3", "02-erdos-szekeres", "crossing"),
            new Call("batches", BatchingProof::on).traced(BatchingTrace::on).result("lemma-4", "03-batches", "relay"),
            new Call("lightTours", LightToursProof::on)
                    .traced(WitnessTrace::on)
                    .result("lemma-5", "04-consistent-tours", "three-batches"),
            new Call("snake", given -> SnakeProof.of(given.optimum(), Snake::of)),
            new Call("fragments", FragmentsProof::on, THETA)
                    .traced(PartitionTrace::onOneCut)
                    .result("lemma-6", "05-random-partition", "river"),
            new Call("randomPartition", RandomPartitionProof::on, THETA)
                    .traced(PartitionTrace::on)
                    .result("lemma-7", "05-random-partition", "river"),
            new Call("flowBound", given -> FlowBoundProof.of(given.optimum())),
            new Call("steinerBounds", SteinerBoundsProof::on),
            new Call("lemma-8", Calls::lemma8).result("lemma-8", "01-lower-bounds", "valley"),
            new Call("steinerForest", SteinerForestProof::on).traced(ForestTrace::on),
            new Call("decomposition", DecompositionProof::on).traced(DecompositionTrace::on),
            new Call("lemma-9", Calls::lemma9)
                    .traced(DecompositionTrace::withForest)
                    .result("lemma-9", "06-steiner-decomposition", "islands"),
            new Call("lineUnfolding", UnfoldingProof::onAlg2)
                    .traced(UnfoldingTrace::onAlg2)
                    .result("lemma-10", "07-line-unfolding", "reunion"),
            new Call("unfoldRoutes", given -> UnfoldingProof.on(given.routes())).traced(UnfoldingTrace::on),
            new Call("twoPasses", TwoPassesProof::on, SEED),
            new Call("rounding", RoundingProof::on, ALPHA, BETA)
                    .traced(ConvoyTrace::on)
                    .result("lemma-11", "08-many-requests", "convoy"),
            new Call("firstAlgorithm", FirstAlgorithmProof::on)
                    .traced(FirstAlgorithmTrace::on)
                    .result("theorem-1", "05-random-partition", "river"),
            new Call("secondAlgorithm", SecondAlgorithmProof::on)
                    .traced(SecondAlgorithmTrace::on)
                    .result("theorem-2", "06-steiner-decomposition", "islands"),
            new Call("betterOfBoth", given -> SecondAlgorithmProof.theorem3(Solvers.best(given.units())))
                    .traced(SecondAlgorithmTrace::onBoth)
                    .result("theorem-3", "06-steiner-decomposition", "islands"),
            new Call("thirdAlgorithm", ThirdAlgorithmProof::on, ALPHA, BETA)
                    .traced(ThirdAlgorithmTrace::on)
                    .result("theorem-4", "08-many-requests", "freight"),
            new Call("smallVehicles", FirstAlgorithmProof::onSmallVehicles)
                    .traced(FirstAlgorithmTrace::onSmallVehicles)
                    .result("corollary-1", "05-random-partition", "river"),
            new Call("rescaling", RescalingProof::on, ALPHA, BETA)
                    .traced(RescalingTrace::on)
                    .result("corollary-2", "08-many-requests", "freight"),
            new Call("tightness", given -> TightnessProof.of((int) given.number(SIDE)), SIDE)
                    .withoutCity()
                    .result("tightness", "02-erdos-szekeres", "crossing"),
            new Call("makespan", MakespanProof::on)
                    .traced(CoverTrace::on)
                    .result("makespan", "09-makespan", "three-depots"),
            erratum("e1", "erratum-1", LightToursProof::on),
            erratum("e2", "two-towns", DecompositionProof::on),
            erratum("e3", "erratum-3", DecompositionProof::on),
            erratum("e4", "long-haul", given -> LineBoundProof.of(Sizes.unsplittable(given.instance()))),
            erratum("e5", "two-lines", UnfoldingProof::onOptimum),
            erratum("e6", "erratum-6", given -> Call.named("lemma-11").prove(given.instance())),
            new Call("instance", given -> Pictures.of(given.instance())),
            new Call("solution", given -> Pictures.of(given.routes())),
            new Call("drive", given -> Pictures.drive(given.routes())),
            new Call("besideAlg1", given -> Pictures.besideAlg1(given.routes())));

    private Calls() {}

    /** The row of an erratum shows those steps of a proof that question the paper. */
    private static Call erratum(String id, String dataset, Function<Given, Proof> proof) {
        return new Call(id, given -> Erratum.named(id).excerpt(proof.apply(given), given.instance()))
                .result(id, "10-reading-critically", dataset);
    }

    private static Proof lemma3(Given given) {
        return GoodPermutationProof.on(given).then(Call.named("tightness").prove(given.instance()));
    }

    private static Proof lemma8(Given given) {
        return FlowBoundProof.of(given.optimum()).then(SteinerBoundsProof.on(given));
    }

    private static Proof lemma9(Given given) {
        Proof lemma = DecompositionProof.on(given);
        Proof both = SteinerForestProof.on(given).then(lemma);
        return new Proof(lemma.result(), lemma.title(), both.steps(), both.unused(), Optional.empty());
    }
}
