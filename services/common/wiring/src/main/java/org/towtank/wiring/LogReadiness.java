package org.towtank.wiring;

import jakarta.inject.Singleton;
import org.eclipse.microprofile.health.HealthCheck;
import org.eclipse.microprofile.health.HealthCheckResponse;
import org.eclipse.microprofile.health.Readiness;
import org.towtank.eventlog.LogUnavailableException;
import org.towtank.eventlog.TankTopics;

/** No application is ready while Kafka does not answer it. */
@Readiness
@Singleton
class LogReadiness implements HealthCheck {
    private final TankTopics topics;

    LogReadiness(TankTopics topics) {
        this.topics = topics;
    }

    @Override
    public HealthCheckResponse call() {
        var check = HealthCheckResponse.named("kafka");
        try {
            return check.withData("restoring", topics.isRestoring()).up().build();
        } catch (LogUnavailableException outage) {
            return check.down().build();
        }
    }
}
