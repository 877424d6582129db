package org.dialaride.live;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.dialaride.Generators;
import org.dialaride.construction.Thresholds;
import org.dialaride.exercise.Build;
import org.dialaride.exercise.Exercise;
import org.dialaride.exercise.FindFlaw;
import org.dialaride.io.Instances;
import org.dialaride.model.Instance;
import org.dialaride.model.Metric;
import org.dialaride.model.Point;
import org.dialaride.model.Request;
import org.dialaride.model.Solution;
import org.dialaride.proof.Call;
import org.dialaride.proof.Claim;
import org.dialaride.proof.Pictures;
import org.dialaride.proof.Proof;
import org.dialaride.proof.Proofs;
import org.dialaride.proof.Recipe;
import org.dialaride.proof.Traces;
import org.dialaride.scene.Layout;
import org.dialaride.solver.LowerBounds;
import org.dialaride.solver.Solvers;
import org.dialaride.view.Player;
import org.junit.jupiter.api.Test;

/** The engine of the page, run on the JVM. */
class LiveTest {
    private static final Instance CITY =
            Instances.random(5).vehicles(2).capacity(3).seed(4).build();
    private static final Instance LINE = Instances.builder()
            .capacity(2)
            .vehicle(0)
            .request(1, 6)
            .request(8, 4)
            .build();

    @Test
    void everyProofAndPictureOfOursIsRepeatedFromItsRecipe() throws Exception {
        Map<Class<?>, Object> arguments = Map.of(
                Instance.class,
                CITY,
                Solution.class,
                Solvers.alg1(CITY),
                int.class,
                2,
                int[].class,
                new int[] {3, 1, 2},
                Thresholds.class,
                new Thresholds(2, 1.5),
                String.class,
                "E1");
        List<Proof> proofs = new ArrayList<>();
        for (Method method : Stream.of(Proofs.class, Traces.class, Pictures.class)
                .flatMap(kind -> Stream.of(kind.getMethods()))
                .toList()) {
            // The list of debts has nothing to drag, so the page never repeats it.
            if (method.getReturnType() != Proof.class || method.getName().equals("debts")) continue;
            if (Stream.of(method.getParameterTypes()).anyMatch(Set.of(List.class, Consumer.class)::contains)) {
                continue; // a student's own work
            }
            proofs.add((Proof) method.invoke(
                    null,
                    Stream.of(method.getParameterTypes()).map(arguments::get).toArray()));
        }
        for (String name : Call.names()) {
            proofs.add(Call.named(name).prove(Instances.named(Call.named(name).dataset())));
        }
        for (Proof proof : proofs) {
            assertThat(Recipe.decoded(state(proof)).prove()).hasToString(proof.toString());
        }
    }

    @Property(seed = "1", tries = 100)
    void aRecipeKeepsEveryDistance(@ForAll(supplier = Generators.Small.class) Instance instance) {
        Solution routes = Solvers.alg2(instance);
        Recipe back = Recipe.decoded(state(Pictures.of(routes)));
        assertThat(back.input().cost()).isEqualTo(routes.cost());
        assertThat(Instances.json(back.instance())).isEqualTo(Instances.json(instance));
    }

    @Property(seed = "2", tries = 600)
    void aDamagedLinkIsRefusedOrOpens(@ForAll long seed) {
        Random random = new Random(seed);
        String original = state(random.nextBoolean() ? Pictures.drive(Solvers.alg1(LINE)) : Proofs.fragments(LINE, 1));
        StringBuilder link = new StringBuilder(original);
        int at = random.nextInt(link.length());
        link.replace(
                at,
                at + random.nextInt(3),
                List.of("", "~", ",", "-", "9", "%", "NaN", "<").get(random.nextInt(8)));
        assertThat(answer(original, original, "open", "linked", link.toString()).keySet())
                .containsAnyOf("state", "refusal");
    }

    @Test
    void theFieldsOfAQuestionComeInAnyOrder() {
        String state = state(Pictures.of(LINE));
        assertThat(Engine.answer(new String[] {"state", state, "verb", "json"}))
                .containsExactly("text", Instances.json(LINE));
    }

    @Test
    void aPointOnALineStaysOnIt() {
        assertThat(edit(Pictures.of(LINE), "move", "id", "p1", "to", new Point(2.5001, 7))
                        .instance()
                        .metric()
                        .points()
                        .get(1))
                .isEqualTo(new Point(2.5, 0));
        Instance slanted = Instances.builder().vehicle(0, 0).request(1, 1, 4, 4).build();
        Point moved = edit(Pictures.of(slanted), "move", "id", "p1", "to", new Point(3, 1))
                .instance()
                .metric()
                .points()
                .get(1);
        assertThat(Layout.apart(moved, new Point(2, 2))).isLessThan(1e-9);
        assertThat(edit(Pictures.of(CITY), "move", "id", "p1", "to", new Point(2.5, 7))
                        .instance()
                        .metric()
                        .points()
                        .get(1))
                .isEqualTo(new Point(2.5, 7));
    }

