package org.dialaride.proof;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.dialaride.construction.MonotoneRun;
import org.dialaride.construction.Tracer;
import org.dialaride.figure.City;
import org.dialaride.io.Instances;
import org.dialaride.scene.Scene;
import org.junit.jupiter.api.Test;
import tech.tablesaw.api.Table;

class YourTraceTest {
    @Test
    void aStepHasItsCellsLineAndTheValuesOfThatMoment() {
        Listing.remember("void helper(Tracer tracer) {\n    tracer.at(\"helping\");\n}");
        Listing.remember("// tracer.at(\"add\")\nfor (…) {\n    tracer.at(\"add\", \"sums\", sums);\n}");
        Proof trace = Traces.of(tracer -> {
            int[] sums = new int[2];
            StringBuilder name = new StringBuilder();
            for (int i = 0; i < 2; i++) {
                sums[i] = i + 5;
                tracer.at("add", "i", i, "sums", sums, "name", name.append(i), "nothing", null);
            }
            tracer.at("helping");
        });
        List<Step.Code> codes =
                trace.steps().stream().map(step -> step.code().orElseThrow()).toList();
        assertThat(codes).map(code -> Listing.of(code).lineOf(code.point())).containsExactly(3, 3, 2);
        assertThat(codes.get(0).variables())
                .containsEntry("sums", List.of(5, 0))
                .containsEntry("name", "0");
        assertThat(trace.holds()).isTrue();
        assertThat(trace.count("add")).isEqualTo(2);
        assertThat(trace.toString().lines().skip(2).limit(2).map(row -> row.replaceAll(" +", " ")))
                .containsExactly(
                        "step | point | i | sums | name | nothing | what happens",
                        "1 | add | 0 | [5, 0] | 0 | null | Your code has reached the point \"add\".");
    }

    @Test
    void anEndlessLoopIsStoppedEvenIfItCatchesExceptions() {
        AtomicInteger rounds = new AtomicInteger();
        Proof trace = Traces.of(tracer -> {
            while (true) {
                try {
                    tracer.at("again", "round", rounds.incrementAndGet());
                } catch (RuntimeException swallowed) {
                    rounds.set(0);
                }
            }
        });
        assertThat(rounds).hasValue(YourTrace.MOST_STEPS + 1);
        assertEnds(trace, YourTrace.MOST_STEPS, "after 300 steps");
        assertThat(trace.steps().get(YourTrace.MOST_STEPS).code().orElseThrow().point())
                .isEqualTo("again"); // the loop stays marked
    }

    @Test
    void aLoopThatNeverReportsIsStoppedToo() {
        Thread caller = Thread.currentThread();
        Proof trace = afterOneStep(tracer -> {
            caller.interrupt(); // ends the wait as the clock would, but at once
            while (!Thread.currentThread().isInterrupted()) Thread.onSpinWait();
            throw new IllegalStateException("stopped");
        });
        assertEnds(trace, 1, "did not finish");
    }

    @Test
    void anExceptionNamesItsLineAndLeavesNoOtherMarked() {
        Listing.remember("tracer.at(\"a\", \"x\", 1);");
        RuntimeException error = new IllegalStateException("oops");
        error.setStackTrace(new StackTraceElement[] {new StackTraceElement("Mine", "run", "Mine.java", 7)});
        Proof trace = afterOneStep(tracer -> {
            throw error;
        });
        assertEnds(trace, 1, "It happened at line 7 of Mine.java.");
        assertThat(trace.steps())
                .map(step -> step.code().orElseThrow())
                .map(code -> Listing.of(code).lineOf(code.point()))
                .containsExactly(1, 0);
    }

    @Test
    void whateverEndsTheCodeTheStepsSoFarAreShown() {
        List<Object> inItself = new ArrayList<>();
        inItself.add(inItself);
        assertEnds(afterOneStep(tracer -> tracer.at("b", "big", new int[5_000_000])), 1, "an endless loop");
        assertEnds(afterOneStep(tracer -> tracer.at("b", "loop", inItself)), 1, "loop is too large");
        assertEnds(afterOneStep(tracer -> tracer.at("b", 7)), 1, "a name in quotes");
        assertEnds(afterOneStep(tracer -> tracer.at("b", "x")), 1, "a name in quotes");
        assertEnds(afterOneStep(tracer -> new ArrayList<>().get(3)), 1, "IndexOutOfBoundsException");
        assertThat(Traces.of(tracer -> {}).toString()).contains("reported no step");
        assertThat(Traces.of(tracer -> {}).steps().get(0).code()).isPresent(); // the cell is shown all the same
    }

    @Test
    void aValueThatCanDrawItselfIsDrawnAndOurConstructionsShowTheirOwnSource() {
        Scene map = new City(Instances.named("village")).requests();
        assertThat(Traces.of(tracer -> tracer.at("look", "n", 1, "map", map))
                        .steps()
                        .get(0)
                        .scene())
                .isEqualTo(map);
        assertThat(Traces.of(tracer -> MonotoneRun.of(List.of(2, 1), tracer)).steps())
                .allMatch(step -> step.code().orElseThrow().className().equals("MonotoneRun"));
    }

    @Test
    void aTableHasAColumnOfTheRightTypeForEachVariableWhateverItsName() {
        Table table = Traces.of(tracer -> {
                    tracer.at("a", "step", 4, "x", 0.5, "X", "big", "text", List.of(1));
                    tracer.at("b", "x", 2);
                })
                .table();
        assertThat(table.columnNames()).containsExactly("step", "point", "step′", "x", "X′", "text′", "text");
        assertThat(table.doubleColumn("x").sum()).isEqualTo(2.5);
        assertThat(table.intColumn("step′").asList()).containsExactly(4, null);
    }

    private static Proof afterOneStep(Consumer<Tracer> rest) {
        return Traces.of(tracer -> rest.accept(reported(tracer)));
    }

    private static Tracer reported(Tracer tracer) {
        tracer.at("a", "x", 1);
        return tracer;
    }

    private static void assertEnds(Proof trace, int steps, String reason) {
        assertThat(trace.steps()).hasSize(steps + 1);
        assertThat(trace.steps().get(steps).text()).contains(reason);
        assertThat(trace.holds()).isFalse();
    }
}
