package org.dialaride.proof;

import java.util.List;
import org.dialaride.construction.ConsistentTours;
import org.dialaride.construction.Convoy;
import org.dialaride.construction.CutTour;
import org.dialaride.construction.LineUnfolding;
import org.dialaride.construction.RequestGraph;
import org.dialaride.construction.Rescaling;
import org.dialaride.construction.RootedForest;
import org.dialaride.construction.Thresholds;
import org.dialaride.construction.Tour;
import org.dialaride.construction.TreeCover;
import org.dialaride.construction.Walks;
import org.dialaride.construction.WitnessTour;
import org.dialaride.model.Instance;
import org.dialaride.model.Solution;
import org.dialaride.solver.Solvers;
import org.dialaride.solver.ThreeClasses;

/** The constructions that {@link Quantities} measures, as the library builds them. */
final class Constructions {
    static final Workbench.Construction<Instance> UNITS = bench -> Sizes.units(bench.instance);
    static final Workbench.Construction<Yardstick> OPTIMUM = bench -> Yardstick.of(bench.get(UNITS));
    static final Workbench.Construction<List<WitnessTour>> WITNESSES = bench -> witnesses(bench.get(OPTIMUM));
    static final Workbench.Construction<ConsistentTours> CONSISTENT = bench -> ConsistentTours.of(bench.get(UNITS));
    static final Workbench.Construction<Solution> FIRST = bench -> Solvers.alg1(bench.get(UNITS));
    static final Workbench.Construction<Instance> FEW_SEATS =
            bench -> bench.get(UNITS).withCapacity((int) Math.ceil(Math.sqrt(bench.instance.capacity())));
    static final Workbench.Construction<Solution> FIRST_WITH_FEW_SEATS = bench -> Solvers.alg1(bench.get(FEW_SEATS));
    static final Workbench.Construction<Walks> EULER = bench -> Walks.of(bench.get(UNITS));
    static final Workbench.Construction<Solution> SECOND = bench -> Solvers.alg2(bench.get(UNITS));

    static final Workbench.Construction<Solution> GIVEN = bench -> Solvers.alg2(Sizes.unsplittable(bench.instance));
    static final Workbench.Construction<LineUnfolding> UNFOLDING = bench -> LineUnfolding.of(bench.get(GIVEN));
    static final Workbench.Construction<List<LinePackingSteps>> LINES = bench -> bench.get(UNFOLDING).lines().stream()
            .map(line -> new LinePackingSteps(bench.get(GIVEN).instance(), line))
            .toList();

    /** By default, the least α that meets Lemma 11's premise and leaves a choice of sizes. */
    static final Workbench.Construction<SizeClasses> CLASSES =
            bench -> SizeClasses.of(bench.instance, new Thresholds(6, 3));

    static final Workbench.Construction<ThreeClasses> THIRD = bench ->
            ThreeClasses.of(bench.get(CLASSES).pairs(), bench.get(CLASSES).thresholds());
    static final Workbench.Construction<Rescaling> RESCALING = bench -> Rescaling.of(
            bench.get(CLASSES).of(Thresholds.Size.NORMAL),
            bench.get(CLASSES).thresholds().alpha());
    static final Workbench.Construction<Solution> FIRST_ON_BUNDLES =
            bench -> Solvers.alg1(bench.get(RESCALING).scaled());
    static final Workbench.Construction<Solution> NORMAL_PHASE =
            bench -> bench.get(THIRD).phases().get(Thresholds.Size.NORMAL.ordinal());
    static final Workbench.Construction<Yardstick> NORMAL_OPTIMUM =
            bench -> Yardstick.of(bench.get(RESCALING).original());
    static final Workbench.Construction<Solution> WHOLE_OPTIMUM = bench -> new Solution(
            bench.get(RESCALING).original(),
            "unfolded",
            LineUnfolding.of(bench.get(NORMAL_OPTIMUM).solution()).routes());
    static final Workbench.Construction<List<Convoy>> CONVOYS = bench -> bench.get(WHOLE_OPTIMUM).busyRoutes().stream()
            .map(route -> Convoy.of(bench.get(RESCALING), route))
            .toList();
    static final Workbench.Construction<Solution> ROUNDED = bench -> new Solution(
            bench.get(RESCALING).scaled(),
            "convoys",
            bench.get(CONVOYS).stream().map(Convoy::route).toList());
    static final Workbench.Construction<Yardstick> ROUNDED_OPTIMUM =
            bench -> Yardstick.unsplit(bench.get(RESCALING).scaled()).orShorter(bench.get(ROUNDED));

    static final Workbench.Construction<Yardstick> FASTEST = bench -> Yardstick.makespan(bench.get(UNITS));
    static final Workbench.Construction<List<Tour>> FAST_WITNESSES = bench ->
            witnesses(bench.get(FASTEST)).stream().map(WitnessTour::tour).toList();
    static final Workbench.Construction<RootedForest.Weight> WITH_FLOW =
            bench -> new RequestGraph(bench.get(UNITS)).withFlow(bench.instance.capacity());
    static final Workbench.Construction<TreeCover> COVER = bench -> TreeCover.of(
            bench.instance.depots().size(),
            bench.instance.depots().size() + bench.get(UNITS).requests().size(),
            bench.get(WITH_FLOW));
    static final Workbench.Construction<Solution> BALANCED = bench -> new Solution(
            bench.get(UNITS),
            "makespan",
            bench.get(COVER).tours().stream()
                    .map(tour -> CutTour.of(bench.get(UNITS), tour, partition -> partition.cutAt(partition.bestTheta()))
                            .route())
                    .toList());

    private Constructions() {}

    private static List<WitnessTour> witnesses(Yardstick opt) {
        return opt.solution().busyRoutes().stream().map(WitnessTour::of).toList();
    }
}
