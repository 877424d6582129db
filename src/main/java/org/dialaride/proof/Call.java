package org.dialaride.proof;

import static org.dialaride.scene.Text.count;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.dialaride.model.Instance;
import org.dialaride.model.InvalidInputException;
import org.dialaride.model.Metric;
import org.dialaride.model.Solution;

/** One row of the table of calls: a proof that can be asked for by name, and that the page can repeat. */
public final class Call {
    /** Stands in for the instance of a call that is about numbers alone. */
    static final Instance NO_CITY =
            new Instance(Metric.matrix(List.of("o"), List.of(), new double[1][1]), 1, List.of(0), List.of());

    private static final String TRACE = "trace-"; // before the id of a row, it names that row's trace

    final String id;
    final List<Parameter> parameters;
    private final Function<Given, Proof> proof;
    private Optional<Function<Given, Proof>> trace = Optional.empty();
    private String result = "";
    private String notebook = "";
    private String dataset = "";
    private boolean hasCity = true;
    private boolean takesSequence;

    Call(String id, Function<Given, Proof> proof, Parameter... parameters) {
        this.id = id;
        this.proof = proof;
        this.parameters = List.of(parameters);
    }

    /** Gives the row a name on the command line, with its lesson ("" if it has none yet) and a dataset that shows it. */
    Call result(String name, String lesson, String example) {
        result = name;
        notebook = lesson;
        dataset = example;
        return this;
    }

    /** Gives the row the trace of its construction. */
    Call traced(Function<Given, Proof> narrator) {
        trace = Optional.of(narrator);
        return this;
    }

    /** The call that steps through this row's construction. */
    public Call traced() {
        Function<Given, Proof> narrator = trace.orElseThrow(() -> new InvalidInputException(
                "%s has no construction to step through; choose from %s", result.isEmpty() ? id : result, traceable()));
        Call call = new Call(TRACE + id, narrator, parameters.toArray(Parameter[]::new));
        call.hasCity = hasCity;
        call.takesSequence = takesSequence;
        return call.result(result, notebook, dataset);
    }

    /** Those of the names whose result has a construction. */
    public static List<String> traceable() {
        return names().stream().filter(name -> named(name).trace.isPresent()).toList();
    }

    Call withoutCity() {
        hasCity = false;
        return this;
    }

    /** Lets the row take any number of numbers, in the place of an instance and parameters. */
    Call ofSequence() {
        takesSequence = true;
        return withoutCity();
    }

    /** The names that the command line takes, such as "lemma-8" and "e1". */
    public static List<String> names() {
        return Calls.TABLE.stream()
                .map(call -> call.result)
                .filter(name -> !name.isEmpty())
                .toList();
    }

    /** The row with one of those names. */
    public static Call named(String name) {
        return Calls.TABLE.stream()
                .filter(call -> !name.isEmpty() && call.result.equalsIgnoreCase(name))
                .findFirst()
                .orElseThrow(
                        () -> new InvalidInputException("there is no result \"%s\"; choose from %s", name, names()));
    }

    /** The row that links know by this id. */
    static Call withId(String id) {
        if (id.startsWith(TRACE)) return withId(id.substring(TRACE.length())).traced();
        return Calls.TABLE.stream()
                .filter(call -> call.id.equals(id))
                .findFirst()
                .orElseGet(() -> named(id));
    }

    /** The name of an instance in datasets/ that shows the result well. */
    public String dataset() {
        return dataset;
    }

    String notebook() {
        return notebook;
    }

    /** The proof on this instance, with the usual value of θ or any other parameter. */
    public Proof prove(Instance instance) {
        Workbench bench = new Workbench(instance);
        double[] usual = parameters.stream()
                .mapToDouble(parameter -> parameter.usual().applyAsDouble(bench))
                .toArray();
        return prove(hasCity ? instance : NO_CITY, usual);
    }

    Proof prove(Instance instance, double... numbers) {
        return prove(
                new Solution(instance, "", List.of()),
                DoubleStream.of(numbers).boxed().toList());
    }

    Proof prove(Solution input, List<Double> numbers) {
        if (!takesSequence && numbers.size() != parameters.size()) {
            throw new InvalidInputException(
                    "this proof takes %s, not %d", count(parameters.size(), "parameter"), numbers.size());
        }
        return proof.apply(new Given(input, parameters, numbers)).madeBy(new Recipe(id, input, numbers, ""));
    }
}
