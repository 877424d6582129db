package org.dialaride.cli;

import java.util.Iterator;
import org.dialaride.proof.Call;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code prove}: one result's proof on an instance. */
@Command(name = "prove", description = "Run a proof on a small instance.", sortOptions = false)
@SuppressWarnings("NullAway.Init") // picocli fills the field
final class ProveCommand extends StepsCommand {
    /** For the help. */
    static final class Names implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return Call.names().iterator();
        }
    }

    @Parameters(
            index = "0",
            paramLabel = "RESULT",
            completionCandidates = Names.class,
            description = "One of ${COMPLETION-CANDIDATES}. The errata are e1 to e6.")
    private String name;

    @Override
    Call chosen() {
        return Call.named(name);
    }
}
