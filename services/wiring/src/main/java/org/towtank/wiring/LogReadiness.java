package org.towtank.wiring;

import jakarta.inject.Singleton;
import org.eclipse.microprofile.health.HealthCheck;
import org.eclipse.microprofile.health.HealthCheckResponse;
import org.eclipse.microprofile.health.Readiness;
import org.towtank.backup.KafkaLog;
import org.towtank.backup.RestoreMark;
import org.towtank.eventlog.LogUnavailableException;

/** No application is ready while Kafka does not answer it. */
@Readiness
@Singleton
class LogReadiness implements HealthCheck {
    private final KafkaLog log;

    LogReadiness(KafkaLog log) {
        this.log = log;
    }

    @Override
    public HealthCheckResponse call() {
        var check = HealthCheckResponse.named("kafka");
        try {
            return check.withData(
                            "restoring", RestoreMark.among(log.topicNames()).isPresent())
                    .up()
                    .build();
        } catch (LogUnavailableException outage) {
            return check.down().build();
        }
    }
}
