package org.towtank.runtime;

import io.smallrye.common.annotation.Identifier;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import java.util.List;
import org.eclipse.microprofile.health.HealthCheck;
import org.eclipse.microprofile.health.HealthCheckResponse;
import org.eclipse.microprofile.health.Liveness;
import org.eclipse.microprofile.health.Readiness;
import org.towtank.eventlog.TankTopics;

/** An analysis service's own checks, beside those of its channel and of Kafka. */
@Singleton
class ServiceHealth {
    @Produces
    @Liveness
    @Singleton
    HealthCheck workers(Workers workers) {
        return () -> {
            List<String> dead = workers.dead();
            return HealthCheckResponse.named("workers")
                    .status(dead.isEmpty())
                    .withData("dead", String.join(", ", dead))
                    .build();
        };
    }

    /** A restore holds every tank back, but must not take the portal that shares this process out of service. */
    @Produces
    @Readiness
    @Singleton
    HealthCheck journals(@Identifier("journals") JournalFollower follower, TankTopics topics) {
        return () -> {
            long behind = follower.count(FollowedTank::isCatchingUp);
            return HealthCheckResponse.named("journals")
                    .status(behind == 0 || topics.isRestoring())
                    .withData("tanksBehind", behind)
                    .build();
        };
    }
}
