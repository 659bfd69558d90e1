package org.towtank.portal.backup;

import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.core.Response;
import java.util.Optional;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.jboss.logging.Logger;
import org.jboss.resteasy.reactive.server.ServerRequestFilter;
import org.towtank.eventlog.LogUnavailableException;
import org.towtank.eventlog.RestoreMark;
import org.towtank.eventlog.TankTopics;
import org.towtank.portal.api.Problem;

/** Closes the portal during a restore: a change would take a restored record's offset, and a page show an old result. */
@Singleton
class RestoreGate {
    private static final Logger LOG = Logger.getLogger(RestoreGate.class);

    private final ScheduledExecutorService watch = Executors.newSingleThreadScheduledExecutor();
    private final TankTopics topics;
    private volatile boolean restoring;

    RestoreGate(TankTopics topics) {
        this.topics = topics;
    }

    void start(@Observes StartupEvent event) {
        var unused =
                watch.scheduleWithFixedDelay(this::look, 0, RestoreMark.NOTICE.toMillis() / 2, TimeUnit.MILLISECONDS);
    }

    void stop(@Observes ShutdownEvent event) {
        watch.shutdownNow();
    }

    @ServerRequestFilter
    Optional<Response> refuseWhileRestoring(ContainerRequestContext request) {
        if (!restoring || request.getUriInfo().getPath().startsWith(BackupResource.PATH)) {
            return Optional.empty();
        }
        var problem = new Problem(
                "Service Unavailable",
                503,
                "A backup is being restored. If that was interrupted, run \"towtank restore\" again.",
                null);
        return Optional.of(Response.status(problem.status())
                .type("application/problem+json")
                .entity(problem)
                .build());
    }

    private void look() {
        try {
            restoring = topics.isRestoring();
        } catch (LogUnavailableException outage) {
            LOG.debug("Cannot tell whether a restore is under way", outage);
        }
    }
}
