package org.dialaride.io;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.JarURLConnection;
import java.net.URI;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Objects;
import java.util.jar.JarEntry;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dialaride.model.Instance;
import org.dialaride.model.InvalidInputException;

/** Where instances come from. Every method throws {@link InvalidInputException} with the cause and the place. */
public final class Instances {
    private Instances() {}

    /** Starts a seeded instance with this many requests. */
    public static RandomInstance random(int requests) {
        return new RandomInstance(requests);
    }

    /** Starts an instance that is written out point by point. */
    public static InstanceBuilder builder() {
        return new InstanceBuilder();
    }

    /**
     * Where greedy is about λ/2 times too long: a warehouse with the depot, 1.01 from each of λ towns that are 1 apart,
     * and λ² requests from it, dealt to the towns in turn.
     */
    public static Instance warehouse(int capacity) {
        return Families.warehouse(capacity);
    }

    /**
     * Where Alg.1 is about √λ/2 times too long: √λ source towns and √λ destination towns, all 1 apart, with one request
     * for each pair of them and the depot in a source town. The capacity must be a square.
     */
    public static Instance towns(int capacity) {
        return Families.towns(capacity);
    }

    /** An instance of the course, by its file name in datasets/ without ".json". */
    public static Instance named(String name) {
        try (InputStream in = Instances.class.getResourceAsStream("/course/datasets/" + name + ".json")) {
            if (in == null) {
                throw new InvalidInputException(
                        "there is no dataset %s; choose from %s", Messages.quote(name), datasetNames());
            }
            return InstanceJson.read(new String(in.readAllBytes(), StandardCharsets.UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Reads JSON, a CSV of trips, a Cordeau or Li &amp; Lim file, or a road-network folder. */
    public static Instance read(String path) {
        return file(path).read();
    }

    /** Starts reading with settings, such as the capacity or the vehicles. */
    public static InstanceFile file(String path) {
        return new InstanceFile(path(path));
    }

    /** The text that {@link #save} writes. */
    public static String json(Instance instance) {
        return new InstanceText(instance).json();
    }

    /** A Java expression that builds the instance, to paste into a cell. */
    public static String java(Instance instance) {
        return new InstanceText(instance).java();
    }

    /** Writes the instance as JSON, to a file that must not exist yet. */
    public static void save(Instance instance, String path) {
        try {
            Files.writeString(path(path), json(instance), StandardOpenOption.CREATE_NEW);
        } catch (FileAlreadyExistsException e) {
            throw new InvalidInputException("%s exists already, and is left as it is; choose another name", path);
        } catch (IOException e) {
            throw new InvalidInputException(
                    "%s cannot be written (%s)", path, e.getClass().getSimpleName());
        }
    }

    /** From the jar, or from the folder of classes. */
    private static String datasetNames() throws IOException {
        URL folder = Objects.requireNonNull(Instances.class.getResource("/course/datasets/"));
        Stream<String> files = folder.openConnection() instanceof JarURLConnection jar
                ? jar.getJarFile().stream().map(JarEntry::getName).filter(name -> name.startsWith("course/datasets/"))
                : Stream.of(Path.of(URI.create(folder.toString())).toFile().list());
        return files.filter(name -> name.endsWith(".json"))
                .map(name -> name.replaceAll(".*/|\\.json$", ""))
                .sorted()
                .collect(Collectors.joining(", "));
    }

    static Path path(String path) {
        try {
            return Path.of(path);
        } catch (InvalidPathException e) {
            throw new InvalidInputException("%s is not a usable path: %s", Messages.quote(path), e.getReason());
        }
    }
}
