package org.towtank.gateway.spool;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.zip.CRC32C;
import org.apache.avro.specific.SpecificRecord;
import org.towtank.schemas.EventCodec;

/**
 * A segment is the seven letters TTSPOOL and a version byte, then records. A record is a marker, the event's length and
 * its CRC-32C, as big-endian 32-bit numbers, then the event. The marker lets a reader find its way past damage.
 */
final class SegmentFormat {
    static final String SIGNATURE = "TTSPOOL";
    static final int VERSION = 1;
    static final int HEADER_BYTES = SIGNATURE.length() + 1;
    static final int MARKER = 0xF1545452;
    static final int FRAME_BYTES = 3 * Integer.BYTES;
    static final int LARGEST_EVENT_BYTES = 16 << 20;

    private SegmentFormat() {}

    static byte[] header() {
        return ByteBuffer.allocate(HEADER_BYTES)
                .put(SIGNATURE.getBytes(StandardCharsets.US_ASCII))
                .put((byte) VERSION)
                .array();
    }

    static byte[] record(SpecificRecord event) {
        byte[] encoded = EventCodec.encode(event);
        return ByteBuffer.allocate(FRAME_BYTES + encoded.length)
                .putInt(MARKER)
                .putInt(encoded.length)
                .putInt(checksum(encoded))
                .put(encoded)
                .array();
    }

    static int checksum(byte[] encoded) {
        var crc = new CRC32C();
        crc.update(encoded);
        return (int) crc.getValue();
    }
}
