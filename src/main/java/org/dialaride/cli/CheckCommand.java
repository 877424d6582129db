package org.dialaride.cli;

import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.dialaride.io.SolutionJson;
import org.dialaride.model.Solution;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code check}: whether routes are feasible, and if not, why. */
@Command(
        name = "check",
        description = "Check a solution. Give the options that it was solved with.",
        sortOptions = false)
@SuppressWarnings("NullAway.Init") // picocli fills the fields
final class CheckCommand implements Callable<Integer> {
    @Spec
    private CommandSpec command;

    @Parameters(index = "0", paramLabel = "INPUT", description = "The instance.")
    private String input;

    @Parameters(index = "1", paramLabel = "SOLUTION", description = "Its routes, as JSON.")
    private Path routes;

    @Mixin
    private InputOptions options;

    @Override
    public Integer call() {
        CommandLine console = command.commandLine();
        Solution solution = SolutionJson.read(options.read(input, console.getErr()), routes);
        String longest = SolutionText.length(solution.instance(), solution.makespan());
        String feasible = "feasible: total length " + SolutionText.total(solution) + ", longest route " + longest;
        Optional<String> violation = solution.violation();
        console.getOut().println(violation.map(why -> "infeasible: " + why).orElse(feasible));
        return violation.isEmpty() ? 0 : Main.CHECK_FAILED;
    }
}
