package org.towtank.wiring;

import io.smallrye.common.annotation.Identifier;
import jakarta.enterprise.inject.Disposes;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.util.HashMap;
import java.util.Map;
import org.towtank.engine.Catalogue;
import org.towtank.eventlog.EventReader;
import org.towtank.eventlog.EventWriter;
import org.towtank.eventlog.TankTopics;

/** The plain-Java parts as beans. The Kafka clients take the same {@code kafka.*} settings as the messaging channels. */
@Singleton
public class SharedBeans {
    private final Map<String, Object> connection;

    SharedBeans(@Identifier("default-kafka-broker") Map<String, Object> connection) {
        this.connection = new HashMap<>(connection);
        // Quarkus adds the application's name, but these clients belong to no group and should need no coordinator.
        this.connection.remove("group.id");
    }

    @Produces
    @Singleton
    Catalogue catalogue() {
        return Catalogue.installed();
    }

    @Produces
    @Singleton
    Clock clock() {
        return Clock.systemUTC();
    }

    @Produces
    @Singleton
    TankTopics topics() {
        return new TankTopics(connection);
    }

    @Produces
    @Singleton
    EventWriter writer() {
        return new EventWriter(connection);
    }

    @Produces
    @Singleton
    EventReader reader() {
        return new EventReader(connection);
    }

    /** The settings for any further client. */
    public Map<String, Object> connection() {
        return Map.copyOf(connection);
    }

    void close(@Disposes TankTopics topics) {
        topics.close();
    }

    void close(@Disposes EventWriter writer) {
        writer.close();
    }

    void close(@Disposes EventReader reader) {
        reader.close();
    }
}
