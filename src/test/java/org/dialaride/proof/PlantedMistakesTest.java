package org.dialaride.proof;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.dialaride.io.Instances;
import org.dialaride.model.Instance;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

/** A mistake in a construction's source makes a claim fail at the very step where the run first goes astray. */
class PlantedMistakesTest {
    private static final String TABLE = "src/test/resources/planted-mistakes.csv";
    private static final int POINT = 0;
    private static final int VARIABLES = 1;
    private static final int FAILED_CLAIM = 2;

    @ParameterizedTest(name = "{0}: {3} → {4}")
    @CsvFileSource(files = TABLE, delimiter = '|', quoteCharacter = '\'')
    void aMistakeIsCaughtWhereItHappens(
            String trace, String dataset, String file, String right, String wrong, String point, String claim)
            throws IOException, ReflectiveOperationException {
        Instance city = Instances.named(dataset);
        List<List<String>> sound = steps(trace, city);
        assertThat(sound).allMatch(step -> step.get(FAILED_CLAIM).isEmpty());

        List<List<String>> broken = stepsWith(new PlantedMistake(file, right, wrong), trace, city);
        int astray = IntStream.range(0, broken.size())
                .filter(i -> !broken.get(i).equals(sound.get(i)))
                .findFirst()
                .orElseThrow(() -> new AssertionError("the mistake changes nothing on " + dataset));
        List<String> step = broken.get(astray);
        assertThat(step.get(POINT)).isEqualTo(point);
        assertThat(step.get(VARIABLES)).isNotEqualTo(sound.get(astray).get(VARIABLES));
        assertThat(step.get(FAILED_CLAIM)).startsWith(claim);
    }

    @Test
    void everyTraceOfTheLibraryHasAMistakeInTheTable() throws IOException {
        List<String> rows = Files.readAllLines(Path.of(TABLE));
        for (Method trace : Traces.class.getDeclaredMethods()) {
            if (!Modifier.isPublic(trace.getModifiers()) || trace.getName().equals("of")) continue;
            assertThat(rows).as(trace.getName()).anyMatch(row -> row.startsWith(trace.getName() + " |"));
        }
    }

    /** The point, the variables and the first failed claim of each step. They are text, which class loaders share. */
    private static List<List<String>> steps(String trace, Instance city) {
        return Call.withId(trace).traced().prove(city).steps().stream()
                .map(step -> List.of(
                        step.part(),
                        step.code().orElseThrow().variables().toString(),
                        step.claims().stream()
                                .filter(claim -> !claim.holds())
                                .map(Claim::label)
                                .findFirst()
                                .orElse("")))
                .toList();
    }

    @SuppressWarnings("unchecked") // it calls the method above
    private static List<List<String>> stepsWith(PlantedMistake mistake, String trace, Instance city)
            throws ReflectiveOperationException {
        Method steps = mistake.loadClass(PlantedMistakesTest.class.getName())
                .getDeclaredMethod("steps", String.class, Instance.class);
        steps.setAccessible(true);
        return (List<List<String>>) steps.invoke(null, trace, city);
    }
}
