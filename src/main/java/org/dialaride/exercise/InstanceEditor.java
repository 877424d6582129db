package org.dialaride.exercise;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.dialaride.io.InstanceBuilder;
import org.dialaride.io.Instances;
import org.dialaride.model.Instance;
import org.dialaride.model.Solution;
import org.dialaride.proof.Claim;
import org.dialaride.proof.Pictures;
import org.dialaride.proof.Proof;
import org.dialaride.proof.Recipe;
import org.dialaride.proof.Step;

/** The instance that a student edits in the page, to answer an exercise of {@link Build} or {@link FindFlaw}. */
final class InstanceEditor {
    /**
     * The start of the call in the recipe of an instance that is being built. The puzzle's id follows, and for a flaw
     * the step.
     */
    static final String CALL = "build:";

    private InstanceEditor() {}

    /** Vehicles at 0 on a line, and requests of one size, each given by its two ends. */
    static Instance line(int vehicles, int capacity, int size, int... ends) {
        InstanceBuilder builder = Instances.builder().capacity(capacity);
        for (int v = 0; v < vehicles; v++) builder.vehicle(0);
        for (int i = 0; i < ends.length; i += 2) {
            builder.request(ends[i], ends[i + 1]).times(size);
        }
        return builder.build();
    }

    /** The instance after some moves, of which the first holds it. */
    static Instance edited(Instance start, List<String> moves) {
        return moves.isEmpty() ? start : Recipe.decoded(moves.get(0)).instance();
    }

    /** The move that gives an instance as the answer. */
    static String move(String id, Instance city) {
        return recipe(id, city).encoded();
    }

    /** The live picture in which the instance is edited, with claims under it. */
    static Proof picture(String name, String part, Instance city, List<Claim> claims) {
        Step step = Pictures.of(city).steps().get(0);
        return new Proof(
                "instance",
                "Your instance",
                List.of(new Step(step.text(), step.scene(), claims, part, Optional.empty(), step.slider())),
                Map.of(),
                Optional.of(recipe(name, city)));
    }

    private static Recipe recipe(String name, Instance city) {
        return new Recipe(CALL + name, new Solution(city, "", List.of()), List.of(), "");
    }
}
