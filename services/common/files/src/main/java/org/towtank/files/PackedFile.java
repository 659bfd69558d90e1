package org.towtank.files;

import java.util.List;
import org.towtank.campaign.data.ColumnNames.Header;

/**
 * What is stored of one file: a table, or one for each of its clocks.
 *
 * @param isPlain whether it is one table that stands alone, in the form that every release reads
 * @param timeOfDay the second of the day at which its time is 0; NaN if it does not say
 * @param headers of all its columns, also those that are not stored
 */
record PackedFile(List<Part> parts, boolean isPlain, double timeOfDay, List<Header> headers, List<String> notes) {
    /** @see org.towtank.engine.journal.RecordingPart */
    record Part(PackedTable table, double offsetSeconds, boolean hasTimeColumn) {}
}
