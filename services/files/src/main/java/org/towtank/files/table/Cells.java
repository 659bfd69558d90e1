package org.towtank.files.table;

/** What a cell's text means. */
final class Cells {
    private Cells() {}

    static String tidy(String cell) {
        return cell.replace('\u00a0', ' ').replace("\"", "").strip();
    }
}
