package org.dialaride.cli;

import java.io.PrintWriter;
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
            description = "Name a CSV's columns, as in from_lat=Start,count=Riders.")
    private @Nullable String columns;

    @Option(names = "--skip-bad-rows", description = "Leave out rows with a missing or impossible value.")
    private boolean skipBadRows;

    @Option(names = "--skip-far-rows", description = "Leave out trips with a point far from all the rest.")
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
        if (columns != null) file.columns(columns);
        if (skipBadRows) file.skipBadRows();
        if (skipFarRows) file.skipFarRows();
        if (repairMatrix) file.repairMatrix();
        if (vehicles == null) return file.read();
        return (vehicles.matches("-?\\d{1,9}") ? file.vehicles(Integer.parseInt(vehicles)) : file.vehicles(vehicles))
                .read();
    }

    /** A lesson's instance, to which only the capacity applies. */
    Instance named(String dataset) {
        if (vehicles != null || maxRequests < Integer.MAX_VALUE || maxVehicles < Integer.MAX_VALUE) {
            throw new InvalidInputException("--vehicles, --max-requests and --max-vehicles need an INPUT");
        }
        if (locations != null || columns != null || skipBadRows || skipFarRows || repairMatrix) {
            throw new InvalidInputException("the options for reading a file need an INPUT");
        }
        return capacity == null
                ? Instances.named(dataset)
                : Instances.named(dataset).withCapacity(capacity);
    }
}
