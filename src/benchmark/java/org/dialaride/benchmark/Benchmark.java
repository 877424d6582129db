package org.dialaride.benchmark;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryType;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import org.dialaride.io.Instances;
import org.dialaride.model.Instance;
import org.dialaride.model.Solution;
import org.dialaride.solver.Polish;
import org.dialaride.solver.Solvers;
import org.dialaride.view.FleetMap;

/** Prints the table of docs/performance.md. Run it with {@code ./course benchmark [MANHATTAN_FOLDER]}. */
public final class Benchmark {
    private Benchmark() {}

    public static void main(String[] arguments) throws IOException, InterruptedException {
        String folder = arguments.length > 0 ? arguments[0] : "../shared/data/manhattan";
        System.out.printf(
                "Java %s, %d cores, heap limit %d MB%n%n",
                Runtime.version(),
                Runtime.getRuntime().availableProcessors(),
                Runtime.getRuntime().maxMemory() >> 20);
        System.out.println(
                "| Instance | Method | Seconds | Extra MB | Total length | Longest route |\n|---|---|--:|--:|--:|--:|");
        Instance twelve = Instances.random(12).vehicles(3).capacity(4).build();
        measure("plane 12", "exact", true, () -> Solvers.exact(twelve));
        for (int m : List.of(2_000, 10_000)) {
            Instance plane = Instances.random(m).vehicles(m / 50).capacity(8).build();
            measure("plane " + m, "alg1", true, () -> Solvers.alg1(plane));
            measure("plane " + m, "alg2", true, () -> Solvers.alg2(plane));
        }
        Instance flights = Instances.named("us-flights-2008");
        measure("flights", "alg1", true, () -> Solvers.alg1(flights));
        measure("flights", "alg2", true, () -> Solvers.alg2(flights));
        measure("flights", "alg3", true, () -> Solvers.alg3(flights));
        writeMap("flights", Solvers.alg1(flights));
        largeCity();
        if (Files.isDirectory(Path.of(folder))) {
            manhattan(folder);
        } else {
            System.out.println(
                    "\nSkipped the Manhattan trips: there is no folder " + folder + " (see docs/formats.md).");
        }
    }

    private static void manhattan(String folder) throws IOException, InterruptedException {
        Instance all = Instances.file(folder)
                .capacity(8)
                .maxRequests(100_000)
                .maxVehicles(200)
                .read();
        Instance small = all.withRequests(all.requests().subList(0, 1_000))
                .withDepots(all.depots().subList(0, 20))
                .withCapacity(4);
        Instance large = all.withRequests(all.requests().subList(0, 10_000));
        measure("Manhattan 1000", "alg1", true, () -> Solvers.alg1(small));
        measure("Manhattan 10000", "alg1", true, () -> Solvers.alg1(large));
        measure("Manhattan 100000", "alg1", true, () -> Solvers.alg1(all));
        measure("Manhattan 10000", "alg2", true, () -> Solvers.alg2(large));
        measure("Manhattan 10000", "best", true, () -> Solvers.best(large));
        measure("Manhattan 10000", "alg3", true, () -> Solvers.alg3(large));
        measure("Manhattan 10000", "makespan", true, () -> Solvers.makespan(large));
        writeMap("Manhattan alg1", Solvers.alg1(large));
        writeMap("Manhattan makespan", Solvers.makespan(large));
        for (int seconds : List.of(10, 60)) {
            measure(
                    "Manhattan 10000",
                    "alg1, polished " + seconds + " s",
                    seconds == 10,
                    () -> polished(large, seconds));
            measure("Manhattan 1000", "alg1, polished " + seconds + " s", false, () -> polished(small, seconds));
            measure("Manhattan 1000", "jsprit, given " + seconds + " s", false, () -> Jsprit.solve(small, seconds));
        }
        for (int run = 0; run < 3; run++) {
            long began = System.nanoTime();
            int exit = new ProcessBuilder(
                            Path.of(System.getProperty("java.home"), "bin", "java")
                                    .toString(),
                            "-Xmx1g",
                            "-jar",
                            "target/dialaride.jar",
                            "solve",
                            folder,
                            "--capacity",
                            "8",
                            "--max-requests",
                            "10000",
                            "--max-vehicles",
                            "200")
                    .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                    .redirectError(ProcessBuilder.Redirect.INHERIT)
                    .start()
                    .waitFor();
            if (exit != 0) throw new IllegalStateException("solve exited with " + exit);
            System.out.printf(
                    Locale.ROOT,
                    "| Manhattan 10000 | alg1, whole process | %.2f | | | |%n",
                    (System.nanoTime() - began) / 1e9);
        }
    }

