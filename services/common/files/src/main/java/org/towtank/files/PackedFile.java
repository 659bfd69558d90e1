package org.towtank.files;

import java.util.List;
import org.towtank.campaign.data.ColumnNames.Header;

/**
 * What is stored of one file: a table, or one for each of its clocks.
 *
 * @param isPlain whether it is one table that stands alone, in the form that every release reads
 * @param headers of all its columns, also those that are not stored
 */
record PackedFile(List<Part> parts, boolean isPlain, Start start, List<Header> headers, List<String> notes) {
    /**
     * When its stored time is 0.
     *
     * @param seconds on the file's own time axis
     * @param timeOfDay the second of the day; NaN if it does not say
     */
    record Start(double seconds, double timeOfDay) {}

    /** @see org.towtank.engine.journal.RecordingPart */
    record Part(PackedTable table, double offsetSeconds, boolean hasTimeColumn) {}
}
