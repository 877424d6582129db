package org.dialaride.notebook;

import io.github.spencerpark.jupyter.channels.Loop;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;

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

    /** Jupyter restarts a kernel that has ended, but waits for ever on one whose channel has died of a full heap. */
    static void endWithChannels() {
        Runtime runtime = Runtime.getRuntime();
        Thread.UncaughtExceptionHandler end = (thread, error) -> {
            try {
                error.printStackTrace();
            } finally {
                runtime.halt(1);
            }
        };
        Thread.getAllStackTraces().keySet().stream()
                .filter(thread -> thread instanceof Loop || thread.getName().startsWith("iothread"))
                .forEach(thread -> thread.setUncaughtExceptionHandler(end));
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
