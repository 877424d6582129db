package org.dialaride.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.net.URISyntaxException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.dialaride.model.InvalidInputException;
import org.dialaride.notebook.KernelSpec;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code init}: the course in a folder of the user's, and the kernel in the user's Jupyter. */
@Command(
        name = "init",
        description = "Put the notebooks and datasets into DIR, and the kernel into your Jupyter. Files that you "
                + "never changed are updated; a changed one is never overwritten.")
@SuppressWarnings("NullAway.Init") // picocli fills the fields
final class InitCommand implements Callable<Integer> {
    @Spec
    private CommandSpec command;

    @Parameters(paramLabel = "DIR", description = "The folder for the course; it is created if need be.")
    private Path folder;

    @Option(names = "--kernel-only", description = "Install the kernel, and leave DIR alone.")
    private boolean kernelOnly;

    @Override
    public Integer call() throws URISyntaxException {
        PrintWriter out = command.commandLine().getOut();
        Path jar = Path.of(
                Main.class.getProtectionDomain().getCodeSource().getLocation().toURI());
        if (!Files.isRegularFile(jar)) throw new InvalidInputException("init only works from dialaride.jar");
        try {
            if (!kernelOnly) new CourseFolder(folder).update(courseIn(jar), out);
            out.println("The kernel is in " + KernelSpec.install(jar));
        } catch (IOException e) {
            throw new InvalidInputException(
                    "cannot write %s (%s)",
                    String.valueOf(e.getMessage()), e.getClass().getSimpleName());
        }
        if (!kernelOnly) {
            out.println("Charts need Python's plotly package beside JupyterLab: pip install plotly\nStart "
                    + "with: jupyter lab \"" + folder + "\"");
        }
        return 0;
    }

    private static Map<String, byte[]> courseIn(Path jar) throws IOException {
        Map<String, byte[]> course = new TreeMap<>();
        try (FileSystem contents = FileSystems.newFileSystem(jar);
                Stream<Path> files = Files.walk(contents.getPath("/course"))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                course.put(contents.getPath("/course").relativize(file).toString(), Files.readAllBytes(file));
            }
        }
        return course;
    }
}
