package org.towtank.files.table;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Set;

/** What a cell's text means, other than a number. */
public final class Cells {
    private static final int LONGEST_SHOWN = 60;
    private static final Set<String> MISSING = Set.of(
            "",
            "nan",
            "-nan",
            "+nan",
            "-nan(ind)",
            "1.#qnan",
            "-1.#ind",
            "na",
            "n/a",
            "n.a.",
            "#n/a",
            "#н/д",
            "н/д",
            "null",
            "none",
            "-",
            "--",
            "---",
            "–",
            "—",
            "无");
    private static final Set<String> SUMMARIES = Set.of(
            "mean", "average", "avg", "median", "total", "sum", "min", "minimum", "max", "maximum", "std", "stdev",
            "std dev", "sd", "rms", "count", "среднее", "итого", "всего", "сумма", "мин", "макс", "ско", "平均", "平均值",
            "均值", "合计", "总计", "最大值", "最小值", "标准差");

    private Cells() {}

    /** On one line, with plain spaces, composed accents and nothing invisible. */
    public static String tidy(String cell) {
        int plain = 0;
        while (plain < cell.length() && cell.charAt(plain) >= ' ' && cell.charAt(plain) < 0x7F) {
            plain++;
        }
        if (plain == cell.length()) {
            return cell.strip();
        }
        var tidy = new StringBuilder(cell.length());
        for (int i = 0; i < cell.length(); i++) {
            char c = cell.charAt(i);
            if (c != '\ufeff' && c != '\u200b') {
                tidy.append(Character.isISOControl(c) || Character.isSpaceChar(c) ? ' ' : c);
            }
        }
        return Normalizer.normalize(tidy, Normalizer.Form.NFC).strip();
    }

    /** Whether it is one of the usual ways to say that there is no value. */
    public static boolean isMissing(String text) {
        return MISSING.contains(text.toLowerCase(Locale.ROOT));
    }

    /** Whether a row that begins with it sums up the rows above, rather than being one of them. */
    public static boolean isSummary(String text) {
        return text.endsWith(":") || SUMMARIES.contains(text.toLowerCase(Locale.ROOT));
    }

    /** A spreadsheet's errors, such as #DIV/0!, and the #### of a narrow column are not comments. */
    public static boolean isComment(String text) {
        boolean isError = !text.contains(" ") && (text.endsWith("!") || text.endsWith("?") || isMissing(text));
        return (text.startsWith("#") && !isError && !text.matches("#{4,12}"))
                || text.startsWith("%")
                || text.startsWith("//")
                || text.startsWith("```");
    }

    /** For a message. */
    public static String quoted(String text) {
        return '"' + (text.length() > LONGEST_SHOWN ? text.substring(0, LONGEST_SHOWN) + "…" : text) + '"';
    }
}
