package org.dialaride.proof;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dialaride.model.InvalidInputException;
import tech.tablesaw.api.Table;

/**
 * A proof carried out on one instance. As the value of a notebook cell it becomes a step player.
 *
 * @param result its name on the command line, such as "lemma-8"
 * @param unused the parts that have no step on this instance, each with the reason
 * @param recipe how the page can make it again on another instance; empty for a proof of your own
 */
public record Proof(
        String result, String title, List<Step> steps, Map<String, String> unused, Optional<Recipe> recipe) {
    public Proof {
        steps = List.copyOf(steps);
        unused = Map.copyOf(unused);
    }

    public Proof(String result, String title, List<Step> steps) {
        this(result, title, steps, Map.of(), Optional.empty());
    }

    /** The names of the parts: in order, and then those that this instance does not use. */
    public List<String> parts() {
        return Stream.concat(
                        steps.stream().map(Step::part), unused.keySet().stream().sorted())
                .filter(name -> !name.isEmpty())
                .collect(Collectors.collectingAndThen(Collectors.toCollection(LinkedHashSet::new), List::copyOf));
    }

    /** The steps of one named part. Unlike a step's number, its name does not change with the instance. */
    public Proof part(String name) {
        if (!parts().contains(name)) {
            throw new InvalidInputException(
                    "there is no part \"%s\"; this proof has %s",
                    name, parts().isEmpty() ? "none" : String.join(", ", parts()));
        }
        return showing(
                name,
                unused.containsKey(name)
                        ? List.of(new Step(
                                "This part has nothing to show here, because " + unused.get(name) + ".",
                                steps.get(0).scene(),
                                List.of(),
                                name,
                                Optional.empty()))
                        : steps.stream()
                                .filter(step -> step.part().equals(name))
                                .toList());
    }

    public List<Claim> claims() {
        return steps.stream().flatMap(step -> step.claims().stream()).toList();
    }

    /** Whether every claim holds, apart from those that are shown as printed. */
    public boolean holds() {
        return claims().stream()
                .allMatch(claim -> claim.holds() || !claim.erratum().isEmpty());
    }

    /** In a trace: how often the code reached the point of this name. That is how to count its running time. */
    public long count(String point) {
        return steps.stream().filter(step -> step.part().equals(point)).count();
    }

    /** A row for each step, with its point and its sentence. A trace also has a column for each variable. */
    public Table table() {
        return new StepTable(this).forTablesaw();
    }

    /** One step alone, counted from 1 as the player does. */
    public Proof step(int number) {
        if (number < 1 || number > steps.size()) {
            throw new InvalidInputException("there is no step %d: the steps are 1 to %d", number, steps.size());
        }
        return showing(String.valueOf(number), List.of(steps.get(number - 1)));
    }

    /** This proof and then another, under this one's name. */
    Proof then(Proof next) {
        Map<String, String> both = new HashMap<>(unused);
        both.putAll(next.unused);
        return new Proof(
                result,
                title,
                Stream.concat(steps.stream(), next.steps.stream()).toList(),
                both,
                Optional.empty());
    }

    /** Notes the call that made this proof. */
    Proof madeBy(Recipe call) {
        return new Proof(result, title, steps, unused, Optional.of(call));
    }

    private Proof showing(String selection, List<Step> chosen) {
        return new Proof(
                result,
                title,
                chosen,
                Map.of(),
                recipe.map(whole ->
                        new Recipe(whole.call(), whole.input(), whole.numbers(), whole.shown() + "/" + selection)));
    }

    /** The plain-text form: every step's sentence and claims. A trace prints as a table. */
    @Override
    public String toString() {
        if (steps.stream().anyMatch(step -> step.code().isPresent())) return new StepTable(this).toString();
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
