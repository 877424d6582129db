package org.dialaride.view;

import static org.dialaride.scene.Text.number;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import org.dialaride.proof.Claim;
import org.dialaride.proof.Proof;
import org.dialaride.proof.Step;

/** The step player: a proof as HTML that needs nothing from the network. */
public final class Player {
    private static final String STYLE = resource("player.css");
    private static final String SCRIPT = resource("player.js");

    private Player() {}

    /** A fragment for a notebook cell. Any number of them can share a page. */
    public static String html(Proof proof) {
        int steps = proof.steps().size();
        StringBuilder html = new StringBuilder("<style>" + STYLE + "</style>");
        html.append(Canvas.format(
                "<div class='dar-player' tabindex='0' role='group' aria-label='%s' data-name='%s' "
                        + "data-lm-suppress-shortcuts='true'>",
                Canvas.escape(proof.title()), Canvas.escape(proof.result())));
        html.append(
                "<p class='dar-stale'>Run this cell again to see its pictures.</p>"); // shown where Jupyter strips the
        // style
        html.append("<div class='dar-bar'><strong>")
                .append(Canvas.escape(proof.title()))
                .append("</strong>");
        if (steps > 1) {
            html.append(button("back", "Back", "Previous step (←)"))
                    .append(button("next", "Next", "Next step (→)"))
                    .append(button("play", "Play", "Play or pause (space)"));
            html.append(Canvas.format(
                    "<input type='range' min='1' max='%s' value='1' aria-label='Step'><output>1 / %1$s</output>",
                    steps));
        }
        html.append(button("save", "Save SVG", "Save this picture"))
                .append(button("full", "Full screen", "Full screen (F)"))
                .append("</div><div aria-live='polite'>");
        for (int i = 0; i < steps; i++) {
            Step step = proof.steps().get(i);
            html.append(i == 0 ? "<div class='dar-step'>" : "<div class='dar-step' hidden>");
            html.append("<p>").append(Canvas.escape(step.text())).append("</p>").append(Svg.of(step.scene()));
            html.append("<div class='dar-claims'>");
            step.claims().forEach(claim -> html.append(claim(claim)));
            html.append("</div></div>");
        }
        return html.append("</div></div><script>")
                .append(SCRIPT)
                .append("</script>")
                .toString();
    }

    /** A whole page with one player on it. */
    public static String page(Proof proof) {
        return "<!DOCTYPE html>\n<html lang='en'><head><meta charset='utf-8'><meta name='viewport' "
                + "content='width=device-width'><title>"
                + Canvas.escape(proof.title()) + "</title></head><body style='max-width:60em;margin:1em auto'>"
                + html(proof) + "</body></html>\n";
    }

    /** A line of feedback, in the player's colours. */
    public static String notice(String headline, String message) {
        return "<p style='font:15px/1.4 system-ui,sans-serif;max-width:62em;margin:.4em 0'><strong>"
                + Canvas.escape(headline) + "</strong> " + Canvas.escape(message) + "</p>";
    }

    private static String button(String action, String label, String hint) {
        return Canvas.format("<button type='button' data-action='%s' title='%s'>%s</button>", action, hint, label);
    }

    private static String claim(Claim claim) {
        String printed =
                claim.erratum().isEmpty() ? "" : "<em>as printed (" + Canvas.escape(claim.erratum()) + ")</em> ";
        return Canvas.format(
                "<div class='dar-claim dar-%s'><b>%s</b><span>%s%s</span><span>%s %s %s</span><span>slack"
                        + " %s</span></div>",
                claim.holds() ? "holds" : "fails",
                claim.holds() ? "✓ holds" : "✗ fails",
                printed,
                Canvas.escape(claim.label()),
                number(claim.left()),
                Canvas.escape(claim.relation().symbol()),
                number(claim.right()),
                number(claim.slack()));
    }

    private static String resource(String name) {
        try (InputStream in = Objects.requireNonNull(Player.class.getResourceAsStream(name))) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
