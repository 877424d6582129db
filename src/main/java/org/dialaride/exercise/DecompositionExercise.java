package org.dialaride.exercise;

import java.util.List;
import java.util.function.BiFunction;
import org.dialaride.construction.Walks;
import org.dialaride.model.Instance;
import org.dialaride.proof.Pictures;

/** One exercise of {@link Construct}. */
final class DecompositionExercise {
    private DecompositionExercise() {}

    static Exercise<BiFunction<Instance, Walks.Walk, List<List<List<Integer>>>>> exercise() {
        return Exercise.judgedBy(List.of(), (city, answer) -> Pictures.of(city));
    }
}
