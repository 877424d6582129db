package org.dialaride.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code --output}. In a command line, @ stands for the test's folder. */
class OutputTest {
    @TempDir
    Path folder;

    private record Run(int code, String out, String err) {}

    private Run run(String line) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        String[] words = Arrays.stream(line.split(" "))
                .map(word -> word.replace("@", folder + "/"))
                .toArray(String[]::new);
        return new Run(Main.run(new PrintWriter(out), new PrintWriter(err), words), out.toString(), err.toString());
    }

    /** Runs a script in the test's folder, in which {@code solve} solves trips.csv in a process of its own. */
    private Run shell(String script) throws IOException, InterruptedException {
        String solve = "solve() { \"$JAVA\" -XX:-UsePerfData -XX:TieredStopAtLevel=1 %s solve trips.csv \"$@\"; }; ";
        ProcessBuilder builder = new ProcessBuilder("sh", "-c", solve.formatted(Main.class.getName()) + script);
        builder.environment().put("JAVA", System.getProperty("java.home") + "/bin/java");
        builder.environment().put("CLASSPATH", System.getProperty("java.class.path"));
        Process process = builder.directory(folder.toFile()).start();
        String out = new String(process.getInputStream().readAllBytes(), UTF_8);
        String err = new String(process.getErrorStream().readAllBytes(), UTF_8);
        return new Run(process.waitFor(), out, err);
    }

    @BeforeEach
    void writeInputs() throws IOException {
        Files.createDirectory(folder.resolve("roads"));
        Map<String, String> files = Map.of(
                "trips.csv", "from_lat,from_lon,to_lat,to_lon\n40,9,41,9\n",
                "table.csv", "from,to\nZoë,b\n",
                "places.csv", "id,x,y\nZoë,0,0\nb,3,4\n",
                "depots.csv", "lat,lon\n40,9\n",
                "roads/n.xy", "2\n0 0 0\n1 1 0\n",
                "roads/n.d", "2\n0 1 1\n1 0 1\n",
                "roads/n.reqs", "0 0 1\n",
                "roads/n.DRV", "0 0\n",
                "roads/old.json", "earlier routes");
        for (Map.Entry<String, String> file : files.entrySet()) {
            Files.writeString(folder.resolve(file.getKey()), file.getValue());
        }
    }

    private Map<Path, String> contents() throws IOException {
        Map<Path, String> contents = new TreeMap<>();
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) contents.put(file, Files.readString(file));
        }
        return contents;
    }

    private void assertRefused(String line, String reason) throws IOException {
        Map<Path, String> before = contents();
        Run run = run(line);
        assertThat(run.code).isEqualTo(2);
        assertThat(run.err).contains(reason).doesNotContain("polishing");
        assertThat(contents()).isEqualTo(before);
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            solve @trips.csv,                         a.geojson,      geojson
            solve @trips.csv,                         a.b.JSON,       json
            solve @trips.csv,                         a,              text
            solve @table.csv --locations @places.csv, a.htm,          html
            solve @roads,                             roads/old.json, json
            solve @trips.csv --format=text,           a.json,         text
            prove lemma-8,                            a.txt,          text
            prove lemma-8,                            a.html,         html
            prove lemma-8 --format=json,              a.dat,          json
            """)
    void theFileHoldsWhatWouldBePrinted(String line, String name, String format) throws IOException {
        Map<Path, String> expected = contents();
        Run printed = run(line.contains("--format") ? line : line + " --format " + format);
        expected.put(folder.resolve(name), printed.out);
        assertThat(run(line + " --output @" + name)).isEqualTo(new Run(0, "", printed.err));
        assertThat(contents()).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            solve @trips.csv,                         trips.csv
            solve @trips.csv,                         roads/.././trips.csv
            solve @trips.csv --vehicles @depots.csv,  depots.csv
            solve @table.csv --locations @places.csv, places.csv
            solve @roads,                             roads/n.d
            solve @roads,                             roads/n.DRV
            prove lemma-8 @trips.csv,                 trips.csv
            """)
    void anInputIsNeverReplaced(String line, String name) throws IOException {
        assertRefused(line + " --format json --output @" + name, "would replace the input");
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            solve @trips.csv --polish-rounds 9 --output @roads,           this is a folder
            solve @trips.csv --polish-rounds 9 --output @missing/a.json,  its folder does not exist
            solve @trips.csv --polish-rounds 9 --output @a.xlsx,          add --format
            prove lemma-8 --output @a.geojson,                            no format of prove
            solve @places.csv --output @roads/old.json,                   places.csv
            solve @missing.csv --output @new.json,                        no such file
            prove lemma-99 --output @roads/old.json,                      lemma-99
            """)
    void aFailedRunChangesNothing(String line, String reason) throws IOException {
        assertRefused(line, reason);
    }

    @Test
    void aNameThatTheSystemRefusesIsFoundBeforeTheWork() throws IOException {
        assertRefused("solve @missing.csv --output @" + "a".repeat(300), "cannot be written");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void linksAreFollowedAndPermissionsKept() throws IOException {
        Files.createSymbolicLink(folder.resolve("soft.json"), Path.of("trips.csv"));
        Files.createLink(folder.resolve("hard.json"), folder.resolve("roads/n.xy"));
        Files.createSymbolicLink(folder.resolve("broken.json"), Path.of("nothing"));
        assertRefused("solve @trips.csv --output @soft.json", "would replace the input");
        assertRefused("solve @soft.json --output @trips.csv --format text", "would replace the input");
        assertRefused("solve @roads --output @hard.json", "would replace the input");
        assertRefused("solve @roads --output @broken.json", "leads nowhere");
        Path old = Files.setPosixFilePermissions(
                folder.resolve("roads/old.json"), PosixFilePermissions.fromString("rw-------"));
        Path link = Files.createSymbolicLink(folder.resolve("latest.json"), old);
        assertThat(run("solve @trips.csv --output @latest.json").code).isZero();
        assertThat(link).isSymbolicLink();
        assertThat(old).content().contains("\"routes\"");
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(old)))
                .isEqualTo("rw-------");
    }

    @ParameterizedTest
    @ValueSource(strings = {"solve @trips.csv", "solve @trips.csv --format json", "prove lemma-8"})
    void aDashMeansStandardOutput(String line) {
        assertThat(run(line + " --output -")).isEqualTo(run(line));
        assertThat(Path.of("-")).doesNotExist();
    }

    @ParameterizedTest
    @DisabledOnOs(OS.WINDOWS)
    @ValueSource(
            strings = {
                "echo before > log; solve --output /dev/stdout >> log; echo after >> log",
                "{ echo before >&2; solve --output /dev/stderr; echo after >&2; } 2> log",
                "echo before > log; ln -s /dev/fd/7 link; solve --output link 7>> log; echo after >> log"
            })
    void aLogBehindAStreamIsKept(String script) throws Exception {
        shell(script);
        assertThat(folder.resolve("log"))
                .content(UTF_8)
                .startsWith("before\n")
                .endsWith(run("solve @trips.csv").out + "after\n");
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void aStreamThatIsOpenForReadingIsRefused() throws Exception {
        Map<Path, String> before = contents();
        assertThat(shell("solve --output /dev/stdin < table.csv").err).contains("not open for writing");
        assertThat(contents()).isEqualTo(before);
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 9, 99_999})
    void hardLinksShowTheNewContentWhetherItIsLongerOrShorter(int oldLength) throws IOException {
        Path first = Files.writeString(folder.resolve("first.txt"), "x".repeat(oldLength));
        Path second = Files.createLink(folder.resolve("second.txt"), first);
        Map<Path, String> expected = contents();
        String routes = run("solve @trips.csv").out;
        expected.putAll(Map.of(first, routes, second, routes));
        assertThat(run("solve @trips.csv --output @first.txt").code).isZero();
        assertThat(contents()).isEqualTo(expected);
        assertThat(Files.isSameFile(first, second)).isTrue();
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aFileKeepsItsOwners() throws IOException {
        Path old = folder.resolve("roads/old.json");
        assumeTrue(Files.getAttribute(old, "unix:uid").equals(0), "only root can give a file away");
        Files.setAttribute(old, "unix:uid", 4321);
        Files.setAttribute(old, "unix:gid", 8765);
        run("solve @trips.csv --output @roads/old.json");
        assertThat(old).content().contains("\"routes\"");
        assertThat(Files.readAttributes(old, "unix:uid,gid")).isEqualTo(Map.of("uid", 4321, "gid", 8765));
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aNamedPipeGetsTheResultAndStaysAPipe() throws Exception {
        shell("mkfifo pipe");
        Path pipe = folder.resolve("pipe");
        Process reader = new ProcessBuilder("cat", pipe.toString()).start();
        try {
            assertThat(run("solve @trips.csv --output @pipe").code).isZero();
            assertThat(Files.isRegularFile(pipe)).isFalse();
            assertThat(reader.getInputStream()).asString(UTF_8).isEqualTo(run("solve @trips.csv").out);
        } finally {
            reader.destroy();
        }
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aWriteThatRunsOutOfRoomLeavesALinkedFileWhole() throws Exception {
        Files.createLink(folder.resolve("map.html"), folder.resolve("roads/old.json"));
        Map<Path, String> before = contents();
        Run run = shell("ulimit -f 1; solve --output map.html");
        assertThat(run.code).isEqualTo(2);
        assertThat(run.err).contains("--output map.html: it cannot be written");
        assertThat(contents()).isEqualTo(before);
    }
}
