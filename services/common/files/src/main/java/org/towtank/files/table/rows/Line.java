package org.towtank.files.table.rows;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.towtank.files.table.Cells;
import org.towtank.files.table.Limits;

/**
 * A row kept as text, to be judged as a title, a header or data.
 *
 * @param number the line's or row's number in the file
 * @param cells up to the last that holds anything
 * @param size the number of cells, empty ones included
 * @param numbers the cells that hold a number or a time
 * @param words the cells that hold other text than a mark for a missing value
 * @param close the cells that only one character parts from the cell before
 * @param fromAbove the cells that a merged cell of a row above covers
 * @param fromLeft the cells that a merged cell to their left covers
 */
public record Line(
        int number,
        List<String> cells,
        int size,
        BitSet numbers,
        BitSet words,
        BitSet close,
        BitSet fromAbove,
        BitSet fromLeft) {

    /** Reads no further than one cell past the limit on columns. */
    static Line of(Row row, NumberParser parser) {
        int extent = Math.min(row.extent(), Limits.COLUMNS + 1);
        var line = new Line(
                row.line,
                new ArrayList<>(),
                row.size,
                new BitSet(),
                new BitSet(),
                new BitSet(),
                (BitSet) row.fromAbove.clone(),
                (BitSet) row.fromLeft.clone());
        for (int i = 0; i < extent; i++) {
            // Some programs store a workbook's 1 as 1.0.
            String text = row.kinds[i] == Row.NUMBER ? row.text(i).replaceFirst("\\.0$", "") : row.text(i);
            line.cells.add(text);
            if (!Double.isNaN(parser.parse(text)) || Clock.isStamp(text)) {
                line.numbers.set(i);
            } else if (!Cells.isMissing(text)) {
                line.words.set(i);
            }
            line.close.set(i, i > 0 && row.from[i] - row.to[i - 1] == 1 && row.bytes[row.to[i - 1]] == ' ');
        }
        return line;
    }

    String cell(int index) {
        return index < cells.size() ? cells.get(index) : "";
    }

    /** The first that holds anything. */
    String firstText() {
        return cells.stream().filter(cell -> !cell.isEmpty()).findFirst().orElse("");
    }

    boolean isComment() {
        return Cells.isComment(cell(0));
    }

    /** Whether its cells count 1, 2, 3 and so on, from the first that holds anything. */
    boolean countsUp() {
        List<String> filled = cells.stream().dropWhile(String::isEmpty).toList();
        return filled.size() > 1
                && IntStream.range(0, filled.size()).allMatch(i -> filled.get(i).equals(String.valueOf(i + 1)));
    }
}
