package org.towtank.gateway.virtual;

import java.time.Duration;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import org.towtank.gateway.devices.TankClock;

/** Time that passes only while the gateway sleeps, and no faster than its pace. A slow computer just slows the tank. */
final class VirtualClock implements TankClock {
    private static final long SHORTEST_WAIT_NANOS = 1_000_000;
    private static final long MOST_TO_CATCH_UP_NANOS = 50_000_000;

    private final double pace;
    private final AtomicLong nanos = new AtomicLong();
    private long dueRealNanos = System.nanoTime();

    VirtualClock(double pace) {
        this.pace = pace;
    }

    /** Whole numbers, so that a run's samples do not depend on when it began. */
    long nanos() {
        return nanos.get();
    }

    @Override
    public double seconds() {
        return nanos() / 1e9;
    }

    @Override
    public void sleep(Duration duration) {
        long now = System.nanoTime();
        long ahead = Math.max(-MOST_TO_CATCH_UP_NANOS, dueRealNanos - now) + (long) (duration.toNanos() / pace);
        dueRealNanos = now + ahead;
        if (ahead >= SHORTEST_WAIT_NANOS) {
            LockSupport.parkNanos(ahead);
        }
        nanos.addAndGet(duration.toNanos());
    }
}
