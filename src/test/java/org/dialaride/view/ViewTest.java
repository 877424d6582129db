package org.dialaride.view;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.dialaride.proof.Claim.atMost;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.dialaride.Generators;
import org.dialaride.io.Instances;
import org.dialaride.model.Instance;
import org.dialaride.model.Point;
import org.dialaride.model.Solution;
import org.dialaride.notebook.Charts;
import org.dialaride.notebook.Source;
import org.dialaride.proof.Pictures;
import org.dialaride.proof.Proof;
import org.dialaride.proof.Result;
import org.dialaride.proof.Step;
import org.dialaride.scene.BarScene;
import org.dialaride.scene.Ink;
import org.dialaride.scene.Layout;
import org.dialaride.scene.MapScene;
import org.dialaride.scene.Scene;
import org.dialaride.scene.Text;
import org.dialaride.solver.Solvers;
import org.junit.jupiter.api.Test;
import org.xml.sax.InputSource;

class ViewTest {
    private static final String MARKUP = "</script><b>'\"&";

    @Property(seed = "1", tries = 25)
    void everySceneIsWellFormedWithFiniteNumbers(@ForAll(supplier = Generators.Small.class) Instance instance)
            throws Exception {
        List<Proof> proofs = new ArrayList<>(List.of(Pictures.of(instance), Pictures.drive(Solvers.alg1(instance))));
        Stream.of(Result.values()).forEach(result -> proofs.add(result.prove(instance)));
        var parser = DocumentBuilderFactory.newInstance().newDocumentBuilder();
        for (Step step :
                proofs.stream().flatMap(proof -> proof.steps().stream()).toList()) {
            String svg = Svg.of(step.scene());
            assertThat(svg).as(step.text()).doesNotContain("NaN", "Infinity", "E16");
            assertThat(parser.parse(new InputSource(new StringReader(svg)))
                            .getDocumentElement()
                            .getTagName())
                    .isEqualTo("svg");
        }
    }

    @Property(seed = "2", tries = 300)
    void aNumberIsWrittenAsJavasFormatterWould(@ForAll long cents) {
        double value = cents % 100_000_000_000L / 1000.0;
        if (Math.abs(value) < 1) return;
        assertThat(Text.number(value))
                .isEqualTo(String.format(Locale.ROOT, "%,.2f", value).replaceAll("\\.?0+$", ""));
    }

    @Test
    void aDashedLineIsAlwaysARequest() {
        for (Result result : Result.values()) {
            Instance instance = Instances.named(result.dataset());
            result.prove(instance).steps().stream()
                    .flatMap(step -> step.scene() instanceof Scene.Beside two
                            ? Stream.of(two.left(), two.right())
                            : Stream.of(step.scene()))
                    .filter(scene -> scene instanceof MapScene map
                            && map.layout().projection().isPresent())
                    .flatMap(map -> ((MapScene) map).links().stream())
                    .filter(link -> link.ink().broken() && link.from() != link.to())
                    .forEach(link -> assertThat(instance.requests())
                            .as(result.toString())
                            .anyMatch(r -> Set.of(r.from(), r.to()).equals(Set.of(link.from(), link.to()))));
        }
    }

    @Test
    void aLinesNameIsLeftOutWhereItCouldBeTakenForAnothers() {
        Curve line = Curve.bent(new Point(100, 200), new Point(400, 200), 0);
        Curve above = Curve.bent(new Point(100, 185), new Point(400, 185), 0);
        Curve below = Curve.bent(new Point(100, 215), new Point(400, 215), 0);
        assertThat(heightsOfName(line, List.of(above))).singleElement().matches(y -> y > 205);
        assertThat(heightsOfName(line, List.of(below))).singleElement().matches(y -> y < 200);
        assertThat(heightsOfName(line, List.of(above, below))).isEmpty();
    }

    @Test
    void aWideLabelStaysInsideANarrowMap() {
        String text = "s₁×6 s₂×6 s₃×6 s₄×6 s₅×6 s₆×6";
        double half = Canvas.textWidth(text, Canvas.FONT + 1) / 2;
        Canvas canvas = new Canvas(2 * half + 10, 400, new Terms());
        new Labels(canvas, List.of()).point(new Point(40, 200), text, false);
        assertThat(Pattern.compile("<text[^>]* x='([0-9.-]+)'")
                        .matcher(canvas.toString())
                        .results()
                        .map(match -> Double.valueOf(match.group(1))))
                .singleElement()
                .matches(x -> x >= half && x <= half + 10);
    }

