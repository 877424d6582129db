package org.dialaride.proof;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dialaride.model.InvalidInputException;

/**
 * The right side of a {@link Fact}: a sum of terms, each a number times some factors times one length. Nothing in it is
 * negative, so it can only grow when a length gives way to an upper bound. The conditions under which it is a bound
 * travel with it, so that a fact that is made from another one's bound cannot lose them.
 */
public final class Sum {
    private static final Sum ZERO = new Sum(List.of(), List.of());
    final List<Condition> conditions;
    private final List<Term> terms;

    /** The factors are in the order of their names, so that like terms have equal lists. */
    private record Term(double number, List<Quantity> factors, Quantity length) {
        boolean isLike(Term other) {
            return factors.equals(other.factors) && length.equals(other.length);
        }

        boolean isWithin(Term other) {
            return isLike(other) && Claim.atMost("", number, other.number).holds();
        }

        String coefficient() {
            List<String> names = factors.stream().map(Quantity::toString).toList();
            String digits = number == (int) number
                    ? String.valueOf((int) number)
                    : BigDecimal.valueOf(number)
                            .round(new MathContext(12))
                            .stripTrailingZeros()
                            .toPlainString();
            return Products.of(number == 1 && !names.isEmpty() ? "" : digits, names);
        }
    }

    private Sum(List<Term> terms, List<Condition> conditions) {
        this.terms = List.copyOf(terms);
        this.conditions = List.copyOf(conditions);
    }

    /** One term: {@code Sum.of(6, C, OPT)} is 6c·OPT. The last quantity is the length, and any before it are factors. */
    public static Sum of(double number, Quantity... product) {
        return ZERO.plus(number, product);
    }

    /** With one more term, written as for {@link #of}. */
    public Sum plus(double number, Quantity... product) {
        if (!(number > 0 && Double.isFinite(number)) || product.length == 0) {
            throw new InvalidInputException(
                    "a term needs a number above 0 and a quantity, but this one is %s·%s", number, List.of(product));
        }
        return plus(number, Stream.of(product).limit(product.length - 1), product[product.length - 1]);
    }

    /** Whether this is at most another sum whatever the quantities are: each term has a like one there that is no smaller. */
    public boolean isWithin(Sum other) {
        return terms.stream().allMatch(term -> other.terms.stream().anyMatch(term::isWithin));
    }

    /** The lengths, each once. */
    public List<Quantity> lengths() {
        return List.copyOf(new LinkedHashSet<>(terms.stream().map(Term::length).toList()));
    }

    List<Quantity> factors() {
        return List.copyOf(new LinkedHashSet<>(
                terms.stream().flatMap(term -> term.factors.stream()).toList()));
    }

    /** The same terms, under further conditions. */
    Sum under(List<Condition> further) {
        return new Sum(
                terms, Stream.concat(conditions.stream(), further.stream()).toList());
    }

    /** With a length giving way to its bound, under the conditions of both. */
    Sum replacing(Quantity length, Sum bound) {
        Sum sum = ZERO.under(conditions).under(bound.conditions);
        for (Term term : terms) {
            for (Term inner : (term.length.equals(length) ? bound : of(1, term.length)).terms) {
                sum = sum.plus(
                        term.number * inner.number,
                        Stream.concat(term.factors.stream(), inner.factors.stream()),
                        inner.length);
            }
        }
        return sum;
    }

    /** With other quantities, factors too, in the places of some. */
    Sum renaming(UnaryOperator<Quantity> other) {
        Sum sum = ZERO.under(conditions);
        for (Term term : terms) {
            sum = sum.plus(term.number, term.factors.stream().map(other), other.apply(term.length));
        }
        return sum;
    }

    /** The value of a length's coefficient. */
    double coefficient(Quantity length, Workbench bench) {
        return Numbers.sum(
                termsOf(length),
                term -> term.factors.stream()
                        .mapToDouble(factor -> factor.on(bench))
                        .reduce(term.number, (a, b) -> a * b));
    }

    /** A length's coefficient as it is written before it, such as "(2 + 6c)". */
    String coefficient(Quantity length) {
        List<Term> summands = termsOf(length);
        String text = summands.stream().map(Term::coefficient).collect(Collectors.joining(" + "));
        return summands.size() > 1 ? "(" + text + ")" : text;
    }

    double on(Workbench bench) {
        return Numbers.sum(lengths(), length -> coefficient(length, bench) * length.on(bench));
    }

    String text(Function<Quantity, String> name) {
        return lengths().stream()
                .map(length -> Products.times(coefficient(length), name.apply(length)))
                .collect(Collectors.joining(" + "));
    }

    @Override
    public String toString() {
        return text(Quantity::toString);
    }

    private List<Term> termsOf(Quantity length) {
        return terms.stream()
                .filter(term -> term.length.equals(length))
                .sorted(Comparator.comparingInt(term -> term.factors.size()))
                .toList();
    }

    private Sum plus(double number, Stream<Quantity> factors, Quantity length) {
        Term added = new Term(
                number, factors.sorted(Comparator.comparing(Quantity::toString)).toList(), length);
        List<Term> all = new ArrayList<>(terms);
        all.replaceAll(term -> term.isLike(added) ? new Term(term.number + number, term.factors, length) : term);
        if (terms.stream().noneMatch(added::isLike)) all.add(added);
        return new Sum(all, conditions);
    }
}
