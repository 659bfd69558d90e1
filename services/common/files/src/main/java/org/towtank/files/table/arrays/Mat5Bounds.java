package org.towtank.files.table.arrays;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.zip.Inflater;
import java.util.zip.InflaterInputStream;
import org.towtank.files.table.Limits;

/**
 * Walks the tags of a MAT 5 file, as MathWorks' "MAT-File Format" describes them, and holds nothing. The library
 * allocates whatever a tag declares, so it is given only files whose tags fit inside each other and within the limits.
 */
final class Mat5Bounds {
    private static final int HEADER_BYTES = 128;
    private static final int TAG_BYTES = 8;
    private static final int INT32 = 5;
    private static final int MATRIX = 14;
    private static final int COMPRESSED = 15;
    private static final int SPARSE_CLASS = 5;
    private static final int MOST_DIMENSIONS = 32;

    private final String fileName;
    private final Allowance allowance;
    private ByteOrder order = ByteOrder.LITTLE_ENDIAN;
    private long unpacked;

    Mat5Bounds(String fileName) {
        this.fileName = fileName;
        allowance = new Allowance(fileName);
    }

    void check(Path file) throws IOException {
        try (FileChannel channel = FileChannel.open(file)) {
            InputStream in = Channels.newInputStream(channel);
            order = read(in, HEADER_BYTES).get(HEADER_BYTES - 1) == 'M'
                    ? ByteOrder.LITTLE_ENDIAN
                    : ByteOrder.BIG_ENDIAN;
            long position = HEADER_BYTES;
            while (position < channel.size()) {
                channel.position(position);
                ByteBuffer tag = read(in, TAG_BYTES);
                long size = Integer.toUnsignedLong(tag.getInt(4));
                position += TAG_BYTES + size;
                if (position > channel.size()) {
                    throw cutOff();
                }
                if (tag.getInt(0) == COMPRESSED) {
                    checkPacked(in);
                } else {
                    checkVariable(new BufferedInputStream(in), tag);
                }
            }
        }
    }

    private void checkPacked(InputStream packed) throws IOException {
        var inflater = new Inflater();
        try {
            var in = new BufferedInputStream(new InflaterInputStream(packed, inflater, 8192));
            checkVariable(in, read(in, TAG_BYTES));
            // Only the stream's end has the checksum.
            if (in.readNBytes(TAG_BYTES).length == TAG_BYTES) {
                throw new IOException("it unpacks to more than it declares");
            }
        } finally {
            inflater.end();
        }
    }

    private void checkVariable(InputStream in, ByteBuffer tag) throws IOException {
        long size = Integer.toUnsignedLong(tag.getInt(4));
        if (tag.getInt(0) != MATRIX) {
            throw damaged();
        }
        unpacked += size;
        if (unpacked > Allowance.unpackedBytes()) {
            throw Limits.tooMany("bytes when unpacked", fileName, Allowance.unpackedBytes());
        }
        checkArray(in, size, 0);
    }

    /** An array's first element has its class, and the second its dimensions. */
    private void checkArray(InputStream in, long size, int depth) throws IOException {
        allowance.takeVariable(depth);
        boolean isSparse = false;
        long left = size;
        for (int element = 0; left >= TAG_BYTES; element++) {
            ByteBuffer tag = read(in, TAG_BYTES);
            int type = tag.getInt(0);
            boolean isInTag = type >>> 16 != 0;
            long length = isInTag ? 0 : Integer.toUnsignedLong(tag.getInt(4));
            left -= TAG_BYTES;
            if (length > left || type >>> 16 > Integer.BYTES) {
                throw damaged();
            }
            long padded = Math.min(left, (length + TAG_BYTES - 1) / TAG_BYTES * TAG_BYTES);
            left -= padded;
            if (type == MATRIX) {
                checkArray(in, padded, depth + 1);
            } else if (element == 0 && length == TAG_BYTES) {
                isSparse = (read(in, TAG_BYTES).getInt(0) & 0xFF) == SPARSE_CLASS;
            } else if (element == 1 && type == INT32 && !isSparse) {
                checkDimensions(in, (int) length, (int) padded, size);
            } else {
                in.skipNBytes(padded);
            }
        }
        in.skipNBytes(left);
    }

    /** Every value, cell or struct takes at least a byte. */
    private void checkDimensions(InputStream in, int length, int padded, long bytes) throws IOException {
        if (length > MOST_DIMENSIONS * Integer.BYTES) {
            throw damaged();
        }
        ByteBuffer dimensions = read(in, padded);
        double count = 1;
        for (int at = 0; at + Integer.BYTES <= length; at += Integer.BYTES) {
            count *= (double) Integer.toUnsignedLong(dimensions.getInt(at));
        }
        if (count > (double) bytes) {
            throw new IOException("a variable declares more values than it holds");
        }
    }

    private ByteBuffer read(InputStream in, int count) throws IOException {
        byte[] bytes = in.readNBytes(count);
        if (bytes.length < count) {
            throw cutOff();
        }
        return ByteBuffer.wrap(bytes).order(order);
    }

    private static IOException cutOff() {
        return new EOFException("it ends in the middle of a variable");
    }

    private static IOException damaged() {
        return new IOException("a variable is damaged");
    }
}
