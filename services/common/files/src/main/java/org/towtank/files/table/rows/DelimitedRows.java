package org.towtank.files.table.rows;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import org.towtank.files.table.Limits;
import org.towtank.numerics.Refusal;

/**
 * Splits UTF-8 text into rows and trimmed cells. CSV libraries make a string of every cell, which costs more than all
 * the rest of reading a recording, and let one stray quote swallow the rows below it.
 */
public final class DelimitedRows implements Rows {
    /** As a separator, any run of spaces and tabs. */
    public static final char SPACES = ' ';

    private static final int NEEDS_MORE = -1;
    private static final int NOT_QUOTED = -2;
    private static final int LONGEST_QUOTED = 32 << 10;

    private final InputStream in;
    private final String fileName;
    private final byte separator;
    private final boolean hasQuotes;
    private final boolean[] endsCell = new boolean[256];
    private byte[] buffer = new byte[64 << 10];
    private int position;
    private int limit;
    private boolean isExhausted;
    private int line = 1;

    DelimitedRows(InputStream in, String fileName, char separator, boolean hasQuotes) {
        this.in = in;
        this.fileName = fileName;
        this.separator = (byte) separator;
        this.hasQuotes = hasQuotes;
        endsCell['\n'] = true;
        endsCell['\r'] = true;
        endsCell[separator] = true;
        endsCell['\t'] |= separator == SPACES;
    }

    @Override
    public boolean next(Row row) throws IOException {
        while (position < limit || !isExhausted) {
            if (split(row)) {
                return true;
            }
            fill();
        }
        return false;
    }

    @Override
    public void close() throws IOException {
        in.close();
    }

    /** False if the row goes on beyond the buffer. */
    private boolean split(Row row) {
        byte[] bytes = buffer;
        boolean[] ends = endsCell;
        int end = limit;
        int at = position;
        int lineBreaks = 1;
        row.size = 0;
        while (true) {
            while (at < end && isPadding(bytes[at])) {
                at++;
            }
            int start = at;
            int closing = at < end && bytes[at] == '"' && hasQuotes ? closingQuote(at) : NOT_QUOTED;
            if (closing == NEEDS_MORE) {
                return false;
            }
            at = Math.max(at, closing);
            while (at < end && !ends[bytes[at] & 0xFF]) {
                at++;
            }
            // One byte beyond is needed to tell CR from CR LF.
            if (at >= end - 1 && !isExhausted) {
                return false;
            }
            if (closing != NOT_QUOTED) {
                lineBreaks += lineBreaks(start, closing);
                addTrimmed(row, start + 1, closing, Row.QUOTED);
            } else if (start < at || separator != SPACES) {
                addTrimmed(row, start, at, Row.TEXT);
            }
            if (at == end || bytes[at] == '\n' || bytes[at] == '\r') {
                break;
            }
            at++;
        }
        row.bytes = bytes;
        row.line = line;
        row.isEnded = at < end;
        line += lineBreaks;
        position = at + 1 < end && bytes[at] == '\r' && bytes[at + 1] == '\n' ? at + 2 : at + 1;
        return true;
    }

    private void addTrimmed(Row row, int start, int end, byte kind) {
        int first = start;
        int last = end;
        while (first < last && (buffer[last - 1] & 0xFF) <= ' ') {
            last--;
        }
        while (first < last && (buffer[first] & 0xFF) <= ' ') {
            first++;
        }
        row.add(first, last, kind);
    }

    private boolean isPadding(byte b) {
        return b <= ' ' && (b == ' ' || (b == '\t' && separator != '\t'));
    }

    /** A quote opens a cell only if another closes it, and no row of numbers lies between: it may be a ditto mark. */
    private int closingQuote(int opening) {
        boolean lineBeginsWithNumber = false;
        int at = opening + 1;
        while (at < limit && at - opening < LONGEST_QUOTED) {
            byte b = buffer[at++];
            if (b == '"') {
                if (at == limit || buffer[at] != '"') {
                    return closesCell(at - 1);
                }
                at++;
            } else if (b == '\n' || b == '\r') {
                lineBeginsWithNumber = at < limit && (buffer[at] == '-' || (buffer[at] >= '0' && buffer[at] <= '9'));
            } else if (b == separator && lineBeginsWithNumber) {
                return NOT_QUOTED;
            }
        }
        return at >= limit && !isExhausted ? NEEDS_MORE : NOT_QUOTED;
    }

    private int closesCell(int quote) {
        int at = quote + 1;
        while (at < limit && !endsCell[buffer[at] & 0xFF] && isPadding(buffer[at])) {
            at++;
        }
        if (at == limit) {
            return isExhausted ? quote : NEEDS_MORE;
        }
        return endsCell[buffer[at] & 0xFF] ? quote : NOT_QUOTED;
    }

    private int lineBreaks(int from, int to) {
        int count = 0;
        for (int at = from; at < to; at++) {
            count += buffer[at] == '\n' || (buffer[at] == '\r' && buffer[at + 1] != '\n') ? 1 : 0;
        }
        return count;
    }

    private void fill() throws IOException {
        limit -= position;
        System.arraycopy(buffer, position, buffer, 0, limit);
        position = 0;
        if (limit >= Limits.LINE_BYTES) {
            throw Refusal.of(
                    "%s, line %d: the line is longer than the limit of %d MB. Check that the file is a table with one sample in each row.",
                    fileName, line, Limits.LINE_BYTES >> 20);
        }
        if (limit == buffer.length) {
            buffer = Arrays.copyOf(buffer, 2 * limit);
        }
        limit += in.readNBytes(buffer, limit, buffer.length - limit);
        isExhausted = limit < buffer.length;
    }
}
