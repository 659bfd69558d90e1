package org.towtank.wiring;

import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jboss.logging.Logger;

/** Waits out an outage of Kafka or the database. Giving up instead would close a channel or lose a job. */
public final class Retry {
    private static final Logger LOG = Logger.getLogger(Retry.class);
    private static final Duration FIRST_PAUSE = Duration.ofMillis(200);
    private static final Duration LONGEST_PAUSE = Duration.ofSeconds(5);

    private Retry() {}

    /** Empty if the work stopped being wanted first. A failure that is no outage is thrown. */
    public static <T> Optional<T> whileWanted(
            String what, BooleanSupplier wanted, Predicate<RuntimeException> isOutage, Supplier<T> work) {
        long pause = FIRST_PAUSE.toNanos();
        while (wanted.getAsBoolean() && !Thread.currentThread().isInterrupted()) {
            try {
                return Optional.of(work.get());
            } catch (RuntimeException failure) {
                if (!isOutage.test(failure)) {
                    throw failure;
                }
                LOG.warnf("Could not %s, and will try again: %s", what, failure);
                LockSupport.parkNanos(pause);
                pause = Math.min(2 * pause, LONGEST_PAUSE.toNanos());
            }
        }
        return Optional.empty();
    }
}
