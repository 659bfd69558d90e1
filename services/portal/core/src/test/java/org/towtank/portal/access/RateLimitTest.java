package org.towtank.portal.access;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class RateLimitTest {
    private final AtomicLong now = new AtomicLong(Long.MAX_VALUE - 5);
    private final RateLimit limit = new RateLimit(200, 2000, now::get);

    @Test
    void admitsTheBurstAndThenTheRate() {
        assertThat(admitted("a")).isEqualTo(2000);
        now.addAndGet(Duration.ofSeconds(1).toNanos());
        assertThat(admitted("a")).isEqualTo(200);
        now.addAndGet(Duration.ofHours(1).toNanos());
        assertThat(admitted("a")).isEqualTo(2000);
    }

    @Test
    void oneClientDoesNotUseUpAnothersShare() {
        assertThat(admitted("a")).isEqualTo(admitted("b"));
    }

    private long admitted(String client) {
        return IntStream.range(0, 5000).filter(request -> limit.admits(client)).count();
    }
}
