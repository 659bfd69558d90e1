package org.towtank.gateway.spool;

import static org.towtank.gateway.spool.SegmentFormat.FRAME_BYTES;
import static org.towtank.gateway.spool.SegmentFormat.HEADER_BYTES;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.apache.avro.specific.SpecificRecord;
import org.jspecify.annotations.Nullable;
import org.towtank.numerics.Refusal;
import org.towtank.schemas.EventCodec;
import org.towtank.schemas.UnreadableEventException;

/** Reads the whole records of one segment, passing over bytes that are torn or damaged. */
final class SegmentReader implements AutoCloseable {
    private static final int SEARCH_BYTES = 1 << 16;

    private final Path segment;
    private final RandomAccessFile file;
    private final long end;
    private long position;
    private long skippedBytes;

    /** Reads from the start of a record, or from 0, and no further than {@code limit}. */
    SegmentReader(Path segment, long from, long limit) throws IOException {
        this.segment = segment;
        file = new RandomAccessFile(segment.toFile(), "r");
        end = Math.min(limit, file.length());
        position = Math.min(end, Math.max(from, HEADER_BYTES));
        if (end >= HEADER_BYTES) {
            requireKnownVersion();
        }
    }

    /** Null when no whole record is left. */
    @Nullable
    SpecificRecord next() throws IOException {
        for (long at = position; at + FRAME_BYTES < end; at = nextMarker(at + 1)) {
            byte[] encoded = eventAt(at);
            if (encoded != null) {
                skippedBytes += at - position;
                position = at + FRAME_BYTES + encoded.length;
                return decode(encoded);
            }
        }
        return null;
    }

    /** Where the last record that was returned ends. */
    long position() {
        return position;
    }

    /** Unreadable bytes before {@link #position()}. */
    long skippedBytes() {
        return skippedBytes;
    }

    long end() {
        return end;
    }

    @Override
    public void close() throws IOException {
        file.close();
    }

    private void requireKnownVersion() throws IOException {
        byte[] header = read(0, HEADER_BYTES);
        int version = header[HEADER_BYTES - 1];
        if (new String(header, StandardCharsets.US_ASCII).startsWith(SegmentFormat.SIGNATURE)
                && version > SegmentFormat.VERSION) {
            file.close();
            throw Refusal.of(
                    "%s has spool format %d, but this Towtank reads format %d. Use the newer Towtank that wrote it.",
                    segment, version, SegmentFormat.VERSION);
        }
    }

    private byte @Nullable [] eventAt(long at) throws IOException {
        ByteBuffer frame = ByteBuffer.wrap(read(at, FRAME_BYTES));
        int marker = frame.getInt();
        int length = frame.getInt();
        long room = Math.min(SegmentFormat.LARGEST_EVENT_BYTES, end - at - FRAME_BYTES);
        if (marker != SegmentFormat.MARKER || length <= 0 || length > room) {
            return null;
        }
        byte[] encoded = read(at + FRAME_BYTES, length);
        return SegmentFormat.checksum(encoded) == frame.getInt() ? encoded : null;
    }

    private long nextMarker(long from) throws IOException {
        for (long start = from; start + FRAME_BYTES < end; start += SEARCH_BYTES - Integer.BYTES) {
            ByteBuffer window = ByteBuffer.wrap(read(start, (int) Math.min(SEARCH_BYTES, end - start)));
            for (int i = 0; i + Integer.BYTES <= window.limit(); i++) {
                if (window.getInt(i) == SegmentFormat.MARKER) {
                    return start + i;
                }
            }
        }
        return end;
    }

    /** A record with a right checksum is not damaged, so one that can't be decoded must not be passed over. */
    private SpecificRecord decode(byte[] encoded) {
        try {
            return EventCodec.decode(encoded);
        } catch (UnreadableEventException e) {
            throw Refusal.of("%s holds an event that %s. Use the Towtank that wrote it.", segment, e.getMessage());
        }
    }

    private byte[] read(long at, int length) throws IOException {
        byte[] bytes = new byte[length];
        file.seek(at);
        file.readFully(bytes);
        return bytes;
    }
}
