package org.dialaride.cli;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Iterator;
import java.util.concurrent.Callable;
import org.dialaride.model.Instance;
import org.dialaride.proof.Call;
import org.dialaride.proof.Claim;
import org.dialaride.proof.Listing;
import org.dialaride.proof.Proof;
import org.dialaride.proof.Step;
import org.dialaride.view.Player;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code prove}: one result's proof on an instance. */
@Command(name = "prove", description = "Run a proof on a small instance.", sortOptions = false)
@SuppressWarnings("NullAway.Init") // picocli fills the fields
class ProveCommand implements Callable<Integer> {
    private enum Format {
        TEXT,
        JSON,
        HTML
    }

    /** For the help. */
    static final class Names implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return Call.names().iterator();
        }
    }

    @Spec
    private CommandSpec command;

    @Parameters(
            index = "0",
            paramLabel = "RESULT",
            completionCandidates = Names.class,
            description = "One of ${COMPLETION-CANDIDATES}. The errata are e1 to e6.")
    private String name;

    @Parameters(
            index = "1",
            arity = "0..1",
            paramLabel = "INPUT",
            description = "The instance (default: a small one that shows the result).")
    private @Nullable String input;

    @Mixin
    private InputOptions options;

    @Option(names = "--format", paramLabel = "FORMAT", description = "text (default), json or html.")
    private @Nullable Format askedFormat;

    @Mixin
    private Output output;

    @Override
    public Integer call() {
        Format format = output.format(askedFormat, Format.TEXT);
        output.check();
        Call call = chosen(name);
        Proof proof = call.prove(instance(call.dataset()));
        output.write(
                switch (format) {
                    case TEXT -> proof.toString();
                    case JSON -> json(proof);
                    case HTML -> Player.page(proof);
                });
        return proof.holds() ? 0 : Main.CHECK_FAILED;
    }

    Call chosen(String result) {
        return Call.named(result);
    }

    private Instance instance(String dataset) {
        return input == null
                ? options.named(dataset)
                : options.read(input, command.commandLine().getErr());
    }

    private static String json(Proof proof) {
        ObjectNode root = JsonNodeFactory.instance.objectNode().put("result", proof.result());
        ArrayNode steps = root.putArray("steps");
        for (Step step : proof.steps()) {
            ObjectNode entry = steps.addObject();
            step.code()
                    .ifPresent(code -> entry.put("class", code.className())
                            .put("line", Listing.of(code).lineOf(code.point()))
                            .put("point", code.point())
                            .put("inner", code.inner())
                            .set("variables", json(code)));
            ArrayNode claims = entry.put("text", step.text()).putArray("claims");
            for (Claim claim : step.claims()) {
                ObjectNode node = claims.addObject()
                        .put("label", claim.label())
                        .put("left", claim.left())
                        .put("relation", claim.relation().ascii())
                        .put("right", claim.right())
                        .put("holds", claim.holds());
                if (!claim.erratum().isEmpty()) node.put("erratum", claim.erratum());
            }
        }
        return root.toPrettyString() + "\n";
    }

    /** The variables as the code has them, counted from 0. A value that JSON has no form for is given as text. */
    private static ObjectNode json(Step.Code code) {
        ObjectNode variables = JsonNodeFactory.instance.objectNode();
        code.variables().forEach((name, value) -> {
            if (Step.Code.isPlain(value)) variables.putPOJO(name, value);
            else variables.put(name, code.shown(name));
        });
        return variables;
    }
}
