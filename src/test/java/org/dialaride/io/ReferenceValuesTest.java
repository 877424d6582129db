package org.dialaride.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.dialaride.construction.ConsistentTours;
import org.dialaride.model.Instance;
import org.dialaride.solver.LowerBounds;
import org.dialaride.solver.Solvers;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Forty instances with figures from an independent program. */
class ReferenceValuesTest {
    static List<String> rows() throws IOException {
        List<String> rows = Files.readAllLines(Path.of("src/test/resources/small-instances.jsonl"));
        assertThat(rows).hasSize(40);
        return rows;
    }

    @ParameterizedTest(name = "row {index}")
    @MethodSource("rows")
    void optimumFlowAndForestMatch(String line) throws IOException {
        JsonNode row = new ObjectMapper().readTree(line);
        Instance instance = InstanceJson.read(row.get("instance").toString());
        assertThat(Solvers.exact(instance).cost()).isCloseTo(row.get("optimum").asDouble(), within(1e-6));
        assertThat(LowerBounds.flow(instance)).isCloseTo(row.get("flowBound").asDouble(), within(1e-6));
        assertThat(ConsistentTours.of(instance).forest().weight())
                .isCloseTo(row.get("forestInH").asDouble(), within(1e-6));
    }
}
