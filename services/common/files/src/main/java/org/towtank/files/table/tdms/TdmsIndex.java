package org.towtank.files.table.tdms;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.towtank.files.table.BinaryInput;
import org.towtank.files.table.Limits;

/**
 * What one channel has in each chunk of a segment's raw data.
 *
 * @param bytes its share of a chunk, unless it is DAQmx data
 */
record TdmsIndex(
        TdmsType type, long count, long bytes, @Nullable Daqmx daqmx) {
    private static final int FORMAT_CHANGING_SCALER = 0x1269;
    /** Files have 0x126A where NI's description has 0x1369. */
    private static final List<Integer> DIGITAL_LINE_SCALERS = List.of(0x126A, 0x1369);

    private static final int MOST_BUFFERS = 256;

    /**
     * DAQmx writes each card's buffer whole, with its channels interleaved.
     *
     * @param bit the line within the byte, or -1 for an analogue channel
     * @param scaleId the number under which the channel's scales refer to these raw values
     * @param scalers how many raw values make one sample; only the first is described here
     * @param widths the bytes per sample of every buffer
     */
    record Daqmx(int buffer, int offset, int bit, int scaleId, int scalers, List<Integer> widths) {}

    /** @param kind the index's first field: its length, or the sort of DAQmx scaler */
    static TdmsIndex read(BinaryInput in, int kind) throws IOException {
        int code = in.int32();
        int dimension = in.int32();
        long count = in.int64();
        if (dimension != 1 || count < 0 || count > Integer.MAX_VALUE) {
            throw new IOException("a channel has " + count + " values in " + dimension + " dimensions");
        }
        if (kind == FORMAT_CHANGING_SCALER || DIGITAL_LINE_SCALERS.contains(kind)) {
            return readDaqmx(in, count, kind != FORMAT_CHANGING_SCALER);
        }
        TdmsType type = known(TdmsType.of(code), code);
        long bytes = type == TdmsType.STRING ? in.int64() : count * type.bytes();
        if (type == TdmsType.STRING && (bytes < Integer.BYTES * count || bytes > Limits.FILE_BYTES)) {
            throw new IOException("a channel has " + count + " texts in " + bytes + " bytes");
        }
        return new TdmsIndex(type, type == TdmsType.VOID ? 0 : count, bytes, null);
    }

    static TdmsType known(@Nullable TdmsType type, int code) throws IOException {
        if (type == null) {
            throw new IOException("it has the unknown data type 0x" + Integer.toHexString(code));
        }
        return type;
    }

    private static TdmsIndex readDaqmx(BinaryInput in, long count, boolean isDigital) throws IOException {
        int scalers = few(in.int32());
        int code = in.int32();
        TdmsType type = known(TdmsType.ofDaqmx(code), code);
        int buffer = in.int32();
        int offset = in.int32();
        int formatBytes = isDigital ? 1 : Integer.BYTES;
        in.seek(in.position() + formatBytes);
        int scaleId = in.int32();
        in.seek(in.position() + (scalers - 1) * (4L * Integer.BYTES + formatBytes));
        List<Integer> widths = new ArrayList<>();
        for (int left = few(in.int32()); left > 0; left--) {
            widths.add(in.int32());
        }
        TdmsType stored = isDigital ? TdmsType.UINT8 : type;
        int byteOffset = isDigital ? offset / Byte.SIZE : offset;
        if (buffer < 0
                || buffer >= widths.size()
                || offset < 0
                || widths.stream().anyMatch(width -> width < 0 || width > Short.MAX_VALUE)
                || byteOffset > widths.get(buffer) - stored.bytes()) {
            throw new IOException("a DAQmx channel lies outside its buffer");
        }
        int bit = isDigital ? offset % Byte.SIZE : -1;
        return new TdmsIndex(stored, count, 0, new Daqmx(buffer, byteOffset, bit, scaleId, scalers, widths));
    }

    private static int few(int count) throws IOException {
        if (count < 1 || count > MOST_BUFFERS) {
            throw new IOException("a DAQmx channel has " + count + " scalers or buffers");
        }
        return count;
    }
}
