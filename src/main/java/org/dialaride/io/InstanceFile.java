package org.dialaride.io;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.dialaride.io.CsvHeader.Kind;
import org.dialaride.io.CsvTable.Axes;
import org.dialaride.model.Instance;
import org.dialaride.model.InvalidInputException;
import org.jspecify.annotations.Nullable;

/** A file or folder to read, with the settings that it may lack. The format is recognised by content. */
public final class InstanceFile {
    static final int MAX_VEHICLES = 200_000;
    static final double LARGEST_NUMBER = 1e15; // that a metric takes as a distance or a coordinate
    private static final int DEFAULT_CAPACITY = 4;

    // It opens as JSON does, or has a key of ours after something that JSON forbids, such as a comment.
    private static final Pattern JSON =
            Pattern.compile("\\A\\s*+(\\{|\\[\\s*+[\\[{\\]\\d])|\"requests\"\\s*+:\\s*+\\[");

    private final Path path;
    private int capacity; // 0 keeps the file's
    private int vehicles; // 0 keeps the file's
    private @Nullable Path vehicleFile;
    private @Nullable Path locationFile;
    private final Map<Kind, Map<String, String>> columns = new EnumMap<>(Kind.class);
    private Axes axes = Axes.UNSTATED;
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
        capacity = Messages.inRange("the capacity", value, 1, Integer.MAX_VALUE);
        return this;
    }

    /** Starts this many vehicles at the first pickups, in place of any in the file. */
    public InstanceFile vehicles(int count) {
        vehicles = Messages.inRange("the number of vehicles", count, 1, MAX_VEHICLES);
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

    /**
     * Says which columns of a CSV of trips are which, as in "from_lat=Start N, count=Riders". "count=" reads no count,
     * and "count=#3" the third column.
     */
    public InstanceFile columns(String assignments) {
        return assign(
                Kind.TRIPS,
                assignments,
                "from_x, from_y, to_x, to_y, from_lat, from_lon, to_lat, to_lon, from_name, to_name, from, to, count");
    }

    /** The same for the file of locations, as in "id=Terminal, lat=N, lon=E". */
    public InstanceFile locationColumns(String assignments) {
        return assign(Kind.PLACES, assignments, "id, x, y, lat, lon, name");
    }

    /** The same for the file of vehicles, as in "lat=N, lon=E, count=Buses". */
    public InstanceFile vehicleColumns(String assignments) {
        return assign(Kind.VEHICLES, assignments, "x, y, lat, lon, count");
    }

    /** Says what x and y are in every CSV: degrees, in the order "lon-lat" or "lat-lon", or points in a "plane". */
    public InstanceFile xy(String meaning) {
        axes = switch (meaning.strip().toLowerCase(Locale.ROOT)) {
            case "lon-lat" -> Axes.LON_LAT;
            case "lat-lon" -> Axes.LAT_LON;
            case "plane" -> Axes.PLANE;
            default ->
                throw new InvalidInputException("xy: %s is not lon-lat, lat-lon or plane", Messages.quote(meaning));
        };
        return this;
    }

    private InstanceFile assign(Kind file, String assignments, String roles) {
        for (String assignment : assignments.split(",(?=\\s*\\w+\\s*=)")) { // other commas belong to a name
            String[] sides = assignment.split("=", 2);
            String role = sides[0].strip().toLowerCase(Locale.ROOT);
            if (sides.length < 2 || !List.of(roles.split(", ")).contains(role)) {
                throw new InvalidInputException(
                        "columns: %s is not ROLE=NAME. The roles are %s%s",
                        Messages.quote(assignment),
                        roles,
                        file == Kind.TRIPS ? ". The other files have --location-columns and --vehicle-columns" : "");
            }
            columns.computeIfAbsent(file, first -> new HashMap<>()).put(role, sides[1].strip());
        }
        return this;
    }

    /** Leaves out a CSV's rows with a missing or impossible value, and says which in a note. */
    public InstanceFile skipBadRows() {
        skipBadRows = true;
        return this;
    }

    /** Leaves out a CSV's trips that lie far from the rest or are far longer, and says which in a note. */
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
        maxRequests = Messages.inRange("the most requests", count, 0, Integer.MAX_VALUE);
        return this;
    }

    /** Keeps only the first vehicles. */
    public InstanceFile maxVehicles(int count) {
        maxVehicles = Messages.inRange("the most vehicles", count, 1, Integer.MAX_VALUE);
        return this;
    }

    /** Where remarks on what was assumed or ignored go; standard output otherwise. */
    public InstanceFile notes(Consumer<String> listener) {
        notes = listener;
        return this;
    }

    /** Throws {@link InvalidInputException}, with the file and the place, if the input is bad or past a limit. */
    public Instance read() {
        Instance whole = Messages.naming(path, this::parse);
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
        if (columns.containsKey(Kind.PLACES) && locationFile == null
                || columns.containsKey(Kind.VEHICLES) && vehicleFile == null) {
            throw new InvalidInputException(
                    "columns are named for a file of locations or of vehicles that is not given");
        }
        TripFiles files = new TripFiles(locationFile, vehicleFile, columns, axes, skipBadRows, skipFarRows, notes);
        Instance trips;
        try {
            trips = Messages.naming("read as CSV", () -> files.read(text, Math.max(1, maxRequests)));
        } catch (InvalidInputException refusal) {
            throw ForeignFormats.ofText(text)
                    .map(what -> new InvalidInputException("%s", what))
                    .orElse(refusal);
        }
        if (vehicleFile == null && vehicles == 0) notes.accept(InstanceJson.NO_VEHICLES);
        return trips.withCapacity(givenCapacity());
    }

    private Instance notCsv(String format, Supplier<Instance> reader) {
        return Messages.naming("read as " + format, () -> {
            if (vehicleFile != null || locationFile != null || !columns.isEmpty() || axes != Axes.UNSTATED) {
                throw new InvalidInputException(
                        "this format lists its own vehicles and places; a vehicle file, locations, "
                                + "columns and xy only go with a CSV of trips");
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
