package org.towtank.campaign.result;

import java.util.regex.Pattern;

/** Keeps users' text from being taken for a formula when a CSV file is opened. */
public final class SpreadsheetText {
    /** Also after a semicolon or a line break, where a spreadsheet of another locale may begin a new cell. */
    private static final Pattern FORMULA_START = Pattern.compile("(^|[;\\r\\n\\t])(?=[\\s\"]*[=+\\-@])");

    private SpreadsheetText() {}

    public static String of(String text) {
        return FORMULA_START.matcher(text).replaceAll("$1'");
    }
}
