package org.towtank.files.table;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A recording or a table of points, as read from a file of any format.
 *
 * @param format how it was read, for the user: encoding, separator, sheet and the like
 * @param sampleRateHz the rate, if the file itself states one
 * @param notes what the user should know, such as rows that were left out
 * @param isCutOff whether writing stopped midway, so that some columns may have values that the others lack
 */
public record Table(
        Map<String, String> format,
        List<Column> columns,
        @Nullable Double sampleRateHz,
        List<String> notes,
        boolean isCutOff) {}
