package org.towtank.portal.gateways;

import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import io.smallrye.common.annotation.Identifier;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.apache.kafka.clients.consumer.Consumer;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.jboss.logging.Logger;
import org.towtank.eventlog.EventReader;
import org.towtank.numerics.Refusal;
import org.towtank.schemas.TankId;
import org.towtank.schemas.Topic;
import org.towtank.wiring.Retry;

/** Feeds every tank's status topic to {@link Gateways}. It joins no consumer group, so that each replica hears all. */
@Singleton
class StatusFollower {

    private static final Logger LOG = Logger.getLogger(StatusFollower.class);
    private static final Duration BETWEEN_LOOKS_FOR_TANKS = Duration.ofSeconds(1);
    private static final Duration POLL = Duration.ofMillis(250);
    /** Far enough to find the last heartbeat of a gateway that has gone. */
    private static final int LOOK_BACK = 20;

    private final Map<String, Object> settings = new HashMap<>(
            Map.of("auto.offset.reset", "earliest", "allow.auto.create.topics", false, "enable.auto.commit", false));
    private final Gateways gateways;
    private final Clock clock;
    private volatile boolean running = true;

    StatusFollower(@Identifier("default-kafka-broker") Map<String, Object> connection, Gateways gateways, Clock clock) {
        settings.putAll(connection);
        settings.remove("group.id");
        this.gateways = gateways;
        this.clock = clock;
    }

    void start(@Observes StartupEvent event) {
        var thread = new Thread(
                () -> Retry.whileWanted("follow the gateways", () -> running, failure -> true, this::follow),
                "gateway-status");
        thread.setDaemon(true);
        thread.start();
    }

    void stop(@Observes ShutdownEvent event) {
        running = false;
    }

    private boolean follow() {
        Map<TopicPartition, Long> endsWhenFound = new HashMap<>();
        try (var consumer = new KafkaConsumer<>(settings, new ByteArrayDeserializer(), new ByteArrayDeserializer())) {
            while (running) {
                assignNewTanks(consumer, endsWhenFound);
                long nextLook = System.nanoTime() + BETWEEN_LOOKS_FOR_TANKS.toNanos();
                while (running && System.nanoTime() - nextLook < 0) {
                    if (endsWhenFound.isEmpty()) {
                        LockSupport.parkNanos(POLL.toNanos());
                    } else {
                        consumer.poll(POLL).forEach(record -> hear(record, endsWhenFound));
                    }
                }
            }
        }
        return true;
    }

    private static void assignNewTanks(Consumer<?, ?> consumer, Map<TopicPartition, Long> endsWhenFound) {
        List<TopicPartition> found = consumer.listTopics().keySet().stream()
                .filter(topic -> Topic.STATUS.ownerOf(topic).isPresent())
                .map(topic -> new TopicPartition(topic, 0))
                .filter(partition -> !endsWhenFound.containsKey(partition))
                .toList();
        if (!found.isEmpty()) {
            consumer.assign(Stream.concat(consumer.assignment().stream(), found.stream())
                    .toList());
            Map<TopicPartition, Long> ends = consumer.endOffsets(found);
            endsWhenFound.putAll(ends);
            ends.forEach((partition, end) -> consumer.seek(partition, Math.max(0, end - LOOK_BACK)));
        }
    }

    /** A new record is dated by this clock, so that a gateway whose own clock is wrong is not taken for silent. */
    private void hear(ConsumerRecord<byte[], byte[]> record, Map<TopicPartition, Long> endsWhenFound) {
        boolean isNew = record.offset() >= endsWhenFound.getOrDefault(new TopicPartition(record.topic(), 0), 0L);
        Instant at = Instant.ofEpochMilli(isNew ? clock.millis() : Math.min(clock.millis(), record.timestamp()));
        TankId tank = Topic.STATUS.ownerOf(record.topic()).orElseThrow();
        try {
            EventReader.decoded(record).ifPresent(event -> gateways.hear(tank, event, at));
        } catch (Refusal malformed) {
            LOG.warnf("Set aside record %d of %s: %s", record.offset(), record.topic(), malformed.reason());
        }
    }
}
