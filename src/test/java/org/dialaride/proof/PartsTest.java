package org.dialaride.proof;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.dialaride.Generators;
import org.dialaride.figure.City;
import org.dialaride.figure.Ladder;
import org.dialaride.io.Instances;
import org.dialaride.model.Instance;
import org.dialaride.scene.DriveScene;
import org.dialaride.scene.Ink;
import org.dialaride.scene.LoadScene;
import org.dialaride.solver.Solvers;
import org.dialaride.view.Player;
import org.junit.jupiter.api.Test;

class PartsTest {
    private static final Instance CITY = Instances.named("commute");

    @Property(seed = "1", tries = 60)
    void aProofHasTheSamePartsOnEveryInstance(@ForAll(supplier = Generators.Small.class) Instance instance) {
        if (instance.requests().isEmpty()) return;
        for (Result result : Result.values()) {
            Proof proof = result.prove(instance);
            assertThat(proof.parts())
                    .as(result.toString())
                    .containsExactlyInAnyOrderElementsOf(Lessons.PARTS.get(result));
            assertThat(proof.steps()).noneMatch(step -> step.part().isEmpty());
        }
    }

    @Test
    void aPartThatAnInstanceDoesNotUseSaysWhy() {
        assertThat(Proofs.randomPartition(CITY).part("across").steps())
                .hasSize(3)
                .allMatch(step -> step.part().equals("across"));
        assertThat(Proofs.randomPartition(CITY.withCapacity(8)).part("across").toString())
                .contains("no tour has more than λ requests");
        assertThatThrownBy(() -> Proofs.flowBound(CITY).part("aera"))
                .hasMessageContaining("routes, ride, predict, area, sum");
    }

    @Test
    void aStudentsProofPlaysWithTermsButWithoutHandles() {
        Proof own = new Script("Mine")
                .part("one")
                .say("This walk is 100% mine, unlike the sidewalk.")
                .show(new City(CITY).points().walk(List.of(0, 1, 2), Ink.RESULT.named("walk")))
                .check(Claim.atMost("walk ≤ 2", 1, 2))
                .say("A chain.")
                .show(new Ladder("Chain", "a", 1).then("b", 3, "2·a", 2))
                .proof();
        assertThat(own.part("one").claims()).map(Claim::holds).containsExactly(true, false);
        assertThat(Player.html(own))
                .contains(">walk</span> is 100% mine, unlike the sidewalk.")
                .doesNotContain("data-recipe='", "data-location='");
        assertThatThrownBy(() -> new Script("Mine").check(Claim.atMost("", 1, 2)))
                .hasMessageContaining("show(…) first");
    }

    @Test
    void theDriveOnALineIsDrawnAsTheBoundPaysForIt() {
        Proof drive =
                Proofs.lineUnfolding(Solvers.alg2(Instances.named("reunion"))).part("drive");
        List<DriveScene.Leg> legs = ((DriveScene) drive.steps().get(0).scene()).legs();
        assertThat(Numbers.sum(legs, leg -> Math.abs(leg.to() - leg.from())))
                .isCloseTo(drive.claims().get(0).right(), within(1e-6));
        assertThat(legs.stream().takeWhile(leg -> leg.from() < leg.to()).map(DriveScene.Leg::label))
                .containsExactly("", "serves 1, 3, 4, 5", "");
    }

    @Test
    void aNarrowPassThatRefusesNothingIsStillShownTripled() {
        Instance roomy =
                Instances.builder().capacity(8).vehicle(0).request(1, 2).build();
        LoadScene scene = (LoadScene) Proofs.lineUnfolding(Solvers.alg2(roomy))
                .part("triple")
                .steps()
                .get(0)
                .scene();
        assertThat(scene.lanes().get(1).rides()).map(LoadScene.Ride::from).containsExactly(0.0);
    }

    @Test
    void theErrataOfLemma9StayOutOfStepsThatTheyCannotBreak() {
        Instance islands = Instances.named("islands");
        assertThat(Proofs.decomposition(islands).part("join").claims()).isEmpty();
        assertThat(Proofs.decomposition(islands.withCapacity(7)).part("single").claims())
                .map(Claim::erratum)
                .containsExactly("");
        assertThat(Proofs.decomposition(islands.withCapacity(8)).part("single").claims())
                .map(Claim::erratum)
                .containsExactly("", "E3");
    }

    private static final class Lessons {
        static final Map<Result, List<String>> PARTS = Stream.of(Result.values())
                .collect(Collectors.toMap(
                        result -> result,
                        result ->
                                result.prove(Instances.named(result.dataset())).parts()));
    }

    @Test
    void aQuestionOffersOneRightAnswerAmongFour() {
        String html = Player.html(Proofs.erdosSzekeres(4, 7, 1, 9, 3, 6, 2, 8).part("predict"));
        assertThat(html).containsOnlyOnce("✓ Yes.").contains("<summary>4</summary>✓ Yes."); // 1, 3, 6, 8
        assertThat(html.split("<details><summary>")).hasSize(5);
    }

    @Test
    void stepsAreEqualWhetherOrNotTheirPicturesAreDrawnYet() {
        Step step = Proofs.betterOfBoth(Instances.named("village"))
                .part("measured")
                .steps()
                .get(0);
        Step drawn = new Step(step.text(), step.scene(), step.claims(), step.part(), step.question());
        assertThat(step).isEqualTo(drawn).hasSameHashCodeAs(drawn);
        assertThat(step.scene()).isSameAs(drawn.scene());
    }
}
