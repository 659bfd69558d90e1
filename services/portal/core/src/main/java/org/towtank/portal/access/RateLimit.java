package org.towtank.portal.access;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.LongSupplier;

/** A leaky bucket for each client, kept as the time at which it will be empty. */
final class RateLimit {
    private static final int MOST_CLIENTS = 100_000;

    private final long nanosEach;
    private final long burstNanos;
    private final LongSupplier nanoTime;
    private final Cache<String, AtomicLong> emptyAt;

    RateLimit(int perSecond, int burst, LongSupplier nanoTime) {
        if (perSecond < 1 || burst < 1) {
            throw new IllegalArgumentException(
                    "TOWTANK_ACCESS_REQUESTS_PER_SECOND is %d and TOWTANK_ACCESS_BURST is %d. Both must be 1 or more."
                            .formatted(perSecond, burst));
        }
        this.nanoTime = nanoTime;
        nanosEach = Duration.ofSeconds(1).toNanos() / perSecond;
        burstNanos = burst * nanosEach;
        emptyAt = Caffeine.newBuilder()
                .maximumSize(MOST_CLIENTS)
                .expireAfterAccess(Duration.ofNanos(burstNanos).plusMinutes(1))
                .build();
    }

    boolean admits(String client) {
        long now = nanoTime.getAsLong();
        long before = emptyAt.get(client, unseen -> new AtomicLong(now))
                .getAndUpdate(empty -> hasRoom(empty - now) ? now + Math.max(0, empty - now) + nanosEach : empty);
        return hasRoom(before - now);
    }

    private boolean hasRoom(long filledNanos) {
        return filledNanos + nanosEach <= burstNanos;
    }
}
