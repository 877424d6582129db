package org.dialaride;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.dialaride.exercise.Exercise;
import org.dialaride.exercise.Write;
import org.dialaride.io.Instances;
import org.dialaride.solver.Polish;
import org.dialaride.solver.Solvers;
import org.junit.jupiter.api.Test;

class BeginnerMistakesTest {
    @Test
    void anUnfinishedCallSaysWhatItLacks() {
        assertThat(Instances.random(3).toString()).contains(".build()");
        assertThat(Instances.builder().vehicle(0).toString()).contains(".build()");
        assertThat(Instances.file("trips.csv").toString()).contains(".read()");
        assertThat(Polish.of(Solvers.alg1(Instances.named("village"))).toString())
                .contains(".run()");
        assertThat(Write.FLOW_BOUND.toString()).contains(".check(");
    }

    @Test
    void aMisspeltDatasetIsOfferedTheNames() {
        assertThatThrownBy(() -> Instances.named("vilage"))
                .hasMessageContainingAll("\"vilage\"", "commute, ", ", village");
    }

    @Test
    void returningNullDiffersFromNotAnswering() {
        assertThat(Write.FLOW_BOUND.check(city -> Exercise.todo()).headline()).isEqualTo("Not answered yet.");
        assertThat(Write.FLOW_BOUND.check(city -> null).message()).startsWith("Your answer returned null");
    }
}
