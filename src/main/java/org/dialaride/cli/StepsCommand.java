package org.dialaride.cli;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.dialaride.model.Instance;
import org.dialaride.proof.Call;
import org.dialaride.proof.Claim;
import org.dialaride.proof.Listing;
import org.dialaride.proof.Proof;
import org.dialaride.proof.Step;
import org.dialaride.view.Player;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** What {@code prove} and {@code trace} share: each runs a call on an instance, and writes its steps. */
@SuppressWarnings("NullAway.Init") // picocli fills the fields
abstract class StepsCommand implements Callable<Integer> {
    private enum Format {
        TEXT,
        JSON,
        HTML
    }

    @Spec
    private CommandSpec command;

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
        Call call = chosen();
        Proof proof = call.prove(instance(call.dataset()));
        output.write(
                switch (format) {
                    case TEXT -> proof.toString();
                    case JSON -> json(proof);
                    case HTML -> Player.page(proof);
                });
        return proof.holds() ? 0 : Main.CHECK_FAILED;
    }

    /** The call that the first argument names. */
    abstract Call chosen();

    private Instance instance(String dataset) {
        return input == null
                ? options.named(dataset)
                : options.read(input, command.commandLine().getErr());
    }

    private static String json(Proof proof) {
        ObjectNode root = JsonNodeFactory.instance.objectNode().put("result", proof.result());
        ArrayNode steps = root.putArray("steps");
        Map<String, List<Listing>> sources = new HashMap<>(); // so that each file is read once
        for (Step step : proof.steps()) {
            ObjectNode entry = steps.addObject();
            step.code()
                    .ifPresent(code -> entry.put("class", code.className())
                            .put("line", line(code, sources.computeIfAbsent(code.className(), Listing::all)))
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

    private static int line(Step.Code code, List<Listing> methods) {
        return methods.stream()
                .mapToInt(method -> method.lineOf(code.point()))
                .max()
                .orElseThrow();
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
