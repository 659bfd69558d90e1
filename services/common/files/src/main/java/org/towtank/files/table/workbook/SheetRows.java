package org.towtank.files.table.workbook;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.towtank.files.table.rows.Row;

/** The rows of a worksheet. A formula gives the value that was stored with it. */
final class SheetRows extends SheetCells {
    private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

    private static final Pattern RANGE = Pattern.compile("([A-Za-z]{1,3})(\\d{1,7}):([A-Za-z]{1,3})(\\d{1,7})");

    private final XmlPart xml;
    private final List<byte[]> sharedTexts;
    private final List<CellFormat> styles;
    private final StringBuilder value = new StringBuilder();
    private final StringBuilder formula = new StringBuilder();
    private int line;

    SheetRows(XmlPart xml, List<byte[]> sharedTexts, List<CellFormat> styles, boolean isUncalculated) {
        super(isUncalculated);
        this.xml = xml;
        this.sharedTexts = sharedTexts;
        this.styles = styles;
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
                boolean isHidden = xml.isSet("hidden");
                begin(row, line);
                int outer = xml.depth();
                while (xml.nextWithin(outer)) {
                    if (xml.is("c")) {
                        addCell(row);
                    }
                }
                end(row, isHidden);
                return true;
            }
        }
        return false;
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
        if (value.isEmpty()) {
            add(row, column, utf8(hasFormula && !type.equals("str") ? "=" + formula : ""), Row.TEXT);
        } else if (type.equals("s")) {
            int shared = index(value);
            if (shared < 0 || shared >= sharedTexts.size()) {
                throw new IOException("row " + line + " refers to a text that it lacks");
            }
            add(row, column, sharedTexts.get(shared), Row.TEXT);
        } else if (!type.isEmpty() && !type.equals("n") && !type.equals("b")) {
            add(row, column, utf8(value), Row.TEXT);
        } else if (hasFormula && isPlaceholder("0".contentEquals(value) || "0.0".contentEquals(value))) {
            add(row, column, utf8("=" + formula), Row.TEXT);
        } else {
            addNumber(
                    row,
                    column,
                    utf8(value),
                    style >= 0 && style < styles.size() ? styles.get(style) : CellFormat.PLAIN);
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

    /** From a reference such as B2:C4. */
    static Optional<MergedCells.Range> range(String reference) {
        Matcher corners = RANGE.matcher(reference.replace("$", ""));
        return corners.matches()
                ? Optional.of(new MergedCells.Range(
                        index(corners.group(2)),
                        index(corners.group(4)),
                        column(corners.group(1), 0),
                        column(corners.group(3), 0)))
                : Optional.empty();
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
