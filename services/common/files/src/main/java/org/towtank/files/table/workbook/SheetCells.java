package org.towtank.files.table.workbook;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.towtank.files.table.Limits;
import org.towtank.files.table.rows.Row;
import org.towtank.files.table.rows.Rows;

/** The rows of a sheet, in either of the workbook formats, and what is learnt of the sheet while they are read. */
abstract class SheetCells implements Rows {
    private static final int MOST_COLUMNS_OF_A_SHEET = 16_384;

    private final boolean isUncalculated;
    private byte[] bytes = new byte[1024];
    private int used;
    private int hiddenRows;
    private int formulas;
    private int zeroFormulas;

    /** @param isUncalculated whether the workbook asks to be calculated when opened, as those that programs write do */
    SheetCells(boolean isUncalculated) {
        this.isUncalculated = isUncalculated;
    }

    final void begin(Row row, int line) {
        row.size = 0;
        row.line = line;
        row.shownUnits.clear();
        used = 0;
    }

    final void end(Row row, boolean isHidden) {
        row.bytes = bytes;
        hiddenRows += isHidden && used > 0 ? 1 : 0;
    }

    final void addNumber(Row row, int column, byte[] digits, CellFormat format) throws IOException {
        add(row, column, digits, format.isDate() ? Row.DAYS : Row.NUMBER);
        if (!format.unit().isEmpty()) {
            row.shownUnits.put(column, format.unit());
        }
    }

    /** Counts a formula with a number for its value, and tells whether that only stands in for a result. */
    final boolean isPlaceholder(boolean isZero) {
        formulas++;
        zeroFormulas += isZero ? 1 : 0;
        return isZero && isUncalculated;
    }

    final void add(Row row, int column, byte[] content, byte kind) throws IOException {
        if (column < row.size || column >= MOST_COLUMNS_OF_A_SHEET || used + content.length > Limits.LINE_BYTES) {
            throw new IOException(
                    "row " + row.line + " has its cells out of order, or is longer than the limit of 1 MB");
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

    final List<String> notes() {
        List<String> notes = new ArrayList<>();
        if (hiddenRows > 0) {
            notes.add(hiddenRows + " hidden or filtered rows are read like the others. Delete them to leave them out.");
        }
        if (formulas > 1 && zeroFormulas == formulas && !isUncalculated) {
            notes.add(
                    "all " + formulas
                            + " formulas have the value 0, as if never calculated. If that is wrong, recalculate the workbook and save it.");
        }
        return notes;
    }
}
