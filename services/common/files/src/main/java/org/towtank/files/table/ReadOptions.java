package org.towtank.files.table;

import java.util.function.BiPredicate;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * What the campaign file states about a table; whatever is null is detected.
 *
 * @param sheet a workbook's sheet, or a recording's group or segment
 * @param isKnown given a column's name and unit: whether the campaign has a use for it, which helps to find the header
 * @param isLabel given a column's name and unit: whether its cells are names rather than numbers
 * @param isListHeader given a cell: whether its row heads a list whose rows need hold no number, as a run log does
 */
public record ReadOptions(
        @Nullable String encoding,
        @Nullable String separator,
        @Nullable String decimal,
        @Nullable String sheet,
        BiPredicate<String, String> isKnown,
        BiPredicate<String, String> isLabel,
        Predicate<String> isListHeader) {
    public ReadOptions(
            @Nullable String encoding,
            @Nullable String separator,
            @Nullable String decimal,
            @Nullable String sheet,
            BiPredicate<String, String> isKnown,
            BiPredicate<String, String> isLabel) {
        this(encoding, separator, decimal, sheet, isKnown, isLabel, cell -> false);
    }

    public static final ReadOptions DETECT =
            new ReadOptions(null, null, null, null, (name, unit) -> false, (name, unit) -> false);
}