    @Test
    void ourRoutesAreSolvedAgainAndAStudentsKeepTheirOrder() {
        Recipe ours = edit(Pictures.of(Solvers.alg1Optimal(CITY)), "move", "id", "p0", "to", new Point(-300, 0));
        assertThat(ours.input().busyRoutes())
                .isEqualTo(Solvers.alg1Optimal(ours.instance()).busyRoutes())
                .isNotEqualTo(Solvers.alg1Optimal(CITY).busyRoutes());
        Proof mine = Pictures.of(new Solution(CITY, "mine", Solvers.alg1(CITY).routes()));
        assertThat(edit(mine, "move", "id", "p0", "to", new Point(-300, 0))
                        .input()
                        .busyRoutes())
                .isEqualTo(Solvers.alg1(CITY).busyRoutes());
        for (String verb : List.of("add-request", "remove-request", "add-vehicle", "remove-vehicle")) {
            assertThat(edit(mine, verb, "id", "p2").input().violation())
                    .as(verb)
                    .isEmpty();
        }
    }

    @Test
    void theChosenRequestGoesAndThetaGivesWayToLambda() {
        assertThat(edit(Pictures.of(LINE), "remove", "id", "p2").instance().direct(0))
                .isEqualTo(4);
        assertThat(edit(Proofs.fragments(CITY, 3), "set", "symbol", "λ", "value", "2")
                        .numbers())
                .containsExactly(2.0);
    }

    @Test
    void aProofFollowsAnotherOnTheSameCityButKeepsACapacityOfItsOwn() {
        Proof leader = Pictures.of(CITY);
        String grown = edit(leader, "add-request").encoded();
        Recipe edited = Recipe.decoded(
                answer(state(leader), grown, "set", "symbol", "λ", "value", "2").get("state"));
        Recipe same = edit(Proofs.fragments(CITY, 3), "city", "before", state(leader), "after", edited.encoded());
        assertThat(Instances.json(same.instance())).isEqualTo(Instances.json(edited.instance()));
        assertThat(same.numbers()).containsExactly(2.0);
        assertThat(edit(
                                Proofs.batches(CITY.withCapacity(7)),
                                "city",
                                "before",
                                state(leader),
                                "after",
                                edited.encoded())
                        .instance())
                .matches(city -> city.capacity() == 7 && city.units() == 6);
        Proof mine = Pictures.of(
                new Solution(CITY, "mine", Solvers.alg1(CITY.withCapacity(1)).routes()));
        for (String verb : List.of("add-request", "remove-request", "remove-vehicle")) {
            assertThat(edit(
                                    mine,
                                    "city",
                                    "before",
                                    state(leader),
                                    "after",
                                    edit(leader, verb, "id", "p2").encoded())
                            .input()
                            .violation())
                    .isEmpty();
        }
    }

    @Test
    void theWarehouseGrowsWithItsCapacity() {
        Solution grown = edit(Pictures.of(Solvers.greedy(Instances.warehouse(3))), "set", "symbol", "λ", "value", "5")
                .input();
        assertThat(grown.cost())
                .isEqualTo(Solvers.greedy(Instances.warehouse(5)).cost());
    }

    @Test
    void theButtonsSearchKeepsPointsApartAndSaysHowItEnded() {
        Proof proof = Proofs.flowBound(CITY).part("sum");
        Map<String, String> answer = answer(proof, "tighten", "shown", "/sum/99", "label", "flow ≤ OPT", "seed", 1);
        List<Point> points =
                Recipe.decoded(answer.get("state")).instance().metric().points();
        assertThat(points).doesNotHaveDuplicates();
        assertThat(Tighten.summary(Claim.atMost("", 1, 2))).contains("did not break", "50%");
        assertThat(Tighten.summary(Claim.atMost("", 99, 100))).contains("reached the bound");
    }

