package org.dialaride.cli;

import org.dialaride.proof.Call;
import picocli.CommandLine.Command;

/** {@code trace}: one result's construction, step by step. It takes the names and options of {@code prove}. */
@Command(
        name = "trace",
        description = "Step through the code of a result's construction on a small instance.",
        sortOptions = false)
final class TraceCommand extends ProveCommand {
    @Override
    Call chosen(String name) {
        return Call.named(name).traced();
    }
}
