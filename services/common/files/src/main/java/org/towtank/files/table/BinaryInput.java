package org.towtank.files.table;

import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import org.towtank.files.text.Encodings;

/** Reads a binary file at any position, through one small buffer. */
public final class BinaryInput implements Closeable {
    private static final int WINDOW = 64 << 10;

    private final FileChannel channel;
    private final long size;
    private final ByteBuffer window = ByteBuffer.allocate(WINDOW).limit(0);
    private long windowStart;
    private long position;

    public BinaryInput(Path file) throws IOException {
        channel = FileChannel.open(file);
        size = channel.size();
    }

    public long size() {
        return size;
    }

    public long position() {
        return position;
    }

    public void seek(long target) {
        position = target;
    }

    public void order(ByteOrder order) {
        window.order(order);
    }

    public int int32() throws IOException {
        return window.getInt(take(Integer.BYTES));
    }

    public long int64() throws IOException {
        return window.getLong(take(Long.BYTES));
    }

    public int uint16() throws IOException {
        return window.getShort(take(Short.BYTES)) & 0xFFFF;
    }

    public int uint8() throws IOException {
        return window.get(take(1)) & 0xFF;
    }

    /** The buffer that {@link #take} points into. */
    public ByteBuffer window() {
        return window;
    }

    /** Passes over all of it, but returns no more than a name's length. It should be UTF-8, and often is not. */
    public String text(long length) throws IOException {
        if (length < 0 || length > size - position) {
            throw new EOFException("a text runs past the end of the file");
        }
        int kept = (int) Math.min(length, 4 * Limits.NAME_LENGTH);
        int at = take(kept);
        position += length - kept;
        return Encodings.decode(window.array(), at, at + kept);
    }

    @Override
    public void close() throws IOException {
        channel.close();
    }

    /** Returns where in the window the next bytes are, and passes them. */
    public int take(int count) throws IOException {
        if (position < windowStart || position + count > windowStart + window.limit()) {
            if (position < 0 || position > size - count) {
                throw new EOFException("it ends in the middle of a value");
            }
            windowStart = position;
            window.clear().limit((int) Math.min(WINDOW, size - position));
            while (window.hasRemaining()) {
                if (channel.read(window, windowStart + window.position()) < 0) {
                    throw new EOFException("it has become shorter");
                }
            }
        }
        position += count;
        return (int) (position - count - windowStart);
    }
}
