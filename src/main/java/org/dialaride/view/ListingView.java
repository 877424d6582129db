package org.dialaride.view;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URISyntaxException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dialaride.proof.Listing;
import org.dialaride.proof.Proof;
import org.dialaride.proof.Step;

/**
 * The sources of traces as HTML, with the lines that belong to each point. The page cannot read sources, so a player
 * holds its listings once, and trace.js copies one into the step that names it.
 */
final class ListingView {
    private static final String OPENING = "<div class='dar-listings'>";
    private static final Pattern POINT = Pattern.compile("\\.at\\(\\s*\"([^\"]*)\"");
    private static final Pattern CODE_AND_COMMENT = Pattern.compile("((?:[^\"/]++|\"[^\"]*+\"|/(?!/))*+)(//.*)");
    // A comment of several lines becomes one, which the page wraps to its own width.
    private static final Pattern COMMENT_BREAK = Pattern.compile("(?m)(?<=^ {0,40}//.{0,120})\n *//");

    private ListingView() {}

    /** The listings of the classes, or of the cell, that the steps of a trace are in. */
    static String of(Proof trace) {
        Map<String, List<Step.Code>> bySource = trace.steps().stream()
                .flatMap(step -> step.code().stream())
                .collect(Collectors.groupingBy(TraceView::source, LinkedHashMap::new, Collectors.toList()));
        StringBuilder html = new StringBuilder(OPENING);
        bySource.forEach((source, codes) -> {
            boolean inCell = codes.get(0).className().equals(Listing.CELL);
            // A cell may compute the names of its points, so they are taken from the steps.
            Stream<String> points = codes.stream().map(Step.Code::point);
            html.append(inCell ? html(Listing.of(codes.get(0)), source, points) : ofClass(source));
        });
        return html + "</div>";
    }

    /** Every traced method of the library, for the steps that an edit or a link brings. */
    static String ofLibrary() {
        try {
            Path home = Path.of(Listing.class
                    .getProtectionDomain()
                    .getCodeSource()
                    .getLocation()
                    .toURI());
            if (Files.isDirectory(home)) return ofLibrary(home);
            try (FileSystem jar = FileSystems.newFileSystem(home)) {
                return ofLibrary(jar.getPath("/"));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (URISyntaxException e) {
            throw new IllegalStateException(e);
        }
    }

    private static String ofLibrary(Path root) throws IOException {
        try (Stream<Path> files = Files.walk(root.resolve("org/dialaride"))) {
            return files.map(file -> String.valueOf(file.getFileName()))
                    .filter(name -> name.matches("[A-Z]\\w*\\.class"))
                    .sorted()
                    .map(name -> ofClass(name.replace(".class", "")))
                    .collect(Collectors.joining("", OPENING, "</div>"));
        }
    }

    private static String ofClass(String name) {
        StringBuilder html = new StringBuilder();
        for (Listing listing : Listing.all(name)) {
            String text =
                    COMMENT_BREAK.matcher(String.join("\n", listing.lines())).replaceAll("");
            Stream<String> points = POINT.matcher(text).results().map(call -> call.group(1));
            html.append(html(new Listing(name, listing.firstLine(), text.lines().toList()), name, points));
        }
        return html.toString();
    }

    /** Lines are counted from 0 within the listing. A point whose line is not known has -1. */
    private static String html(Listing listing, String source, Stream<String> points) {
        if (listing.lines().isEmpty()) return "";
        boolean isCell = listing.className().equals(Listing.CELL);
        StringBuilder html = new StringBuilder("<div class='dar-listing'>");
        Canvas.append(html, "<b>%s</b>", isCell ? "Your cell" : source + ".java");
        listing.lines().forEach(line -> html.append(line(line, !isCell)));
        for (String point : points.distinct().toList()) {
            int call = Math.max(-1, listing.lineOf(point) - listing.firstLine());
            Canvas.append(
                    html,
                    "<span data-at='%s' data-first='%s' data-call='%s'></span>",
                    Canvas.escape(source + " " + point),
                    call < 0 ? call : firstReported(listing.lines(), call),
                    call);
        }
        return html + "</div>";
    }

    /** To leave room for the picture, the library's lines get half their indentation, and its calls may be hidden. */
    private static String line(String line, boolean tight) {
        Matcher parts = CODE_AND_COMMENT.matcher(line.strip());
        int depth = tight ? depth(line) / 2 : depth(line);
        return Canvas.format(
                "<div%s style='--depth:%s'>%s%s</div>",
                tight && isCall(line) ? " class='dar-call'" : "",
                depth,
                " ".repeat(depth),
                parts.matches()
                        ? Canvas.escape(parts.group(1)) + "<i>" + Canvas.escape(parts.group(2)) + "</i>"
                        : Canvas.escape(line.strip()));
    }

    /**
     * Where the statements that a call reports begin: after the last call or blank line of its block. If that leaves
     * none, the call reports the line that opens the block, or the loop that has just ended.
     */
    private static int firstReported(List<String> lines, int call) {
        if (!isCall(lines.get(call))) return call;
        int depth = depth(lines.get(call));
        int first = call;
        for (int i = call - 1; i >= 0; i--) {
            String line = lines.get(i);
            if (line.isBlank() || depth(line) <= depth && POINT.matcher(line).find()) break;
            if (depth(line) < depth) return first == call ? i : first;
            boolean endsBlock = depth(line) == depth && line.strip().equals("}");
            if (endsBlock && first < call && hasCall(lines, i)) break;
            first = i;
            if (endsBlock && hasCall(lines, i)) return opening(lines, i);
        }
        return first;
    }

    /** Whether the block that ends on this line has steps of its own. */
    private static boolean hasCall(List<String> lines, int end) {
        return lines.subList(opening(lines, end), end).stream()
                .anyMatch(line -> POINT.matcher(line).find());
    }

    private static int opening(List<String> lines, int end) {
        int start = Math.max(0, end - 1);
        while (start > 0 && (lines.get(start).isBlank() || depth(lines.get(start)) > depth(lines.get(end)))) start--;
        return start;
    }

    private static boolean isCall(String line) {
        return line.matches("\\s*\\w+\\.at\\(\".*");
    }

    private static int depth(String line) {
        return line.length() - line.stripLeading().length();
    }
}
