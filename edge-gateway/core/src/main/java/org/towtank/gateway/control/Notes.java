package org.towtank.gateway.control;

import java.time.Duration;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;

/**
 * Passes messages to the operator on a thread of its own, since a terminal can block: on Windows, selecting text is
 * enough. If a thousand are waiting, the oldest is dropped.
 */
final class Notes implements Consumer<String>, AutoCloseable {
    private static final int MOST_WAITING = 1000;
    private static final Duration PATIENCE = Duration.ofSeconds(1);

    private final Consumer<String> operator;
    private final ThreadPoolExecutor courier = new ThreadPoolExecutor(
            1,
            1,
            0,
            TimeUnit.SECONDS,
            new ArrayBlockingQueue<>(MOST_WAITING),
            work -> Threads.daemon("notes", work),
            new ThreadPoolExecutor.DiscardOldestPolicy());
    private volatile String newest = "";

    Notes(Consumer<String> operator) {
        this.operator = operator;
    }

    @Override
    public void accept(String note) {
        newest = note;
        courier.execute(() -> operator.accept(note));
    }

    String newest() {
        return newest;
    }

    @Override
    public void close() {
        Threads.finish(courier, PATIENCE);
    }
}
