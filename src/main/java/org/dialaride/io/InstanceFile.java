package org.dialaride.io;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.dialaride.model.Instance;
import org.dialaride.model.InvalidInputException;
import org.jspecify.annotations.Nullable;

/** A file or folder to read, with the settings that it may lack. The format is recognised by content. */
public final class InstanceFile {
    static final int MAX_VEHICLES = 200_000;
    private static final int DEFAULT_CAPACITY = 4;

    // It opens as JSON does, or has a key of ours after something that JSON forbids, such as a comment.
    private static final Pattern JSON =
            Pattern.compile("\\A\\s*+(\\{|\\[\\s*+[\\[{\\]\\d])|\"requests\"\\s*+:\\s*+\\[");

    private final Path path;
    private int capacity; // 0 keeps the file's
    private int vehicles; // 0 keeps the file's
    private @Nullable Path vehicleFile;
    private @Nullable Path locationFile;
    private final Map<String, String> columns = new HashMap<>();
    private boolean skipBadRows;
    private boolean skipFarRows;
    private boolean repairMatrix;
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

    /** Reads a CSV as an origin–destination table, whose ids this second CSV places: id, x, y or id, lat, lon. */
    public InstanceFile locations(String file) {
        locationFile = Instances.path(file);
        return this;
    }

    /** Says which of a CSV's columns are which, as in "from_lat=Start N, count=Riders". "count=" reads no count. */
    public InstanceFile columns(String assignments) {
        for (String assignment : assignments.split(",", -1)) {
            String[] sides = assignment.split("=", 2);
            String role = sides[0].strip().toLowerCase(Locale.ROOT);
            if (sides.length < 2 || !role.matches("(from|to)(_(x|y|lat|lon))?|count")) {
                throw new InvalidInputException(
                        "columns: %s is not ROLE=NAME. The roles are from_x, from_y, to_x, to_y, the same "
                                + "with lat and lon, from, to and count",
                        TextFile.quote(assignment));
            }
            columns.put(role, sides[1].strip());
        }
        return this;
    }

    /** Leaves out a CSV's rows with a missing or impossible value, and says which in a note. */
    public InstanceFile skipBadRows() {
        skipBadRows = true;
        return this;
    }

    /** Leaves out a CSV's trips with a point far from all the rest, and says which in a note. */
    public InstanceFile skipFarRows() {
        skipFarRows = true;
        return this;
    }

    /** Makes a metric of a JSON file's asymmetric or rounded distances, and says how much that changed. */
    public InstanceFile repairMatrix() {
        repairMatrix = true;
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
        if (Files.isDirectory(path)) {
            return notCsv("a road network", () -> new RoadFolder(path).read(givenCapacity(), maxRequests, maxVehicles));
        }
        String text = TextFile.read(path);
        if (JSON.matcher(text).find()) {
            return notCsv(
                    "JSON", () -> new InstanceJson(this::givenCapacity, vehicles > 0, repairMatrix, notes).parse(text));
        }
        if (BenchmarkFile.recognises(text)) {
            return notCsv(BenchmarkFile.format(text), () -> BenchmarkFile.read(text, notes));
        }
        TripFiles files = new TripFiles(locationFile, vehicleFile, columns, skipBadRows, skipFarRows, notes);
        Instance trips = TextFile.naming("read as CSV", () -> files.read(text, Math.max(1, maxRequests)));
        if (vehicleFile == null && vehicles == 0) notes.accept(InstanceJson.NO_VEHICLES);
        return trips.withCapacity(givenCapacity());
    }

    private Instance notCsv(String format, Supplier<Instance> reader) {
        return TextFile.naming("read as " + format, () -> {
            if (vehicleFile != null || locationFile != null || !columns.isEmpty()) {
                throw new InvalidInputException(
                        "this format lists its own vehicles and places; a vehicle file, locations and "
                                + "columns only go with a CSV of trips");
            }
            if (skipBadRows || skipFarRows) notes.accept("rows are only skipped in a CSV, and this is " + format);
            return reader.get();
        });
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
