package org.dialaride.proof;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Runs a student's code for the exercises and for {@link Traces#of}, stops it if it hangs, and says where it was. */
public final class Watchdog {
    /** How long a student's code may run. */
    public static final long PATIENCE_MILLIS = 8000;

    private static final long GRACE_MILLIS = 200; // for interrupted code to end by itself
    private static final long TICK_MILLIS = 20;
    private static final int MOST_PLACES = 3;
    private static final Set<Thread> UNTIMED = Collections.newSetFromMap(new ConcurrentHashMap<>());

    private static volatile Function<StackTraceElement, Optional<String>> lineOfCell = frame -> Optional.empty();

    private Watchdog() {}

    /**
     * Runs the code on a thread of its own, until it ends, the time is up, or the caller is interrupted.
     *
     * @throws TimeoutException if it did not end; the message tells the student where it was and what to look for
     */
    public static <T> T run(Callable<T> code, long patienceMillis) throws ExecutionException, TimeoutException {
        FutureTask<T> task = new FutureTask<>(code);
        Thread thread = new Thread(task, "your code");
        thread.setDaemon(true);
        thread.start();
        try {
            long left = patienceMillis;
            while (left > 0 && thread.isAlive()) {
                thread.join(TICK_MILLIS);
                if (!UNTIMED.contains(thread)) left -= TICK_MILLIS;
            }
            return task.get(0, TimeUnit.MILLISECONDS);
        } catch (TimeoutException | InterruptedException e) {
            String advice = place("It was last seen", thread.getStackTrace()) + " Does every loop reach its end?";
            String busy = " This Java cannot stop it, so it keeps a core busy until you restart the kernel.";
            throw new TimeoutException(stop(thread) ? advice : advice + busy);
        }
    }

    /** Does work of ours within {@link #run}, whose time does not count against the student. */
    public static <T> T untimed(Supplier<T> work) {
        UNTIMED.add(Thread.currentThread());
        try {
            return work.get();
        } finally {
            UNTIMED.remove(Thread.currentThread());
        }
    }

    /** For the kernel, which alone can say which line of a cell a stack frame stands for. */
    public static void quoteCellsWith(Function<StackTraceElement, Optional<String>> quote) {
        lineOfCell = quote;
    }

    /** A space and a sentence with this opening that quotes the student's lines among the frames, if there are any. */
    public static String place(String opening, StackTraceElement... frames) {
        List<String> places = Stream.of(frames)
                .filter(frame -> !frame.getClassName().matches("(java|jdk|sun|org\\.dialaride)\\..*"))
                .filter(frame -> frame.getLineNumber() > 0) // the JVM's own frames for lambdas have no line
                .map(frame -> lineOfCell
                        .apply(frame)
                        .map(line -> "“" + line + "”")
                        .orElse("line " + frame.getLineNumber() + " of " + frame.getFileName()))
                .distinct()
                .limit(MOST_PLACES)
                .toList();
        return places.isEmpty() ? "" : " " + opening + " at " + String.join(", called from ", places) + ".";
    }

    /** A loop that ignores interrupts can only be ended by force, which Java 20 withdrew. */
    @SuppressWarnings({"deprecation", "removal"})
    private static boolean stop(Thread thread) {
        thread.interrupt();
        try {
            thread.join(GRACE_MILLIS);
            if (thread.isAlive()) thread.stop();
            return true;
        } catch (UnsupportedOperationException | NoSuchMethodError | InterruptedException withdrawn) {
            return false;
        }
    }
}
