package org.towtank.files.table.rows;

import java.io.Closeable;
import java.io.IOException;

/** The rows of a text file or a sheet, one after another. */
public interface Rows extends Closeable {
    /** Fills the row with the next one's cells, which last until the next call. False at the end. */
    boolean next(Row row) throws IOException;
}
