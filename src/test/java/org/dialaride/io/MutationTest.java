package org.dialaride.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.TreeMap;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.lifecycle.AfterProperty;
import net.jqwik.api.lifecycle.BeforeProperty;
import org.dialaride.model.Instance;
import org.dialaride.model.InvalidInputException;
import org.dialaride.model.Metric;
import org.dialaride.model.Solution;
import org.dialaride.solver.Solvers;
import org.dialaride.view.FleetMap;

/** Whatever happens to a valid file, the outcome is a solvable instance or a clear error. */
class MutationTest {
    private static final List<String> NOISE = List.of(
            "",
            "-",
            "0",
            "9999999999",
            "1e99",
            "NaN",
            ",",
            ";",
            "\"",
            "\n",
            " ",
            ".",
            "{",
            "]",
            "null",
            "\0",
            "é",
            "%s");

    private Path folder;

    @BeforeProperty
    void makeFolder() throws IOException {
        folder = Files.createTempDirectory("mutants");
    }

    @AfterProperty
    void removeFolder() throws IOException {
        org.apache.commons.io.FileUtils.deleteDirectory(folder.toFile());
    }

    @Property(seed = "1", tries = 3_000)
    void instanceFiles(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        String valid = List.of(
                        ReadersTest.CSV,
                        ReadersTest.CSV.replace(',', ';').replace('.', ','),
                        ReadersTest.CORDEAU,
                        ReadersTest.LI_LIM,
                        ReadersTest.JSON,
                        Instances.json(Instances.random(2).build()))
                .get(random.nextInt(6));
        assertSolvedOrRefused(Files.writeString(folder.resolve("input"), mutate(valid, random)));
    }

    @Property(seed = "4", tries = 1_000)
    void tablesOfIdsAndFilesThatAreMended(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        Path places = Files.writeString(folder.resolve("places"), mutate(DirtyFilesTest.PLACES, random));
        String valid = List.of(DirtyFilesTest.FLOWS, DirtyFilesTest.CLEAN, ReadersTest.JSON)
                .get(random.nextInt(3));
        Path path = Files.writeString(folder.resolve("input"), mutate(valid, random));
        InstanceFile file =
                Instances.file(path.toString()).skipBadRows().skipFarRows().repairMatrix();
        assertSolvedOrRefused(path, valid.equals(DirtyFilesTest.FLOWS) ? file.locations(places.toString()) : file);
    }

    @Property(seed = "2", tries = 600)
    void roadFolders(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        for (var file : new TreeMap<>(ReadersTest.ROADS).entrySet()) {
            Files.writeString(
                    folder.resolve(file.getKey()),
                    random.nextInt(3) == 0 ? mutate(file.getValue(), random) : file.getValue());
        }
        assertSolvedOrRefused(folder);
    }

    @Property(seed = "3", tries = 1_000)
    void solutionFiles(@ForAll long seed) throws IOException {
        Solution valid = Solvers.alg1(InstanceJson.read(ReadersTest.JSON));
        Path file = Files.writeString(folder.resolve("routes"), mutate(SolutionJson.write(valid, 0), new Random(seed)));
        try {
            assertThat(SolutionJson.read(valid.instance(), file).cost()).isFinite();
        } catch (InvalidInputException refusal) {
            assertClear(refusal, file);
        }
    }

    private static void assertSolvedOrRefused(Path path) {
        assertSolvedOrRefused(path, Instances.file(path.toString()));
    }

    private static void assertSolvedOrRefused(Path path, InstanceFile file) {
        try {
            Instance instance = file.notes(note -> {}).read();
            if (instance.units() > 1_000) return;
            Solution solution = Solvers.best(instance);
            assertThat(solution.violation()).isEmpty();
            assertThat(solution.cost()).isFinite();
            if (instance.metric().kind() != Metric.Kind.EUCLIDEAN) {
                assertThat(FleetMap.of(solution).html()).doesNotContain("\"NaN\"", "Infinity");
            }
        } catch (InvalidInputException refusal) {
            assertClear(refusal, path);
        }
    }

    private static void assertClear(InvalidInputException refusal, Path path) {
        assertThat(refusal.getMessage())
                .startsWith(path + ": ")
                .doesNotContain("Exception", "java.", "jackson", "REDACTED", "`")
                .hasSizeLessThan(700);
    }

    private static String mutate(String valid, Random random) {
        StringBuilder text = new StringBuilder(valid);
        for (int edits = 1 + random.nextInt(2); edits > 0 && text.length() > 0; edits--) {
            int at = random.nextInt(text.length());
            text.replace(
                    at,
                    Math.min(text.length(), at + (random.nextInt(8) == 0 ? 40 : random.nextInt(3))),
                    NOISE.get(random.nextInt(NOISE.size())));
        }
        return text.toString();
    }
}
