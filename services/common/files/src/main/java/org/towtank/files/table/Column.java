package org.towtank.files.table;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One column. Columns of one table may differ in length where the format allows it.
 *
 * @param group the group, sheet or segment; empty if the format has none
 * @param name the header without its unit
 * @param unit as written; empty if none
 * @param values NaN for a cell that is empty or no number; clock times as seconds; for labels, indices into them
 * @param labels the distinct texts, if the column was asked for as text
 * @param fault why the column can't be used as numbers, naming file, line, value and remedy; harmless if it is unused
 */
public record Column(
        String group,
        String name,
        String unit,
        double[] values,
        List<String> labels,
        @Nullable String fault) {}
