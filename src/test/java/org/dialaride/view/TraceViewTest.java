package org.dialaride.view;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.dialaride.io.Instances;
import org.dialaride.model.Instance;
import org.dialaride.proof.Claim;
import org.dialaride.proof.Listing;
import org.dialaride.proof.Proof;
import org.dialaride.proof.Proofs;
import org.dialaride.proof.Step;
import org.dialaride.proof.Traces;
import org.dialaride.scene.Scene;
import org.junit.jupiter.api.Test;

class TraceViewTest {
    private static final String CELL = """
            int sum = 0;
            tracer.at("start");
            for (int x : xs) {
                sum += x; // so far
                tracer.at("add", "sum", sum);
                if (sum > 3) {
                    tracer.at("large");
                }
            }
            tracer.at("looped");
            sum *= 2;
            if (sum < 0) tracer.at("negative");
            """;

    private static Step step(String cell, String point, Map<String, Object> variables, boolean inner, Claim... claims) {
        Step.Code code = new Step.Code(Listing.CELL, point, variables, Map.of(), inner, cell);
        return new Step("A step.", Scene.NONE, List.of(claims), point, Optional.empty(), "", Optional.of(code));
    }

    private static String html(Step... steps) {
        return bare(new Proof("trace", "A trace", List.of(steps)));
    }

    private static String bare(Proof proof) {
        return Player.html(proof).replaceAll("(?s)<(style|script)>.*?</\\1>", "");
    }

    private static List<String> found(String pattern, String html) {
        return Pattern.compile(pattern)
                .matcher(html)
                .results()
                .map(match -> match.group(1))
                .toList();
    }

    @Test
    void aPlayerHoldsItsListingOnceAndEveryStepNamesAPointOfIt() {
        String html = bare(Traces.erdosSzekeres(4, 7, 1));
        assertThat(html).containsOnlyOnce("MonotoneRun of(List&lt;Integer&gt; values, Tracer tracer)");
        assertThat(found("class='dar-code'[^>]* data-at='(.*?)'", html))
                .isNotEmpty()
                .isSubsetOf(found("<span data-at='(.*?)'", html));
        assertThat(ListingView.ofLibrary()).contains("data-at='MonotoneRun compare'");
    }

    @Test
    void aCommentOfSeveralLinesIsOneLineOfTheListing() {
        assertThat(ListingView.ofLibrary()).doesNotContainPattern("> *<i>[^<]*</i></div><div[^>]*> *<i>");
    }

    @Test
    void theLegendOfHNamesVehiclesAndNothingOfTheSmallMap() {
        Instance town = Instances.named("town");
        for (Proof proof : List.of(
                Traces.consistentTours(town).part("graph"),
                Proofs.makespan(town).part("predict"))) {
            assertThat(found("<span data-term='([^']*)'[^>]*><svg", bare(proof)))
                    .contains("vehicle", "request as a point")
                    .doesNotContain("depot", "request", "source");
        }
    }

    @Test
    void aRequestThatJoinsTheForestIsDrawnWithTheGapsThatItBeats() {
        Instance line = Instances.builder()
                .capacity(2)
                .vehicle(0)
                .request(1, 2)
                .request(4, 6)
                .build();
        String html = bare(Traces.consistentTours(line).part("join"));
        assertThat(found(">(ℓ.: [\\d.]+)<", html)).containsExactly("ℓ₁: 3", "ℓ₂: 10", "ℓ₂: 7");
    }

    @Test
    void aCallMarksTheStatementsThatItReports() {
        String html = html(List.of("start", "add", "large", "looped", "negative", "computed").stream()
                .map(point -> step(CELL, point, Map.of(), false))
                .toArray(Step[]::new));
        assertThat(found("data-first='(.*?)'", html)).containsExactly("0", "3", "5", "2", "11", "-1");
        assertThat(found("data-call='(.*?)'", html)).containsExactly("1", "4", "6", "9", "11", "-1");
        assertThat(html).doesNotContain("<svg", "data-recipe", "Nothing can be dragged", "Inner steps");
    }

    @Test
    void anOuterStepMarksWhatChangedSinceTheOuterStepBefore() {
        String html = html(
                step(CELL, "start", Map.of("xs", List.of(1, 2, 3)), false),
                step(CELL, "add", Map.of("xs", List.of(1, 5, 3)), true),
                step(CELL, "add", Map.of("xs", List.of(1, 5, 6)), true),
                step(CELL, "looped", Map.of("xs", List.of(1, 5, 6)), false),
                step(CELL, "looped", Map.of("xs", List.of(1, 5)), false));
        assertThat(found("<b>xs</b> = (.*?)</div>", html))
                .containsExactly(
                        "[1, 2, 3]",
                        "[1, <mark>5</mark>, 3]",
                        "[1, 5, <mark>6</mark>]",
                        "[1, <mark>5</mark>, <mark>6</mark>]",
                        "<mark>[1, 5]</mark>");
        assertThat(html).contains("<output>1 / 3</output>", "Inner steps");
    }

    @Test
    void aStudentsSourceNamesAndValuesStayText() {
        String markup = "'><img src=x></script>";
        String cell = "tracer.at(\"" + markup + "\"); // " + markup;
        String html = html(
                step(cell, markup, Map.of(markup, List.of(markup)), false),
                step(cell, markup, Map.of(markup, List.of(markup, markup)), false),
                step(cell, markup, Map.of(markup, markup), false));
        assertThat(html).doesNotContain("<img", "</script>").contains("&#39;&gt;&lt;img src=x&gt;");
    }

    @Test
    void aProofThatDoesNotHoldOpensWhereItFirstFails() {
        Claim broken = Claim.atMost("2 ≤ 1", 2, 1);
        Step good = step(CELL, "start", Map.of(), false, Claim.atMost("1 ≤ 2", 1, 2));
        Step bad = step(CELL, "add", Map.of(), false, broken);
        Proof proof = new Proof("trace", "A trace", List.of(good, bad, bad));
        String shown = "<div class='dar-step' data-part='(\\w*)'(?![^>]* hidden)";
        assertThat(found(shown, bare(proof))).containsExactly("add");
        assertThat(bare(proof)).contains("<output>2 / 3</output>");
        assertThat(found(shown, StepView.player(proof, Stage.WIDE))).containsExactly("start"); // as in an exercise
        assertThat(bare(Proofs.erratum("E4", Instances.named("erratum-4")))).contains("<output>1 / ");
    }
}
