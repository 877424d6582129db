package org.dialaride.proof;

import java.util.List;
import java.util.stream.Stream;
import org.dialaride.model.InvalidInputException;

/**
 * A proof carried out on one instance. As the value of a notebook cell it becomes a step player.
 *
 * @param result its name on the command line, such as "lemma-8"
 */
public record Proof(String result, String title, List<Step> steps) {
    public Proof {
        steps = List.copyOf(steps);
    }

    public List<Claim> claims() {
        return steps.stream().flatMap(step -> step.claims().stream()).toList();
    }

    /** Whether every claim holds, apart from those that are shown as printed. */
    public boolean holds() {
        return claims().stream()
                .allMatch(claim -> claim.holds() || !claim.erratum().isEmpty());
    }

    /** One step alone, counted from 1 as the player does. */
    public Proof step(int number) {
        if (number < 1 || number > steps.size()) {
            throw new InvalidInputException("there is no step %d: the steps are 1 to %d", number, steps.size());
        }
        return new Proof(result, title, List.of(steps.get(number - 1)));
    }

    /** This proof and then another, under this one's name. */
    Proof then(Proof next) {
        return new Proof(
                result,
                title,
                Stream.concat(steps.stream(), next.steps.stream()).toList());
    }

    /** The plain-text form: every step's sentence and claims. */
    @Override
    public String toString() {
        StringBuilder text = new StringBuilder(title).append('\n');
        for (int i = 0; i < steps.size(); i++) {
            text.append('\n')
                    .append(steps.size() > 1 ? i + 1 + ". " : "")
                    .append(steps.get(i).text())
                    .append('\n');
            steps.get(i)
                    .claims()
                    .forEach(claim -> text.append("   ").append(claim).append('\n'));
        }
        return text.toString();
    }
}
