package org.dialaride.notebook;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.jgrapht.Graph;
import tech.tablesaw.api.Table;
import tech.tablesaw.plotly.components.Figure;

/** The names that a student may have meant: the classes in the jar, and how near one spelling is to another. */
final class Names {
    /** The binary names of the library's classes, then of Tablesaw's and JGraphT's. */
    private static final List<String> CLASSES = Stream.of(Names.class, Table.class, Figure.class, Graph.class)
            .map(Names::home)
            .distinct()
            .flatMap(home -> files(home).stream())
            .filter(file -> file.matches("(org/dialaride|tech/tablesaw|org/jgrapht)/[\\w/]+(\\$[A-Z]\\w*)?\\.class"))
            .map(file -> file.replace(".class", "").replace('/', '.'))
            .sorted(Comparator.comparing((String name) -> !isOurs(name)).thenComparing(Comparator.naturalOrder()))
            .toList();

    private Names() {}

    static boolean isOurs(String className) {
        return className.startsWith("org.dialaride.");
    }

    /** The binary names of the library's outermost classes. */
    static List<String> ours() {
        return CLASSES.stream()
                .filter(name -> isOurs(name) && !name.contains("$"))
                .toList();
    }

    /** The classes with this simple name. Of those inside another class, only the library's own count. */
    static List<Class<?>> classesCalled(String simpleName) {
        return CLASSES.stream()
                .filter(name -> name.endsWith("." + simpleName) || isOurs(name) && name.endsWith("$" + simpleName))
                .flatMap(Names::loaded)
                .toList();
    }

    /** Up to three candidates that hold the name, are part of it or are spelt much like it. The nearest comes first. */
    static List<String> nearest(String name, List<String> candidates) {
        String wanted = name.toLowerCase(Locale.ROOT);
        return candidates.stream()
                .filter(other -> distance(name, other) <= name.length() / 3
                        || wanted.length() > 2 && other.toLowerCase(Locale.ROOT).contains(wanted)
                        || other.length() > 3 && wanted.contains(other.toLowerCase(Locale.ROOT)))
                .distinct()
                .sorted(Comparator.comparingInt(other -> distance(name, other)))
                .limit(3)
                .toList();
    }

    /** How many letters must be added, dropped, changed or swapped with a neighbour, whatever their case. */
    static int distance(String first, String second) {
        char[] a = first.toLowerCase(Locale.ROOT).toCharArray();
        char[] b = second.toLowerCase(Locale.ROOT).toCharArray();
        int[][] edits = new int[a.length + 1][b.length + 1];
        edits[0] = IntStream.rangeClosed(0, b.length).toArray();
        for (int i = 1; i <= a.length; i++) {
            edits[i][0] = i;
            for (int j = 1; j <= b.length; j++) {
                int changed = edits[i - 1][j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1);
                boolean swapped = i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1];
                if (swapped) changed = Math.min(changed, edits[i - 2][j - 2] + 1);
                edits[i][j] = Math.min(changed, Math.min(edits[i - 1][j], edits[i][j - 1]) + 1);
            }
        }
        return edits[a.length][b.length];
    }

    /** Nothing for a class that needs a library which the jar leaves out. */
    private static Stream<Class<?>> loaded(String name) {
        try {
            return Stream.ofNullable(Class.forName(Names.class.getModule(), name));
        } catch (LinkageError e) {
            return Stream.empty();
        }
    }

    private static Path home(Class<?> type) {
        return Path.of(URI.create(
                type.getProtectionDomain().getCodeSource().getLocation().toString()));
    }

    private static List<String> files(Path home) {
        try {
            if (Files.isDirectory(home)) {
                try (Stream<Path> files = Files.walk(home)) {
                    return files.map(file -> home.relativize(file).toString().replace('\\', '/'))
                            .toList();
                }
            }
            try (ZipFile jar = new ZipFile(home.toFile())) {
                return jar.stream().map(ZipEntry::getName).toList();
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
