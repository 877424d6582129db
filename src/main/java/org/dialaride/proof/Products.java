package org.dialaride.proof;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes products of named quantities. A name can be a formula, so it gets brackets and a dot where it needs them. */
final class Products {
    private static final String LETTER = "[A-Za-zΑ-ω][₀-ₜ′]*";
    // Compiled once, since a dragged derivation writes hundreds of products for each picture.
    private static final Pattern ROOT = Pattern.compile("√" + LETTER);
    private static final Pattern WORD = Pattern.compile("[A-Za-z]+");
    private static final Pattern SIGN = Pattern.compile("[-+−–]");
    private static final Pattern SYMBOL = Pattern.compile("√?(#|" + LETTER + ")");

    private Products() {}

    /** A number times some factors: "2xy", but "2·(λ + 2)" and "2·(1/λ)". The number is empty for 1. */
    static String of(String number, List<String> factors) {
        // A root without brackets would seem to reach over the next factor.
        boolean opensRoot = factors.stream()
                .limit(Math.max(0, factors.size() - 1))
                .anyMatch(name -> ROOT.matcher(name).matches());
        if (!opensRoot && factors.stream().allMatch(Products::isSymbol)) return number + String.join("", factors);
        return Stream.concat(
                        Stream.of(number).filter(digits -> !digits.isEmpty()),
                        factors.stream()
                                .map(name ->
                                        isSymbol(name) || WORD.matcher(name).matches() ? name : "(" + name + ")"))
                .collect(Collectors.joining("·"));
    }

    /** A coefficient times a length, which is put in brackets if its name is a sum or a difference. */
    static String times(String coefficient, String length) {
        if (coefficient.equals("1")) return length;
        return coefficient + "·" + (SIGN.matcher(outline(length)).find() ? "(" + length + ")" : length);
    }

    /** Whether a name is one letter or one bracket, or the root of one. */
    private static boolean isSymbol(String name) {
        return SYMBOL.matcher(outline(name)).matches();
    }

    /** The name with a # in place of each outermost bracket and its contents. */
    private static String outline(String name) {
        StringBuilder outline = new StringBuilder();
        int depth = 0;
        for (char next : name.toCharArray()) {
            boolean opens = "([⌈⌊".indexOf(next) >= 0;
            if (depth == 0) outline.append(opens ? '#' : next);
            if (opens) depth++;
            if (depth > 0 && ")]⌉⌋".indexOf(next) >= 0) depth--;
        }
        return outline.toString();
    }
}
