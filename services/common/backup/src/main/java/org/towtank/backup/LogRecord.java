package org.towtank.backup;

import java.nio.ByteBuffer;
import java.util.List;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.header.Header;
import org.jspecify.annotations.Nullable;

/** One Kafka record as it lies in the log, whether or not it is a readable event. */
record LogRecord(
        long offset,
        long timestampEpochMillis,
        @Nullable ByteBuffer key,
        @Nullable ByteBuffer value,
        List<Header> headers) {

    static LogRecord of(ConsumerRecord<ByteBuffer, ByteBuffer> record) {
        return new LogRecord(
                record.offset(),
                Math.max(0, record.timestamp()),
                record.key(),
                record.value(),
                List.of(record.headers().toArray()));
    }

    /** Stands in for an offset without a record, as another program's transaction leaves, so that the rest keep theirs. */
    static LogRecord filler(long offset) {
        return new LogRecord(offset, 0, null, null, List.of());
    }

    ProducerRecord<byte[], byte[]> to(String topic) {
        return new ProducerRecord<>(topic, 0, timestampEpochMillis, bytes(key), bytes(value), headers);
    }

    static byte @Nullable [] bytes(@Nullable ByteBuffer buffer) {
        if (buffer == null) {
            return null;
        }
        byte[] bytes = new byte[buffer.remaining()];
        buffer.duplicate().get(bytes);
        return bytes;
    }
}
