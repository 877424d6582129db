package org.dialaride.view;

import static org.dialaride.scene.Text.number;

import java.util.Optional;
import org.dialaride.figure.City;
import org.dialaride.proof.Claim;
import org.dialaride.proof.Proof;
import org.dialaride.proof.Recipe;
import org.dialaride.proof.Step;
import org.dialaride.scene.MapScene;

/** The steps of a player as HTML. The kernel draws them once, and the page again after every edit. */
public final class StepView {
    private StepView() {}

    /**
     * Every step, with all but the current one hidden.
     *
     * @param hurry whether to leave the hidden ones empty, as during a drag
     */
    public static String html(Proof proof, int current, boolean hurry, Stage stage) {
        Optional<MapScene> city = proof.recipe()
                .filter(Recipe::hasMovablePoints)
                .map(recipe -> new City(recipe.instance()).points().titled("The instance"));
        StringBuilder html = new StringBuilder();
        for (int i = 0; i < proof.steps().size(); i++) {
            Step step = proof.steps().get(i);
            html.append(Canvas.format(
                    "<div class='dar-step' data-part='%s'%s>",
                    Canvas.escape(step.part()), i == current ? "" : " hidden"));
            if (i == current || !hurry) {
                Terms terms = new Terms();
                String picture = Svg.of(step.scene(), city, stage, terms);
                html.append("<p>")
                        .append(terms.marked(step.text()))
                        .append("</p>")
                        .append(picture)
                        .append(terms.legend());
                step.question().ifPresent(question -> html.append(choices(question, step.text())));
                html.append("<div class='dar-claims'>");
                step.claims().forEach(claim -> html.append(claim(claim, terms, city.isPresent())));
                html.append("</div>");
            }
            html.append("</div>");
        }
        return html.toString();
    }

    private static String claim(Claim claim, Terms terms, boolean movable) {
        boolean equation = claim.relation() == Claim.Relation.EQUAL;
        double larger = Math.max(Math.abs(claim.left()), Math.abs(claim.right()));
        return Canvas.format(
                "<div class='dar-claim dar-%s' data-label='%s' data-sides='%s'><b>%s</b><span>%s%s</span><span>%s %s %s</span>"
                        + "<span>slack %s</span><span class='dar-sides'>%s</span><span>%s</span></div>",
                claim.holds() ? "holds" : "fails",
                Canvas.escape(claim.label()),
                claim.left() + " " + claim.right(),
                claim.holds() ? "✓ holds" : "✗ fails",
                claim.erratum().isEmpty() ? "" : "<em>" + Canvas.escape(claim.caveat()) + "</em> ",
                terms.marked(claim.label()),
                number(claim.left()),
                Canvas.escape(claim.relation().symbol()),
                number(claim.right()),
                number(claim.slack()),
                equation ? "" : bar(claim.left(), larger) + bar(claim.right(), larger),
                equation || !movable ? "" : "<button type='button' data-action='tighten' hidden>Tighten</button>");
    }

    private static String bar(double side, double larger) {
        return Canvas.format(
                "<i style='width:%s%'></i>",
                larger > 0 && Double.isFinite(larger) ? 100 * Math.abs(side) / larger : 0.0);
    }

    /** Four numbers in a row. The question's length decides where the right one stands, so that it has no usual place. */
    private static String choices(Step.Question question, String text) {
        int least = Math.max(Math.min(0, question.answer()), question.answer() - text.length() % 4);
        StringBuilder html = new StringBuilder("<div class='dar-choices'><b>Your prediction:</b>");
        for (int guess = least; guess < least + 4; guess++) {
            html.append(Canvas.format(
                    "<details><summary>%s</summary>%s</details>",
                    guess,
                    guess == question.answer()
                            ? "✓ Yes. " + Canvas.escape(question.reason())
                            : guess < question.answer() ? "✗ More." : "✗ Fewer."));
        }
        return html.append("</div>").toString();
    }
}
