package org.dialaride.proof;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dialaride.model.InvalidInputException;
import org.dialaride.scene.StackScene;
import org.dialaride.scene.Text;

/**
 * An upper bound that is rewritten one fact at a time: each step replaces a length by something that is no smaller. If
 * the facts hold, so does the result, which has the conditions of them all. {@link Script#show(Derivation, Instance)}
 * draws and checks it.
 *
 * <pre>{@code
 * Derivation.of(Quantities.ALG_1)
 *     .by(Facts.LEMMA_7)   // ≤ 2·flow + 3·tours
 *     .by(Facts.LEMMA_8)   // ≤ 2·OPT + 3·tours
 *     .by(Facts.LEMMA_5)   // ≤ (2 + 6c)·OPT
 * }</pre>
 */
public final class Derivation {
    private static final String FORMULA_OF_C = "c = 4(√(λ − 1) + 1)(2⌈log₂ 2m⌉ − 1)";

    private final Quantity start;
    private final List<Fact> facts;
    private final List<Sum> lines; // the start, and the bound after each fact

    private Derivation(Quantity start, List<Fact> facts, List<Sum> lines) {
        this.start = start;
        this.facts = facts;
        this.lines = lines;
    }

    /** Starts at the length that is to be bounded. */
    public static Derivation of(Quantity start) {
        return new Derivation(start, List.of(), List.of(Sum.of(1, start)));
    }

    /** One more step. Throws {@link InvalidInputException} if the fact's left side is not in the bound so far. */
    public Derivation by(Fact fact) {
        if (!bound().lengths().contains(fact.length())) throw misfit(fact);
        return new Derivation(
                start,
                Stream.concat(facts.stream(), Stream.of(fact)).toList(),
                Stream.concat(lines.stream(), Stream.of(bound().replacing(fact.length(), fact.bound())))
                        .toList());
    }

    /** The bound so far. */
    public Sum bound() {
        return lines.get(facts.size());
    }

    /** The facts used, in order. */
    public List<Fact> facts() {
        return facts;
    }

    /** What follows from its facts, with their conditions, as a fact for later derivations. */
    public Fact as(String name) {
        return new Fact(name, start, bound());
    }

    /** A step for each fact, with its claim, and one for the conclusion. */
    void addTo(Script script, Workbench bench, boolean proved) {
        List<Claim> claims = facts.stream().map(fact -> fact.on(bench)).toList();
        Function<Quantity, String> name = quantity -> quantity.nameIn(bench);
        Workbench.Construction<List<StackScene.Row>> rows = run -> IntStream.range(0, lines.size())
                .mapToObj(line -> row(line, run))
                .toList();
        String title = "Upper bounds on " + name.apply(start);
        int firstWithBest = IntStream.range(0, facts.size())
                .filter(i -> lines.subList(i, i + 2).stream()
                        .flatMap(line -> line.lengths().stream())
                        .anyMatch(length -> name.apply(length).contains("BEST")))
                .findFirst()
                .orElse(-1);
        for (int i = 0; i < facts.size(); i++) {
            Fact fact = facts.get(i);
            int shown = i + 2;
            String reason = proved ? Reasons.of(fact) : "";
            script.say(
                            reason.isEmpty()
                                    ? "By %s, we may replace %s with %s%s, which is at least as large.%s"
                                    : "%s So we replace “%s” with “%s”%s.%s",
                            reason.isEmpty() ? fact.name() : reason,
                            name.apply(fact.length()),
                            fact.bound().text(name),
                            fact.proviso(),
                            i == firstWithBest ? Yardstick.STAND_IN : "")
                    .show(() -> new StackScene(title, bench.get(rows), shown))
                    .check(claims.get(i));
        }
        script.say(standing(claims, proved)
                        + factorValues(bench)
                        + namesakes().map(note -> " Note that " + note + ".").orElse(""))
                .show(() -> new StackScene(title, bench.get(rows), lines.size()))
                .check(as("").on(bench));
    }

    /** What the reader may conclude. Anybody can make a fact, so only the course's own derivations count as proved. */
    private String standing(List<Claim> claims, boolean proved) {
        for (Claim claim : claims) {
            if (!claim.holds()) return claim.label() + " fails on this instance, so these steps prove nothing.";
        }
        String condition = as("").condition();
        String scope = condition.isEmpty() ? "on every instance." : "whenever " + condition + ".";
        return (proved ? "We have proved each step, so" : "If each fact that we used is true, then")
                + " the last bound holds " + scope + " The bars show the lengths on this instance only.";
    }

    private String factorValues(Workbench bench) {
        if (bound().factors().isEmpty()) return "";
        return bound().factors().stream()
                .map(factor -> Text.fill("%s = %s", factor.equals(Facts.C) ? FORMULA_OF_C : factor, factor.on(bench)))
                .collect(Collectors.joining(", ", " Here ", "."));
    }

    /** A warning if two different quantities, in its lines or among some more, are written alike. */
    private Optional<String> namesakes(Quantity... more) {
        List<Quantity> all = new ArrayList<>(List.of(more));
        for (Sum line : lines) {
            all.addAll(line.lengths());
            all.addAll(line.factors());
        }
        BiPredicate<Quantity, Quantity> clash =
                (a, b) -> !a.equals(b) && a.toString().equals(b.toString());
        return all.stream()
                .filter(one -> all.stream().anyMatch(other -> clash.test(one, other)))
                .findFirst()
                .map(name -> "two different quantities are called " + name
                        + ", and they do not combine: use one of them throughout, or rename one");
    }

    /** Why a fact cannot be the next step. */
    private InvalidInputException misfit(Fact fact) {
        List<Quantity> present = bound().lengths();
        String reason = fact.bound().lengths().stream()
                .filter(present::contains)
                .findFirst()
                .map(larger -> fact + " is the wrong way round here: it bounds " + larger
                        + " from below, and we need an upper bound")
                .orElse(Text.fill(
                        "%s needs the term “%s”, but the bound so far is “%s”", fact, fact.length(), bound()));
        String note = namesakes(fact.length()).map(warning -> "; " + warning).orElse("");
        return new InvalidInputException("%s%s", reason, note);
    }

    private StackScene.Row row(int line, Workbench bench) {
        Sum sum = lines.get(line);
        return new StackScene.Row(
                (line == 0 ? "" : "≤ ") + sum.text(length -> length.nameIn(bench)),
                line == 0 ? "" : facts.get(line - 1).name(),
                sum.lengths().stream()
                        .map(length -> new StackScene.Part(
                                sum.coefficient(length, bench) * length.on(bench),
                                length.ink.named(termAndLength(sum, length, bench))))
                        .toList());
    }

    /** A bar is as long as a whole term, such as 6c·OPT, so that is its label. Sentences may name the length alone. */
    private static String termAndLength(Sum sum, Quantity length, Workbench bench) {
        return Products.times(sum.coefficient(length), length.nameIn(bench)) + "|" + length.nameIn(bench);
    }

    /** A line for each step, and one for the conditions of the result. */
    @Override
    public String toString() {
        StringBuilder text = new StringBuilder(start.toString());
        for (int i = 0; i < facts.size(); i++) {
            text.append("\n  ≤ " + lines.get(i + 1) + "   by " + facts.get(i).name());
        }
        String condition = as("").condition();
        if (!condition.isEmpty()) text.append("\n  if " + condition);
        namesakes().ifPresent(note -> text.append("\nNote that " + note + "."));
        return text.toString();
    }
}
