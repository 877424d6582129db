package org.dialaride.view;

import static org.dialaride.scene.Text.number;

import java.util.Optional;
import java.util.stream.IntStream;
import org.dialaride.figure.City;
import org.dialaride.proof.Claim;
import org.dialaride.proof.Proof;
import org.dialaride.proof.Recipe;
import org.dialaride.proof.Step;
import org.dialaride.scene.ListScene;
import org.dialaride.scene.MapScene;

/** The steps of a player as HTML. The kernel draws them once, and the page again after every edit. */
public final class StepView {
    /** The part of a step whose claims are goals for the reader, so that one which does not hold is no mistake. */
    public static final String GOALS = "goals";

    private static final String TIGHTEN = "<button type='button' data-action='tighten' hidden>Tighten</button>";

    private static final String INNER = "<button type='button' data-action='inner' aria-pressed='false' hidden "
            + "title='Stop at the steps of inner loops and calls too (I)'>Inner steps</button>";

    private StepView() {}

    /** The whole player, without its style and script. */
    public static String player(Proof proof, Stage stage) {
        return player(proof, 0, "", stage);
    }

    /** The same, opened at a step counted from 0, and with the listings of a trace. */
    static String player(Proof proof, int current, String listings, Stage stage) {
        int steps = proof.steps().size();
        TraceView trace = new TraceView(proof.steps());
        boolean hasInner = IntStream.range(0, steps).anyMatch(trace::isInner);
        Optional<Recipe> live = proof.recipe().filter(Recipe::isSmall);
        StringBuilder html = new StringBuilder();
        html.append(Canvas.format(
                "<div class='dar-player dar-quiet%s tex2jax_ignore mathjax_ignore' tabindex='0' role='group' "
                        + "aria-label='%s' data-name='%s' data-slider='%s'%s>",
                isTrace(proof) ? " dar-trace" : "",
                Canvas.escape(proof.title()),
                Canvas.escape(proof.result()),
                hasInner ? "" : Canvas.escape(slider(proof)), // a fifth control would be one too many
                live.map(recipe -> Canvas.format(
                                " data-recipe='%s' data-shown='%s'",
                                Canvas.escape(recipe.encoded()), Canvas.escape(recipe.shown())))
                        .orElse("")));
        boolean titled = steps > 1
                && proof.recipe().map(recipe -> recipe.shown().isEmpty()).orElse(true);
        html.append(titled ? "<div class='dar-bar'><strong>" : "<div class='dar-bar'><strong class='dar-extra'>")
                .append(Canvas.escape(proof.title()))
                .append("</strong><span class='dar-extra'>")
                .append(button("save", "Save SVG", "Save this picture"))
                .append(button("full", "Full screen", "Full screen (F)"))
                .append(steps > 1 ? "</span><span class='dar-steps'>" : "</span><span class='dar-steps' hidden>")
                .append("<span class='dar-extra'>" + button("play", "Play", "Play or pause (space)"))
                .append(Canvas.format(
                        "<input type='range' min='1' max='%s' value='%s' aria-label='Step'></span>%s"
                                + "<output>%s / %s</output>",
                        steps,
                        current + 1,
                        hasInner ? INNER : "",
                        trace.outerAmong(current + 1),
                        trace.outerAmong(steps)))
                .append(button("back", "Back", "Previous step (←)"))
                .append(button("next", "Next", "Next step (→)"))
                .append("</span><details class='dar-more'><summary>More</summary></details></div>");
        boolean diagram = steps == 1
                && (proof.steps().get(0).text().isEmpty()
                        || proof.steps().get(0).scene() instanceof ListScene);
        if (live.isEmpty() && (proof.recipe().isPresent() || !(isTrace(proof) || diagram))) {
            html.append("<div class='dar-note'>Nothing can be dragged here: ")
                    .append(
                            proof.recipe().isPresent()
                                    ? "this instance is too large for the page to follow.</div>"
                                    : "the notebook computed this picture, and the page cannot compute it "
                                            + "again.</div>");
        }
        return html + listings + "<div aria-live='polite'>" + html(proof, current, false, stage) + "</div></div>";
    }

    /**
     * Every step, with all but the current one hidden.
     *
     * @param hurry whether to leave the hidden ones empty, as during a drag
     */
    public static String html(Proof proof, int current, boolean hurry, Stage stage) {
        Optional<MapScene> city =
                proof.recipe().filter(Recipe::hasMovablePoints).map(recipe -> inset(new City(recipe.instance())));
        boolean scrolls =
                !stage.narrow() && proof.recipe().filter(Recipe::isSmall).isEmpty(); // sideways, on a phone
        boolean traced = isTrace(proof);
        TraceView trace = new TraceView(proof.steps());
        String focus = scrolls && !traced ? " tabindex='0'" : "";
        StringBuilder html = new StringBuilder();
        for (int i = 0; i < proof.steps().size(); i++) {
            Step step = proof.steps().get(i);
            html.append(Canvas.format(
                    "<div class='dar-step' data-part='%s'%s%s%s>",
                    Canvas.escape(step.part()),
                    focus,
                    trace.isInner(i) ? " data-inner" : "",
                    i == current ? "" : " hidden"));
            if (i == current || !hurry) {
                Terms terms = new Terms();
                String picture = traced
                        ? trace.html(i, city.isPresent(), stage, terms)
                        : Svg.of(step.scene(), city, stage, terms);
                html.append("<p>")
                        .append(terms.marked(step.text()))
                        .append("</p>")
                        .append(picture)
                        .append(phoneCopy(step))
                        .append(terms.legend());
                step.question().ifPresent(question -> html.append(choices(question)));
                html.append("<div class='dar-claims'>");
                boolean goals = step.part().equals(GOALS) && proof.result().equals("instance");
                step.claims().forEach(claim -> html.append(claim(claim, goals, terms, city.isPresent())));
                html.append("</div>");
            }
            html.append("</div>");
        }
        city.ifPresent(map -> html.append(trace.inset(map, stage)));
        return html.toString();
    }

