package org.towtank.runtime;

import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import io.smallrye.common.annotation.Identifier;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import org.jboss.logging.Logger;
import org.towtank.eventlog.EventReader;
import org.towtank.eventlog.EventWriter;
import org.towtank.eventlog.TankTopics;
import org.towtank.schemas.TankId;

/** Has the {@link LateSamples} of each tank that this replica owns look, a few times a second. */
@Singleton
class LateSamplesWatch {
    private static final Logger LOG = Logger.getLogger(LateSamplesWatch.class);
    private static final int PAUSE_MILLIS = 300;

    private final ScheduledExecutorService thread = Executors.newSingleThreadScheduledExecutor();
    private final Map<TankId, LateSamples> byTank = new HashMap<>();
    private final JournalFollower follower;
    private final Function<TankId, LateSamples> newWatch;

    LateSamplesWatch(
            @Identifier("journals") JournalFollower follower,
            TankTopics topics,
            EventReader reader,
            EventWriter writer) {
        this.follower = follower;
        newWatch = tank -> new LateSamples(tank, topics, reader, writer);
    }

    void start(@Observes StartupEvent event) {
        var unused = thread.scheduleWithFixedDelay(this::look, PAUSE_MILLIS, PAUSE_MILLIS, TimeUnit.MILLISECONDS);
    }

    void stop(@Observes ShutdownEvent event) {
        thread.shutdownNow();
    }

    private void look() {
        for (FollowedTank tank : follower.tanks()) {
            try {
                byTank.computeIfAbsent(tank.id(), newWatch).look(tank.missingRuns());
            } catch (RuntimeException failure) {
                LOG.warnf("Could not search tank %s for late samples, and will try again: %s", tank.id(), failure);
            }
        }
    }
}
