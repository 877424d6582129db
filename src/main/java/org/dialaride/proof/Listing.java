package org.dialaride.proof;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/**
 * The source that a step of a trace is in: one method of the library, or a student's cell. The page cannot read
 * sources, so only the kernel and the command line make listings.
 *
 * @param firstLine the number of the first of these lines in its file or cell, counted from 1
 */
public record Listing(String className, int firstLine, List<String> lines) {
    /** The class name of a step that is in a notebook's cell. */
    public static final String CELL = "cell";

    /** The kernel calls this with each cell that it runs, so that a trace can show the student's own lines. */
    public static void remember(String cell) {
        YourTrace.remember(cell);
    }

    /** The listing with the line of this step in it. */
    public static Listing of(Step.Code code) {
        if (code.className().equals(CELL)) {
            return new Listing(CELL, 1, code.cell().lines().toList());
        }
        return all(code.className()).stream()
                .filter(listing -> listing.lineOf(code.point()) > 0)
                .findFirst()
                .orElseThrow(() -> new IllegalStateException(code.className() + " has no point " + code.point()));
    }

    /**
     * Each method of a class of the library that reports to a tracer, without its margin. This relies on the formatter,
     * which starts a method four spaces in and ends it with a brace four spaces in.
     */
    public static List<Listing> all(String className) {
        List<String> file = source(className).lines().toList();
        List<Listing> methods = new ArrayList<>();
        for (int start = 0, end = 0; end < file.size(); end++) {
            if (file.get(end).matches(" {4}\\w.*")) start = end;
            if (!file.get(end).equals("    }")) continue;
            List<String> lines = file.subList(start, end + 1).stream()
                    .map(line -> line.replaceFirst("^ {4}", ""))
                    .toList();
            if (lines.stream().anyMatch(line -> line.contains("tracer.at("))) {
                methods.add(new Listing(className, start + 1, lines));
            }
        }
        return methods;
    }

    /** The number of the line that reports this point; 0 if no line does, or if several do. */
    public int lineOf(String point) {
        Pattern call = reporting(point);
        String text = String.join("\n", lines);
        List<Integer> places =
                call.matcher(text).results().map(found -> found.start()).toList();
        if (places.size() != 1) return 0;
        return firstLine
                + (int) text.substring(0, places.get(0))
                        .chars()
                        .filter(sign -> sign == '\n')
                        .count();
    }

    /** Finds a call that reports this point, unless it stands in a comment. */
    static Pattern reporting(String point) {
        return Pattern.compile("(?m)^(?:(?!//).)*?\\.at\\(\\s*\"" + Pattern.quote(point) + "\"");
    }

    private static String source(String className) {
        for (String folder : List.of("construction", "solver")) {
            try (InputStream in =
                    Listing.class.getResourceAsStream("/org/dialaride/" + folder + "/" + className + ".java")) {
                if (in != null) return new String(in.readAllBytes(), StandardCharsets.UTF_8);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
        return "";
    }
}
