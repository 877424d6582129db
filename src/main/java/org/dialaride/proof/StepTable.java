package org.dialaride.proof;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.IntColumn;
import tech.tablesaw.api.StringColumn;
import tech.tablesaw.api.Table;
import tech.tablesaw.columns.Column;

/** A trace with a row for each step, as one would trace code by hand. */
record StepTable(Proof trace) {
    private static final int MOST_COLUMNS = 7; // of variables in print; more of them share one column
    private static final int WIDEST = 40; // a longer cell does not widen its column

    /** A variable that holds only numbers gets a column of numbers, with a gap where a step lacks it. */
    Table forTablesaw() {
        List<Step> steps = trace.steps();
        Table table = Table.create(
                trace.title(),
                IntColumn.indexColumn("step", steps.size(), 1),
                StringColumn.create("point", steps.stream().map(Step::part).toList()));
        for (String name : variables()) {
            String heading = name;
            while (heading.equalsIgnoreCase("text") || table.containsColumn(heading)) {
                heading += "′"; // Tablesaw ignores case
            }
            table.addColumns(column(heading, name));
        }
        return table.addColumns(
                StringColumn.create("text", steps.stream().map(Step::text).toList()));
    }

    private Column<?> column(String heading, String name) {
        List<Optional<Object>> values = trace.steps().stream()
                .map(step -> step.code().map(code -> code.variables().get(name)))
                .toList();
        if (!values.stream().flatMap(Optional::stream).allMatch(Number.class::isInstance)) {
            return StringColumn.create(
                    heading,
                    trace.steps().stream().map(step -> shown(step, name)).toList());
        }
        DoubleColumn numbers = DoubleColumn.create(
                heading, values.stream().mapToDouble(value -> ((Number) value.orElse(Double.NaN)).doubleValue()));
        boolean whole = values.stream().flatMap(Optional::stream).allMatch(Integer.class::isInstance);
        return whole ? numbers.asIntColumn() : numbers;
    }

    @Override
    public String toString() {
        List<String> names = variables();
        boolean apart = names.size() <= MOST_COLUMNS;
        List<List<String>> rows = new ArrayList<>();
        rows.add(row("step", "point", apart ? names : List.of("variables"), "what happens"));
        for (Step step : trace.steps()) {
            List<String> values =
                    apart ? names.stream().map(name -> shown(step, name)).toList() : List.of(together(step));
            String claims = step.claims().stream().map(claim -> " " + claim).collect(Collectors.joining());
            rows.add(row(String.valueOf(rows.size()), step.part(), values, step.text() + claims));
        }
        int[] widths = new int[rows.get(0).size()];
        for (List<String> row : rows) {
            Arrays.setAll(
                    widths, i -> Math.max(widths[i], Math.min(WIDEST, row.get(i).length())));
        }
        StringBuilder text = new StringBuilder(trace.title()).append('\n');
        for (List<String> row : rows) {
            text.append('\n');
            for (int i = 0; i + 1 < row.size(); i++) {
                text.append(row.get(i))
                        .append(" ".repeat(Math.max(0, widths[i] - row.get(i).length())))
                        .append(" | ");
            }
            text.append(row.get(row.size() - 1));
        }
        return text.append('\n').toString();
    }

    private static List<String> row(String step, String point, List<String> values, String words) {
        List<String> row = new ArrayList<>(List.of(step, point));
        row.addAll(values);
        row.add(words);
        return row.stream().map(cell -> cell.replace('\n', ' ')).toList();
    }

    private List<String> variables() {
        Set<String> names = new LinkedHashSet<>();
        trace.steps()
                .forEach(step -> step.code()
                        .ifPresent(code -> names.addAll(code.variables().keySet())));
        return List.copyOf(names);
    }

    private static String shown(Step step, String name) {
        return step.code().map(code -> code.shown(name)).orElse("");
    }

    private static String together(Step step) {
        return step.code().stream()
                .flatMap(code -> code.variables().keySet().stream())
                .map(name -> name + " = " + shown(step, name))
                .collect(Collectors.joining("; "));
    }
}
