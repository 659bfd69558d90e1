package org.towtank.portal.access;

import io.smallrye.common.annotation.Identifier;
import jakarta.annotation.PreDestroy;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.apache.avro.specific.SpecificRecord;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.clients.consumer.CloseOptions;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.errors.TopicExistsException;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.jspecify.annotations.Nullable;
import org.towtank.eventlog.EventReader;
import org.towtank.eventlog.Futures;
import org.towtank.eventlog.LogUnavailableException;
import org.towtank.eventlog.TankTopics;
import org.towtank.schemas.EventCodec;

/** The cluster's own topic, which holds the tokens. Its methods throw {@link LogUnavailableException}. */
@Singleton
class AccessLog {
    static final Duration PATIENCE = Duration.ofSeconds(10);

    private static final TopicPartition PARTITION = new TopicPartition("towtank.access", 0);

    private final Map<String, Object> connection;
    private @Nullable KafkaConsumer<byte[], byte[]> reader;

    AccessLog(@Identifier("default-kafka-broker") Map<String, Object> connection) {
        this.connection = connection;
    }

    /** Writes are rare, so no producer is kept. */
    void append(SpecificRecord event) {
        var settings = with(Map.of(
                "acks", "all", "max.block.ms", 15_000, "request.timeout.ms", 10_000, "delivery.timeout.ms", 15_000));
        try (var writer = new KafkaProducer<>(settings, new ByteArraySerializer(), new ByteArraySerializer())) {
            Futures.await(
                    writer.send(new ProducerRecord<>(PARTITION.topic(), 0, null, EventCodec.encode(event))),
                    "write to " + PARTITION.topic());
        } catch (KafkaException e) {
            throw new LogUnavailableException("Kafka could not write to " + PARTITION.topic() + ": " + e, e);
        }
    }

    /** Visits every event that was written before this call and not visited yet. For one thread at a time. */
    void readOn(Consumer<SpecificRecord> visitor) {
        try {
            if (reader == null) {
                reader = open();
            }
            long end = reader.endOffsets(List.of(PARTITION), PATIENCE).getOrDefault(PARTITION, Long.MAX_VALUE);
            long deadline = System.nanoTime() + PATIENCE.toNanos();
            while (reader.position(PARTITION, PATIENCE) < end) {
                if (System.nanoTime() - deadline > 0) {
                    throw new LogUnavailableException("Kafka has not delivered all of " + PARTITION.topic(), null);
                }
                reader.poll(Duration.ofMillis(100))
                        .forEach(record -> EventReader.decoded(record).ifPresent(visitor));
            }
        } catch (KafkaException e) {
            throw new LogUnavailableException("Kafka could not read " + PARTITION.topic() + ": " + e, e);
        }
    }

    @PreDestroy
    void close() {
        if (reader != null) {
            reader.close(CloseOptions.timeout(Duration.ZERO));
        }
    }

    private KafkaConsumer<byte[], byte[]> open() {
        createTopic();
        var settings = with(Map.of(
                "fetch.max.wait.ms",
                10,
                "auto.offset.reset",
                "earliest",
                "allow.auto.create.topics",
                false,
                "enable.auto.commit",
                false));
        var consumer = new KafkaConsumer<>(settings, new ByteArrayDeserializer(), new ByteArrayDeserializer());
        consumer.assign(List.of(PARTITION));
        return consumer;
    }

    private void createTopic() {
        NewTopic topic = new NewTopic(PARTITION.topic(), Optional.of(1), Optional.empty())
                .configs(Map.of("cleanup.policy", "delete", "retention.ms", "-1", "retention.bytes", "-1"));
        try (Admin admin = TankTopics.admin(connection)) {
            Futures.await(admin.createTopics(List.of(topic)).all(), "create " + topic.name());
        } catch (LogUnavailableException e) {
            if (!(e.getCause() instanceof TopicExistsException)) {
                throw e;
            }
        }
    }

    private Map<String, Object> with(Map<String, Object> own) {
        Map<String, Object> settings = new HashMap<>(connection);
        settings.putAll(own);
        return settings;
    }
}
