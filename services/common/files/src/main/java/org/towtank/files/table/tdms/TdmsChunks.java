package org.towtank.files.table.tdms;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Where each channel's values lie in the equal chunks that a segment's raw data consists of.
 *
 * @param bytes the size of one chunk
 */
record TdmsChunks(List<Slot> slots, long bytes) {

    /**
     * @param offset of the first value in a chunk
     * @param stride the bytes from one value to the next
     * @param rest the bytes from a value's start to the end of its sample, all channels of which must be there
     */
    record Slot(TdmsChannel channel, TdmsIndex index, long offset, long stride, long rest) {
        /** The whole values in a chunk of which only the first bytes were written. */
        long countWithin(long written) {
            if (index.type() == TdmsType.STRING) {
                return offset + index.bytes() <= written ? index.count() : 0;
            }
            return offset + rest > written ? 0 : Math.min(index.count(), (written - offset - rest) / stride + 1);
        }
    }

    static TdmsChunks of(Map<TdmsChannel, TdmsIndex> active, boolean isInterleaved) throws IOException {
        List<Map.Entry<TdmsChannel, TdmsIndex>> entries = active.entrySet().stream()
                .filter(entry -> entry.getValue().count() > 0)
                .toList();
        if (entries.stream().anyMatch(entry -> entry.getValue().daqmx() != null)) {
            return ofBuffers(entries);
        }
        boolean alternates = isInterleaved && entries.size() > 1;
        long width = entries.stream()
                .mapToLong(entry -> entry.getValue().type().bytes())
                .sum();
        List<Slot> slots = new ArrayList<>();
        long bytes = 0;
        long withinSample = 0;
        for (Map.Entry<TdmsChannel, TdmsIndex> entry : entries) {
            TdmsIndex index = entry.getValue();
            int size = index.type().bytes();
            if (alternates
                    && (size == 0 || index.count() != entries.get(0).getValue().count())) {
                throw new IOException("it interleaves texts, or channels of different lengths");
            }
            slots.add(
                    alternates
                            ? new Slot(entry.getKey(), index, withinSample, width, width - withinSample)
                            : new Slot(entry.getKey(), index, bytes, size, size));
            bytes += index.bytes();
            withinSample += size;
        }
        return new TdmsChunks(slots, bytes);
    }

    private static TdmsChunks ofBuffers(List<Map.Entry<TdmsChannel, TdmsIndex>> entries) throws IOException {
        List<Integer> widths = daqmx(entries.get(0)).widths();
        long[] samples = new long[widths.size()];
        for (Map.Entry<TdmsChannel, TdmsIndex> entry : entries) {
            if (!daqmx(entry).widths().equals(widths)) {
                throw new IOException("its DAQmx channels disagree on their buffers");
            }
            samples[daqmx(entry).buffer()] =
                    Math.max(samples[daqmx(entry).buffer()], entry.getValue().count());
        }
        long[] starts = new long[widths.size() + 1];
        for (int i = 0; i < samples.length; i++) {
            starts[i + 1] = starts[i] + samples[i] * widths.get(i);
        }
        List<Slot> slots = new ArrayList<>();
        for (Map.Entry<TdmsChannel, TdmsIndex> entry : entries) {
            TdmsIndex.Daqmx place = daqmx(entry);
            int width = widths.get(place.buffer());
            slots.add(new Slot(
                    entry.getKey(),
                    entry.getValue(),
                    starts[place.buffer()] + place.offset(),
                    width,
                    width - place.offset()));
        }
        return new TdmsChunks(slots, starts[widths.size()]);
    }

    private static TdmsIndex.Daqmx daqmx(Map.Entry<TdmsChannel, TdmsIndex> entry) throws IOException {
        TdmsIndex.Daqmx daqmx = entry.getValue().daqmx();
        if (daqmx == null) {
            throw new IOException("it mixes DAQmx and other data in one segment");
        }
        return daqmx;
    }

    /** A last chunk that was written whole, with the same share of every channel's usual count. */
    TdmsChunks shortenedTo(long written) throws IOException {
        Map<TdmsChannel, TdmsIndex> shorter = new LinkedHashMap<>();
        for (Slot slot : slots) {
            TdmsType type = slot.index().type();
            long count = Math.round((double) slot.index().count() * (double) written / (double) bytes);
            shorter.put(slot.channel(), new TdmsIndex(type, count, count * type.bytes(), null));
        }
        TdmsChunks last = of(shorter, false);
        if (last.bytes() != written
                || slots.stream().anyMatch(slot -> slot.index().type() == TdmsType.STRING)) {
            throw new IOException("the last chunk of raw data cannot be shared among its channels");
        }
        return last;
    }
}
