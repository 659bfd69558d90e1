package org.towtank.files.table.tdms;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.jspecify.annotations.Nullable;
import org.towtank.files.table.BinaryInput;

/** The data types of TDMS. */
enum TdmsType {
    VOID(0, 0),
    INT8(1, 1),
    INT16(2, 2),
    INT32(3, 4),
    INT64(4, 8),
    UINT8(5, 1),
    UINT16(6, 2),
    UINT32(7, 4),
    UINT64(8, 8),
    SINGLE(9, 4),
    DOUBLE(10, 8),
    EXTENDED(11, 10),
    STRING(0x20, 0),
    BOOLEAN(0x21, 1),
    TIMESTAMP(0x44, 16),
    COMPLEX_SINGLE(0x08000c, 8),
    COMPLEX_DOUBLE(0x10000d, 16);

    /** The floats "with unit" are 0x19 to 0x1B, and are stored as the plain ones. */
    private static final int WITH_UNIT = 0x10;

    private final int code;
    private final int bytes;

    TdmsType(int code, int bytes) {
        this.code = code;
        this.bytes = bytes;
    }

    static @Nullable TdmsType of(int code) {
        int plain = code >= 0x19 && code <= 0x1B ? code - WITH_UNIT : code;
        for (TdmsType type : values()) {
            if (type.code == plain) {
                return type;
            }
        }
        return null;
    }

    /** DAQmx numbers its types differently. */
    static @Nullable TdmsType ofDaqmx(int code) {
        TdmsType[] types = {UINT8, INT8, UINT16, INT16, UINT32, INT32, UINT64, INT64, SINGLE, DOUBLE};
        return code == -1 ? TIMESTAMP : code >= 0 && code < types.length ? types[code] : null;
    }

    /** 0 for strings, whose lengths vary. */
    int bytes() {
        return bytes;
    }

    boolean isNumber() {
        return bytes > 0 && this != COMPLEX_SINGLE && this != COMPLEX_DOUBLE;
    }

    /** @param epoch for a timestamp, the second to count from, so that its fraction is not lost */
    double read(ByteBuffer buffer, int at, long epoch) {
        boolean isLittle = buffer.order() == ByteOrder.LITTLE_ENDIAN;
        return switch (this) {
            case INT8 -> buffer.get(at);
            case INT16 -> buffer.getShort(at);
            case INT32 -> buffer.getInt(at);
            case INT64 -> (double) buffer.getLong(at);
            case UINT8 -> buffer.get(at) & 0xFF;
            case UINT16 -> buffer.getShort(at) & 0xFFFF;
            case UINT32 -> (double) Integer.toUnsignedLong(buffer.getInt(at));
            case UINT64 -> unsigned(buffer.getLong(at));
            case SINGLE -> buffer.getFloat(at);
            case DOUBLE -> buffer.getDouble(at);
            case EXTENDED -> extended(buffer.getShort(isLittle ? at + 8 : at), buffer.getLong(isLittle ? at : at + 2));
            case BOOLEAN -> buffer.get(at) == 0 ? 0 : 1;
            case TIMESTAMP ->
                (double) (wholeSeconds(buffer, at) - epoch)
                        + Math.scalb(unsigned(buffer.getLong(isLittle ? at : at + 8)), -64);
            case VOID, STRING, COMPLEX_SINGLE, COMPLEX_DOUBLE -> Double.NaN;
        };
    }

    static long wholeSeconds(ByteBuffer buffer, int timestampAt) {
        return buffer.getLong(buffer.order() == ByteOrder.LITTLE_ENDIAN ? timestampAt + 8 : timestampAt);
    }

    private static double unsigned(long bits) {
        return bits >= 0 ? (double) bits : 2.0 * (double) ((bits >>> 1) | (bits & 1));
    }

    /** The x87's 80 bits: a sign, 15 of exponent and 64 of mantissa with its leading one. */
    private static double extended(short signAndExponent, long mantissa) {
        double size = Math.scalb(unsigned(mantissa), (signAndExponent & 0x7FFF) - 16_383 - 63);
        return signAndExponent < 0 ? -size : size;
    }

    /** Reads the next value. */
    double read(BinaryInput in, long epoch) throws IOException {
        return read(in.window(), in.take(bytes), epoch);
    }
}
