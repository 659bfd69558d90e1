package org.towtank.files.table.rows;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharsetEncoder;
import java.nio.charset.CodingErrorAction;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.towtank.files.text.Encodings;
import org.towtank.numerics.Refusal;

/** A text file in any encoding, which can be read as UTF-8 any number of times. */
public final class TextFile {
    private final Path path;
    private final String name;
    private final Encodings.Detected encoding;
    private final String beginning;

    public TextFile(Path path, String name, byte[] sample, @Nullable String statedEncoding) {
        this.path = path;
        this.name = name;
        try {
            encoding = Encodings.detect(sample, statedEncoding);
        } catch (Refusal refusal) {
            throw refusal.at(name);
        }
        beginning =
                new String(sample, encoding.markLength(), sample.length - encoding.markLength(), encoding.charset());
        if (isBinary(beginning)) {
            throw Refusal.of(
                    "%s is not a text table, a workbook, or a TDMS, LVM, catman, MAT 5, MAT 7.3 or HDF5 file. Export it as one of these; if it is text, set \"encoding\".",
                    name);
        }
    }

    public String name() {
        return name;
    }

    public String encoding() {
        return encoding.charset().name();
    }

    public List<String> notes() {
        return encoding.rival() == null
                ? List.of()
                : List.of("it was read as " + encoding() + ", but could be "
                        + encoding.rival().name() + ". Set \"encoding\" to settle it.");
    }

    /** Enough to hold the header and some rows. */
    public String beginning() {
        return beginning;
    }

    public boolean beginsWith(String text) {
        return beginning.startsWith(text);
    }

    public Rows rows(char separator, boolean hasQuotes) throws IOException {
        InputStream in = Files.newInputStream(path);
        in.skipNBytes(encoding.markLength());
        return new DelimitedRows(
                encoding.charset().equals(StandardCharsets.UTF_8)
                        ? in
                        : new AsUtf8(new InputStreamReader(in, encoding.charset())),
                name,
                separator,
                hasQuotes);
    }

    private static boolean isBinary(String text) {
        int length = Math.min(text.length(), 2048);
        int controls = 0;
        for (int i = 0; i < length; i++) {
            char c = text.charAt(i);
            controls += c > 0 && c < ' ' && "\t\n\r\f\32\33".indexOf(c) < 0 ? 1 : 0;
        }
        return controls > 2 + length / 50;
    }

    private static final class AsUtf8 extends InputStream {
        private static final int CHARACTERS = 16 << 10;

        private final Reader reader;
        private final CharsetEncoder encoder =
                StandardCharsets.UTF_8.newEncoder().onMalformedInput(CodingErrorAction.REPLACE);
        private final CharBuffer characters = CharBuffer.allocate(CHARACTERS);
        private final ByteBuffer encoded = ByteBuffer.allocate(3 * CHARACTERS).flip();

        AsUtf8(Reader reader) {
            this.reader = reader;
        }

        @Override
        public int read() throws IOException {
            return fill() ? encoded.get() & 0xFF : -1;
        }

        @Override
        public int read(byte[] target, int offset, int length) throws IOException {
            if (!fill()) {
                return -1;
            }
            int count = Math.min(length, encoded.remaining());
            encoded.get(target, offset, count);
            return count;
        }

        @Override
        public void close() throws IOException {
            reader.close();
        }

        private boolean fill() throws IOException {
            while (!encoded.hasRemaining()) {
                if (reader.read(characters) < 0) {
                    return false;
                }
                encoder.encode(characters.flip(), encoded.clear(), false);
                characters.compact();
                encoded.flip();
            }
            return true;
        }
    }
}
