package org.towtank.files.table;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;

/** Writes catman's binary format 5012 field by field from HBM's description, sharing no code with the reader. */
final class CatmanWriter {
    private final ByteBuffer headers = ByteBuffer.allocate(8192).order(ByteOrder.LITTLE_ENDIAN);
    private final ByteArrayOutputStream data = new ByteArrayOutputStream();
    private final int sampleBytes;
    private int channels;

    CatmanWriter(int sampleBytes) {
        this.sampleBytes = sampleBytes;
    }

    CatmanWriter channel(String name, String unit, double stepMs, double... values) {
        headers.putShort((short) channels++).putInt(values.length);
        for (String text : List.of(name, unit, "a comment")) {
            headers.putShort((short) text.length()).put(text.getBytes(StandardCharsets.ISO_8859_1));
        }
        headers.putShort((short) 0).putShort((short) 8).putDouble(45_000).putInt(148);
        int extended = headers.position();
        headers.putDouble(extended + 8, stepMs)
                .put(extended + 140, (byte) Integer.numberOfTrailingZeros(8 / sampleBytes));
        // The scale has two points, and the formula and the sensor's description are empty.
        headers.position(extended + 148 + 2)
                .put((byte) 2)
                .putDouble(0)
                .putDouble(5)
                .putShort((short) 0)
                .putShort((short) 0)
                .putInt(0);

        ByteBuffer samples = ByteBuffer.allocate(16 + 8 * values.length).order(ByteOrder.LITTLE_ENDIAN);
        var range = Arrays.stream(values).summaryStatistics();
        if (sampleBytes == 2) {
            samples.putDouble(range.getMin()).putDouble(range.getMax());
        }
        for (double value : values) {
            switch (sampleBytes) {
                case 8 -> samples.putDouble(value);
                case 4 -> samples.putFloat((float) value);
                default ->
                    samples.putShort(
                            (short) Math.round(32_767 * (value - range.getMin()) / (range.getMax() - range.getMin())));
            }
        }
        data.write(samples.array(), 0, samples.position());
        return this;
    }

    byte[] bytes() {
        int firstHeader = 6 + 2 * 33 + 2 + 4 * (channels + 2);
        int dataStart = firstHeader + headers.position();
        return ByteBuffer.allocate(dataStart + data.size())
                .order(ByteOrder.LITTLE_ENDIAN)
                .putShort((short) 5012)
                .putInt(dataStart)
                .putShort(6 + 2 * 33, (short) channels)
                .position(firstHeader)
                .put(headers.array(), 0, headers.position())
                .put(data.toByteArray())
                .array();
    }
}
