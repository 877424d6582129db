package org.dialaride.view;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import java.util.Optional;
import org.dialaride.proof.Proof;
import org.dialaride.proof.Recipe;

/** The step player: a proof as HTML that needs nothing from the network. */
public final class Player {
    private static final String STYLE = compact(resource("player.css"));
    private static final String SCRIPT = compact(resource("player.js"));

    private Player() {}

    /** A fragment for a notebook cell. Any number of them can share a page, and one {@link #engine} makes them live. */
    public static String html(Proof proof) {
        int steps = proof.steps().size();
        Optional<Recipe> live = proof.recipe().filter(Recipe::isSmall);
        StringBuilder html = new StringBuilder("<style>" + STYLE + "</style>");
        html.append(Canvas.format(
                "<div class='dar-player tex2jax_ignore mathjax_ignore' tabindex='0' role='group' "
                        + "aria-label='%s' data-name='%s'%s data-lm-suppress-shortcuts='true'>",
                Canvas.escape(proof.title()),
                Canvas.escape(proof.result()),
                live.map(recipe -> Canvas.format(
                                " data-recipe='%s' data-shown='%s'",
                                Canvas.escape(recipe.encoded()), Canvas.escape(recipe.shown())))
                        .orElse("")));
        html.append(
                "<p class='dar-stale'>Run this cell again to see its pictures.</p>"); // where Jupyter strips the style
        html.append("<div class='dar-bar'><strong>")
                .append(Canvas.escape(proof.title()))
                .append("</strong>");
        html.append(steps > 1 ? "<span class='dar-steps'>" : "<span class='dar-steps' hidden>")
                .append(button("back", "Back", "Previous step (←)"))
                .append(button("next", "Next", "Next step (→)"))
                .append(button("play", "Play", "Play or pause (space)"))
                .append(Canvas.format(
                        "<input type='range' min='1' max='%s' value='1' aria-label='Step'><output>1 / %s</output></span>",
                        steps, steps))
                .append(button("save", "Save SVG", "Save this picture"))
                .append(button("full", "Full screen", "Full screen (F)"))
                .append("</div>");
        if (proof.recipe().isPresent() && live.isEmpty()) {
            html.append(
                    "<div class='dar-note'>This instance is too large for the page to follow, so its points stay fixed.</div>");
        }
        html.append("<div aria-live='polite'>").append(StepView.html(proof, 0, false, Stage.WIDE));
        return html.append("</div></div><script>")
                .append(SCRIPT)
                .append("</script>")
                .toString();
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
                + compiled + "\n}\n" + resource("engine.js") + resource("patch.js") + resource("session.js")
                + resource("tools.js")
                + resource("handles.js") + resource("live.js") + "})();\n";
    }

    /** A line of feedback, in the player's colours. */
    public static String notice(String headline, String message) {
        return "<p style='font:15px/1.4 system-ui,sans-serif;max-width:62em;margin:.4em 0'><strong>"
                + Canvas.escape(headline) + "</strong> " + Canvas.escape(message) + "</p>";
    }

    private static String button(String action, String label, String hint) {
        return Canvas.format("<button type='button' data-action='%s' title='%s'>%s</button>", action, hint, label);
    }

    /** Without indentation or lines of comment, since every output holds a copy. */
    static String compact(String code) {
        return code.replaceAll("(?m)^\\s*(//.*\\R|/\\*.*\\*/\\R)?\\s*", "");
    }

    static String resource(String name) {
        try (InputStream in = Objects.requireNonNull(Player.class.getResourceAsStream(name), name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
