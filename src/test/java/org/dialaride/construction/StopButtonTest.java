package org.dialaride.construction;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.concurrent.CancellationException;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.dialaride.io.Instances;
import org.dialaride.model.Instance;
import org.dialaride.model.Interrupts;
import org.dialaride.model.Route;
import org.dialaride.solver.Solvers;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** Each long loop looks at the stop button itself, and does not count on an earlier one. */
class StopButtonTest {
    @AfterEach
    void calmDown() {
        Thread.interrupted();
        Interrupts.obey(false);
    }

    @Test
    void eachConstructionStops() {
        Instance city = Instances.random(3).vehicles(1).build();
        Route route = Solvers.alg1(city).routes().get(0);
        Moats moats = new Moats(city);
        Interrupts.obey(true);
        Thread.currentThread().interrupt();
        for (ThrowingCallable construction : List.<ThrowingCallable>of(
                () -> Batching.of(route),
                () -> MonotoneRun.of(List.of(1)),
                () -> Pass.firstFit(Segment.along(city, route), 1),
                () -> RootedForest.of(1, 2, (a, b) -> 1),
                () -> new Nearest(city.metric(), new int[] {0, 1}),
                () -> moats.mergeClustersOf(moats.growUntilAnEdgeIsCovered()),
                () -> TreeCover.of(1, 1, (a, b) -> 0),
                new TourPartition(city, new Tour(0, List.of(0)))::optimalCut)) {
            assertThatThrownBy(construction).isInstanceOf(CancellationException.class);
        }
    }
}
