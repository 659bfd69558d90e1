package org.towtank.files.table;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.function.Consumer;

/** Writes TDMS segments field by field from NI's description, sharing no code with the reader. */
final class TdmsWriter {
    static final int METADATA = 2;
    static final int NEW_LIST = 4;
    static final int RAW = 8;
    static final int INTERLEAVED = 32;
    static final int FIRST = METADATA | NEW_LIST | RAW;
    static final int[] SAME = {0};
    static final int[] NO_DATA = {-1};

    private final ByteArrayOutputStream file = new ByteArrayOutputStream();
    private final ByteOrder order;
    private final ByteBuffer objects;
    private int objectCount;

    TdmsWriter(ByteOrder order) {
        this.order = order;
        objects = ByteBuffer.allocate(4096).order(order);
    }

    /** @param index its length or kind, then type, dimension and count, then further 32-bit fields */
    TdmsWriter object(String path, int[] index, Map<String, Object> properties) {
        objectCount++;
        put(path);
        for (int i = 0; i < index.length; i++) {
            boolean isLong = i == 3 || (i == 4 && index[1] == 0x20);
            var unused = isLong ? objects.putLong(index[i]) : objects.putInt(index[i]);
        }
        objects.putInt(properties.size());
        properties.forEach((name, value) -> {
            put(name);
            if (value instanceof String text) {
                objects.putInt(0x20);
                put(text);
            } else if (value instanceof Integer whole) {
                objects.putInt(7).putInt(whole);
            } else {
                objects.putInt(10).putDouble((Double) value);
            }
        });
        return this;
    }

    TdmsWriter channel(String path, int type, int count, Map<String, Object> properties) {
        return object(path, new int[] {20, type, 1, count}, properties);
    }

    TdmsWriter segment(int contents, double... values) {
        return segment(contents, raw -> {
            for (double value : values) {
                raw.putDouble(value);
            }
        });
    }

    TdmsWriter segment(int contents, Consumer<ByteBuffer> data) {
        ByteBuffer segment = ByteBuffer.allocate(8192).order(ByteOrder.LITTLE_ENDIAN);
        segment.put("TDSm".getBytes(StandardCharsets.US_ASCII))
                .putInt(contents | (order == ByteOrder.BIG_ENDIAN ? 64 : 0));
        segment.order(order).putInt(4713).position(28);
        if ((contents & METADATA) != 0) {
            segment.putInt(objectCount).put(objects.flip());
        }
        segment.putLong(20, segment.position() - 28);
        data.accept(segment);
        segment.putLong(12, segment.position() - 28);
        file.write(segment.array(), 0, segment.position());
        objects.clear();
        objectCount = 0;
        return this;
    }

    byte[] bytes() {
        return file.toByteArray();
    }

    /** In Latin-1, as LabVIEW often writes against the description. */
    private void put(String text) {
        objects.putInt(text.length()).put(text.getBytes(StandardCharsets.ISO_8859_1));
    }
}
