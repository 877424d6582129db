package org.dialaride.proof;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.dialaride.scene.Scene;
import org.dialaride.scene.Text;

/** Collects the steps of a proof as it is told: {@code say(…).show(…).check(…)}. */
final class Script {
    private final String result;
    private final String title;
    private final List<Step> steps = new ArrayList<>();
    private String sentence = "";

    Script(String result, String title) {
        this.result = result;
        this.title = title;
    }

    /** The next step's sentence, with values filled in by {@link Text#fill}. */
    Script say(String template, Object... values) {
        sentence = Text.fill(template, values);
        return this;
    }

    Script show(Scene scene) {
        steps.add(new Step(sentence, scene, List.of()));
        return this;
    }

    /** Adds a claim to the step shown last. */
    Script check(Claim claim) {
        Step last = steps.remove(steps.size() - 1);
        steps.add(new Step(
                last.text(),
                last.scene(),
                Stream.concat(last.claims().stream(), Stream.of(claim)).toList()));
        return this;
    }

    Proof proof() {
        return new Proof(result, title, steps);
    }

    /** The proof, saying BEST for OPT if the yardstick is not known to be optimal. */
    Proof proof(Yardstick opt) {
        if (opt.optimal()) return proof();
        List<Step> renamed = new ArrayList<>();
        for (Step step : steps) {
            String note = renamed.isEmpty()
                    ? " (The exact solver stops at 12 requests, so BEST, the best solution that we know, "
                            + "stands in for the optimum: each step holds for any feasible solution.)"
                    : "";
            renamed.add(new Step(
                    step.text().replace("OPT", opt.name()).replace(" optimal ", " best known ") + note,
                    step.scene(),
                    step.claims().stream()
                            .map(c -> new Claim(
                                    c.label().replace("OPT", opt.name()),
                                    c.left(),
                                    c.relation(),
                                    c.right(),
                                    c.erratum()))
                            .toList()));
        }
        return new Proof(result, title, renamed);
    }
}