    private static List<Double> heightsOfName(Curve line, List<Curve> rivals) {
        Canvas canvas = new Canvas(600, 400, new Terms());
        new Labels(canvas, List.of()).name(line, "bridge", rivals);
        return Pattern.compile(" y='([0-9.]+)'[^>]*>bridge")
                .matcher(canvas.toString())
                .results()
                .map(match -> Double.valueOf(match.group(1)))
                .toList();
    }

    @Property(seed = "3", tries = 50)
    void distancesThatFitThePlaneAreDrawnToScale(@ForAll long seed) {
        Instance city = Instances.random(6).seed(seed).build();
        Layout layout = Layout.fitted(city.locations(), city.metric()::distance);
        for (int a : city.locations()) {
            for (int b : city.locations()) {
                assertThat(Layout.apart(layout.at(a), layout.at(b)))
                        .isCloseTo(city.metric().distance(a, b), within(1.0));
            }
        }
    }

    @Test
    void aUsersTextStaysText() {
        Instance instance = Instances.random(2).build();
        Proof named = Pictures.of(
                new Solution(instance, MARKUP, Solvers.alg1(instance).routes()));
        Proof own = new Proof(
                MARKUP,
                MARKUP,
                List.of(new Step(
                        MARKUP,
                        new BarScene(MARKUP, new BarScene.Bar(MARKUP, 1, Ink.PLAIN)),
                        List.of(atMost(MARKUP, 1, 2)))));
        for (String html : List.of(Player.page(named), Player.page(own), Player.notice(MARKUP, MARKUP))) {
            assertThat(html).doesNotContain("</script><b>").contains("&lt;/script&gt;&lt;b&gt;&#39;&quot;&amp;");
        }
    }

    @Test
    void largeInstancesAndSolutionsAreSummarised() {
        Instance large = Instances.random(3_000).vehicles(400).build();
        assertThat(Player.html(Pictures.of(large)))
                .contains("shows at most 300")
                .hasSizeLessThan(250_000);
        assertThat(Player.html(Pictures.of(Solvers.alg1(large))))
                .contains("only the start")
                .hasSizeLessThan(250_000);
    }

    @Test
    void aFigureBecomesDataWithNumbersAndTitles() {
        Solution solution =
                Solvers.exact(Instances.builder().vehicle(0).request(1, 3).build());
        JsonNode chart = new ObjectMapper()
                .valueToTree(Plotly.data(Charts.compare(new Solution(solution.instance(), MARKUP, solution.routes()))));
        assertThat(chart.at("/data/0/y/0").numberValue()).isEqualTo(3.0);
        assertThat(chart.at("/data/0/x/0").asText()).startsWith("&lt;/script&gt;&lt;b&gt;");
        assertThat(chart.at("/layout/yaxis/title/text").asText()).isEqualTo("total length");
    }

    @Test
    void everyClassOfTheLibraryCanBeShown() throws Exception {
        try (Stream<Path> files = Files.walk(Path.of("src/main/java"))) {
            files.filter(Files::isRegularFile)
                    .map(file -> file.getFileName().toString().replace(".java", ""))
                    .filter(name -> !name.equals("package-info"))
                    .forEach(name -> assertThat(Source.of(name).toString())
                            .containsPattern("(class|record|enum|interface) " + name));
        }
        assertThat(Source.of("org.dialaride.model.Stop.Action").toString()).contains("enum Action");
        assertThatThrownBy(() -> Source.of("Stopp")).hasMessageContaining("no class Stopp");
    }

    @Test
    void aLessonShowsOneMethodWithItsComment() {
        assertThat(Source.of("LowerBounds", "flow").toString())
                .startsWith("/** Lemma 8")
                .contains("public static double flow(")
                .endsWith("}")
                .doesNotContain("forest");
        assertThatThrownBy(() -> Source.of("LowerBounds", "floor")).hasMessageContaining("no method floor");
    }
}
