package org.towtank.files.table.workbook;

import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.towtank.files.table.Heading;

/**
 * What a number format says of a cell's value.
 *
 * @param unit the text that it shows after the number; empty if none
 */
record CellFormat(boolean isDate, String unit) {
    static final CellFormat PLAIN = new CellFormat(false, "");

    private static final Pattern NOT_FORMAT_LETTERS =
            Pattern.compile("\"[^\"]*\"|[\\\\_*].|\\[(?![hms]+])[^]]*]|General", Pattern.CASE_INSENSITIVE);
    private static final Pattern DATE_LETTER = Pattern.compile("[ymdhs]", Pattern.CASE_INSENSITIVE);
    private static final Pattern TOKEN = Pattern.compile(
            "\"(?<quoted>[^\"]*)\"|\\\\(?<escaped>.)|\\[\\$(?<currency>[^]-]*)[^]]*]|[_*].|\\[[^]]*]|(?<digit>General|E[-+]|[0#?])|(?<other>.)",
            Pattern.CASE_INSENSITIVE);

    /** @param code null if the workbook has none for this id */
    static CellFormat of(int id, @Nullable String code) {
        if (code == null) {
            // ECMA-376 part 1, 18.8.30, with the East Asian formats.
            return new CellFormat(
                    (id >= 14 && id <= 22)
                            || (id >= 27 && id <= 36)
                            || (id >= 45 && id <= 47)
                            || (id >= 50 && id <= 58),
                    "");
        }
        boolean isDate = DATE_LETTER
                .matcher(NOT_FORMAT_LETTERS.matcher(code).replaceAll(""))
                .find();
        return new CellFormat(isDate, isDate ? "" : unit(code));
    }

    private static String unit(String code) {
        var after = new StringBuilder();
        boolean hasDigits = false;
        boolean isInThousands = false;
        Matcher token = TOKEN.matcher(code);
        while (token.find() && !token.group().equals(";")) {
            if (token.group("digit") != null) {
                after.setLength(0);
                hasDigits = true;
                isInThousands = false;
            } else if (token.group().equals(",")) {
                isInThousands = true;
            } else if (!token.group().equals(".") && !token.group().equals("%")) {
                Stream.of("quoted", "escaped", "currency", "other")
                        .map(token::group)
                        .filter(Objects::nonNull)
                        .forEach(after::append);
            }
        }
        String unit = Heading.bare(after.toString());
        if (!hasDigits || unit.chars().noneMatch(c -> Character.isLetter(c) || c == '°' || c == '℃')) {
            return "";
        }
        // A comma after the digits shows a thousandth of the value, so the unit shown is not the value's.
        return isInThousands ? unit + "/1000" : unit;
    }
}
