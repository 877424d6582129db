package org.dialaride.proof;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.dialaride.model.Solution;
import org.dialaride.scene.Text;
import org.jspecify.annotations.Nullable;

/**
 * An inequality or equation of a proof, with both sides evaluated.
 *
 * @param erratum empty, or the id ("E1") under which the course shows this claim as printed in order to question it
 * @param ofLengths whether it says that its sides are lengths; otherwise two whole numbers are taken to be counts
 */
public record Claim(String label, double left, Relation relation, double right, String erratum, boolean ofLengths) {
    private static final double ROUNDING = 1e-8; // relative to the larger side

    /** How the two sides compare, as files and pages write it. */
    public enum Relation {
        AT_MOST("<=", "≤"),
        BELOW("<", "<"),
        EQUAL("=", "="),
        AT_LEAST(">=", "≥");

        private final String ascii;
        private final String symbol;

        Relation(String ascii, String symbol) {
            this.ascii = ascii;
            this.symbol = symbol;
        }

        public String ascii() {
            return ascii;
        }

        public String symbol() {
            return symbol;
        }
    }

    public Claim(String label, double left, Relation relation, double right, String erratum) {
        this(label, left, relation, right, erratum, false);
    }

    /** The claim that one length is at most another. */
    static Claim noLonger(String label, double left, double right) {
        return new Claim(label, left, Relation.AT_MOST, right, "", true);
    }

    public static Claim atMost(String label, double left, double right) {
        return new Claim(label, left, Relation.AT_MOST, right, "");
    }

    public static Claim below(String label, double left, double right) {
        return new Claim(label, left, Relation.BELOW, right, "");
    }

    public static Claim equal(String label, double left, double right) {
        return new Claim(label, left, Relation.EQUAL, right, "");
    }

    public static Claim atLeast(String label, double left, double right) {
        return new Claim(label, left, Relation.AT_LEAST, right, "");
    }

    /** The claim that a solution passes the feasibility check. */
    public static Claim feasible(Solution solution) {
        Optional<String> violation = solution.violation();
        return equal(
                violation.map(why -> "broken rules = 0 (" + why + ")").orElse("the routes are feasible"),
                violation.stream().count(),
                0);
    }

    Claim asPrinted(String id) {
        return new Claim(label, left, relation, right, id, ofLengths);
    }

    /** The room to spare: negative if the claim fails, and 0 if the sides differ by rounding only. */
    public double slack() {
        double difference = right - left;
        if (difference == 0 || Math.abs(difference) < ROUNDING * Math.max(Math.abs(left), Math.abs(right))) return 0;
        return switch (relation) {
            case AT_MOST, BELOW -> difference;
            case AT_LEAST -> -difference;
            case EQUAL -> -Math.abs(difference);
        };
    }

    public boolean holds() {
        return relation == Relation.BELOW ? slack() > 0 : slack() >= 0;
    }

    /** "holds" or "FAILS", and for an erratum that it is the printed form. */
    public String verdict() {
        return (erratum.isEmpty() ? "" : caveat() + ": ") + (holds() ? "holds" : "FAILS");
    }

    /** Whose claim an erratum's is. Only an error is one that the paper states as it stands here. */
    public String caveat() {
        return erratum
                + Stream.of(Erratum.values())
                        .filter(known -> known.name().equals(erratum))
                        .map(known -> ", " + known.caveat)
                        .findFirst()
                        .orElse(erratum.isEmpty() ? "" : ", as printed");
    }

    /** Kept for release 9990f40, whose claims did not say whether they are of lengths: equality ignores that. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Claim claim && stated().equals(claim.stated());
    }

    @Override
    public int hashCode() {
        return stated().hashCode();
    }

    private List<Object> stated() {
        return List.of(label, left, relation, right, erratum);
    }

    @Override
    public String toString() {
        return Text.fill("[%s] %s:  %s %s %s  (slack %s)", verdict(), label, left, relation.symbol, right, slack());
    }
}