    @Test
    void aRefusalGivesItsReason() {
        assertThat(answer(Proofs.erratum("E4", Instances.named("erratum-4")), "add-vehicle"))
                .containsOnlyKeys("refusal");
        assertThat(answer(Pictures.of(LINE), "remove", "id", "p0"))
                .isEqualTo(Map.of("refusal", "at least one vehicle must stay"));
        assertThat(answer(Proofs.consistentTours(Instances.random(30).build()), "add-request")
                        .get("refusal"))
                .contains("at most 30 requests");
        Instance table = new Instance(
                Metric.matrix(List.of("a", "b"), List.of(), new double[][] {{0, 1}, {1, 0}}),
                1,
                List.of(0),
                List.of(new Request(0, 1, 1)));
        assertThat(answer(Pictures.of(table), "tools"))
                .hasEntrySatisfying("hint", hint -> assertThat(hint).contains("points are fixed"))
                .containsEntry("sliders.0.symbol", "λ")
                .doesNotContainKey("requests");
        assertThat(Player.html(Pictures.of(table))).doesNotContain("data-location='");
    }

    @Test
    void tighteningRaisesAClaimsShareAndBreaksAFalseOne() {
        Tighten flow = Tighten.search(Proofs.flowBound(LINE), "flow ≤ OPT");
        assertThat(LowerBounds.flow(flow.instance())
                        / Solvers.exact(flow.instance()).cost())
                .isGreaterThan(0.99);
        assertThat(flow.picture().claims()).contains(flow.after());
        assertThat(flow.instance().metric().points()).allMatch(point -> point.y() == 0);

        Tighten mine = Tighten.search(
                CITY,
                city -> Claim.atMost(
                        "Alg.1 ≤ 2·OPT",
                        Solvers.alg1(city).cost(),
                        2 * Solvers.exact(city).cost()));
        assertThat(mine.before().holds()).isTrue();
        assertThat(Solvers.alg1(mine.instance()).cost())
                .isGreaterThan(2 * Solvers.exact(mine.instance()).cost());

        Tighten erratum = Tighten.search(
                Proofs.erratum(
                        "E1", Instances.builder().vehicle(3).request(0, 6).build()),
                "eq. (6)");
        assertThat(List.of(erratum.before().holds(), erratum.after().holds())).containsExactly(true, false);
        assertThatThrownBy(() -> Tighten.search(Proofs.flowBound(LINE), "forest"))
                .hasMessageContaining("flow ≤ OPT");
    }

    @Test
    void theShortestStrideOfAnArrowKeyMovesEveryPointOfEveryInstanceThatIsBuilt() throws Exception {
        List<String> states = new ArrayList<>();
        for (Class<?> holder : List.of(Build.class, FindFlaw.class)) {
            for (var constant : holder.getFields()) {
                ((Exercise<?>) constant.get(null))
                        .puzzle()
                        .map(puzzle -> Pattern.compile("data-recipe='([^']*)'").matcher(puzzle.html()))
                        .filter(Matcher::find)
                        .ifPresent(found -> states.add(found.group(1)));
            }
        }
        assertThat(states).hasSizeGreaterThanOrEqualTo(17);
        for (String state : states) {
            Metric before = Recipe.decoded(state).instance().metric();
            for (int at = 0; at < before.size(); at++) {
                double x = before.points().get(at).x();
                for (int way : new int[] {-1, 1}) {
                    String id = before.ids().get(at);
                    Map<String, String> moved = answer(
                            state,
                            state,
                            "nudge",
                            "id",
                            id,
                            "from",
                            new Point(x, 0),
                            "stride",
                            new Point(0.01, -0.01),
                            "strides",
                            new Point(way, 0));
                    assertThat(moved).doesNotContainKey("refusal");
                    assertThat(Recipe.decoded(moved.get("state"))
                                    .instance()
                                    .metric()
                                    .points())
                            .element(at)
                            .isEqualTo(new Point(x + way, 0));
                }
            }
        }
    }

    private static String state(Proof proof) {
        return proof.recipe().orElseThrow().encoded();
    }

    /** Takes each further field's name and value in turn. */
    private static Map<String, String> answer(String original, String state, String verb, Object... more) {
        Map<String, String> fields = new HashMap<>(Map.of("verb", verb, "original", original, "state", state));
        for (int i = 0; i < more.length; i += 2) {
            if (more[i + 1] instanceof Point point) {
                fields.put(more[i] + ".x", "" + point.x());
                fields.put(more[i] + ".y", "" + point.y());
            } else {
                fields.put("" + more[i], "" + more[i + 1]);
            }
        }
        return Engine.answerTo(new Question(fields));
    }

    private static Map<String, String> answer(Proof proof, String verb, Object... more) {
        return answer(state(proof), state(proof), verb, more);
    }

    private static Recipe edit(Proof proof, String verb, Object... more) {
        return Recipe.decoded(answer(proof, verb, more).get("state"));
    }
}
