package org.dialaride.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.dialaride.construction.ConsistentTours;
import org.dialaride.io.Instances;
import org.dialaride.proof.Call;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class MainTest {
    @TempDir
    Path folder;

    private String input;

    private record Run(int exit, String out, String err) {}

    private static Run run(String... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        return new Run(Main.run(new PrintWriter(out), new PrintWriter(err), arguments), out.toString(), err.toString());
    }

    @BeforeEach
    void writeInstance() throws IOException {
        input = Files.writeString(folder.resolve("in.json"), """
                {"capacity": 2, "metric": "euclidean", "vehicles": ["a"], "requests": [{"from": "a", "to": "b", "count": 3}],
                 "locations": [{"id": "a", "x": 0, "y": 0}, {"id": "b", "x": 3, "y": 4}]}""").toString();
    }

    static List<String> traceable() {
        return Call.traceable();
    }

    @ParameterizedTest
    @MethodSource("traceable")
    void eachStepOfATraceNamesTheLineOfTheSourceThatReportedIt(String name) throws IOException {
        Run traced = run("trace", name, "--format", "json");
        assertThat(traced.exit).as(traced.err).isZero();
        JsonNode steps = new ObjectMapper().readTree(traced.out).get("steps");
        assertThat(steps.findValues("claims")).anyMatch(claims -> !claims.isEmpty());
        for (JsonNode step : steps) {
            Path file = Stream.of("construction", "solver")
                    .map(place -> Path.of(
                            "src/main/java/org/dialaride",
                            place,
                            step.get("class").asText() + ".java"))
                    .filter(Files::exists)
                    .findFirst()
                    .orElseThrow();
            assertThat(Files.readAllLines(file).get(step.get("line").asInt() - 1))
                    .contains("tracer.at(" + step.get("point"));
            assertThat(step.get("variables").isObject()).isTrue();
            assertThat(step.get("text").asText()).isNotBlank();
        }
    }

    @Test
    void theWeightInTheTraceOfLemma1GrowsToThatOfTheForest() throws IOException {
        List<Double> weights = new ObjectMapper()
                .readTree(run("trace", "lemma-1", "--format", "json").out).findValues("weight").stream()
                        .map(JsonNode::asDouble)
                        .toList();
        assertThat(weights)
                .isSorted()
                .endsWith(
                        ConsistentTours.of(Instances.named("village")).forest().weight());
    }

    @Test
    void traceOffersOnlyTheResultsThatItTakes() {
        assertThat(run("trace", "lemma-8").err).contains("no construction", "lemma-1");
        assertThat(run("trace", "lemma-99").err)
                .contains("no result", "lemma-9")
                .doesNotContain("lemma-8");
        assertThat(run("trace", "--help").out).contains("lemma-9").doesNotContain("lemma-8", "errata");
        assertThat(run("prove", "--help").out).contains("lemma-8", "errata");
    }

    @ParameterizedTest
    @ValueSource(strings = {"alg1", "alg2", "alg3", "best", "exact", "makespan"})
    void whatSolveWritesCheckAccepts(String algorithm) throws IOException {
        Run solved = run("solve", input, "--algorithm", algorithm, "--format", "json");
        JsonNode json = new ObjectMapper().readTree(solved.out);
        assertThat(List.of(
                        json.get("algorithm").asText(),
                        json.get("cost").asDouble(),
                        json.get("lowerBound").asDouble()))
                .isEqualTo(List.of(algorithm, 15.0, 7.5));
        String routes =
                Files.writeString(folder.resolve("out.json"), solved.out).toString();
        assertThat(run("check", input, routes))
                .isEqualTo(new Run(
                        0,
                        "feasible: total length 15 (in the input's own unit), longest route 15"
                                + System.lineSeparator(),
                        ""));
        Run overloaded = run("check", input, routes, "--capacity", "1");
        assertThat(overloaded.exit).isEqualTo(1);
        assertThat(overloaded.out).contains("infeasible", "above the capacity 1");
    }

    @Test
    void aDirtyFileBecomesGeoJsonWithLongitudesFirst() throws IOException {
        String trips = Files.writeString(folder.resolve("trips.csv"), "a,b,c,d\n40,9,41,9\n40,9,,\n40,9,0,0")
                .toString();
        Run solved = run(
                "solve",
                trips,
                "--columns=from_lat=a,from_lon=b,to_lat=c,to_lon=d",
                "--skip-bad-rows",
                "--skip-far-rows",
                "--format=geojson");
        JsonNode route = new ObjectMapper().readTree(solved.out).at("/features/0");
        assertThat(route.at("/geometry/coordinates/2")).hasToString("[9.0,41.0]");
        assertThat(route.at("/properties/km").asDouble()).isBetween(111.19, 111.2);
        assertThat(solved.err).contains("left out 1 bad row", "far from the rest: row 4");
        assertThat(run("solve", input, "--format", "geojson").err).contains("latitudes and longitudes");
    }

    @Test
    void aWrongStatedCostIsNotAccepted() throws IOException {
        String routes = Files.writeString(
                        folder.resolve("out.json"),
                        run("solve", input, "--format", "json").out.replace("15.0", "14.0"))
                .toString();
        assertThat(run("check", input, routes).err).contains("cost: must be the routes' total length, 15.0");
    }

    @Test
    void textAndHtmlSayWhatWasFound() {
        assertThat(run("solve", input, "--polish-rounds", "50").out)
                .contains(
                        "alg1+polish",
                        "total length  15",
                        "flow bound    7.5",
                        "forest in H   5",
                        "vehicle 0, length 15: +0");
        assertThat(run("solve", input, "--format", "html").out)
                .startsWith("<!DOCTYPE html>")
                .contains("<svg");
        assertThat(run("prove", "lemma-8", input).out).contains("[holds] flow ≤ OPT:  7.5 ≤ 15  (slack 7.5)");
    }

    @Test
    void aPrintedClaimIsMarkedAndDoesNotFailTheCommand() throws IOException {
        Run proved = run("prove", "lemma-5", "datasets/erratum-1.json", "--format", "json");
        assertThat(proved.exit).isZero();
        assertThat(new ObjectMapper().readTree(proved.out).findParents("erratum"))
                .anyMatch(claim -> claim.get("erratum").asText().equals("E1")
                        && !claim.get("holds").asBoolean()
                        && claim.get("relation").asText().equals("<="));
    }

    @Test
    void badInputGetsAMessageAndExitCode2() {
        Map.of(
                        List.of("solve", "missing.json"),
                        "missing.json: there is no such file",
                        List.of("solve", input, "--capacity", "0"),
                        "capacity is 0",
                        List.of("solve", input, "--algorithm", "magic"),
                        "--algorithm",
                        List.of("solve", input, "--polish", "NaN"),
                        "seconds",
                        List.of("solve", input, "--algorithm", "makespan", "--polish", "1"),
                        "balance",
                        List.of("prove", "lemma-12"),
                        "lemma-11",
                        List.<String>of(),
                        "solve")
                .forEach((arguments, message) -> {
                    Run run = run(arguments.toArray(String[]::new));
                    assertThat(run.exit).isEqualTo(2);
                    assertThat(run.out).isEmpty();
                    assertThat(run.err).contains(message).doesNotContain("\tat ", "Exception");
                });
    }
}
