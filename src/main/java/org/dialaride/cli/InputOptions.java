package org.dialaride.cli;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import org.dialaride.io.InstanceFile;
import org.dialaride.io.Instances;
import org.dialaride.model.Instance;
import org.dialaride.model.InvalidInputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say how to read an instance, shared by the commands. */
final class InputOptions {
    @Option(names = "--capacity", paramLabel = "N", description = "The vehicles' capacity (default: the file's, or 4).")
    private @Nullable Integer capacity;

    @Option(
            names = "--vehicles",
            paramLabel = "N|FILE",
            description = "N vehicles at the first pickups, or a CSV of depots.")
    private @Nullable String vehicles;

    @Option(names = "--max-requests", paramLabel = "N", description = "Keep only the first N requests.")
    private int maxRequests = Integer.MAX_VALUE;

    @Option(names = "--max-vehicles", paramLabel = "N", description = "Keep only the first N vehicles.")
    private int maxVehicles = Integer.MAX_VALUE;

    @Option(
            names = "--locations",
            paramLabel = "FILE",
            description = "A CSV that places the ids of an origin-destination table.")
    private @Nullable String locations;

    @Option(
            names = "--columns",
            paramLabel = "ROLE=NAME,...",
            description = "Name the trips' columns, as in from_lat=Start,count=Riders.")
    private List<String> columns = new ArrayList<>();

    @Option(
            names = "--location-columns",
            paramLabel = "ROLE=NAME,...",
            description = "Name the locations' columns: id, x, y, lat, lon, name.")
    private List<String> locationColumns = new ArrayList<>();

    @Option(
            names = "--vehicle-columns",
            paramLabel = "ROLE=NAME,...",
            description = "Name the vehicles' columns: x, y, lat, lon, count.")
    private List<String> vehicleColumns = new ArrayList<>();

    @Option(
            names = "--xy",
            paramLabel = "MEANING",
            description = "What a CSV's x and y are: degrees (lon-lat or lat-lon), or plane.")
    private @Nullable String xy;

    @Option(names = "--skip-bad-rows", description = "Leave out rows with a missing or impossible value.")
    private boolean skipBadRows;

    @Option(names = "--skip-far-rows", description = "Leave out trips far from the rest, or far longer.")
    private boolean skipFarRows;

    @Option(names = "--repair-matrix", description = "Make a metric of asymmetric or rounded distances.")
    private boolean repairMatrix;

    Instance read(String input, PrintWriter notes) {
        InstanceFile file = Instances.file(input)
                .maxRequests(maxRequests)
                .maxVehicles(maxVehicles)
                .notes(note -> notes.println("note: " + note));
        if (capacity != null) file.capacity(capacity);
        if (locations != null) file.locations(locations);
        columns.forEach(file::columns);
        locationColumns.forEach(file::locationColumns);
        vehicleColumns.forEach(file::vehicleColumns);
        if (xy != null) file.xy(xy);
        if (skipBadRows) file.skipBadRows();
        if (skipFarRows) file.skipFarRows();
        if (repairMatrix) file.repairMatrix();
        if (vehicles != null && vehicles.matches("-?\\d{1,9}")) {
            file.vehicles(Integer.parseInt(vehicles));
        } else if (vehicles != null) {
            file.vehicles(vehicles);
        }
        return file.read();
    }

    /** A lesson's instance, to which only the capacity applies. */
    Instance named(String dataset) {
        if (vehicles != null || maxRequests < Integer.MAX_VALUE || maxVehicles < Integer.MAX_VALUE) {
            throw new InvalidInputException("--vehicles, --max-requests and --max-vehicles need an INPUT");
        }
        boolean named = !columns.isEmpty() || !locationColumns.isEmpty() || !vehicleColumns.isEmpty() || xy != null;
        if (locations != null || named || skipBadRows || skipFarRows || repairMatrix) {
            throw new InvalidInputException("the options for reading a file need an INPUT");
        }
        Instance instance = Instances.named(dataset);
        return capacity == null ? instance : instance.withCapacity(capacity);
    }
}
