package org.dialaride.proof;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.dialaride.construction.ConsistentTours;
import org.dialaride.construction.GoodPermutation;
import org.dialaride.construction.Tour;
import org.dialaride.construction.TourPartition;
import org.dialaride.io.Instances;
import org.dialaride.model.Instance;
import org.dialaride.model.InvalidInputException;
import org.dialaride.scene.GridScene;
import org.dialaride.scene.Ink;
import org.dialaride.scene.MapScene;
import org.dialaride.scene.Scene;
import org.dialaride.scene.Text;
import org.dialaride.view.Svg;
import org.junit.jupiter.api.Test;

/** Our proofs on a student's permutation, tours and cuts: right ones pass, and a planted mistake is pointed at. */
class YourConstructionsTest {
    private static final Instance CITY = Instances.named("commute"); // 8 requests, one vehicle and 3 seats
    private static final GoodPermutation ORDERS = GoodPermutation.of(CITY);
    private static final Tour TOUR = ConsistentTours.of(CITY).tours().get(0);
    private static final List<List<Integer>> CUTS = List.of(List.of(0, 1, 4, 7), List.of(0, 2, 5), List.of(0, 3, 6));

    /** The first failing step says these words, and draws just this in the culprit's ink. */
    private static void assertPointsAt(Proof proof, String words, String... marked) {
        assertThat(proof.holds()).isFalse();
        Step step = proof.steps().stream()
                .filter(any -> !any.claims().stream().allMatch(Claim::holds))
                .findFirst()
                .orElseThrow();
        assertThat(step.text()).contains(words);
        assertThat(marked(step.scene()).distinct()).containsExactlyInAnyOrder(marked);
        assertThat(Svg.of(step.scene())).contains("<svg");
    }

    private static Stream<String> marked(Scene scene) {
        Predicate<Ink> culprit = ink -> ink.hue() == Audit.CULPRIT.hue() && ink.emphasis() == Ink.Emphasis.BOLD;
        if (scene instanceof Scene.Beside both) return Stream.concat(marked(both.left()), marked(both.right()));
        if (scene instanceof GridScene grid) {
            return grid.dots().stream().filter(dot -> culprit.test(dot.ink())).map(GridScene.Dot::label);
        }
        if (!(scene instanceof MapScene map)) return Stream.empty();
        Function<Integer, String> label = at -> map.marks().stream()
                .filter(mark -> mark.location() == at)
                .findFirst()
                .orElseThrow()
                .label();
        return map.links().stream()
                .filter(link -> culprit.test(link.ink()))
                .map(link -> label.apply(link.from()) + label.apply(link.to()));
    }

    private static void assertRefused(String words, ThrowingCallable call) {
        assertThatThrownBy(call).isInstanceOf(InvalidInputException.class).hasMessageContaining(words);
    }

    private static <T> List<T> reversed(List<T> items) {
        List<T> copy = new ArrayList<>(items);
        Collections.reverse(copy);
        return copy;
    }

    private static String ride(int request) {
        return Text.sub("s", request) + Text.sub("t", request);
    }

    @Test
    void oursAndTheirMirrorImagesPassOnCitiesOfEveryShape() {
        for (int seed = 0; seed < 24; seed++) {
            Instance random = Instances.random(1 + seed % 8)
                    .vehicles(1 + seed % 3)
                    .capacity(1 + seed % 5)
                    .counts(1 + seed % 2)
                    .seed(seed)
                    .build();
            Instance city = seed == 0 ? random.withRequests(List.of()) : random;
            List<List<Integer>> runs = GoodPermutation.of(city).runs();
            assertThat(Proofs.goodPermutation(city, runs).holds()).isTrue();
            assertThat(Proofs.goodPermutation(
                                    city,
                                    reversed(runs.stream()
                                            .map(YourConstructionsTest::reversed)
                                            .toList()))
                            .holds())
                    .isTrue();
            List<Tour> backwards = ConsistentTours.of(city).tours().stream()
                    .filter(tour -> !tour.requests().isEmpty())
                    .map(tour -> new Tour(tour.vehicle(), reversed(tour.requests())))
                    .toList();
            assertThat(Proofs.consistentTours(city, reversed(backwards)).holds())
                    .isTrue();
            Instance units = city.inUnits();
            for (Tour tour : ConsistentTours.of(units).tours()) {
                if (tour.requests().isEmpty()) continue;
                List<List<Integer>> cuts = IntStream.rangeClosed(1, units.capacity())
                        .mapToObj(new TourPartition(units, tour)::cutAt)
                        .toList();
                assertThat(Proofs.randomPartition(units, tour, reversed(cuts)).holds())
                        .isTrue();
            }
        }
    }

    @Test
    void aMistakeInTheRunsIsPointedAt() {
        List<Integer> rest = ORDERS.sourceOrder().subList(1, 8);
        int first = rest.get(0);
        String label = String.valueOf(first + 1);
        assertPointsAt(
                Proofs.goodPermutation(CITY, List.of(rest.subList(1, 7))), Audit.name(first) + " is missing", label);
        assertPointsAt(
                Proofs.goodPermutation(CITY, List.of(rest, List.of(first))),
                Audit.name(first) + " comes 2 times",
                label);
        assertPointsAt(
                Proofs.goodPermutation(CITY, List.of(List.of(rest.get(1), first, rest.get(2)), rest.subList(3, 7))),
                "in bySource are [2, 1, 3], which neither only rise nor only fall: the run turns back at "
                        + Audit.name(first),
                label);
        assertPointsAt(
                Proofs.goodPermutation(CITY, rest.stream().map(List::of).toList()),
                "7 runs, but the lemma allows 5",
                label);
    }

