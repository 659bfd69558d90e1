package org.towtank.files.table.tdms;

import java.io.IOException;
import java.nio.ByteOrder;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.towtank.files.table.BinaryInput;

/** One pass over a TDMS file's segments, as NI's "TDMS File Format Internal Structure" describes them. */
final class TdmsSegments {
    private static final int TAG = 0x6D534454;
    private static final int LEAD_IN_BYTES = 28;
    private static final int HAS_METADATA = 1 << 1;
    private static final int NEW_OBJECT_LIST = 1 << 2;
    private static final int HAS_RAW_DATA = 1 << 3;
    private static final int INTERLEAVED = 1 << 5;
    private static final int BIG_ENDIAN = 1 << 6;
    private static final int NO_DATA = -1;
    private static final int SAME_INDEX = 0;
    private static final TdmsIndex NOTHING = new TdmsIndex(TdmsType.VOID, 0, 0, null);
    private static final int MOST_OBJECTS = 10_000;
    private static final long MOST_PROPERTY_BYTES = 16 << 20;
    private static final int BYTES_PER_PROPERTY = 128;
    private static final int BYTES_PER_START = 24;

    final Map<String, TdmsChannel> objects = new LinkedHashMap<>();
    boolean isCutOff;

    private final BinaryInput in;
    private final Predicate<TdmsChannel> isWanted;
    private final Map<TdmsChannel, TdmsIndex> active = new LinkedHashMap<>();
    private @Nullable TdmsChunks chunks;
    private boolean wasInterleaved;
    private long propertyBytes;

    /** Counts the values of every channel, and takes those of the wanted ones. */
    TdmsSegments(BinaryInput in, Predicate<TdmsChannel> isWanted) throws IOException {
        this.in = in;
        this.isWanted = isWanted;
        long start = 0;
        while (start < in.size() && !isCutOff) {
            try {
                start = readSegment(start);
            } catch (IOException e) {
                throw new IOException("in the TDMS segment at byte " + start + ", " + e.getMessage(), e);
            }
        }
    }

