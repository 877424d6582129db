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
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.ToDoubleBiFunction;
import java.util.jar.JarEntry;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dialaride.model.Instance;
import org.dialaride.model.InvalidInputException;
import org.dialaride.model.Metric;
import org.dialaride.model.Point;
import org.dialaride.model.Request;

/** Where instances come from. Every method throws {@link InvalidInputException} with the cause and the place. */
public final class Instances {
    private static final double TO_THE_WAREHOUSE = 1.01;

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
        Messages.inRange("the capacity", capacity, 1, 400);
        List<String> ids =
                Stream.concat(Stream.of("warehouse"), names("town ", capacity)).toList();
        List<Point> points = new ArrayList<>(List.of(new Point(0, 0)));
        for (int i = 0; i < capacity; i++) {
            double angle = 1.5 * (0.5 - (i + 0.5) / capacity);
            points.add(new Point(Math.cos(angle), Math.sin(angle)));
        }
        return new Instance(
                table(ids, points, (a, b) -> a * b == 0 ? TO_THE_WAREHOUSE : 1),
                capacity,
                List.of(0),
                IntStream.range(0, capacity * capacity)
                        .mapToObj(r -> new Request(0, 1 + r % capacity, 1))
                        .toList());
    }

    /**
     * Where Alg.1 is about √λ/2 times too long: √λ source towns and √λ destination towns, all 1 apart, with one request
     * for each pair of them and the depot in a source town. The capacity must be a square.
     */
    public static Instance towns(int capacity) {
        int side = (int) Math.round(Math.sqrt(Messages.inRange("the capacity", capacity, 1, 40_000)));
        if (side * side != capacity) {
            throw new InvalidInputException(
                    "the capacity is %d, but must be a square, such as %d", capacity, side * side);
        }
        List<Point> points = IntStream.range(0, 2 * side)
                .mapToObj(i -> new Point(i < side ? 0 : 1.2 * side, -(i % side)))
                .toList();
        return new Instance(
                table(Stream.concat(names("from ", side), names("to ", side)).toList(), points, (a, b) -> 1),
                capacity,
                List.of(0),
                IntStream.range(0, capacity)
                        .mapToObj(r -> new Request(r / side, side + r % side, 1))
                        .toList());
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

    private static Stream<String> names(String prefix, int count) {
        return IntStream.rangeClosed(1, count).mapToObj(i -> prefix + i);
    }

    /** The points only serve pictures. */
    private static Metric table(List<String> ids, List<Point> points, ToDoubleBiFunction<Integer, Integer> distance) {
        double[][] table = new double[ids.size()][ids.size()];
        for (int a = 0; a < table.length; a++) {
            for (int b = 0; b < table.length; b++) table[a][b] = a == b ? 0 : distance.applyAsDouble(a, b);
        }
        return Metric.matrix(ids, points, table);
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
