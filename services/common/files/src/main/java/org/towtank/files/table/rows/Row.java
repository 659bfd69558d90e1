package org.towtank.files.table.rows;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import org.towtank.files.table.Cells;
import org.towtank.files.text.Encodings;

/** The cells of one row, as stretches of UTF-8. One instance serves a whole table, so that no cell costs an object. */
public final class Row {
    public static final byte TEXT = 0;
    /** Text in which two quotes stand for one. */
    static final byte QUOTED = 1;
    /** A number as a workbook stores it, whatever the locale. */
    public static final byte NUMBER = 2;
    /** A number of days that a workbook shows as a date or a time. */
    public static final byte DAYS = 3;

    public byte[] bytes = new byte[0];
    public int[] from = new int[16];
    public int[] to = new int[16];
    public byte[] kinds = new byte[16];
    public int size;
    /** Counted from 1, as an editor or a spreadsheet shows it. */
    public int line;
    /** False for a last line without a line end. */
    public boolean isEnded = true;

    /** The unit that each cell's number format shows, where a workbook has one. */
    public final Map<Integer, String> shownUnits = new HashMap<>();

    /** The cells that a merged cell of a row above covers, and whose content they repeat. */
    public final BitSet fromAbove = new BitSet();

    /** The cells that a merged cell to their left covers. */
    public final BitSet fromLeft = new BitSet();

    public void add(int start, int end, byte kind) {
        if (size == from.length) {
            from = Arrays.copyOf(from, 2 * size);
            to = Arrays.copyOf(to, 2 * size);
            kinds = Arrays.copyOf(kinds, 2 * size);
        }
        from[size] = start;
        to[size] = end;
        kinds[size++] = kind;
    }

    public boolean isEmpty(int cell) {
        return cell >= size || from[cell] == to[cell];
    }

    /** The number of cells up to the last that holds anything. */
    public int extent() {
        int extent = size;
        while (extent > 0 && isEmpty(extent - 1)) {
            extent--;
        }
        return extent;
    }

    public String text(int cell) {
        if (isEmpty(cell)) {
            return "";
        }
        String text = Encodings.decode(bytes, from[cell], to[cell]);
        return Cells.tidy(kinds[cell] == QUOTED ? text.replace("\"\"", "\"") : text);
    }
}
