package org.towtank.files.table.rows;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/**
 * A table's first rows, without the empty ones: enough to find its header.
 *
 * @param hasComments false if most rows of numbers begin as comments do, with names such as #1
 */
public record Head(List<Line> lines, boolean hasComments) {
    private static final int MOST_LINES = 2000;
    private static final int MOST_BYTES = 1 << 20;
    private static final int BYTES_PER_CELL = 4;
    private static final int ENOUGH_DATA = 100;

    /** Closes the rows. */
    public static Head of(Rows source) throws IOException {
        List<Line> lines = new ArrayList<>();
        var parser = new NumberParser(null);
        var row = new Row();
        int dataInARow = 0;
        long bytes = 0;
        int commentedMinusPlain = 0;
        try (source) {
            while (lines.size() < MOST_LINES && bytes < MOST_BYTES && dataInARow < ENOUGH_DATA && source.next(row)) {
                if (row.extent() > 0) {
                    Line line = Line.of(row, parser);
                    lines.add(line);
                    bytes += line.cells().stream()
                            .mapToInt(cell -> cell.length() + BYTES_PER_CELL)
                            .sum();
                    boolean isData = line.numbers().get(0) || line.numbers().cardinality() > 1;
                    dataInARow = isData ? dataInARow + 1 : 0;
                    if (!line.numbers().isEmpty()) {
                        commentedMinusPlain += line.cell(0).matches("#\\d+") ? 1 : -1;
                    }
                }
            }
        }
        return new Head(lines, commentedMinusPlain <= 0);
    }

    boolean isData(Line line) {
        return !line.numbers().isEmpty() && !(hasComments && line.isComment());
    }

    public int lastLine() {
        return lines.get(lines.size() - 1).number();
    }

    /** How many digits stand in cells that are numbers, between two lines. The right separator leaves few outside. */
    public long digitsInNumbers(int firstLine, int lastLine) {
        long digits = 0;
        for (Line line : lines) {
            boolean counts = isData(line) && line.number() >= firstLine && line.number() <= lastLine;
            for (int i = counts ? line.numbers().nextSetBit(0) : -1;
                    i >= 0;
                    i = line.numbers().nextSetBit(i + 1)) {
                String cell = line.cell(i);
                for (int at = 0; at < cell.length(); at++) {
                    digits += Character.isDigit(cell.charAt(at)) ? 1 : 0;
                }
            }
        }
        return digits;
    }
}
