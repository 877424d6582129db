package org.dialaride.construction;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.dialaride.io.Instances;
import org.dialaride.model.Instance;
import org.dialaride.model.InvalidInputException;
import org.dialaride.model.Route;
import org.dialaride.model.Solution;
import org.dialaride.model.Stop;
import org.junit.jupiter.api.Test;

class ArgumentsTest {
    private static final Instance CITY =
            Instances.random(4).vehicles(1).capacity(4).build();
    private static final Tour TOUR = new Tour(0, List.of(0, 1, 2, 3));

    @Property(seed = "1", tries = 500)
    void aCutIsRefusedOrServesEachRequestOnce(
            @ForAll @Size(max = 3) List<@IntRange(min = -1, max = 4) Integer> starts) {
        try {
            Route route = new TourPartition(CITY, TOUR).route(starts);
            assertThat(new Solution(CITY, "cut", List.of(route)).violation()).isEmpty();
        } catch (InvalidInputException refusal) {
            assertThat(starts).isNotIn(List.of(0), List.of(0, 1), List.of(0, 2), List.of(0, 3), List.of(0, 1, 3));
        }
    }

    @Test
    void aBadCutIsToldWhatIsWrongWithIt() {
        TourPartition partition = new TourPartition(CITY, TOUR);
        assertRefused(() -> partition.route(List.of(0, 3, 2)), "has 2 after 3");
        assertRefused(() -> partition.route(List.of(1, 3)), "must begin with 0");
        assertRefused(() -> partition.route(List.of(0, 4)), "the tour has 4 units");
        assertRefused(() -> CutTour.of(CITY, TOUR, ways -> List.of(0, 3, 2)), "has 2 after 3");
    }

    @Test
    void noConstructionTakesARequestTwice() {
        List<Integer> twice = List.of(0, 1, 0);
        assertRefused(() -> new TourPartition(CITY, new Tour(0, twice)), "the tour has request 0 twice");
        assertRefused(() -> new TourPartition(CITY, new Tour(0, List.of(4))), "the instance has 4");
        assertRefused(() -> GoodPermutation.of(twice, List.of(0, 1)), "sources has request 0 twice");
        assertRefused(() -> GoodPermutation.of(List.of(0, 1), twice), "destinations has request 0 twice");
        assertRefused(() -> GoodPermutation.of(List.of(0, 1), List.of(0, 2)), "the same requests");
        Walks.Walk walk = Walks.of(CITY).walks().get(0);
        assertRefused(() -> TwoLevelCut.of(CITY, new Walks.Walk(walk.vehicles(), walk.locations(), twice)), "0 twice");
        Segment ride = new Segment(0, 0, 1, 2, 1, 1);
        assertRefused(() -> LinePacking.of(List.of(ride, ride), 4), "listed twice");
    }

    @Test
    void aRouteThatSplitsARequestIsNotTakenForOneThatCarriesItWhole() {
        Instance pair = Instances.builder()
                .capacity(4)
                .vehicle(0)
                .request(1, 2)
                .times(2)
                .build();
        Route split =
                new Route(0, List.of(Stop.pickup(0, 1), Stop.delivery(0, 1), Stop.pickup(0, 1), Stop.delivery(0, 1)));
        Rescaling rescaling = Rescaling.of(pair, 4);
        assertRefused(() -> rescaling.restore(split), "request 0 twice");
        assertRefused(() -> Convoy.of(rescaling, split), "request 0 twice");
    }

    private static void assertRefused(ThrowingCallable call, String reason) {
        assertThatThrownBy(call).isInstanceOf(InvalidInputException.class).hasMessageContaining(reason);
    }
}
