package org.dialaride.proof;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.StringWriter;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.tools.FileObject;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.ToolProvider;

/**
 * Loads the library afresh, with a mistake in one of its source files. It shares the model, the readers and the scenes
 * with the test, since they use no construction, so an instance can be handed in.
 */
final class PlantedMistake extends ClassLoader {
    private static final JavaCompiler JAVAC = ToolProvider.getSystemJavaCompiler();
    private static final JavaFileManager FILES = JAVAC.getStandardFileManager(null, null, UTF_8);

    private final Map<String, ByteArrayOutputStream> compiled = new HashMap<>();

    /** Compiles a file such as "construction/Pass" in memory, with {@code wrong} in the place of {@code right}. */
    PlantedMistake(String file, String right, String wrong) throws IOException {
        super(PlantedMistake.class.getClassLoader());
        Path path = Path.of("src/main/java/org/dialaride", file + ".java");
        String source = Files.readString(path);
        assertThat(source).as("%s", path).containsOnlyOnce(right);
        JavaFileObject changed = new SimpleJavaFileObject(path.toUri(), JavaFileObject.Kind.SOURCE) {
            @Override
            public String getCharContent(boolean ignoreEncodingErrors) {
                return source.replace(right, wrong);
            }
        };
        StringWriter errors = new StringWriter();
        List<String> options = List.of("-proc:none", "-sourcepath", ""); // the other classes as they are compiled
        boolean compiles = JAVAC.getTask(errors, inMemory(), null, options, null, List.of(changed))
                .call();
        assertThat(compiles).as("%s", errors).isTrue();
    }

    private JavaFileManager inMemory() {
        return new ForwardingJavaFileManager<>(FILES) {
            @Override
            public JavaFileObject getJavaFileForOutput(
                    Location location, String name, JavaFileObject.Kind kind, FileObject sibling) {
                return new SimpleJavaFileObject(URI.create("memory:/" + name), kind) {
                    @Override
                    public OutputStream openOutputStream() {
                        return compiled.computeIfAbsent(name, absent -> new ByteArrayOutputStream());
                    }
                };
            }
        };
    }

    @Override
    protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
        if (!name.matches("org\\.dialaride\\.(construction|solver|figure|proof)\\..*")) {
            return super.loadClass(name, resolve);
        }
        Class<?> loaded = findLoadedClass(name);
        if (loaded != null) return loaded;
        try (InputStream original = getResourceAsStream(name.replace('.', '/') + ".class")) {
            byte[] code = compiled.containsKey(name) ? compiled.get(name).toByteArray() : original.readAllBytes();
            return defineClass(name, code, 0, code.length);
        } catch (IOException e) {
            throw new ClassNotFoundException(name, e);
        }
    }
}
