package org.dialaride.notebook;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dialaride.model.InvalidInputException;

/** The real source of any class of the library, for a lesson or a student to show. */
public final class Source {
    private static final List<String> PACKAGES = List.of(
            "model",
            "io",
            "construction",
            "solver",
            "scene",
            "figure",
            "proof",
            "view",
            "exercise",
            "live",
            "notebook",
            "cli");

    private final String code;

    private Source(String code) {
        this.code = code;
    }

    /** The whole class of this name, without its imports; or only the named methods, with their comments. */
    public static Source of(String className, String... methods) {
        String outermost = className.replaceAll("^([a-z]+\\.)+|\\.[A-Za-z]+$", "");
        String file = PACKAGES.stream()
                .flatMap(folder -> resource("/org/dialaride/" + folder + "/" + outermost + ".java").stream())
                .findFirst()
                .orElseThrow(() -> new InvalidInputException(
                        "the library has no class %s. For a class inside another, name the outer one", className))
                .replaceAll("(?m)^(package|import) .*\\R", "")
                .strip();
        return new Source(
                methods.length == 0
                        ? file
                        : Stream.of(methods).map(name -> method(file, name)).collect(Collectors.joining("\n\n")));
    }

    static Optional<String> resource(String path) {
        try (InputStream in = Source.class.getResourceAsStream(path)) {
            return in == null ? Optional.empty() : Optional.of(new String(in.readAllBytes(), StandardCharsets.UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Relies on the formatter: a member starts after a blank line, and ends at a brace four spaces in. */
    private static String method(String file, String name) {
        Matcher declaration = Pattern.compile("(?m)^ {4}\\w[^=(\\n]* " + Pattern.quote(name) + "\\(")
                .matcher(file);
        if (!declaration.find()) throw new InvalidInputException("that class has no method %s", name);
        int start =
                Math.max(file.lastIndexOf("\n\n", declaration.start()), file.lastIndexOf("{\n", declaration.start()))
                        + 2;
        return file.substring(start, file.indexOf("\n    }", declaration.start()) + 6)
                .stripIndent();
    }

    @Override
    public String toString() {
        return code;
    }
}