    /** Returns where the next begins. */
    private long readSegment(long start) throws IOException {
        long room = in.size() - start - LEAD_IN_BYTES;
        if (room < 0) {
            return cutOff();
        }
        in.seek(start);
        in.order(ByteOrder.LITTLE_ENDIAN);
        int tag = in.int32();
        int contents = in.int32();
        if (tag != TAG) {
            // Space that was reserved and never written is all zeros.
            if (tag == 0 && contents == 0) {
                return cutOff();
            }
            throw new IOException("the tag TDSm is missing");
        }
        in.order((contents & BIG_ENDIAN) == 0 ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
        in.seek(in.position() + Integer.BYTES);
        long length = in.int64();
        long metadataLength = in.int64();
        // A writer that crashed leaves all ones for the length.
        isCutOff = length < 0 || length > room;
        length = isCutOff ? room : length;
        if (metadataLength < 0 || metadataLength > length) {
            if (isCutOff) {
                return cutOff();
            }
            throw new IOException("the metadata is longer than the segment");
        }
        long rawStart = start + LEAD_IN_BYTES + metadataLength;
        if ((contents & HAS_METADATA) != 0) {
            readMetadata((contents & NEW_OBJECT_LIST) != 0, rawStart);
        }
        if ((contents & HAS_RAW_DATA) != 0 && length > metadataLength) {
            readRawData(rawStart, length - metadataLength, (contents & INTERLEAVED) != 0);
        }
        return start + LEAD_IN_BYTES + length;
    }

    private long cutOff() {
        isCutOff = true;
        return in.size();
    }

    private void readMetadata(boolean isNewList, long end) throws IOException {
        if (isNewList) {
            active.clear();
            chunks = null;
        }
        for (long left = Integer.toUnsignedLong(in.int32()); left > 0; left--) {
            TdmsChannel object = objects.computeIfAbsent(string(), TdmsChannel::new);
            if (objects.size() > MOST_OBJECTS) {
                throw new IOException("it has more than the limit of " + MOST_OBJECTS + " channels");
            }
            int kind = in.int32();
            if (kind != NO_DATA && kind != SAME_INDEX) {
                TdmsIndex index = TdmsIndex.read(in, kind);
                if (object.count > 0 && object.index != null && object.index.type() != index.type()) {
                    throw new IOException("a channel changes its data type");
                }
                object.index = index;
            }
            TdmsIndex index = kind == NO_DATA ? NOTHING : object.index;
            if (index == null) {
                throw new IOException("a channel refers to an earlier index that it never had");
            }
            if (!index.equals(active.put(object, index))) {
                chunks = null;
            }
            for (long properties = Integer.toUnsignedLong(in.int32()); properties > 0; properties--) {
                readProperty(object);
                requireWithin(end);
            }
            requireWithin(end);
        }
    }

    private void requireWithin(long end) throws IOException {
        if (in.position() > end) {
            throw new IOException("the metadata runs past its end");
        }
    }

    /** Keeps only the properties that bear on the values. */
    private void readProperty(TdmsChannel object) throws IOException {
        String name = string();
        int code = in.int32();
        TdmsType type = TdmsIndex.known(TdmsType.of(code), code);
        String text = type == TdmsType.STRING ? string() : null;
        double number = type.read(in, 0);
        if ((name.equals(TdmsStarts.TIME) || name.equals(TdmsStarts.OFFSET))
                && object.starts.state(name, number, object.count)) {
            propertyBytes += BYTES_PER_START;
        }
        boolean definesValues =
                name.startsWith("NI_Scale[") || name.equals("unit_string") || name.equals("wf_increment");
        if (definesValues
                || name.startsWith("NI_Scaling")
                || name.equals("NI_Number_Of_Scales")
                || name.equals("NI_UnitDescription")
                || name.equals("wf_xunit_string")) {
            Object value = text == null ? number : text;
            Object earlier = text == null ? object.numbers.put(name, number) : object.texts.put(name, text);
            object.changesScale |= definesValues && earlier != null && object.count > 0 && !earlier.equals(value);
            propertyBytes +=
                    earlier != null ? 0 : BYTES_PER_PROPERTY + name.length() + (text == null ? 0 : text.length());
        }
        if (propertyBytes > MOST_PROPERTY_BYTES) {
            throw new IOException(
                    "its scales and start times take more than the limit of " + (MOST_PROPERTY_BYTES >> 20) + " MB");
        }
    }

    private String string() throws IOException {
        return in.text(Integer.toUnsignedLong(in.int32()));
    }

    private void readRawData(long start, long length, boolean isInterleaved) throws IOException {
        if (chunks == null || isInterleaved != wasInterleaved) {
            chunks = TdmsChunks.of(active, isInterleaved);
            wasInterleaved = isInterleaved;
        }
        long size = chunks.bytes();
        if (size == 0) {
            return;
        }
        long whole = length / size;
        long rest = length % size;
        boolean isBlockwise = !isInterleaved
                && chunks.slots().size() > 1
                && chunks.slots().get(0).index().daqmx() == null;
        boolean isShort = rest > 0 && !isCutOff && isBlockwise;
        take(chunks, start, whole, isShort ? 0 : rest);
        if (isShort) {
            take(chunks.shortenedTo(rest), start + whole * size, 1, 0);
        }
    }

    /** @param rest the bytes of a further chunk that was cut off */
    private void take(TdmsChunks layout, long start, long whole, long rest) throws IOException {
        long size = layout.bytes();
        for (TdmsChunks.Slot slot : layout.slots()) {
            slot.channel().count += whole * slot.index().count() + slot.countWithin(rest);
        }
        var wanted = layout.slots().stream()
                .filter(slot -> isWanted.test(slot.channel()))
                .toList();
        for (long chunk = 0; chunk <= whole && !wanted.isEmpty(); chunk++) {
            for (TdmsChunks.Slot slot : wanted) {
                long count = slot.countWithin(chunk < whole ? size : rest);
                long first = start + chunk * size + slot.offset();
                if (slot.index().type() != TdmsType.STRING) {
                    slot.channel().take(in, slot.index(), first, slot.stride(), count);
                } else if (count > 0) {
                    slot.channel().takeTexts(in, slot.index(), first);
                }
            }
        }
    }
}
