package org.towtank.files.table.workbook;

import java.io.IOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.towtank.files.table.Heading;
import org.towtank.files.table.Limits;
import org.towtank.files.table.rows.Row;
import org.towtank.files.table.rows.Rows;
import org.towtank.numerics.units.Units;

/** A sheet's rows, in which a merged cell's content also fills the rows that it covers, and a unit the columns too. */
final class MergedCells implements Rows {
    static final int MOST_RANGES = 200_000;

    /** Rows are counted from 1, and columns from 0. */
    record Range(int top, int bottom, int left, int right) {}

    private record Content(
            Range range, byte[] bytes, byte kind, @Nullable String shownUnit, boolean isUnit) {}

    private final Rows source;
    private final List<Range> ranges;
    private final Map<Integer, Content> open = new HashMap<>();
    private byte[] bytes = new byte[0];
    private int next;
    private int firstRepeatedNumber;

    /** @param ranges in the order of their top rows */
    MergedCells(Rows source, List<Range> ranges) {
        this.source = source;
        this.ranges = ranges;
    }

    @Override
    public boolean next(Row row) throws IOException {
        if (!source.next(row)) {
            return false;
        }
        row.fromAbove.clear();
        row.fromLeft.clear();
        if (!open.isEmpty()) {
            open.values().removeIf(content -> content.range.bottom < row.line);
        }
        for (; next < ranges.size() && ranges.get(next).top <= row.line; next++) {
            Range range = ranges.get(next);
            int cell = range.left;
            if (range.top == row.line
                    && cell >= 0
                    && cell < Limits.COLUMNS
                    && !row.isEmpty(cell)
                    && row.to[cell] - row.from[cell] <= 4 * Limits.NAME_LENGTH) {
                String text = Heading.bare(row.text(cell));
                open.put(
                        cell,
                        new Content(
                                range,
                                Arrays.copyOfRange(row.bytes, row.from[cell], row.to[cell]),
                                row.kinds[cell],
                                row.shownUnits.get(cell),
                                row.kinds[cell] == Row.TEXT && Units.parse(text).isPresent()));
            }
        }
        // A row with nothing of its own only makes the row above taller.
        if (!open.isEmpty() && row.extent() > 0) {
            fill(row);
        }
        return true;
    }

    List<String> notes() {
        return firstRepeatedNumber == 0
                ? List.of()
                : List.of("a number that is merged down is taken for each row that it covers, first in row "
                        + firstRepeatedNumber + ".");
    }

    @Override
    public void close() throws IOException {
        source.close();
    }

    private void fill(Row row) {
        int used = row.to[row.size - 1];
        int needed = used
                + open.values().stream()
                        .mapToInt(content -> content.bytes.length)
                        .sum();
        bytes = bytes.length < needed ? new byte[2 * needed] : bytes;
        System.arraycopy(row.bytes, 0, bytes, 0, used);
        row.bytes = bytes;
        for (Content content : open.values()) {
            Range range = content.range;
            int right = Math.max(range.left, Math.min(range.right, Limits.COLUMNS - 1));
            int last = content.isUnit ? right : range.left;
            System.arraycopy(content.bytes, 0, bytes, used, content.bytes.length);
            while (row.size <= last) {
                row.add(used, used, Row.TEXT);
            }
            Arrays.fill(row.from, range.left, last + 1, used);
            used += content.bytes.length;
            Arrays.fill(row.to, range.left, last + 1, used);
            Arrays.fill(row.kinds, range.left, last + 1, content.kind);
            if (content.shownUnit != null) {
                row.shownUnits.put(range.left, content.shownUnit);
            }
            row.fromLeft.set(range.left + 1, right + 1);
            if (row.line > range.top) {
                row.fromAbove.set(range.left, right + 1);
                firstRepeatedNumber =
                        firstRepeatedNumber == 0 && content.kind == Row.NUMBER ? row.line : firstRepeatedNumber;
            }
        }
    }
}
