package org.towtank.files.table;

import java.util.Arrays;
import org.towtank.files.text.Encodings;

/** The cells of one row, as stretches of UTF-8. One instance serves a whole table, so that no cell costs an object. */
final class Row {
    static final byte TEXT = 0;
    /** Text in which two quotes stand for one. */
    static final byte QUOTED = 1;
    /** A number as a workbook stores it, whatever the locale. */
    static final byte NUMBER = 2;
    /** A number of days that a workbook shows as a date or a time. */
    static final byte DAYS = 3;

    byte[] bytes = new byte[0];
    int[] from = new int[16];
    int[] to = new int[16];
    byte[] kinds = new byte[16];
    int size;
    /** Counted from 1, as an editor or a spreadsheet shows it. */
    int line;
    /** False for a last line without a line end. */
    boolean isEnded = true;

    void add(int start, int end, byte kind) {
        if (size == from.length) {
            from = Arrays.copyOf(from, 2 * size);
            to = Arrays.copyOf(to, 2 * size);
            kinds = Arrays.copyOf(kinds, 2 * size);
        }
        from[size] = start;
        to[size] = end;
        kinds[size++] = kind;
    }

    boolean isEmpty(int cell) {
        return cell >= size || from[cell] == to[cell];
    }

    /** The number of cells up to the last that holds anything. */
    int extent() {
        int extent = size;
        while (extent > 0 && isEmpty(extent - 1)) {
            extent--;
        }
        return extent;
    }

    String text(int cell) {
        if (isEmpty(cell)) {
            return "";
        }
        String text = Encodings.decode(bytes, from[cell], to[cell]);
        return Cells.tidy(kinds[cell] == QUOTED ? text.replace("\"\"", "\"") : text);
    }
}
