package org.towtank.schemas;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.function.Consumer;
import org.apache.avro.specific.SpecificRecord;

/** Events outside Kafka, as in a submission's body: each one a big-endian 32-bit length and then its encoding. */
public final class EventStream {
    public static final String MEDIA_TYPE = "application/vnd.towtank.events";

    private static final int LARGEST_EVENT_BYTES = 16 << 20;

    private EventStream() {}

    public static void write(Iterable<? extends SpecificRecord> events, OutputStream out) throws IOException {
        var data = new DataOutputStream(out);
        for (SpecificRecord event : events) {
            byte[] encoded = EventCodec.encode(event);
            data.writeInt(encoded.length);
            data.write(encoded);
        }
        data.flush();
    }

    public static void read(InputStream in, Consumer<SpecificRecord> visitor)
            throws IOException, UnreadableEventException {
        read(in, LARGEST_EVENT_BYTES, visitor);
    }

    /** For what this process wrote itself, however large. */
    public static void readTrusted(InputStream in, Consumer<SpecificRecord> visitor)
            throws IOException, UnreadableEventException {
        read(in, Integer.MAX_VALUE, visitor);
    }

    private static void read(InputStream in, int largestBytes, Consumer<SpecificRecord> visitor)
            throws IOException, UnreadableEventException {
        var data = new DataInputStream(in);
        for (byte[] prefix = data.readNBytes(Integer.BYTES);
                prefix.length > 0;
                prefix = data.readNBytes(Integer.BYTES)) {
            int length =
                    prefix.length == Integer.BYTES ? ByteBuffer.wrap(prefix).getInt() : -1;
            if (length < 0 || length > largestBytes) {
                throw new UnreadableEventException(
                        "an event's length is missing or over " + largestBytes + " bytes", null);
            }
            visitor.accept(EventCodec.decode(data.readNBytes(length)));
        }
    }
}
