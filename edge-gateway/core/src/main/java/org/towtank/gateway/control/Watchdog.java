package org.towtank.gateway.control;

import java.time.Duration;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.towtank.gateway.motion.Motion;

/** Looks at the limit switches a hundred times a second, whatever the rest of the gateway is waiting for. */
final class Watchdog implements AutoCloseable {
    private static final Duration INTERVAL = Duration.ofMillis(10);

    private final ScheduledExecutorService timer =
            Executors.newSingleThreadScheduledExecutor(work -> Threads.daemon("watchdog", work));

    Watchdog(Motion motion) {
        Runnable look = () -> {
            try {
                motion.poll();
            } catch (RuntimeException | Error failure) {
                motion.emergencyStop("the axes cannot be watched: " + failure);
            }
        };
        var unused = timer.scheduleWithFixedDelay(look, 0, INTERVAL.toMillis(), TimeUnit.MILLISECONDS);
    }

    @Override
    public void close() {
        Threads.finish(timer, Duration.ofSeconds(5));
    }
}
