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

    Instance read(String input, PrintWriter notes) {
        InstanceFile file = Instances.file(input)
                .maxRequests(maxRequests)
                .maxVehicles(maxVehicles)
                .notes(note -> notes.println("note: " + note));
        if (capacity != null) file.capacity(capacity);
        if (vehicles == null) return file.read();
        return (vehicles.matches("-?\\d{1,9}") ? file.vehicles(Integer.parseInt(vehicles)) : file.vehicles(vehicles))
                .read();
    }

    /** A lesson's instance, to which only the capacity applies. */
    Instance named(String dataset) {
        if (vehicles != null || maxRequests < Integer.MAX_VALUE || maxVehicles < Integer.MAX_VALUE) {
            throw new InvalidInputException("--vehicles, --max-requests and --max-vehicles need an INPUT");
        }
        return capacity == null
                ? Instances.named(dataset)
                : Instances.named(dataset).withCapacity(capacity);
    }
}
