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
    private static final int RUNS = 5;

    private Trips() {}

    /** Prints a line for each run: the method, its processor seconds, the MB that it allocates and holds, and its total. */
    public static void main(String[] arguments) {
        Instance city = Instances.file(arguments[0])
                .capacity(8)
                .maxRequests(10_000)
                .maxVehicles(200)
                .read();
        measure("alg1", () -> Solvers.alg1(city));
        measure("alg2", () -> Solvers.alg2(city));
    }

    private static void measure(String method, Supplier<Solution> solver) {
        ThreadMXBean thread = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        for (int run = 0; run < RUNS; run++) {
            long began = thread.getCurrentThreadCpuTime();
            long allocated = thread.getCurrentThreadAllocatedBytes();
            Solution solution = solver.get();
            double seconds = (thread.getCurrentThreadCpuTime() - began) / 1e9;
            allocated = thread.getCurrentThreadAllocatedBytes() - allocated;
            double held = Benchmark.extraBytes(solver, seconds) / 1e6;
            System.out.println(method + " " + seconds + " " + allocated / 1e6 + " " + held + " " + solution.cost());
        }
    }
}
