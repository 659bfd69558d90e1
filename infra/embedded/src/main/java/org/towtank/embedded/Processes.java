package org.towtank.embedded;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.locks.LockSupport;

/** Ends a process that this installation started. */
public final class Processes {
    private static final Duration GRACE = Duration.ofSeconds(10);

    private Processes() {}

    /** Asks it to stop, and kills it with its children if it has not within ten seconds. */
    public static void stop(ProcessHandle process) {
        List<ProcessHandle> children = process.descendants().toList();
        process.destroy();
        long deadline = System.nanoTime() + GRACE.toNanos();
        while (isRunning(process) && System.nanoTime() < deadline) {
            LockSupport.parkNanos(Duration.ofMillis(20).toNanos());
        }
        process.destroyForcibly();
        children.forEach(ProcessHandle::destroyForcibly);
    }

    /** An orphan that has exited but that nobody has reaped is still alive to Java, but has no command. */
    public static boolean isRunning(ProcessHandle process) {
        return process.isAlive() && process.info().command().isPresent();
    }
}
