package org.dialaride.view;

import com.fasterxml.jackson.databind.node.TextNode;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dialaride.proof.Proof;
import org.dialaride.proof.Recipe;

/** The step player: a proof as HTML that needs nothing from the network. */
public final class Player {
    private static final String STYLE = compact(resource("player.css"));
    private static final String SCRIPT = compact(resource("keys.js")
            + Stream.of("glide.js", "picture-file.js", "slide-show.js", "player.js")
                    .map(Player::resource)
                    .collect(Collectors.joining("", "(() => {\n", "})();\n")));
    private static final String TRACE_STYLE = compact(resource("trace.css"));
    private static final String TRACE_SCRIPT = compact(resource("trace.js"));
    private static final String UNTRUSTED = "<p class='dar-stale' data-trusted><strong>This picture or exercise is "
            + "switched off,</strong> because Jupyter does not trust this notebook yet. To switch it on, "
            + "choose Run ▸ Run "
            + "All Cells. "
            + "Or, if you trust the notebook’s author, choose View ▸ Activate Command Palette and then "
            + "Trust Notebook.</p>";

    private Player() {}

    /** A fragment for a notebook cell. Any number of them can share a page, and one {@link #engine} makes them live. */
    public static String html(Proof proof) {
        if (!StepView.isTrace(proof)) return dressed(StepView.player(proof, opening(proof), "", Stage.WIDE));
        String player = StepView.player(proof, opening(proof), ListingView.of(proof), Stage.WIDE);
        return "<style>" + TRACE_STYLE + "</style>" + dressed(player) + "<script>" + TRACE_SCRIPT + "</script>";
    }

    /** The first step at which a proof goes wrong, or else its first step. */
    private static int opening(Proof proof) {
        return IntStream.range(0, proof.steps().size())
                .filter(index -> !proof.step(index + 1).holds())
                .findFirst()
                .orElse(0);
    }

    /** The HTML of a player or an exercise, with the style and the script that it needs. */
    public static String dressed(String html) {
        return "<style>" + STYLE + "</style>" + guarded(html) + "<script>" + SCRIPT + "</script>";
    }

    /**
     * Makes the first {@code div} give way to a notice in a notebook that is not trusted, where its controls would be
     * dead. There Jupyter strips scripts, style sheets, data attributes, and values such as {@code revert-layer}.
     */
    static String guarded(String html) {
        return html.replaceFirst("<div class='[^']*'", UNTRUSTED + "$0 style='display:none;display:revert-layer'");
    }

    /** A whole page with one player on it, and the engine if that can make it live. */
    public static String page(Proof proof) {
        return page(
                proof.title(),
                html(proof),
                proof.recipe().filter(Recipe::isSmall).isPresent(),
                60);
    }

    static String page(String title, String body, boolean live, int ems) {
        return "<!DOCTYPE html>\n<html lang='en'><head><meta charset='utf-8'><meta name='viewport' "
                + "content='width=device-width'><title>" + Canvas.escape(title)
                + "</title></head><body style='max-width:" + ems + "em;margin:1em auto'><main>" + body + "</main>"
                + (live ? "<script>" + engine() + "</script>" : "") + "</body></html>\n";
    }

    /**
     * The script that makes the players of a page live: this library compiled to JavaScript, and the controls that edit
     * an instance. A page needs it once, anywhere. In JupyterLab the players fetch it from the kernel's folder.
     */
    public static String engine() {
        String compiled =
                resource("compiled.js").replace("</script", "<\\/script").replace("<!--", "<\\!--");
        return "// Holds parts of TeaVM (Apache-2.0) and JGraphT (EPL-2.0 or LGPL-2.1-or-later). Their licences are in "
                + "META-INF/THIRD-PARTY.txt of dialaride.jar.\n(() => {\nif (window.dialarideLive) "
                + "return;\nwindow.dialarideLive = true;\nfunction compiled(exports) {\n"
                + compiled + "\n}\n"
                + "const TRACE_STYLE = " + quoted(TRACE_STYLE) + ";\n"
                + "const LISTINGS = " + quoted(ListingView.ofLibrary()) + ";\n"
                + Stream.of(
                                "engine",
                                "trace",
                                "patch",
                                "session",
                                "tools",
                                "handles",
                                "keys",
                                "links",
                                "released",
                                "progress",
                                "progress-file",
                                "progress-view",
                                "exercises",
                                "live")
                        .map(name -> resource(name + ".js"))
                        .collect(Collectors.joining())
                + "})();\n";
    }

    /** A JavaScript string that is safe inside a script element. */
    private static String quoted(String text) {
        return TextNode.valueOf(text).toString().replace("<", "\\x3c");
    }

    /** A line of feedback, in the player's colours. */
    public static String notice(String headline, String message) {
        return "<p style='font:15px/1.4 system-ui,sans-serif;max-width:62em;margin:.4em 0'><strong>"
                + Canvas.escape(headline) + "</strong> "
                + Canvas.escape(message).replace("\n", "<br>") + "</p>";
    }

    /** Without indentation or lines of comment, since every output holds a copy. */
    static String compact(String code) {
        return code.replaceAll("(?m)^\\s*(//.*\\R\\s*|/\\*(?>(?s:.*?)\\*/)\\R\\s*)*", "");
    }

    static String resource(String name) {
        try (InputStream in = Objects.requireNonNull(Player.class.getResourceAsStream(name), name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
