package org.towtank.files.table;

import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.towtank.numerics.units.Unit;
import org.towtank.numerics.units.Units;

/** A header cell, parted into name and unit: {@code Y [kN]}, {@code y (mm)}, {@code Время, с}, {@code 时间/s}, {@code Y_kN}. */
public record Heading(String name, String unit) {
    private static final String OPENING = "[(（【{";
    private static final String CLOSING = "])）】}";
    private static final int LONGEST_UNIT = 32;

    /** As in "Drag in lbs". */
    private static final Pattern IN_UNIT = Pattern.compile("(.*\\S)[ _](?:in|IN|In|en|в)[ _]([^\\d\\[(].{0,31})");

    /** Units that are likelier to be part of a name when nothing but a space or underscore sets them off. */
    private static final Set<String> WORDS =
            Set.of("in", "min", "bar", "rev", "count", "ratio", "none", "nd", "amp", "second", "kt", "kp", "ns", "us");

    public static Heading of(String cell) {
        String text = Cells.tidy(cell);
        if (text.length() > Limits.NAME_LENGTH) {
            return new Heading(text, "");
        }
        Heading split = splitAtEnd(text);
        return Units.parse(split.unit).isPresent() ? split : withInnerUnit(text).orElse(split);
    }

    /** For a column without a name. */
    public static Heading numbered(int index) {
        return new Heading("column " + (index + 1), "");
    }

    public boolean isKnown(ReadOptions options) {
        if (name.isEmpty() || name.length() > Limits.NAME_LENGTH) {
            return false;
        }
        Heading split = of(name);
        return options.isKnown().test(name, unit)
                || (!split.name.equals(name) && options.isKnown().test(split.name, split.unit));
    }

    public boolean hasSameUnitAs(String other) {
        Optional<Unit> own = Units.parse(unit);
        return own.isPresent() && own.equals(Units.parse(other));
    }

    /** As in "Y [kN] filtered". */
    private static Optional<Heading> withInnerUnit(String text) {
        for (int end = text.length() - 1; end > 1; end--) {
            int opening = CLOSING.indexOf(text.charAt(end - 1)) < 0 ? -1 : openingBracket(text.substring(0, end));
            if (opening > 0 && Units.parse(text.substring(opening + 1, end - 1)).isPresent()) {
                return Optional.of(new Heading(text, bare(text.substring(opening, end))));
            }
        }
        return Optional.empty();
    }

    private static Heading splitAtEnd(String text) {
        Matcher inWords = IN_UNIT.matcher(text);
        if (inWords.matches() && Units.parse(inWords.group(2)).isPresent()) {
            return new Heading(withoutJoiner(inWords.group(1)), bare(inWords.group(2)));
        }
        int opening = openingBracket(text);
        if (opening > 0) {
            String inside = bare(text.substring(opening));
            // "Y (1)" is the first of several.
            boolean isOrdinal = text.endsWith(")") && inside.chars().allMatch(Character::isDigit);
            return isOrdinal ? new Heading(text, "") : new Heading(withoutJoiner(text.substring(0, opening)), inside);
        }
        int comma = Math.max(text.lastIndexOf(','), text.lastIndexOf('，'));
        if (comma > 0 && comma < text.length() - 1 && !Character.isDigit(text.charAt(comma + 1))) {
            return new Heading(
                    text.substring(0, comma).strip(), text.substring(comma + 1).strip());
        }
        for (int at = Math.max(1, text.length() - LONGEST_UNIT); at < text.length() - 1; at++) {
            if (setsOffUnit(text.charAt(at), text.substring(at + 1))) {
                return new Heading(
                        withoutJoiner(text.substring(0, at)),
                        text.substring(at + 1).strip());
            }
        }
        return new Heading(text, "");
    }

    /** A cell of a row of units, without the brackets that it may stand in. */
    public static String bare(String cell) {
        String text = Cells.tidy(cell);
        return openingBracket(text) == 0 ? text.substring(1, text.length() - 1).strip() : text;
    }

    private static boolean setsOffUnit(char joiner, String rest) {
        boolean plausible = joiner == '/'
                || ((joiner == ' ' || joiner == '_')
                        && (rest.length() > 1 || rest.equals("°"))
                        && !WORDS.contains(rest.toLowerCase(Locale.ROOT)));
        return plausible
                && !Character.isDigit(rest.charAt(0))
                && Units.parse(rest).isPresent();
    }

    /** Where the bracket opens that the text ends with, or -1. */
    private static int openingBracket(String text) {
        int depth = 0;
        for (int at = text.length() - 1; at >= 0; at--) {
            depth += CLOSING.indexOf(text.charAt(at)) >= 0 ? 1 : OPENING.indexOf(text.charAt(at)) >= 0 ? -1 : 0;
            if (depth <= 0) {
                return at == text.length() - 1 ? -1 : at;
            }
        }
        return -1;
    }

    private static String withoutJoiner(String name) {
        int end = name.length();
        while (end > 1 && " ,/_，".indexOf(name.charAt(end - 1)) >= 0) {
            end--;
        }
        return name.substring(0, end);
    }
}
