package org.towtank.files.table.workbook;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.towtank.files.table.Limits;
import org.towtank.files.table.rows.Row;
import org.towtank.files.table.rows.Rows;

/** The rows of a worksheet. A formula gives the value that was stored with it. */
final class SheetRows implements Rows {
    private static final int MOST_COLUMNS_OF_A_SHEET = 16_384;
    private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

    private final XmlPart xml;
    private final List<byte[]> sharedTexts;
    private final BitSet dateStyles;
    private final StringBuilder value = new StringBuilder();
    private final StringBuilder formula = new StringBuilder();
    private byte[] bytes = new byte[1024];
    private int used;
    private int line;
    private int hiddenRows;

    SheetRows(XmlPart xml, List<byte[]> sharedTexts, BitSet dateStyles) {
        this.xml = xml;
        this.sharedTexts = sharedTexts;
        this.dateStyles = dateStyles;
    }

    static byte[] utf8(CharSequence text) {
        String plain = text.toString();
        if (plain.contains("_x")) {
            plain = ESCAPE.matcher(plain)
                    .replaceAll(
                            code -> Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1), 16))));
        }
        return plain.strip().getBytes(StandardCharsets.UTF_8);
    }

    /** -1 unless it is a whole number of a sensible size. */
    static int index(CharSequence digits) {
        int index = digits.isEmpty() || digits.length() > 9 ? -1 : 0;
        for (int i = 0; i < digits.length() && index >= 0; i++) {
            char digit = digits.charAt(i);
            index = digit >= '0' && digit <= '9' ? 10 * index + (digit - '0') : -1;
        }
        return index;
    }

    @Override
    public boolean next(Row row) throws IOException {
        while (xml.nextElement()) {
            if (xml.is("row")) {
                line = Math.max(line + 1, index(xml.attribute("r")));
                boolean isHidden = xml.attribute("hidden").equals("1")
                        || xml.attribute("hidden").equals("true");
                row.size = 0;
                used = 0;
                int outer = xml.depth();
                while (xml.nextWithin(outer)) {
                    if (xml.is("c")) {
                        addCell(row);
                    }
                }
                row.bytes = bytes;
                row.line = line;
                hiddenRows += isHidden && used > 0 ? 1 : 0;
                return true;
            }
        }
        return false;
    }

    int hiddenRows() {
        return hiddenRows;
    }

    @Override
    public void close() throws IOException {
        xml.close();
    }

    private void addCell(Row row) throws IOException {
        int column = column(xml.attribute("r"), row.size);
        String type = xml.attribute("t");
        int style = index(xml.attribute("s"));
        boolean hasFormula = readContent();
        byte kind = Row.TEXT;
        byte[] content;
        if (value.isEmpty()) {
            content = utf8(hasFormula && !type.equals("str") ? "=" + formula : "");
        } else if (type.equals("s")) {
            int shared = index(value);
            if (shared < 0 || shared >= sharedTexts.size()) {
                throw new IOException("row " + line + " refers to a text that it lacks");
            }
            content = sharedTexts.get(shared);
        } else {
            content = utf8(value);
            if (type.isEmpty() || type.equals("n") || type.equals("b")) {
                kind = style >= 0 && dateStyles.get(style) ? Row.DAYS : Row.NUMBER;
            }
        }
        if (column < row.size || column >= MOST_COLUMNS_OF_A_SHEET || used + content.length > Limits.LINE_BYTES) {
            throw new IOException("row " + line + " has its cells out of order, or is longer than the limit of 1 MB");
        }
        // A formatted but empty cell far to the right must not cost a row's worth of work.
        if (content.length > 0 || column == row.size) {
            while (row.size < column) {
                row.add(used, used, Row.TEXT);
            }
            if (used + content.length > bytes.length) {
                bytes = Arrays.copyOf(bytes, 2 * (used + content.length));
            }
            System.arraycopy(content, 0, bytes, used, content.length);
            row.add(used, used + content.length, kind);
            used += content.length;
        }
    }

    /** Returns whether the cell has a formula. */
    private boolean readContent() throws IOException {
        value.setLength(0);
        formula.setLength(0);
        boolean hasFormula = false;
        int outer = xml.depth();
        while (xml.nextWithin(outer)) {
            if (xml.is("v")) {
                xml.appendText(value);
            } else if (xml.is("is")) {
                xml.appendString(value);
            } else if (xml.is("f")) {
                hasFormula = true;
                xml.appendText(formula);
            }
        }
        return hasFormula;
    }

    /** From a reference such as AB12, which a cell may lack. */
    private static int column(String reference, int following) {
        int column = 0;
        for (int i = 0; i < Math.min(reference.length(), 4) && reference.charAt(i) >= 'A'; i++) {
            column = 26 * column + (reference.charAt(i) & 0x1F);
        }
        return column == 0 ? following : column - 1;
    }
}
