package org.towtank.files.table.tdms;

import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import org.towtank.files.table.Limits;
import org.towtank.files.text.Encodings;

/** Reads a binary file at any position, through one small buffer. */
final class TdmsInput implements Closeable {
    private static final int WINDOW = 64 << 10;

    private final FileChannel channel;
    private final long size;
    private final ByteBuffer window = ByteBuffer.allocate(WINDOW).limit(0);
    private long windowStart;
    private long position;

    TdmsInput(Path file) throws IOException {
        channel = FileChannel.open(file);
        size = channel.size();
    }

    long size() {
        return size;
    }

    long position() {
        return position;
    }

    void seek(long target) {
        position = target;
    }

    void order(ByteOrder order) {
        window.order(order);
    }

    int int32() throws IOException {
        return window.getInt(take(Integer.BYTES));
    }

    long int64() throws IOException {
        return window.getLong(take(Long.BYTES));
    }

    double value(TdmsType type, long epoch) throws IOException {
        return type.read(window, take(type.bytes()), epoch);
    }

    /** Of the timestamp at the position, which stays. */
    long peekSeconds() throws IOException {
        int at = take(TdmsType.TIMESTAMP.bytes());
        position -= TdmsType.TIMESTAMP.bytes();
        return TdmsType.wholeSeconds(window, at);
    }

    /** Passes over all of it, but returns no more than a name's length. It should be UTF-8, and often is not. */
    String text(long length) throws IOException {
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
    private int take(int count) throws IOException {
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
