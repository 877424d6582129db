package org.dialaride.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import org.dialaride.model.InvalidInputException;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The jar's command line. It exits with 0 on success, 1 if routes or claims fail a check, and 2 on bad input. */
@Command(
        name = "dialaride",
        description = "Algorithms and running proofs for the dial-a-ride problem.",
        subcommands = {SolveCommand.class, ProveCommand.class, TraceCommand.class, CheckCommand.class, InitCommand.class
        })
public final class Main {
    static final int CHECK_FAILED = 1;
    private static final int BAD_INPUT = 2;

    @CommandLine.Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = CommandLine.ScopeType.INHERIT,
            description = "Show this help.")
    private boolean help;

    private Main() {}

    public static void main(String[] arguments) {
        System.exit(run(writer(FileDescriptor.out), writer(FileDescriptor.err), arguments));
    }

    static int run(PrintWriter out, PrintWriter err, String... arguments) {
        try {
            return new CommandLine(new Main())
                    .setOut(out)
                    .setErr(err)
                    .setCaseInsensitiveEnumValuesAllowed(true)
                    .setExpandAtFiles(false)
                    .setExecutionExceptionHandler((problem, command, parsed) -> {
                        if (!(problem instanceof InvalidInputException)) throw problem;
                        err.println("error: " + problem.getMessage());
                        return BAD_INPUT;
                    })
                    .execute(arguments);
        } catch (OutOfMemoryError e) {
            err.println("error: this input needs more memory than Java has; raise -Xmx, or use --max-requests");
            return BAD_INPUT;
        } finally {
            out.flush();
        }
    }

    private static PrintWriter writer(FileDescriptor stream) {
        return new PrintWriter(new FileOutputStream(stream), true, StandardCharsets.UTF_8);
    }
}
