package org.dialaride.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static org.dialaride.scene.Text.count;

import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.cfg.JsonNodeFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.CopyOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;

/** A student's copy of the course. A file is replaced only if its fingerprint is one that {@code init} handed out. */
final class CourseFolder {
    private static final String RECORD = ".dialaride-fingerprints";
    private static final int LARGEST_FILE = 16 << 20; // anything larger is the student's, and is not read
    private static final JsonMapper JSON = JsonMapper.builder()
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
            .enable(JsonNodeFeature.WRITE_PROPERTIES_SORTED)
            .build();

    private final Path folder;

    CourseFolder(Path folder) {
        this.folder = folder;
    }

    /** Adds what is missing and updates what is untouched. The keys are paths within the folder, with slashes. */
    void update(Map<String, byte[]> course, PrintWriter out) throws IOException {
        Set<String> handedOut = extendRecord(course);
        int added = 0;
        int updated = 0;
        int kept = 0;
        for (Map.Entry<String, byte[]> file : course.entrySet()) {
            String name = file.getKey();
            Path target = folder.resolve(name);
            if (isLinked(name)) {
                out.println("Kept " + target + " as it is, because init follows no symbolic link");
                kept++;
            } else if (!Files.exists(target, NOFOLLOW_LINKS)) {
                write(target, file.getValue());
                added++;
            } else {
                String found = isReadable(target) ? fingerprint(name, Files.readAllBytes(target)) : "";
                if (found.isEmpty() || !handedOut.contains(found)) {
                    out.println("Kept your version of " + target + "; rename it and run init again for a fresh copy");
                    kept++;
                } else if (!found.equals(fingerprint(name, file.getValue()))) {
                    write(target, file.getValue(), StandardCopyOption.ATOMIC_MOVE);
                    out.println("Updated " + target);
                    updated++;
                }
            }
        }
        out.println("Added " + count(added, "file") + " to " + folder + ", updated " + updated + ", kept " + kept);
    }

    /** Every fingerprint handed out so far. It is stored before any file, so an interrupted run can be repeated. */
    private Set<String> extendRecord(Map<String, byte[]> course) throws IOException {
        Path record = folder.resolve(RECORD);
        String stored = isReadable(record) ? new String(Files.readAllBytes(record), UTF_8) : "";
        Set<String> known = new TreeSet<>(stored.lines().toList());
        boolean grew = false;
        for (Map.Entry<String, byte[]> file : course.entrySet()) {
            grew |= known.add(fingerprint(file.getKey(), file.getValue()));
        }
        if (grew && (isReadable(record) || !Files.exists(record, NOFOLLOW_LINKS))) {
            write(record, (String.join("\n", known) + "\n").getBytes(UTF_8), StandardCopyOption.ATOMIC_MOVE);
        }
        known.addAll(Released.fingerprints());
        return known;
    }

    private boolean isLinked(String name) {
        Path path = folder;
        for (String part : name.split("/")) {
            path = path.resolve(part);
            if (Files.isSymbolicLink(path)) return true;
        }
        return false;
    }

    private static boolean isReadable(Path file) throws IOException {
        return Files.isRegularFile(file, NOFOLLOW_LINKS) && Files.isReadable(file) && Files.size(file) <= LARGEST_FILE;
    }

    /** A line of the record: a SHA-256 hash and the file's name. */
    private static String fingerprint(String name, byte[] content) {
        try {
            byte[] hashed = name.endsWith(".ipynb") ? withoutTracesOfSaving(content) : content;
            return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(hashed)) + " " + name;
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every Java has SHA-256", e);
        }
    }

    /** Merely saving a notebook changes its layout and the kernel's description of Java; all else is the student's. */
    private static byte[] withoutTracesOfSaving(byte[] content) {
        try {
            JsonNode notebook = JSON.readTree(content);
            if (notebook.path("metadata") instanceof ObjectNode metadata) metadata.remove("language_info");
            return JSON.writeValueAsBytes(notebook);
        } catch (IOException notJson) {
            return content;
        }
    }

    /** The file appears whole or not at all. Without options, an existing one is an error. */
    private static void write(Path target, byte[] content, CopyOption... options) throws IOException {
        Path parent = Objects.requireNonNull(target.toAbsolutePath().getParent());
        if (!Files.isDirectory(parent)) Files.createDirectories(parent); // the folder itself may be a link
        Path draft = Output.draftBeside(target);
        try {
            Files.move(Files.write(draft, content, StandardOpenOption.CREATE_NEW), target, options);
        } finally {
            Files.deleteIfExists(draft);
        }
    }
}
