package org.towtank.system;

import java.time.Duration;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Predicate;
import java.util.function.Supplier;

/** Waits for the system to get somewhere. The deadline only keeps a broken build from hanging. */
public final class Eventually {
    private Eventually() {}

    public static <T> T until(Supplier<T> look, Predicate<T> isThere) {
        long deadline = System.nanoTime() + Duration.ofMinutes(2).toNanos();
        for (T seen = look.get(); ; seen = look.get()) {
            if (isThere.test(seen)) {
                return seen;
            }
            if (System.nanoTime() > deadline) {
                throw new AssertionError("Still only: " + seen);
            }
            LockSupport.parkNanos(Duration.ofMillis(50).toNanos());
        }
    }
}
