package org.dialaride.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.RandomAccessFile;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermission;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;
import org.dialaride.model.InvalidInputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Where a command's result goes: to standard output, or to a file that appears whole or not at all. */
@SuppressWarnings("NullAway.Init") // picocli fills the fields
final class Output {
    private static final Path STANDARD_OUTPUT = Path.of("-");

    /** Where Unix lists the streams that a process has open, each under its number. */
    private static final Path OPEN_STREAMS = Path.of("/dev/fd");

    @Spec(Spec.Target.MIXEE)
    private CommandSpec command;

    @Option(
            names = "--output",
            paramLabel = "FILE",
            description = "Write to FILE (- is standard output), in its ending's format unless --format is given.")
    private @Nullable Path file;

    /** The format that was asked for, or else the one that the file's ending names. No ending means text. */
    <F extends Enum<F>> F format(@Nullable F asked, F text) {
        if (asked != null) return asked;
        String name = file == null ? "" : file.toFile().getName().toUpperCase(Locale.ROOT);
        if (name.lastIndexOf('.') <= 0 || name.endsWith(".TXT")) return text;
        return Arrays.stream(text.getDeclaringClass().getEnumConstants())
                .filter(format -> name.replaceAll("\\.HTM$", ".HTML").endsWith("." + format))
                .findFirst()
                .orElseThrow(() -> refusal("its ending names no format of " + command.name() + "; add --format"));
    }

    /** Refuses a file that is an input or cannot be written. It leaves no trace, so call it before the work. */
    void check() {
        if (file == null || file.equals(STANDARD_OUTPUT)) return;
        if (Files.isDirectory(file)) throw refusal("this is a folder, but a file is needed");
        if (!Files.isDirectory(file.toAbsolutePath().resolveSibling("."))) throw refusal("its folder does not exist");
        try {
            if (!Files.exists(file, NOFOLLOW_LINKS)) {
                Files.delete(Files.createFile(file));
            } else if (!Files.isWritable(file)) {
                throw refusal(Files.exists(file) ? "the file is read-only" : "this link leads nowhere");
            } else if (Files.isRegularFile(file)) {
                refuseInputs(file);
                Path stream = openStream(file);
                if (stream == null) {
                    Files.delete(Files.createFile(draftBeside(file.toRealPath())));
                } else if (!Files.getPosixFilePermissions(stream, NOFOLLOW_LINKS)
                        .contains(PosixFilePermission.OWNER_WRITE)) {
                    throw refusal("this stream is not open for writing");
                }
            }
        } catch (IOException e) {
            throw unwritable(e);
        }
    }

    /** The inputs are all other arguments that the help calls INPUT or FILE, and the files of a road network. */
    private void refuseInputs(Path target) throws IOException {
        for (ArgSpec argument : command.args()) {
            if (!argument.paramLabel().matches("INPUT|.*FILE") || !(argument.getValue() instanceof String name)) {
                continue;
            }
            File[] network = new File(name).listFiles((folder, entry) -> entry.matches("(?i).*\\.(xy|d|reqs|drv)"));
            for (File input : network == null ? new File[] {new File(name)} : network) {
                if (input.exists() && Files.isSameFile(input.toPath(), target)) {
                    throw refusal("this would replace the input " + input + "; choose another name");
                }
            }
        }
    }

    void write(String text) {
        if (file == null || file.equals(STANDARD_OUTPUT)) {
            print(command.commandLine().getOut(), text);
            return;
        }
        try {
            Path stream = openStream(file);
            if (stream != null && stream.endsWith("1")) {
                print(command.commandLine().getOut(), text);
            } else if (stream != null && stream.endsWith("2")) {
                print(command.commandLine().getErr(), text);
            } else if (stream != null || (Files.exists(file) && !Files.isRegularFile(file))) {
                Files.write(file, text.getBytes(UTF_8), StandardOpenOption.APPEND); // a pipe or a device stays one
            } else {
                replace(Files.exists(file) ? file.toRealPath() : file, text.getBytes(UTF_8));
            }
        } catch (IOException e) {
            throw unwritable(e);
        }
    }

    private void print(PrintWriter stream, String text) {
        stream.print(text);
        stream.flush();
        if (file != null && stream.checkError()) throw refusal("it cannot be written (it is closed or full)");
    }

    /**
     * The entry of /dev/fd to which a name such as /dev/stdout leads, if any. The file behind such a stream may be a
     * log that the shell has opened, so it must not be replaced.
     */
    private static @Nullable Path openStream(Path name) throws IOException {
        if (!Files.exists(name) || !Files.isDirectory(OPEN_STREAMS)) return null;
        Path step = name.toAbsolutePath();
        while (!step.resolveSibling(".").toRealPath().equals(OPEN_STREAMS.toRealPath())) {
            if (!Files.isSymbolicLink(step)) return null;
            step = step.resolveSibling(Files.readSymbolicLink(step));
        }
        return step;
    }

    /** Writes a draft first. It takes the target's place in one step, unless that would cut a link or change owners. */
    private static void replace(Path target, byte[] content) throws IOException {
        Path draft = Files.createFile(draftBeside(target));
        try {
            boolean unix = target.getFileSystem().supportedFileAttributeViews().contains("unix");
            boolean exists = Files.exists(target);
            if (exists && unix) Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(target));
            Files.write(draft, content);
            if (!exists || (unix && linksAndOwners(draft).equals(linksAndOwners(target)))) {
                Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
            } else {
                overwrite(target, content);
            }
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    private static Map<String, Object> linksAndOwners(Path path) throws IOException {
        return Files.readAttributes(path, "unix:nlink,uid,gid");
    }

    /** The part past the old end is written first, so a full disk is met while the old content is still whole. */
    private static void overwrite(Path target, byte[] content) throws IOException {
        try (RandomAccessFile open = new RandomAccessFile(target.toFile(), "rw")) { // Ctrl-C would close a channel
            long oldLength = open.length();
            int overlap = (int) Math.min(oldLength, content.length);
            try {
                open.seek(overlap);
                open.write(content, overlap, content.length - overlap);
            } catch (IOException e) {
                open.setLength(oldLength);
                throw e;
            }
            open.seek(0);
            open.write(content, 0, overlap);
            open.setLength(content.length);
        }
    }

    /** An unused name under which a file can be written before it takes the target's place. */
    static Path draftBeside(Path target) {
        return target.resolveSibling(".dialaride-" + UUID.randomUUID());
    }

    private InvalidInputException unwritable(IOException cause) {
        String reason = cause instanceof FileSystemException named ? named.getReason() : cause.getMessage();
        return refusal(
                "it cannot be written (" + (reason == null ? cause.getClass().getSimpleName() : reason) + ")");
    }

    private InvalidInputException refusal(String reason) {
        return new InvalidInputException("--output %s: %s", String.valueOf(file), reason);
    }
}
