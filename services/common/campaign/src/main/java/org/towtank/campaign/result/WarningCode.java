package org.towtank.campaign.result;

import java.util.Locale;

/**
 * One sort of warning. Each analysis declares its own as constants; those here are shared by several kinds.
 *
 * @param name lower-case words joined by hyphens. Programs rely on it, so it never changes
 */
public record WarningCode(String name, Severity severity) {
    /** A finding that physics does not allow, which points to a slip of sign, unit or key. */
    public static final WarningCode IMPLAUSIBLE = probablyWrong("implausible");

    public static final WarningCode UNDETERMINED = caution("undetermined");
    public static final WarningCode OUTLIER = caution("outlier");
    public static final WarningCode ONE_SIDED = caution("one-sided");
    public static final WarningCode RUN_UNUSABLE = caution("run-unusable");

    public static WarningCode probablyWrong(String name) {
        return new WarningCode(name, Severity.PROBABLY_WRONG);
    }

    public static WarningCode caution(String name) {
        return new WarningCode(name, Severity.CAUTION);
    }

    public static WarningCode note(String name) {
        return new WarningCode(name, Severity.NOTE);
    }

    @SuppressWarnings("AnnotateFormatMethod")
    public Warning saying(String format, Object... arguments) {
        return new Warning(name, String.format(Locale.ROOT, format, arguments), severity);
    }
}
