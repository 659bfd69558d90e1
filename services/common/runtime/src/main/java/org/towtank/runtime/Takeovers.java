package org.towtank.runtime;

import jakarta.annotation.PreDestroy;
import jakarta.inject.Singleton;
import java.util.Set;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.jboss.logging.Logger;
import org.towtank.eventlog.RestoreMark;
import org.towtank.eventlog.TankTopics;
import org.towtank.schemas.Topic;

/** Finds where the journal of a newly owned tank ends, waiting out an outage of Kafka or a restore. */
@Singleton
class Takeovers {
    private static final Logger LOG = Logger.getLogger(Takeovers.class);

    private final ScheduledExecutorService thread = Executors.newSingleThreadScheduledExecutor();
    private final TankTopics topics;

    Takeovers(TankTopics topics) {
        this.topics = topics;
    }

    void begin(FollowedTank.Takeover takeover) {
        thread.execute(() -> attempt(takeover));
    }

    @PreDestroy
    void close() {
        thread.shutdownNow();
    }

    private void attempt(FollowedTank.Takeover takeover) {
        if (takeover.isCurrent() && !completes(takeover)) {
            var unused = thread.schedule(() -> attempt(takeover), 500, TimeUnit.MILLISECONDS);
        }
    }

    private boolean completes(FollowedTank.Takeover takeover) {
        try {
            Set<String> names = topics.namesSoon();
            // A broker that does not know of the journal yet may not know of the mark either.
            boolean isWhole = names.contains(Topic.JOURNAL.of(takeover.tank()))
                    && RestoreMark.among(names).isEmpty();
            if (isWhole) {
                takeover.complete(topics.endOffset(takeover.tank(), Topic.JOURNAL));
            }
            return isWhole;
        } catch (RuntimeException failure) {
            LOG.warnf("Could not take over tank %s, and will try again: %s", takeover.tank(), failure);
            return false;
        }
    }
}
