package org.towtank.files.table;

import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;

/**
 * What the campaign file states about a table; whatever is null is detected.
 *
 * @param sheet a workbook's sheet, or a recording's group or segment
 * @param isKnown given a column's name and unit: whether the campaign has a use for it, which helps to find the header
 * @param isLabel given a column's name and unit: whether its cells are names rather than numbers
 */
public record ReadOptions(
        @Nullable String encoding,
        @Nullable String separator,
        @Nullable String decimal,
        @Nullable String sheet,
        BiPredicate<String, String> isKnown,
        BiPredicate<String, String> isLabel) {

    public static final ReadOptions DETECT =
            new ReadOptions(null, null, null, null, (name, unit) -> false, (name, unit) -> false);
}