    @Test
    void aMistakeInTheToursIsPointedAt() {
        Instance road = Instances.builder()
                .capacity(2)
                .vehicle(0)
                .request(1, 2)
                .request(3, 4)
                .request(50, 51)
                .request(60, 61)
                .build();
        Function<List<Integer>, Proof> prove = requests -> Proofs.consistentTours(road, List.of(new Tour(0, requests)));
        assertPointsAt(prove.apply(List.of(0, 1, 3)), "request 3 (2 in your code) is missing", "s₃t₃");
        assertPointsAt(
                prove.apply(List.of(0, 1, 2, 3, 1)),
                "request 2 (1 in your code) comes 2 times",
                "s₂t₂",
                "ℓ₁ℓ₂",
                "ℓ₂ℓ₃",
                "ℓ₄ℓ₂",
                "ℓ₂k₁");
        assertPointsAt(
                prove.apply(List.of(0, 3, 1, 2)), "such a walk would go on to ℓ₂ (request 1 in your code).", "ℓ₁ℓ₄");
        assertPointsAt(prove.apply(List.of(0, 2, 1, 3)), "from ℓ₁ (request 0 in your code) to ℓ₃", "ℓ₁ℓ₃");
        assertPointsAt(prove.apply(List.of(1, 2, 3, 4)), "lists request 4, but the city has only 4 requests");
        Instance towns = Instances.builder()
                .capacity(1)
                .vehicle(0)
                .vehicle(90)
                .request(91, 92)
                .build();
        assertPointsAt(
                Proofs.consistentTours(towns, List.of(new Tour(0, List.of(0)))),
                "to k₁ (vehicle 0 in your code), but in F it belongs to the tree of k₂",
                "k₁ℓ₁",
                "ℓ₁k₁");
        assertPointsAt(
                Proofs.consistentTours(road, List.of(new Tour(0, List.of(0, 1)), new Tour(0, List.of(2, 3)))),
                "2 tours to vehicle 1",
                "k₁ℓ₁",
                "ℓ₂k₁",
                "k₁ℓ₃",
                "ℓ₄k₁");
    }

    @Test
    void aMistakeInTheCutsIsPointedAt() {
        Tour inOrder = new Tour(0, List.of(0, 1, 2, 3, 4, 5, 6, 7));
        assertThat(Proofs.randomPartition(CITY, inOrder, CUTS).holds()).isTrue();
        assertPointsAt(
                Proofs.randomPartition(CITY, inOrder, List.of(CUTS.get(1), List.of(0, 1, 4))),
                "your list [0, 1, 4] puts the positions 4 to 7 into one fragment",
                "4",
                "5",
                "6",
                "7");
        assertPointsAt(
                Proofs.randomPartition(CITY, TOUR, CUTS.subList(1, 3)),
                "Position 2 starts a fragment in 1 of your 2 lists",
                "2");
        assertPointsAt(Proofs.randomPartition(CITY, TOUR, List.of(List.of(3, 6))), "must begin with 0", "0");
        assertPointsAt(Proofs.randomPartition(CITY, TOUR, List.of(List.of(0, 6, 3))), "must rise", "3");
        assertPointsAt(Proofs.randomPartition(CITY, TOUR, List.of(List.of(0, 3, 6, 9))), "a fragment at 9", "7");
    }

    @Test
    void lemma9IsDerivedForFullFragmentsAndOnlyMeasuredForShortOnes() {
        Instance four = Instances.builder()
                .capacity(2)
                .vehicle(0)
                .request(1, 2)
                .times(4)
                .build();
        Proof full = Proofs.decomposition(four, List.of(List.of(List.of(0, 1), List.of(2, 3))));
        Proof uneven = Proofs.decomposition(four, List.of(List.of(List.of(0, 1), List.of(2)), List.of(List.of(3))));
        assertThat(List.of(full, uneven)).allMatch(Proof::holds);
        assertThat(full.steps())
                .anyMatch(step -> step.part().equals("chain"))
                .noneMatch(step -> step.text().contains("only measured"));
        assertThat(uneven.steps())
                .noneMatch(step -> step.part().equals("chain"))
                .anyMatch(step -> step.text().contains("only measured"));
    }

    @Test
    void whatCannotBeDrawnIsRefused() {
        assertRefused("runs is null", () -> Proofs.goodPermutation(CITY, null));
        assertRefused("holds a null", () -> Proofs.goodPermutation(CITY, List.of(Arrays.asList(1, null))));
        assertRefused("index 0 holds the number 8", () -> Proofs.goodPermutation(CITY, List.of(List.of(8))));
        assertRefused("is empty", () -> Proofs.goodPermutation(CITY, List.of(List.of())));
        assertRefused("holds a null", () -> Proofs.consistentTours(CITY, Arrays.asList(TOUR, null)));
        assertRefused("is null", () -> Proofs.consistentTours(CITY, List.of(new Tour(0, null))));
        assertRefused("vehicle 1", () -> Proofs.consistentTours(CITY, List.of(new Tour(1, List.of()))));
        assertRefused("tour is null", () -> Proofs.randomPartition(CITY, null, CUTS));
        assertRefused("twice", () -> Proofs.randomPartition(CITY, new Tour(0, List.of(1, 1)), List.of(List.of(0))));
        assertRefused("is empty", () -> Proofs.randomPartition(CITY, TOUR, List.of()));
    }
}
