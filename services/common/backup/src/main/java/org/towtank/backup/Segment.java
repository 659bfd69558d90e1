package org.towtank.backup;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import org.apache.avro.AvroRuntimeException;
import org.apache.avro.Schema;
import org.apache.avro.file.CodecFactory;
import org.apache.avro.file.DataFileStream;
import org.apache.avro.file.DataFileWriter;
import org.apache.avro.generic.GenericDatumReader;
import org.apache.avro.generic.GenericDatumWriter;
import org.apache.avro.generic.GenericRecord;
import org.apache.avro.generic.GenericRecordBuilder;
import org.apache.kafka.common.header.Header;
import org.apache.kafka.common.header.internals.RecordHeader;
import org.towtank.numerics.Refusal;
import org.towtank.schemas.Topic;

/** Consecutive records of one topic, and their form as an Avro container file. */
record Segment(String topic, List<LogRecord> records) {
    private static final String FORMAT = "1";
    private static final String FORMAT_KEY = "towtank.format";
    private static final String TOPIC_KEY = "towtank.topic";
    private static final Schema SCHEMA = schema();

    /** Refuses bytes that are not such a file. */
    static Segment decode(byte[] file) {
        try (var in =
                new DataFileStream<>(new ByteArrayInputStream(file), new GenericDatumReader<GenericRecord>(SCHEMA))) {
            String topic = in.getMetaString(TOPIC_KEY);
            if (topic == null || !FORMAT.equals(in.getMetaString(FORMAT_KEY))) {
                throw new IOException("its format is " + in.getMetaString(FORMAT_KEY) + ", not " + FORMAT);
            }
            List<LogRecord> records = new ArrayList<>();
            for (GenericRecord stored : in) {
                LogRecord record = fromAvro(stored);
                if (!records.isEmpty() && record.offset() != records.get(0).offset() + records.size()) {
                    throw new IOException("offset " + record.offset() + " is out of order");
                }
                records.add(record);
            }
            return new Segment(topic, records);
        } catch (IOException | AvroRuntimeException e) {
            throw Refusal.of("This is not a file of a Towtank backup: %s.", e.getMessage());
        }
    }

    byte[] encode() {
        var file = new ByteArrayOutputStream();
        try (var out = new DataFileWriter<>(new GenericDatumWriter<GenericRecord>(SCHEMA))) {
            // Measured noise hardly shrinks, and is most of the bytes.
            out.setCodec(
                            Topic.SAMPLES.tankOf(topic).isPresent()
                                    ? CodecFactory.nullCodec()
                                    : CodecFactory.deflateCodec(3))
                    .setMeta(FORMAT_KEY, FORMAT)
                    .setMeta(TOPIC_KEY, topic)
                    .create(SCHEMA, file);
            for (LogRecord record : records) {
                out.append(toAvro(record));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return file.toByteArray();
    }

    private static GenericRecord toAvro(LogRecord record) {
        Schema headerSchema = SCHEMA.getField("headers").schema().getElementType();
        List<GenericRecord> headers = new ArrayList<>();
        for (Header header : record.headers()) {
            headers.add(new GenericRecordBuilder(headerSchema)
                    .set("name", header.key())
                    .set("value", header.value() == null ? null : ByteBuffer.wrap(header.value()))
                    .build());
        }
        return new GenericRecordBuilder(SCHEMA)
                .set("offset", record.offset())
                .set("timestampEpochMillis", record.timestampEpochMillis())
                .set("key", record.key())
                .set("value", record.value())
                .set("headers", headers)
                .build();
    }

    private static LogRecord fromAvro(GenericRecord stored) {
        List<Header> headers = ((List<?>) stored.get("headers"))
                .stream()
                        .map(GenericRecord.class::cast)
                        .<Header>map(header -> new RecordHeader(
                                header.get("name").toString(), LogRecord.bytes((ByteBuffer) header.get("value"))))
                        .toList();
        return new LogRecord(
                (Long) stored.get("offset"),
                (Long) stored.get("timestampEpochMillis"),
                (ByteBuffer) stored.get("key"),
                (ByteBuffer) stored.get("value"),
                headers);
    }

    private static Schema schema() {
        try (InputStream in = Segment.class.getResourceAsStream("LogRecord.avsc")) {
            return new Schema.Parser().parse(in);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
