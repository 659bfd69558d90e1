package org.towtank.backup;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.clients.admin.RecordsToDelete;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.header.Header;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.towtank.embedded.EmbeddedBroker;
import org.towtank.embedded.Loopback;
import org.towtank.eventlog.Futures;
import org.towtank.eventlog.TankTopics;
import org.towtank.schemas.TankId;

/** A real broker, written to and read with plain clients that share no code with the backup. */
final class Installation implements AutoCloseable {
    final KafkaLog log;
    private final EmbeddedBroker broker;
    private final Admin admin;
    private final KafkaProducer<byte[], byte[]> producer;

    Installation(Path folder) {
        broker = EmbeddedBroker.start(folder, Loopback.freePort());
        log = new KafkaLog(broker.connection());
        admin = TankTopics.admin(broker.connection());
        Map<String, Object> settings = new HashMap<>(broker.connection());
        settings.put("max.request.size", 16 << 20);
        producer = new KafkaProducer<>(settings, new ByteArraySerializer(), new ByteArraySerializer());
    }

    void addTank(String tank) {
        try (var topics = new TankTopics(broker.connection())) {
            topics.create(new TankId(tank));
        }
    }

    void addTopic(String topic) {
        Futures.await(
                admin.createTopics(List.of(new NewTopic(topic, 1, (short) 1))).all(), "create");
    }

    void write(String topic, long timestamp, String key, byte[] value, Header... headers) {
        byte[] keyBytes = key == null ? null : key.getBytes(StandardCharsets.UTF_8);
        Futures.await(
                producer.send(new ProducerRecord<>(topic, 0, timestamp, keyBytes, value, List.of(headers))), "write");
    }

    void write(String topic, String value) {
        write(topic, 1_700_000_000_000L, "hull", value.getBytes(StandardCharsets.UTF_8));
    }

    void deleteBefore(String topic, long offset) {
        var before = Map.of(new TopicPartition(topic, 0), RecordsToDelete.beforeOffset(offset));
        Futures.await(admin.deleteRecords(before).all(), "delete");
    }

    /** A line per record: offset, time, key, value or a long value's digest, and headers. */
    List<String> contents(String topic) {
        var partitions = List.of(new TopicPartition(topic, 0));
        List<String> lines = new ArrayList<>();
        Map<String, Object> settings = new HashMap<>(broker.connection());
        settings.put("fetch.max.wait.ms", 10);
        try (var consumer = new KafkaConsumer<>(settings, new ByteArrayDeserializer(), new ByteArrayDeserializer())) {
            consumer.assign(partitions);
            consumer.seekToBeginning(partitions);
            long end = consumer.endOffsets(partitions).get(partitions.get(0));
            while (consumer.position(partitions.get(0)) < end) {
                for (var record : consumer.poll(Duration.ofMillis(100))) {
                    var line = new StringBuilder(record.offset() + " " + record.timestamp() + " " + text(record.key())
                            + " " + text(record.value()));
                    record.headers().forEach(header -> line.append(" " + header.key() + "=" + text(header.value())));
                    lines.add(line.toString());
                }
            }
        }
        return lines;
    }

    /** Much quicker than a new broker. */
    void empty() {
        Futures.await(admin.deleteTopics(topicNames()).all(), "delete");
        while (!topicNames().isEmpty()) {
            Thread.onSpinWait();
        }
    }

    @Override
    public void close() {
        producer.close();
        admin.close();
        log.close();
        broker.close();
    }

    private static String text(byte[] bytes) {
        if (bytes == null) {
            return "null";
        }
        return bytes.length > 100
                ? UUID.nameUUIDFromBytes(bytes).toString()
                : "'" + new String(bytes, StandardCharsets.UTF_8) + "'";
    }

    Set<String> topicNames() {
        return Futures.await(admin.listTopics().names(), "list the topics");
    }
}
