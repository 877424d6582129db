package org.dialaride.cli;

import java.util.Iterator;
import org.dialaride.model.InvalidInputException;
import org.dialaride.proof.Call;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code trace}: one result's construction, step by step. It takes the names and options of {@code prove}. */
@Command(
        name = "trace",
        description = "Step through the code of a result's construction on a small instance.",
        sortOptions = false)
@SuppressWarnings("NullAway.Init") // picocli fills the field
final class TraceCommand extends StepsCommand {
    /** For the help. */
    static final class Names implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return Call.traceable().iterator();
        }
    }

    @Parameters(
            index = "0",
            paramLabel = "RESULT",
            completionCandidates = Names.class,
            description = "One of ${COMPLETION-CANDIDATES}.")
    private String name;

    @Override
    Call chosen() {
        if (Call.names().stream().noneMatch(name::equalsIgnoreCase)) {
            throw new InvalidInputException("there is no result \"%s\"; choose from %s", name, Call.traceable());
        }
        return Call.named(name).traced();
    }
}
