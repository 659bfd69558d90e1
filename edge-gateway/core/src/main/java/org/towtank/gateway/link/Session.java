package org.towtank.gateway.link;

import java.time.Duration;
import java.util.concurrent.locks.LockSupport;

/**
 * Work with Kafka on a thread of its own, begun anew after any failure. Even making a client can fail for a while, as
 * when the broker's name does not resolve, so no failure counts as final.
 */
abstract class Session {
    private static final Duration RETRY_AFTER = Duration.ofMillis(500);

    private final Thread thread;
    private volatile boolean isWanted = true;

    Session(String name) {
        thread = new Thread(this::repeat, name);
        thread.setDaemon(true);
    }

    /** Connects, and works while {@link #isWanted()}. */
    abstract void work();

    abstract void failed(String reason);

    final void start() {
        thread.start();
    }

    final void requestEnd() {
        isWanted = false;
        LockSupport.unpark(thread);
    }

    /** Lets it finish, and interrupts it if it is still waiting for Kafka after that long. */
    final void awaitEnd(Duration patience) {
        try {
            thread.join(patience.toMillis());
            thread.interrupt();
            thread.join(patience.toMillis());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    final boolean isWanted() {
        return isWanted;
    }

    static void pause(Duration duration) {
        LockSupport.parkNanos(duration.toNanos());
    }

    private void repeat() {
        while (isWanted) {
            try {
                work();
            } catch (RuntimeException failure) {
                if (isWanted) {
                    failed(rootMessage(failure));
                    pause(RETRY_AFTER);
                }
            }
        }
    }

    private static String rootMessage(Throwable failure) {
        Throwable cause = failure.getCause();
        return cause == null ? String.valueOf(failure.getMessage()) : rootMessage(cause);
    }
}
