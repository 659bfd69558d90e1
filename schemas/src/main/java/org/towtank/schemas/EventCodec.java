package org.towtank.schemas;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.avro.Schema;
import org.apache.avro.message.BinaryMessageDecoder;
import org.apache.avro.message.BinaryMessageEncoder;
import org.apache.avro.specific.SpecificData;
import org.apache.avro.specific.SpecificRecord;
import org.jspecify.annotations.Nullable;

/**
 * Avro single-object encoding. The fingerprint in each record names a file in {@code schemas/published}, so every
 * version ever written can be read without a registry.
 */
public final class EventCodec {
    private static final int HEADER_BYTES = 10;
    private static final short MARKER = 0x01C3;

    // The default model looks classes up in Avro's loader, which under Quarkus is not ours.
    private static final SpecificData MODEL = new SpecificData(EventCodec.class.getClassLoader());
    private static final Map<Class<?>, BinaryMessageEncoder<SpecificRecord>> ENCODERS = new ConcurrentHashMap<>();
    private static final Map<Long, BinaryMessageDecoder<SpecificRecord>> DECODERS = new ConcurrentHashMap<>();

    static {
        // A damaged length must not make a reader allocate gigabytes.
        System.getProperties().putIfAbsent("org.apache.avro.limits.bytes.maxLength", "67108864");
        System.getProperties().putIfAbsent("org.apache.avro.limits.string.maxLength", "67108864");
        System.getProperties().putIfAbsent("org.apache.avro.limits.collectionItems.maxLength", "1000000");
    }

    private EventCodec() {}

    public static byte[] encode(SpecificRecord event) {
        try {
            return ENCODERS.computeIfAbsent(
                            event.getClass(), type -> new BinaryMessageEncoder<>(MODEL, event.getSchema()))
                    .encode(event)
                    .array();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Reads an event of any published version as today's class. */
    public static SpecificRecord decode(byte @Nullable [] bytes) throws UnreadableEventException {
        if (bytes == null || bytes.length < HEADER_BYTES) {
            throw new UnreadableEventException("too short to be an event", null);
        }
        ByteBuffer header = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
        if (header.getShort(0) != MARKER) {
            throw new UnreadableEventException("not in Avro single-object encoding", null);
        }
        try {
            return DECODERS.computeIfAbsent(header.getLong(2), EventCodec::decoderFor)
                    .decode(bytes);
        } catch (IOException | RuntimeException e) {
            throw new UnreadableEventException("cannot be decoded: " + e.getMessage(), e);
        }
    }

    /** The campaign that an event belongs to, which is its record's key; empty for events of the tank itself. */
    public static String campaignOf(SpecificRecord event) {
        Schema.Field campaign = event.getSchema().getField("campaign");
        return campaign != null && event.get(campaign.pos()) instanceof String id ? id : "";
    }

    static String publishedName(long fingerprint) {
        return "%016x.avsc".formatted(fingerprint);
    }

    private static BinaryMessageDecoder<SpecificRecord> decoderFor(long fingerprint) {
        String name = publishedName(fingerprint);
        try (InputStream published = EventCodec.class.getResourceAsStream("published/" + name)) {
            if (published == null) {
                throw new IllegalArgumentException(
                        "schema " + name + " is unknown; a newer Towtank may have written it");
            }
            Schema written = new Schema.Parser().parse(published);
            var decoder = new BinaryMessageDecoder<SpecificRecord>(MODEL, MODEL.getSchema(MODEL.getClass(written)));
            decoder.addSchema(written);
            return decoder;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
