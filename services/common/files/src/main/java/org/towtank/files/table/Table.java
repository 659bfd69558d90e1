package org.towtank.files.table;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A recording or a table of points, as read from a file of any format.
 *
 * @param format how it was read, for the user: encoding, separator, sheet and the like
 * @param sampleRateHz the rate of its main channels, if the file states one; each column's own is in its timing
 * @param notes what the user should know, such as rows that were left out
 * @param isCutOff whether writing stopped midway, so that some columns may have values that the others lack
 */
public record Table(
        Map<String, String> format,
        List<Column> columns,
        @Nullable Double sampleRateHz,
        List<String> notes,
        boolean isCutOff) {

    public Table withColumns(List<Column> newColumns) {
        return new Table(format, newColumns, sampleRateHz, notes, isCutOff);
    }

    public Table withNotes(List<String> more) {
        return new Table(
                format,
                columns,
                sampleRateHz,
                Stream.concat(notes.stream(), more.stream()).distinct().toList(),
                isCutOff);
    }
}
