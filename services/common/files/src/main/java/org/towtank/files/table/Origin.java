package org.towtank.files.table;

/**
 * Where a table's rows come from.
 *
 * @param sheet empty for a text file
 * @param separator {@link #NO_SEPARATOR} for a sheet
 */
public record Origin(String fileName, String sheet, char separator) {
    public static final char NO_SEPARATOR = 0;

    public boolean isText() {
        return separator != NO_SEPARATOR;
    }

    /** For a message. */
    public String at(int line) {
        return this + (isText() ? ", line " : ", row ") + line;
    }

    @Override
    public String toString() {
        return isText() ? fileName : fileName + ", sheet " + Cells.quoted(sheet);
    }
}
