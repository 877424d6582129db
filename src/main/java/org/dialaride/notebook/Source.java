package org.dialaride.notebook;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dialaride.model.InvalidInputException;

/** The real source of any class of the library, for a lesson or a student to show. */
public final class Source {
    private static final Pattern DECLARATION = Pattern.compile("(?m)^ {4}\\w[^=(\\n]* (\\w+)\\(");

    /** Kept for release 4d9df13: its lessons list these private methods, whose work is now done in others. */
    private static final Map<String, String> MOVED =
            Map.of("MonotoneRun.longestEndingAt", "of", "SteinerForest.prune", "of", "ThreeClasses.normal", "rescaled");

    private final String code;

    private Source(String code) {
        this.code = code;
    }

    /** The whole class of this name, without its imports; or only the named methods, with their comments and overloads. */
    public static Source of(String className, String... methods) {
        String outermost = className.replaceAll("^([a-z]+\\.)+|\\.[A-Za-z]+$", "");
        String file = Names.ours().stream()
                .filter(name -> name.endsWith("." + outermost))
                .flatMap(name -> file(name).stream())
                .findFirst()
                .orElseThrow(
                        () -> new InvalidInputException("the library has no class %s. %s", className, offer(outermost)))
                .replaceAll("(?m)^(package|import) .*\\R", "")
                .strip();
        return new Source(
                methods.length == 0
                        ? file
                        : Stream.of(methods)
                                .map(name -> MOVED.getOrDefault(outermost + "." + name, name))
                                .distinct()
                                .map(name -> method(file, name))
                                .collect(Collectors.joining("\n\n")));
    }

    static Optional<String> resource(String path) {
        try (InputStream in = Source.class.getResourceAsStream(path)) {
            return in == null ? Optional.empty() : Optional.of(new String(in.readAllBytes(), StandardCharsets.UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Optional<String> file(String binaryName) {
        return resource("/" + binaryName.replace('.', '/') + ".java");
    }

    /** The class that has this one inside; or else similar names, and constructions whose first comment has its words. */
    private static String offer(String name) {
        List<String> ours =
                Names.ours().stream().filter(other -> file(other).isPresent()).toList();
        Set<String> offered = new LinkedHashSet<>();
        Names.classesCalled(name).stream()
                .map(type -> type.getNestHost().getName())
                .filter(ours::contains)
                .forEach(outer -> offered.add(simple(outer)));
        if (!offered.isEmpty()) return "It is inside " + String.join(" or ", offered) + ", so name that instead";
        offered.addAll(Names.nearest(name, ours.stream().map(Source::simple).toList()));
        List<String> words = Stream.of(name.split("(?=\\p{Lu})|[^\\p{L}\\d]+"))
                .map(Source::plain)
                .toList();
        ours.stream()
                .filter(other -> other.contains(".construction.") && name.length() > 3)
                .filter(other -> {
                    String comment = plain(file(other).orElseThrow().replaceAll("(?s)^.*?/\\*\\*|\\*/.*", ""));
                    return words.stream().allMatch(comment::contains);
                })
                .limit(2)
                .forEach(other -> offered.add(simple(other)));
        return offered.isEmpty()
                ? "The reference sheet lists the main ones"
                : "Did you mean " + String.join(" or ", offered) + "?";
    }

    private static String simple(String binaryName) {
        return binaryName.substring(binaryName.lastIndexOf('.') + 1);
    }

    /** In lower case and without accents, so that Erdos finds Erdős. */
    private static String plain(String text) {
        return Normalizer.normalize(text, Normalizer.Form.NFD)
                .replaceAll("\\p{M}", "")
                .toLowerCase(Locale.ROOT);
    }

    private static String method(String file, String name) {
        List<MatchResult> all = DECLARATION.matcher(file).results().toList();
        List<String> overloads = all.stream()
                .filter(declaration -> declaration.group(1).equals(name))
                .map(declaration -> member(file, declaration.start()))
                .toList();
        if (!overloads.isEmpty()) return String.join("\n\n", overloads);
        List<String> names = all.stream()
                .map(declaration -> declaration.group(1))
                .filter(other -> Character.isLowerCase(other.charAt(0)))
                .distinct()
                .toList();
        throw new InvalidInputException(
                "that class has no method %s. It declares %s",
                name, names.isEmpty() ? "none" : String.join(", ", names));
    }

    /** Relies on the formatter: a member starts after a blank line, and ends at a brace four spaces in or on its line. */
    private static String member(String file, int declaration) {
        int start = Math.max(file.lastIndexOf("\n\n", declaration), file.lastIndexOf("{\n", declaration)) + 2;
        int lineEnd = file.indexOf('\n', declaration);
        boolean oneLine = ";}".indexOf(file.charAt(lineEnd - 1)) >= 0;
        return file.substring(start, oneLine ? lineEnd : file.indexOf("\n    }", declaration) + 6)
                .stripIndent();
    }

    @Override
    public String toString() {
        return code;
    }
}