    /** Words as HTML in which they stay words. */
    public static String text(String words) {
        return Canvas.escape(words);
    }

    static boolean isTrace(Proof proof) {
        return proof.steps().stream().anyMatch(step -> step.code().isPresent());
    }

    private static MapScene inset(City city) {
        return city.points()
                .with(city.requests().links().stream()
                        .map(link -> new MapScene.Link(
                                link.from(), link.to(), link.ink().faded(), true))
                        .toList())
                .titled("The instance");
    }

    /** The page never draws a list again, so a list comes with a second drawing for a phone. */
    private static String phoneCopy(Step step) {
        if (!(step.scene() instanceof ListScene list)) return "";
        String picture = Svg.besideCode(list, false, Stage.WIDE, new Terms());
        return "<div class='dar-phone' style='display:none'>" + picture + "</div>";
    }

    /** The one slider that stays in sight: the first that a step asks for. */
    private static String slider(Proof proof) {
        return proof.steps().stream()
                .map(Step::slider)
                .filter(symbol -> !symbol.isEmpty())
                .findFirst()
                .orElse("");
    }

    /** Moving points teaches nothing about an equation, a count, or a bound that is far too large. */
    private static boolean teachesWhenTight(Claim claim) {
        boolean count = !claim.ofLengths() && claim.left() % 1 == 0 && claim.right() % 1 == 0;
        return claim.relation() != Claim.Relation.EQUAL
                && !count
                && 8 * Math.min(claim.left(), claim.right()) > Math.max(claim.left(), claim.right());
    }

    private static String button(String action, String label, String hint) {
        return Canvas.format("<button type='button' data-action='%s' title='%s'>%s</button>", action, hint, label);
    }

    private static String claim(Claim claim, boolean goal, Terms terms, boolean movable) {
        // "0 = 0" is noise, and so is "1 = 0" beside a claim that is a sentence rather than an equation.
        boolean bare = claim.relation() == Claim.Relation.EQUAL
                && claim.right() == 0
                && (claim.holds() || !claim.label().contains("="));
        String ifTrue = goal ? "✓ met" : "✓ holds";
        String ifFalse = goal ? "○ to reach" : "✗ fails";
        double larger = Math.max(Math.abs(claim.left()), Math.abs(claim.right()));
        return Canvas.format(
                "<div class='dar-claim dar-%s%s' data-label='%s' data-sides='%s'>"
                        + "<b>%s</b><span>%s%s</span><span>%s %s %s</span>"
                        + "<span>slack %s</span><span class='dar-sides'>%s</span><span>%s</span></div>",
                claim.holds() ? "holds" : goal ? "unmet" : "fails",
                bare ? " dar-bare" : "",
                Canvas.escape(claim.label()),
                claim.left() + " " + claim.right(),
                claim.holds() ? ifTrue : ifFalse,
                claim.erratum().isEmpty() ? "" : "<em>" + Canvas.escape(claim.caveat()) + "</em> ",
                terms.marked(claim.label()),
                number(claim.left()),
                Canvas.escape(claim.relation().symbol()),
                number(claim.right()),
                number(claim.slack()),
                bar(claim.left(), larger) + bar(claim.right(), larger),
                movable && teachesWhenTight(claim) ? TIGHTEN : "");
    }

    private static String bar(double side, double larger) {
        return Canvas.format(
                "<i style='width:%s%'></i>",
                larger > 0 && Double.isFinite(larger) ? 100 * Math.abs(side) / larger : 0.0);
    }

    /** The block of four numbers, such as 1 to 4 or 5 to 8, that holds the answer. Any of the four gives that block. */
    private static String choices(Step.Question question) {
        int least =
                Math.max(Math.min(0, question.answer()), question.answer() - Math.floorMod(question.answer() - 1, 4));
        StringBuilder html = new StringBuilder("<div class='dar-choices'><b>Your prediction:</b>");
        for (int guess = least; guess < least + 4; guess++) {
            String wrong = guess < question.answer() ? "✗ More." : "✗ Fewer.";
            String reply = guess == question.answer() ? "✓ Yes. " + Canvas.escape(question.reason()) : wrong;
            Canvas.append(html, "<details><summary>%s</summary>%s</details>", guess, reply);
        }
        return html.append("</div>").toString();
    }
}
