package org.towtank.files;

import com.fasterxml.jackson.databind.node.TextNode;

/** Puts users' text into a campaign file so that it stays text. */
final class DraftText {
    private static final String UNPRINTABLE = "\\R|\\p{C}|\\ufffd";

    private DraftText() {}

    static String quoted(String text) {
        return text.equals(oneLine(text))
                ? "'" + text.replace("'", "''") + "'"
                : TextNode.valueOf(text).toString();
    }

    static String comment(String text) {
        return "# " + oneLine(text);
    }

    static String files(long count) {
        return count + (count == 1 ? " file" : " files");
    }

    private static String oneLine(String text) {
        return text.replaceAll(UNPRINTABLE, " ");
    }
}
