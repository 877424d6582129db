package org.dialaride.model;

import java.util.concurrent.CancellationException;

/** How long computations notice the stop button. A loop of your own can call {@link #check} too. */
public final class Interrupts {
    private static volatile boolean obeyed;

    private Interrupts() {}

    /**
     * Whether an interrupt ends solvers, searches and readers. The kernel turns this on. Elsewhere it is off, so that a
     * program can interrupt polishing and go on to work with the routes.
     */
    public static void obey(boolean on) {
        obeyed = on;
    }

    /** Throws {@link CancellationException} if interrupts are obeyed and this thread has had one. */
    public static void check() {
        check(Thread.currentThread());
    }

    /** For workers that compute on behalf of another thread. */
    static void check(Thread caller) {
        if (obeyed && caller.isInterrupted()) throw new CancellationException("the computation was stopped");
    }
}
