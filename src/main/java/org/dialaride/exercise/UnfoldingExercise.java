package org.dialaride.exercise;

import java.util.List;
import java.util.function.Function;
import org.dialaride.construction.Pass;
import org.dialaride.model.Solution;
import org.dialaride.proof.Pictures;

/** One exercise of {@link Construct}. */
final class UnfoldingExercise {
    private UnfoldingExercise() {}

    static Exercise<Function<Solution, List<Pass>>> exercise() {
        return Exercise.judgedBy(List.of(), (city, answer) -> Pictures.of(city));
    }
}
