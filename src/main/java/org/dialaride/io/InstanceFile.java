package org.dialaride.io;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.dialaride.model.Instance;
import org.dialaride.model.InvalidInputException;
import org.dialaride.model.Metric;
import org.dialaride.model.Point;
import org.dialaride.model.Request;
import org.jspecify.annotations.Nullable;

/** A file or folder to read, with the settings that it may lack. The format is recognised by content. */
public final class InstanceFile {
    private static final int DEFAULT_CAPACITY = 4;
    private static final int MAX_VEHICLES = 200_000;

    // It opens as JSON does, or has a key of ours after something that JSON forbids, such as a comment.
    private static final Pattern JSON =
            Pattern.compile("\\A\\s*+(\\{|\\[\\s*+[\\[{\\]\\d])|\"requests\"\\s*+:\\s*+\\[");

    private final Path path;
    private int capacity; // 0 keeps the file's
    private int vehicles; // 0 keeps the file's
    private @Nullable Path vehicleFile;
    private int maxRequests = Integer.MAX_VALUE;
    private int maxVehicles = Integer.MAX_VALUE;
    private Consumer<String> notes = note -> System.out.println("Note: " + note);

    InstanceFile(Path path) {
        this.path = path;
    }

    /** Sets λ. Without it, a file that states none gets 4. */
    public InstanceFile capacity(int value) {
        capacity = RandomInstance.inRange("the capacity", value, 1, Integer.MAX_VALUE);
        return this;
    }

    /** Starts this many vehicles at the first pickups, in place of any in the file. */
    public InstanceFile vehicles(int count) {
        vehicles = RandomInstance.inRange("the number of vehicles", count, 1, MAX_VEHICLES);
        return this;
    }

    /** Takes the depots for a CSV of trips from a second CSV, with the columns x, y or lat, lon. */
    public InstanceFile vehicles(String file) {
        vehicleFile = Instances.path(file);
        return this;
    }

    /** Keeps only the first requests. */
    public InstanceFile maxRequests(int count) {
        maxRequests = RandomInstance.inRange("the most requests", count, 0, Integer.MAX_VALUE);
        return this;
    }

    /** Keeps only the first vehicles. */
    public InstanceFile maxVehicles(int count) {
        maxVehicles = RandomInstance.inRange("the most vehicles", count, 1, Integer.MAX_VALUE);
        return this;
    }

    /** Where remarks on what was assumed or ignored go; standard output otherwise. */
    public InstanceFile notes(Consumer<String> listener) {
        notes = listener;
        return this;
    }

    /** Throws {@link InvalidInputException}, with the file and the place, if the input is bad or past a limit. */
    public Instance read() {
        Instance whole = TextFile.naming(path, this::parse);
        List<Integer> depots = vehicles > 0 && !whole.requests().isEmpty()
                ? IntStream.range(0, vehicles)
                        .mapToObj(v -> whole.source(v % whole.requests().size()))
                        .toList()
                : whole.depots();
        return new Instance(
                whole.metric(),
                capacity > 0 ? capacity : whole.capacity(),
                depots.stream().limit(maxVehicles).toList(),
                whole.requests().stream().limit(maxRequests).toList());
    }

    private Instance parse() {
        if (Files.isDirectory(path)) return withOwnVehicles(new RoadFolder(path).read(givenCapacity(), maxRequests));
        String text = TextFile.read(path);
        if (JSON.matcher(text).find()) {
            return withOwnVehicles(InstanceJson.read(text));
        }
        return BenchmarkFile.recognises(text) ? withOwnVehicles(BenchmarkFile.read(text, notes)) : trips(text);
    }

    private Instance withOwnVehicles(Instance instance) {
        if (vehicleFile != null) {
            throw new InvalidInputException(
                    "this format lists its own vehicles; a vehicle file only goes with a CSV of trips");
        }
        return instance;
    }

    private Instance trips(String text) {
        CsvTable trips = CsvTable.read(text, CsvHeader.Kind.TRIPS, Math.max(1, maxRequests), notes);
        if (trips.rows().isEmpty()) throw new InvalidInputException("no trips follow the header");
        Map<Point, Integer> index = new LinkedHashMap<>();
        Function<Point, Integer> location = point -> index.computeIfAbsent(point, p -> index.size());
        List<Request> requests = trips.rows().stream()
                .map(row -> new Request(
                        location.apply(row.points().get(0)),
                        location.apply(row.points().get(1)),
                        row.count()))
                .toList();
        if (trips.degrees() && index.containsKey(new Point(0, 0))) {
            notes.accept(
                    "some trips use latitude 0, longitude 0, which often stands for an unknown place; they are kept");
        }
        Path file = vehicleFile;
        if (file == null && vehicles == 0) notes.accept("no vehicles are given, so one starts at the first pickup");
        List<Integer> depots = file == null
                ? List.of(0)
                : TextFile.naming(file, () -> depots(file, trips.degrees())).stream()
                        .map(location)
                        .toList();
        List<String> ids =
                IntStream.range(0, index.size()).mapToObj(i -> "p" + i).toList();
        List<Point> points = List.copyOf(index.keySet());
        return new Instance(
                trips.degrees() ? Metric.greatCircle(ids, points) : Metric.plane(ids, points),
                givenCapacity(),
                depots,
                requests);
    }

    private List<Point> depots(Path file, boolean degrees) {
        CsvTable table = CsvTable.read(TextFile.read(file), CsvHeader.Kind.VEHICLES, Integer.MAX_VALUE, notes);
        if (table.degrees() != degrees) {
            throw new InvalidInputException(
                    "the trips and the vehicles must both use x and y, or both latitude and longitude");
        }
        long total = table.rows().stream().mapToLong(CsvTable.Row::count).sum();
        RandomInstance.inRange("the number of vehicles", (int) Math.min(total, Integer.MAX_VALUE), 1, MAX_VEHICLES);
        return table.rows().stream()
                .flatMap(row -> Collections.nCopies(row.count(), row.points().get(0)).stream())
                .toList();
    }

    private int givenCapacity() {
        if (capacity > 0) return capacity;
        notes.accept("no capacity is given, so it is " + DEFAULT_CAPACITY);
        return DEFAULT_CAPACITY;
    }

    @Override
    public String toString() {
        return "Settings for reading " + path + ". Add .read() to get the instance.";
    }
}
