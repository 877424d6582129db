package org.dialaride.notebook;

import io.github.spencerpark.jupyter.channels.JupyterConnection;
import io.github.spencerpark.jupyter.channels.JupyterSocket;
import io.github.spencerpark.jupyter.channels.Loop;
import io.github.spencerpark.jupyter.kernel.KernelConnectionProperties;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.zeromq.ZMQException;

/** Ends a kernel that nobody can reach any more. */
final class Lifetime {
    private Lifetime() {}

    /** A process gets a new parent as soon as the old one dies, however it dies. */
    static void endWithServer() {
        String server = System.getenv("JPY_PARENT_PID");
        if (server == null || !server.matches("\\d+")) return;
        background("server watch", () -> {
            while (descendsFrom(Long.parseLong(server))) pause(500);
            Runtime.getRuntime().halt(0);
        });
    }

    private static boolean descendsFrom(long pid) {
        try {
            Optional<ProcessHandle> ancestor = ProcessHandle.current().parent();
            while (ancestor.isPresent() && ancestor.get().pid() != pid) {
                ancestor = ancestor.get().parent();
            }
            return ancestor.isPresent();
        } catch (OutOfMemoryError e) {
            return true; // a cell has filled the heap; look again later
        }
    }

    /** Jupyter picks five free ports, but another program may take one before the kernel opens it. */
    static void connectOrEnd(JupyterConnection connection, KernelConnectionProperties ports)
            throws ReflectiveOperationException {
        try {
            connection.connect();
        } catch (ZMQException e) {
            System.err.printf(
                    "The Dial-a-Ride kernel cannot open its %s on %s, which another program may have taken. "
                            + "It exits, so that Jupyter can start it again.%n",
                    firstClosedPort(connection, ports), ports.getIp());
            Runtime.getRuntime().halt(1);
        }
    }

    private static String firstClosedPort(JupyterConnection connection, KernelConnectionProperties ports)
            throws ReflectiveOperationException {
        List<Map.Entry<String, Integer>> inOpeningOrder = List.of(
                Map.entry("heartbeat", ports.getHbPort()),
                Map.entry("shell", ports.getShellPort()),
                Map.entry("control", ports.getControlPort()),
                Map.entry("stdin", ports.getStdinPort()),
                Map.entry("iopub", ports.getIopubPort()));
        for (Map.Entry<String, Integer> port : inOpeningOrder) {
            JupyterSocket socket = (JupyterSocket)
                    CourseKernel.field(JupyterConnection.class, port.getKey()).get(connection);
            if (socket.getLastEndpoint() == null) return port.getKey() + " port " + port.getValue();
        }
        return "ports";
    }

    /** Jupyter restarts a kernel that has ended, but waits for ever on one whose channel has died of a full heap. */
    static void endWithChannels() {
        Thread.getAllStackTraces().keySet().stream()
                .filter(thread -> thread instanceof Loop || thread.getName().startsWith("iothread"))
                .forEach(Lifetime::endIfFails);
    }

    /** Otherwise the remaining threads would keep the kernel alive and mute. */
    static void endIfFails(Thread thread) {
        Runtime runtime = Runtime.getRuntime();
        thread.setUncaughtExceptionHandler((failed, error) -> {
            try {
                error.printStackTrace();
            } finally {
                runtime.halt(1);
            }
        });
    }

    static void background(String name, Runnable work) {
        Thread thread = new Thread(work, name);
        thread.setDaemon(true);
        thread.start();
    }

    static void pause(long millis) {
        LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(millis));
    }
}