    /** The largest network that is allowed: a grid of 100,000 nodes, with trips between 10,000 of them. */
    private static void largeCity() throws IOException {
        Path folder = Files.createDirectories(Path.of("target/measured-city"));
        GridCity.write(folder, 400, 250, 5_000, 100);
        long before = liveBytes();
        long began = System.nanoTime();
        Instance city = Instances.file(folder.toString()).capacity(8).read();
        System.out.printf(
                Locale.ROOT,
                "| grid, %,d locations | reading | %.2f | %.1f | | |%n",
                city.metric().size(),
                (System.nanoTime() - began) / 1e9,
                (liveBytes() - before) / 1e6);
        measure("grid", "alg1", true, () -> Solvers.alg1(city));
        measure("grid", "alg2", true, () -> Solvers.alg2(city));
        writeMap("grid", Solvers.alg1(city));
    }

    /** For src/benchmark/python/measure_map.py. */
    private static void writeMap(String name, Solution solution) throws IOException {
        Path folder = Files.createDirectories(Path.of("target/measured-maps"));
        long began = System.nanoTime();
        Files.writeString(folder.resolve(name + ".html"), FleetMap.of(solution).page());
        System.out.printf(
                Locale.ROOT, "| %s | writing the map | %.2f | | | |%n", name, (System.nanoTime() - began) / 1e9);
    }

    private static Solution polished(Instance instance, int seconds) {
        return Polish.of(Solvers.alg1(instance))
                .seconds(seconds)
                .onProgress(progress -> {})
                .run();
    }

    private static void measure(String instance, String method, boolean withMemory, Supplier<Solution> solver) {
        System.gc();
        long began = System.nanoTime();
        Solution solution = solver.get();
        double seconds = (System.nanoTime() - began) / 1e9;
        if (solution.violation().isPresent()) {
            throw new IllegalStateException(method + ": " + solution.violation().get());
        }
        System.out.printf(
                Locale.ROOT,
                "| %s | %s | %.2f | %s | %,.0f | %,.0f |%n",
                instance,
                method,
                seconds,
                withMemory ? String.format(Locale.ROOT, "%.1f", extraBytes(solver, seconds) / 1e6) : "",
                solution.cost(),
                solution.makespan());
    }

    /** A second run, sampled about 20 times: the most live heap above what the instance itself takes. */
    static long extraBytes(Supplier<Solution> solver, double seconds) {
        long before = liveBytes();
        long peak = before;
        CompletableFuture<Solution> run = CompletableFuture.supplyAsync(solver);
        do {
            LockSupport.parkNanos((long) (seconds * TimeUnit.SECONDS.toNanos(1) / 20));
            peak = Math.max(peak, liveBytes());
        } while (!run.isDone());
        run.join();
        return peak - before;
    }

    /** What the last full collection left, so that nothing allocated since then counts. */
    private static long liveBytes() {
        System.gc();
        return ManagementFactory.getMemoryPoolMXBeans().stream()
                .filter(pool -> pool.getType() == MemoryType.HEAP)
                .mapToLong(pool -> pool.getCollectionUsage().getUsed())
                .sum();
    }
}
