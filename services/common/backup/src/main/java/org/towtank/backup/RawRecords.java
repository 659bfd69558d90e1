package org.towtank.backup;

import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Future;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.RecordMetadata;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.apache.kafka.common.serialization.ByteBufferDeserializer;
import org.towtank.eventlog.EventWriter;
import org.towtank.eventlog.Futures;
import org.towtank.eventlog.LogUnavailableException;
import org.towtank.schemas.Topic;

/** Reads and appends records without decoding them. Each call has its own client, since calls are few and large. */
record RawRecords(Map<String, Object> connection) {
    private static final Duration PATIENCE = Duration.ofSeconds(30);
    private static final int RECORD_OVERHEAD_BYTES = 64;

    /** One record for every offset, stopping early once they pass {@code enoughBytes}. */
    List<LogRecord> read(String topic, long from, long to, long enoughBytes) {
        var partition = new TopicPartition(topic, 0);
        var settings = with(Map.of(
                "fetch.max.wait.ms",
                10,
                "max.partition.fetch.bytes",
                4 << 20,
                "receive.buffer.bytes",
                -1,
                "auto.offset.reset",
                "earliest",
                "allow.auto.create.topics",
                false,
                "enable.auto.commit",
                false));
        List<LogRecord> records = new ArrayList<>();
        try (var consumer = new KafkaConsumer<>(settings, new ByteBufferDeserializer(), new ByteBufferDeserializer())) {
            consumer.assign(List.of(partition));
            consumer.seek(partition, from);
            long bytes = 0;
            long lastProgress = System.nanoTime();
            Deque<ConsumerRecord<ByteBuffer, ByteBuffer>> fetched = new ArrayDeque<>();
            for (long next = from; next < to && bytes < enoughBytes; next++) {
                while (fetched.isEmpty() && consumer.position(partition, PATIENCE) <= next) {
                    if (System.nanoTime() - lastProgress > PATIENCE.toNanos()) {
                        throw new LogUnavailableException("Kafka stopped delivering " + topic, null);
                    }
                    consumer.poll(Duration.ofMillis(100)).forEach(fetched::add);
                }
                lastProgress = System.nanoTime();
                boolean isThere = !fetched.isEmpty() && fetched.getFirst().offset() == next;
                bytes += RECORD_OVERHEAD_BYTES + (isThere ? fetched.getFirst().serializedValueSize() : 0);
                records.add(isThere ? LogRecord.of(fetched.removeFirst()) : LogRecord.filler(next));
            }
            return records;
        } catch (KafkaException e) {
            throw new LogUnavailableException("Kafka could not read " + topic + ": " + e, e);
        }
    }

    /** Returns where and when the cluster put each. */
    List<RecordMetadata> append(String topic, List<LogRecord> records) {
        // One batch at a time, and none after one that failed, so that what is written is always a beginning.
        var settings = with(Map.of(
                "acks",
                "all",
                "enable.idempotence",
                true,
                "max.in.flight.requests.per.connection",
                1,
                "batch.size",
                1_000_000,
                "linger.ms",
                5,
                "max.request.size",
                33 << 20,
                "buffer.memory",
                96 << 20));
        if (Topic.RESULTS.tankOf(topic).isPresent()) {
            settings.putAll(EventWriter.RESULT_COMPRESSION);
        }
        try (var producer = new KafkaProducer<>(settings, new ByteArraySerializer(), new ByteArraySerializer())) {
            List<Future<RecordMetadata>> sent = new ArrayList<>();
            for (LogRecord record : records) {
                sent.add(producer.send(record.to(topic), (written, failure) -> {
                    if (failure != null) {
                        producer.close(Duration.ZERO);
                    }
                }));
            }
            return sent.stream()
                    .map(write -> Futures.await(write, "write to " + topic))
                    .toList();
        } catch (KafkaException | IllegalStateException e) {
            throw new LogUnavailableException("Kafka could not write to " + topic + ": " + e, e);
        }
    }

    private Map<String, Object> with(Map<String, Object> own) {
        Map<String, Object> settings = new HashMap<>(connection);
        settings.putAll(own);
        return settings;
    }
}
