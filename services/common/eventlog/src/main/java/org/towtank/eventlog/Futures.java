package org.towtank.eventlog;

import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;

/** Waits for the Kafka clients, whose own timeouts bound the wait. */
public final class Futures {
    private Futures() {}

    public static <T> T await(Future<T> future, String action) {
        try {
            return future.get();
        } catch (ExecutionException e) {
            throw new LogUnavailableException("Kafka could not " + action + ": " + e.getCause(), e.getCause());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new LogUnavailableException("Interrupted while waiting for Kafka to " + action, e);
        }
    }
}
