package org.dialaride.notebook;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import jdk.jshell.JShell;
import org.dialaride.model.Instance;

/** A line of advice for each of the usual mistakes. */
final class Advice {
    private static final String RUN_ABOVE = "Run ▸ Run All Above Selected Cell";
    private static final Pattern SYMBOL = Pattern.compile("symbol:\\s*\\w+ ([^\\s(]+)|package (\\w+) does not exist");
    private static final String BUILDER = "(?s).*\\b(%s)( cannot be converted to \\S*Instance\\b.*|\\s*)";

    /** By a pattern for the compiler's whole message. The first that fits is given. */
    private static final List<Map.Entry<String, String>> FOR_FAULTS = List.of(
            Map.entry(
                    BUILDER.formatted("RandomInstance|InstanceBuilder"),
                    "This is not an Instance yet. End it with .build()."),
            Map.entry(BUILDER.formatted("InstanceFile"), "This is not an Instance yet. End it with .read()."),
            Map.entry(
                    "(?s).*Instance cannot be converted to \\S*Solution.*",
                    "Solve it first, as in Solvers.alg1(city)."),
            Map.entry("';' expected", "End each statement with a semicolon. Only a cell's last line may go without."),
            Map.entry("'[)\\]]'.* expected", "A closing bracket or a comma is missing here."),
            Map.entry("unclosed string literal", "Close the text with \" on the same line."),
            Map.entry("unclosed character literal", "Text goes in double quotes, as in \"village\"."),
            Map.entry(
                    "(?s).*lossy conversion.*",
                    "A whole number is needed here. Drop the decimals, or cast with (int)."),
            Map.entry("missing return statement", "Every way through the code must end with return."),
            Map.entry(
                    ".*must be final or effectively final",
                    "Copy the value into a new variable, and use that in the lambda."),
            Map.entry(
                    "(?s).*is not public in.*",
                    "Only its own package can use this. Source.of(\"…\") lists any class of the library."),
            Map.entry(".*has private access.*", "If there is a method of this name, call it: add () after the name."),
            Map.entry(
                    "(?s).*(cannot be applied to|no suitable (method|constructor)).*",
                    "Press Shift+Tab after the opening bracket to see which arguments it takes."));

    private static final Map<String, String> FOR_THROWN = Map.of(
            "StackOverflowError", "A method calls itself without end, or a value contains itself.",
            "OutOfMemoryError", "Try something smaller. If a variable holds the memory, restart the kernel.",
            "NullPointerException", "Something is null. Is a todo() left, or did the cell that sets a variable fail?",
            "IndexOutOfBoundsException", "Positions run from 0 to size() - 1.",
            "ArrayIndexOutOfBoundsException", "Positions run from 0 to length - 1.",
            "UnsupportedOperationException",
                    "The library's lists cannot be changed. Change a copy: new ArrayList<>(list).");

    private final JShell shell;

    Advice(JShell shell) {
        this.shell = shell;
    }

    static Optional<String> forThrown(String simpleName) {
        return Optional.ofNullable(FOR_THROWN.get(simpleName));
    }

    static String forUnfinished(String source) {
        int open = Brackets.innermostOpen(source, "([{");
        if (open < 0) return "Finish the statement, or remove its last sign.";
        char bracket = source.charAt(open);
        return "This " + bracket + " is never closed. Add its " + ")]}".charAt("([{".indexOf(bracket)) + ".";
    }

    Optional<String> forFault(String source, int position, String message) {
        Matcher symbol = SYMBOL.matcher(message);
        Optional<String> listed = FOR_FAULTS.stream()
                .filter(entry -> message.matches(entry.getKey()))
                .map(Map.Entry::getValue)
                .findFirst();
        if (symbol.find()) { // a builder is only at fault if an Instance has this method
            String name = symbol.group(symbol.group(1) == null ? 2 : 1);
            boolean ofInstance = Arrays.stream(Instance.class.getMethods())
                    .anyMatch(method -> method.getName().equals(name));
            return ofInstance && listed.isPresent()
                    ? listed
                    : Optional.of(forUnknown(source, position - name.length(), name));
        }
        if (listed.isPresent() || Brackets.innermostOpen(source, "([{") < 0) return listed;
        return Optional.of("Check that every bracket is closed, and in the right order.");
    }

    /** For a name that the compiler does not know, and that first stands in the source after {@code from}. */
    String forUnknown(String source, int from, String name) {
        Matcher use = Pattern.compile("\\b" + Pattern.quote(name) + "\\b").matcher(source);
        String before = use.find(Math.max(0, Math.min(from, source.length()))) ? source.substring(0, use.start()) : "";
        boolean member = before.stripTrailing().endsWith(".");
        List<String> known = namesAfter(before);
        if (known.isEmpty() && !member) known = namesAfter("");
        if (known.contains(name + "(")) return name + " is a method. Call it with brackets: " + name + "(…).";
        boolean called = source.substring(before.length()).matches("(?s)" + Pattern.quote(name) + "\\s*\\(.*");
        if (!member && known.contains(name) && !Imports.isHidden(name)) {
            return "To make a " + name + ", write new " + name + "(…).";
        }
        List<String> near = known.stream()
                .map(other -> other.replace("(", ""))
                .filter(other -> member || Character.isUpperCase(name.charAt(0)) || !isOtherWord(name, other))
                .filter(other -> isMisspelling(name, other))
                .distinct()
                .sorted(Comparator.comparingInt(other -> Names.distance(name, other)))
                .limit(3)
                .toList();
        String offer = near.isEmpty() ? "" : "Did you mean " + String.join(" or ", near) + "? ";
        if (member) return offer + "Press Tab after the dot to see what there is.";
        Optional<String> elsewhere = Imports.forClass(name).or(() -> Imports.forMember(name, called));
        String earlier = "If an earlier cell defines " + name + ", run that first: " + RUN_ABOVE + ".";
        return elsewhere.map(advice -> advice + "\n").orElse("") + offer + earlier;
    }

    /** A short word with another first letter is another word. */
    private static boolean isMisspelling(String name, String other) {
        return !other.equals(name)
                && Names.distance(name, other) <= Math.min(2, name.length() / 3)
                && (name.length() > 5 || name.regionMatches(true, 0, other, 0, 1));
    }

    /** A variable that is not defined yet is no misspelling of a class with a similar name. */
    private static boolean isOtherWord(String name, String other) {
        return Character.isUpperCase(other.charAt(0)) && !name.equalsIgnoreCase(other);
    }

    /** The names that could follow this code; those of methods end with "(". */
    private List<String> namesAfter(String code) {
        return shell.sourceCodeAnalysis().completionSuggestions(code, code.length(), new int[1]).stream()
                .map(suggestion -> suggestion.continuation().replaceAll("[). ]|<.*", ""))
                .filter(name -> !name.isEmpty())
                .toList();
    }
}
