package org.dialaride.benchmark;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.function.Supplier;
import org.dialaride.io.Instances;
import org.dialaride.model.Instance;
import org.dialaride.model.Solution;
import org.dialaride.solver.Solvers;

/** Alg.1 and Alg.2 on 10,000 Manhattan trips, on whichever release is on the class path. */
final class Trips {
    private static final int RUNS = 8;
    private static final int SAMPLED_RUNS = 3;
    private static final int DENSER = 6; // Alg.2's peak is short, so we sample more often than the benchmark does

    private Trips() {}

    /** Prints a line for each method: its processor seconds, the MB that it allocates and holds, and its total. */
    public static void main(String[] arguments) {
        Instance city = Instances.file(arguments[0])
                .capacity(8)
                .maxRequests(10_000)
                .maxVehicles(200)
                .read();
        Supplier<Solution> first = () -> Solvers.alg1(city);
        Supplier<Solution> second = () -> Solvers.alg2(city);
        // Sampling the memory shrinks the heap, and a run that follows pays for growing it again. So we time first.
        Runs firstRuns = time(first);
        Runs secondRuns = time(second);
        report("alg1", first, firstRuns);
        report("alg2", second, secondRuns);
    }

    /** The mean of all runs, the first included. */
    private record Runs(double seconds, double allocatedBytes) {}

    private static Runs time(Supplier<Solution> solver) {
        ThreadMXBean thread = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        long began = thread.getCurrentThreadCpuTime();
        double allocated = thread.getCurrentThreadAllocatedBytes();
        for (int run = 0; run < RUNS; run++) solver.get();
        return new Runs(
                (thread.getCurrentThreadCpuTime() - began) / 1e9 / RUNS,
                (thread.getCurrentThreadAllocatedBytes() - allocated) / RUNS);
    }

    /** A sample can only miss the peak, so the most that any run was seen to hold is the best estimate. */
    private static void report(String method, Supplier<Solution> solver, Runs runs) {
        long held = 0;
        for (int run = 0; run < SAMPLED_RUNS; run++) {
            held = Math.max(held, Benchmark.extraBytes(solver, runs.seconds() / DENSER));
        }
        System.out.println(method + " " + runs.seconds() + " " + runs.allocatedBytes() / 1e6 + " " + held / 1e6 + " "
                + solver.get().cost());
    }
}
